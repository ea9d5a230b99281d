#include "ui/board/peg_layout.h"

#include "base/number.h"
#include "puzzle/bans.h"
#include "ui/board/ban_tags.h"
#include "ui/board/lane_arrows.h"

enum { THICKNESS_MAX = 9, BASE_ROWS = 2, ROOMY_SLOT = 24 };

/* On three pegs a jump is shown only for a piece that is tried, and shares the lifted disc's rows.
 */
static int jump_rows(const Shape *shape)
{
    return shape->pegs > 3 && peg_layout_has_jumps(shape);
}

/*
 * Counts the board's rows. From the top, they hold the path of a jump (if shown), a lifted disc, a
 * gap, the discs, the base, the pegs' names and any lanes or bans.
 */
static int rows_needed(const PegLayout *layout, int levels, int thickness)
{
    const Shape *shape = layout->shape;
    return jump_rows(shape) + thickness + 1 + levels * thickness + BASE_ROWS +
           lane_arrows_rows(shape) + layout->ban_rows;
}

/* Thin discs can differ in width by half a column each side. */
static int unit_of(const Canvas *canvas, int thickness)
{
    return thickness <= 2 && canvas->unicode ? 1 : 2;
}

static int least_reach(const PegLayout *layout, const Canvas *canvas)
{
    return disc_least_reach(canvas, disc_label_width(layout->shape, layout->face),
                            layout->thickness);
}

/* Whether the sizes can be told apart at a glance. The wider the smallest, the more that takes. */
static bool widths_differ(const PegLayout *layout, const Canvas *canvas)
{
    int step = layout->thickness;
    if (layout->face > FACE_NARROW) {
        step = number_max(3, least_reach(layout, canvas) / 4);
        step += step % 2 * (layout->thickness > 2);
    }
    return least_reach(layout, canvas) + step * (layout->shown - 1) <= layout->most_reach;
}

/* Takes the largest faces that the thickness allows. False if the sizes cannot be told apart. */
static bool choose_face(PegLayout *layout, const Canvas *canvas)
{
    const int margin =
        canvas->unicode && canvas->colour ? layout->thickness > 3 : 2; /* rows round a spinner */
    for (layout->face = layout->shape->spinners > 0 ? FACE_HUGE : FACE_NARROW;
         layout->face > FACE_NARROW; layout->face--) {
        if (2 * spinner_radius(layout->face) < number_max(1, layout->thickness - margin) &&
            widths_differ(layout, canvas)) {
            return true;
        }
    }
    return widths_differ(layout, canvas);
}

static void choose_sizes(PegLayout *layout, const Canvas *canvas, int rows)
{
    const Shape *shape = layout->shape;
    const int spare = rows - rows_needed(layout, 0, 1);
    if (shape->pieces > spare) {
        layout->levels = number_max(2, spare);
        layout->shown = layout->levels - 1;
    }
    layout->thickness = 1;
    if (!choose_face(layout, canvas) && shape->spinners > 0) {
        layout->face = FACE_PACKED;
    }
    /* Thicker is better, unless it costs the spinners their size. Even ones need half blocks. */
    const int most = number_min((layout->slot + 2) / (shape->spinners > 0 ? 6 : 7), THICKNESS_MAX);
    for (PegLayout thicker = *layout; (thicker.thickness += canvas->unicode ? 1 : 2) <= most;) {
        if (rows_needed(layout, shape->pieces, thicker.thickness) <= rows &&
            choose_face(&thicker, canvas) && thicker.face >= layout->face) {
            *layout = thicker;
        }
    }
}

/* Equal steps from disc to disc look best, even if they leave the slot unfilled. */
static void choose_widths(PegLayout *layout, const Canvas *canvas)
{
    const int unit = unit_of(canvas, layout->thickness);
    const int steps = number_max(1, layout->levels - 1);
    layout->most_reach = layout->most_reach / unit * unit;
    layout->least_reach =
        number_min((least_reach(layout, canvas) + unit - 1) / unit * unit, layout->most_reach);
    const int spare = layout->most_reach - layout->least_reach;
    const int widest_step =
        number_max(2 * number_max(2, layout->thickness), layout->least_reach / 4 * 2);
    const int step = number_min(spare / steps / unit * unit, widest_step);
    if (step > (layout->shape->spinners > 0 ? 2 : 0)) { /* wide labels need every column */
        layout->least_reach +=
            layout->shape->spinners > 0 ? 0 : number_min(spare - step * steps, 2) / 2 * 2;
        layout->most_reach = layout->least_reach + step * steps;
    }
}

/* A peg stands right of centre in an even slot, so the last one's discs can touch the edge. */
static void keep_off_the_edge(PegLayout *layout, const Canvas *canvas, Rect room)
{
    const bool touches =
        layout->slot % 2 == 0 && room.x + layout->slot * layout->shape->pegs == canvas->width;
    PegLayout narrower = *layout;
    narrower.most_reach -= 2;
    if (touches && widths_differ(&narrower, canvas)) {
        *layout = narrower;
    }
}

PegLayout peg_layout_plan(const Canvas *canvas, Rect room, const Shape *shape)
{
    PegLayout layout = {.shape = shape, .shown = shape->pieces, .levels = shape->pieces};
    layout.slot = number_max(1, room.width / shape->pegs);
    layout.most_reach = number_max(1, (layout.slot - 2) / 2 * 2);
    layout.ban_rows = ban_tags_rows(shape, number_min(layout.slot, ROOMY_SLOT));
    choose_sizes(&layout, canvas, room.height);
    keep_off_the_edge(&layout, canvas, room);
    choose_widths(&layout, canvas);
    layout.slot =
        number_min(layout.slot, number_max(ROOMY_SLOT, layout.most_reach + 4 * layout.thickness));
    /* A tower of one or two looks better on pegs that stand well above it. */
    const int needed = rows_needed(&layout, layout.levels, layout.thickness);
    const int headroom =
        number_clamp(room.height - needed, 0, number_max(0, 3 - shape->pieces) * layout.thickness);
    const int height = needed + headroom;
    const int width = layout.slot * shape->pegs;
    layout.area = (Rect){room.x + (room.width - width) / 2,
                         room.y + number_max(0, room.height - height) / 2, width, height};
    layout.base_y = layout.area.y + height - BASE_ROWS - lane_arrows_rows(shape) - layout.ban_rows;
    layout.tip_y = layout.base_y - layout.levels * layout.thickness - 1 - headroom;
    layout.jump_y = layout.area.y + (jump_rows(shape) > 0 ? 0 : layout.thickness / 2);
    layout.hover_y = layout.area.y + jump_rows(shape) + layout.thickness / 2;
    return layout;
}

int peg_layout_least_rows(const Shape *shape)
{
    return rows_needed(&(PegLayout){.shape = shape, .ban_rows = bans_exist(shape)}, shape->pieces,
                       1);
}

int peg_layout_x(const PegLayout *layout, int peg)
{
    return layout->area.x + peg * layout->slot + layout->slot / 2;
}

Disc peg_layout_disc(const PegLayout *layout, int piece, int peg, int level)
{
    const int sizes = peg_layout_sinks(layout) ? layout->levels : layout->shape->pieces;
    const int size = number_min(piece, sizes) - 1;
    const int span = layout->most_reach - layout->least_reach;
    return (Disc){
        .piece = piece,
        .x = peg_layout_x(layout, peg),
        .y = layout->base_y - level * layout->thickness - (layout->thickness + 1) / 2,
        .reach = layout->least_reach + span * size / number_max(1, sizes - 1),
        .thickness = layout->thickness,
        .face = layout->face,
    };
}
