#include "movelist/scorer.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "movelist/filter/filter.h"
#include "movelist/reader.h"
#include "movelist/replay/other_readings.h"
#include "puzzle/notation.h"
#include "puzzle/rule.h"

/* How many moves are held back. To infer its puzzle, all of a list must be. */
enum { HELD_MAX = 1 << 15, INFERRED_MAX = 1 << 22 };

struct Scorer {
    ScorerOptions options;
    Reader *reader;
    const ReaderReport *report;
    Names names;
    Filter filter;
    HeldList held;
    size_t held_capacity;
    size_t faulty_telling; /* the length of the run before, if it is faulty and in other words */
    Replay replay;
    Remarks remarks; /* on how it was read */
    bool advises;
    uint64_t error_line; /* for an error that is not the reader's or the replay's */
};

static ScorerOptions options_of(const Scorer *scorer)
{
    ScorerOptions options = scorer->options;
    if (options.base == BASE_UNKNOWN && (options.strict || scorer->report->own_json)) {
        options.base = BASE_ZERO;
    }
    return options;
}

static bool hold_or_play(void *context, const WrittenMove *move, Message *error)
{
    Scorer *scorer = context;
    if (scorer->replay.playing) {
        return replay_move(&scorer->replay, move, error);
    }
    scorer->held.moves = memory_grow(scorer->held.moves, &scorer->held_capacity,
                                     scorer->held.count + 1, sizeof *move);
    scorer->held.moves[scorer->held.count++] = *move;
    scorer->held.one_answer = scorer->report->answer.single;
    if (replay_infers(scorer->options)) {
        if (scorer->held.count < INFERRED_MAX) {
            return true;
        }
        scorer->error_line = move->line;
        return message_fail(
            error, "line %" PRIu64 ": --infer takes under %d moves; give -n and --to instead",
            move->line, INFERRED_MAX);
    }
    return scorer->held.count < HELD_MAX ||
           replay_begin(&scorer->replay, options_of(scorer), error);
}

static void restart(void *context, const WrittenMove *first)
{
    Scorer *scorer = context;
    HeldList *held = &scorer->held;
    held->whole = true;
    const bool faulty = !scorer->replay.playing && first->form != held->moves[0].form &&
                        !other_readings_solve(&scorer->replay, options_of(scorer));
    scorer->faulty_telling = faulty ? held->count : 0;
    replay_clear(&scorer->replay);
    held->whole = false;
    held->count = 0;
}

static bool send_to_filter(void *context, const WrittenMove *move, Message *error)
{
    Scorer *scorer = context;
    scorer->filter.runs.single |= scorer->report->answer.single;
    return filter_take(&scorer->filter, move, error);
}

Scorer *scorer_new(const Puzzle *puzzle, Solver *solver, ScorerOptions options)
{
    Scorer *scorer = memory_new(1, sizeof *scorer);
    scorer->held = (HeldList){.names = &scorer->names, .trace = &scorer->filter.runs.trace};
    scorer->replay.given = puzzle;
    scorer->replay.given_solver = solver;
    scorer->replay.list = &scorer->held;
    scorer->options = options;
    scorer->reader = reader_new(&puzzle->shape, options.strict,
                                (MoveSink){send_to_filter, scorer, &scorer->names});
    scorer->report = reader_report(scorer->reader);
    filter_begin(&scorer->filter, (RunSink){hold_or_play, restart, scorer});
    scorer->filter.runs.single = options.strict || !trace_suits(puzzle);
    return scorer;
}

void scorer_free(Scorer *scorer)
{
    replay_clear(&scorer->replay);
    reader_free(scorer->reader);
    free(scorer->held.moves);
    free(scorer->remarks.items);
    free(scorer);
}

bool scorer_feed(Scorer *scorer, const char *text, size_t length, Message *error)
{
    return reader_feed(scorer->reader, text, length, error);
}

/* Drops the held moves before the last run, if they are several runs. */
static void keep_last_run(Scorer *scorer)
{
    HeldList *held = &scorer->held;
    const size_t count = held->count;
    const size_t first = runs_find_last(
        held->moves, count, scorer->options.infer_pieces ? 0 : scorer->replay.given->shape.pieces);
    if (first > 0) {
        held->count = first;
        trace_moves(&scorer->filter.runs.trace, held->moves, first);
        restart(scorer, &held->moves[first]);
        held->count = count - first;
        memmove(held->moves, held->moves + first, held->count * sizeof *held->moves);
        trace_moves(&scorer->filter.runs.trace, held->moves, held->count);
        scorer->filter.runs.began = held->moves[0].line;
    }
}

