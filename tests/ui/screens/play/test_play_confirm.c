/* No single key loses a game or a record, and a refusal or a dead end looks like one. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

TEST(a_restart_needs_the_very_next_key_to_confirm_it)
{
    Console *console = console_play("-n 3");
    console_type(console, "13\177R RUN\r" KEY_ESCAPE "r");
    console_await(console, "Moves 1 ");
    console_type(console, "R\rr");
    console_await(console, "There is nothing to redo");
    console_quit(console);
}

TEST(the_coach_and_autoplay_ask_before_they_cost_a_record)
{
    Console *console = console_play("--level hanoi-2");
    console_type(console, "ac");
    console_await(console, "Ask the coach?");
    console_type(console, "cw");
    console_await(console, "Let the computer play?");
    console_type(console, "w121323");
    console_await(console, "Solved in 3 moves");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-2\t100");
}

TEST(a_hint_or_an_undo_asks_before_it_closes_the_hall_of_fame)
{
    const Message keys = message_of(
        "%s", sandbox_run("towerspin solve -n 6 --seed 1 | cut -c 3,5 | tr -d '\\n'")->out);
    Console *console = console_play("-n 6 --seed 1");
    console_type(console, message_of("%.2snnuu%s", keys.text, keys.text + 2).text);
    console_await(console, "In the Hall of Fame");
    console_quit(console);
}

TEST(nothing_larger_than_the_screen_takes_is_offered)
{
    Console *console = console_play("watch -n 64");
    console_type(console, "\033[F\r");
    console_await(console, "Enter done");
    console_type(console, "\r");
    console_await(console, "9 Progress");
    ck_assert(strstr(console_text(console), "limit") == NULL);
    console_quit(console);
}

/* The moves visit 00, 02, 12, 10 and 11. From 12, the tour 12 11 10 20 22 21 01 is still open. */
TEST(a_dead_end_says_how_far_back_to_go)
{
    Console *console = console_play("--level tour-1");
    console_type(console, "13123112");
    console_await(console, "A dead end: every move from here is a repeat. Undo 2 moves");
    console_await(console, "visited 5 of 9 positions");
    ck_assert(strstr(console_text(console), "▸") == NULL);
    console_quit(console);
}

TEST(the_cross_stands_under_the_piece_that_was_refused)
{
    Console *console = console_play("--level spinout-3");
    const int column = console_await(console, "   2   ").x + 3;
    console_type(console, "2");
    ck_assert_int_eq(console_await(console, "✗").x, column);
    console_quit(console);
}

TEST(a_refused_disc_is_seen_to_go_back)
{
    Console *console = console_play("-n 3");
    console_type(console, "1313");
    console_await(console, "It is back on A");
    console_await(console, "█2██████✗");
    console_quit(console);
}
