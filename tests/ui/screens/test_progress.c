/* Finished games, the Progress screen, the copy key, and the turn of the day. */
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "controller/controller.h"
#include "store/clock.h"
#include "store/daily_level.h"
#include "support/console.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define GAMES SANDBOX_DATA "/games"
#define FIXTURES "mkdir -p " GAMES "; cp $ROOT/tests/fixtures/format-3/2026*.cfg " GAMES
#define SNAPSHOT "find .local -type f ! -name seen.cfg | sort | xargs cksum"

enum { DAY = 24 * 60 * 60 };

static int games_kept(void)
{
    return (int)strtol(sandbox_run("towerspin history --format json | wc -l")->out, NULL, 10);
}

/* Types lines into plain play at a terminal, and waits for the end. */
static void play_plain(const char *arguments, const char *lines)
{
    Console *console =
        console_start(80, 24, message_of("towerspin %s --plain || [ $? = 1 ]", arguments).text);
    console_type(console, lines);
    console_finish(console);
}

TEST(history_lists_the_newest_first)
{
    play_plain("-n 1", "ac\nrestart\nac\nrestart\nab\nbc\nquit\n");
    ck_assert_str_eq(
        sandbox_run("towerspin history --format csv | sed 's/.*disc\",//' | cut -d, -f1,2")->out,
        "number,date\n2,1\n1,1\n1,1\n");
    ASSERT_CONTAINS(sandbox_run("towerspin history --format json | tail -1")->out,
                    "\"command\":\"towerspin play hanoi -n 1\"}");
}

TEST(an_undo_and_a_redo_keep_no_second_game_even_in_a_later_sitting)
{
    play_plain("-n 2", "ab\nac\nbc\nundo\nredo\nundo\nquit\n");
    play_plain("resume", "redo\nquit\n");
    ck_assert_int_eq(games_kept(), 1);
}

TEST(two_wins_that_differ_only_in_where_a_carry_went_are_both_kept)
{
    play_plain("-n 3 --pegs 4 --carry 2", "carry 2 B\nad\ncarry 2 D\nundo\nundo\nundo\n"
                                          "carry 2 C\nad\ncarry 2 D\nquit\n");
    ck_assert_int_eq(games_kept(), 2);
}

TEST(a_game_of_huge_carries_is_kept_and_listed_and_leaves_its_mistakes)
{
    play_plain("-n 64 --carry 63", "carry 63 C\ncarry 63 B\nac\ncarry 63 A\ncarry 63 C\nquit\n");
    /* Four carries of 2^63 - 1 moves and one move more, against a par of 2^64 - 1. */
    ASSERT_CONTAINS(sandbox_run("towerspin history --format csv")->out,
                    ",36893488147419103229,18446744073709551615,50,");
    ck_assert_str_eq(sandbox_run("grep -c due " SANDBOX_DATA "/mistakes.cfg")->out, "2\n");
}

TEST(signing_keeps_no_second_game)
{
    const Message keys = message_of(
        "%s", sandbox_run("towerspin solve -n 6 --seed 1 | cut -c 3,5 | tr -d '\\n'")->out);
    Console *console = console_play("-n 6 --seed 1");
    console_type(console, keys.text);
    console_await(console, "In the Hall of Fame: tester");
    console_type(console, "yAda\r");
    console_await(console, "In the Hall of Fame: Ada");
    console_quit(console);
    ck_assert_int_eq(games_kept(), 1);
}

TEST(a_game_that_cannot_be_kept_waits_and_is_kept_once)
{
    sandbox_write_text(GAMES, "in the way");
    play_plain("-n 1", "ac\nquit\nyes\n");
    sandbox_run("rm " GAMES "; cp " SANDBOX_DATA "/saved-game.cfg solved.cfg");
    for (int window = 0; window < 2; window++) {
        sandbox_run("cp solved.cfg " SANDBOX_DATA "/saved-game.cfg");
        play_plain("resume", "quit\n");
        ck_assert_int_eq(games_kept(), 1);
    }
}

TEST(games_that_were_watched_or_piped_are_not_the_players)
{
    play_plain("-n 2", "watch\nundo\nredo\nquit\n");
    sandbox_run("echo ac | towerspin --plain -n 1; towerspin solve -n 2 > list");
    play_plain("-n 2", "ab\nquit\n");
    ck_assert_int_eq(sandbox_run("printf 'ac\\nbc\\n' | towerspin resume --plain")->status, 0);
    Console *console = console_play("watch -n 2 --moves list");
    console_type(console, "\033OF");
    console_await(console, "Moves 3");
    console_quit(console);
    ck_assert_int_eq(games_kept(), 0);
    play_plain("-n 2", "ab\nwatch\nquit\n");
    ck_assert_int_eq(games_kept(), 1);
}

