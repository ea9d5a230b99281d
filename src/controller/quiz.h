/*
 * A review as the player meets it, on the screen or in plain lines. At each mistake it first asks
 * for a better move, and keeps the reasons back until one is found or asked for.
 */
#ifndef CONTROLLER_QUIZ_H
#define CONTROLLER_QUIZ_H

#include "game/review_text.h"

typedef struct {
    Review review;
    size_t chosen;   /* the step on show */
    ReviewText text; /* about that step */
    Step *answers;   /* for each mistake, from 1: the better step, once it is found or shown */
    bool *found;     /* likewise: whether the player found it */
    Message miss;    /* why the player's last try was not accepted, or empty */
} Quiz;

/* What to say of the step on show. */
typedef struct {
    Message headline;
    Message words; /* it may have two lines */
} QuizWords;

/* Opens at the first mistake, or at the end. review_possible must be true. Pair with quiz_clear. */
void quiz_init(Quiz *quiz, const Game *game, const History *history);

void quiz_clear(Quiz *quiz);

void quiz_choose(Quiz *quiz, size_t index);

/* Whether the step on show begins a mistake for which a better move is still to be found. */
bool quiz_is_asking(const Quiz *quiz);

/* The better step that may be shown here. Its piece is 0 if there is none, or not yet. */
Step quiz_better(const Quiz *quiz);

/* While it is asking: takes any step that is on a shortest route, and returns whether this is. */
bool quiz_try(Quiz *quiz, Step step);

/* Gives the answer, if it is asking. */
void quiz_give_up(Quiz *quiz);

QuizWords quiz_words(const Quiz *quiz);

/*
 * A practice game from the step on show, in which any better step that the player found there has
 * been made. The caller frees it.
 */
Game *quiz_practice(const Quiz *quiz);

#endif
