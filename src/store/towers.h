/*
 * towers.cfg: for each puzzle, the largest tower that the player has solved at par without hints or
 * help. That is how many pieces they may carry.
 */
#ifndef STORE_TOWERS_H
#define STORE_TOWERS_H

#include "base/message.h"
#include "puzzle/shape.h"

/*
 * The number of pieces, or 0. Perfect results on levels count too, since releases before this file
 * stored only those. If the file cannot be read, `error` says so; otherwise it is left alone.
 */
int towers_earned(Family family, Message *error);

/* Stores a tower, unless one as large is there. False only if towers_earned will now miss it. */
bool towers_submit(Family family, int pieces, Message *error);

#endif
