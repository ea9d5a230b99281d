/* tools/check-includes, on a copy of src/ with one fault put in. */
#include "support/harness.h"
#include "support/sandbox.h"

static const struct {
    const char *file;
    const char *include;
    const char *complaint; /* NULL if it is allowed */
} INCLUDES[] = {
    {"ui/screens/menu.c", "\"controller/autosave.h\"", NULL},
    {"controller/autosave.c", "\"ui/app.h\"", "layers"},
    {"ui/screens/play/play_panels.c", "\"ui/screens/play/play_moves.h\"", "circle"},
    {"ui/screens/menu.c", "\"ui/screen_stack.h\"", "circle"},
    {"ui/board/goal.c", "<curses.h>", "layers"},
    {"solve/route.c", "\"game/score.h\"", "layers"},
    {"game/game.c", "\"rules/lanes.h\"", "layers"},
    {"ui/screens/extra.c", "\"ui/app.h\"", "a header of its own"},
};

TEST_LOOP(the_layer_check_catches_it, COUNT_OF(INCLUDES))
{
    const Outcome *outcome =
        sandbox_run("cp -R \"$ROOT/src\" src && chmod -R u+w src && echo '#include %s' >> src/%s &&"
                    "\"$ROOT/tools/check-includes\" src",
                    INCLUDES[_i].include, INCLUDES[_i].file);
    const char *complaint = INCLUDES[_i].complaint;
    ck_assert_int_eq(outcome->status, complaint != NULL);
    ASSERT_CONTAINS(outcome->err, complaint != NULL ? complaint : "");
}
