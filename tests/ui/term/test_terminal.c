/* How the real binary treats the terminal. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

static void assert_sane(Console *console)
{
    console_await(console, "sane");
    ck_assert(!console->alternate);
    ck_assert(!console->mouse);
    ck_assert(console->cursor);
}

TEST(resizing_to_nothing_and_back_loses_nothing)
{
    Console *console = console_play("-n 3");
    console_type(console, "13");
    console_await(console, "Moves 1 ");
    console_await(console, "1-3 lift");
    console_type(console, "1");
    console_await(console, "1-3 drop");
    console_resize(console, 40, 10);
    console_await(console, "Too small: needs 60x20, has 40x10.");
    console_type(console, "3u");
    console_pause(console, 200);
    console_resize(console, 1, 1);
    console_await_gone(console, "Too");
    console_resize(console, 200, 60);
    ck_assert_int_eq(console_await(console, "q quit").y, 59);
    console_type(console, "2");
    console_await(console, "Moves 2   Par 7   Excess 0");
    console_quit(console);
}

TEST(resizing_keeps_help_open_and_autoplay_going)
{
    Console *console = console_play("watch -n 6");
    console_type(console, "?");
    console_await(console, "Strategy");
    console_resize(console, 60, 20);
    console_await(console, "can go to C, but not to B");
    console_type(console, "?+++++");
    console_await_gone(console, "Strategy");
    console_resize(console, 120, 40);
    console_await(console, "Solved in 63 moves");
    console_quit(console);
}

static const int ENDINGS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

TEST_LOOP(it_dies_of_a_signal_and_leaves_the_terminal_sane, COUNT_OF(ENDINGS))
{
    const Message command =
        message_of("ulimit -c 0; trap : INT TERM HUP QUIT; before=$(stty -g); towerspin play;"
                   "[ $? = %d ] && [ $(stty -g) = $before ] && echo sane",
                   128 + ENDINGS[_i]);
    Console *console = console_start(80, 24, command.text);
    console_await(console, "q quit");
    ck_assert(console->alternate && console->mouse);
    kill(-console->child, ENDINGS[_i]);
    assert_sane(console);
    ck_assert_int_eq(console_finish(console), 0);
}

static const char *const HANG_UPS[] = {
    "exec towerspin watch -n 20",
    /* No SIGHUP reaches it: the shell leads the session, and ignores it. */
    "trap '' HUP; towerspin play; exit $?",
};

TEST_LOOP(a_closed_terminal_ends_the_game, COUNT_OF(HANG_UPS))
{
    Console *console = console_start(80, 24, HANG_UPS[_i]);
    console_await(console, "q quit");
    console_hang_up(console);
    const int status = console_finish(console);
    /* The end of input and the signal come in either order. */
    ck_assert(status == 0 || (_i == 0 && status == 128 + SIGHUP));
}

TEST(ctrl_z_gives_the_terminal_back_and_fg_carries_on)
{
    Console *console = console_start(80, 24, "PS1='ready ' exec sh -i");
    console_type(console, "before=$(stty -g); towerspin -n 1\n");
    console_await(console, "q quit");
    console_type(console, "\032");
    console_await(console, "Stopped");
    console_type(console, "[ $(stty -g) = $before ] && echo sa''ne\n");
    assert_sane(console);
    console_type(console, "fg; exit\n");
    console_await(console, "q quit");
    console_type(console, KEY_ARROW_UP);
    console_await(console, "Disc 1 can go to any peg");
    console_click_on(console, "    C");
    console_await(console, "Solved");
    console_quit(console);
}

TEST(ctrl_z_and_fg_work_from_inside_a_script)
{
    Console *console = console_start(80, 24, "PS1='ready ' exec sh -i");
    console_type(console, "sh -c 'towerspin -n 1; echo fini''shed'\n");
    for (int round = 0; round < 3; round++) {
        console_await(console, "q quit");
        console_type(console, "\032");
        while (console->alternate) {
            ck_assert(console_read(console, 30000));
        }
        console_type(console, "fg\n");
    }
    console_await(console, "q quit");
    console_type(console, "qexit\n");
    console_await(console, "finished");
    console_finish(console);
}

TEST(a_stopped_game_can_be_killed)
{
    Console *console = console_start(80, 24, "PS1='ready ' exec sh -i");
    console_type(console, "towerspin -n 3\n");
    console_await(console, "q quit");
    console_type(console, "\032");
    console_await(console, "Stopped");
    console_type(console, "kill %1; bg; wait %1; echo status $?; exit\n");
    console_await(console, "status %d", 128 + SIGTERM);
    console_finish(console);
}

TEST(the_cursor_rests_on_the_selection)
{
    Console *console = console_play("");
    console_type(console, "j");
    console_await(console, "ring of pegs");
    const Spot entry = console_await(console, "SF");
    while (console_cursor(console).x != entry.x || console_cursor(console).y != entry.y) {
        ck_assert(console_read(console, 10000));
    }
    console_quit(console);
}

