#include "solve/route_index.h"

bool route_index_has_transducer(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    return puzzle->course != COURSE_SHORTEST ||
           (rule_offers(shape, NULL, FEATURE_BRIDGES) &&
            rule_offers(shape, NULL, FEATURE_FORMULA) &&
            position_is_corner(shape, &puzzle->start) && position_is_corner(shape, &puzzle->goal) &&
            !position_equal(shape, &puzzle->start, &puzzle->goal));
}

/* Carlson and Schramm, section 3: each piece has either yet to make its move, or made it. */
static bool between_corners(const Puzzle *puzzle, const Position *position, mpz_t index,
                            Transition trace[])
{
    const Shape *shape = &puzzle->shape;
    Transition step = {puzzle->start.place[shape->pieces], puzzle->goal.place[shape->pieces], 0};
    mpz_set_ui(index, 0);
    for (int piece = shape->pieces; piece > 0 && step.digit >= 0; piece--) {
        const Place place = position->place[piece];
        step.digit = place == step.from || place == step.to ? place == step.to : -1;
        if (trace != NULL) {
            trace[piece] = step;
        }
        if (step.digit == 1) {
            mpz_setbit(index, (mp_bitcnt_t)piece - 1);
        }
        step.from = shape_bridge(shape, step.from, place);
        step.to = shape_bridge(shape, step.to, place);
    }
    return step.digit >= 0;
}

static bool too_large(const Shape *shape)
{
    return shape->pieces > rule_most_pieces(shape);
}

/* Whether the solver's route is at the position after so many moves. */
static bool passed_after(Solver *solver, const Position *position, const mpz_t moves)
{
    Position there;
    Route *route = solver_route(solver, &solver->puzzle.start);
    route_seek(route, moves, &there);
    route_free(route);
    return position_equal(&solver->puzzle.shape, &there, position);
}

/* The same for the second route from a jumble, if there is one. */
static bool other_passed_after(Puzzle puzzle, const Position *position, const mpz_t moves)
{
    if (!position_is_jumbled(&puzzle.start) || !solver_has_other_route(&puzzle)) {
        return false;
    }
    puzzle.other_route = true;
    Solver *other = solver_new(&puzzle);
    const bool passed = passed_after(other, position, moves);
    solver_free(other);
    return passed;
}

/* Whether the start can reach the position in so many moves. */
static bool reached_in(Solver *solver, const Position *position, const mpz_t moves)
{
    Puzzle puzzle = solver->puzzle;
    if (position_is_jumbled(position) || too_large(&puzzle.shape) || puzzle.other_route) {
        return passed_after(solver, position, moves) ||
               (!puzzle.other_route && other_passed_after(puzzle, position, moves));
    }
    puzzle.goal = *position;
    Solver *partial = solver_new(&puzzle);
    mpz_t distance;
    mpz_init(distance);
    solver_distance(partial, &puzzle.start, distance);
    const bool reached = mpz_cmp(distance, moves) == 0;
    mpz_clear(distance);
    solver_free(partial);
    return reached;
}

bool route_index_is_thorough(const Puzzle *puzzle, const Position *position)
{
    return !too_large(&puzzle->shape) &&
           (!position_is_jumbled(position) || !position_is_jumbled(&puzzle->start) ||
            position_is_tower(&puzzle->shape, &puzzle->goal));
}

bool route_index_of(Solver *solver, const Position *position, mpz_t index, Transition trace[])
{
    const Puzzle *puzzle = &solver->puzzle;
    if ((position_is_jumbled(position) && !position_is_jumbled(&puzzle->start)) ||
        !solver_reaches(solver, position) || !solver_has_route(solver, position)) {
        return false;
    }
    if (puzzle->course != COURSE_SHORTEST) {
        tour_index(puzzle, position, index, trace);
        return true;
    }
    if (route_index_has_transducer(puzzle)) {
        return between_corners(puzzle, position, index, trace);
    }
    mpz_t rest;
    mpz_init(rest);
    solver_distance(solver, &puzzle->start, index);
    solver_distance(solver, position, rest);
    mpz_sub(index, index, rest);
    mpz_clear(rest);
    return mpz_sgn(index) >= 0 && reached_in(solver, position, index);
}
