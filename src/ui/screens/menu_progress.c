#include "ui/screens/menu_progress.h"

#include <stdlib.h>

#include "controller/learnt.h"
#include "store/cache.h"
#include "store/clock.h"
#include "store/daily_log.h"
#include "store/seen.h"
#include "store/training_log.h"

/* Tomorrow's standing is cached too, so that the first visit of a day is as quick as any other. */
enum { DAYS_CACHED = 2 };

static void read_standings(int64_t time, Standing days[DAYS_CACHED])
{
    DailyLog dailies;
    TrainingLog training;
    daily_log_read(&dailies, &(Message){0});
    training_log_read(&training, &(Message){0});
    const TrainingRecord *record = &training.of[training.latest];
    for (int i = 0; i < DAYS_CACHED; i++, time += clock_until_tomorrow(time)) {
        days[i] = (Standing){.day = clock_day(time),
                             .solved = daily_log_find(&dailies, clock_day(time)) != NULL,
                             .streak = daily_log_streak_at(&dailies, time).current,
                             .trained = training.latest,
                             .rating = record->rating,
                             .attempts = record->attempts};
    }
    free(dailies.results);
}

Standing menu_progress_today(void)
{
    const int64_t now = clock_now();
    const Day today = clock_day(now);
    Cache cache = {.name = "standing", .sources = (uint64_t)clock_zone(now)};
    Standing days[DAYS_CACHED];
    const bool played = cache_depend_on(&cache, paths_data("daily.cfg").text);
    if (!cache_depend_on(&cache, paths_data("training.cfg").text) && !played) {
        return (Standing){.day = today};
    }
    if (!cache_read(&cache, days, sizeof days) || (days[0].day != today && days[1].day != today)) {
        read_standings(now, days);
        cache_write(&cache, days, sizeof days);
    }
    return days[days[0].day != today];
}

bool menu_progress_lesson(const Shape *shape, Level *lesson, LevelProgress *lessons)
{
    if (seen_has(seen_lessons(shape).text) || learnt_puzzle(shape)) {
        return false;
    }
    Records records;
    records_load(&records, &(Message){0});
    Levels *levels = levels_open(NULL);
    const LevelStates states = level_progress_read(levels, &records);
    *lessons = level_progress_of(&states, (LevelFilter){.lessons = shape});
    if (lessons->next >= 0) {
        *lesson = levels_get(levels, lessons->next);
    }
    free(states.states);
    levels_free(levels);
    records_clear(&records);
    return lessons->next >= 0;
}

void menu_progress_decline_lessons(const Shape *shape)
{
    seen_add(seen_lessons(shape).text, &(Message){0});
}
