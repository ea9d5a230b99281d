/* The real binary, when memory runs out. */
#include <stdlib.h>
#include <sys/resource.h>

#include "base/message.h"
#include "store/config/document.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/sandbox.h"

/* The sanitizers reserve terabytes of address space, so they cannot start under a limit. */
#if !defined(__SANITIZE_ADDRESS__) && defined(__linux__)

/* Sets n to the least limit in KiB, to within 100, under which the program can start. */
#define LEAST_LIMIT                                                              \
    "n=3000; until (ulimit -v $n; exec towerspin --version) >/dev/null 2>&1 || " \
    "[ $n -gt 99000 ]; do n=$((n + 100)); done 2>/dev/null;"

TEST(arithmetic_that_runs_out_of_memory_says_so)
{
    const Outcome *outcome = sandbox_run(
        LEAST_LIMIT "for more in $(seq 100 100 1500); do (ulimit -v $((n + more)); "
                    "exec towerspin distance -n 1000 --lanes cyclic --seed 1) 2>&1 >/dev/null || "
                    "echo $?; done | sort -u");
    ck_assert_str_eq(outcome->out, "2\ntowerspin: out of memory\n");
}

TEST(a_document_that_does_not_fit_in_memory_leaves_the_old_file_whole)
{
    enum { SIZE = 8 << 20 };
    sandbox_write_text("file", "old");
    char *text = memset(memory_new(SIZE + 1, 1), 'x', SIZE);
    Document *document = document_new("file", 1);
    document_add_string(document_root(document), "text", text);
    struct rlimit usual;
    getrlimit(RLIMIT_AS, &usual);
    setrlimit(RLIMIT_AS, &(struct rlimit){0, usual.rlim_max});
    Message error = {0};
    const bool written = document_write(document, &error);
    setrlimit(RLIMIT_AS, &usual);
    ck_assert(!written);
    ASSERT_CONTAINS(error.text, "memory");
    ck_assert_str_eq(sandbox_run("cat file")->out, "old");
    free(text);
}

static const char *const FRONT_ENDS[] = {"", "--plain"};

TEST_LOOP(a_search_that_runs_out_of_memory_saves_the_game_and_restores_the_terminal,
          COUNT_OF(FRONT_ENDS))
{
    const Message command = message_of(
        LEAST_LIMIT "before=$(stty -g); (ulimit -v $((n + 4000)); exec towerspin play %s -n 12 "
                    "--pegs 4); echo status $?; [ $(stty -g) = $before ] && echo sane",
        FRONT_ENDS[_i]);
    Console *console = console_start(80, 24, command.text);
    console_await(console, "towerspin: out of memory\nstatus 2\nsane");
    ck_assert(!console->alternate && !console->mouse);
    console_finish(console);
    ASSERT_CONTAINS(sandbox_run("cat " SANDBOX_DATA "/saved-game.cfg")->out,
                    "to = \"333333333333\"");
}

#endif
