/* Reads one line of plain play: a move or a carry, in short or in words, or else a word that may be
 * a command.
 */
#ifndef UI_PLAIN_PLAIN_LINE_H
#define UI_PLAIN_PLAIN_LINE_H

#include "base/message.h"
#include "puzzle/position.h"

enum { PLAIN_LINE_MAX = 200 };

typedef enum { PLAIN_MOVE, PLAIN_CARRY, PLAIN_BLANK, PLAIN_UNREAD } PlainKind;

typedef struct {
    PlainKind kind;
    Move move; /* it may be illegal. Piece 0 stands for a move from an empty peg */
    /* If it is unread: a sentence that says why, its first word, and the text after that word. */
    Message why;
    Message word;
    Message rest;
} PlainLine;

/* The text has at most PLAIN_LINE_MAX bytes. */
PlainLine plain_line_read(const Shape *shape, const Position *position, const char *text);

/* A sentence on how to write a move in this puzzle. */
Message plain_line_example(const Shape *shape);

/* A line that would carry so many pieces from this position, as in "carry 3 B". */
Message plain_line_carry_example(const Shape *shape, const Position *position, int pieces);

#endif
