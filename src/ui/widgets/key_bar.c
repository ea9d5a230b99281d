#include "ui/widgets/key_bar.h"

#include <assert.h>

#include "base/number.h"
#include "ui/widgets/frame.h"

enum { BAR_GAP = 2 };

void key_bar_add_spinners(KeyBar *bar, int spinners)
{
    if (spinners == 1) {
        key_bar_add(bar, ACTION_SPIN, NULL);
        return;
    }
    key_bar_add_pair(bar, ACTION_SPIN, ACTION_SPIN_2, "spin");
    if (spinners > 2) {
        key_bar_add_pair(bar, ACTION_SPIN_3, spinners > 3 ? ACTION_SPIN_4 : ACTION_NONE,
                         spinners > 3 ? "3rd, 4th" : "3rd");
    }
    key_bar_add(bar, ACTION_FLAT, "free");
}

void key_bar_add_pair(KeyBar *bar, ActionKind kind, ActionKind twin, const char *word)
{
    assert(bar->count < KEY_BAR_MAX);
    bar->items[bar->count++] = (KeyBarItem){.kind = kind, .word = word, .twin = twin};
}

void key_bar_add(KeyBar *bar, ActionKind kind, const char *word)
{
    key_bar_add_pair(bar, kind, ACTION_NONE, word);
}

/* Draws an item, and returns the column after it. Off the canvas, that measures it. */
static int draw_item(Canvas *canvas, const Keymap *keymap, KeyBarItem item, int x, int y)
{
    const bool number = item.kind == ACTION_NUMBER;
    const bool paired = item.twin != ACTION_NONE;
    const Message key =
        number ? item.range : keymap_label(keymap, item.kind, false, canvas->unicode);
    const int after_key = canvas_text(canvas, x, y, style_bold(INK_ACCENT), key.text);
    int end = after_key;
    if (paired) {
        const Message twin = keymap_label(keymap, item.twin, false, canvas->unicode);
        end = canvas_text(canvas, end, y, style_of(INK_FAINT), after_key - x > 1 ? "/" : " ");
        end = canvas_text(canvas, end, y, style_bold(INK_ACCENT), twin.text);
    }
    end = canvas_text(canvas, end + 1, y, style_of(INK_PLAIN),
                      item.word != NULL ? item.word : keymap_facts(item.kind)->name);
    if (!number) {

        const ActionKind rest = paired ? item.twin : item.kind;
        canvas_hotspot(canvas, (Rect){x, y, end - x, 1}, (Action){.kind = rest, .repeats = paired});
        canvas_hotspot(canvas, (Rect){x, y, after_key - x, 1},
                       (Action){.kind = item.kind, .repeats = paired});
    }
    return end;
}

static int item_width(Canvas *canvas, const Keymap *keymap, KeyBarItem item)
{
    return draw_item(canvas, keymap, item, 0, -1) + BAR_GAP;
}

/* Draws the items from `first` to before `end` along a row, and returns the column after. */
static int draw_items(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, int first, int end,
                      int x, int y)
{
    for (int i = first; i < end; i++) {
        x = draw_item(canvas, keymap, bar->items[i], x, y) + BAR_GAP;
    }
    return x;
}

/* Where the items from `first` run out of room, or else `end`. */
static int fitting(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, int first, int end,
                   int room)
{
    while (first < end && (room -= item_width(canvas, keymap, bar->items[first])) >= 0) {
        first++;
    }
    return first;
}

/* Blanks a row of the bar, and rules off the row above. */
static void clear_row(Canvas *canvas, int y)
{
    canvas_fill(canvas, (Rect){0, y, canvas->width, 1}, style_of(INK_PLAIN), ' ');
    canvas_hotspot(canvas, (Rect){0, y - 1, canvas->width, 2}, (Action){0});
    frame_rule(canvas, y - 1);
}

void key_bar_draw(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, int kept)
{
    const KeyBarItem more = {.kind = ACTION_UNFOLD, .word = "more"};
    const int width = canvas->width - 2 + BAR_GAP;
    const int optional = bar->count - kept;
    const int room = width - draw_items(canvas, keymap, bar, optional, bar->count, 0, -1);
    int shown = fitting(canvas, keymap, bar, 0, optional, room);
    if (shown < optional) {
        shown = fitting(canvas, keymap, bar, 0, optional, room - item_width(canvas, keymap, more));
    }
    int y = canvas->height - 1;
    clear_row(canvas, y);
    const int spare = room - draw_items(canvas, keymap, bar, 0, optional, 0, -1);
    int x = number_clamp(spare, 1, frame_column(canvas).x);
    x = draw_items(canvas, keymap, bar, 0, shown, x, y);
    if (shown < optional) {
        x = draw_item(canvas, keymap, more, x, y) + BAR_GAP;
    }
    draw_items(canvas, keymap, bar, optional, bar->count, x, y);
    while (canvas->unfolded && shown < optional) {
        const int end = number_max(shown + 1, fitting(canvas, keymap, bar, shown, optional, width));
        clear_row(canvas, --y);
        draw_items(canvas, keymap, bar, shown, end, 1, y);
        shown = end;
    }
}

void key_bar_draw_in_box(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, Rect inside)
{
    const int width = draw_items(canvas, keymap, bar, 0, bar->count, 0, -1);
    const Rect edge = {inside.x + inside.width - width, inside.y + inside.height, width, 1};
    canvas_fill(canvas, edge, style_of(INK_PLAIN), ' ');
    draw_items(canvas, keymap, bar, 0, bar->count, edge.x + 1, edge.y);
}

void key_bar_draw_with_exits(Canvas *canvas, const Keymap *keymap, KeyBar *bar)
{
    key_bar_add(bar, ACTION_BACK, NULL);
    key_bar_add(bar, ACTION_QUIT, NULL);
    key_bar_draw(canvas, keymap, bar, 2);
}
