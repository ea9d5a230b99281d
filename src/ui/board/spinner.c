#include "ui/board/spinner.h"

#include <math.h>

#include "base/number.h"

typedef enum { POSE_FREE, POSE_TURNING, POSE_LOCKED } Pose;

static const uint32_t SLOTS[] = {[POSE_FREE] = U'▬', [POSE_TURNING] = U'╲', [POSE_LOCKED] = U'▮'};

/* A wheel that is drawn in characters has only three ways to stand. */
static Pose pose_of(double turn)
{
    return (Pose)((turn > 0) + (turn >= 1));
}

int spinner_radius(Face face)
{
    return number_max(0, (int)face - FACE_ROW);
}

int spinner_width(int radius)
{
    return radius == 1 ? 5 : 4 * radius + 3;
}

int spinner_row_x(Face face, int nth)
{
    if (face < FACE_ROW) {
        return face == FACE_PACKED ? nth : 1 + 2 * nth;
    }
    const int width = spinner_width(spinner_radius(face));
    const int gap = face == FACE_SMALL; /* a larger wheel stops half a column short of its edge */
    return nth * (gap + width) + gap + width / 2;
}

int spinner_row_width(Face face, int count)
{
    const int half = face == FACE_PACKED ? 0 : spinner_width(spinner_radius(face)) / 2;
    return count > 0 ? spinner_row_x(face, count - 1) + half + 1 : 0;
}

Style spinner_style(double turn)
{
    static const Ink inks[] = {INK_FREE, INK_HINT, INK_LOCKED};
    return style_of(inks[pose_of(turn)]);
}

/* Whether a wheel of radius 1 is solid at a point, which is given along its slot and across it. */
static bool is_solid(double along, double across)
{
    return along * along + across * across <= 1 && (fabs(across) > 0.19 || fabs(along) > 0.68);
}

/* Draws a large wheel in quarters of a cell. A cell is taken to be twice as tall as it is wide. */
static void draw_blocks(Canvas *canvas, int x, int y, int radius, double turn, Style style)
{
    static const uint32_t blocks[] = U" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    const double cosine = cos(turn * M_PI_2) / (2 * radius + 1);
    const double sine = sin(turn * M_PI_2) / (2 * radius + 1);
    for (int row = -radius; row <= radius; row++) {
        for (int column = -2 * radius - 1; column <= 2 * radius + 1; column++) {
            int quarters = 0;
            for (int i = 0; i < 4; i++) {
                const double right = column + (i % 2 != 0 ? 0.25 : -0.25);
                const double down = 2 * row + (i >= 2 ? 0.5 : -0.5);
                quarters |= is_solid(right * cosine + down * sine, down * cosine - right * sine)
                            << i;
            }
            if (__builtin_popcount((unsigned)quarters) > !canvas->unicode) {
                canvas_put(canvas, x + column, y + row, style,
                           canvas->unicode ? blocks[quarters] : '#');
            }
        }
    }
}

/* Three rows are too few for blocks to show a level slot, so that is drawn in reversed text. */
static void draw_small(Canvas *canvas, int x, int y, Pose pose, Style style)
{
    const bool blocks = canvas->unicode;
    canvas_centred(canvas, x, y - 1, style, blocks ? "▗▄▄▄▖" : ".---.");
    canvas_centred(canvas, x, y, style, blocks ? "██ ██" : "(   )");
    canvas_centred(canvas, x, y + 1, style, blocks ? "▝▀▀▀▘" : "'---'");
    Style cut = style_on(style.fore);
    if (style.back != INK_PLAIN) {
        cut = (Style){.fore = style.back, .back = canvas->colour ? style.fore : INK_PLAIN};
    }
    const int reach = pose == POSE_FREE;
    if (!blocks || pose != POSE_LOCKED) { /* otherwise the gap between the blocks is the slot */
        canvas_fill(canvas, (Rect){x - reach, y, 2 * reach + 1, 1}, blocks ? cut : style,
                    SLOTS[pose]);
    }
}

void spinner_draw(Canvas *canvas, int x, int y, int radius, double turn, Style style)
{
    if (radius > 1) {
        draw_blocks(canvas, x, y, radius, turn, style);
    } else if (radius == 1) {
        draw_small(canvas, x, y, pose_of(turn), style);
    } else {
        canvas_centred(canvas, x, y, style, "( )");
        canvas_put(canvas, x, y, style, SLOTS[pose_of(turn)]);
    }
}

void spinner_draw_row(Canvas *canvas, int x, int y, Face face, const double turns[], int count,
                      const Style *style)
{
    for (int i = 0; i < count; i++) {
        const Style own = style != NULL ? *style : spinner_style(turns[i]);
        const int middle = x + spinner_row_x(face, i);
        if (face >= FACE_ROW) {
            spinner_draw(canvas, middle, y, spinner_radius(face), turns[i], own);
            continue;
        }
        canvas_put(canvas, middle, y, own, SLOTS[pose_of(turns[i])]);
        if (face == FACE_NARROW) {
            canvas_put(canvas, middle - 1, y, own, i == 0 ? '(' : ' ');
            canvas_put(canvas, middle + 1, y, own, ')');
        }
    }
}
