#include "solve/methods/method.h"

#include "puzzle/rule.h"
#include "solve/methods/method_route.h"

static bool fits_three_pegs(const Puzzle *puzzle)
{
    return puzzle->shape.pegs == 3 && puzzle->shape.spinners == 0;
}

/* From a locked tower to a free one, on another peg if there is another. */
static bool fits_towers(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const int from = shape_peg(shape, puzzle->start.place[1]);
    const int to = shape_peg(shape, puzzle->goal.place[1]);
    const Position locked = position_tower(shape, shape_place(shape, from, shape_locked(shape)));
    const Position freed = position_tower(shape, shape_place(shape, to, 0));
    return (from != to || shape->pegs == 1) && position_equal(shape, &puzzle->start, &locked) &&
           position_equal(shape, &puzzle->goal, &freed);
}

/* Also between two corners, and in Spin-Out from all free to all locked. */
static bool fits_recursion(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const Puzzle back = {.shape = *shape, .start = puzzle->goal, .goal = puzzle->start};
    return fits_towers(puzzle) || (shape->pegs == 1 && fits_towers(&back)) ||
           (position_is_corner(shape, &puzzle->start) && position_is_corner(shape, &puzzle->goal) &&
            !position_equal(shape, &puzzle->start, &puzzle->goal));
}

static bool fits_spinout(const Puzzle *puzzle)
{
    return puzzle->shape.pegs == 1 && fits_towers(puzzle);
}

static bool fits_plain_towers(const Puzzle *puzzle)
{
    return puzzle->shape.spinners == 0 && fits_towers(puzzle);
}

static const char TOWERS[] =
    "going from a locked tower to a free one on another peg, and not on free pegs";

static const struct {
    const char *name;
    const char *scope;
    bool (*fits)(const Puzzle *puzzle);
    Route *(*route)(const Puzzle *puzzle);
} METHODS[METHOD_COUNT] = {
    [METHOD_AUTO] = {"auto", "any puzzle", NULL, NULL},
    [METHOD_WALSH] = {"walsh", "three-peg Hanoi with its discs in order", fits_three_pegs,
                      walsh_route},
    [METHOD_RECURSIVE] = {"recursive",
                          "going from a locked tower to a free one, from one corner to another, or "
                          "from all free to all locked in Spin-Out, and not on free pegs",
                          fits_recursion, recursive_route},
    [METHOD_ITERATIVE] = {"iterative", TOWERS, fits_towers, iterative_route},
    [METHOD_COUNTING] = {"counting", TOWERS, fits_towers, counting_route},
    [METHOD_MUTUAL] = {"mutual", "Spin-Out, from all locked to all free", fits_spinout,
                       recursive_mutual_route},
    [METHOD_PARALLEL] = {"parallel", "three-peg Hanoi and SF, from tower to tower",
                         fits_plain_towers, parallel_route},
};

const char *method_name(Method method)
{
    return METHODS[method].name;
}

const char *method_scope(Method method)
{
    return METHODS[method].scope;
}

bool method_fits(Method method, const Puzzle *puzzle)
{
    return method == METHOD_AUTO || (puzzle_field_usual(puzzle, FIELD_ROUTE) &&
                                     rule_offers(&puzzle->shape, &puzzle->start, FEATURE_METHODS) &&
                                     METHODS[method].fits(puzzle));
}

Method method_usual(const Puzzle *puzzle)
{
    return method_fits(METHOD_WALSH, puzzle) ? METHOD_WALSH : METHOD_AUTO;
}

Route *method_route(Method method, const Puzzle *puzzle, Solver *solver)
{
    return method == METHOD_AUTO ? solver_route(solver, &puzzle->start)
                                 : METHODS[method].route(puzzle);
}
