/* The player's own day. The zones are written out, so that no database of them is needed. */
#include <stdlib.h>

#include "base/memory.h"
#include "store/clock.h"
#include "support/harness.h"

enum { MINUTE = 60, HOUR = 3600 };

#define PACIFIC "PST8PDT,M3.2.0,M11.1.0"
#define CUBA "CST5CDT,M3.2.0/0,M11.1.0/1" /* its clocks go forward at midnight */

static const struct {
    const char *zone;
    Date utc;
    int hour;
    const char *today;
    int left;
} MOMENTS[] = {
    {"UTC0", {2026, 12, 21}, 0, "2026-12-21", 24 * HOUR},
    {PACIFIC, {2026, 12, 23}, 1, "2026-12-22", 7 * HOUR},
    {"<+14>-14", {2026, 12, 31}, 10, "2027-01-01", 24 * HOUR},
    {"<+0545>-5:45", {2026, 12, 21}, 18, "2026-12-21", 15 * MINUTE},
    {PACIFIC, {2026, 3, 8}, 8, "2026-03-08", 23 * HOUR},
    {PACIFIC, {2026, 11, 1}, 7, "2026-11-01", 25 * HOUR},
    {CUBA, {2026, 3, 8}, 4, "2026-03-07", HOUR},
};

TEST_LOOP(the_day_and_its_end_are_local, COUNT_OF(MOMENTS))
{
    const int64_t time = ((int64_t)date_day(MOMENTS[_i].utc) * 24 + MOMENTS[_i].hour) * HOUR;
    setenv("TZ", MOMENTS[_i].zone, 1);
    ck_assert_str_eq(date_text(clock_day(time)).text, MOMENTS[_i].today);
    ck_assert_int_eq(clock_until_tomorrow(time), MOMENTS[_i].left);
}

TEST(a_countdown_wakes_just_when_its_words_change)
{
    const int64_t midnight = (int64_t)20808 * 24 * HOUR;
    const int64_t next = midnight + (int64_t)24 * HOUR;
    int64_t time = midnight;
    int wakes = 0;
    for (; time < next; time += clock_countdown(time).lasts, wakes++) {
        const Countdown now = clock_countdown(time);
        ck_assert_str_eq(clock_countdown(time + now.lasts - 1).words.text, now.words.text);
        ck_assert_str_ne(clock_countdown(time + now.lasts).words.text, now.words.text);
    }
    ck_assert_int_eq(time, next);
    ck_assert_int_eq(wakes, 23 + 90); /* the hours from 24 to 2, and then the minutes */
    ck_assert_str_eq(clock_countdown(midnight).words.text, "in 24 hours");
    ck_assert_str_eq(clock_countdown(next - 1).words.text, "in 1 minute");
}
