#include "cli/commands/graph.h"

#include "base/memory.h"
#include "puzzle/notation.h"
#include "puzzle/rule.h"
#include "solve/perfect_code.h"

static int number_of(const Shape *shape, const Position *position)
{
    int number = 0;
    for (int piece = shape->pieces; piece > 0; piece--) {
        number = number * shape_places(shape) + position->place[piece];
    }
    return number;
}

static void describe(const Graph *graph, const Position *position, Vertex *vertex)
{
    const Shape *shape = &graph->puzzle->shape;
    notation_label(shape, position, vertex->label);
    vertex->coded = rule_offers(shape, position, FEATURE_CODE) &&
                    perfect_code_correction(shape, position).piece == 0;
    vertex->next = GRAPH_NONE;
    if (graph->laid_out) {
        const Position address = graph_layout_address(
            shape, position, graph_layout_facing(shape, position, shape->pieces), shape->pieces);
        vertex->point = graph_layout_point(&graph->layout, &address);
    }
}

static void mark_route(Graph *graph, Solver *solver)
{
    Position position = graph->puzzle->start;
    Route *route = solver_route(solver, &position);
    graph->goal = graph->start = number_of(&route->shape, &position);
    for (Move move = route_next(route); move.piece != 0; move = route_next(route), graph->moves++) {
        position_apply(&position, move);
        graph->vertices[graph->goal].next = number_of(&route->shape, &position);
        graph->goal = graph->vertices[graph->goal].next;
    }
    route_free(route);
}

bool graph_make(Graph *graph, Solver *solver)
{
    const Shape *shape = &solver->puzzle.shape;
    *graph = (Graph){.puzzle = &solver->puzzle,
                     .directed = !rule_offers(shape, NULL, FEATURE_REVERSIBLE),
                     .laid_out = rule_offers(shape, NULL, FEATURE_GRAPH_LAYOUT),
                     .count = 1};
    for (int piece = 0; piece < shape->pieces; piece++) {
        graph->count *= shape_places(shape);
        if (graph->count > GRAPH_POSITIONS_MAX) {
            return false;
        }
    }
    graph->layout = graph_layout_plan(shape, shape->pieces, 2);
    graph->vertices = memory_new((size_t)graph->count, sizeof(Vertex));
    Position position = {0};
    for (int number = 0; number < graph->count; number++) {
        describe(graph, &position, &graph->vertices[number]);
        position_increment(shape, &position, shape->pieces);
    }
    mark_route(graph, solver);
    return true;
}

void graph_visit_edges(const Graph *graph, EdgeVisitor *visit, void *context)
{
    const Shape *shape = &graph->puzzle->shape;
    int weight[GRAPH_LAYOUT_DEPTH_MAX + 2] = {0, 1};
    for (int piece = 1; piece < shape->pieces; piece++) {
        weight[piece + 1] = weight[piece] * shape_places(shape);
    }
    Position position = {0};
    for (int from = 0; from < graph->count; from++) {
        Move moves[RULE_MOVES_MAX];
        const int count = rule_legal_moves(shape, &position, moves);
        for (const Move *move = moves; move < moves + count; move++) {
            const int to = from + (move->to - move->from) * weight[move->piece];
            if ((graph->directed || to > from) && !visit(context, from, to, move->piece)) {
                return;
            }
        }
        position_increment(shape, &position, shape->pieces);
    }
}
