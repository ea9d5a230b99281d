/*
 * daily.cfg: the first finish of each day's puzzle, and the streaks that they make. The time zone
 * of the streak is in daily-zone.cfg, so that daily.cfg can stay in a format that 1.1 reads.
 */
#ifndef STORE_DAILY_LOG_H
#define STORE_DAILY_LOG_H

#include "base/date.h"
#include "game/game.h"

enum { DAILY_MARKS_MAX = 48 };

typedef struct {
    Day day;
    Day finished; /* the day itself if the result counts for a streak, and otherwise the date */
    bool bridged; /* it goes on with the streak, though a move east has skipped a date */
    int points;
    int moves;
    int par;
    int seconds;
    bool helped;
    /* For each of the first moves, x if it was a detour, or else o. */
    char marks[DAILY_MARKS_MAX + 1];
} DailyResult;

typedef struct {
    DailyResult *results; /* in order of day; the owner frees them */
    size_t count;
    size_t capacity;
    int zone; /* in which the streak was last added to, in seconds east of UTC */
} DailyLog;

typedef struct {
    int current; /* the days running, up to today or, while today is unsolved, up to yesterday */
    int best;
} Streak;

/* An absent file is no error. After an error, the log is empty. */
bool daily_log_read(DailyLog *log, Message *error);

/* NULL if that day's puzzle has not been finished. */
const DailyResult *daily_log_find(const DailyLog *log, Day day);

/* The streaks as they stand at a time, in seconds since 1970. */
Streak daily_log_streak_at(const DailyLog *log, int64_t now);

/* "3 days running, best 9". */
Message daily_log_streak_words(Streak streak);

/* The line to share, which gives no move away: "Towerspin 2026-12-21 SF 13/11 ●●●○○●●●●●●●●". */
Message daily_log_share(const DailyResult *result, bool unicode);

/* What goes above that line on screen, to say what it is for and what its marks mean. */
Message daily_log_share_caption(bool unicode);

/* Whether a time falls on that date, by the player's clock or in UTC. */
bool daily_log_is_on(Day day, int64_t time);

/*
 * Stores a solved daily puzzle as its day's result, unless the day has one. `first` says which. A
 * day that had not come when the game was finished gets no result.
 */
bool daily_log_submit(const Game *game, bool *first, Message *error);

#endif
