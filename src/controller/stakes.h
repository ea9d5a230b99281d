/* Which result a game can earn. Everything that asks before help, or stores a result, asks here. */
#ifndef CONTROLLER_STAKES_H
#define CONTROLLER_STAKES_H

#include "game/game.h"

typedef enum {
    STAKE_NONE,
    STAKE_LEVEL, /* the best result of its level */
    STAKE_HALL,  /* a place in the Hall of Fame */
    STAKE_DAILY, /* the result of its day */
} Stake;

/* What a solved game is to be stored as. */
Stake stakes_earned(const Game *game);

/* The number of pieces that a solved game earns the right to carry, or 0. */
int stakes_tower(const Game *game);

/* Whether the game would enter the Hall of Fame, if it lost no point from here on. */
bool stakes_hall_is_open(const Game *game);

/* Whether help would spoil something: the result of a level, or of a deal. */
bool stakes_help_matters(const Game *game);

/* Whether seeing its solution in one game changes what it can earn in a later one. */
bool stakes_is_secret(const Game *game);

#endif