static const struct {
    const char *command;
    bool ascii;
    bool colour;
} LOOKS[] = {
    {"exec towerspin", false, true},
    {"exec towerspin --ascii", true, true},
    {"TERM=linux exec towerspin", true, true},
    {"TERM=linux-no-such-thing exec towerspin", true, true},
    {"LC_ALL=C exec towerspin", true, true},
    {"NO_COLOR=1 exec towerspin", false, false},
    {"TERM=xterm exec towerspin", false, true},
    {"TERM=vt100 LC_ALL=C exec towerspin", true, false},
};

TEST_LOOP(it_plays_in_every_look, COUNT_OF(LOOKS))
{
    Console *console = console_start(80, 24, LOOKS[_i].command);
    console_await(console, "q quit");
    console_type(console, "jjjhhh\r1s");
    console_await(console, "Piece 1 will be free");
    ck_assert_int_eq(console_coloured(console), LOOKS[_i].colour);
    console_type(console, "3\r");
    console_await(console, "Perfect.");
    ck_assert_int_eq(console->non_ascii, !LOOKS[_i].ascii);
    console_quit(console);
}

TEST(an_unknown_terminal_plays_as_a_common_one)
{
    setenv("TERM", "xterm-no-such-thing", 1);
    Console *console = console_play("-n 1");
    console_await(console, "TERM='xterm-no-such-thing' is not known here");
    console_type(console, "13");
    console_await(console, "Solved");
    console_await_gone(console, "TERM");
    console_quit(console);
}

TEST(an_unfit_terminal_is_pointed_to_plain_play)
{
    setenv("TERM", "dumb", 1);
    Console *console = console_start(200, 24, "towerspin; echo status $?");
    console_await(console, "'towerspin play --plain' plays without one, and 'towerspin solve' "
                           "prints the moves\nstatus 2");
    console_finish(console);
}

TEST(a_key_redraws_only_what_changed)
{
    Console *console = console_play("play");
    const size_t whole = console->received;
    console_type(console, "n");
    console_await(console, "n play it");
    ck_assert_uint_lt(console->received - whole, whole / 3);
    console_quit(console);
}

TEST(every_frame_comes_inside_synchronized_output)
{
    static const char begins[] = "\033[?2026h";
    static const char ends[] = "\033[?2026l";
    static char sent[8000];
    Console *console = console_start(80, 24, "exec towerspin watch -n 6");
    for (size_t length = 0; length < sizeof sent - 1; length = strlen(sent)) {
        ck_assert_int_gt(read(console->master, sent + length, sizeof sent - 1 - length), 0);
    }
    const char *frame = strstr(sent, begins);
    ck_assert(frame != NULL && frame < strstr(sent, "discs"));
    int frames = 0;
    for (const char *end = strstr(frame, ends); end != NULL; end = strstr(frame, ends), frames++) {
        ck_assert_int_eq(strncmp(frame, begins, strlen(begins)), 0);
        frame = end + strlen(ends);
    }
    ck_assert_int_gt(frames, 2);
    console_quit(console);
}

static const char *const MARKED_TITLES[] = {"ที่นี่", "Vie\u0323\u0302t", "a\u0300\u0301\u0302\u0303z",
                                            "\u1112\u1161\u11AB"};

TEST_LOOP(a_cell_keeps_its_combining_marks, COUNT_OF(MARKED_TITLES))
{
    sandbox_write_text("pack", message_of("levels = ({ id = \"a\"; puzzle = \"sf\"; title = "
                                          "\"<%s>\"; });",
                                          MARKED_TITLES[_i])
                                   .text);
    Console *console = console_play("--levels pack --level a");
    console_await(console, "<%s", MARKED_TITLES[_i]);
    console_quit(console);
}

static const char *const SIZES[] = {
    "stty rows 0 cols 0; LINES=30 COLUMNS=100 exec towerspin -n 3",
    "LINES=22 COLUMNS=70 exec towerspin -n 3",
};

TEST_LOOP(an_exported_size_counts_only_if_the_terminal_has_none, COUNT_OF(SIZES))
{
    Console *console = console_start(100, 30, SIZES[_i]);
    ck_assert_int_eq(console_await(console, "q quit").y, 29);
    console_quit(console);
}

TEST(modes_that_are_changed_while_it_is_suspended_stay_changed)
{
    Console *console = console_start(80, 24, "PS1='ready ' exec sh -i");
    console_type(console, "towerspin -n 1\n");
    console_await(console, "q quit");
    console_type(console, "\032");
    console_await(console, "Stopped");
    console_type(console,
                 "stty tostop; m=$(stty -g); fg; [ $(stty -g) = $m ] && echo sa''ne; exit\n");
    console_await(console, "q quit");
    console_type(console, "q");
    assert_sane(console);
    console_finish(console);
}
