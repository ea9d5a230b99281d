/* A history as a route, so that moves already made can be watched, written out or mapped. */
#ifndef GAME_HISTORY_ROUTE_H
#define GAME_HISTORY_ROUTE_H

#include "game/history.h"
#include "solve/solver.h"

/* The history and the solver must outlive the route and stay unchanged. The caller frees it. */
Route *history_route(const Puzzle *puzzle, Solver *solver, const History *history);

/*
 * Lists a history's carries and moves, with each of the computer's spelled out, so those must be
 * few. The caller frees the steps.
 */
StepStack history_steps(Solver *solver, const History *history);

#endif
