/*
 * Holds the current game. Saves it soon after each change, and records the result once it is won.
 * The save is deleted only after the result has been stored.
 */
#ifndef CONTROLLER_AUTOSAVE_H
#define CONTROLLER_AUTOSAVE_H

#include "store/daily_log.h"
#include "store/records.h"
#include "store/save_files.h"

typedef enum { NEWS_TROUBLE, NEWS_REMARK } NewsKind;

/* The front end that passes news about the files on to the player. */
typedef struct {
    void (*hear)(void *context, NewsKind kind, const Message *news);
    void *context;
} Listener;

/* Start with the first four members set, and the rest 0. Only autosave.c changes the members. */
typedef struct Autosave {
    Listener listener;
    bool memory_only;      /* no file is read or written, as for a program that plays */
    const Message *player; /* the name for the Hall of Fame */
    bool program;          /* a program is playing, so its finished games are not kept */

    /* The current game. */
    Save save;                /* its game is NULL until there is one */
    struct Autosave *shelved; /* the game that this one was pushed over, or NULL */
    bool fleeting;            /* it is kept if it is finished, but is never saved */
    bool on_its_day;          /* it is a daily puzzle, and has been played on its own date */
    bool sighting_shared;     /* both it and seen.cfg know that its solution has been shown */
    bool told_set_aside;      /* the player knows that it has set another game aside */

    /* The last attempt to save or record it. */
    unsigned long revision; /* the game's revision at that time */
    int seconds;            /* the game's clock at that time */
    double waited;          /* seconds from the first change after it */
    Message failure;        /* why it failed, or empty */
    bool unsaved;           /* it failed, and so the game exists only in memory */
    bool wrote;             /* it or an earlier attempt wrote the game's file */

    /* What the player has earned. */
    Award award;              /* by solving the current game */
    int earned;               /* how many pieces they may carry in this game's puzzle */
    int earned_before;        /* what that was before the game was last solved */
    DailyResult daily;        /* of the daily puzzle last solved; its par is 0 if none was */
    Streak streak;            /* as that result left it */
    DailyResult newest_daily; /* of the latest day that there is a line to share for */
} Autosave;

/*
 * Saves and frees the current game, and makes this one current. No screen may be using the old.
 * With `{0}`, there is then no current game.
 */
void autosave_adopt(Autosave *autosave, Save save);

/* Makes a game current for a while, and keeps the present one, with all that it has earned. */
void autosave_push(Autosave *autosave, Game *game);

/*
 * Like autosave_push, for a game that is not worth resuming. It leaves the saved games alone, and
 * so does every game after it until it is popped.
 */
void autosave_push_fleeting(Autosave *autosave, Game *game);

/*
 * Says that the game just adopted or pushed was finished long ago, and is here to be reviewed. It
 * is not recorded again, and neither it nor practice from it is saved.
 */
void autosave_look_back(Autosave *autosave);

/* Saves and frees the game that was pushed, and brings back the one before it. */
void autosave_pop(Autosave *autosave);

/* Saves any change now. Returns true if that fails, and moves by hand or a result are at risk. */
bool autosave_at_risk(Autosave *autosave);

/* The current game, or NULL if it is solved, has nothing to keep, or went on in another window. */
const Game *autosave_unfinished(const Autosave *autosave);

/* Deletes a saved game's file. If it is the current game's, there is then no current game. */
bool autosave_discard(Autosave *autosave, FileStamp stamp);

/* Has this result printed on leaving the game, unless that of a later day will be. */
void autosave_offer_share(Autosave *autosave, const DailyResult *result);

/* Seconds until a save is due, or INFINITY. */
double autosave_wait(const Autosave *autosave);

/* Tells it that time has passed. It saves the game if that is now due. */
void autosave_tick(Autosave *autosave, double seconds);

/* Saves any change now. */
void autosave_flush(Autosave *autosave);

/* Gives the solved game's entry in the Hall of Fame the player's name, in place of `former`. */
void autosave_sign(Autosave *autosave, const char *former);

#endif
