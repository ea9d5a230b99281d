#include "cli/score/marking.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/score/movelist_file.h"
#include "cli/score/record.h"
#include "cli/score/record_lines.h"
#include "cli/score/record_puzzle.h"
#include "cli/score/score_row.h"

typedef struct {
    Request *request;
    ScorerOptions reading;
    SolverCache solvers; /* for records that have puzzles of their own */
    Table *table;
    ProgressBar bar;
    Buffer name;   /* of the present list */
    Message where; /* the start of its note: its file, if the name does not tell that */
    uint64_t rows;
    uint64_t unreadable;
    bool failed;
} Marking;

static void set_name(Marking *marking, const char *name)
{
    marking->name.length = 0;
    buffer_add(&marking->name, name);
}

/* Each row goes out at once, as the next list may be slow to come or to score. */
static void count_row(Marking *marking)
{
    marking->rows++;
    output_flush(&marking->request->output);
    progress_bar_advance(&marking->bar, 0, 1);
}

static void refuse(Marking *marking, const char *why)
{
    score_row_add_unreadable(marking->table, &marking->name,
                             message_of("%s%s", marking->where.text, why).text);
    marking->unreadable++;
    count_row(marking);
}

/* Writes the list's row, and frees the scorer. Unless it was `fed` whole, `error` says why not. */
static void end_list(Marking *marking, Scorer *scorer, bool fed, Message *error)
{
    Score score;
    score_init(&score);
    const Referee *referee = fed ? scorer_finish(scorer, &score, error) : NULL;
    if (referee == NULL) {
        refuse(marking, error->text);
    } else {
        Buffer note = {0};
        buffer_add(&note, message_of("%s%s", marking->where.text,
                                     remarks_join(scorer_remarks(scorer)).text)
                              .text);
        if (referee->reports.count > 0) {
            buffer_add(&note, "; ");
            buffer_add(&note, scorer_illegal(scorer, 0).sentence.text);
        }
        marking->failed |= score_row_add(marking->table, &marking->name, &score, referee,
                                         note.text) != STATUS_DONE;
        free(note.text);
        request_caveat_about(marking->request, &referee->puzzle->shape);
        count_row(marking);
    }
    score_clear(&score);
    scorer_free(scorer);
}

static void mark_record(Marking *marking, const Buffer *line)
{
    Request *request = marking->request;
    Message error;
    Buffer id = {0};
    Buffer list = {0};
    json_t *record = record_parse(line, &error);
    if (record != NULL && record_id(record, &id)) {
        free(marking->name.text);
        marking->name = id;
    }
    Solver *solver = NULL;
    if (record != NULL && record_list(record, request->options.value[OPTION_FIELD],
                                      marking->reading.strict, &list, &error)) {
        solver = request->solver != NULL ? request->solver
                                         : record_puzzle_read(request, record, &marking->solvers,
                                                              &marking->reading, &error);
    }
    json_decref(record);
    if (solver != NULL) {
        Scorer *scorer = scorer_new(&request->puzzle, solver, marking->reading);
        end_list(marking, scorer, scorer_feed(scorer, list.text, list.length, &error), &error);
    } else {
        refuse(marking, error.text);
    }
    free(list.text);
}

static void mark_records(Marking *marking, int descriptor)
{
    RecordLines lines = record_lines_of(descriptor);
    const uint64_t before = marking->rows;
    while (marking->request->output.error == 0) {
        Message error;
        const RecordLine line = record_lines_next(&lines, &error);
        progress_bar_advance(&marking->bar, lines.passed, 0);
        if (line == RECORD_LINE_END) {
            break;
        }
        set_name(marking, message_of("%" PRIu64, lines.number).text);
        if (line == RECORD_LINE_READ) {
            mark_record(marking, &lines.text);
        } else {
            refuse(marking, error.text);
        }
    }
    if (marking->rows == before) {
        marking->where = (Message){0};
        refuse(marking, "it has no records in it");
    }
    record_lines_clear(&lines);
}

static void mark_file(Marking *marking, const InputFile *file, bool among_several)
{
    marking->where = (Message){0};
    set_name(marking, file->path);
    if (file->empty) {
        refuse(marking, "this directory has no files in it; subdirectories are not searched");
        return;
    }
    const int descriptor = file->error == 0 ? input_files_open(file->path) : -1;
    if (descriptor < 0) {
        refuse(marking,
               message_of("cannot read it: %s", strerror(file->error != 0 ? file->error : errno))
                   .text);
        return;
    }
    if (options_has(marking->request->options.given, OPTION_FIELD)) {
        marking->where =
            among_several ? movelist_file_report(file->path, &(Remark){0}) : (Message){0};
        mark_records(marking, descriptor);
    } else {
        Message error;
        Scorer *scorer =
            scorer_new(&marking->request->puzzle, marking->request->solver, marking->reading);
        end_list(marking, scorer, movelist_file_feed(scorer, descriptor, &marking->bar, &error),
                 &error);
    }
    input_files_close(descriptor);
}

static Status conclude(const Marking *marking)
{
    Request *request = marking->request;
    Output *output = &request->output;
    if (marking->unreadable == 0) {
        return marking->failed ? STATUS_NO : STATUS_DONE;
    }
    output_finish(output, STATUS_DONE); /* says so if the rows could not be written */
    message_fail(&request->error, "%" PRIu64 " of %" PRIu64 " list%s could not be read%s%s",
                 marking->unreadable, marking->rows, message_plural((long)marking->rows),
                 message_empty(&request->remark) ? "" : "; ", request->remark.text);
    return STATUS_ERROR;
}

Status marking_run(Request *request, const InputFiles *inputs, ScorerOptions reading,
                   TableFormat format)
{
    /* Rows that go straight to a terminal show the progress themselves. */
    const bool quiet = inputs->typed || (format != TABLE_TEXT && isatty(STDOUT_FILENO));
    Marking marking = {.request = request,
                       .reading = reading,
                       .table = score_row_table(&request->output, format),
                       .bar = quiet ? (ProgressBar){0} : progress_bar_begin(inputs->size)};
    for (size_t i = 0; i < inputs->count && request->output.error == 0; i++) {
        mark_file(&marking, &inputs->files[i], inputs->count > 1);
    }
    progress_bar_clear(&marking.bar);
    table_finish(marking.table);
    solver_cache_clear(&marking.solvers);
    free(marking.name.text);
    return conclude(&marking);
}
