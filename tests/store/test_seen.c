/* What seen.cfg remembers. */
#include "base/memory.h"
#include "store/seen.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

/* As release 1.1 wrote them. */
static const struct {
    Shape shape;
    const char *key;
} DECLINED[] = {
    {{.family = FAMILY_HANOI, .pegs = 3}, "lessons hanoi, the classic rule"},
    {{.family = FAMILY_SPINOUT, .pegs = 1}, "lessons spinout, the classic rule"},
    {{.family = FAMILY_HANOI, .pegs = 4}, "lessons hanoi, free pegs"},
    {{.family = FAMILY_HANOI, .pegs = 4, .lanes = {{2, 4, 8, 1}}},
     "lessons hanoi, puzzles with lanes"},
};

TEST_LOOP(lessons_that_were_declined_in_format_2_stay_declined, COUNT_OF(DECLINED))
{
    sandbox_write_text(SANDBOX_DATA "/seen.cfg",
                       message_of("format = 2; seen = (\"%s\");", DECLINED[_i].key).text);
    for (int i = 0; i < COUNT_OF(DECLINED); i++) {
        ck_assert(seen_has(seen_lessons(&DECLINED[i].shape).text) == (i == _i));
    }
}

static const char *const FRONT_ENDS[] = {"exec towerspin", "exec towerspin play --plain"};

TEST_LOOP(a_damaged_file_is_reported_and_kept, COUNT_OF(FRONT_ENDS))
{
    sandbox_write_text(SANDBOX_DATA "/seen.cfg", "seen = (");
    Console *console = console_start(250, 24, FRONT_ENDS[_i]);
    console_await(console, "seen.cfg, line 1");
    console_await(console, "kept");
    console_hang_up(console);
    console_finish(console);
    ck_assert_str_eq(sandbox_run("cat " SANDBOX_DATA "/seen.cfg")->out, "seen = (");
}
