/* `graph`: every position and every move, for other programs or to look at. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "cli/commands.h"
#include "cli/commands/graph_svg.h"

typedef enum { GRAPH_DOT, GRAPH_SVG, GRAPH_EDGES } GraphFormat;

typedef struct {
    Output *output;
    const Graph *graph;
    bool dot;
} EdgeWriter;

static bool write_edge(void *context, int from, int to, int piece)
{
    const EdgeWriter *writer = context;
    const Vertex *vertices = writer->graph->vertices;
    char *end = output_space(writer->output);
    (void)piece;
    if (writer->dot) {
        const bool directed = writer->graph->directed;
        const bool on_route = vertices[from].next == to || (!directed && vertices[to].next == from);
        end = stpcpy(stpcpy(end, "  \""), vertices[from].label);
        end = stpcpy(stpcpy(end, directed ? "\" -> \"" : "\" -- \""), vertices[to].label);
        end = stpcpy(end, on_route ? "\" [color=darkorange, penwidth=4];" : "\";");
    } else {
        end = stpcpy(stpcpy(stpcpy(end, vertices[from].label), " "), vertices[to].label);
    }
    output_commit(writer->output, stpcpy(end, "\n"));
    return writer->output->error == 0;
}

/* The nop2 layout keeps our coordinates, so Graphviz draws the fractal rather than a tangle. */
static void write_dot(Output *output, const Graph *graph)
{
    const double scale = 30 + 9 * (double)strlen(graph->vertices[graph->count - 1].label);
    output_print(output,
                 "%s towerspin {\n  layout=%s;\n  node [shape=circle, fontname=monospace, "
                 "fontsize=9, margin=0.01, width=0];\n  edge [color=gray60];\n",
                 graph->directed ? "digraph" : "graph", graph->laid_out ? "nop2" : "sfdp");
    for (int number = 0; graph->laid_out && number < graph->count; number++) {
        const Vertex *vertex = &graph->vertices[number];
        output_print(output, "  \"%s\" [pos=\"%d,%d\"%s];\n", vertex->label,
                     (int)(scale * vertex->point.x),
                     (int)(scale * (graph->layout.size.y - vertex->point.y)),
                     vertex->coded ? ", shape=square, style=filled, fillcolor=lightblue" : "");
    }
    graph_visit_edges(graph, write_edge, &(EdgeWriter){output, graph, true});
    output_print(output, "}\n");
}

Status command_graph(Request *request)
{
    static const char *const formats[] = {
        [GRAPH_DOT] = "dot", [GRAPH_SVG] = "svg", [GRAPH_EDGES] = "edges"};
    int format = 0;
    Graph graph;
    request->any_size = true; /* a graph's own limit is the lower one */
    if (!options_choose(&request->options, OPTION_FORMAT, formats, COUNT_OF(formats), &format,
                        &request->error) ||
        !request_puzzle(request) ||
        !request_feature(request, &request->puzzle.start, FEATURE_GRAPH) ||
        (format == GRAPH_SVG && !request_feature(request, NULL, FEATURE_GRAPH_LAYOUT)) ||
        !request_solver(request)) {
        return STATUS_ERROR;
    }
    if (!graph_make(&graph, request->solver)) {
        message_fail(
            &request->error,
            "the limit for a graph is 100,000 positions, and this has %d^%d; use fewer pieces",
            shape_places(&request->puzzle.shape), request->puzzle.shape.pieces);
        return STATUS_ERROR;
    }
    if (format == GRAPH_DOT) {
        write_dot(&request->output, &graph);
    } else if (format == GRAPH_SVG) {
        graph_svg_write(&request->output, &graph);
    } else {
        graph_visit_edges(&graph, write_edge, &(EdgeWriter){&request->output, &graph, false});
    }
    free(graph.vertices);
    return STATUS_DONE;
}
