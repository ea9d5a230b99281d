/* Pastes, chords, cut sequences and other layouts, on the real binary. */
#include <stdlib.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

/* Makes a first move, for assert_undisturbed to go on from. */
static Console *begin(void)
{
    Console *console = console_play("-n 3");
    console_type(console, "13");
    console_await(console, "Moves 1 ");
    return console;
}

static void assert_undisturbed(Console *console)
{
    console_type(console, "12");
    console_await(console, "Moves 2   Par 7   Excess 0");
    console_await(console, "1-3 lift");
    console_quit(console);
}

static const struct {
    const char *bytes;
    const char *line;
} STRAYS[] = {
    {PASTED("RUN\r"), "Pasted text is ignored here."},
    {PASTED("https://example.org/e?w=31\n\033[A"), "Pasted text is ignored here."},
    {"\0332", "Alt-2 does nothing here."},
    {"\033\177", "Alt-Backspace does nothing here."},
    {"\033\033[A", "Alt-Up does nothing here."},
    {"\033[1;3A", "Alt-Up does nothing here."},
    {"\033[1;5A", "That key does nothing here."},
    {"\033[13;2u", "That key does nothing here."},
    {"\033[[A", "That key does nothing here."},
    {"\033[23$", "That key does nothing here."},
    {"\033OR", "That key does nothing here."},
    {"\377", "That key does nothing here."},
    {"\023", "Ctrl-S does nothing here."},
    {"a", "a does nothing here. For peg A, press 1."},
    {"N", "Is Caps Lock on? For hint, press n."},
    {"é", "For 2, hold Shift"},
    {"т", "т does nothing here. Use a Latin layout"},
    {"\033[<128;9;9M\033[<128;9;9m\033]11;rgb:31/31/31\033\\~", "~ does nothing here."},
};

TEST_LOOP(a_stray_event_gets_one_line_and_changes_nothing, COUNT_OF(STRAYS))
{
    Console *console = begin();
    console_type(console, STRAYS[_i].bytes);
    console_await(console, "%s", STRAYS[_i].line);
    assert_undisturbed(console);
}

/* This is told from a frame that has not changed, so nothing may be moving. */
TEST(a_bound_key_that_has_no_effect_says_so)
{
    Console *console = console_play("-n 3");
    console_type(console, "y");
    console_await(console, "y does nothing just now.");
    console_quit(console);
}

static const char *const CUT[][2] = {
    {"\033[<0;", "31;13m"},
    {"\033[<64;31;1", "3M"},
    {"\033[", "<64;31;13M"},
    {"\033[M#", "31"},
    {"\033[1;", "5C"},
    {"\033[", "A"},
    {"\033[200", "~31\033[201~"},
};

TEST_LOOP(the_late_rest_of_a_sequence_is_dropped, COUNT_OF(CUT))
{
    Console *console = begin();
    console_type(console, CUT[_i][0]);
    console_await(console, "That key does nothing here.");
    console_type(console, CUT[_i][1]);
    assert_undisturbed(console);
}

TEST(keys_after_a_sequence_that_never_ends_still_work)
{
    Console *console = begin();
    console_type(console, "\033[<0;1");
    console_await(console, "That key does nothing here.");
    assert_undisturbed(console);
}

static const struct {
    const char *bytes;
    int milliseconds;
} CUT_BEFORE_Q[] = {{"\033[", 0}, {"\033O", 2100}};

TEST_LOOP(a_chord_that_looks_like_a_cut_sequence_swallows_no_key, COUNT_OF(CUT_BEFORE_Q))
{
    Console *console = begin();
    console_type(console, CUT_BEFORE_Q[_i].bytes);
    console_await(console, "That key does nothing here.");
    console_pause(console, CUT_BEFORE_Q[_i].milliseconds);
    console_quit(console);
}

TEST(escdelay_is_honoured)
{
    setenv("ESCDELAY", "20000", 1);
    Console *console = console_play("-n 3");
    console_type(console, "\033");
    console_pause(console, 300);
    console_type(console, "[A");
    console_await(console, "Disc 1 can go to any peg");
    console_quit(console);
}

TEST(esc_alone_goes_back_and_the_rest_of_its_report_is_dropped)
{
    Console *console = console_play("-n 3");
    console_type(console, "\033");
    console_await(console, "9 Progress");
    console_type(console, "[<0;2;2M~");
    console_await(console, "~ does nothing here.");
    console_await(console, "9 Progress");
    console_quit(console);
}

TEST(an_old_style_click_reaches_every_column)
{
    Console *console = console_start(140, 24, "exec towerspin -n 1");
    console_await(console, "q quit");
    console_type(console, "1\033[M \177+\033[M#\177+"); /* column 95 is the byte of Backspace */
    console_await(console, "Moves 1 ");
    console_quit(console);
}

TEST(shift_and_an_arrow_on_rxvt_is_that_arrow)
{
    Console *console = console_play("-n 1");
    console_type(console, "\033[a\033[d\033[b");
    console_await(console, "Solved in 1 move");
    console_quit(console);
}

TEST(page_keys_move_through_a_list)
{
    Message pack = message_of("levels = (");
    for (int i = 1; i <= 20; i++) {
        message_add(&pack, "{id=\"l%d\";puzzle=\"sf\";},", i);
    }
    sandbox_write_text("pack.cfg", message_of("%s);", pack.text).text);
    Console *console = console_start(60, 20, "exec towerspin --levels pack.cfg");
    console_await(console, "1-10 of 20");
    console_type(console, "\033[6~");
    console_await(console, "11-20 of 20");
    console_type(console, "\033[H");
    console_await(console, "1-10 of 20");
    console_quit(console);
}

TEST(any_character_can_be_bound)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg",
                       "keys = { hint = \"т\"; undo = \"alt-Ctrl-g\"; };");
    Console *console = console_play("-n 3");
    console_await(console, "т hint");
    console_type(console, "тт");
    console_await(console, "Moves 1 ");
    console_type(console, "\033\a");
    console_await(console, "Moves 0 ");
    console_quit(console);
}

TEST(a_text_box_takes_whole_characters_and_pastes)
{
    Message title = message_of("a");
    for (int i = 0; i < 60; i++) {
        message_add(&title, "塔");
    }
    Console *console = console_play("");
    console_type(console, message_of("ew%s塔\177\033\177", title.text).text);
    console_type(console, PASTED("x\r\ny\033z\n") "!\r");
    console_await(console, "Saved.");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("towerspin levels | tail -1 | cut -f 3")->out,
                     message_of("%sx yz!\n", title.text).text);
}

TEST(an_export_may_have_a_long_path)
{
    Message path = {0};
    for (int i = 0; i < 60; i++) {
        message_add(&path, "directory/");
    }
    Console *console = begin();
    console_type(console, "x\025");
    console_type(console, path.text);
    console_type(console, path.text);
    console_type(console, "moves\r");
    console_await(console, "Your moves are in");
    console_quit(console);
    ck_assert_str_eq(sandbox_run("tail -1 %s%smoves", path.text, path.text)->out, "1 A C\n");
}
