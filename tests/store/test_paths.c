/* How the real binary finds its levels. */
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/harness.h"
#include "support/sandbox.h"

/*
 * Lays out an installed copy in moved/, with a level of its own. /proc can tell the copy in lone/
 * nothing of use, so that one is placed as it would be on a system with no /proc.
 */
static void lay_out(void)
{
    sandbox_write_text("moved/share/towerspin/levels/pack.cfg",
                       "levels = ({ id = \"marker\"; puzzle = \"hanoi\"; pieces = 2; });\n");
    sandbox_write_text("plain/towerspin", "not a program");
    const Outcome *outcome =
        sandbox_run("mkdir -p moved/bin lone/bin links folder/towerspin && cp '%s' moved/bin && "
                    "cp '%s' lone/bin && ln -s ../moved/bin/towerspin links/towerspin",
                    PROGRAM, PROGRAM);
    ck_assert_int_eq(outcome->status, 0);
}

/* What `levels` prints when `file` is run with `command` as argv[0]. A NULL `path` unsets PATH. */
static const char *levels_from(const char *file, const char *command, const char *path)
{
    const pid_t child = fork();
    if (child == 0) {
        dup2(open("out", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDOUT_FILENO);
        dup2(STDOUT_FILENO, STDERR_FILENO);
        if (path != NULL) {
            setenv("PATH", path, 1);
        } else {
            unsetenv("PATH");
        }
        execl(file, command, "levels", (char *)NULL);
        _exit(127);
    }
    int raw = 0;
    ck_assert_int_eq(waitpid(child, &raw, 0), child);
    ck_assert_int_le(sandbox_status(raw), 2);
    return sandbox_run("cat out")->out;
}

static const struct {
    const char *command;
    const char *path;
    const char *level; /* NULL if moved/ must not be found */
} STARTS[] = {
    {PROGRAM, NULL, "legend"},
    {"moved/bin/towerspin", NULL, "marker"},
    {"links/towerspin", NULL, "marker"},
    {"towerspin", "moved/bin", "marker"},
    {"towerspin", "absent:plain:folder:links:lone/bin", "marker"},
    {"here", "absent::plain", "marker"},
    {"here", "absent:", "marker"},
    {"here", "absent", NULL},
    {"towerspin", "lone/bin:moved/bin", NULL},
    {"towerspin", NULL, NULL},
    {"", "moved/bin", NULL},
};

TEST_LOOP(without_proc_the_command_leads_to_the_levels, COUNT_OF(STARTS))
{
    lay_out();
    ck_assert_int_eq(symlink("moved/bin/towerspin", "here"), 0);
    const char *out = levels_from("lone/bin/towerspin", STARTS[_i].command, STARTS[_i].path);
    if (STARTS[_i].level != NULL) {
        ASSERT_CONTAINS(out, STARTS[_i].level);
    } else {
        ck_assert_ptr_null(strstr(out, "marker"));
    }
}

TEST(proc_is_trusted_before_the_command)
{
    lay_out();
    const bool has_proc = access("/proc/self/exe", F_OK) == 0;
    const char *out = levels_from("moved/bin/towerspin", PROGRAM, NULL);
    ASSERT_CONTAINS(out, has_proc ? "marker" : "legend");
}

TEST(the_variable_is_trusted_before_both)
{
    lay_out();
    ASSERT_CONTAINS(sandbox_run("TOWERSPIN_DATA=moved/share/towerspin towerspin levels")->out,
                    "marker");
    ASSERT_CONTAINS(sandbox_run("TOWERSPIN_DATA= towerspin levels")->out, "legend");
}

TEST(what_an_old_installation_has_left_is_passed_over)
{
    lay_out();
    sandbox_run("mkdir -p lone/share/towerspin/levels");
    ASSERT_CONTAINS(levels_from("lone/bin/towerspin", "moved/bin/towerspin", NULL), "marker");
}
