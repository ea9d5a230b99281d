#include "support/pipes.h"

#include <sys/wait.h>
#include <unistd.h>

#include "support/sandbox.h"

enum { READ_END, WRITE_END };

Pipes pipes_start(const char *command)
{
    int input[2];
    int output[2];
    const pid_t child = pipe(input) == 0 && pipe(output) == 0 ? fork() : -1;
    if (child < 0) {
        sandbox_fail("cannot run %s", command);
    }
    if (child == 0) {
        dup2(input[READ_END], STDIN_FILENO);
        dup2(output[WRITE_END], STDOUT_FILENO);
        close(input[WRITE_END]);
        close(output[READ_END]);
        execlp("sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    close(input[READ_END]);
    close(output[WRITE_END]);
    const Pipes pipes = {child, fdopen(input[WRITE_END], "w"), fdopen(output[READ_END], "r")};
    if (pipes.input == NULL || pipes.output == NULL) {
        sandbox_fail("cannot talk to %s", command);
    }
    setvbuf(pipes.input, NULL, _IOLBF, 0);
    return pipes;
}

int pipes_finish(Pipes pipes)
{
    int raw = 0;
    fclose(pipes.input);
    fclose(pipes.output);
    waitpid(pipes.child, &raw, 0);
    return sandbox_status(raw);
}
