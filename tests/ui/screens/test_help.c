/* What help says of each puzzle's keys and map, on the real binary. */
#include "base/message.h"
#include "support/console.h"
#include "support/harness.h"

static const struct {
    const char *arguments;
    const char *keys; /* that open help */
    const char *tab;
    const char *present[3];
    const char *absent[4];
} PAGES[] = {
    {"-n 3",
     "?",
     "Keys",
     {"1-3 ", "lift the top disc", "learn a way"},
     {"spinner", "piece", "editor", "turn"}},
    {"--pegs 4",
     "?",
     "Keys",
     {"1-4 ", "moves from here"},
     {"learn a way", "perfect code", "change the method"}},
    {"sf --pegs 11", "?", "Keys", {"A-K "}, {"1-9", "spinner"}},
    {"spinout -n 6", "?", "Keys", {"1-6 ", "turn that piece"}, {"peg", "lift", "disc"}},
    {"combination", "?", "Keys", {"set its spinners", "where it stands"}, {"disc", "editor"}},
    {"-n 2 --route tour", "?", "Keys", {"the tour's next move"}, {"learn a way"}},
    {"-n 3", "e?", "Keys", {"In the editor", "type the lanes"}, {"spinner"}},
    {"spinout", "e?", "Keys", {"In the editor", "choose the piece to the left"}, {"lanes", "peg"}},
    {"--lanes cyclic",
     "?",
     "Map",
     {"each move that you can make", "trail"},
     {"perfect code", "every position"}},
    {"sf", "?", "Map", {"every position", "Press o for the perfect code"}, {"tour", "trail"}},
};

TEST_LOOP(help_keeps_to_this_puzzle, COUNT_OF(PAGES))
{
    Console *console =
        console_start(100, 80, message_of("exec towerspin %s", PAGES[_i].arguments).text);
    console_await(console, "q quit");
    console_type(console, PAGES[_i].keys);
    console_click_on(console, PAGES[_i].tab);
    for (int i = 0; i < COUNT_OF(PAGES[_i].present) && PAGES[_i].present[i] != NULL; i++) {
        console_await(console, "%s", PAGES[_i].present[i]);
    }
    console_pause(console, 50);
    const char *page = strchr(console_text(console), '\n'); /* below the tabs */
    for (int i = 0; i < COUNT_OF(PAGES[_i].absent) && PAGES[_i].absent[i] != NULL; i++) {
        ck_assert_msg(strstr(page, PAGES[_i].absent[i]) == NULL, "\"%s\" is there",
                      PAGES[_i].absent[i]);
    }
    console_quit(console);
}

TEST_LOOP(help_from_the_training_list_explains_the_chosen_puzzle, 2)
{
    Console *console = console_play("");
    console_type(console, _i == 0 ? "7?" : "7jjjjjj?");
    console_await(console, "%s", _i == 0 ? "smaller" : "locked");
    console_type(console, KEY_ESCAPE);
    console_await(console, "Sprint  Spin-Out");
    console_quit(console);
}
