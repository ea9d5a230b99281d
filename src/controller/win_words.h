/* What is said of the current game once it is solved, on the win card and in plain play. */
#ifndef CONTROLLER_WIN_WORDS_H
#define CONTROLLER_WIN_WORDS_H

#include "controller/controller.h"

/* What goes under the verdict: a caption and the text that it is for. Either may be empty. */
typedef struct {
    Message caption;
    Message text;
    bool is_idea;
    int most_rows; /* for the text, on the win card */
} Postscript;

/* A sentence or two on what the game has earned. */
Message win_words_verdict(const Controller *controller);

/* The larger carry that the win has earned. It is empty if there is none. */
Message win_words_unlocked(const Controller *controller);

/* The day's line to share, a comparison with the first try, or the idea that the level turns on. */
Postscript win_words_postscript(const Controller *controller, bool unicode);

/* What to copy: the line to share if there is one, and otherwise the puzzle's command. */
Message win_words_to_copy(const Controller *controller, bool unicode);

#endif
