#include "ui/widgets/size_picker.h"

#include "base/number.h"
#include "game/ban_deal.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "rules/rules.h"
#include "store/clock.h"

enum {
    SIZES = FIELD_SPINNERS + 1,
    ARROW_WIDTH = 3,
    FIRST_BAN_PIECES = 4, /* bans make a puzzle much longer, so it starts with no more than this */
};

static Range range_of(const Shape *shape, Field field)
{
    Range range = puzzle_size_range(shape->family, field);
    if (field == FIELD_PIECES) {
        range.most = number_min(PIECES_ON_SCREEN_MAX, rule_most_pieces(shape));
    }
    return range;
}

bool size_picker_adjustable(const Shape *shape, Field field)
{
    if ((int)field < SIZES) {
        return range_of(shape, field).most > range_of(shape, field).least;
    }
    return field == FIELD_LANES && family_facts(shape->family)->takes_lanes;
}

static bool offers(const SizePicker *picker, Field field)
{
    return field == FIELD_BAN ? picker->deals_bans : size_picker_adjustable(&picker->shape, field);
}

void size_picker_step(Shape *shape, Field field, int steps)
{
    const LanePattern pattern = lanes_pattern(shape);
    const int places = shape_places(shape);
    if (steps == 0 || !size_picker_adjustable(shape, field)) {
        return;
    }
    if (field == FIELD_LANES) {
        const int choices = shape->pegs > 3 ? LANES_STAR + 1 : LANES_LINEAR + 1;
        const int from = pattern == LANES_CUSTOM ? -(steps > 0) : (int)pattern;
        shape->lanes =
            lanes_of_pattern((LanePattern)number_wrap(from + steps, choices), shape->pegs);
    } else {
        const Range range = range_of(shape, field);
        const int pegs = shape->pegs;
        int *size = puzzle_size(shape, field);
        *size = number_clamp(*size + steps * range.step, range.least, range.most);
        if (shape->pegs != pegs) {
            shape->lanes = lanes_of_pattern(pattern, shape->pegs);
        }
    }
    if (shape_places(shape) != places || lanes_exist(shape)) {
        shape->bans = (Bans){0};
    }
    bans_trim(shape);
    rules_choose(shape);
    shape->pieces = number_min(shape->pieces, rule_most_pieces(shape));
}

/* "5 discs", "3 pegs", "no lanes" or "2 bans". */
static Message value_of(Shape shape, Field field)
{
    const char *const nouns[SIZES] = {family_facts(shape.family)->noun, "peg", "spinner"};
    if (field == FIELD_LANES) {
        return message_of("%s", lanes_exist(&shape) ? lanes_pattern_name(lanes_pattern(&shape))
                                                    : "no lanes");
    }
    if (field == FIELD_BAN) {
        const int bans = bans_count(&shape);
        return bans > 0 ? message_of("%d ban%s", bans, message_plural(bans))
                        : message_of("no bans");
    }
    const int size = *puzzle_size(&shape, field);
    return message_of("%d %s%s", size, nouns[field], message_plural(size));
}

static int control_width(const Canvas *canvas, const SizePicker *picker, Field field)
{
    return offers(picker, field)
               ? canvas_width(canvas, value_of(picker->shape, field).text) + 2 * ARROW_WIDTH
               : 0;
}

/* Draws one field's control from column `x`. */
static void draw_control(Canvas *canvas, int x, int y, const SizePicker *picker, Field field)
{
    const bool focus = field == picker->focus;
    const Style arrows = focus ? style_bold(INK_ACCENT) : style_of(INK_FAINT);
    const int text = canvas_text(canvas, x, y, arrows, " ◂ ");
    const int after =
        canvas_text(canvas, text, y, focus ? style_bold(INK_PLAIN) : style_of(INK_FAINT),
                    value_of(picker->shape, field).text);
    const int end = canvas_text(canvas, after, y, arrows, " ▸ ");
    canvas_hotspot(canvas, (Rect){x, y, text - x, 1},
                   (Action){.kind = ACTION_SIZE, .index = (int)field, .detail = -1});
    canvas_hotspot(canvas, (Rect){text, y, end - text, 1},
                   (Action){.kind = ACTION_SIZE, .index = (int)field, .detail = 1});
}

