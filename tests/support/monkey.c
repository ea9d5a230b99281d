#include "support/monkey.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "store/daily_log.h"
#include "store/game_log.h"
#include "store/mistakes.h"
#include "store/records.h"
#include "store/save_files.h"
#include "store/save_format.h"
#include "store/seen.h"
#include "store/settings.h"
#include "store/towers.h"
#include "store/training_log.h"
#include "support/harness.h"
#include "support/sandbox.h"

enum { HANG_SECONDS = 90 };

long monkey_events(long usual, int starts)
{
    const char *wanted = getenv("MONKEY_EVENTS");
    return ((wanted != NULL ? strtol(wanted, NULL, 10) : usual) + starts - 1) / starts;
}

void monkey_make_home(bool veteran)
{
    sandbox_run("rm -rf " SANDBOX_DATA " " SANDBOX_CONFIG);
    if (veteran) {
        const Outcome *copy = sandbox_run(
            "data=$PWD/" SANDBOX_DATA
            "; mkdir -p \"$data/games\" && cd \"$ROOT/tests/fixtures\" && "
            "cp format-2/daily.cfg \"$data\" && cd format-3 && cp 2026*.cfg \"$data/games\" && "
            "cp towers.cfg training.cfg mistakes.cfg records.cfg \"$data\" && "
            "chmod -R u+w \"$data\"");
        ck_assert_msg(copy->status == 0, "%s", copy->err);
        sandbox_decline_lessons();
    }
}

void monkey_catch_up(Console *console)
{
    const time_t deadline = time(NULL) + HANG_SECONDS;
    do {
        console_read(console, 1);
        if (!console_alive(console)) {
            fprintf(stderr, "The screen when it was last looked at:\n%s%s", console->text,
                    sandbox_run("cat " MONKEY_ERRORS)->out);
            const int status = console_finish(console);
            ck_abort_msg("it ended with status %d", status);
        }
        if (time(NULL) > deadline) {
            kill(-console->child, SIGKILL);
            ck_abort_msg("it hangs:\n%.3000s", console_text(console));
        }
    } while (console_unread(console) > 0);
}

void monkey_look(Console *console, Tally *tally)
{
    const char *screen = console_text(console);
    for (int i = 0; i < tally->count; i++) {
        tally->seen[i] += strstr(screen, tally->sights[i]) != NULL;
    }
}

void monkey_report(const char *start, long events, const Tally *tally)
{
    if (getenv("MONKEY_EVENTS") == NULL) {
        return;
    }
    printf("%s: %ld events\n", start, events);
    for (int i = 0; i < tally->count; i++) {
        if (tally->seen[i] > 0) {
            printf("\t%ld\t%s\n", tally->seen[i], tally->sights[i]);
        }
    }
    fflush(stdout);
}

static void check_games(void)
{
    Message error = {0};
    int count = 0;
    SaveFile *saves = save_files_select("", &count);
    for (int i = 0; i < count; i++) {
        const Save save = save_files_read(saves[i].stamp, &error);
        REQUIRE(save.game != NULL, "%s", error.text);
        game_free(save.game);
    }
    free(saves);

    GameLog log;
    REQUIRE(game_log_open(&log, &error), "%s", error.text);
    for (int i = 0; i < log.count; i++) {
        const Path path = paths_data(message_of("games/%s", log.names[i].text).text);
        Game *game = save_format_read(path.text, &error);
        REQUIRE(game != NULL && game_log_result(&log, i, &(GameResult){0}, &error), "%s",
                error.text);
        game_free(game);
    }
    free(log.names);
}

static void check_other_files(void)
{
    Message error = seen_trouble();
    Settings settings;
    Records records;
    DailyLog dailies;
    TrainingLog training;
    Puzzle mistake;
    towers_earned(FAMILY_HANOI, &error);
    mistakes_due(FAMILY_HANOI, 0, &mistake, &error);
    REQUIRE(message_empty(&error) && settings_read(settings_path().text, &settings, &error) &&
                records_load(&records, &error) && daily_log_read(&dailies, &error) &&
                training_log_read(&training, &error),
            "%s", error.text);
    records_clear(&records);
    free(dailies.results);

    const Outcome *levels = sandbox_run("pack=" SANDBOX_DATA "/levels/my-levels.cfg; "
                                        "test ! -e $pack || towerspin levels --levels $pack");
    REQUIRE(levels->status == 0, "%.3000s", levels->err);
}

void monkey_finish(Console *console)
{
    const int status = console_finish(console);
    const char *errors = sandbox_run("cat " MONKEY_ERRORS)->out;
    ck_assert_msg(status == 0 && errors[0] == '\0', "status %d: %.3000s", status, errors);
    check_games();
    check_other_files();
}
