/*
 * Random keys, pastes, stray sequences, clicks and resizes on the real binary, which must neither
 * crash nor hang, and must leave files that it can read again. MONKEY_EVENTS in the environment
 * sets how many in all, and has it print what it saw.
 */
#include "base/message.h"
#include "base/random.h"
#include "support/harness.h"
#include "support/monkey.h"

enum { USUAL_EVENTS = 2400, BURST = 20 };

typedef struct {
    const char *arguments;
    bool veteran;
    const char *keys;  /* that lead to where the monkey is let loose; NULL to click disc 2 */
    const char *sight; /* which shows that they have */
} Start;

static const Start STARTS[] = {
    {"", false, "", "Daily puzzle"},
    {"-n 2", false, "12Y", "Then press a key."},
    {"train", true, "", "Rating "},
    {"sprint", false, "", "Score 0"},
    {"sf -n 3", true, "p", "move as one"},
    {"spinout --spinners 2 -n 3", false, "d", "Piece 1 will be"},
    {"combination --pegs 5 --spinners 4 --seed 1", true, "sdfg", "Piece 1 will be"},
    {"watch -n 64", false, "", "Moves "},
    {"--random=jumbled --seed 1 -n 20", true, "i\r", "Hint: "},
    {"--pegs 4 -n 4", true, "", "Moves 0"},
    {"--route circuit -n 2", false, "", "Visit every position"},
    {"watch --pegs 5 -n 30", false, "", "best known"},
    {"--lanes cyclic -n 3", true, "", "Moves 0"},
    {"--lanes star --pegs 5 -n 3", false, "", "Moves 0"},
    {"-n 64 --carry 63", false, "p", "move as one"},
    {"combination --from 1000 --ban 2:B1 --carry 3 --feedback end", false, "", "Moves 0"},
    {"-n 4", true, NULL, "move as one"},
    {"-n 3", false, "e2x", "Disc 1 is banned from B."},
    {"", true, "9\t", "Game 1: "},
    {"", true, "5", "Challenges"},
    {"review", true, "", "Find a better move."},
    {"--level hanoi-2", false, "13321323vn\r", "Practice"},
    {"", true, "7", "Train   SF"},
    {"", true, "\t\t\tl", "is banned from"},
};

/* No q, which would end the run; and no / or ~, so that a file's name cannot leave the sandbox. */
static const char KEYS[] =
    ".111222333456789hjklhjkl  \r\r\r\t\tnnnnnnuurRwwsstcmzoexxyYpppvvv+++-agdf0ib?ABO\177\fé";
static const char *const SEQUENCES[] = {"\033OA",   "\033OB",   "\033OC",        "\033OD",
                                        "\033OH",   "\033OF",   "\033[<64;9;9M", "\033[<65;9;9M",
                                        KEY_ESCAPE, KEY_ESCAPE, KEY_ESCAPE,      "\033[6~"};

/* Runs of keys that chance alone would seldom type. */
static const char *const PHRASES[] = {
    "nnnnnnnnnnnnnnnn",                 /* wins a short game */
    "v\rn\r",                           /* from a review into practice */
    "p+l\r",                            /* a carry */
    "p2p3p1",                           /* more of them */
    "sdl\r",                            /* a move that turns spinners */
    "i\ri",                             /* nudges */
    "e2x\r",                            /* plays with one more ban */
    "\t\t\tld\r",                       /* bans from the menu */
    (KEY_ESCAPE "\r" KEY_ESCAPE "9\t"), /* out to the finished games */
};

/* None of these may act as a key. Each has a q in it, so that one which does will end the run. */
static const char *const STRAYS[] = {
    "\033[200~RUN q\r\033[201~",
    "\033[200~\033[Aq\033\033[201~",
    "\033q",
    "\033\033[5q",
    "\033[99q",
    "\033[?1;2q",
    "\033O5;5q",
    "\033[[q",
    "\033]11;q\a",
    "\033Pq\033\\",
    "\033[M#q~",
    "\033[<0;1\033q",
    "\033[1;\033q",
    "\320\033q",
    "й\033q塔",
};

static const char *const SIGHTS[] = {
    "other bans", "lift this ban", "is banned from",     " as one",  "Piece 1 will be",
    "Hint: aim",  "Hint: look",    "Find a better move", "Better: ", "Yes: ",
    "Practice",   "Sprint  SF",    "Training: ",         "Sprint: ", "Recent games",
    "Game 1: ",   "Challenges",    "Then press a key",   "Solved"};

static const Spot LARGEST_SIZE = {160, 50};

static void send_event(Console *console, Random *random, Spot *size)
{
    const Spot spot = {random_below(random, size->x), random_below(random, size->y)};
    const int kind = random_below(random, 100);
    if (kind < 3) {
        console_type(console, PHRASES[random_below(random, COUNT_OF(PHRASES))]);
    } else if (kind < 65) {
        console_type(console, message_of("%c", KEYS[random_below(random, (int)strlen(KEYS))]).text);
    } else if (kind < 70) {
        console_type(console, STRAYS[random_below(random, COUNT_OF(STRAYS))]);
    } else if (kind < 82) {
        console_type(console, SEQUENCES[random_below(random, COUNT_OF(SEQUENCES))]);
    } else if (kind < 99) {
        /* Not on the key bar, where quit is. */
        console_button(console, (Spot){spot.x, spot.y % 19}, kind < 90);
    } else {
        const bool tiny = random_below(random, 4) == 0;
        size->x = tiny ? 1 + random_below(random, 70) : LARGEST_SIZE.x - random_below(random, 101);
        size->y = tiny ? 1 + random_below(random, 25) : LARGEST_SIZE.y - random_below(random, 31);
        console_resize(console, size->x, size->y);
    }
}

static void sit(const Start *start, long events, Random *random, Tally *tally)
{
    Spot size = {80, 24};
    monkey_make_home(start->veteran);
    Console *console = console_start(
        LARGEST_SIZE.x, LARGEST_SIZE.y,
        message_of("trap '' HUP; exec towerspin %s 2>" MONKEY_ERRORS, start->arguments).text);
    console_await(console, "q quit");
    if (start->keys != NULL) {
        console_type(console, start->keys);
    } else {
        console_click_on(console, "██2██");
    }
    console_await(console, "%s", start->sight);
    console_resize(console, size.x, size.y);
    for (long event = 1; event <= events; event++) {
        send_event(console, random, &size);
        if (event % BURST == 0 || event == events) {
            monkey_catch_up(console);
            monkey_look(console, tally);
        }
    }
    /* Not by a signal, since a sanitizer looks for leaks only when the program exits. */
    console_hang_up(console);
    monkey_finish(console);
}

TEST_LOOP(nothing_that_a_monkey_does_breaks_it, COUNT_OF(STARTS))
{
    Tally tally = {SIGHTS, COUNT_OF(SIGHTS), {0}};
    const long events = monkey_events(USUAL_EVENTS, COUNT_OF(STARTS));
    Random random = {(uint64_t)(_i + events)};
    for (long left = events; left > 0; left -= MONKEY_SITTING) {
        sit(&STARTS[_i], left < MONKEY_SITTING ? left : MONKEY_SITTING, &random, &tally);
    }
    monkey_report(message_of("%s (%s)", STARTS[_i].arguments, STARTS[_i].sight).text, events,
                  &tally);
}
