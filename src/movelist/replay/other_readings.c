#include "movelist/replay/other_readings.h"

#include <inttypes.h>
#include <string.h>

#include "movelist/replay/doubts.h"
#include "puzzle/rule.h"

/* What tells one reading's result from another's. */
typedef struct {
    int points; /* or -1 if it cannot be scored */
    Message counts;
} Outcome;

/* A replay of the same list, which has not begun. The caller clears it. */
static Replay another(const Replay *replay)
{
    return (Replay){
        .given = replay->given, .given_solver = replay->given_solver, .list = replay->list};
}

static Outcome play(Replay *other, ScorerOptions options)
{
    Outcome outcome = {.points = -1};
    Score score;
    score_init(&score);
    if (replay_begin(other, options, &outcome.counts) && referee_finish(&other->referee, &score)) {
        outcome = (Outcome){score_points(&score),
                            message_of("%" PRIu64 " %" PRIu64 " %s", other->referee.moves,
                                       other->referee.first_detour,
                                       message_count(score.remaining, MESSAGE_SIZE).text)};
    }
    score_clear(&score);
    replay_clear(other);
    return outcome;
}

static ScorerOptions inferring_all(ScorerOptions options)
{
    return (ScorerOptions){
        .base = options.base, .infer_pieces = true, .infer_from = true, .infer_to = true};
}

bool other_readings_solve(const Replay *replay, ScorerOptions options)
{
    Replay other = another(replay);
    return trace_is_complete(replay->list->trace) &&
           play(&other, inferring_all(options)).points == SCORE_PERFECT;
}

Message other_readings_advise(const Replay *replay, ScorerOptions options)
{
    const Trace *trace = replay->list->trace;
    const Puzzle *given = replay->given;
    Message advice = {0};
    if (!trace_suits(replay->given) || !trace_is_complete(trace) ||
        trace->discs > rule_most_pieces(&given->shape)) {
        return advice;
    }
    const bool perfect = replay->list->whole
                             ? other_readings_solve(replay, options)
                             : given->shape.pegs == 3 && trace->discs < 64 &&
                                   trace->moves == (UINT64_C(1) << trace->discs) - 1;
    PegNames pegs = replay->pegs;
    Place from = 0;
    Place to = 0;
    if (!perfect || !peg_names_place(&pegs, trace_source(trace), &from, &(Message){0}) ||
        !peg_names_place(&pegs, trace->home, &to, &(Message){0})) {
        return advice;
    }
    if (replay->pegs.by_role && (from != given->start.place[1] || to != given->goal.place[1])) {
        return advice; /* other options would only move its pegs too */
    }
    if (trace->discs != given->shape.pieces && !options.infer_pieces) {
        message_add(&advice, " -n %d", trace->discs);
    }
    if (from != given->start.place[1] && !options.infer_from) {
        message_add(&advice, " --from %c", shape_peg_letter(from));
    }
    if (to != given->goal.place[1] && !options.infer_to) {
        message_add(&advice, " --to %c", shape_peg_letter(to));
    }
    return advice;
}

bool other_readings_check(const Replay *replay, ScorerOptions options, uint64_t *line,
                          Message *error)
{
    const bool whole = replay->list->whole;
    if (trace_suits(replay->given) && !doubts_check(replay->list, line, error)) {
        return false;
    }
    if (!replay->pegs.numbered || replay->pegs.base != BASE_UNKNOWN) {
        return true;
    }
    Replay other = another(replay);
    options.base = BASE_ONE;
    const Outcome from_one = whole ? play(&other, options) : (Outcome){0};
    options.base = BASE_ZERO;
    return (whole && strcmp(play(&other, options).counts.text, from_one.counts.text) == 0) ||
           message_fail(error,
                        "its pegs could count from 0 or from 1, as it uses neither 0 nor %d; say "
                        "which with --peg-base 0 or --peg-base 1",
                        replay->given->shape.pegs);
}
