#include "support/sandbox.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/memory.h"

static char home[64];

void sandbox_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    abort();
}

void sandbox_enter(void)
{
    static const char *const unwanted[] = {"NO_COLOR", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "ENV",
                                           "TOWERSPIN_DATA"};
    char path[8192];
    snprintf(home, sizeof home, "/tmp/towerspin-test-XXXXXX");
    if (mkdtemp(home) == NULL || chdir(home) != 0) {
        sandbox_fail("cannot make %s", home);
    }
    snprintf(path, sizeof path, "%.*s:%s", (int)(strrchr(PROGRAM, '/') - PROGRAM), PROGRAM,
             getenv("PATH"));
    setenv("PATH", path, 1);
    setenv("HOME", home, 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("TERM", "xterm-256color", 1);
    setenv("TZ", "UTC0", 1);
    setenv("USER", "tester", 1);
    setenv("ROOT", SOURCE_ROOT, 1);
    for (int i = 0; i < COUNT_OF(unwanted); i++) {
        unsetenv(unwanted[i]);
    }
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

void sandbox_leave(void)
{
    nftw(home, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

int sandbox_status(int raw)
{
    return WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
}

static void collect(FILE *file, char *text)
{
    rewind(file);
    text[fread(text, 1, SANDBOX_OUTPUT_MAX - 1, file)] = '\0';
    fclose(file);
}

const Outcome *sandbox_run(const char *format, ...)
{
    static Outcome outcome;
    static char command[1 << 16];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);

    FILE *out = tmpfile();
    FILE *err = tmpfile();
    const pid_t child = out != NULL && err != NULL ? fork() : -1;
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int raw = 0;
    if (child < 0 || waitpid(child, &raw, 0) != child) {
        sandbox_fail("cannot run %s", command);
    }
    outcome.status = sandbox_status(raw);
    collect(out, outcome.out);
    collect(err, outcome.err);
    return &outcome;
}

void sandbox_write(const char *path, const void *bytes, size_t length)
{
    for (const char *slash = strchr(path, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        char directory[1024];
        snprintf(directory, sizeof directory, "%.*s", (int)(slash - path), path);
        mkdir(directory, 0700);
    }
    FILE *file = fopen(path, "wb");
    if (file == NULL || fwrite(bytes, 1, length, file) != length || fclose(file) != 0) {
        sandbox_fail("cannot write %s", path);
    }
}

void sandbox_write_text(const char *path, const char *text)
{
    sandbox_write(path, text, strlen(text));
}

void sandbox_decline_lessons(void)
{
    sandbox_write_text(
        SANDBOX_DATA "/seen.cfg",
        "seen = (\"lessons hanoi, the classic rule\", \"lessons sf, the classic rule\","
        "\"lessons spinout, the classic rule\","
        "\"lessons combination, the classic rule\");");
}
