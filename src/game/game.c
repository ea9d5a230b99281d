#include "game/game.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "game/carry.h"
#include "puzzle/words.h"
#include "solve/route_index.h"

/* Finds the distance to the goal. If that would need a search, gives 0 at the goal and else 1. */
static void measure(const Game *game, const Position *from, mpz_t distance)
{
    if (solver_knows(game->solver, from)) {
        solver_distance(game->solver, from, distance);
    } else {
        mpz_set_ui(distance, !position_equal(&game->puzzle.shape, from, &game->puzzle.goal));
    }
}

static void measure_remaining(Game *game)
{
    if (game_is_tour(game)) {
        mpz_sub(game->score.remaining, game->score.par, game->score.moves);
    } else {
        measure(game, &game->position, game->score.remaining);
    }
}

bool game_prepare(Game *game, Progress progress)
{
    const bool prepared = solver_prepare(game->solver, NULL, progress);
    measure(game, &game->puzzle.start, game->score.par);
    measure_remaining(game);
    return prepared;
}

void game_settle(Game *game)
{
    measure_remaining(game);
    game->attempt.hint_paid = false;
    game->attempt.finished = 0;
    game->revision++;
}

bool game_fits(const Puzzle *puzzle, Message *why)
{
    return puzzle->shape.pieces <= PIECES_ON_SCREEN_MAX ||
           message_fail(
               why, "the limit on screen is %d pieces, not %d; 'towerspin solve' takes up to %d",
               PIECES_ON_SCREEN_MAX, puzzle->shape.pieces, PIECES_MAX);
}

bool game_playable(const Puzzle *puzzle, Message *why)
{
    return game_fits(puzzle, why) && rule_check_size(&puzzle->shape, "to play by hand", why);
}

Game *game_new(const Puzzle *puzzle, const Origin *origin)
{
    Game *game = memory_new(1, sizeof *game);
    game->puzzle = *puzzle;
    game->origin = origin != NULL ? *origin : (Origin){0};
    game->solver = solver_new(puzzle);
    game->strays = tour_visits_none(&puzzle->shape);
    score_init(&game->score);
    game_restart(game);
    /* The restart has dropped the moves shared with a first try, which the caller will replay. */
    game->origin.first_try = origin != NULL ? origin->first_try : (FirstTry){0};
    return game;
}

void game_free(Game *game)
{
    if (game != NULL) {
        history_clear(&game->history);
        score_clear(&game->score);
        hash_table_clear(&game->strays);
        solver_free(game->solver);
        game_free(game->first_try);
        free(game);
    }
}

/* Once a practice game is taken back past the point where it began, it begins there instead. */
static void shorten_shared(Game *game)
{
    FirstTry *first = &game->origin.first_try;
    mpz_t count;
    mpz_init(count);
    big_count_get(&first->shared, count);
    if (mpz_cmp(game->score.moves, count) < 0) {
        score_penalty(&game->score, PENALTY_EXCESS, count);
        first->shared = big_count_of(game->score.moves);
        first->shared_excess = big_count_of(count);
    }
    mpz_clear(count);
}

void game_restart(Game *game)
{
    history_clear(&game->history);
    score_clear(&game->score);
    score_init(&game->score);
    game->attempt = attempt_after(&game->attempt);
    game->scripted = false;
    game->position = game->puzzle.start;
    hash_table_clear(&game->strays);
    measure(game, &game->puzzle.start, game->score.par);
    game_settle(game);
    shorten_shared(game);
}

static void make(Game *game, Move move)
{
    position_apply(&game->position, move);
    if (game_is_tour(game)) {
        tour_visits_enter(&game->strays, &game->puzzle, game->score.moves, &game->position);
    }
    history_push(&game->history.made, move);
    mpz_add_ui(game->score.moves, game->score.moves, 1);
}

