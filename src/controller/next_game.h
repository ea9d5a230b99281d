/* Which game comes after one that is solved, and the opening of a level. */
#ifndef CONTROLLER_NEXT_GAME_H
#define CONTROLLER_NEXT_GAME_H

#include "store/levels.h"
#include "store/save_files.h"

typedef enum {
    NEXT_NONE, /* it is practice, or as large as they come */
    NEXT_DAY,  /* it is a day's puzzle, and the player chooses another day */
    NEXT_LEVEL,
    NEXT_DEAL,   /* another deal of the same kind */
    NEXT_LARGER, /* the usual puzzle, with one piece more */
} NextKind;

NextKind next_game_kind(const Game *game);

/* The usual puzzle with one piece more. False if that is too large to do as this one was done. */
bool next_game_larger(const Game *game, Puzzle *larger);

/* Finds that game. False for NEXT_NONE and NEXT_DAY, and after the last level. */
bool next_game_find(const Game *game, Level *next);

/*
 * The level's saved game if it has been begun, and otherwise a new game of it. Its game is NULL if
 * the level is too large, and `news` then says so.
 */
Save next_game_open(const Level *level, Message *news);

#endif
