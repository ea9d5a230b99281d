#include "ui/screens/play/notes_panel.h"

#include "base/number.h"
#include "ui/board/board.h"
#include "ui/widgets/frame.h"

enum {
    NARROWEST = 28,
    WIDEST = 46,
    BELOW_ROWS = 8,
    BAR_ROWS = 9, /* that Spin-Out needs to keep its large spinners */
    COLUMN_WIDTH = 36,
    COLUMN_GAP = 2,
};

Rect notes_panel_split(Rect *board, const Shape *shape)
{
    if (shape->pegs == 1 && shape->spinners == 1 && board->width < 110 &&
        board->height >= BAR_ROWS + BELOW_ROWS) {
        board->height -= BELOW_ROWS;
        return (Rect){board->x + 1, board->y + board->height, board->width - 2, BELOW_ROWS};
    }
    const int width = number_clamp(board->width * 3 / 8, NARROWEST, WIDEST);
    if (board->width - width - 1 < board_least_width(shape)) {
        return (Rect){0};
    }
    board->width -= width + 1;
    return (Rect){board->x + board->width + 1, board->y, width, board->height};
}

static int column_count(Rect panel)
{
    return number_max(1, (panel.width - 4 + COLUMN_GAP) / (COLUMN_WIDTH + COLUMN_GAP));
}

void notes_panel_prepare(Rect panel, Notes *notes)
{
    const int count = column_count(panel);
    notes->columns = (panel.width - 4 + COLUMN_GAP) / count - COLUMN_GAP;
    notes->rows = (panel.height - 2) * count;
    notes->fold = count > 1 ? panel.height - 2 : 0;
    notes->count = 0;
    notes->table = false;
    notes->aim = (Move){0};
}

static const Style STYLES[] = {
    [TONE_PLAIN] = {.fore = INK_PLAIN},
    [TONE_OPENING] = {.fore = INK_PLAIN, .bold = true},
    [TONE_HEADING] = {.fore = INK_FAINT, .bold = true},
    [TONE_CURRENT] = {.fore = INK_HINT, .bold = true},
    [TONE_ASIDE] = {.fore = INK_FAINT},
};

Rect notes_panel_draw(Canvas *canvas, Rect panel, const char *title, const Notes *notes)
{
    const Rect inside = frame_box(canvas, panel, INK_FAINT, title);
    for (int i = 0; i < notes->count; i++) {
        canvas_fitted(canvas, inside.x + i / inside.height * (notes->columns + COLUMN_GAP),
                      inside.y + i % inside.height, notes->columns, STYLES[notes->lines[i].tone],
                      notes->lines[i].text);
    }
    return inside;
}
