/*
 * `--explain`: prints the steps that lead to an answer, laid out as in the research papers on these
 * puzzles.
 */
#ifndef CLI_COMMANDS_EXPLAIN_H
#define CLI_COMMANDS_EXPLAIN_H

#include "cli/output.h"
#include "solve/solver.h"

/*
 * Explains the distance from the start to the goal. For each way that the largest misplaced piece
 * could go, it prints Walsh's table of where each smaller piece must be, and then says which way is
 * shortest. For a rule without FEATURE_BRIDGES, it prints the solver's plan instead.
 */
void explain_distance(Output *output, Solver *solver);

/*
 * Explains how far along the route a position lies. Where a transducer (a state machine that reads
 * one piece and writes one digit at a time) gives the answer, it prints each step. Otherwise it
 * prints the distances to the goal from the start and from the position.
 */
void explain_index(Output *output, Solver *solver, const Position *position);

#endif
