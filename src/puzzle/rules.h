/* Which moves are legal, and what is wrong with the others. */
#ifndef PUZZLE_RULES_H
#define PUZZLE_RULES_H

#include "puzzle/position.h"

typedef enum {
    VERDICT_LEGAL,
    VERDICT_NO_SUCH_MOVE,   /* the puzzle has no such piece or place */
    VERDICT_NOT_THERE,      /* the piece is not at the move's `from` */
    VERDICT_NO_CHANGE,      /* `from` and `to` are the same */
    VERDICT_COVERED,        /* `culprit` lies on top of it */
    VERDICT_ONTO_SMALLER,   /* it would land on `culprit` */
    VERDICT_SCATTERED,      /* `culprit` is not on the peg of the next smaller piece */
    VERDICT_SMALLER_LOCKED, /* `culprit` should be free */
    VERDICT_NO_DRIVE,       /* the next smaller piece is free, so cannot turn it */
    VERDICT_WRONG_PLACE,    /* it can move, but only as rules_larger_move says */
    VERDICT_REPEAT,         /* on a tour, it leads to a position already visited */
} Verdict;

typedef struct {
    Verdict verdict;
    int culprit; /* the piece to blame, or 0 */
} Ruling;

/*
 * There are two rules. Most puzzles are bridged: a piece moves across the smaller ones. On free
 * pegs and in a jumble, any top disc goes onto a larger one. On three pegs in order the two agree.
 */
static inline bool rules_bridged(const Shape *shape, const Position *position)
{
    return !shape_has_free_pegs(shape) && !position_is_jumbled(position);
}

/* Judges any move at all, however wild its numbers. */
Ruling rules_judge(const Shape *shape, const Position *position, Move move);

/* If bridged, piece 1 can go anywhere, and this is the only other legal move. Else piece 0. */
Move rules_larger_move(const Shape *shape, const Position *position);

/* The move that a piece other than 1 would make if only the next smaller piece mattered. */
Move rules_natural_move(const Shape *shape, const Position *position, int piece);

bool rules_can_move(const Shape *shape, const Position *position, int piece);

/* The larger move if it leaves the piece on its peg. Else piece 0. */
Move rules_larger_turn(const Shape *shape, const Position *position);

#endif
