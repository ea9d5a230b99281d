/* Bans on the real binary: the board, the commentary, the editor and the menus. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

TEST(a_ban_is_tagged_under_its_peg_and_named_when_it_refuses)
{
    Console *console = console_play("sf -n 2 --ban '1:C 2:E' --to D --feedback end");
    const Spot tag = console_await(console, "no 1");
    const Spot peg = console_await(console, "    C");
    ck_assert(tag.y == peg.y + 1 && tag.x == peg.x + 2);
    console_type(console, "1");
    console_await(console, "✗ banned ✗");
    console_await(console, "Disc 1 can go to B, D or E.");
    console_type(console, "3");
    console_await(console, "Disc 1 is banned from C. It is back");
    console_type(console, "12");
    console_await(console, "Disc 2 can jump over disc 1 on B to C.");
    console_await(console, "▽");
    console_quit(console);
}

TEST(a_banned_jump_is_not_offered)
{
    Console *console = console_play("sf -n 2 --ban 2:C --feedback end");
    console_type(console, "12");
    console_await(console, "Disc 2 cannot move: it is banned from C.");
    console_await_gone(console, "▽");
    console_quit(console);
}

static const char *const SMALL[][2] = {
    {"-n 3 --ban 1:B", "no 1"},
    {"sf --pegs 13 -n 2 --ban '1:B 2:B'", "no2"},
    {"combination -n 3 --ban 2:B1", "no 2(|)"},
    {"spinout --spinners 4 -n 3 --ban 2:5", "|-|-"},
};

TEST_LOOP(bans_show_in_ascii_on_the_smallest_screen, COUNT_OF(SMALL))
{
    const Message command = message_of("NO_COLOR=1 exec towerspin play --ascii %s", SMALL[_i][0]);
    Console *console = console_start(60, 20, command.text);
    console_await(console, "%s", SMALL[_i][1]);
    ck_assert(!console->non_ascii);
    console_quit(console);
}

TEST(the_review_says_why_a_piece_goes_round)
{
    Console *console = console_play("sf -n 2 --ban '1:C 2:B,C'");
    console_type(console, "12v");
    console_await(console, "Find a better move.");
    console_type(console, "n");
    console_await(console, "Disc 2 must go round by D");
    console_quit(console);
}

TEST(the_editor_adds_and_lifts_bans_and_refuses_an_unsolvable_puzzle)
{
    Console *console = console_play("-n 2");
    console_type(console, "e2x");
    console_await(console, "Disc 1 is banned from B.");
    console_await(console, "Par 5");
    console_type(console, "j2x");
    console_await(console, "No solution");
    console_type(console, "\r");
    console_await(console, "It cannot be played or saved yet.");
    console_click_on(console, "no 2");
    console_await(console, "Par 5");
    console_type(console, "wRound\r");
    console_await(console, "Saved.");
    ck_assert_str_eq(sandbox_run("towerspin distance --level my-round")->out, "5\n");
    ASSERT_CONTAINS(sandbox_run("cat " SANDBOX_DATA "/levels/my-levels.cfg")->out, "format = 3;");
    console_type(console, "k2");
    console_await(console, "press x to lift this ban");
    console_type(console, "x");
    console_await_gone(console, "no 1");
    console_type(console, "w\r");
    console_await(console, "Saved.");
    console_quit(console);
}

static const char *const EDITED[][2] = {
    {"-n 3", "bans it there."},
    {"combination -n 2", "bans it there."},
    {"spinout --spinners 2 -n 2", "bans that spin."},
};

TEST_LOOP(the_editor_tells_how_to_ban_on_the_smallest_screen, COUNT_OF(EDITED))
{
    Console *console =
        console_start(60, 20, message_of("exec towerspin play %s", EDITED[_i][0]).text);
    console_await(console, "Moves 0");
    console_type(console, "e");
    console_await(console, "%s", EDITED[_i][1]);
    console_quit(console);
}

TEST_LOOP(the_menu_offers_bans_for_every_puzzle, 4)
{
    Console *console = console_play("");
    for (int i = 0; i < _i; i++) {
        console_type(console, "j");
    }
    static const char *const previews[] = {"5 discs", "5 pegs", "7 pieces", "4 pieces"};
    console_await(console, "%s", previews[_i]);
    console_click_on(console, "no bans");
    console_await(console, "is banned from");
    console_type(console, "\r");
    console_await(console, "Skip them");
    console_type(console, "j\r");
    console_await(console, "with bans");
    console_await(console, "Moves 0");
    console_quit(console);
}

TEST(a_deal_may_have_bans)
{
    Console *console = console_play("");
    console_type(console, "81jjjjjjl");
    console_await(console, "A ban keeps one piece out of one place");
    console_await(console, " no ");
    console_type(console, "\r");
    console_await(console, "Moves 0");
    console_await(console, "A tag under a peg");
    console_quit(console);
}

TEST(discs_that_share_a_row_of_the_least_screen_are_all_named)
{
    Console *console = console_start(60, 20, "exec towerspin play --level ban-3 --ascii");
    console_await(console, "2-3");
    console_quit(console);
    console = console_start(60, 20, "exec towerspin --ascii");
    console_type(console, "5");
    console_await(console, "Enter play  Up/Down pack");
    console_quit(console);
}
