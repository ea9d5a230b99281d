/* daily.cfg: the first finish of each day's puzzle, and the streaks that they make. */
#ifndef STORE_DAILY_LOG_H
#define STORE_DAILY_LOG_H

#include "base/date.h"
#include "game/game.h"

enum { DAILY_MARKS_MAX = 48 };

typedef struct {
    Day day;
    Day finished; /* a result counts for a streak only if this is the day itself */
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

/*
 * Stores a solved game as the day's result, unless the day has one. `first` says which. A day that
 * has not come yet gets no result.
 */
bool daily_log_submit(const Game *game, Day day, Day today, bool *first, Message *error);

#endif
