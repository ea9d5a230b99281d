/* Everything that reads a clock: dates, the daily puzzle, fresh seeds and a stopwatch. */
#ifndef STORE_CLOCK_H
#define STORE_CLOCK_H

#include <time.h>

#include "base/date.h"
#include "game/origin.h"

/* Today's deal. Its seed is the date in UTC, as in 20261221, so that everyone has the same. */
Origin clock_daily(void);

/* Seconds since 1970. */
int64_t clock_now(void);

/* The date at such a time, in a zone that is so many seconds east of UTC. */
Day clock_day_in(int64_t time, int zone);

/* How many seconds the player's own clock is ahead of UTC at such a time. */
int clock_zone(int64_t time);

/* The player's own date at such a time. */
Day clock_day(int64_t time);

/* The player's own date now. */
Day clock_today(void);

/* Seconds from such a time until the player's date changes: at least 1. */
int clock_until_tomorrow(int64_t time);

typedef struct {
    Message words; /* "in 5 hours", "in 12 minutes" */
    int lasts;     /* seconds until the words change, which a screen that shows them may sleep */
} Countdown;

/* How long it is from such a time until the next daily puzzle. */
Countdown clock_countdown(int64_t time);

/* Returns a new random seed of at most seven digits, so that players can easily share it. */
uint64_t clock_fresh_seed(void);

/* Seconds on a steady clock. Only the difference between two readings means anything. */
double clock_stopwatch(void);

#endif