static void make_step(Game *game, Step step)
{
    if (!step.carry) {
        make(game, step.move);
        return;
    }
    SolverRun *run = history_begin_run(&game->history, &game->position);
    run->carry = step.move;
    carry_length(game->solver, step.move, run->moves);
    mpz_add(game->score.moves, game->score.moves, run->moves);
    carry_apply(&game->puzzle.shape, &game->position, step.move);
}

Ruling game_judge(const Game *game, Move move)
{
    Ruling ruling = rule_judge(&game->puzzle.shape, &game->position, move);
    if (ruling.verdict == VERDICT_LEGAL && game_is_tour(game)) {
        Position after = game->position;
        position_apply(&after, move);
        ruling.verdict = tour_visits_repeat(&game->strays, &game->puzzle, game->score.moves, &after)
                             ? VERDICT_REPEAT
                             : VERDICT_LEGAL;
    }
    return ruling;
}

bool game_can_move(const Game *game, int piece)
{
    Move moves[RULE_MOVES_MAX];
    const int count = rule_legal_moves(&game->puzzle.shape, &game->position, moves);
    for (int i = 0; i < count; i++) {
        if ((piece == 0 || moves[i].piece == piece) &&
            game_judge(game, moves[i]).verdict == VERDICT_LEGAL) {
            return true;
        }
    }
    return false;
}

int game_cost(const Game *game, const Position *before, const Position *after)
{
    mpz_t was;
    mpz_t cost;
    mpz_inits(was, cost, NULL);
    solver_distance(game->solver, before, was);
    solver_distance(game->solver, after, cost);
    mpz_add_ui(cost, cost, 1);
    mpz_sub(cost, cost, was);
    const int moves = number_saturated(cost);
    mpz_clears(was, cost, NULL);
    return moves;
}

Ruling game_move(Game *game, Move move)
{
    const Ruling ruling = game_judge(game, move);
    if (ruling.verdict == VERDICT_LEGAL) {
        history_drop_undone(&game->history, game->score.moves);
        make(game, move);
        game_settle(game);
    } else {
        if (ruling.verdict != VERDICT_NO_SUCH_MOVE && mpz_fits_sint_p(game->score.moves)) {
            history_refuse(&game->history, move, mpz_get_ui(game->score.moves));
        }
        game->revision++;
    }
    return ruling;
}

void game_carry(Game *game, Move carry)
{
    history_drop_undone(&game->history, game->score.moves);
    make_step(game, (Step){carry, true});
    game_settle(game);
}

/* Takes the last move off the history, which must have one. */
static Move take_last_move(Game *game)
{
    SolverRun *run = history_last_run(&game->history);
    if (run == NULL) {
        return history_pop(&game->history.made);
    }
    Position before;
    Route *route = solver_route(game->solver, &run->from);
    mpz_sub_ui(run->moves, run->moves, 1);
    route_seek(route, run->moves, &before);
    const Move move = route_next(route);
    route_free(route);
    history_trim(&game->history);
    return move;
}

static Step take_back(Game *game)
{
    SolverRun *run = history_last_run(&game->history);
    const bool carry = run != NULL && run->carry.piece != 0;
    const Move move = carry ? run->carry : take_last_move(game);
    if (carry) {
        game->position = run->from;
        mpz_sub(game->score.moves, game->score.moves, run->moves);
        mpz_set_ui(run->moves, 0);
        history_trim(&game->history);
    } else {
        tour_visits_leave(&game->strays);
        position_force(&game->puzzle.shape, &game->position, move_reversed(move));
        mpz_sub_ui(game->score.moves, game->score.moves, 1);
    }
    history_push_step(&game->history.undone, (Step){move, carry});
    return (Step){move_reversed(move), carry};
}

Step game_undo(Game *game)
{
    if (mpz_sgn(game->score.moves) == 0) {
        return (Step){0};
    }
    const Step change = take_back(game);
    game_settle(game);
    shorten_shared(game);
    return change;
}

