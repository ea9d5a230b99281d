#include "movelist/replay/doubts.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"

/* Whether each move's number is the first move's, less `stride` for each size of disc. */
static bool numbers_fall_by(const HeldList *list, int stride)
{
    Trace *trace = memory_new(1, sizeof *trace);
    bool fall = true;
    trace_begin(trace);
    for (size_t i = 0; fall && i < list->count; i++) {
        const WrittenMove *move = &list->moves[i];
        const int disc = trace_move(trace, move->from, move->to);
        fall = move->disc != NO_DISC && move->disc == list->moves[0].disc - stride * (disc - 1);
    }
    free(trace);
    return fall;
}

/* Fails if the pegs alone make a solution, and its numbers follow some rule other than ours. */
static bool check_numbers(const HeldList *list, Message *error)
{
    const int discs = list->trace->discs;
    if (!trace_is_complete(list->trace) || list->one_answer || discs < 2) {
        return true;
    }
    const WrittenMove *first = list->moves;
    if ((discs > 2 || first->disc == 1) && numbers_fall_by(list, 1)) {
        return message_fail(
            error, "its discs seem to be numbered from the largest; make the smallest disc 1");
    }
    return !first->maybe_step || !first->picked_out || first->disc == 1 ||
           !numbers_fall_by(list, 0) ||
           message_fail(error,
                        "every move has the number %d, which may be no disc's; give the disc's "
                        "number, or none",
                        first->disc);
}

/*
 * Whether a move may be only something else that reads as one. It has none of a move's words, is
 * unlike the list's middle move, and is either bare numbers or picked out of a fuller line.
 */
static bool is_stray(const WrittenMove *move, const WrittenMove *usual)
{
    return !form_has(move->form, FORM_VERB | FORM_DISC | FORM_FROM | FORM_TO) &&
           (move->form != usual->form || move->picked_out != usual->picked_out) &&
           (move->picked_out || form_has(move->form, FORM_ROW | FORM_TUPLE));
}

static bool has_same_pegs(const WrittenMove *one, const WrittenMove *other)
{
    return one->from == other->from && one->to == other->to;
}

/* Whether a move is a plain slip, however it is written. */
static bool repeats_neighbour(const HeldList *list, const WrittenMove *move)
{
    const bool repeats = (move > list->moves && has_same_pegs(move, move - 1)) ||
                         (move + 1 < list->moves + list->count && has_same_pegs(move, move + 1));
    return repeats && move->disc <= list->trace->discs;
}

/* Fails if a list with illegal moves is a solution in one wording, without its strays. */
static bool check_strays(const HeldList *list, uint64_t *line, Message *error)
{
    if (!list->whole || list->trace->illegal == 0) {
        return true;
    }
    Trace *trace = memory_new(1, sizeof *trace);
    const WrittenMove *usual = &list->moves[list->count / 2];
    const WrittenMove *stray = NULL;
    bool regular = true;
    trace_begin(trace);
    for (const WrittenMove *move = list->moves; move < list->moves + list->count; move++) {
        if (!is_stray(move, usual)) {
            regular &= move->form == usual->form;
            trace_move(trace, move->from, move->to);
        } else {
            regular &= !repeats_neighbour(list, move);
            stray = stray != NULL ? stray : move;
        }
    }
    const bool solves = stray != NULL && regular && trace_is_complete(trace) && trace->discs > 1;
    free(trace);
    if (!solves) {
        return true;
    }
    *line = stray->line;
    return message_fail(error,
                        "line %" PRIu64 " may be no move, as it is unlike the others and they are "
                        "a solution; write it as they are written, or take it out",
                        *line);
}

bool doubts_check(const HeldList *list, uint64_t *line, Message *error)
{
    return check_numbers(list, error) && check_strays(list, line, error);
}
