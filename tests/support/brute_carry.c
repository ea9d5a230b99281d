#include "support/brute_carry.h"

#include <stdlib.h>

#include "base/memory.h"
#include "puzzle/rule.h"

/* Whether the pieces are on top of one peg, in order, with the largest here and the rest free. */
static bool is_corner(const Shape *shape, const Position *position, int pieces, Place place)
{
    int stack[PIECES_MAX];
    const int peg = shape_peg(shape, place);
    const int height = position_stack(shape, position, peg, stack);
    bool corner = height >= pieces;
    for (int piece = 1; corner && piece <= pieces; piece++) {
        corner = stack[height - piece] == piece &&
                 position->place[piece] == (piece == pieces ? place : shape_place(shape, peg, 0));
    }
    return corner;
}

BruteCarry brute_carry(const Reachable *reachable, int start, Move carry)
{
    const Shape *shape = &reachable->shape;
    const int places = shape_places(shape);
    BruteCarry found = {0};
    if (carry.from == carry.to ||
        !is_corner(shape, &reachable->positions[start], carry.piece, carry.from)) {
        return found;
    }
    BruteCarry *queue = memory_new((size_t)reachable->count, sizeof *queue);
    bool *seen = memory_new((size_t)reachable->count, sizeof *seen);
    queue[0].end = start;
    seen[start] = true;
    for (int at = 0, count = 1; at < count && found.length == 0; at++) {
        const Position *here = &reachable->positions[queue[at].end];
        found = is_corner(shape, here, carry.piece, carry.to) ? queue[at] : found;
        for (int i = 0; i < carry.piece * places; i++) {
            const int piece = 1 + i / places;
            const Move move = move_of(piece, here->place[piece], (Place)(i % places));
            if (rule_allows(shape, here, move)) {
                Position after = *here;
                position_apply(&after, move);
                const int next = reachable_index(reachable, &after);
                if (!seen[next]) {
                    seen[next] = true;
                    queue[count++] = (BruteCarry){queue[at].length + 1, next};
                }
            }
        }
    }
    free(queue);
    free(seen);
    return found;
}
