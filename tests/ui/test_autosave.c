/* Saving, resuming and records on the real binary. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define NINE_MOVES "131232132123131232"
#define SAVED SANDBOX_DATA "/saved-game.cfg"
#define COUNT_SAVES "find " SANDBOX_DATA " -name '*game*.cfg' | grep -c ."

/* Plays some keys in a game of its own, and quits. */
static void play_and_quit(const char *arguments, const char *keys)
{
    Console *console = console_play(arguments);
    console_type(console, keys);
    console_quit(console);
}

/* Starts the game where no file can grow, as on a full disk. */
static Console *play_with_no_space(const char *arguments)
{
    Console *console =
        console_start(80, 24, message_of("ulimit -S -f 0; exec towerspin %s", arguments).text);
    console_await(console, "q quit");
    return console;
}

static const int ENDINGS[] = {0, SIGINT, SIGTERM, SIGHUP, SIGKILL, -1};

TEST_LOOP(however_it_ends_the_game_is_saved, COUNT_OF(ENDINGS))
{
    Console *console = console_play("sf -n 3");
    while (access(SANDBOX_DATA "/saved-game.cfg", F_OK) != 0) {
        console_read(console, 10);
    }
    console_type(console, "122334u");
    console_await(console, "r redo");
    /* Nothing can catch SIGKILL, so this waits for the save that follows every move. */
    while (ENDINGS[_i] == SIGKILL &&
           sandbox_run("grep 'undos = 1' " SANDBOX_DATA "/*.cfg")->status != 0) {
        console_read(console, 100);
    }
    if (ENDINGS[_i] > 0) {
        kill(console->child, ENDINGS[_i]);
    } else if (ENDINGS[_i] == 0) {
        console_type(console, "q");
    } else {
        console_hang_up(console);
    }
    console_finish(console);
    console = console_play(_i % 2 == 0 ? "resume" : "");
    console_type(console, _i % 2 == 0 ? "r" : "\rr");
    console_await(console, "Moves 3   Par 7");
    console_type(console, "uuu");
    console_await(console, "Moves 0   Par 7   Excess 0");
    console_quit(console);
}

TEST(a_game_is_set_aside_for_a_new_one)
{
    Console *console = console_play("-n 4");
    console_type(console, "12");
    console_quit(console);
    console = console_play("spinout");
    console_await(console, "Your unfinished game of Towers of Hanoi is set aside");
    console_type(console, "1" KEY_ESCAPE);
    console_await(console, "Continue");
    console_click_on(console, "Saved games");
    console_click_on(console, "Enter open");
    console_await(console, "Spin-Out, 7 pieces: 1 move made");
    console_type(console, "x\r");
    console_await(console, "4 discs: 1 move made");
    console_type(console, "\r");
    console_await(console, "Moves 1 ");
    console_quit(console);
}

TEST(leaving_a_game_for_the_menu_and_pressing_enter_goes_back_to_it)
{
    sandbox_decline_lessons();
    Console *console = console_play("");
    console_type(console, "\r13" KEY_ESCAPE);
    console_await(console, "Continue");
    console_type(console, "\r");
    console_await(console, "Moves 1 ");
    console_quit(console);
}

TEST(a_home_that_cannot_be_written_is_reported_and_play_goes_on)
{
    sandbox_write_text(".local", "not a directory");
    Console *console = console_play("--level hanoi-1");
    console_await(console, "The game is not saved: cannot write");
    console_type(console, "12");
    console_await(console, "NOT SAVED");
    console_type(console, "23");
    console_await(console, "This result is not recorded");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Solved in 2 moves");
    unlink(".local"); /* and now it can, in time for the last attempt */
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-1\t50");
}

TEST(winning_and_quitting_at_once_keeps_the_result_and_not_the_game)
{
    Console *console = console_play("--level hanoi-2");
    console_type(console, "121323");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-2\t100\t3\t3\t");
    ASSERT_CONTAINS(sandbox_run("towerspin resume")->err, "there is no saved game");
    console = console_play("--level hanoi-1");
    console_type(console, "w\r+++");
    console_await(console, "Assisted");
    console_quit(console);
    ck_assert(strstr(sandbox_run("towerspin scores")->out, "hanoi-1") == NULL);
}

TEST(a_perfect_deal_enters_the_hall_of_fame_under_any_name)
{
    const Message keys = message_of(
        "%s", sandbox_run("towerspin solve -n 6 --seed 1 | cut -c 3,5 | tr -d '\\n'")->out);
    Console *console = console_play("-n 6 --seed 1");
    console_type(console, keys.text);
    console_type(console, "Y");
    console_await(console, "towerspin play hanoi -n 6 --random=both --seed 1");
    console_type(console, KEY_ESCAPE);
    console_await(console, "In the Hall of Fame: tester");
    console_type(console, "yoops\025塔塔\177 \"q\"\302\233\r");
    console_await(console, "\"q\"");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Esc menu");
    console_type(console, KEY_ESCAPE "9h");
    console_await(console, "par   39");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("towerspin scores | tail -n +6 | cut -f 1")->out, "塔 \"q\"\n");
}

