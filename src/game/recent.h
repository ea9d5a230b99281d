/* The puzzles that a player has had lately, so that they are not dealt again. */
#ifndef GAME_RECENT_H
#define GAME_RECENT_H

#include "puzzle/puzzle.h"

enum { RECENT_MAX = 100, RECENT_MARK_MOST = 999999937 };

/* Start with `{0}`. A mark is a hash of a puzzle's size, start and goal. The newest is first. */
typedef struct {
    int marks[RECENT_MAX];
    int count;
} Recent;

/* Forgets the oldest, if there is no room. */
void recent_add(Recent *recent, const Puzzle *puzzle);

bool recent_has(const Recent *recent, const Puzzle *puzzle);

#endif
