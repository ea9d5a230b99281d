/* The level browser, the dealer, the editor and the settings, on the real binary. */
#include <stdlib.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

TEST(the_browser_leads_from_one_level_to_the_next)
{
    Console *console = console_play("");
    console_type(console, "5\t");
    console_await(console, "Par 1 · a lesson · ");
    console_type(console, "\r13\r\r");
    console_await(console, "Only a top disc moves");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Par 3 · a lesson · ");
    console_await(console, "★★★");
    console_type(console, "k");
    console_await(console, "best 100 points");
    console_quit(console);
}

TEST(a_players_pack_shows_beside_a_bad_one_and_its_text_stays_text)
{
    sandbox_write_text(SANDBOX_DATA "/levels/bad.cfg",
                       "levels = ({ id = \"a\"; puzle = \"sf\"; });");
    sandbox_write_text(SANDBOX_DATA "/levels/wide.cfg",
                       "title = \"\\x1b[?1049l\"; levels = ({ id = \"w\"; puzzle = \"sf\"; title = "
                       "\"塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔塔"
                       "塔塔塔塔塔塔\"; });");
    Console *console = console_play("");
    console_type(console, "5");
    console_await(console, "did you mean puzzle?");
    console_type(console, "h");
    console_await(console, "\\x1b[?1049l");
    console_type(console, "\r");
    ck_assert_int_eq(console_await(console, "Moves 0   Par 15   Excess 0").y, 0);
    ck_assert(console->alternate);
    console_quit(console);
}

TEST(the_dealer_sets_a_puzzle_that_its_command_sets_again)
{
    Console *console = console_play("");
    console_type(console, "81hjljl\rw\r+++++");
    console_await(console, "Assisted");
    ck_assert_ptr_null(strstr(console_text(console), "towerspin play"));
    console_type(console, "Y");
    console_await(console, "towerspin play sf -n ");
    console_await(console, " --random=start --seed ");
    console_await(console, "Copied.");
    const char *text = console_text(console);
    const char *options = strstr(text, "play sf") + strlen("play");
    const Message par = message_of("%s", sandbox_run("printf 'Par %%s ' $(towerspin distance %.*s)",
                                                     (int)strcspn(options, "\n"), options)
                                             ->out);
    ASSERT_CONTAINS(text, par.text);
    console_quit(console);
}

TEST(the_editor_shows_par_and_saves_a_level)
{
    Console *console = console_play("-n 3");
    console_type(console, "ek2");
    console_await(console, "Editor");
    console_type(console, "\t2t1");
    console_await(console, "Par 5"); /* Hinz's 100 to 011 */
    console_type(console, "wMine!\r");
    console_await(console, "--level my-mine");
    console_type(console, "\r");
    console_await(console, "Moves 0   Par 5");
    console_quit(console);
    ck_assert_str_eq(
        sandbox_run("towerspin solve --level my-mine --format labels | sed -n '1p;$p'")->out,
        "100\n011\n");
}

TEST(the_editor_undoes_and_asks_before_losing_work)
{
    Console *console = console_play("");
    console_type(console, "823p");
    console_await(console, "SF puzzle");
    console_type(console, "u");
    console_await(console, "Par 30");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Leave the editor?");
    console_type(console, "q");
    console_await(console, "Quit?");
    console_quit(console);
}

TEST(a_level_that_has_been_begun_goes_on_and_one_to_watch_runs)
{
    Console *console = console_play("--level hanoi-1");
    console_type(console, "12");
    console_quit(console);
    console = console_play("");
    console_type(console, "5\t");
    console_await(console, "begun");
    console_type(console, "\r");
    console_await(console, "Moves 1 ");
    console_quit(console);
    console = console_play("--level reve-64");
    console_await(console, "Watching");
    console_quit(console);
}

TEST(the_editor_takes_drags_and_clicks)
{
    Console *console = console_play("combination -n 1");
    console_type(console, "e");
    console_await(console, "Editor");
    const Spot label = console_await(console, "1███ ██");
    console_click(console, (Spot){label.x + 4, label.y});
    console_button(console, label, true);
    console_button(console, console_await(console, "    C"), false);
    console_await(console, "Par 0");
    console_type(console, "q");
    console_await(console, "This puzzle is not saved");
    console_click_on(console, "Enter quit");
    ck_assert_int_eq(console_finish(console), 0);
}

TEST(settings_chosen_in_the_game_last)
{
    Console *console = console_play("");
    console_type(console, "k\rljjjljjj\rljjjjjjjjj\ru");
    console_await(console, "u is the key for undo");
    console_type(console, "\rb");
    console_quit(console);
    console = console_play("play");
    console_type(console, "b");
    console_await(console, "b play it");
    ck_assert(!console_coloured(console) && !console->non_ascii);
    console_quit(console);
}

