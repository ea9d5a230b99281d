#include "ui/widgets/notice.h"

#include <string.h>

#include "base/number.h"
#include "puzzle/words.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"

void notice_add(Notice *notice, const Message *news)
{
    bool wanted = !message_empty(news) && notice->count < NOTICE_ITEMS_MAX;
    for (int i = 0; wanted && i < notice->count; i++) {
        wanted = strcmp(notice->items[i].text, news->text) != 0;
    }
    if (wanted) {
        notice->items[notice->count++] = *news;
    }
}

void notice_draw(Canvas *canvas, const Keymap *keymap, const Notice *notice)
{
    const Style plain = style_of(INK_PLAIN);
    Message lines = {0};
    for (int i = 0; i < notice->count; i++) {
        message_add(&lines, "%s%s", i > 0 ? "\n" : "", words_capital(notice->items[i]).text);
    }
    Rect box = {1, 1, canvas->width - 2, 2};
    box.height += canvas_wrapped(canvas, (Rect){.width = box.width - 4}, plain, lines.text);
    box.height = number_min(box.height, canvas->height - 3);
    const Rect inside = frame_box(canvas, box, INK_HINT, "Notice");
    KeyBar bar = {0};
    canvas_wrapped(canvas, inside, plain, lines.text);
    key_bar_add(&bar, ACTION_BACK, "close");
    key_bar_draw_in_box(canvas, keymap, &bar, inside);
    canvas_hotspot(canvas, box, (Action){0});
}

void notice_draw_remark(Canvas *canvas, const Message *remark)
{
    const Style style = style_bold(INK_HINT);
    Rect area = frame_column(canvas);
    area.height = number_min(3, canvas_wrapped(canvas, area, style, remark->text));
    area.y = canvas->height - 1 - area.height;
    canvas_fill(canvas,
                (Rect){area.x - 1, area.y, canvas_width(canvas, remark->text) + 2, area.height},
                style, ' ');
    canvas_wrapped(canvas, area, style, remark->text);
}

void notice_draw_copied(Canvas *canvas, const Message *text)
{
    if (message_empty(text)) {
        return;
    }
    const Style plain = style_of(INK_PLAIN);
    const int rows = canvas_wrapped(canvas, (Rect){.width = canvas->width}, plain, text->text);
    const int top = canvas->height - 2 - rows;
    canvas_fill(canvas, (Rect){0, top, canvas->width, rows + 2}, plain, ' ');
    frame_rule(canvas, top - 1);
    canvas_wrapped(canvas, (Rect){0, top, canvas->width, rows}, style_bold(INK_PLAIN), text->text);
    frame_rule(canvas, top + rows);
    canvas_text(canvas, 1, top + rows + 1, style_bold(INK_HINT),
                "Copied. If it will not paste, select it. Then press a key.");
    canvas_focus(canvas, 0, top);
}
