#include "store/clock.h"

#include <unistd.h>

#include "base/random.h"

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };

int64_t clock_now(void)
{
    return time(NULL);
}

Day clock_day_in(int64_t time, int zone)
{
    return (Day)((time + zone) / DAY);
}

int clock_zone(int64_t time)
{
    struct tm local = {0};
    tzset(); /* the system's zone may have changed since the game began */
    if (localtime_r(&(time_t){(time_t)time}, &local) == NULL) {
        return 0;
    }
    const int64_t day = date_day((Date){local.tm_year + 1900, local.tm_mon + 1, local.tm_mday});
    const int seconds = local.tm_hour * HOUR + local.tm_min * MINUTE + local.tm_sec;
    return (int)(day * DAY + seconds - time);
}

Day clock_day(int64_t time)
{
    return clock_day_in(time, clock_zone(time));
}

Day clock_today(void)
{
    return clock_day(clock_now());
}

/* A search, because a change of the clocks can lengthen a day, or leave it with no midnight. */
int clock_until_tomorrow(int64_t time)
{
    const Day today = clock_day(time);
    int before = 0;
    int after = 2 * DAY;
    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(clock_day(time + middle) > today ? &after : &before) = middle;
    }
    return after;
}

Countdown clock_countdown(int64_t time)
{
    const int left = clock_until_tomorrow(time);
    if (left > HOUR + HOUR / 2) {
        const int rounded = left + HOUR / 2 - 1;
        return (Countdown){message_of("in %d hours", rounded / HOUR), rounded % HOUR + 1};
    }
    const int minutes = (left + MINUTE - 1) / MINUTE;
    return (Countdown){message_of("in %d minute%s", minutes, message_plural(minutes)),
                       (left - 1) % MINUTE + 1};
}

Origin clock_daily(void)
{
    const Day today = clock_day_in(clock_now(), 0);
    const Date date = date_of(today);
    const int seed = (date.year * 100 + date.month) * 100 + date.day;
    return (Origin){.title = message_of("Daily %s", date_text(today).text),
                    .dealt = true,
                    .deal = {DEAL_BOTH, (uint64_t)seed}};
}

uint64_t clock_fresh_seed(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    Random random = {(uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec +
                     ((uint64_t)getpid() << 40)};
    return (uint64_t)random_below(&random, 10000000);
}

double clock_stopwatch(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}
