#include "movelist/pattern/trial.h"

#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "movelist/filter/filter.h"

enum { TRIAL_BYTES = 1 << 16 };

typedef struct {
    Trial trial;
    int first_disc; /* the number that the list gives its smallest disc */
    Filter filter;
    Names names;
} Tally;

static bool count_move(void *context, const WrittenMove *move, Message *error)
{
    Tally *tally = context;
    Trial *trial = &tally->trial;
    const int disc = tally->filter.runs.trace.moved;
    (void)error;
    if (trial->moves++ == 0) {
        tally->first_disc = move->disc == 0 ? 0 : 1;
    }
    trial->rows += move->form == FORM_ROW;
    trial->tuples += move->form == FORM_TUPLE;
    trial->illegal += disc == 0;
    const bool step = move->maybe_step && move->disc == trial->moves && move->disc != disc;
    trial->with_disc +=
        (move->disc != NO_DISC && !step) || move->size != SIZE_NONE || move->disc_name != NO_NAME;
    trial->wrong_discs += (disc > 0 && move->disc != NO_DISC && !step && !move->maybe_count &&
                           move->disc != disc - 1 + tally->first_disc) ||
                          (disc > 1 && move->size == SIZE_SMALLEST);
    const Name *names = tally->names.names;
    const int stride =
        move->from == NO_NAME ? 0 : names[move->to].token.value - names[move->from].token.value;
    trial->route = hash_add(hash_add(trial->route, (uint32_t)disc), (uint32_t)stride);
    return true;
}

size_t trial_length(const char *text, size_t length)
{
    size_t cut = length < TRIAL_BYTES ? length : TRIAL_BYTES;
    while (cut < length && cut > TRIAL_BYTES / 2 && strchr("\n])};", text[cut - 1]) == NULL) {
        cut--;
    }
    return cut;
}

Trial trial_of(const Reading *reading, const char *text, size_t length)
{
    Tally *tally = memory_new(1, sizeof *tally);
    const Trace *trace = &tally->filter.runs.trace;
    filter_begin(&tally->filter, (RunSink){count_move, NULL, tally});
    LineReader *lines = line_reader_new(
        reading, (MoveSink){filter_take, &tally->filter, &tally->names}, 1, ON_ERROR_GO_ON);
    const size_t read = trial_length(text, length);
    Message ignored;
    line_reader_feed(lines, text, read, &ignored);
    if (read == length) {
        line_reader_finish(lines, &ignored);
    }
    const bool clear = filter_finish(&tally->filter, &(uint64_t){0}, &ignored);
    Trial trial = tally->trial;
    trial.discs = trace->discs;
    trial.restarts = tally->filter.runs.began > 0;
    trial.lines = line_reader_counts(lines);
    trial.solves = clear && trial.illegal == 0 && (read < length || trace_is_complete(trace));
    line_reader_free(lines);
    free(tally);
    return trial;
}
