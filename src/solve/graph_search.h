/*
 * A breadth-first search that knows nothing but what a rule says of its moves and positions. It is
 * the solver of any rule that has none of its own. The shape must be within rule_most_pieces, and
 * positions must be in order.
 */
#ifndef SOLVE_GRAPH_SEARCH_H
#define SOLVE_GRAPH_SEARCH_H

#include "base/progress.h"
#include "base/random.h"
#include "puzzle/rule.h"
#include "solve/route.h"

typedef struct GraphSearch GraphSearch;

/* Which routes a search measures. The two differ only if some move cannot be reversed. */
typedef enum { SEARCH_TO_ANCHOR, SEARCH_FROM_ANCHOR } SearchWay;

/* A search that knows only its anchor, or nothing if that is not valid. The caller frees it. */
GraphSearch *graph_search_new(const Shape *shape, const Position *anchor, SearchWay way);

void graph_search_free(GraphSearch *search);

/*
 * Searches on until it has reached `target`, if that is not NULL, or has nowhere left to go.
 * Returns false if `progress` stopped it; a later call then carries on.
 */
bool graph_search_run(GraphSearch *search, const Position *target, Progress progress);

/* Whether it has reached the position, or has finished without doing so. */
bool graph_search_knows(const GraphSearch *search, const Position *position);

/* The distance, or -1 if the search has not reached the position. */
int graph_search_distance(const GraphSearch *search, const Position *position);

/*
 * With SEARCH_TO_ANCHOR: a shortest route, which is empty if the position has not been reached.
 * Ties go to the smallest piece, and then to the lowest place. Free the route before the search.
 */
Route *graph_search_route(const GraphSearch *search, const Position *from);

/*
 * Draws a position that has a route to `anchor`, or from it. The largest piece that any such route
 * moves is not where the anchor has it. Returns that piece, or 0 if there is no such position.
 */
int graph_search_draw(const Shape *shape, const Position *anchor, SearchWay way, Random *random,
                      Position *drawn);

#endif
