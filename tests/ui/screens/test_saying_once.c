/* What the screens leave unsaid once the player knows it, on the real binary. */
#include "store/seen.h"
#include "store/towers.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

#define FOUR_AT_PAR "121323123132121323213123121323"

/* Whether the text is on the screen once that is still. */
static bool shows(Console *console, const char *text)
{
    console_await(console, "q quit");
    while (console_read(console, 200)) {
    }
    return strstr(console_text(console), text) != NULL;
}

TEST(instructions_go_once_a_puzzle_is_learnt_and_help_brings_them_back)
{
    ck_assert(seen_add("carry hanoi", &(Message){0})); /* or its lesson would take their place */
    Console *console = console_play("-n 4");
    console_await(console, "to drop");
    console_type(console, FOUR_AT_PAR);
    console_await(console, "Solved in 15 moves, at par");
    console_await(console, "Esc board");
    ck_assert(!shows(console, "to go") && !shows(console, " cost "));
    console_quit(console);
    console = console_play("-n 4");
    ck_assert(!shows(console, "to drop"));
    console_type(console, "?" KEY_ESCAPE);
    console_await(console, "to drop");
    console_quit(console);
    console = console_play("sf");
    console_await(console, "to drop");
    console_quit(console);
}

TEST(lessons_are_not_offered_to_a_player_with_a_large_carry)
{
    ck_assert(towers_submit(FAMILY_HANOI, 6, &(Message){0}));
    Console *console = console_play("");
    console_type(console, "1");
    console_await(console, "Par 31");
    console_type(console, KEY_ESCAPE "2");
    console_await(console, "New to it?");
    console_type(console, KEY_ESCAPE);
    console_quit(console);
}

TEST(only_the_first_game_to_be_set_aside_is_announced)
{
    for (int discs = 3; discs <= 5; discs++) {
        Console *console = console_play(message_of("-n %d", discs).text);
        if (discs == 4) {
            console_await(console, "set aside");
        } else {
            ck_assert(!shows(console, "set aside"));
        }
        console_type(console, "13");
        console_await(console, "Moves 1 ");
        console_quit(console);
    }
    ck_assert_str_eq(sandbox_run("ls " SANDBOX_DATA "/set-aside | grep -c cfg")->out, "2\n");
}

TEST_LOOP(continue_passes_over_a_game_that_was_only_watched_and_stepped_back, 2)
{
    Console *console = NULL;
    if (_i == 1) {
        console = console_play("-n 6");
        console_type(console, "13");
        console_quit(console);
    }
    console = console_play("watch -n 4");
    console_type(console, "\033OHlllhwu");
    console_await(console, "r redo");
    console_type(console, KEY_ESCAPE);
    for (int visit = 0; visit < 2; visit++) {
        console_await(console, "Saved games");
        ck_assert_int_eq(shows(console, "Continue"), _i);
        if (_i == 1) {
            console_type(console, "\033OH");
            console_await(console, "6 discs: 1 move made");
        }
        console_quit(console);
        console = visit == 0 ? console_play("") : NULL;
    }
}

TEST_LOOP(a_level_is_begun_by_a_move_of_the_players_and_not_by_watching, 2)
{
    Console *console = console_play("watch --level hanoi-4");
    console_type(console, "\033OHllhwu");
    console_await(console, "r redo");
    if (_i == 1) {
        console_type(console, "12");
        console_await(console, "Moves 1 ");
    }
    console_quit(console);
    console = console_play("");
    console_type(console, "5\t");
    console_await(console, "Three discs");
    ck_assert_int_eq(shows(console, "begun"), _i);
    console_quit(console);
}

TEST(a_plain_sprint_does_not_offer_the_hint_that_it_would_refuse)
{
    ASSERT_CONTAINS(sandbox_run("echo quit | towerspin sprint --plain")->out, "Or type undo,");
    ASSERT_CONTAINS(sandbox_run("echo quit | towerspin train --plain")->out, "Or type hint,");
}

TEST(the_menu_says_what_a_ban_is_and_gives_back_the_disc_that_bans_took)
{
    Console *console = console_play("");
    console_type(console, "\t\t\t");
    console_await(console, "A ban keeps one disc off one peg");
    console_type(console, "l");
    console_await(console, "4 discs");
    console_type(console, "h");
    console_await(console, "no bans");
    console_await(console, "5 discs");
    console_quit(console);
}

TEST(plain_play_names_the_losses_and_offers_no_larger_puzzle_than_there_is)
{
    ck_assert(towers_submit(FAMILY_HANOI, 63, &(Message){0}));
    Console *console = console_start(200, 50, "exec towerspin play --plain -n 2");
    console_type(console, "hint\nAB\nAC\nBC\n");
    console_await(console, "1 hint cost 25 points.");
    console_type(console, "level legend\ncarry 63 B\nAC\ncarry 63 C\n");
    console_await(console, "longer than the age of the universe");
    console_type(console, "larger\n");
    console_await(console, "There is no larger puzzle");
    ck_assert_ptr_null(strstr(console_text(console), "Type larger"));
    console_type(console, "quit\n");
    console_finish(console);
}
