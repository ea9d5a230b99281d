/*
 * Turns the moves that a text mentions into the moves that it makes. retellings.h drops a move that
 * is only told again, and then runs.h says where the list begins afresh.
 */
#ifndef MOVELIST_FILTER_FILTER_H
#define MOVELIST_FILTER_FILTER_H

#include "movelist/filter/retellings.h"
#include "movelist/filter/runs.h"

typedef struct {
    Retellings retellings;
    Runs runs;
} Filter;

/* The filter must not be moved or copied afterwards. */
void filter_begin(Filter *filter, RunSink sink);

/* Takes a move for a Filter. It suits a MoveSink. */
bool filter_take(void *filter, const WrittenMove *move, Message *error);

/*
 * Passes on every move that is held back. If a retelling may be hiding a slip, it fails and puts
 * the retelling's line in `line`.
 */
bool filter_finish(Filter *filter, uint64_t *line, Message *error);

#endif