TEST(windows_that_finish_together_each_keep_their_game)
{
    Console *consoles[4];
    for (int i = 0; i < COUNT_OF(consoles); i++) {
        consoles[i] = console_play("-n 1");
    }
    for (int i = 0; i < COUNT_OF(consoles); i++) {
        console_type(consoles[i], "13q");
    }
    for (int i = 0; i < COUNT_OF(consoles); i++) {
        console_finish(consoles[i]);
    }
    ck_assert_int_eq(games_kept(), COUNT_OF(consoles));
}

TEST(a_title_stays_text)
{
    sandbox_run(FIXTURES "; sed -i.old 's/title = .*/title = \"=1+1\\\\x1b[2J\";/' " GAMES "/*");
    ASSERT_CONTAINS(sandbox_run("towerspin history --format csv")->out, ",\"'=1+1");
    ck_assert(strchr(sandbox_run("towerspin history")->out, '\033') == NULL);
}

TEST(a_damaged_game_is_reported_and_hides_no_other)
{
    sandbox_run(FIXTURES "; echo 'result = {' > " GAMES "/20261226-000000-001.cfg");
    const Outcome *outcome = sandbox_run("towerspin history --format csv");
    ck_assert_int_eq(outcome->status, 2);
    ASSERT_CONTAINS(outcome->out, "\n2,2026-12-25,\"Towers of Hanoi, 3 discs\",9,7,77,");
    ASSERT_CONTAINS(outcome->err, "20261226-000000-001.cfg, line");
    Console *console = console_play("");
    console_type(console, "9\r");
    console_await(console, "Notice");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("cat " GAMES "/20261226*")->out, "result = {\n");
}

static const Example REFUSALS[] = {
    {"towerspin review", "there is no finished game"},
    {FIXTURES "; towerspin review 2", "from 1 to 1"},
    {FIXTURES "; towerspin review 0", "from 1 to 1"},
    {FIXTURES "; towerspin review last", "there is no game 'last'"},
    {"towerspin review 1 2", "one word too many"},
    {"towerspin history --format svg", "csv"},
};

TEST_LOOP(bad_requests_are_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}

TEST(reviews_and_their_practice_change_no_file)
{
    sandbox_run(FIXTURES);
    play_plain("-n 4", "ab\nquit\n");
    const Message before = message_of("%s", sandbox_run(SNAPSHOT)->out);
    Console *console = console_play("review");
    console_await(console, "Mistake 1 of 1");
    console_type(console, "n\r12");
    console_await(console, "Esc review");
    console_quit(console);
    console = console_start(60, 20, "exec towerspin");
    console_type(console, "9");
    console_click_on(console, "Games");
    console_await(console, "Game 1: 9 moves for par 7, 77 points");
    console_click_on(console, "Towers of Hanoi, 3 discs");
    console_await(console, "Mistake 1 of 1");
    console_type(console, KEY_ESCAPE KEY_ESCAPE);
    console_await(console, "Continue");
    console_quit(console);
    play_plain("review 1", "ac\npractice\nac\nreview\nback\nundo\nredo\nquit\n");
    ASSERT_CONTAINS(sandbox_run("echo ac | towerspin review --plain")->out, "Mistake 1 of 1");
    ck_assert_str_eq(sandbox_run(SNAPSHOT)->out, before.text);
}

TEST(the_screen_and_plain_play_give_the_same_facts)
{
    sandbox_run(FIXTURES "; cd " SANDBOX_DATA "; cp $ROOT/tests/fixtures/format-3/training.cfg "
                         "$ROOT/tests/fixtures/format-1/records.cfg .; echo \"days = ({ day = "
                         "\\\"$(date +%%F)\\\"; finished = \\\"$(date +%%F)\\\"; points = 84; "
                         "moves = 13; par = 11; seconds = 9; });\" > daily.cfg");
    static const char *const facts[] = {"Rating 815",
                                        "+15",
                                        "est sprint 12",
                                        "1 solved, 0 at par",
                                        "1 day running",
                                        "+2",
                                        "Towers of Hanoi, 3 discs",
                                        "ada, par 39 in 0:05"};
    Console *screen = console_play("");
    Console *plain = console_start(200, 40, "exec towerspin --plain -n 1");
    console_type(screen, "9");
    console_type(plain, "progress\n");
    for (int i = 0; i < COUNT_OF(facts); i++) {
        console_await(screen, "%s", facts[i]);
        console_await(plain, "%s", facts[i]);
    }
    console_click_on(screen, "+2");
    console_await(screen, "Daily puzzles");
    console_quit(screen);
    console_type(plain, "ac\nquit\n");
    console_finish(plain);
}

