/* Thinking without feedback, and the review afterwards, on the real binary. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define FIXTURES SOURCE_ROOT "/tests/fixtures/format-2"

/* Two discs: disc 1 goes to C too soon, disc 2 is refused there, and then all goes well. */
#define ONE_DETOUR \
    "13"           \
    "13"           \
    "32"           \
    "13"           \
    "23"

static void assert_ungraded(Console *console)
{
    static const char *const grades[] = {"Excess", "to go", "shortest", "━━━", "detour", " way"};
    for (int i = 0; i < COUNT_OF(grades); i++) {
        ck_assert_msg(strstr(console_text(console), grades[i]) == NULL, "%s", grades[i]);
    }
}

TEST_LOOP(with_feedback_at_the_end_nothing_grades_a_move, 2)
{
    if (_i == 1) {
        sandbox_run("mkdir -p " SANDBOX_CONFIG "; cp '" FIXTURES "/config.cfg' " SANDBOX_CONFIG);
    }
    Console *console = console_play(_i == 0 ? "-n 2 --feedback end" : "-n 2");
    console_type(console, "13m");
    console_await(console, "@ you");
    console_await(console, "Moves 1   Par 3");
    assert_ungraded(console);
    console_quit(console);
    console = console_play("resume");
    assert_ungraded(console);
    console_type(console, "321323");
    console_await(console, "Excess 1");
    console_quit(console);
}

TEST(a_review_shows_each_mistake_and_plays_on_as_practice)
{
    Console *console = console_play("--level hanoi-2");
    console_type(console, ONE_DETOUR "v");
    console_await(console, "Review · Small on large");
    console_await(console, "Mistake 1 of 1, at move 1, cost 1 move.");
    console_await(console, "You put disc 1 on C. Find a better move.");
    console_await(console, "n show me");
    ck_assert(strstr(console_text(console), "✓") == NULL);
    console_type(console, "n");
    console_await(console, "You put disc 1 on C, where disc 2 had to go.");
    console_await(console, "Better: disc 1 from A to B.");
    ck_assert_int_lt(console_await(console, "✓ better").x, console_await(console, "✗ your move").x);
    console_type(console, "\t");
    console_await(console, "Refusal 1 of 1, before move 2.");
    console_type(console, "l");
    console_await(console, "Move 2 was on a shortest route.");
    console_click_on(console, "▲");
    console_await(console, "Mistake 1 of 1");
    console_type(console, "\r121323\r");
    console_await(console, "Practice sets no record.");
    console_quit(console);
    /* The refusal was free, since this is a lesson. */
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-2\t75\t4\t3");
}

/* Five spinners, from the start. */
#define FIVE_AT_PAR "131215121312141213121"

TEST(playing_on_from_a_detour_is_judged_from_there_even_after_a_break)
{
    Console *console = console_start(60, 20, "exec towerspin --level spinout-6");
    console_await(console, "Only the first move is a choice.");
    console_type(console, "2112" FIVE_AT_PAR);
    console_await(console, "Solved in 25 moves, par 21");
    console_type(console, "vn");
    console_await(console, "Mistake 1 of 1, at move 1, cost 4 moves.");
    console_await(console, "but it had to stay locked for piece 3\n to turn.");
    console_type(console, "l");
    console_await(console, "Move 2 is still part of mistake 1.");
    console_await(console, "22 to go");
    console_await(console, "Goal");
    console_type(console, "\033[Hh");
    console_await(console, "The game starts here.");
    console_type(console, "l\r2");
    console_await(console, "Moves 1   Par 22");
    console_quit(console);
    console = console_start(60, 20, "exec towerspin resume");
    console_await(console, "Moves 1   Par 22");
    console_type(console, FIVE_AT_PAR);
    console_await(console, "Solved from move 2 in 22 moves, at par");
    console_await(console, "★★★");
    console_await(console, "Mistake fixed: you wasted no move from there.");
    console_await(console, "Whole game: 2 over par now, 4 before.");
    console_await(console, "  100 points");
    console_type(console, "Y");
    console_await(console, "towerspin play --level spinout-6");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "spinout-6\t84\t25\t21");
}

static const char *const CROWDED[][2] = {{"-n 10", "13"}, {"--level combination-11", "42"}};

TEST_LOOP(on_the_least_screen_nothing_covers_the_board_or_its_goal, COUNT_OF(CROWDED))
{
    Console *console = console_start(60, 20, message_of("exec towerspin %s", CROWDED[_i][0]).text);
    console_await(console, "Moves 0 ");
    console_type(console, message_of("%sv%s", CROWDED[_i][1], _i > 0 ? "\r" : "").text);
    const Spot headline = console_await(console, "Mistake 1 of 1");
    ck_assert_int_gt(console_await(console, "╭─ Goal").y, console_await(console, "━┷━").y + 1);
    ck_assert_int_lt(console_await(console, "╰─ A").y, headline.y);
    console_quit(console);
}

TEST(a_review_before_the_end_is_help_and_has_the_refusals_of_a_saved_game)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp '" FIXTURES "/lesson.cfg' " SANDBOX_DATA
                "/saved-game.cfg");
    Console *console = console_play("resume");
    console_type(console, "v");
    console_await(console, "Review before the end?");
    console_type(console, "\r\t");
    console_await(console, "Refusal 1 of 1");
    console_type(console, KEY_ESCAPE "321323\r");
    console_await(console, "Assisted");
    ck_assert(strstr(console_text(console), "Make room first.") == NULL);
    console_type(console, "i");
    console_await(console, "Make room first.");
    console_quit(console);
}

TEST(a_list_is_reviewed_past_its_first_fault)
{
    sandbox_write_text("list", "A C\nB A\nC B\nB A\nA B\nA C\nB C\n");
    Console *console = console_play("watch -n 2 --moves list");
    console_type(console, "v");
    console_await(console, "Moves 6   Par 3   Excess 3");
    console_type(console, "\t");
    console_await(console, "Peg B has no disc to lift.");
    console_type(console, "\t");
    console_await(console, "Mistake 2 of 2, at move 3, cost 2 moves.");
    console_type(console, "\r");
    console_await(console, "Practice: Towers of Hanoi");
    console_await(console, "Moves 0   Par 2");
    console_quit(console);
}

static const char *const SIGHTINGS[] = {"c\rR", "m\rR", "n\rR"};

TEST_LOOP(a_deal_whose_solution_was_shown_stays_out_of_the_hall_of_fame, COUNT_OF(SIGHTINGS))
{
    const Message keys = message_of(
        "%s", sandbox_run("towerspin solve -n 6 --seed 1 | cut -c 3,5 | tr -d '\\n'")->out);
    Console *console = console_play("-n 6 --seed 1");
    console_type(console, SIGHTINGS[_i]);
    for (int sitting = 0; sitting < 2; sitting++) {
        console_type(console, keys.text);
        console_await(console, "Perfect, but its solution was shown");
        console_quit(console);
        console = console_play("-n 6 --seed 1");
    }
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "Hall of Fame\nNone yet.");
}

TEST(practice_begins_with_the_better_move_that_the_player_found)
{
    Console *console = console_play("-n 2");
    console_type(console, ONE_DETOUR "v12");
    console_await(console, "Yes: disc 1 from A to B.");
    console_type(console, "\r");
    console_await(console, "Moves 1   Par 3   Excess 0");
    console_type(console, "1323\r");
    console_await(console, "Mistake fixed");
    console_quit(console);
}