TEST(a_look_at_another_puzzle_does_not_lose_a_short_game)
{
    sandbox_decline_lessons();
    Console *console = console_play("play");
    console_type(console, "13" KEY_ESCAPE);
    console_await(console, "1 move made");
    console_type(console, "2");
    console_await(console, "Par 15");
    console_type(console, KEY_ESCAPE);
    console_click_on(console, "Continue");
    console_await(console, "5 discs: 1 move made");
    console_quit(console);
}

TEST(watching_another_game_loses_nothing)
{
    play_and_quit("play", NINE_MOVES);
    Console *console = console_play("watch -n 3");
    console_await(console, "is set aside in Saved games");
    console_type(console, "\033[F");
    console_await(console, "Solved");
    console_quit(console);
    console = console_play("resume");
    console_await(console, "Moves 9 ");
    console_quit(console);
}

static const char *const NAMED[] = {"6", "5l\r"}; /* the daily puzzle, and the second level */

TEST_LOOP(a_begun_level_or_daily_goes_on_from_the_menu, COUNT_OF(NAMED))
{
    static const char *const options[] = {"--level daily", "--level hanoi-2"};
    Console *console = console_play("");
    console_type(console, NAMED[_i]);
    console_type(console, _i == 0 ? "nnn" : "nn"); /* in the daily, the first is a nudge */
    console_await(console, "Moves 1 ");
    console_quit(console);
    play_and_quit(message_of("watch %s", options[_i]).text, "l");
    play_and_quit("sf", "12");
    console = console_play("");
    console_type(console, NAMED[_i]);
    console_await(console, "Moves 1 ");
    console_await(console, "n hint");
    ck_assert(strstr(console_text(console), "assisted") == NULL);
    console_quit(console);
    ck_assert_str_eq(sandbox_run(COUNT_SAVES)->out, "2\n");
}

TEST(twins_are_kept_once)
{
    play_and_quit("-n 4", "12");
    play_and_quit("-n 4", "13");
    play_and_quit("-n 4", "12");
    ck_assert_str_eq(sandbox_run(COUNT_SAVES)->out, "2\n");
    play_and_quit("-n 4", "12c"); /* the coach makes this one worse than its twin */
    ck_assert_str_eq(sandbox_run(COUNT_SAVES)->out, "3\n");
}

TEST(two_windows_on_one_game_keep_both_ways)
{
    play_and_quit("-n 4", "12");
    Console *first = console_play("resume");
    Console *second = console_play("resume");
    Console *idle = console_play("resume");
    console_type(first, "13");
    console_type(second, "23");
    console_await(idle, "0:01");
    console_quit(first);
    console_quit(second);
    console_quit(idle);
    ck_assert_str_eq(
        sandbox_run("grep -rh ^position " SANDBOX_DATA " | cut -d '\"' -f 2 | sort")->out,
        "0002\n0021\n");
}

TEST(the_save_stays_until_the_result_is_stored)
{
    play_and_quit("--level hanoi-2", "1213");
    Console *console = play_with_no_space("resume");
    console_type(console, "23");
    console_await(console, "This result is not recorded");
    console_type(console, "\r\r");
    console_await(console, "Lose this game?");
    console_type(console, KEY_ESCAPE "R");
    console_await(console, "Your result is not recorded");
    console_type(console, " u");
    console_await(console, "Undo?");
    console_type(console, "qqq");
    console_await(console, "quit anyway");
    console_type(console, "\r");
    ck_assert_int_eq(console_finish(console), 2);
    play_and_quit("resume", "23");
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-2\t100");
}

TEST(a_solved_game_waits_as_a_save_while_the_records_cannot_be_written)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "/records.cfg " SANDBOX_DATA "/records-waiting.cfg");
    Console *console = console_play("--level hanoi-1");
    console_type(console, "13q");
    ck_assert_int_eq(console_finish(console), 2);
    sandbox_run("rmdir " SANDBOX_DATA "/records*");
    play_and_quit("resume", "");
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-1\t100");
    ck_assert_str_eq(sandbox_run(COUNT_SAVES)->out, "0\n");
}

TEST(a_game_that_cannot_be_saved_is_not_replaced_unasked)
{
    sandbox_decline_lessons();
    Console *console = play_with_no_space("play");
    console_await(console, "The game is not saved");
    console_type(console, NINE_MOVES KEY_ESCAPE "2");
    console_await(console, "Lose this game?");
    console_type(console, KEY_ESCAPE "q");
    console_await(console, "quit anyway");
    console_type(console, KEY_ESCAPE "\033[H\r");
    console_await(console, "Moves 9 ");
    console_type(console, KEY_ESCAPE "2\r");
    console_await(console, "Moves 0   Par 15");
    console_type(console, "q");
    ck_assert_int_eq(console_finish(console), 2);
}

TEST(the_menu_goes_on_from_where_another_window_has_got_to)
{
    Console *console = console_play("--level hanoi-4");
    console_type(console, "13" KEY_ESCAPE);
    console_await(console, "1 move made");
    play_and_quit("resume", "1232");
    console_type(console, "\r");
    console_await(console, "Moves 3 ");
    console_quit(console);
}
