/* `distance --batch`: one distance for each line of standard input. */
#ifndef CLI_COMMANDS_BATCH_H
#define CLI_COMMANDS_BATCH_H

#include "cli/request.h"

/*
 * Skips blank lines, and stops at the first bad line. Flushes the answers before waiting for more
 * input, so that another program can ask one question at a time.
 */
bool batch_run(Request *request);

#endif
