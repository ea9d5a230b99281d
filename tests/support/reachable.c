#include "support/reachable.h"

#include <stdlib.h>

#include "puzzle/notation.h"
#include "support/harness.h"

typedef struct {
    char stacks[64];
} Key;

/* A legal move, by the indexes of the positions at its ends. */
typedef struct {
    int from;
    int to;
} Edge;

static Key key_of(const Shape *shape, const Position *position)
{
    char text[NOTATION_POSITION_SIZE];
    Key key = {{0}};
    const size_t length = notation_stacks(shape, position, text);
    REQUIRE(length < sizeof key.stacks, "too many pieces for a brute-force search");
    memcpy(key.stacks, text, length);
    return key;
}

/* Returns the position's index, adding it if it is new. */
static int visit(Reachable *reachable, size_t *capacity, const Position *position)
{
    const Key key = key_of(&reachable->shape, position);
    const long known = hash_table_find(&reachable->numbers, &key);
    if (known != HASH_TABLE_ABSENT) {
        return (int)known;
    }
    reachable->positions =
        memory_grow(reachable->positions, capacity, (size_t)reachable->count + 1, sizeof *position);
    reachable->positions[reachable->count++] = *position;
    return (int)hash_table_add(&reachable->numbers, &key);
}

/* Works back from the goal, one distance at a time. */
static int *distances_to(const Position *goal, const Reachable *reachable, const Edge *edges,
                         size_t edge_count)
{
    int *distances = memory_new((size_t)reachable->count, sizeof *distances);
    for (int i = 0; i < reachable->count; i++) {
        const bool there = position_equal(&reachable->shape, &reachable->positions[i], goal);
        distances[i] = there ? 0 : REACHABLE_NO_ROUTE;
    }
    bool spreading = true;
    for (int distance = 0; spreading; distance++) {
        spreading = false;
        for (size_t i = 0; i < edge_count; i++) {
            const Edge edge = edges[i];
            if (distances[edge.to] == distance && distances[edge.from] == REACHABLE_NO_ROUTE) {
                distances[edge.from] = distance + 1;
                spreading = true;
            }
        }
    }
    return distances;
}

Reachable reachable_search(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const int places = shape_places(shape);
    Reachable reachable = {.shape = *shape, .numbers = {.key_size = sizeof(Key)}};
    size_t capacity = 0;
    Edge *edges = NULL;
    size_t edge_count = 0;
    size_t edge_capacity = 0;
    visit(&reachable, &capacity, &puzzle->start);
    for (int at = 0; at < reachable.count; at++) {
        const Position here = reachable.positions[at];
        for (int i = 0; i < shape->pieces * places; i++) {
            const int piece = 1 + i / places;
            const Move move = move_of(piece, here.place[piece], (Place)(i % places));
            if (rule_allows(shape, &here, move)) {
                Position after = here;
                position_apply(&after, move);
                edges = memory_grow(edges, &edge_capacity, edge_count + 1, sizeof *edges);
                edges[edge_count++] = (Edge){at, visit(&reachable, &capacity, &after)};
            }
        }
    }
    reachable.distances = distances_to(&puzzle->goal, &reachable, edges, edge_count);
    free(edges);
    return reachable;
}

void reachable_clear(Reachable *reachable)
{
    free(reachable->positions);
    free(reachable->distances);
    hash_table_clear(&reachable->numbers);
}

int reachable_index(const Reachable *reachable, const Position *position)
{
    const Key key = key_of(&reachable->shape, position);
    const long index = hash_table_find(&reachable->numbers, &key);
    REQUIRE(index != HASH_TABLE_ABSENT, "no legal moves lead to %s", key.stacks);
    return (int)index;
}
