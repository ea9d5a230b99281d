#include "solve/graph_search.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "puzzle/words.h"

enum {
    REPORT_EVERY = 1 << 14, /* positions */
    AIM_LOOKAHEAD = 1024,   /* moves */
};

/* A position's number has a digit for each piece's place, with piece 1's lowest. */
struct GraphSearch {
    Shape shape;
    bool backwards;                        /* it must find the moves that lead into a position */
    int weight[RULE_SEARCH_LIMIT_LOG + 2]; /* of each piece's digit; then how many numbers exist */
    int *depth;                            /* by number: the distance plus 1, or 0 if not reached */
    int *queue;                            /* the numbers reached, nearest first */
    int reached;
    int expanded;
};

static int number_of(const GraphSearch *search, const Position *position)
{
    int number = 0;
    for (int piece = 1; piece <= search->shape.pieces; piece++) {
        number += position->place[piece] * search->weight[piece];
    }
    return number;
}

static void place_pieces(const GraphSearch *search, int number, Position *position)
{
    const int places = shape_places(&search->shape);
    for (int piece = 1; piece <= search->shape.pieces; piece++, number /= places) {
        position->place[piece] = (Place)(number % places);
    }
}

static int number_after(const GraphSearch *search, int number, Move move)
{
    return number + (move.to - move.from) * search->weight[move.piece];
}

static void reach(GraphSearch *search, int number, int depth)
{
    if (search->depth[number] == 0) {
        search->depth[number] = depth;
        search->queue[search->reached++] = number;
    }
}

GraphSearch *graph_search_new(const Shape *shape, const Position *anchor, SearchWay way)
{
    GraphSearch *search = memory_new(1, sizeof *search);
    search->shape = *shape;
    search->backwards = way == SEARCH_TO_ANCHOR && !rule_offers(shape, NULL, FEATURE_REVERSIBLE);
    search->weight[1] = 1;
    for (int piece = 1; piece <= shape->pieces; piece++) {
        search->weight[piece + 1] = search->weight[piece] * shape_places(shape);
    }
    search->depth = memory_new((size_t)search->weight[shape->pieces + 1], sizeof(int));
    search->queue = memory_new((size_t)search->weight[shape->pieces + 1], sizeof(int));
    if (rule_position_valid(shape, anchor, NULL)) {
        reach(search, number_of(search, anchor), 1);
    }
    return search;
}

void graph_search_free(GraphSearch *search)
{
    if (search != NULL) {
        free(search->depth);
        free(search->queue);
        free(search);
    }
}

/* A rule lists only the moves out of a position, so this puts each one into it to the judge. */
static void expand_backwards(GraphSearch *search, int number, Position *position)
{
    const Shape *shape = &search->shape;
    for (int piece = 1; piece <= shape->pieces; piece++) {
        const Place to = position->place[piece];
        for (int from = 0; from < shape_places(shape); from++) {
            const Move move = move_of(piece, (Place)from, to);
            const int before = number_after(search, number, move_reversed(move));
            position->place[piece] = move.from;
            if (search->depth[before] == 0 && rule_allows(shape, position, move) &&
                rule_position_valid(shape, position, NULL)) {
                reach(search, before, search->depth[number] + 1);
            }
        }
        position->place[piece] = to;
    }
}

static void expand(GraphSearch *search, int number, const Position *position)
{
    Move moves[RULE_MOVES_MAX];
    const int count = rule_legal_moves(&search->shape, position, moves);
    const int depth = search->depth[number] + 1;
    for (int i = 0; i < count; i++) {
        reach(search, number_after(search, number, moves[i]), depth);
    }
}

int graph_search_distance(const GraphSearch *search, const Position *position)
{
    return search->depth[number_of(search, position)] - 1;
}

bool graph_search_knows(const GraphSearch *search, const Position *position)
{
    return search->expanded == search->reached || graph_search_distance(search, position) >= 0;
}

