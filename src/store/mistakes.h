/*
 * mistakes.cfg: positions in which the player went wrong, each as a puzzle that starts there, and
 * the day on which it returns in training.
 */
#ifndef STORE_MISTAKES_H
#define STORE_MISTAKES_H

#include "game/game.h"

enum {
    MISTAKES_MAX = 100,         /* the oldest make way for new ones */
    MISTAKES_PER_GAME = 3,      /* the first ones */
    MISTAKES_STEPS_READ = 4096, /* of a game's moves and carries */
};

/*
 * Adds the player's mistakes in a game, to return tomorrow. Without any, no file is touched. It
 * passes over practice, and any puzzle whose search would keep the player waiting.
 */
bool mistakes_submit(const Game *game, Day today, Message *error);

/*
 * How many of a family are due, and the one that has waited longest, which may be out of reach of
 * its goal if the file was edited. If the file cannot be read, there are none and `error` says why.
 */
int mistakes_due(Family family, Day today, Puzzle *first, Message *error);

/* Drops one that was played rightly. Any other returns in 3 days, and from then on in 7. */
bool mistakes_settle(const Puzzle *puzzle, bool right, Day today, Message *error);

#endif
