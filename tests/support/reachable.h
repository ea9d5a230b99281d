/*
 * Every position that can be reached from a small puzzle's start, and how far each is from the
 * goal. The search asks the rule only to judge moves, so it fits any rule and uses no solver.
 */
#ifndef SUPPORT_REACHABLE_H
#define SUPPORT_REACHABLE_H

#include "base/hash_table.h"
#include "puzzle/puzzle.h"

enum { REACHABLE_NO_ROUTE = -1 };

typedef struct {
    Shape shape;
    int count;
    Position *positions; /* the start comes first */
    int *distances;      /* for each position, the fewest moves to the goal or REACHABLE_NO_ROUTE */
    HashTable numbers;
} Reachable;

/* Pair it with reachable_clear. */
Reachable reachable_search(const Puzzle *puzzle);

void reachable_clear(Reachable *reachable);

/* The position's index in `positions`. The test fails if it is not there. */
int reachable_index(const Reachable *reachable, const Position *position);

#endif
