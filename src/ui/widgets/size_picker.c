#include "ui/widgets/size_picker.h"

#include "base/number.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "rules/rules.h"

enum { SIZES = FIELD_SPINNERS + 1, FIELDS = FIELD_LANES + 1 };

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
    return field == FIELD_LANES ? family_facts(shape->family)->takes_lanes
                                : range_of(shape, field).most > range_of(shape, field).least;
}

void size_picker_step(Shape *shape, Field field, int steps)
{
    const LanePattern pattern = lanes_pattern(shape);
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
    rules_choose(shape);
    shape->pieces = number_min(shape->pieces, rule_most_pieces(shape));
}

/* "5 discs", "3 pegs" or "no lanes". */
static Message value_of(Shape shape, Field field)
{
    const char *const nouns[SIZES] = {family_facts(shape.family)->noun, "peg", "spinner"};
    if (field == FIELD_LANES) {
        return message_of("%s", lanes_exist(&shape) ? lanes_pattern_name(lanes_pattern(&shape))
                                                    : "no lanes");
    }
    const int size = *puzzle_size(&shape, field);
    return message_of("%d %s%s", size, nouns[field], message_plural(size));
}

bool size_picker_has_choice(const SizePicker *picker)
{
    return size_picker_adjustable(&picker->shape, FIELD_PEGS) ||
           size_picker_adjustable(&picker->shape, FIELD_SPINNERS);
}

/* Draws from column `x`, and returns the column after. Row -1 measures. */
static int draw_from(Canvas *canvas, int x, int y, SizePicker picker)
{
    for (Field field = FIELD_PIECES; field <= FIELD_LANES; field++) {
        if (!size_picker_adjustable(&picker.shape, field)) {
            continue;
        }
        const bool focus = field == picker.focus;
        const Style arrows = focus ? style_bold(INK_ACCENT) : style_of(INK_FAINT);
        const int text = canvas_text(canvas, x, y, arrows, " ◂ ");
        const int after =
            canvas_text(canvas, text, y, focus ? style_bold(INK_PLAIN) : style_of(INK_FAINT),
                        value_of(picker.shape, field).text);
        const int end = canvas_text(canvas, after, y, arrows, " ▸ ");
        canvas_hotspot(canvas, (Rect){x, y, text - x, 1},
                       (Action){.kind = ACTION_SIZE, .index = (int)field, .detail = -1});
        canvas_hotspot(canvas, (Rect){text, y, end - text, 1},
                       (Action){.kind = ACTION_SIZE, .index = (int)field, .detail = 1});
        x = end;
    }
    return x;
}

void size_picker_draw(Canvas *canvas, int x, int y, const SizePicker *picker)
{
    const int width = draw_from(canvas, 0, -1, *picker);
    draw_from(canvas, number_min(x - width / 2, canvas->width - width), y, *picker);
}

bool size_picker_act(SizePicker *picker, Action action)
{
    int steps = (action.kind == ACTION_RIGHT) - (action.kind == ACTION_LEFT);
    if (action.kind == ACTION_SIZE) {
        picker->focus = (Field)action.index;
        steps = action.detail;
    } else if (action.kind == ACTION_NEXT) {
        do {
            picker->focus = (Field)((picker->focus + 1) % FIELDS);
        } while (!size_picker_adjustable(&picker->shape, picker->focus));
    }
    size_picker_step(&picker->shape, picker->focus, steps);
    return steps != 0 || action.kind == ACTION_NEXT;
}
