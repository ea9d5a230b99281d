/* The state of plain play, and the changes to it: sending a command, and opening a game or a
 * review. */
#ifndef UI_PLAIN_PLAIN_STATE_H
#define UI_PLAIN_PLAIN_STATE_H

#include "controller/controller.h"
#include "controller/quiz.h"
#include "store/levels.h"

typedef struct {
    Settings settings;
    Terms terms;
    Autosave autosave;
    Controller controller;
    Controller reviewed; /* during practice, that of the game which it came from */
    Quiz *quiz;          /* the review that is open, or that practice will return to; or NULL */
    GameCommand asked;   /* what a yes would confirm */
    Level chosen;        /* the game to go on to, once this one is left */
    bool has_chosen;
    Step last;   /* the last change to the board */
    bool taught; /* this game has said how to carry */
    bool ended;  /* the ending has been said, and nothing has changed since */
    bool practising;
    Phase phase;    /* of the puzzle in training, as it was last said */
    bool summed_up; /* the sprint's result has been said */
    bool done;
} PlainPlay;

static inline bool plain_state_is_person(const PlainPlay *play)
{
    return play->terms.player == PLAYER_PERSON;
}

static inline bool plain_state_is_reviewing(const PlainPlay *play)
{
    return play->quiz != NULL && !play->practising;
}

/* Takes charge of the autosave's game. */
void plain_state_open_game(PlainPlay *play);

/* Makes a game the current one, and introduces it. */
void plain_state_begin(PlainPlay *play, Save save);

/* Makes a game that was finished long ago the current one, and opens its review. */
void plain_state_look_back(PlainPlay *play, Game *game);

/* Sends a command to the controller, and says the reply. */
void plain_state_send(PlainPlay *play, GameCommand command);

/* Leaves this game for another, first asking if that would lose it. */
void plain_state_choose(PlainPlay *play, const Level *level);

/* Plays on from the step that the review has come to. */
void plain_state_practise(PlainPlay *play);

/* Closes any review, and any practice that came from it. */
void plain_state_close_review(PlainPlay *play);

/* Says how to write a move. */
void plain_state_say_how(const PlainPlay *play);

#endif
