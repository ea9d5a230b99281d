/* Choosing bans at random, for a player who only says how many. It may change between releases. */
#ifndef GAME_BAN_DEAL_H
#define GAME_BAN_DEAL_H

#include "puzzle/puzzle.h"

enum { BAN_DEAL_MOST = 3 }; /* the most that the menus offer */

/*
 * Returns a solvable puzzle with `count` new bans, or fewer if it finds no more, which make it
 * longer if they can. It has the usual start and goal, unless a scattered start suits bans
 * better; even then the usual start is not banned. To make room for bans, it drops the lanes, gives
 * Spin-Out a second spinner, and takes away pieces until a search is quick.
 */
Puzzle ban_deal(const Shape *shape, int count, uint64_t seed);

#endif
