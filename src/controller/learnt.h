/* Whether the player knows a kind of puzzle, and so needs neither its instructions nor its lessons.
 */
#ifndef CONTROLLER_LEARNT_H
#define CONTROLLER_LEARNT_H

#include "game/game.h"

bool learnt_puzzle(const Shape *shape);

/* Remembers it if a solved game shows that: it is no lesson, and is long, unaided and all legal. */
void learnt_note(const Game *game);

#endif
