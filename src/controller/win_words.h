/* What is said of the current game once it is solved, on the win card and in plain play. */
#ifndef CONTROLLER_WIN_WORDS_H
#define CONTROLLER_WIN_WORDS_H

#include "controller/controller.h"

/* What goes under the verdict: a caption and the text that it is for. Either may be empty. */
typedef struct {
    Message caption;
    Message text;
    bool is_idea;
} Postscript;

/* "Solved in 9 moves, par 7". Practice counts from where it began. */
Message win_words_headline(const Game *game);

/* What cost points, and how many. It is empty if nothing did. */
Message win_words_losses(const Score *score);

/* The height of the tower, if it was moved at par with the help of carries; otherwise 0. */
int win_words_height(const Game *game);

/* How long such a tower would have taken move by move. It is empty if that is not long. */
Message win_words_climb(const Game *game);

/* A sentence or two on what the game has earned. It is empty if there is nothing to add. */
Message win_words_verdict(const Controller *controller);

/* The larger carry that the win has earned. It is empty if there is none. */
Message win_words_unlocked(const Controller *controller);

/* The day's line to share, a comparison with the first try, or the idea that the level turns on. */
Postscript win_words_postscript(const Controller *controller, bool unicode);

/* What to copy: the line to share if there is one, and otherwise the puzzle's command. */
Message win_words_to_copy(const Controller *controller, bool unicode);

#endif
