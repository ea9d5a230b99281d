/*
 * Bans, which name places where a piece may never stand: their text, and their words. They are
 * stored by place, so clear a shape's bans before changing its pegs or spinners.
 */
#ifndef PUZZLE_BANS_H
#define PUZZLE_BANS_H

#include "base/message.h"
#include "puzzle/shape.h"

enum {
    BANS_MAX = 100, /* so that their text always fits in a Message */
    BAN_ANY_SPIN = -1,
};

/* One ban as it is written. A piece that is banned from every spin on a peg has just one there. */
typedef struct {
    int piece;
    int peg;
    int spin; /* or BAN_ANY_SPIN */
} Ban;

static inline bool bans_forbid(const Shape *shape, int piece, Place place)
{
    const unsigned bit = (unsigned)((piece - 1) * shape_places(shape) + place);
    return bit < BAN_BITS && (shape->bans.bits[bit / 64] >> bit % 64 & 1) != 0;
}

bool bans_exist(const Shape *shape);

/* Lists them by piece and then by place, and returns how many there are. */
int bans_list(const Shape *shape, Ban bans[BAN_BITS]);

int bans_count(const Shape *shape);

/* The largest piece that has a ban, or 0. */
int bans_largest_piece(const Shape *shape);

/* The ban that covers a place: on its whole peg if there is one, and otherwise on just its spin. */
Ban bans_covering(const Shape *shape, int piece, Place place);

/* Adds or lifts a ban. It fails, and changes nothing, if the shape would have too many. */
bool bans_set(Shape *shape, Ban ban, bool banned, Message *error);

/* Drops the bans on pieces that the shape no longer has. */
void bans_trim(Shape *shape);

/* Gives the shape the bans in a text such as "1:B 3:A,D", or "none". */
bool bans_parse(Shape *shape, const char *text, Message *error);

/* The shape's bans as bans_parse reads them. */
Message bans_text(const Shape *shape);

/* What follows "banned from": "B", "B when locked" or, in Spin-Out, "being locked". */
Message bans_words(const Shape *shape, Ban ban);

/* "Disc 3 is banned from A and D." It is empty if the piece has no ban. */
Message bans_sentence(const Shape *shape, int piece);

#endif
