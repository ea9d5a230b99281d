#include "game/referee.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

#include "base/memory.h"
#include "puzzle/words.h"

static void set_count(mpz_t count, uint64_t value)
{
    mpz_import(count, 1, 1, sizeof value, 0, 0, &value);
}

/* Whether moves are still being added to the script, which stops at the first fault. */
static bool scripting(const Referee *referee)
{
    return message_empty(&referee->script.fault);
}

/*
 * Starts following the solver's route from the present position. The script holds such a stretch as
 * one run, so that it stays small.
 */
static void begin_stretch(Referee *referee)
{
    referee->route = solver_route(referee->solver, &referee->position);
    referee->expected = route_next(referee->route);
    referee->followed = 0;
    if (referee->puzzle->course == COURSE_CIRCUIT && referee->moves > 0 &&
        position_equal(&referee->puzzle->shape, &referee->position, &referee->puzzle->start)) {
        referee->expected = (Move){0};
    }
    if (scripting(referee)) {
        history_begin_run(&referee->script.history, &referee->position);
    }
}

static void end_stretch(Referee *referee)
{
    SolverRun *run = history_last_run(&referee->script.history);
    if (scripting(referee) && run != NULL) {
        set_count(run->moves, referee->followed);
        history_trim(&referee->script.history);
    }
}

static void leave_route(Referee *referee)
{
    route_free(referee->route);
    referee->route = NULL;
}

void referee_init(Referee *referee, const Puzzle *puzzle, Solver *solver)
{
    *referee = (Referee){.puzzle = puzzle,
                         .solver = solver,
                         .position = puzzle->start,
                         .strays = tour_visits_none(&puzzle->shape)};
    begin_stretch(referee);
}

void referee_clear_script(Script *script)
{
    history_clear(&script->history);
    history_clear(&script->whole);
}

void referee_clear(Referee *referee)
{
    route_free(referee->route);
    referee_clear_script(&referee->script);
    hash_table_clear(&referee->strays);
    free(referee->reports.moves);
}

Message referee_reason(const Referee *referee, const IllegalMove *illegal)
{
    return rule_refusal(&referee->puzzle->shape, &illegal->position, illegal->move,
                        illegal->ruling);
}

static void refuse(Referee *referee, Move move, Ruling ruling, uint64_t line)
{
    IllegalMoves *reports = &referee->reports;
    if (++referee->illegal > REFEREE_REPORTS_MAX) {
        return;
    }
    const IllegalMove illegal = {line, referee->moves + referee->illegal, referee->position, move,
                                 ruling};
    reports->moves =
        memory_grow(reports->moves, &reports->capacity, reports->count + 1, sizeof illegal);
    reports->moves[reports->count++] = illegal;
    if (scripting(referee)) {
        end_stretch(referee);
        referee->script.fault =
            message_of("Line %" PRIu64 ", move %" PRIu64 ", is illegal. %s", line, illegal.number,
                       referee_reason(referee, &illegal).text);
    }
}

/* The list has left the solver's route: by a detour, or for another just as short. */
static void diverge(Referee *referee, Move move, uint64_t line)
{
    if (!solver_reaches(referee->solver, &referee->position)) {
        referee->lost = true;
        leave_route(referee);
        return;
    }
    mpz_t left;
    mpz_t distance;
    mpz_inits(left, distance, NULL);
    set_count(left, referee->followed + 1);
    mpz_sub(left, referee->route->length, left);
    solver_distance(referee->solver, &referee->position, distance);
    end_stretch(referee);
    leave_route(referee);
    if (mpz_cmp(distance, left) == 0) {
        if (scripting(referee)) {
            history_push(&referee->script.history.made, move);
        }
        begin_stretch(referee);
    } else {
        referee->first_detour = referee->moves;
        if (scripting(referee)) {
            referee->script.fault =
                message_of("Line %" PRIu64 ", move %" PRIu64 ", is a detour: %s.", line,
                           referee->moves, words_move(&referee->puzzle->shape, move).text);
        }
    }
    mpz_clears(left, distance, NULL);
}

/* A tour has no detours: any move will do that reaches a new position. */
static void stray(Referee *referee, Move move, uint64_t line)
{
    Position after = referee->position;
    mpz_t moves;
    mpz_init(moves);
    set_count(moves, referee->moves);
    position_apply(&after, move);
    const bool fresh = tour_visits_enter(&referee->strays, referee->puzzle, moves, &after);
    mpz_clear(moves);
    if (!fresh) {
        refuse(referee, move, (Ruling){VERDICT_REPEAT, 0}, line);
        return;
    }
    end_stretch(referee);
    leave_route(referee);
    referee->position = after;
    referee->moves++;
    if (scripting(referee)) {
        history_push(&referee->script.history.made, move);
    }
}

static void play(Referee *referee, Move move, uint64_t line)
{
    /* Even the solver's own move is judged, so a solver that is wrong cannot pass its own route. */
    const Ruling ruling = rule_judge(&referee->puzzle->shape, &referee->position, move);
    if (ruling.verdict != VERDICT_LEGAL) {
        refuse(referee, move, ruling, line);
    } else if (referee->route != NULL && move_equal(move, referee->expected)) {
        position_apply(&referee->position, move);
        referee->moves++;
        referee->followed++;
        referee->expected = route_next(referee->route);
    } else if (referee->puzzle->course != COURSE_SHORTEST) {
        stray(referee, move, line);
    } else {
        position_apply(&referee->position, move);
        referee->moves++;
        if (referee->route != NULL) {
            diverge(referee, move, line);
        }
    }
}

void referee_move(Referee *referee, Move move, uint64_t line)
{
    const uint64_t before = referee->moves;
    play(referee, move, line);
    if (!referee->recording || referee->moves + referee->illegal > REFEREE_RECORD_MAX) {
        return;
    }
    if (referee->moves > before) {
        history_push(&referee->script.whole.made, move);
    } else {
        history_refuse(&referee->script.whole, move, (unsigned long)before);
    }
}

bool referee_finish(Referee *referee, Score *score)
{
    const bool known = solver_reaches(referee->solver, &referee->position);
    end_stretch(referee);
    solver_distance(referee->solver, &referee->puzzle->start, score->par);
    set_count(score->moves, referee->moves);
    if (referee->puzzle->course != COURSE_SHORTEST) {
        mpz_sub(score->remaining, score->par, score->moves);
    } else if (known) {
        solver_distance(referee->solver, &referee->position, score->remaining);
    }
    score->illegal = referee->illegal < ULONG_MAX ? (unsigned long)referee->illegal : ULONG_MAX;
    mpz_t excess;
    mpz_init(excess);
    score_penalty(score, PENALTY_EXCESS, excess);
    const bool at_par = mpz_sgn(excess) == 0;
    mpz_clear(excess);
    return known && (!referee->lost || at_par);
}
