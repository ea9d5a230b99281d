/* The real binary, on pipes that do not block. */
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/harness.h"
#include "support/sandbox.h"

enum { READ_END, WRITE_END, DELAY_MILLISECONDS = 300 };

/* Runs a command with one end of a new pipe as its `descriptor`, and returns the other end. */
static int start(const char *command, int descriptor)
{
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    const int theirs = descriptor == STDIN_FILENO ? READ_END : WRITE_END;
    fcntl(ends[theirs], F_SETFL, O_NONBLOCK);
    if (fork() == 0) {
        dup2(ends[theirs], descriptor);
        close(ends[1 - theirs]);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    close(ends[theirs]);
    poll(NULL, 0, DELAY_MILLISECONDS);
    return ends[1 - theirs];
}

static int status_at_end(void)
{
    int raw = 0;
    wait(&raw);
    return sandbox_status(raw);
}

static const struct {
    const char *command;
    const char *first;
    const char *rest;
    const char *answer;
} READERS[] = {
    {"towerspin score -n 1 > out", "A ", "C\n", "solved: yes"},
    {"towerspin score -n 1 --field r > out", "{\"r\": \"A ", "C\"}\n", "solved"},
    {"towerspin play --plain -n 1 > out", "A ", "C\n", "Solved"},
};

TEST_LOOP(input_that_comes_late_is_waited_for, COUNT_OF(READERS))
{
    const int input = start(READERS[_i].command, STDIN_FILENO);
    dprintf(input, "%s", READERS[_i].first);
    poll(NULL, 0, DELAY_MILLISECONDS / 3);
    dprintf(input, "%s", READERS[_i].rest);
    close(input);
    ck_assert_int_eq(status_at_end(), 0);
    ASSERT_CONTAINS(sandbox_run("cat out")->out, READERS[_i].answer);
}

static const char *const WRITERS[] = {
    "towerspin solve -n 15",
    "towerspin solve -n 12 | towerspin play --plain -n 12",
};

TEST_LOOP(a_reader_that_comes_late_misses_nothing, COUNT_OF(WRITERS))
{
    const int output = start(WRITERS[_i], STDOUT_FILENO);
    char block[BUFSIZ];
    ssize_t total = 0;
    for (ssize_t got = 0; (got = read(output, block, sizeof block)) > 0;) {
        total += got;
    }
    ck_assert_int_eq(status_at_end(), 0);
    ck_assert_int_gt(total, 1 << 16);
    ck_assert_int_eq(sandbox_run("test $(%s | wc -c) = %zd", WRITERS[_i], total)->status, 0);
}
