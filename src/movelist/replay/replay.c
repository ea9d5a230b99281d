#include "movelist/replay/replay.h"

#include <inttypes.h>

#include "base/number.h"
#include "puzzle/rule.h"

bool replay_move(Replay *replay, const WrittenMove *written, Message *error)
{
    const Shape *shape = &replay->puzzle.shape;
    const Position *position = &replay->referee.position;
    Place from = 0;
    Place to = 0;
    bool good =
        (written->from == NO_NAME || peg_names_place(&replay->pegs, written->from, &from, error)) &&
        peg_names_place(&replay->pegs, written->to, &to, error);
    if (good && shape->pegs == 1 && written->disc == NO_DISC) {
        good = message_fail(error,
                            "it does not say which piece; write piece, from and to, as in '3 1 0'");
    }
    /* Finding the top disc is slow, and a plain number makes it needless. */
    const bool plain = written->disc != NO_DISC && !replay->discs.steps && !replay->discs.counts &&
                       !replay->discs.echoed && written->size == SIZE_NONE;
    const int top = good && !plain ? position_top(shape, position, shape_peg(shape, from)) : 0;
    const int piece =
        disc_names_next(&replay->discs, replay->list->names, written, top, shape->pieces);
    if (good && piece == NO_DISC) {
        good = message_fail(error,
                            "'%s' does not fit disc %d, going by the moves before; give each disc "
                            "one name, or its number",
                            replay->list->names->names[written->disc_name].text, top);
    }
    if (!good) {
        replay->error_line = written->line;
        return message_fail(error, "line %" PRIu64 ": %s", written->line, error->text);
    }
    from = written->from == NO_NAME ? position->place[piece <= shape->pieces ? piece : 0] : from;
    referee_move(&replay->referee, move_of(piece, from, to), written->line);
    return true;
}

void replay_clear(Replay *replay)
{
    if (replay->playing) {
        referee_clear(&replay->referee);
        solver_free(replay->own_solver);
        replay->own_solver = NULL;
    }
    replay->playing = false;
}

/* The name of the peg that the list ends on. Of a list that goes on, where the shortest would. */
static int finish_of(const Replay *replay)
{
    const WrittenMove *moves = replay->list->moves;
    const Trace *trace = replay->list->trace;
    if (!replay->list->whole) {
        return moves[replay->given->shape.pieces % 2 == 0].to;
    }
    return trace->illegal == 0 && trace->home != trace_source(trace)
               ? trace->home
               : moves[replay->list->count - 1].to;
}

/* Without its middle move, a shortest solution moves a smaller tower twice. */
static bool lacks_middle_move(const Replay *replay, int discs)
{
    const HeldList *list = replay->list;
    const bool plausible = trace_is_complete(list->trace) || list->moves[0].from == NO_NAME;
    return replay->given->shape.pegs == 3 && plausible && discs < 62 &&
           list->count + 2 == UINT64_C(2) << discs;
}

/* The most discs that the list speaks of or moves. After a slip, its length says more. */
static int count_discs(const Replay *replay)
{
    const Trace *trace = replay->list->trace;
    int named = 0;
    for (size_t i = 0; i < replay->list->count; i++) {
        named = number_max(named, disc_names_number(&replay->discs, &replay->list->moves[i], i));
    }
    if (trace->illegal == 0 || named > 0) {
        const int seen =
            number_clamp(number_max(named, trace->illegal == 0 ? trace->discs : 0), 1, PIECES_MAX);
        return seen + lacks_middle_move(replay, seen);
    }
    int discs = 1;
    while (((size_t)3 << discs) / 2 <= replay->list->count) {
        discs++;
    }
    return replay->given->shape.pegs == 3 ? discs : number_max(1, trace->discs);
}

static bool infer_puzzle(Replay *replay, ScorerOptions options, Message *error)
{
    Puzzle *puzzle = &replay->puzzle;
    Place from = puzzle->start.place[1];
    Place to = puzzle->goal.place[1];
    const int source = replay->list->moves[0].from;
    if ((options.infer_from && source != NO_NAME &&
         !peg_names_place(&replay->pegs, source, &from, error)) ||
        (options.infer_to && !peg_names_place(&replay->pegs, finish_of(replay), &to, error))) {
        return false;
    }
    /* A list that ends where it began has not solved anything. */
    to = to == from && options.infer_to
             ? (Place)((from + puzzle->shape.pegs - 1) % puzzle->shape.pegs)
             : to;
    puzzle->shape.pieces = options.infer_pieces ? count_discs(replay) : puzzle->shape.pieces;
    puzzle->start = position_tower(&puzzle->shape, from);
    puzzle->goal = position_tower(&puzzle->shape, to);
    if (!rule_offers(&puzzle->shape, NULL, FEATURE_LARGE_TOWERS) &&
        !rule_check_size(&puzzle->shape, "to score it", error)) {
        return false;
    }
    replay->own_solver = solver_new(puzzle);
    return true;
}

bool replay_begin(Replay *replay, ScorerOptions options, Message *error)
{
    const bool literal = options.strict || replay->given->shape.spinners > 0;
    const size_t count = replay->list->count;
    replay_clear(replay);
    replay->puzzle = *replay->given;
    replay->pegs =
        (PegNames){.puzzle = replay->given, .names = replay->list->names, .base = options.base};
    replay->discs = (DiscNames){0};
    if (!literal) {
        disc_names_settle(&replay->discs, replay->list->moves, count,
                          options.infer_pieces ? 0 : replay->puzzle.shape.pieces,
                          !replay->list->one_answer);
    }
    const bool inferring = count > 0 && replay_infers(options);
    if (count > 0 &&
        (!peg_names_settle(&replay->pegs, replay->list->moves, count, finish_of(replay), error) ||
         (inferring && !infer_puzzle(replay, options, error)))) {
        return false;
    }
    referee_init(&replay->referee, &replay->puzzle,
                 inferring ? replay->own_solver : replay->given_solver);
    replay->referee.recording = options.recording;
    replay->playing = true;
    bool good = true;
    for (size_t i = 0; good && i < count; i++) {
        good = replay_move(replay, &replay->list->moves[i], error);
    }
    return good;
}
