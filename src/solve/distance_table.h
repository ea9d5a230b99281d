/*
 * Every position's distance to one goal, found by breadth-first search backwards from that goal.
 * It is for discs that stack in order on up to FREE_PEGS_MAX pegs, and it asks the shape's rule
 * which pegs a disc may go between. Every peg must be able to reach every other. The search goes
 * only as far as it is asked to.
 */
#ifndef SOLVE_DISTANCE_TABLE_H
#define SOLVE_DISTANCE_TABLE_H

#include "solve/solver.h"

typedef struct DistanceTable DistanceTable;

/* A table has at most 2 to this power of positions. */
enum { DISTANCE_TABLE_LIMIT_LOG = 26 };

/* The most discs that are within that limit. */
int distance_table_most_pieces(const Shape *shape);

/* A table that knows only the goal. The shape must be within the limit. The caller frees it. */
DistanceTable *distance_table_new(const Shape *shape, const Position *goal);

void distance_table_free(DistanceTable *table);

/*
 * Searches on until it has reached `from`, or every position if `from` is NULL. Returns false if
 * `progress` stopped it; a later call then carries on.
 */
bool distance_table_search(DistanceTable *table, const Position *from, Progress progress);

/* The distance, or -1 if the search has not reached the position. */
int distance_table_get(const DistanceTable *table, const Position *from);

/*
 * A shortest route from a position that has been reached. Ties go to the smallest disc, and then
 * to the first peg. Free the route before the table.
 */
Route *distance_table_route(const DistanceTable *table, const Position *from);

#endif
