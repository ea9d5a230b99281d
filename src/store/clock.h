/* Everything that reads a clock: dates, the daily puzzle, fresh seeds and a stopwatch. */
#ifndef STORE_CLOCK_H
#define STORE_CLOCK_H

#include <time.h>

#include "base/date.h"
#include "game/origin.h"

/* "2026-12-21", in local time. */
Message clock_date(time_t time);

/* Today's deal. Its seed is the date in UTC, as in 20261221, so that everyone has the same. */
Origin clock_daily(void);

/* Seconds since 1970. */
int64_t clock_now(void);

/* The date in UTC at such a time. */
Day clock_day(int64_t time);

/* The date in UTC, so that everyone has the same daily puzzle at the same time. */
Day clock_today(void);

/* Returns a new random seed of at most seven digits, so that players can easily share it. */
uint64_t clock_fresh_seed(void);

/* Seconds on a steady clock. Only the difference between two readings means anything. */
double clock_stopwatch(void);

#endif
