/* Writing positions, places and moves as text. parse.h reads positions back. */
#ifndef PUZZLE_NOTATION_H
#define PUZZLE_NOTATION_H

#include <stddef.h>

#include "puzzle/position.h"

enum {
    NOTATION_DIGIT_PLACES = 10, /* with more places than this, a label needs commas */
    NOTATION_POSITION_SIZE = PIECES_MAX * sizeof "1000:15" + PEGS_MAX,
};

/* Room for any place or move. */
typedef struct {
    char text[16];
} Spelling;

/* `B`, `3` or `B3`: the peg if there are several, the spin if there are spinners. */
Spelling notation_place(const Shape *shape, Place place);

/* `2 A1 C0` */
Spelling notation_move(const Shape *shape, Move move);

/* These write into NOTATION_POSITION_SIZE bytes, and return the length. */

/* `42333` or `11,0,7`: places, largest piece first. */
size_t notation_label(const Shape *shape, const Position *position, char *text);

/* `3:1 2||1`: each peg from the bottom up. */
size_t notation_stacks(const Shape *shape, const Position *position, char *text);

/* A label, unless the position is a jumble, which only stacks can show. */
size_t notation_position(const Shape *shape, const Position *position, char *text);

#endif
