#include "controller/progress_report.h"

#include <stdlib.h>
#include <string.h>

#include "game/duration.h"

static void check(bool good, Listener listener, const Message *error)
{
    if (!good) {
        listener.hear(listener.context, NEWS_TROUBLE, error);
    }
}

void progress_report_load(ProgressReport *report, Listener listener)
{
    Message error = {0};
    progress_report_clear(report);
    check(training_log_read(&report->training, &error), listener, &error);
    check(daily_log_read(&report->dailies, &error), listener, &error);
    check(records_load(&report->records, &error), listener, &error);
    check(game_log_open(&report->games, &error), listener, &error);
}

void progress_report_clear(ProgressReport *report)
{
    free(report->dailies.results);
    free(report->games.names);
    records_clear(&report->records);
    *report = (ProgressReport){0};
}

Message progress_report_gain(const TrainingRecord *record)
{
    return message_of("%+d", record->rating - record->course[0].rating);
}

Message progress_report_excess(const DailyResult *result)
{
    return result->moves == result->par ? message_of("par")
                                        : message_of("%+d", result->moves - result->par);
}

Message progress_report_dailies(const DailyLog *log)
{
    size_t at_par = 0;
    for (size_t i = 0; i < log->count; i++) {
        at_par += log->results[i].moves == log->results[i].par && !log->results[i].helped;
    }
    return message_of("%zu solved, %zu at par", log->count, at_par);
}

Message progress_report_game(int number, const GameResult *game)
{
    const char *moves = big_count_text(&game->moves);
    return message_of("Game %d: %s move%s for par %s, %d points%s, %s", number, moves,
                      strcmp(moves, "1") == 0 ? "" : "s", big_count_text(&game->par), game->points,
                      game->helped ? " with help" : "", duration_clock(game->seconds).text);
}

Message progress_report_entry(const Result *result)
{
    return message_of("%s, par %s in %s", result->who.text, big_count_text(&result->par),
                      duration_clock(result->seconds).text);
}
