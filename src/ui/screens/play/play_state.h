/* The play screen's state, which all the files in this folder share. */
#ifndef UI_SCREENS_PLAY_PLAY_STATE_H
#define UI_SCREENS_PLAY_PLAY_STATE_H

#include "controller/controller.h"
#include "ui/board/scene.h"
#include "ui/screen.h"

/* Seconds. */
#define PLAY_FRAME (1.0 / 60)
#define PLAY_MOVE 0.22       /* for a piece to travel */
#define PLAY_CARD_DELAY 0.9  /* from the last move to the score card */
#define PLAY_CELEBRATION 2.6 /* from the last move until the screen is still */

typedef struct {
    bool big;
    bool code;
} MapView;

/* Only Walsh's method has a table apart from its words. */
typedef enum { PANEL_WORDS, PANEL_TABLE, PANEL_HIDDEN } PanelView;

/* The moves of a carry, playing themselves. The game has already made them all. */
typedef struct {
    Route *route; /* NULL if there is none */
    double seconds;
    double progress; /* from 0 to 1 */
} Sweep;

typedef struct {
    Screen screen;
    Controller controller;
    Game *game; /* the controller's */
    Hand hand;
    Flight flight;
    double flight_seconds;
    Sweep sweep;
    bool pushed;      /* it is practice, over the review that it came from */
    Move plan;        /* the later move that a nudge has named; its piece is 0 if there is none */
    Move hint;        /* the hint being shown; its piece is 0 if there is none */
    Message advice;   /* the hint or the nudge in words, until the board changes */
    Refusal refusal;  /* on show */
    ActionKind asked; /* the action that the player is being asked to confirm, and its command */
    GameCommand to_confirm;
    int rescue;   /* at a tour's dead end, the moves to undo; otherwise 0 */
    Message note; /* shown in place of the usual guidance, until the next action */
    Ink note_ink;
    bool paused;
    bool learnt; /* the player knows the puzzle, and has not asked for help with it */
    PanelView panel;
    MapView map;
    double since_solved;
    bool card_closed;
    double deaf_until; /* in training, moves are ignored until then, by clock_stopwatch */
    Message stumble;   /* the detour that is the reason */
} Play;

static inline const Shape *play_shape(const Play *play)
{
    return &play->game->puzzle.shape;
}

static inline bool play_solved(const Play *play)
{
    return score_solved(&play->game->score);
}

/* Starts an animation, replacing any that is under way. */
void play_fly(Play *play, Flight flight, double seconds);

/* Plays through the carry that has just been made. */
void play_sweep(Play *play);

void play_end_sweep(Play *play);

/* Sets `position` to the one that the sweep has reached, and returns the move under way there. */
Flight play_sweep_frame(const Play *play, Position *position);

/* Stops showing a hint or a nudge. */
void play_drop_hint(Play *play);

void play_say(Play *play, Ink ink, Message note);

/* What Esc would close, put back or stop. */
typedef enum { BACK_CLOSES_CARD, BACK_CANCELS, BACK_TAKES_OVER, BACK_LEAVES } BackMeaning;
BackMeaning play_back_meaning(const Play *play);

/* Whether the score card is over the board. */
bool play_card_showing(const Play *play);

/* Whether the computer is moving by itself. */
bool play_is_running(const Play *play);

/* Whether a list of moves that is being watched has stopped at a mistake, or short of the goal. */
bool play_list_stopped(const Play *play);

#endif
