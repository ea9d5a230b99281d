/* `levels` and `scores`: what there is to play, and how it has gone. */
#include "cli/commands.h"
#include "game/daily.h"
#include "game/duration.h"
#include "store/clock.h"
#include "store/daily_log.h"
#include "store/levels.h"
#include "store/records.h"
#include <stdlib.h>

static void list_level(Request *request, const Level *level)
{
    Output *output = &request->output;
    mpz_t par;
    mpz_init(par);
    request->puzzle = level->puzzle;
    request_distance(request, par);
    output_print(output, "%s\t", level->origin.level.text);
    output_number(output, par);
    output_print(output, "\t%s\n", level->origin.title.text);
    mpz_clear(par);
}

Status command_levels(Request *request)
{
    const char *file = request->options.value[OPTION_LEVELS];
    Levels *levels = levels_open(file);
    for (int i = 0; i < levels->count && request->output.error == 0; i++) {
        const Level level = levels_get(levels, i);
        list_level(request, &level);
    }
    output_flush(&request->output);
    for (int i = 0; i < levels->pack_count; i++) {
        const Message *error = level_pack_error(levels->packs[i]);
        const Message warning = level_pack_warning(levels->packs[i]);
        if (!message_empty(&warning)) {
            output_complain("%s", warning.text);
        }
        if (file != NULL) {
            request->error = *error;
        } else if (!message_empty(error)) {
            output_complain("left out %s", error->text);
        }
    }
    if (levels->pack_count == 0) {
        message_fail(&request->error,
                     "there are no levels in %s; install Towerspin again, or set TOWERSPIN_DATA",
                     message_tidy(paths_shipped("levels").text).text);
    }
    levels_free(levels);
    return message_empty(&request->error) ? STATUS_DONE : STATUS_ERROR;
}

static void list_results(Output *output, const char *heading, const char *who, const Results *list)
{
    output_print(output, "%s\n", heading);
    if (list->count == 0) {
        output_print(output, "None yet.\n");
        return;
    }
    output_print(output, "%s\tpoints\tmoves\tpar\ttime\tdate\tpuzzle\n", who);
    for (size_t i = 0; i < list->count; i++) {
        const Result *result = &list->results[i];
        output_print(output, "%s\t%d\t%s\t%s\t%s\t%s\t%s\n", result->who.text, result->points,
                     big_count_text(&result->moves), big_count_text(&result->par),
                     duration_clock(result->seconds).text, result->date, result->title.text);
    }
}

static void list_dailies(Output *output, const DailyLog *log)
{
    if (log->count == 0) {
        return;
    }
    output_print(output, "\nDaily puzzles: %s\n",
                 daily_log_streak_words(daily_log_streak_at(log, clock_now())).text);
    output_print(output, "level\tpoints\tmoves\tpar\ttime\tdate\tpuzzle\n");
    for (size_t i = 0; i < log->count; i++) {
        const DailyResult *result = &log->results[i];
        output_print(output, "daily-%s\t%d\t%d\t%d\t%s\t%s\t%s%s\n", date_text(result->day).text,
                     result->points, result->moves, result->par,
                     duration_clock(result->seconds).text, date_text(result->finished).text,
                     daily_kind(result->day), result->helped ? ", with help" : "");
    }
}

Status command_scores(Request *request)
{
    Records records;
    DailyLog dailies = {0};
    const bool good =
        records_load(&records, &request->error) && daily_log_read(&dailies, &request->error);
    if (good) {
        list_results(&request->output, "Best results", "level", &records.best);
        list_results(&request->output, "\nTimewasters' Hall of Fame", "name", &records.hall);
        list_dailies(&request->output, &dailies);
    }
    free(dailies.results);
    records_clear(&records);
    return good ? STATUS_DONE : STATUS_ERROR;
}
