#include "store/clock.h"

#include <unistd.h>

#include "base/random.h"

Message clock_date(time_t time)
{
    struct tm day = {0};
    Message date = {0};
    localtime_r(&time, &day);
    strftime(date.text, sizeof date.text, "%Y-%m-%d", &day);
    return date;
}

int64_t clock_now(void)
{
    return time(NULL);
}

Day clock_day(int64_t time)
{
    return (Day)(time / ((int64_t)24 * 60 * 60));
}

Day clock_today(void)
{
    return clock_day(clock_now());
}

Origin clock_daily(void)
{
    const Day today = clock_today();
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
