/* Daily levels, results and streaks. */
#include <stdlib.h>

#include "store/daily_level.h"
#include "store/daily_log.h"
#include "store/save_format.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/sandbox.h"

enum { MONDAY = 20808 }; /* 2026-12-21 */

static int64_t noon(Day day)
{
    return ((int64_t)day * 24 + 12) * 3600;
}

static bool finish_at(Day day, int64_t time, int undos)
{
    const Level level = daily_level(day);
    Game *game = game_new(&level.puzzle, &level.origin);
    Message error;
    bool first = false;
    game_prepare(game, (Progress){0});
    while (!score_solved(&game->score)) {
        game_move(game, solver_hint(game->solver, &game->position));
    }
    game->score.undos = (unsigned long)undos;
    game->attempt.finished = time;
    ck_assert_msg(daily_log_submit(game, &first, &error), "%s", error.text);
    game_free(game);
    return first;
}

static bool finish(Day day, Day today, int undos)
{
    return finish_at(day, noon(today), undos);
}

TEST(only_a_first_finish_on_the_day_makes_a_streak)
{
    static const int on_time[] = {0, 1, 2, 4, 5};
    for (int i = 0; i < COUNT_OF(on_time); i++) {
        ck_assert(finish(MONDAY + on_time[i], MONDAY + on_time[i], 1));
    }
    ck_assert(finish(MONDAY + 3, MONDAY + 5, 0));  /* late */
    ck_assert(!finish(MONDAY + 5, MONDAY + 5, 0)); /* better, but second */
    ck_assert(!finish(MONDAY + 6, MONDAY + 5, 0)); /* early */
    DailyLog log;
    ck_assert(daily_log_read(&log, &(Message){0}));
    ck_assert_uint_eq(log.count, 6);
    ck_assert_int_lt(daily_log_find(&log, MONDAY + 5)->points, 100);
    ck_assert_str_eq(daily_log_streak_words(daily_log_streak_at(&log, noon(MONDAY + 5))).text,
                     "2 days running, best 3");
    ck_assert_int_eq(daily_log_streak_at(&log, noon(MONDAY + 6)).current, 2);
    ck_assert_int_eq(daily_log_streak_at(&log, noon(MONDAY + 7)).current, 0);
    free(log.results);
}

/* A finish, in a zone so many hours east of UTC, at an hour counted from Monday's start there. */
typedef struct {
    int zone;
    int hour;
    int day; /* of the puzzle, from Monday */
} Visit;

static const struct {
    Visit visits[2];
    int streak;
    int format; /* of daily.cfg */
} JOURNEYS[] = {
    {{{-8, 9, 0}, {-8, 24 + 17, 1}}, 2, 2},  /* the second is on Wednesday in UTC */
    {{{-8, 17, 0}, {-8, 48 + 9, 2}}, 1, 2},  /* a day is missed, though not in UTC */
    {{{9, 20, 0}, {9, 48 + 8, 2}}, 1, 2},    /* likewise */
    {{{-8, 17, 1}, {-8, 24 + 17, 2}}, 2, 2}, /* the puzzles of the date in UTC */
    {{{9, 24 + 8, 0}, {9, 48 + 8, 1}}, 2, 2},
    {{{-8, 22, 0}, {9, 48 + 9, 2}}, 2, 3},      /* a flight east skips Tuesday */
    {{{-8, 22, 0}, {9, 48 + 20, 2}}, 1, 2},     /* but by now it is Wednesday at home too */
    {{{9, 24 + 8, 1}, {-8, 48 + 20, 2}}, 2, 2}, /* a flight west */
    {{{0, 23, 0}, {9, 48 + 8, 2}}, 2, 3}, /* 1.1 filed the first, on a Tuesday morning in Tokyo */
};

TEST_LOOP(a_streak_follows_the_players_own_day, COUNT_OF(JOURNEYS))
{
    int64_t time = 0;
    for (int i = 0; i < 2; i++) {
        const Visit visit = JOURNEYS[_i].visits[i];
        setenv("TZ", message_of("ZONE%d", -visit.zone).text, 1);
        time = noon(MONDAY) + (int64_t)(visit.hour - 12 - visit.zone) * 3600;
        ck_assert(finish_at(MONDAY + visit.day, time, 0));
    }
    DailyLog log;
    ck_assert(daily_log_read(&log, &(Message){0}));
    ck_assert_int_eq(daily_log_streak_at(&log, time).current, JOURNEYS[_i].streak);
    ck_assert_str_eq(sandbox_run("head -1 " SANDBOX_DATA "/daily.cfg")->out,
                     message_of("format = %d;\n", JOURNEYS[_i].format).text);
    free(log.results);
}