TEST(a_best_result_of_one_move_is_in_the_singular)
{
    play_plain("--level hanoi-1", "ac\nquit\n");
    Console *console = console_play("");
    console_type(console, "9");
    console_click_on(console, "Best results");
    console_await(console, "Lift and drop: 1 move for par 1");
    console_quit(console);
}

TEST(copy_shows_the_text_and_frees_the_mouse_until_the_next_key)
{
    Console *console = console_play("-n 2");
    console_type(console, "Y");
    console_await(console, "\ntowerspin play hanoi -n 2\n");
    console_await(console, "Then press a key.");
    ck_assert(!console->mouse);
    console_type(console, KEY_ESCAPE);
    console_await_gone(console, "Then press a key.");
    ck_assert(console->mouse);
    console_quit(console);
    ck_assert(strchr(sandbox_run("echo copy | towerspin --plain")->out, '\033') == NULL);
}

/* Moves west, to where yesterday has so many seconds left, and returns that date. */
static Day bring_midnight(int seconds)
{
    const int64_t now = clock_now();
    const int west = (int)(now % DAY) + seconds;
    setenv("TZ", message_of("ZONE%d:%02d:%02d", west / 3600, west / 60 % 60, west % 60).text, 1);
    return clock_day(now);
}

TEST(the_calendar_moves_on_at_midnight)
{
    Console *console = NULL;
    Day day = 0;
    /* If a busy machine reaches midnight before it reaches the calendar, it is given longer. */
    for (int lead = 2; console == NULL; lead *= 2) {
        day = bring_midnight(lead);
        console = console_play("");
        console_type(console, "9");
        console_await(console, "Finish a game");
        console_click_on(console, "new");
        console_await(console, "Next in ");
        console_await(console, "month");
        if (strstr(console_text(console), "Next in 1 minute") == NULL) {
            ck_assert_int_gt(clock_today(), day);
            console_quit(console);
            console = NULL;
        }
    }
    while (clock_today() == day) {
        console_read(console, 100);
    }
    console_await(console, "Next in 24 hours");
    console_type(console, "Y");
    console_await(console, "--level daily-%s", date_text(day + 1).text);
    console_quit(console);
}

static void solve(Game *game)
{
    while (!score_solved(&game->score)) {
        game_move(game, game_hint(game));
    }
}

static void refuse_news(void *context, NewsKind kind, const Message *news)
{
    (void)context;
    (void)kind;
    ck_abort_msg("%s", news->text);
}

/* The zone jumps, in place of time passing. */
TEST_LOOP(a_daily_counts_if_it_was_begun_on_its_day, 4)
{
    const bool begun_on_its_day = _i & 1;
    const bool resumed = _i & 2;
    const Level level = daily_level(bring_midnight(600));
    Autosave autosave = {.listener = {refuse_news, NULL}};
    Game *game = game_new(&level.puzzle, &level.origin);
    game_prepare(game, (Progress){0});
    if (!begun_on_its_day) {
        setenv("TZ", "UTC0", 1);
    }
    autosave_adopt(&autosave, (Save){.game = game});
    game_move(game, game_hint(game));
    setenv("TZ", "UTC0", 1);
    if (resumed) {
        autosave_adopt(&autosave, (Save){0});
        autosave_adopt(&autosave, save_files_latest(&(Message){0}));
        game_prepare(autosave.save.game, (Progress){0});
    }
    solve(autosave.save.game);
    autosave_flush(&autosave);
    ck_assert_int_eq(autosave.streak.current, begun_on_its_day);
    autosave_adopt(&autosave, (Save){0});
}

TEST(the_deal_of_the_day_has_a_title_of_its_own_except_for_a_program)
{
    Console *console = console_play("--daily");
    console_await(console, "Deal of the day");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin --daily --plain")->out, "Daily 2");
}
