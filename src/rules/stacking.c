#include "rules/stacking.h"

#include "solve/solver.h"
#include "solve/stats.h"

enum { LOOKAHEAD = 4096 }; /* moves */

Ruling stacking_judge(const Shape *shape, const Position *position, Move move)
{
    const int from = shape_peg(shape, move.from);
    const int to = shape_peg(shape, move.to);
    if (from == to) {
        return (Ruling){VERDICT_LEGAL, 0};
    }
    const int above = position_top(shape, position, from);
    if (above != move.piece) {
        return (Ruling){VERDICT_COVERED, above};
    }
    /* Nothing is smaller than disc 1, which makes half of all moves. */
    const int below = move.piece > 1 ? position_top(shape, position, to) : 0;
    return below != 0 && below < move.piece ? (Ruling){VERDICT_ONTO_SMALLER, below}
                                            : (Ruling){VERDICT_LEGAL, 0};
}

int stacking_legal_moves(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX])
{
    int count = 0;
    for (int from = 0; from < shape->pegs; from++) {
        const int top = position_top(shape, position, from);
        for (int to = 0; to < shape->pegs && top != 0; to++) {
            moves[count] = rule_drop(shape, position, top, shape_place(shape, to, 0));
            count += to != from && rule_allows(shape, position, moves[count]);
        }
    }
    return count;
}

Message stacking_advice(const Shape *shape, const Position *position, int held)
{
    return rule_can_move(shape, position, held)
               ? message_of("Disc %d can go onto any larger disc, or any empty peg.", held)
               : message_of("Disc %d cannot move: every other peg has a smaller disc on top.",
                            held);
}

/* A later move that needs a disc off its peg, and where that disc is by then. */
typedef struct {
    Move move; /* its piece is 0 if none comes soon */
    Place wait;
} Link;

/* The first move on the shortest route that needs `move` made, or else the largest disc's. */
static Link nearest_link(Solver *solver, const Position *position, Move move, int largest)
{
    Route *route = solver_route(solver, position);
    Link link = {.wait = move.to};
    for (int i = 0; i < LOOKAHEAD && link.move.piece == 0; i++) {
        const Move later = route_next(route);
        if (later.piece == 0) {
            break;
        }
        if (later.piece == move.piece) {
            link.wait = later.to;
        } else if (later.piece == largest || position->place[later.piece] == move.from ||
                   (later.to == move.from && later.piece > move.piece)) {
            link.move = later;
        }
    }
    route_free(route);
    return link;
}

/* Why a smaller disc moves, from the largest disc's next move down to its own. */
static Message making_way(Solver *solver, const Position *position, Move move, Crossing crossing)
{
    const Link link = nearest_link(solver, position, move, crossing.piece);
    Message words =
        message_of("Disc %d must reach %c", crossing.piece, shape_peg_letter(crossing.via));
    if (link.move.piece == 0) {
        message_add(&words, ", so disc %d makes way on %c.", move.piece, shape_peg_letter(move.to));
        return words;
    }
    if (link.move.piece != crossing.piece) {
        message_add(&words, ". Before that, disc %d goes from %c to %c", link.move.piece,
                    shape_peg_letter(link.move.from), shape_peg_letter(link.move.to));
    }
    message_add(&words, ", so disc %d ", move.piece);
    if (link.wait == move.to) {
        message_add(&words, "waits on %c.", shape_peg_letter(move.to));
    } else {
        message_add(&words, "heads for %c by way of %c.", shape_peg_letter(link.wait),
                    shape_peg_letter(move.to));
    }
    return words;
}

Message stacking_hint_reason(Solver *solver, const Position *position, Move move)
{
    const Crossing crossing = solver_crossing(solver, position);
    const char via = shape_peg_letter(crossing.via);
    const char home = shape_peg_letter(crossing.to);
    if (move.piece != crossing.piece) {
        return making_way(solver, position, move, crossing);
    }
    if (crossing.from == crossing.to) {
        return message_of("It belongs on %c, but must first step off the smaller discs.", home);
    }
    return via == home
               ? message_of("It is the largest disc out of place, and its way is clear.")
               : message_of("It must reach %c in the end, and going by %c is quickest.", home, via);
}

void stacking_stats(const Shape *shape, Stats *stats)
{
    /*
     * Any two pegs allow exactly one move between them unless both are empty, which they are in
     * (pegs - 2)^pieces positions. That move goes each way in half of the other positions. If moves
     * are reversible, a move and its reverse count as one edge.
     */
    unsigned long ways = 0;
    for (int from = 0; from < shape->pegs; from++) {
        for (int to = 0; to < shape->pegs; to++) {
            ways += rule_joins_pegs(shape, from, to);
        }
    }
    mpz_ui_pow_ui(stats->edges, (unsigned long)shape->pegs - 2, (unsigned long)shape->pieces);
    mpz_sub(stats->edges, stats->positions, stats->edges);
    mpz_mul_ui(stats->edges, stats->edges, ways);
    mpz_divexact_ui(stats->edges, stats->edges,
                    rule_offers(shape, NULL, FEATURE_REVERSIBLE) ? 4 : 2);
}