/* Puts back a first move that was taken for a statement of the task, if the list needs it. */
static void restore_first_move(Scorer *scorer)
{
    HeldList *held = &scorer->held;
    Retellings *retellings = &scorer->filter.retellings;
    Trace *trace = &scorer->filter.runs.trace;
    if (trace_is_complete(trace) || scorer->filter.runs.began > 0 ||
        !retellings_task_is_move(retellings, held->moves, held->count)) {
        return;
    }
    held->moves =
        memory_grow(held->moves, &scorer->held_capacity, held->count + 1, sizeof *held->moves);
    memmove(held->moves + 1, held->moves, held->count++ * sizeof *held->moves);
    held->moves[0] = retellings->task;
    retellings->task.line = 0;
    trace_moves(trace, held->moves, held->count);
}

/* A last run in other words, and about as long as the one before, may be only its summary. */
static bool check_summary(Scorer *scorer, Message *error)
{
    const size_t before = scorer->faulty_telling;
    if (before < 2 || before + 1 < scorer->held.count || scorer->held.count + 1 < before) {
        return true;
    }
    scorer->error_line = scorer->filter.runs.began;
    return message_fail(error,
                        "line %" PRIu64 " gives the list again in other words, but the one before "
                        "it has a mistake; keep only one",
                        scorer->error_line);
}

/* Plays a list that was short enough to be held whole. */
static bool play_whole(Scorer *scorer, Message *error)
{
    const Runs *runs = &scorer->filter.runs;
    restore_first_move(scorer);
    if (!runs->single && runs->trace.illegal > 0) {
        keep_last_run(scorer);
    }
    scorer->held.whole = true;
    return check_summary(scorer, error) && replay_begin(&scorer->replay, options_of(scorer), error);
}

static bool refuse_empty(const Scorer *scorer, Message *error)
{
    const Replay *replay = &scorer->replay;
    const uint64_t skipped = scorer->report->lines.skipped;
    const Message others =
        message_of(", and %" PRIu64 " other line%s", skipped, skipped == 1 ? "" : "s");
    const Move first = solver_hint(replay->given_solver, &replay->given->start);
    return message_fail(error, "it has no moves in it%s; write each as '%s'",
                        skipped > 0 ? others.text : "",
                        notation_move(&replay->given->shape, first).text);
}

/* Adds the remarks and any advice. */
static void write_remarks(Scorer *scorer)
{
    Replay *replay = &scorer->replay;
    const Referee *referee = &replay->referee;
    const bool solved =
        referee->illegal == 0 &&
        position_equal(&replay->puzzle.shape, &referee->position, &replay->puzzle.goal);
    const Message advice =
        solved ? (Message){0} : other_readings_advise(replay, options_of(scorer));
    remarks_add(&scorer->remarks, scorer->report, &scorer->filter, replay);
    scorer->advises = !message_empty(&advice);
    if (scorer->advises) {
        remarks_add_advice(&scorer->remarks, &advice);
    }
}

Referee *scorer_finish(Scorer *scorer, Score *score, Message *error)
{
    Replay *replay = &scorer->replay;
    if (!reader_finish(scorer->reader, error) ||
        !filter_finish(&scorer->filter, &scorer->error_line, error) ||
        !(replay->playing ? check_summary(scorer, error) : play_whole(scorer, error)) ||
        !other_readings_check(replay, options_of(scorer), &scorer->error_line, error)) {
        return NULL;
    }
    if (!referee_finish(&replay->referee, score)) {
        rule_check_size(&replay->puzzle.shape, "to score a list that is not at par", error);
        return NULL;
    }
    if (scorer->held.count == 0 && mpz_sgn(score->par) > 0) {
        refuse_empty(scorer, error);
        return NULL;
    }
    write_remarks(scorer);
    return &replay->referee;
}

uint64_t scorer_error_line(const Scorer *scorer)
{
    if (scorer->error_line > 0) {
        return scorer->error_line;
    }
    return scorer->replay.error_line > 0 ? scorer->replay.error_line
                                         : reader_error_line(scorer->reader);
}

Remark scorer_illegal(const Scorer *scorer, size_t index)
{
    return remarks_on_illegal(&scorer->replay, &scorer->replay.referee.reports.moves[index]);
}

const Remarks *scorer_remarks(const Scorer *scorer)
{
    return &scorer->remarks;
}

bool scorer_advises(const Scorer *scorer)
{
    return scorer->advises;
}
