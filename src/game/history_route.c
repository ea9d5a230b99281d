#include "game/history_route.h"

#include "game/carry.h"

typedef struct {
    Route route;
    Position start;
    Solver *solver;
    const History *history;
    size_t entry;       /* the next entry of `history->made` to begin */
    size_t run;         /* the next entry of `history->runs` to begin */
    Route *inner;       /* the run under way, or NULL */
    unsigned long left; /* of that run's moves, up to LAP */
    mpz_t beyond;       /* the rest of them */
} HistoryRoute;

enum { LAP = 1 << 30 };

/* Moves up to LAP moves from `beyond` to `left`, so that counting each move needs no GMP call. */
static void take_lap(HistoryRoute *self)
{
    self->left = mpz_cmp_ui(self->beyond, LAP) < 0 ? mpz_get_ui(self->beyond) : LAP;
    mpz_sub_ui(self->beyond, self->beyond, self->left);
}

static void leave_run(HistoryRoute *self)
{
    route_free(self->inner);
    self->inner = NULL;
}

static void enter_run(HistoryRoute *self, const SolverRun *run)
{
    self->inner = run->carry.piece != 0 ? carry_route(self->solver, &run->from, run->carry)
                                        : solver_route(self->solver, &run->from);
    self->left = 0;
    mpz_set(self->beyond, run->moves);
}

static Move next(Route *route)
{
    HistoryRoute *self = (HistoryRoute *)route;
    const History *history = self->history;
    for (;;) {
        if (self->inner != NULL && self->left == 0) {
            take_lap(self);
        }
        if (self->inner != NULL && self->left > 0) {
            self->left--;
            return route_next(self->inner);
        }
        leave_run(self);
        if (self->entry == history->made.count) {
            return (Move){0};
        }
        const Move move = history->made.moves[self->entry++];
        if (move.piece != 0) {
            return move;
        }
        enter_run(self, &history->runs[self->run++]);
    }
}

/*
 * Finds the last run that begins within the first `left` moves, and sets `entry` and `run` to it.
 * It reduces `left` by the number of moves before that run.
 */
static void skip_to_run(HistoryRoute *self, mpz_t left)
{
    const History *history = self->history;
    mpz_t ahead;
    mpz_init_set(ahead, left);
    self->entry = self->run = 0;
    for (size_t entry = 0, run = 0, plain = 0; run < history->run_count; entry++, plain++) {
        if (history->made.moves[entry].piece != 0) {
            continue;
        }
        mpz_sub_ui(ahead, ahead, plain - (run > 0));
        if (mpz_sgn(ahead) < 0) {
            break;
        }
        self->entry = entry;
        self->run = run;
        mpz_set(left, ahead);
        mpz_sub(ahead, ahead, history->runs[run++].moves);
        plain = 0;
    }
    mpz_clear(ahead);
}

static void seek(Route *route, const mpz_t after, Position *there)
{
    HistoryRoute *self = (HistoryRoute *)route;
    const History *history = self->history;
    mpz_t left;
    mpz_init_set(left, after);
    leave_run(self);
    skip_to_run(self, left);
    *there = self->start;
    if (self->entry < history->made.count && history->made.moves[self->entry].piece == 0) {
        const SolverRun *run = &history->runs[self->run++];
        const bool within = mpz_cmp(left, run->moves) < 0;
        self->entry++;
        enter_run(self, run);
        route_seek(self->inner, within ? left : run->moves, there);
        mpz_sub(self->beyond, run->moves, within ? left : run->moves);
        mpz_sub(left, left, within ? left : run->moves);
    }
    for (unsigned long moves = mpz_get_ui(left); moves > 0; moves--) {
        position_apply(there, next(route));
    }
    mpz_clear(left);
}

static void release(Route *route)
{
    HistoryRoute *self = (HistoryRoute *)route;
    leave_run(self);
    mpz_clear(self->beyond);
}

Route *history_route(const Puzzle *puzzle, Solver *solver, const History *history)
{
    static const RouteKind kind = {.next = next, .seek = seek, .release = release};
    HistoryRoute *self = route_new(&kind, &puzzle->shape, sizeof *self);
    self->start = puzzle->start;
    self->solver = solver;
    self->history = history;
    mpz_init(self->beyond);
    mpz_set_ui(self->route.length, history->made.count - history->run_count);
    for (size_t i = 0; i < history->run_count; i++) {
        mpz_add(self->route.length, self->route.length, history->runs[i].moves);
    }
    return &self->route;
}

StepStack history_steps(Solver *solver, const History *history)
{
    StepStack steps = {0};
    const SolverRun *run = history->runs;
    for (size_t i = 0; i < history->made.count; i++) {
        if (history->made.moves[i].piece != 0) {
            history_push_step(&steps, (Step){history->made.moves[i], false});
        } else if (run->carry.piece != 0) {
            history_push_step(&steps, (Step){run++->carry, true});
        } else {
            Route *route = solver_route(solver, &run->from);
            for (unsigned long left = mpz_get_ui(run++->moves); left > 0; left--) {
                history_push_step(&steps, (Step){route_next(route), false});
            }
            route_free(route);
        }
    }
    return steps;
}
