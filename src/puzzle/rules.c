#include "puzzle/rules.h"

Move rules_natural_move(const Shape *shape, const Position *position, int piece)
{
    const Place from = position->place[piece];
    return move_of(piece, from, shape_across(shape, from, position->place[piece - 1]));
}

Move rules_larger_move(const Shape *shape, const Position *position)
{
    /* Climb the corner that piece 1 tops: free pieces on its peg, then perhaps a locked one. */
    const Place base = shape_freed(shape, position->place[1]);
    const int largest = rules_bridged(shape, position) ? shape->pieces : 0;
    for (int piece = 2; piece <= largest; piece++) {
        const Place smaller = position->place[piece - 1];
        if (smaller != base || shape_freed(shape, position->place[piece]) != base) {
            return rules_natural_move(shape, position, piece);
        }
    }
    return (Move){0};
}

static Ruling judge_stacking(const Shape *shape, const Position *position, Move move)
{
    const int from = shape_peg(shape, move.from);
    const int to = shape_peg(shape, move.to);
    const int above = position_top(shape, position, from);
    const int below = position_top(shape, position, to);
    if (from != to && above != move.piece) {
        return (Ruling){VERDICT_COVERED, above};
    }
    if (from != to && below != 0 && below < move.piece) {
        return (Ruling){VERDICT_ONTO_SMALLER, below};
    }
    return (Ruling){VERDICT_LEGAL, 0};
}

/* Finds the plainest thing wrong with a move that is known to be illegal. */
static Ruling diagnose(const Shape *shape, const Position *position, Move move)
{
    const Ruling stacking = judge_stacking(shape, position, move);
    if (stacking.verdict != VERDICT_LEGAL) {
        return stacking;
    }
    const int driver = move.piece - 1;
    const Place base = shape_freed(shape, position->place[driver]);
    for (int piece = driver - 1; piece > 0; piece--) {
        if (shape_freed(shape, position->place[piece]) != base) {
            return (Ruling){VERDICT_SCATTERED, piece};
        }
    }
    for (int piece = driver - 1; piece > 0; piece--) {
        if (position->place[piece] != base) {
            return (Ruling){VERDICT_SMALLER_LOCKED, piece};
        }
    }
    const bool still = rules_natural_move(shape, position, move.piece).to == move.from;
    return (Ruling){still ? VERDICT_NO_DRIVE : VERDICT_WRONG_PLACE, driver};
}

static Ruling judge_bridged(const Shape *shape, const Position *position, Move move)
{
    if (move.piece == 1 || move_equal(move, rules_larger_move(shape, position))) {
        return (Ruling){VERDICT_LEGAL, 0};
    }
    return diagnose(shape, position, move);
}

Ruling rules_judge(const Shape *shape, const Position *position, Move move)
{
    const int places = shape_places(shape);
    if (move.piece < 1 || move.piece > shape->pieces || move.from >= places || move.to >= places) {
        return (Ruling){VERDICT_NO_SUCH_MOVE, 0};
    }
    if (position->place[move.piece] != move.from) {
        return (Ruling){VERDICT_NOT_THERE, 0};
    }
    /* For a larger piece with spinners, going nowhere is a failed turn, which deserves its reason.
     */
    if (move.from == move.to && (move.piece == 1 || shape->spinners == 0)) {
        return (Ruling){VERDICT_NO_CHANGE, 0};
    }
    return rules_bridged(shape, position) ? judge_bridged(shape, position, move)
                                          : judge_stacking(shape, position, move);
}

bool rules_can_move(const Shape *shape, const Position *position, int piece)
{
    if (rules_bridged(shape, position)) {
        return piece == 1 || (piece > 1 && rules_larger_move(shape, position).piece == piece);
    }
    bool can = false;
    for (int peg = 0; peg < shape->pegs && !can; peg++) {
        can = rules_judge(shape, position, move_of(piece, position->place[piece], (Place)peg))
                  .verdict == VERDICT_LEGAL;
    }
    return can;
}

Move rules_larger_turn(const Shape *shape, const Position *position)
{
    const Move move = rules_larger_move(shape, position);
    return shape_peg(shape, move.from) == shape_peg(shape, move.to) ? move : (Move){0};
}
