/* A command with a pipe at each end, for a test that answers it line by line. */
#ifndef SUPPORT_PIPES_H
#define SUPPORT_PIPES_H

#include <stdio.h>
#include <sys/types.h>

typedef struct {
    pid_t child;
    FILE *input; /* the command's standard input. Each line is sent as soon as it is written */
    FILE *output;
} Pipes;

/* Runs a shell command. */
Pipes pipes_start(const char *command);

/* Closes both pipes, waits for the command to end, and returns its status. */
int pipes_finish(Pipes pipes);

#endif
