#include "store/daily_level.h"

#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/text.h"
#include "game/daily.h"
#include "store/clock.h"

#define PREFIX "daily-"

Level daily_level(Day day)
{
    return (Level){.puzzle = daily_puzzle(day),
                   .origin = {.level = message_of(PREFIX "%s", date_text(day).text),
                              .title = message_of("Daily %s", date_text(day).text),
                              .daily = true,
                              .day = day,
                              .feedback = FEEDBACK_END}};
}

bool daily_level_named(const char *name, Day *day, Message *error)
{
    const bool local = strcasecmp(name, "today") == 0;
    *day = local ? clock_today() : clock_day_in(clock_now(), 0);
    *error = (Message){0};
    if (strncasecmp(name, PREFIX, strlen(PREFIX)) != 0 || !number_is_digit(name[strlen(PREFIX)])) {
        return local || strcasecmp(name, "daily") == 0;
    }
    if (!date_parse(name + strlen(PREFIX), day)) {
        message_fail(error, "there is no level '%s'; give a date from %d on, as in " PREFIX "%s",
                     text_quote(name).text, DATE_YEAR_LEAST, date_text(clock_today()).text);
    }
    return true;
}

void daily_level_recognise(Origin *origin, const Puzzle *puzzle)
{
    const char *id = origin->level.text;
    if (strncmp(id, PREFIX, strlen(PREFIX)) == 0 && date_parse(id + strlen(PREFIX), &origin->day)) {
        const Puzzle daily = daily_puzzle(origin->day);
        origin->daily = puzzle_equal(puzzle, &daily);
    }
}
