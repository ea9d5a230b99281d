/* Where a puzzle came from (a level, a deal or the player), and the command that recreates it. */
#ifndef GAME_ORIGIN_H
#define GAME_ORIGIN_H

#include "base/big_count.h"
#include "base/date.h"
#include "game/deal.h"

/* When a player's moves are graded: as they are made, or only once the puzzle is solved. */
typedef enum { FEEDBACK_AS_SET, FEEDBACK_LIVE, FEEDBACK_END } Feedback;

/* FEEDBACK_LIVE and FEEDBACK_END have names. FEEDBACK_AS_SET leaves it to the setting. */
enum { FEEDBACK_NAME_COUNT = 2 };
extern const char *const FEEDBACK_NAMES[FEEDBACK_NAME_COUNT];

/* The reviewed game that a practice game goes on from. */
typedef struct {
    Message options;        /* that recreate its puzzle */
    BigCount excess;        /* where its moves ended */
    BigCount shared;        /* how many of its moves the practice begins with */
    BigCount shared_excess; /* after those moves */
} FirstTry;

/* `{0}` is a puzzle that the player chose. */
typedef struct {
    Message level; /* the name that --level knows it by, or empty */
    Message pack;  /* the file that --levels named, or empty */
    /* A level's title, and the text shown with it. Either may be empty. */
    Message title;
    Message text;
    Message idea;     /* what the level turns on, which is told once it is solved */
    const char *mode; /* "Training" or "Sprint", for the list of games; or NULL. It is not stored */
    Feedback feedback;
    bool lesson;   /* refused moves and undos cost nothing */
    bool practice; /* it goes on from some point in a review */
    bool daily;    /* it is the daily level of `day` */
    Day day;
    bool dealt;
    Deal deal;
    FirstTry first_try; /* all 0 unless it is practice */
} Origin;

/*
 * Returns the options that recreate the puzzle: "--level NAME" for a level, and otherwise its
 * family, size and other settings, with the seed if it was dealt.
 */
Message origin_options(const Origin *origin, const Puzzle *puzzle);

/* Returns "towerspin play" and those options, or "towerspin watch" if it is too large to play. */
Message origin_command(const Origin *origin, const Puzzle *puzzle);

/* The level's title, or else the puzzle's. */
Message origin_title(const Origin *origin, const Puzzle *puzzle);

/* Whether both are the same level, which may be a daily one. Other origins are never the same. */
bool origin_same_level(const Origin *a, const Origin *b);

#endif
