/*
 * Random commands, moves, carries and nonsense, typed into plain play at a terminal. It must
 * neither crash nor hang, and must leave files that it can read again. MONKEY_EVENTS in the
 * environment sets how many lines in all, and has it print what it saw.
 */
#include "base/random.h"
#include "controller/controller.h"
#include "support/harness.h"
#include "support/monkey.h"
#include "ui/plain/plain_line.h"

enum { USUAL_LINES = 400, BURST = 10 };

/* The arguments, and what they show first. */
static const char *const STARTS[][2] = {
    {"-n 2", "Par is 3"},
    {"sf -n 3 --ban 2:C --feedback end", "is banned from"},
    {"spinout --spinners 2 -n 3 --carry 2", "Piece 3"},
    {"combination -n 2", "Peg A"},
    {"--route circuit -n 2", "visit every position"},
    {"review", "Mistake 1 of 1"},
    {"train", "Rating"},
    {"sprint --seed 1", "Sprint"},
};

/* The words that are not the controller's commands. There is no q, which would end the run. */
static const char *const WORDS[] = {"show",
                                    "goal",
                                    "last",
                                    "rules",
                                    "command",
                                    "next",
                                    "next",
                                    "larger",
                                    "levels",
                                    "copy",
                                    "level hanoi-2",
                                    "level today",
                                    "level none",
                                    "progress",
                                    "help",
                                    "u",
                                    "h",
                                    "h",
                                    "s",
                                    "?",
                                    "yes",
                                    "y",
                                    "no",
                                    "n",
                                    "step",
                                    "back",
                                    "practice",
                                    "review",
                                    "",
                                    "practice",
                                    "export",
                                    "level spinout-6"};

static const char *const PLACES[] = {"A", "B", "C", "A", "B", "C", "d", "1", "2", "3"};
static const char *const ENDINGS[] = {"", "", "", "", " free", " locked", " upright flat"};
static const char *const SCRAPS[] = {"carry",
                                     "move",
                                     "disc",
                                     "from",
                                     "to",
                                     "A",
                                     "Z",
                                     "0",
                                     "2",
                                     "-1",
                                     "[",
                                     "]",
                                     "->",
                                     "flat",
                                     "塔",
                                     "\320",
                                     "%s",
                                     ".",
                                     "99999999999999999999"};

static const char *const SIGHTS[] = {"Solved",
                                     "You carry",
                                     "Hint: aim",
                                     "Find a better move",
                                     "Better: ",
                                     "Yes: ",
                                     "Practice, which",
                                     "end of the review",
                                     "Rating",
                                     "Sprint",
                                     "The sprint is over",
                                     "Your moves are in",
                                     "Nothing has changed",
                                     "is banned from",
                                     "To play one",
                                     "That line is too long"};

#define ONE_OF(random, texts) ((texts)[random_below(random, COUNT_OF(texts))])

static Message any_command(Random *random)
{
    const int first = COMMAND_CARRY + 1;
    const int kind = first + random_below(random, COMMAND_QUIT - first);
    const CommandFacts *facts = controller_command_facts((CommandKind)kind);
    return message_of("%s%s", facts->name, facts->takes != NULL ? " moves" : "");
}

static Message any_line(Random *random)
{
    const int kind = random_below(random, 100);
    const int piece = 1 + random_below(random, 3);
    const char *from = ONE_OF(random, PLACES);
    const char *to = ONE_OF(random, PLACES);
    const char *ending = ONE_OF(random, ENDINGS);
    if (kind < 20) {
        return any_command(random);
    }
    if (kind < 45) {
        return message_of("%s", ONE_OF(random, WORDS));
    }
    if (kind < 75) {
        return message_of("%s%s%s%s", from, kind < 50 ? "" : " ", to, ending);
    }
    if (kind < 83) {
        return message_of("%d%s", piece, ending);
    }
    if (kind < 95) {
        return message_of("carry %d %s%s", piece, kind < 86 ? "" : to, ending);
    }
    Message scraps = message_of("%*s", kind == 99 ? PLAIN_LINE_MAX - 5 : 0, "");
    for (int i = 0; i <= piece; i++) {
        message_add(&scraps, "%s ", ONE_OF(random, SCRAPS));
    }
    return scraps;
}

static void sit(const char *const start[2], long lines, Random *random, Tally *tally)
{
    monkey_make_home(true);
    /* Status 1 means only that the puzzle is unsolved. */
    Console *console = console_start(
        160, 40,
        message_of("towerspin %s --plain 2>" MONKEY_ERRORS " || [ $? = 1 ]", start[0]).text);
    console_await(console, "%s", start[1]);
    for (long line = 1; line <= lines; line++) {
        console_type(console, message_of("%s\n", any_line(random).text).text);
        if (line % BURST == 0 || line == lines) {
            monkey_catch_up(console);
            monkey_look(console, tally);
        }
    }
    console_type(console, "\004");
    monkey_finish(console);
}

TEST_LOOP(no_line_that_a_monkey_types_breaks_it, COUNT_OF(STARTS))
{
    Tally tally = {SIGHTS, COUNT_OF(SIGHTS), {0}};
    const long lines = monkey_events(USUAL_LINES, COUNT_OF(STARTS));
    Random random = {(uint64_t)(_i + lines)};
    for (long left = lines; left > 0; left -= MONKEY_SITTING) {
        sit(STARTS[_i], left < MONKEY_SITTING ? left : MONKEY_SITTING, &random, &tally);
    }
    monkey_report(STARTS[_i][0], lines, &tally);
}