/* The columns that the controls take, from field `first` up to but not including `end`. */
static int row_width(const Canvas *canvas, const SizePicker *picker, Field first, Field end)
{
    int width = 0;
    for (Field field = first; field < end; field++) {
        width += control_width(canvas, picker, field);
    }
    return width;
}

/* Takes the area's last row, and draws those controls in the middle of it. */
static void draw_row(Canvas *canvas, Rect *area, const SizePicker *picker, Field first, Field end)
{
    int x = area->x + area->width / 2 - row_width(canvas, picker, first, end) / 2;
    area->height--;
    for (Field field = first; field < end; field++) {
        if (offers(picker, field)) {
            draw_control(canvas, x, area->y + area->height, picker, field);
        }
        x += control_width(canvas, picker, field);
    }
}

void size_picker_draw(Canvas *canvas, Rect *area, const SizePicker *picker)
{
    const bool fits = row_width(canvas, picker, FIELD_PIECES, FIELD_FROM) <= area->width;
    if (!fits) {
        draw_row(canvas, area, picker, FIELD_SPINNERS, FIELD_FROM);
    }
    draw_row(canvas, area, picker, FIELD_PIECES, fits ? FIELD_FROM : FIELD_SPINNERS);
}

Puzzle size_picker_puzzle(const SizePicker *picker)
{
    Puzzle puzzle = puzzle_classic(&picker->shape);
    if (bans_exist(&picker->shape)) {
        puzzle.start = picker->start;
    }
    return puzzle;
}

void size_picker_deal_bans(SizePicker *picker, int count)
{
    const Puzzle puzzle = ban_deal(&picker->shape, count, clock_fresh_seed());
    picker->shape = puzzle.shape;
    picker->start = puzzle.start;
}

/* Changes the field in focus. Bans are drawn again for the new size, unless it can have none. */
static void step(SizePicker *picker, int steps)
{
    Shape *shape = &picker->shape;
    const int had = bans_count(shape);
    if (picker->focus == FIELD_BAN) {
        if (had == 0 && shape->pieces > FIRST_BAN_PIECES) {
            picker->cut = shape->pieces - FIRST_BAN_PIECES;
            shape->pieces = FIRST_BAN_PIECES;
        }
        size_picker_deal_bans(picker, number_wrap(had + steps, BAN_DEAL_MOST + 1));
        if (steps > 0 && bans_count(shape) <= had) { /* no more fit, so it wraps round */
            *shape = rules_without_bans(shape);
        }
    } else {
        picker->cut = picker->focus == FIELD_PIECES ? 0 : picker->cut;
        size_picker_step(shape, picker->focus, steps);
        if (picker->deals_bans && !lanes_exist(shape) && shape_places(shape) > 2) {
            size_picker_deal_bans(picker, had);
        }
    }
    if (!bans_exist(shape)) {
        size_picker_step(shape, FIELD_PIECES, picker->cut);
        picker->cut = 0;
    }
}

bool size_picker_act(SizePicker *picker, Action action)
{
    int steps = (action.kind == ACTION_RIGHT) - (action.kind == ACTION_LEFT);
    if (action.kind == ACTION_SIZE) {
        picker->focus = (Field)action.index;
        steps = action.detail;
    } else if (action.kind == ACTION_NEXT) {
        do {
            picker->focus = (Field)((picker->focus + 1) % FIELD_FROM);
        } while (!offers(picker, picker->focus));
    }
    if (steps != 0) {
        step(picker, steps);
    }
    return steps != 0 || action.kind == ACTION_NEXT;
}
