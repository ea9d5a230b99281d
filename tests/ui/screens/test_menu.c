/* The menu's notes and its Continue, and the overview of the levels, on the real binary. */
#include <time.h>

#include "base/date.h"
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

static void play(const char *arguments, const char *keys, const char *shown)
{
    Console *console = console_play(arguments);
    console_type(console, keys);
    console_await(console, "%s", shown);
    console_quit(console);
}

TEST(continue_passes_over_a_game_that_was_only_watched)
{
    Console *console = console_play("watch -n 6");
    console_await(console, "Moves 1 ");
    console_type(console, KEY_ESCAPE);
    console_click_on(console, "Esc menu");
    console_await(console, "Saved games");
    ck_assert_ptr_null(strstr(console_text(console), "Continue"));
    console_quit(console);
    play("-n 4", "12", "Moves 1 ");
    play("watch -n 7", "", "Moves 1 ");
    play("", "", "4 discs: 1 move made.");
}

TEST(the_count_of_levels_follows_the_records_and_the_packs_whatever_the_cache_holds)
{
    sandbox_write_text(SANDBOX_DATA "/levels/one.cfg", "levels = ();");
    play("--level hanoi-1", "13", "Solved");
    play("", "", "1/150 ");
    play("--level hanoi-2", "121323", "Solved");
    play("", "", "2/150 ");
    sandbox_write_text(SANDBOX_DATA "/levels/one.cfg",
                       "levels = ({id = \"a\"; puzzle = \"sf\";});");
    play("", "", "2/151 ");
    sandbox_run("printf 9 | dd of=" SANDBOX_DATA "/cache/levels conv=notrunc 2>&1");
    play("", "", "2/151 ");
}

TEST(the_daily_moves_on_at_the_players_midnight)
{
    enum { DAY = 24 * 60 * 60, LEFT = 3 };
    const time_t now = time(NULL);
    const int east = DAY - 1 - (int)((now + LEFT) % DAY);
    const Message today = message_of("%s", date_text((Day)((now + east) / DAY)).text);
    sandbox_write_text(SANDBOX_DATA "/daily.cfg",
                       message_of("format = 2; days = ({ day = \"%s\"; finished = \"%s\"; points = "
                                  "100; moves = 9; par = 9; seconds = 9; });",
                                  today.text, today.text)
                           .text);
    Console *console = console_start(
        80, 24,
        message_of("TZ=ZZZ-%d:%02d:%02d exec towerspin", east / 3600, east / 60 % 60, east % 60)
            .text);
    console_await(console, "new · 1 day");
    console_quit(console);
}

TEST(the_overview_is_played_by_mouse_and_lists_a_pack)
{
    Console *console = console_start(60, 20, "exec towerspin");
    console_await(console, "q quit");
    console_type(console, "5");
    const Spot mark = {console_await(console, "Challenges").x, console_await(console, "Bans").y};
    console_click(console, mark);
    console_await(console, "Home in time");
    console_click(console, mark);
    console_await(console, "Par 9");
    console_await(console, "Moves 0");
    console_type(console, KEY_ESCAPE);
    console_click_on(console, "Grand tours");
    console_await(console, "pack 9 of 11");
    console_type(console, KEY_ESCAPE);
    console_await(console, "★ perfect");
    console_quit(console);
}

TEST(the_overview_reaches_every_level_of_many_long_packs)
{
    sandbox_run(
        "mkdir -p " SANDBOX_DATA "/levels; cd " SANDBOX_DATA "/levels; for p in a b c d e f; do "
        "(echo 'levels = ('; seq -f '{ id = \"'$p'%%g\"; puzzle = \"sf\"; },' 90; echo ');') "
        "> $p.cfg; done");
    Console *console = console_start(60, 20, "exec towerspin");
    console_await(console, "q quit");
    console_type(console, "5");
    console_await(console, "↓ more");
    console_type(console, "h");
    console_await(console, "f90");
    console_await(console, "↑ more");
    console_await(console, "‹····");
    console_quit(console);
}
