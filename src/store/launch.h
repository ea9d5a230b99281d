/*
 * What the command line (src/cli) asks the terminal interface (src/ui) to open. It is defined here
 * so that neither of them has to include the other.
 */
#ifndef STORE_LAUNCH_H
#define STORE_LAUNCH_H

#include "game/referee.h"
#include "solve/methods/method.h"
#include "store/save_files.h"

typedef enum {
    LAUNCH_NOTHING,
    LAUNCH_MENU,
    LAUNCH_LEVELS,
    LAUNCH_PLAY,
    LAUNCH_WATCH,
    LAUNCH_REVIEW,
    LAUNCH_TRAINING
} LaunchMode;

typedef struct {
    Family family;
    bool sprint;   /* or else rated training */
    uint64_t seed; /* of a sprint */
} TrainingChoice;

typedef struct {
    LaunchMode mode;
    Save save;     /* the game to play, watch or review, which the screens take over */
    Method method; /* how the computer solves the puzzle, with LAUNCH_WATCH */
    bool scripted; /* the computer plays the moves in `script`, rather than by `method` */
    Script script;
    TrainingChoice training; /* with LAUNCH_TRAINING */
    const char *levels;      /* the one pack to browse, or NULL */
    bool plain;              /* it is played in lines of text, with no screen */
    bool person;             /* standard input is a terminal */
    bool stored;             /* with `plain`: saved games, records and settings are used */
    bool ascii;
    Feedback feedback; /* as the option gave it */
    int carry;         /* likewise, or 0 */
    Message notice;    /* to show the player */
} Launch;

#endif
