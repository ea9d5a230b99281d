#include "ui/screens/menu_progress.h"

#include <stdlib.h>

#include "store/clock.h"
#include "store/seen.h"

void menu_progress_clear(MenuProgress *progress)
{
    levels_free(progress->levels);
    free(progress->states.states);
    free(progress->dailies.results);
    *progress = (MenuProgress){0};
}

void menu_progress_load(MenuProgress *progress)
{
    Records records;
    Message ignored;
    menu_progress_clear(progress);
    records_load(&records, &ignored);
    progress->levels = levels_open(NULL);
    progress->states = level_progress_read(progress->levels, &records);
    progress->today = clock_today();
    daily_log_read(&progress->dailies, &ignored);
    records_clear(&records);
}

int menu_progress_lesson(const MenuProgress *progress, const Shape *shape)
{
    const LevelProgress lessons =
        level_progress_of(&progress->states, (LevelFilter){.like = shape, .lessons = true});
    return lessons.next >= 0 && !seen_has(seen_lessons(shape).text) ? lessons.next : -1;
}

void menu_progress_decline_lessons(const Shape *shape)
{
    seen_add(seen_lessons(shape).text, &(Message){0});
}
