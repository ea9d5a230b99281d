#include "movelist/filter/filter.h"

static bool send_to_runs(void *runs, const WrittenMove *move, Message *error)
{
    return runs_take(runs, move, error);
}

void filter_begin(Filter *filter, RunSink sink)
{
    filter->retellings = (Retellings){.sink = {send_to_runs, &filter->runs, NULL}};
    runs_begin(&filter->runs, sink);
}

bool filter_take(void *filter, const WrittenMove *move, Message *error)
{
    return retellings_take(&((Filter *)filter)->retellings, move, error);
}

bool filter_finish(Filter *filter, uint64_t *line, Message *error)
{
    return retellings_finish(&filter->retellings, error) && runs_finish(&filter->runs, error) &&
           retellings_check(&filter->retellings, line, error);
}
