/*
 * Random keys, pastes, stray sequences, clicks and resizes on the real binary, which must neither
 * crash nor hang, and must leave files that it can read again. MONKEY_EVENTS in the environment
 * sets how many in all.
 */
#include <signal.h>
#include <stdlib.h>

#include "base/message.h"
#include "base/random.h"
#include "store/records.h"
#include "store/save_files.h"
#include "store/settings.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

enum { USUAL_EVENTS = 4000, BURST = 20 };

static const char *const STARTS[] = {
    "",
    "-n 2",
    "train",
    "sprint",
    "sf -n 3",
    "spinout --spinners 2 -n 3",
    "combination --pegs 5 --spinners 2 --seed 1",
    "watch -n 64",
    "--random=jumbled --seed 1 -n 20",
    "--pegs 4 -n 4",
    "--route circuit -n 2",
    "watch --pegs 5 -n 30",
    "--lanes cyclic -n 3",
    "--lanes star --pegs 5 -n 3",
    "-n 64 --carry 63",
    "combination --from 1000 --ban 2:B1 --carry 3 --feedback end",
};

/* No q, which would end the run; and no / or ~, so that a file's name cannot leave the sandbox. */
static const char KEYS[] =
    ".111222333456789hjklhjkl  \r\r\r\t\tnnnnnnuurRwwstcmzoexypvv+++-agdb?ABO\177\f0é";
static const char *const SEQUENCES[] = {"\033OA",   "\033OB",   "\033OC",        "\033OD",
                                        "\033OH",   "\033OF",   "\033[<64;9;9M", "\033[<65;9;9M",
                                        KEY_ESCAPE, KEY_ESCAPE, KEY_ESCAPE,      "\033[6~"};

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

static const Spot LARGEST_SIZE = {160, 50};

static void send_event(Console *console, Random *random, Spot *size)
{
    const Spot spot = {random_below(random, size->x), random_below(random, size->y)};
    const int kind = random_below(random, 100);
    if (kind < 65) {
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

/* Waits until the program has read everything sent, and so keeps the pace to its own. */
static void catch_up(Console *console)
{
    do {
        console_read(console, 1);
        REQUIRE(console_alive(console), "it ended: %.3000s", sandbox_run("cat errors")->out);
    } while (console_unread(console) > 0);
}

TEST_LOOP(nothing_that_a_monkey_does_breaks_it, COUNT_OF(STARTS))
{
    const char *wanted = getenv("MONKEY_EVENTS");
    const long events =
        (wanted != NULL ? strtol(wanted, NULL, 10) : USUAL_EVENTS) / COUNT_OF(STARTS);
    Random random = {(uint64_t)(_i + events)};
    Console *console = console_start(LARGEST_SIZE.x, LARGEST_SIZE.y,
                                     message_of("exec towerspin %s 2>errors", STARTS[_i]).text);
    Spot size = {80, 24};
    console_await(console, "q quit");
    console_resize(console, size.x, size.y);
    for (long event = 1; event <= events; event++) {
        send_event(console, &random, &size);
        if (event % BURST == 0) {
            catch_up(console);
        }
    }
    catch_up(console);
    kill(console->child, SIGTERM);
    const int status = console_finish(console);
    ck_assert_msg(status == 128 + SIGTERM, "%.3000s", sandbox_run("cat errors")->out);

    Message error = {0};
    Settings settings;
    Records records;
    int count = 0;
    SaveFile *saves = save_files_list(&count);
    for (int i = 0; i < count; i++) {
        const Save save = save_files_read(saves[i].stamp, &error);
        ck_assert_msg(save.game != NULL, "%s", error.text);
        game_free(save.game);
    }
    free(saves);
    ck_assert_msg(settings_read(settings_path().text, &settings, &error) &&
                      records_load(&records, &error),
                  "%s", error.text);
    records_clear(&records);
}
