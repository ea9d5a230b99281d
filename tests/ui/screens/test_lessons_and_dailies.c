/* A newcomer's way in, and the daily puzzle, on the real binary. */
#include <stdlib.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

TEST(lessons_are_offered_until_they_are_declined)
{
    Console *console = console_play("");
    console_type(console, "3");
    console_await(console, "New to it?");
    console_type(console, "\r1");
    console_await(console, "Solved in 1 move");
    console_quit(console);
    console = console_play("");
    console_await(console, "Next: A neighbour");
    console_await(console, "1/150 ");
    console_type(console, "3");
    console_await(console, "You have solved 1 of its 5 lessons.");
    console_type(console, "2");
    console_await(console, "Par 85");
    console_type(console, KEY_ESCAPE "3");
    console_await(console, "Par 85");
    console_quit(console);
}

TEST(in_a_lesson_refusals_and_undos_are_free)
{
    Console *console = console_play("--level hanoi-2");
    console_type(console, "1313u121323");
    console_await(console, "Solved in 3 moves, ");
    console_await(console, "  100 points");
    console_quit(console);
}

static const char *const QUESTIONS[] = {"sf-2", "sf-3", "sf-5", "spinout-2", "combination-2"};

TEST_LOOP(the_commentary_does_not_answer_a_lessons_question, COUNT_OF(QUESTIONS))
{
    Console *console = console_play(message_of("--level %s", QUESTIONS[_i]).text);
    console_await(console, ", or click");
    ck_assert(strstr(console_text(console), " 2 can ") == NULL);
    console_quit(console);
}

TEST(the_commentary_gives_the_whole_rule_for_a_turn)
{
    Console *console = console_play("--level spinout-4");
    console_type(console, "1");
    console_await(console, "Piece 3 can turn, because 2 is locked and 1 is free.");
    console_quit(console);
}

TEST(what_has_been_seen_is_not_shown_again)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp '" SOURCE_ROOT
                "/tests/fixtures/format-2/seen.cfg' " SANDBOX_DATA);
    Console *console = console_play("");
    console_type(console, "112");
    console_await(console, "Excess 1");
    ck_assert(strstr(console_text(console), "Excess counts") == NULL);
    console_quit(console);
}

/* Hints play any puzzle. The last of them solves it, and the rest do nothing. */
static void solve_by_hints(Console *console)
{
    for (int move = 0; move < 30; move++) {
        console_type(console, "nnn");
    }
    console_await(console, "Solved in");
}

TEST(the_daily_resumes_and_leaves_a_streak_and_a_line_to_share)
{
    Console *console = console_play("--level daily");
    console_type(console, "nnn"); /* a nudge, the move, and then that move is played */
    console_await(console, "Moves 1 ");
    ck_assert(strstr(console_text(console), "Excess") == NULL);
    console_quit(console);
    console = console_start(80, 24, "towerspin --level daily; echo left; read line");
    console_await(console, "Moves 1 ");
    solve_by_hints(console);
    console_await(console, "1 day running, best 1.");
    console_await(console, "To share (● good move, ○ detour):");
    console_type(console, "\r");
    console_await(console, "Mo  Tu  We");
    console_await(console, "To share (● good move, ○ detour):");
    console_await(console, "~ late");
    console_type(console, "l");
    console_await(console, "Tomorrow's puzzle is not out yet");
    console_type(console, "h\r");
    solve_by_hints(console);
    console_await(console, "A past day");
    console_type(console, "q");
    console_await(console, "● with help (late)\nTowerspin 2");
    console_await(console, "● with help\nleft");
    console_type(console, "\n");
    console_finish(console);
    ck_assert_str_eq(sandbox_run("towerspin scores | grep -c ^daily-")->out, "2\n");
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "1 day running, best 1\n");
}

/* In ASCII, requires as many blanks before the card's row that has the text as after it. */
static void assert_centred(Console *console, const char *text)
{
    const Spot spot = console_await(console, "%s", text);
    const char *row = strstr(console_text(console), text) - spot.x;
    const char *left = strchr(row, '|') + 1;
    const char *right = strchr(left, '|');
    int lean = (int)strspn(left, " ");
    while (*--right == ' ') {
        lean--;
    }
    ck_assert_int_le(abs(lean), 1);
}

TEST(the_line_to_share_is_centred_and_explained_on_the_least_screen)
{
    Console *console = console_start(60, 20, "exec towerspin --ascii --level daily");
    console_await(console, "Moves 0 ");
    solve_by_hints(console);
    console_await(console, "Enter calendar");
    console_await(console, "Esc board");
    assert_centred(console, "To share (* good move, o detour):");
    assert_centred(console, "Towerspin 2");
    assert_centred(console, "******");
    console_quit(console);
}

TEST(the_computers_finish_leaves_the_day_open)
{
    Console *console = console_play("watch --level daily");
    console_type(console, "\033[F\r");
    console_await(console, "The computer moved");
    console_quit(console);
    ck_assert(strstr(sandbox_run("towerspin scores")->out, "daily") == NULL);
}
