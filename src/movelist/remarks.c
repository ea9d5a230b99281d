#include "movelist/remarks.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"

static void add(Remarks *remarks, Remark remark)
{
    remarks->items =
        memory_grow(remarks->items, &remarks->capacity, remarks->count + 1, sizeof remark);
    remarks->items[remarks->count++] = remark;
}

static void add_general(Remarks *remarks, const char *remark)
{
    add(remarks, (Remark){0, message_of("%s", remark)});
}

static void add_at_line(Remarks *remarks, uint64_t line, const char *remark)
{
    add(remarks, (Remark){line, message_of("line %" PRIu64 ": %s", line, remark)});
}

/* Adds a remark such as "skipped 3 lines with no move, the first at line 2". */
static void add_count(Remarks *remarks, const char *done, uint64_t count, const char *noun,
                      const char *which, uint64_t line)
{
    const Message remark =
        message_of("%s %" PRIu64 " %s%s %s, %s line %" PRIu64, done, count, noun,
                   count == 1 ? "" : "s", which, count == 1 ? "at" : "the first at", line);
    add_general(remarks, remark.text);
}

static void add_for_reader(Remarks *remarks, const ReaderReport *report)
{
    if (report->answer.kind != NULL) {
        const Message remark =
            message_of("the list is %s, and the text round it is left out", report->answer.kind);
        add_at_line(remarks, report->answer_line, remark.text);
    }
    const Patterns *patterns = &report->choice.reading.patterns;
    for (int i = 0; i < patterns->count; i++) {
        const Message remark =
            message_of("read by its pattern, '%s'", patterns->items[i].sample.text);
        add_general(remarks, remark.text);
    }
    if (report->lines.skipped > 0) {
        add_count(remarks, "skipped", report->lines.skipped, "line", "with no move",
                  report->lines.first_skipped);
    }
}

static void add_for_filter(Remarks *remarks, const Filter *filter)
{
    const Retellings *retellings = &filter->retellings;
    if (retellings->task.line > 0) {
        add_at_line(remarks, retellings->task.line, "this is taken to state the task");
    }
    if (retellings->count > 0) {
        add_count(remarks, "made once:", retellings->count, "move",
                  "given twice running in different words", retellings->first_line);
    }
    if (filter->runs.began > 0) {
        add_at_line(remarks, filter->runs.began,
                    "the last of several runs begins here, and only it is scored");
    }
}

static void add_for_replay(Remarks *remarks, const Replay *replay)
{
    const Message pegs = peg_names_describe(&replay->pegs);
    if (!message_empty(&pegs)) {
        add_general(remarks, pegs.text);
    }
    if (replay->discs.stepped) {
        add_general(
            remarks,
            "the numbers before the moves run in order, so they are read as steps, not discs");
    }
    if (replay->discs.counts && replay->list->count > 1) {
        add_general(
            remarks,
            "a number that is always 1, as in 'Move 1 disc', is read as a count, not a disc");
    }
    if (replay->discs.offset > 0) {
        add_general(remarks, "its discs count from 0, so its disc 0 is disc 1 here");
    }
}

void remarks_add(Remarks *remarks, const ReaderReport *report, const Filter *filter,
                 const Replay *replay)
{
    if (replay->referee.illegal > REFEREE_REPORTS_MAX) {
        const Message remark =
            message_of("%" PRIu64 " more illegal moves are counted but not listed",
                       replay->referee.illegal - REFEREE_REPORTS_MAX);
        add_general(remarks, remark.text);
    }
    add_for_reader(remarks, report);
    add_for_filter(remarks, filter);
    add_for_replay(remarks, replay);
}

void remarks_add_advice(Remarks *remarks, const Message *options)
{
    add_general(remarks, message_of("it would be perfect with%s", options->text).text);
}

Remark remarks_on_illegal(const Replay *replay, const IllegalMove *illegal)
{
    const Message lettered =
        message_of("line %" PRIu64 ": move %" PRIu64 " is illegal: %s", illegal->line,
                   illegal->number, referee_reason(&replay->referee, illegal).text);
    Buffer named = {0};
    peg_names_translate(&replay->pegs, lettered.text, &named);
    const Remark remark = {illegal->line, message_of("%s", named.text)};
    free(named.text);
    return remark;
}

Message remarks_join(const Remarks *remarks)
{
    Message note = {0};
    for (size_t i = 0; i < remarks->count; i++) {
        message_add(&note, "%s%s", i > 0 ? "; " : "", remarks->items[i].sentence.text);
    }
    return message_empty(&note) ? message_of("read as plain moves") : note;
}