bool graph_search_run(GraphSearch *search, const Position *target, Progress progress)
{
    const int positions = search->weight[search->shape.pieces + 1];
    const int wanted = target != NULL ? number_of(search, target) : -1;
    Position position = {0};
    while (search->expanded < search->reached && (wanted < 0 || search->depth[wanted] == 0)) {
        const int number = search->queue[search->expanded++];
        place_pieces(search, number, &position);
        if (search->backwards) {
            expand_backwards(search, number, &position);
        } else {
            expand(search, number, &position);
        }
        if (search->expanded % REPORT_EVERY == 0 && progress.report != NULL &&
            !progress.report(progress.context, (double)search->expanded / positions)) {
            return false;
        }
    }
    return true;
}

/* Makes the next move towards the anchor, and returns it. Its piece is 0 if there is none. */
static Move descend(const GraphSearch *search, Position *position)
{
    const int number = number_of(search, position);
    const int nearer = search->depth[number] - 1;
    Move moves[RULE_MOVES_MAX];
    Move best = {0};
    for (int i = nearer > 0 ? rule_legal_moves(&search->shape, position, moves) : 0; i-- > 0;) {
        const Move move = moves[i];
        const bool preferred = best.piece == 0 || move.piece < best.piece ||
                               (move.piece == best.piece && move.to < best.to);
        if (preferred && search->depth[number_after(search, number, move)] == nearer) {
            best = move;
        }
    }
    if (best.piece != 0) {
        position_apply(position, best);
    }
    return best;
}

typedef struct {
    Route route;
    const GraphSearch *search;
    Position start;
    Position position;
} SearchRoute;

static Move next(Route *route)
{
    SearchRoute *self = (SearchRoute *)route;
    return descend(self->search, &self->position);
}

static void seek(Route *route, const mpz_t after, Position *there)
{
    SearchRoute *self = (SearchRoute *)route;
    const int remaining = number_saturated(route->length) - number_saturated(after);
    if (graph_search_distance(self->search, &self->position) < remaining) {
        self->position = self->start;
    }
    for (int left = graph_search_distance(self->search, &self->position) - remaining; left > 0;
         left--) {
        next(route);
    }
    *there = self->position;
}

static void describe(const Route *route, Notes *notes)
{
    const SearchRoute *self = (const SearchRoute *)route;
    const int pending = graph_search_distance(self->search, &self->position);
    Position position = self->position;
    const Move first = descend(self->search, &position);
    Move aim = first;
    for (int i = 1; i < number_min(pending, AIM_LOOKAHEAD); i++) {
        aim = notes_larger(aim, descend(self->search, &position));
    }
    if (!notes_open(notes, &route->shape, aim, aim.piece == first.piece)) {
        return;
    }
    notes_say(notes, TONE_PLAIN, "A search from the goal shows which move is one step nearer.");
    position = self->position;
    for (int i = 0; i < pending; i++) {
        const Message order = words_order(&route->shape, descend(self->search, &position));
        if (!notes_job(notes, i, pending, order.text)) {
            break;
        }
    }
}

Route *graph_search_route(const GraphSearch *search, const Position *from)
{
    static const RouteKind kind = {.next = next, .seek = seek, .describe = describe};
    SearchRoute *self = route_new(&kind, &search->shape, sizeof *self);
    self->search = search;
    self->start = self->position = *from;
    mpz_set_si(self->route.length, number_max(0, graph_search_distance(search, from)));
    return &self->route;
}

int graph_search_draw(const Shape *shape, const Position *anchor, SearchWay way, Random *random,
                      Position *drawn)
{
    GraphSearch *search = graph_search_new(shape, anchor, way);
    graph_search_run(search, NULL, (Progress){0});
    /* The queue is done with, so the positions to choose from are gathered at its front. */
    Position position = {0};
    int largest = 0;
    int count = 0;
    for (int i = 1; i < search->reached; i++) {
        place_pieces(search, search->queue[i], &position);
        const int moved = position_largest_misplaced(shape, &position, anchor);
        if (moved > largest) {
            largest = moved;
            count = 0;
        }
        if (moved == largest) {
            search->queue[count++] = search->queue[i];
        }
    }
    if (count > 0) {
        place_pieces(search, search->queue[random_below(random, count)], &position);
        *drawn = position;
    }
    graph_search_free(search);
    return largest;
}
