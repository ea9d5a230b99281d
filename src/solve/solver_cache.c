#include "solve/solver_cache.h"

/* Upper estimates: for a position in each kind of search, and for all that a jumble remembers. */
enum { TABLE_BYTES = 1, GRAPH_SEARCH_BYTES = 2 * sizeof(int), JUMBLE_BYTES = 16 << 20 };

/* The memory that a solver may come to hold. */
static uint64_t bytes_of(const Solver *solver)
{
    const Shape *shape = &solver->puzzle.shape;
    if (solver->kind->prepare == NULL || shape->pieces > rule_most_pieces(shape)) {
        return position_is_jumbled(&solver->puzzle.start) || solver->for_jumbles != NULL
                   ? JUMBLE_BYTES
                   : 0;
    }
    uint64_t bytes = rule_always_solvable(shape) ? TABLE_BYTES : GRAPH_SEARCH_BYTES;
    for (int piece = 1; piece <= shape->pieces; piece++) {
        bytes *= (uint64_t)shape_places(shape);
    }
    return bytes;
}

/* A search for the shortest route spreads out from the goal, so it serves any start. */
static bool serves(const Solver *solver, const Puzzle *puzzle)
{
    const Puzzle *own = &solver->puzzle;
    return shape_equal(&own->shape, &puzzle->shape) && own->course == puzzle->course &&
           position_equal(&own->shape, &own->goal, &puzzle->goal) &&
           (own->course == COURSE_SHORTEST || puzzle_equal(own, puzzle));
}

static void keep_only(SolverCache *cache, int count)
{
    while (cache->count > count) {
        solver_free(cache->solvers[--cache->count]);
    }
}

Solver *solver_cache_get(SolverCache *cache, const Puzzle *puzzle)
{
    int at = 0;
    while (at < cache->count && !serves(cache->solvers[at], puzzle)) {
        at++;
    }
    if (at == cache->count) {
        keep_only(cache, SOLVER_CACHE_GOALS - 1);
        at = cache->count++;
        cache->solvers[at] = solver_new(puzzle);
    }
    Solver *solver = cache->solvers[at];
    for (; at > 0; at--) {
        cache->solvers[at] = cache->solvers[at - 1];
    }
    cache->solvers[0] = solver;
    solver->puzzle = *puzzle; /* a shortcut past the search depends on the start */

    uint64_t bytes = bytes_of(solver);
    for (int i = 1; i < cache->count; i++) {
        bytes += bytes_of(cache->solvers[i]);
        if (bytes > (uint64_t)SOLVER_CACHE_MIB << 20) {
            keep_only(cache, i);
        }
    }
    return solver;
}

void solver_cache_clear(SolverCache *cache)
{
    keep_only(cache, 0);
}