TEST(the_keys_have_a_page_for_each_place_and_can_be_reset)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "keys = { pause = \"b\"; };");
    Console *console = console_start(60, 20, "exec towerspin");
    console_type(console, "k\rk");
    console_await(console, "1 changed");
    console_type(console, "\r");
    console_await(console, "move the cursor left");
    console_click_on(console, "Watching");
    console_await(console, "Changed from Space Enter");
    ck_assert(strstr(console_text(console), "cursor") == NULL);
    console_type(console, "x");
    console_await_gone(console, "Changed from");
    console_type(console, KEY_ESCAPE);
    console_await(console, "usual");
    console_quit(console);
    ck_assert(strstr(sandbox_run("cat " SANDBOX_CONFIG "/config.cfg")->out, "pause") == NULL);
}

TEST(a_levels_text_names_the_keys_as_they_are_bound)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "keys = { spin = \"t\"; };");
    sandbox_write_text("pack", "levels = ({ id = \"a\"; puzzle = \"sf\"; text = "
                               "\"{spin}{select} {turn} {big-map} {spi} {} {{hint}} }{undo\"; });");
    Console *console = console_play("--levels pack");
    console_await(console, "tEnter a z {spi} {} {n} }{undo");
    console_quit(console);
}

TEST(the_empty_hall_deals_a_puzzle_that_gets_a_player_in)
{
    Console *console = console_play("");
    console_type(console, "9h");
    console_await(console, "Press Enter to play it");
    console_type(console, "\r");
    console_await(console, "Excess 0");
    const long par = strtol(strstr(console_text(console), "Par ") + strlen("Par "), NULL, 10);
    ck_assert(par >= 31 && par <= 35);
    console_type(console, "x\r");
    console_await(console, "Your moves are in");
    const Message keys = message_of(
        "%s", sandbox_run("towerspin solve $(sed -n 's/^# towerspin score//p' moves.txt) | "
                          "cut -d ' ' -f 2,3 | tr -d ' \\n'")
                  ->out);
    console_type(console, keys.text);
    console_await(console, "  100 points");
    console_await(console, "Esc board");
    console_type(console, KEY_ESCAPE KEY_ESCAPE);
    console_await(console, "%ld moves for par %ld", par, par);
    console_quit(console);
}

static const char *const BAD_SETTINGS[][2] = {
    {"\ntheme = \"neon\";", "line 2: theme:"},
    {"keys = { hnt = \"x\"; };", "hint?"},
    {"keys = { hint = \"F13\"; };", "'F13'"},
    {"speed = \"fast\";", "line 1: speed:"},
};

TEST_LOOP(a_bad_setting_is_reported_and_the_game_still_runs, COUNT_OF(BAD_SETTINGS))
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", BAD_SETTINGS[_i][0]);
    Console *console = console_start(200, 24, "exec towerspin -n 1");
    console_await(console, "%s", BAD_SETTINGS[_i][1]);
    console_type(console, "nn");
    console_await(console, "Solved");
    console_quit(console);
}

TEST(a_piece_dragged_by_its_spinner_keeps_its_spin_and_help_cannot_lose_it)
{
    Console *console = console_play("combination -n 1");
    console_type(console, "e");
    console_await(console, "Editor");
    const Spot label = console_await(console, "1███ ██");
    console_button(console, (Spot){label.x + 4, label.y}, true);
    console_await_gone(console, "1███ ██");
    console_button(console, console_await(console, "    B"), false);
    ck_assert_int_gt(console_await(console, "1███ ██").x, label.x);
    console_type(console, "?q");
    console_await(console, "This puzzle is not saved");
    console_quit(console);
}

/* Settings written for 1.0 may have taken a key that was free then. */
TEST(an_action_that_has_lost_its_key_gets_a_spare)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "keys = { hint = \"v\"; };");
    Console *console = console_play("-n 1");
    console_type(console, "13");
    console_await(console, "a review");
    console_type(console, "a");
    console_await(console, "Review");
    console_quit(console);
}

TEST(an_action_that_was_left_without_a_key_says_so_and_can_be_clicked)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg", "keys = { review = []; };");
    Console *console = console_play("-n 1");
    console_type(console, "13");
    console_click_on(console, "(no key) review");
    console_await(console, "Review");
    console_quit(console);
}

TEST(the_copied_command_keeps_a_levels_other_route)
{
    Console *console = console_play("--level hinz-tie --route other");
    console_type(console, "231231Y");
    console_await(console, "towerspin play --level hinz-tie --route other");
    console_quit(console);
}

TEST(a_click_on_quit_acts_when_the_button_is_let_go)
{
    Console *console = console_play("");
    const Spot quit = console_await(console, "q quit");
    console_button(console, quit, true);
    console_button(console, (Spot){0, 0}, false);
    console_type(console, "5");
    console_await(console, "Esc back  q quit");
    console_click_on(console, "q quit");
    ck_assert_int_eq(console_finish(console), 0);
}

TEST(the_menu_goes_to_continue_only_after_a_game)
{
    Console *console = console_play("-n 3");
    console_type(console, "13" KEY_ESCAPE);
    console_await(console, "3 discs: 1 move made.");
    console_type(console, "5");
    console_await(console, "★ perfect");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Lessons, famous positions and challenges.");
    console_quit(console);
}
