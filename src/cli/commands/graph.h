/* The graph of a small puzzle: every position, numbered, and the moves between them. */
#ifndef CLI_COMMANDS_GRAPH_H
#define CLI_COMMANDS_GRAPH_H

#include "solve/graph_layout.h"
#include "solve/solver.h"

enum { GRAPH_POSITIONS_MAX = 100000, GRAPH_NONE = -1 };

typedef struct {
    char label[GRAPH_LAYOUT_DEPTH_MAX + 1];
    bool coded; /* it is in the perfect code (see solve/perfect_code.h) */
    int next;   /* the number of the next position on the route, or GRAPH_NONE */
    Point point;
} Vertex;

/* A position's number is its label, read in the base of the number of places. */
typedef struct {
    const Puzzle *puzzle;
    bool directed; /* some moves may be one-way, so each direction is an edge of its own */
    bool laid_out; /* `layout` and the vertices' points are filled in */
    GraphLayout layout;
    int count;
    int start;
    int goal;
    int moves; /* in the route */
    Vertex *vertices;
} Graph;

/* False if there are too many positions. Otherwise the caller frees the vertices. */
bool graph_make(Graph *graph, Solver *solver);

/* Is given an edge, and the piece that moves along it. Returns false to stop. */
typedef bool EdgeVisitor(void *context, int from, int to, int piece);

/* Visits every edge once, in order of `from`. In an undirected graph, `from` is the lower end. */
void graph_visit_edges(const Graph *graph, EdgeVisitor *visit, void *context);

#endif
