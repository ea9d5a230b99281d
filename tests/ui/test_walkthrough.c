/* Every menu entry and the first level of every pack, from an empty home, on each kind of terminal.
 */
#include <stdlib.h>

#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

static const struct {
    int width;
    int height;
    const char *environment;
    bool mouse;
} TERMINALS[] = {
    {80, 24, "TERM=xterm-256color", true},
    {60, 20, "TERM=xterm-256color NO_COLOR=1", true},
    {200, 60, "TERM=xterm-256color LC_ALL=C", true},
    {60, 20, "TERM=tmux-256color", false},
    {80, 24, "TERM=linux", false},
    {200, 60, "TERM=vt100 LC_ALL=C", false},
};

static const char *const ENTRIES[][2] = {
    {"Towers of Hanoi", "Par 31"}, {"SF puzzle", "Par 15"}, {"Spin-Out", "Par 85"},
    {"Combination", "Par 15"},     {"Levels", "w watch"},   {"Daily puzzle", "Moves 0"},
    {"Training", "Rating"},        {"Your own", "Editor"},  {"Progress", "Esc back"},
    {"Settings", "Animation"},
};

static Console *start(int terminal)
{
    /* What else a home directory may hold is none of the game's business. */
    sandbox_write_text(SANDBOX_DATA "/levels/notes.txt", "(");
    sandbox_write_text(SANDBOX_DATA "/set-aside/.draft-x", "(");
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg~", "(");
    Console *console =
        console_start(TERMINALS[terminal].width, TERMINALS[terminal].height,
                      message_of("%s exec towerspin", TERMINALS[terminal].environment).text);
    console_await(console, "q quit");
    ck_assert(strstr(console_text(console), "Notice") == NULL);
    return console;
}

/* Goes back by the key bar's own words for it. */
static void leave(Console *console, int terminal, const char *item)
{
    const Spot spot = console_await(console, "%s", item);
    if (TERMINALS[terminal].mouse) {
        console_click(console, spot);
    } else {
        console_type(console, KEY_ESCAPE "\f");
    }
}

TEST_LOOP(every_entry_of_the_menu_opens_and_closes, COUNT_OF(TERMINALS))
{
    sandbox_decline_lessons();
    Console *console = start(_i);
    for (int entry = 0; entry < COUNT_OF(ENTRIES); entry++) {
        if (TERMINALS[_i].mouse) {
            const Spot spot =
                console_await(console, "%s%s", entry < 9 ? message_of("%d ", entry + 1).text : "",
                              ENTRIES[entry][0]);
            console_click(console, spot);
            if (entry > 0) {
                console_click(console, spot);
            }
        } else {
            console_type(console, entry < 9 ? message_of("%d", entry + 1).text : "j\r");
        }
        console_await(console, "%s", ENTRIES[entry][1]);
        console_await_gone(console, "? rules  q quit"); /* the last row of the menu */
        if (entry == 7) {
            console_type(console, "\r");
            console_await(console, "Difficulty");
        }
        leave(console, _i, entry == 4 || entry > 5 ? "Esc back" : "Esc menu");
        console_await(console, "9 Progress");
        console_await(console, "? rules  q quit");
    }
    console_quit(console);
}

TEST_LOOP(the_first_level_of_every_pack_is_solved, COUNT_OF(TERMINALS))
{
    Console *console = start(_i);
    const int packs = (int)strtol(sandbox_run("ls \"$ROOT/levels\" | wc -l")->out, NULL, 10);
    console_type(console, "5\t");
    for (int pack = 1; pack <= packs; pack++) {
        console_await(console, "pack %d of", pack);
        console_type(console, "\r");
        console_await(console, "Moves 0   Par ");
        console_await(console, "n hint"); /* on the last row, so the whole par has come */
        const long par = strtol(strstr(console_text(console), "Par ") + strlen("Par "), NULL, 10);
        const bool nudges = strstr(console_text(console), "Excess") == NULL;
        for (int move = 1; move <= par; move++) {
            if (TERMINALS[_i].mouse) {
                console_click_on(console, "n hint");
                if (nudges) {
                    console_click_on(console, "n show move");
                }
                console_click_on(console, "n play it");
            } else {
                console_type(console, nudges ? "nnn" : "nn");
            }
            console_await(console, "Moves %d ", move);
        }
        console_await(console, "  50 points");
        leave(console, _i, "Esc board");
        leave(console, _i, "Esc back");
        console_await(console, "pack %d of", pack);
        console_type(console, "l");
    }
    console_quit(console);
}

/* What the smallest screen has no room for, and what it shows once clicked. */
static const char *const FOLDED[][3] = {
    {"play", "c coach", "Keep in mind"}, {"play", "m map", "@ you"},
    {"play", "e edit", "Editor"},        {"play", "x export", "moves.txt"},
    {"watch", "g go to", "Go to move"},  {"watch", "R restart", "1-3 lift"},
};

TEST_LOOP(what_the_key_bar_folds_away_can_still_be_clicked, COUNT_OF(FOLDED))
{
    Console *console = console_start(60, 20, message_of("exec towerspin %s", FOLDED[_i][0]).text);
    console_await(console, "q quit");
    ck_assert(strstr(console_text(console), FOLDED[_i][1]) == NULL);
    console_click_on(console, ". more");
    console_click_on(console, FOLDED[_i][1]);
    console_await(console, "%s", FOLDED[_i][2]);
    console_await_gone(console, FOLDED[_i][1]);
    console_type(console, KEY_ESCAPE "\f");
    console_quit(console);
}

TEST(a_click_can_be_repeated_without_moving_the_mouse)
{
    Console *console = console_start(60, 20, "exec towerspin combination -n 3");
    const Spot hint = console_await(console, "n hint");
    for (int click = 0; click < 14; click++) {
        console_click(console, hint);
    }
    console_await(console, "  50 points");
    console_quit(console);

    console = console_start(60, 20, "exec towerspin play");
    console_type(console, "w .");
    const Spot step = console_await(console, "→ step");
    for (int click = 0; click < 3; click++) {
        console_click(console, step);
    }
    console_await(console, "Moves 3 ");
    console_quit(console);
}
