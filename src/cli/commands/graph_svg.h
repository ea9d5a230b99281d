/* The graph as an SVG picture: its positions, its moves, the route and the perfect code. */
#ifndef CLI_COMMANDS_GRAPH_SVG_H
#define CLI_COMMANDS_GRAPH_SVG_H

#include "cli/commands/graph.h"
#include "cli/output.h"

/* The graph must be laid out. */
void graph_svg_write(Output *output, const Graph *graph);

#endif
