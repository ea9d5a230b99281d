/*
 * People tell a move twice, as a heading and then in full, and they state the task in words that
 * look like a move. This holds each move back until the next shows whether it is one of those.
 *
 *   Source: A, Target: C                dropped, since it states the task
 *   Step 1: Move disc 1 from A to C     held
 *   A -> C                              merged into the held move, which is its heading
 *   Step 2: Move disc 2 from A to B     held, and the first move is passed on
 *
 * A summary may begin with the move that the list ended on. So after moves that were each told
 * once, a retelling waits as `echo`, and is a new move after all if the next is worded as it is.
 */
#ifndef MOVELIST_FILTER_RETELLINGS_H
#define MOVELIST_FILTER_RETELLINGS_H

#include <stddef.h>

#include "movelist/written_move.h"

/* Start with `sink` set, and the rest 0. */
typedef struct {
    MoveSink sink;
    uint64_t moves;
    WrittenMove held;
    Form told_form; /* of the held move's last telling */
    bool in_series; /* the held move is worded as the one before it, which was told once */
    bool unsure;    /* `echo` may retell the held move, or begin the list again in new words */
    WrittenMove echo;
    bool set_off;           /* a gap comes before the held move, as before a heading */
    uint64_t last_line;     /* of its last telling */
    uint64_t unheaded_line; /* of the last retelling of a move that looks like no heading, or 0 */
    uint64_t heading_line;  /* of the last move that ends with a colon and is told only so, or 0 */
    uint64_t headings;      /* how many such there are */
    uint64_t count;         /* of the retellings that were left out */
    uint64_t first_line;    /* of the first of those */
    WrittenMove task;       /* a first move that was taken to state the task; or its line is 0 */
} Retellings;

bool retellings_take(Retellings *retellings, const WrittenMove *move, Message *error);

/* Passes on what is held. */
bool retellings_finish(Retellings *retellings, Message *error);

/*
 * Afterwards: whether what was taken for the task was a move, going by all the moves that followed.
 * It was if one of those is worded as it is, or if they leave its target and finish on another peg.
 */
bool retellings_task_is_move(const Retellings *retellings, const WrittenMove *moves, size_t count);

/* Afterwards: fails if a heading or a retelling may be hiding a slip, and gives its `line`. */
bool retellings_check(const Retellings *retellings, uint64_t *line, Message *error);

#endif
