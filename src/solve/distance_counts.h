/*
 * How many positions lie at each distance from a puzzle's goal. If the start is a jumble, every way
 * to stack the discs is a position. Those with no route to the goal are not counted.
 */
#ifndef SOLVE_DISTANCE_COUNTS_H
#define SOLVE_DISTANCE_COUNTS_H

#include "solve/solver.h"

/* Whether distance_counts_by_formula applies: the goal is a corner under the classic rule. */
bool distance_counts_have_formula(const Puzzle *puzzle);

/* Hinz, Proposition 5. The distance runs from 0 to 2^pieces - 1. */
void distance_counts_by_formula(const Shape *shape, const mpz_t distance, mpz_t count);

/* Whether there are few enough positions for distance_counts_tally. If not, `why` has the limit. */
bool distance_counts_fit(const Puzzle *puzzle, Message *why);

typedef struct {
    long *at;      /* by distance; the caller frees it */
    size_t length; /* the greatest distance, plus 1 */
    size_t capacity;
} DistanceCounts;

/* Measures every position's distance to the solver's goal, using any search that it has made. */
DistanceCounts distance_counts_tally(Solver *solver);

#endif
