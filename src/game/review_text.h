/* What a review says about one of its steps, and about a game that was played on from it. */
#ifndef GAME_REVIEW_TEXT_H
#define GAME_REVIEW_TEXT_H

#include "game/review.h"

typedef struct {
    Position position; /* before the step */
    Message headline;  /* which step it is, and for a mistake what it cost */
    Message deed;      /* for a mistake, what was done, in words that give no answer away */
    Message words;     /* why the step was right or wrong */
} ReviewText;

ReviewText review_text(const Review *review, size_t index);

/* "disc 1 from A to B.", and why that step is among the best from the position. */
Message review_text_best(const Review *review, const Position *position, Step best);

/* For a solved practice game: how its own moves compare with the first try's from that point. */
Message review_practice_verdict(const Game *game);

/* The same for the two games as a whole. */
Message review_practice_comparison(const Game *game);

/* The number of the first move that is the practice's own. It is empty if that is move 1. */
Message review_practice_first_move(const Game *game);

#endif
