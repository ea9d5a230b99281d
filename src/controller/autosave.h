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
    bool memory_only;       /* no file is read or written, as for a program that plays */
    const Message *player;  /* the name for the Hall of Fame */
    bool program;           /* a program is playing, so its finished games are not kept */
    bool fleeting;          /* the game is kept if it is finished, but is never saved */
    Save save;              /* its game is NULL until there is one */
    unsigned long revision; /* the game's revision at the last attempt to save or record it */
    int seconds;            /* the game's clock at that time */
    double waited;          /* seconds since the first change that is not yet saved */
    Message failure;        /* why that attempt failed, or empty */
    bool unsaved;           /* so that the game exists only in memory */
    bool wrote;             /* this game has been written at least once */
    bool told;              /* the player knows that this game has set another aside */
    bool on_its_day;        /* it is a daily puzzle, and has been played on its own date */
    bool retried;           /* an earlier try may have stored part of the result */
    Award award;            /* what the solved game has earned */
    bool noted;             /* seen.cfg knows that this game's solution has been shown */
    DailyResult daily;      /* of the day's puzzle that was last solved; its par is 0 if none was */
    DailyResult newest_daily; /* likewise, of the latest day that there is a line to share for */
    Streak streak;            /* as that left it */
    int earned;               /* how many pieces the player may carry in this game's puzzle */
    int earned_before;        /* what that was before the game was last solved */
    struct Autosave *shelved; /* the game that this one was pushed over, or NULL */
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

/*
 * Submits the solved game to the records. To rename its entry in the Hall of Fame, pass the old
 * name as `former`; otherwise pass NULL.
 */
bool autosave_record(Autosave *autosave, const char *former);

#endif
