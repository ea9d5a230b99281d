/* The table of commands, and the function behind each. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/request.h"

typedef struct {
    const char *name;
    /* With STATUS_ERROR, it leaves the reason in the request's `error`. */
    Status (*run)(Request *request);
    OptionSet options;
    bool takes_files;
    bool takes_family; /* it takes a puzzle's name, though not the options of its size */
    bool takes_number; /* one word may follow its name, and is the request's only file */
    const char *summary;
    const char *details;
    const char *example;
} Command;

/* Ends with a command that has no name. The first is what runs when none is named. */
extern const Command COMMANDS[];

Status command_play(Request *request);
Status command_watch(Request *request);
Status command_train(Request *request);
Status command_sprint(Request *request);
Status command_distance(Request *request);
Status command_hint(Request *request);
Status command_solve(Request *request);
Status command_position(Request *request);
Status command_resume(Request *request);
Status command_index(Request *request);
Status command_code(Request *request);
Status command_graph(Request *request);
Status command_stats(Request *request);
Status command_score(Request *request);
Status command_levels(Request *request);
Status command_scores(Request *request);
Status command_history(Request *request);
Status command_review(Request *request);

#endif