Step game_redo(Game *game)
{
    StepStack *undone = &game->history.undone;
    if (undone->count == 0) {
        return (Step){0};
    }
    const Step step = undone->steps[--undone->count];
    make_step(game, step);
    game_settle(game);
    return step;
}

Move game_hint(const Game *game)
{
    return score_solved(&game->score) || game->strays.count > 0
               ? (Move){0}
               : solver_hint(game->solver, &game->position);
}

static void note_computer_move(Game *game)
{
    attempt_help(&game->attempt);
    game->attempt.watched = true;
}

void game_follow(Game *game, const mpz_t moves, const Position *position)
{
    SolverRun *run = history_last_run(&game->history);
    if (mpz_cmp(moves, run->moves) == 0) {
        return;
    }
    game->attempt.only_watched |= !game_has_hand_moves(game);
    mpz_sub(game->score.moves, game->score.moves, run->moves);
    history_drop_undone(&game->history, game->score.moves);
    mpz_add(game->score.moves, game->score.moves, moves);
    mpz_set(run->moves, moves);
    note_computer_move(game);
    game->position = *position;
    game_settle(game);
}

bool game_replay_move(Game *game, Move move)
{
    const bool legal = game_judge(game, move).verdict == VERDICT_LEGAL;
    if (legal) {
        make(game, move);
    }
    return legal && solver_reaches(game->solver, &game->position);
}

bool game_replay_step(Game *game, Step step)
{
    if (!step.carry) {
        return game_replay_move(game, step.move);
    }
    const bool possible = game_playable(&game->puzzle, &(Message){0}) &&
                          carry_check(game->solver, &game->position, step.move, &(Message){0});
    if (possible) {
        make_step(game, step);
    }
    return possible;
}

bool game_replay_run(Game *game, const mpz_t moves)
{
    Route *route = solver_route(game->solver, &game->position);
    const bool toured = game_is_tour(game) && (game->strays.count > 0 ||
                                               mpz_cmp(game->score.moves, game->score.par) == 0);
    const bool possible = !toured && mpz_sgn(moves) > 0 && mpz_cmp(moves, route->length) <= 0;
    if (possible) {
        mpz_set(history_begin_run(&game->history, &game->position)->moves, moves);
        mpz_add(game->score.moves, game->score.moves, moves);
        route_seek(route, moves, &game->position);
        note_computer_move(game);
    }
    route_free(route);
    return possible;
}

bool game_replay_undone(Game *game, const StepStack *undone)
{
    size_t redone = 0;
    while (redone < undone->count && game_replay_step(game, undone->steps[redone])) {
        redone++;
    }
    for (size_t i = 0; i < redone; i++) {
        take_back(game);
    }
    return redone == undone->count;
}

bool game_has_hand_moves(const Game *game)
{
    const History *history = &game->history;
    return !game->attempt.only_watched &&
           (history->made.count + history_carries(history) > history->run_count ||
            history->undone.count > 0);
}

bool game_is_untouched(const Game *game)
{
    return mpz_sgn(game->score.moves) == 0 && game->history.undone.count == 0;
}

Move game_plan(const Game *game, const Position *position)
{
    if (rule_always_solvable(&game->puzzle.shape)) {
        const Crossing crossing = solver_crossing(game->solver, position);
        return move_of(crossing.piece, crossing.from, crossing.via);
    }
    /* The general search keeps no plan, but its routes are short enough to read. */
    Route *route = solver_route(game->solver, position);
    Move plan = {0};
    for (Move move = route_next(route); move.piece != 0; move = route_next(route)) {
        plan = move.piece > plan.piece ? move : plan;
    }
    route_free(route);
    return plan;
}

Message game_hint_reason(const Game *game, Move hint)
{
    const Rule *rule = rule_at(&game->puzzle.shape, &game->position);
    if (game_is_tour(game)) {
        return message_of("It is next on the standard tour.");
    }
    return hint.piece != 0 && rule->hint_reason != NULL
               ? rule->hint_reason(game->solver, &game->position, hint)
               : (Message){0};
}