TEST(the_zone_of_format_3_opens_and_a_damaged_one_is_kept)
{
    DailyLog log;
    Message error;
    sandbox_run("mkdir -p " SANDBOX_DATA
                "; cp $ROOT/tests/fixtures/format-3/daily-zone.cfg " SANDBOX_DATA);
    ck_assert(daily_log_read(&log, &error));
    ck_assert_int_eq(log.zone, 32400);
    sandbox_write_text(SANDBOX_DATA "/daily-zone.cfg", "zone = \"east\";");
    ck_assert(!daily_log_read(&log, &error));
    ASSERT_CONTAINS(error.text, "daily-zone.cfg, line 1");
}

/* The zones are 26 hours apart, so at any time one of them has a date that UTC has not. */
TEST(today_is_local_and_daily_is_in_utc)
{
    ck_assert_str_eq(sandbox_run("for TZ in ZONE12 ZONE-14; do export TZ;"
                                 "same() { towerspin solve --level $1 > a &&"
                                 " towerspin solve --level daily-$2 | cmp - a && echo same; };"
                                 "same today $(date +%%F); same daily $(date -u +%%F); done")
                         ->out,
                     "same\nsame\nsame\nsame\n");
}

/* The log can be ahead of today once a wrong clock has been put right. */
TEST(days_that_have_not_come_are_in_no_streak)
{
    for (Day day = MONDAY; day < MONDAY + 4; day++) {
        ck_assert(finish(day, day, 0));
    }
    DailyLog log;
    ck_assert(daily_log_read(&log, &(Message){0}));
    for (int days = 0; days <= 2; days++) {
        const Streak streak = daily_log_streak_at(&log, noon(MONDAY - 1 + days));
        ck_assert_int_eq(streak.current, days);
        ck_assert_int_eq(streak.best, days);
    }
    free(log.results);
}

TEST(the_files_of_format_2_open)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp '" SOURCE_ROOT
                "'/tests/fixtures/format-2/daily.cfg " SANDBOX_DATA);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out,
                    "\ndaily-2026-12-19\t84\t13\t11\t1:15\t2026-12-19\t");
    DailyLog log;
    ck_assert(daily_log_read(&log, &(Message){0}));
    ASSERT_CONTAINS(daily_log_share(&log.results[0], true).text, " 13/11 ●●●○○●●●●●●●●");
    free(log.results);
}

static const Example REFUSALS[] = {
    {"towerspin hint --level daily-2026-02-30", "give a date from 1970 on"},
    {"towerspin play --feedback later", "choose live or end"},
    {"mkdir -p " SANDBOX_DATA "; echo 'days = ( 1 );' > " SANDBOX_DATA
     "/daily.cfg; towerspin scores",
     "daily.cfg, line 1"},
};

TEST_LOOP(bad_input_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}

TEST(a_players_own_level_called_daily_keeps_its_name)
{
    sandbox_write_text(SANDBOX_DATA "/levels/own.cfg",
                       "levels = ( { id = \"daily\"; puzzle = \"hanoi\"; pieces = 7; } );");
    ck_assert_str_eq(sandbox_run("towerspin distance --level daily")->out, "127\n");
}

static bool is_daily_once_saved(const Level *level, Day *day)
{
    Message error = {0};
    Game *game = game_new(&level->puzzle, &level->origin);
    ck_assert_msg(save_format_write("game.cfg", game, &error), "%s", error.text);
    game_free(game);
    game = save_format_read("game.cfg", &error);
    ck_assert_msg(game != NULL, "%s", error.text);
    const bool daily = game->origin.daily;
    *day = game->origin.day;
    game_free(game);
    return daily;
}

TEST_LOOP(a_saved_daily_is_known_by_its_puzzle_and_not_its_title, DATE_WEEK)
{
    Day day = 0;
    Level level = daily_level(MONDAY + _i);
    Level impostor = level;
    level.origin.title = message_of("Reworded");
    ck_assert(is_daily_once_saved(&level, &day));
    ck_assert_int_eq(day, MONDAY + _i);
    impostor.puzzle = daily_level(MONDAY + _i + 1).puzzle;
    ck_assert(!is_daily_once_saved(&impostor, &day));
}
