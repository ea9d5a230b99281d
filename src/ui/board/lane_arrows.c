#include "ui/board/lane_arrows.h"

#include "base/number.h"
#include "puzzle/lanes.h"

/*
 * If lanes would cross, or need more tracks than this, the long ones are not drawn. Instead, the
 * rows under each peg's name list the pegs that a disc may go to from there.
 */
enum {
    TRACKS_MAX = 3,
    LIST_ROWS = 2,
    LIST_ROW_PEGS = 4,
    LONG_LANES_MAX = FREE_PEGS_MAX * FREE_PEGS_MAX / 2
};

/* The lanes between two pegs. Track 0 is the row of names, and the others lie below it. */
typedef struct {
    int left;
    int right;
    int track;
} Span;

typedef struct {
    Span spans[LONG_LANES_MAX];
    int count;
    int tracks; /* below the names */
    bool listed;
} Plan;

static bool crosses_another(const Plan *plan, Span span)
{
    for (const Span *other = plan->spans; other < plan->spans + plan->count; other++) {
        if ((other->left < span.left && span.left < other->right) ||
            (other->left < span.right && span.right < other->right)) {
            return true;
        }
    }
    return false;
}

/* Puts each span, the shortest first, on the highest track that is free between its pegs. */
static Plan plan_tracks(const Shape *shape)
{
    Plan plan = {0};
    int depth[FREE_PEGS_MAX] = {0}; /* the lowest track in use to the right of each peg */
    for (int length = 1; length < shape->pegs && lanes_exist(shape); length++) {
        for (Span span = {0, length, 0}; span.right < shape->pegs; span.left++, span.right++) {
            if (!lanes_allow(shape, span.left, span.right) &&
                !lanes_allow(shape, span.right, span.left)) {
                continue;
            }
            span.track = 0;
            for (int peg = span.left; peg < span.right && length > 1; peg++) {
                span.track = number_max(span.track, depth[peg] + 1);
            }
            for (int peg = span.left; peg < span.right; peg++) {
                depth[peg] = span.track;
            }
            plan.listed |= span.track > TRACKS_MAX || crosses_another(&plan, span);
            plan.spans[plan.count++] = span;
            plan.tracks = number_max(plan.tracks, span.track);
        }
    }
    return plan;
}

int lane_arrows_rows(const Shape *shape)
{
    const Plan plan = plan_tracks(shape);
    const int list_rows = shape->pegs > LIST_ROW_PEGS + 1 ? LIST_ROWS : 1;
    return plan.listed ? list_rows : plan.tracks;
}

/* The hint's lane stands out, and so do the lanes that leave the held disc's peg. */
static Ink ink_of(const Scene *scene, int from, int to)
{
    const int held = scene->hand != NULL ? scene->hand->held : 0;
    if (!lanes_allow(scene->shape, from, to)) {
        return INK_PLAIN;
    }
    if (scene->hint.piece != 0 && scene->hint.from == from && scene->hint.to == to) {
        return INK_HINT;
    }
    return held != 0 && scene->position->place[held] == from ? INK_GOOD : INK_PLAIN;
}

static void draw_span(Canvas *canvas, Rect names, const Scene *scene, Span span, int tracks)
{
    const int slot = names.width / scene->shape->pegs;
    const bool rightwards = lanes_allow(scene->shape, span.left, span.right);
    const bool leftwards = lanes_allow(scene->shape, span.right, span.left);
    const Ink one_way = ink_of(scene, span.left, span.right);
    const Ink ink = one_way != INK_PLAIN ? one_way : ink_of(scene, span.right, span.left);
    const Style style = ink != INK_PLAIN ? style_bold(ink) : style_of(INK_ACCENT);
    const int name_gap = 1 + (slot >= 7) + (slot >= 12);
    const int inset = span.track == 0 ? name_gap : (tracks - span.track) * (1 + (slot >= 12));
    const int left = names.x + span.left * slot + slot / 2 + inset;
    const int right = names.x + span.right * slot + slot / 2 - inset;
    const int y = names.y + span.track;
    canvas_fill(canvas, (Rect){left, y, right - left + 1, 1}, style,
                ink != INK_PLAIN ? U'═' : U'─');
    if (span.track == 0) {
        if (leftwards) {
            canvas_put(canvas, left, y, style, U'◀');
        }
        if (rightwards) {
            canvas_put(canvas, right, y, style, U'▶');
        }
        return;
    }
    for (int end = 0; end < 2; end++) {
        const int x = end == 0 ? left : right;
        canvas_fill(canvas, (Rect){x, names.y + 1, 1, span.track}, style, U'│');
        canvas_put(canvas, x, y, style, end == 0 ? U'╰' : U'╯');
        if (end == 0 ? leftwards : rightwards) {
            canvas_put(canvas, x, names.y + 1, style, U'▲');
        }
    }
    canvas_centred(canvas, (left + right) / 2, y, style,
                   message_of("%s%s", leftwards ? "◀" : "", rightwards ? "▶" : "").text);
}

/* Writes a peg's exits under its name, as in "→BD". */
static void list_exits(Canvas *canvas, Rect names, const Scene *scene, int peg)
{
    const Shape *shape = scene->shape;
    const int slot = names.width / shape->pegs;
    const int left = names.x + peg * slot + number_clamp(slot - LIST_ROW_PEGS - 1, 0, slot / 2 - 1);
    canvas_put(canvas, left, names.y + 1, style_of(INK_ACCENT), U'→');
    for (int to = 0, count = 0; to < shape->pegs; to++) {
        if (lanes_allow(shape, peg, to)) {
            const Ink ink = ink_of(scene, peg, to);
            canvas_put(canvas, left + 1 + count % LIST_ROW_PEGS,
                       names.y + 1 + count / LIST_ROW_PEGS,
                       ink != INK_PLAIN ? style_on(ink) : style_of(INK_ACCENT),
                       (uint32_t)shape_peg_letter(to));
            count++;
        }
    }
}

void lane_arrows_draw(Canvas *canvas, Rect names, const Scene *scene)
{
    const Plan plan = plan_tracks(scene->shape);
    for (int i = 0; i < plan.count; i++) {
        if (!plan.listed || plan.spans[i].track == 0) {
            draw_span(canvas, names, scene, plan.spans[i], plan.tracks);
        }
    }
    for (int peg = 0; plan.listed && peg < scene->shape->pegs; peg++) {
        list_exits(canvas, names, scene, peg);
    }
}
