/*
 * A player's rating, on the scale that stream.h gives to puzzles. It is Elo's: a player who is 400
 * above a puzzle should solve it ten times for each miss.
 */
#ifndef GAME_SKILL_H
#define GAME_SKILL_H

#include "base/message.h"

enum {
    SKILL_LEAST = 100,
    SKILL_FIRST = 800,
    SKILL_MOST = 4000,
    SKILL_MARGIN = 120, /* a puzzle so far below the rating should be solved two times in three */
    SKILL_PROVISIONAL = 20, /* attempts, before which a rating is only a guess */
};

/* The rating after one more attempt. It moves less as the number of earlier `attempts` grows. */
int skill_after(int rating, int attempts, int difficulty, bool solved);

/* "940", or "940?" while the rating is provisional. */
Message skill_text(int rating, int attempts);

#endif
