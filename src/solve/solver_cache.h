/* Keeps the solvers of recent goals, so that puzzles with the same goal share one search. */
#ifndef SOLVE_SOLVER_CACHE_H
#define SOLVE_SOLVER_CACHE_H

#include "solve/solver.h"

/* Beyond either limit, the solver that has gone unused the longest is freed. */
enum { SOLVER_CACHE_GOALS = 256, SOLVER_CACHE_MIB = 256 };

/* Start with `{0}`, and pair it with solver_cache_clear. */
typedef struct {
    Solver *solvers[SOLVER_CACHE_GOALS]; /* the one that was used last comes first */
    int count;
} SolverCache;

/* A solver for the puzzle. It belongs to the cache, and is valid until the next call. */
Solver *solver_cache_get(SolverCache *cache, const Puzzle *puzzle);

void solver_cache_clear(SolverCache *cache);

#endif
