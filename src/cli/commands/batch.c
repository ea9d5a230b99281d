#include "cli/commands/batch.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "puzzle/blanks.h"
#include "rules/puzzle_spec.h"
#include "store/text_reader.h"

enum { BATCH_LINE_MAX = 1 << 16 };

typedef struct {
    Request *request;
    unsigned long number;
    size_t length;
    char line[BATCH_LINE_MAX + 1];
} Batch;

typedef enum {
    BATCH_LINE_PUZZLE,
    BATCH_LINE_NOTHING, /* it is blank, a row of empty cells, or the headings "from" and "to" */
    BATCH_LINE_BAD,
} BatchLine;

/* The cells of a line that are not empty, without their quotes. Only the first two are kept. */
typedef struct {
    int count;
    char *text[2];
} Cells;

static void add_cell(Cells *cells, const char *text)
{
    char *const plain = blanks_plain(text);
    const bool filled = plain[0] != '\0';
    if (filled && cells->count < COUNT_OF(cells->text)) {
        cells->text[cells->count] = plain;
    } else {
        free(plain);
    }
    cells->count += filled;
}

/* Splits at each separator that is outside double quotes. The caller frees the texts. */
static Cells split(const char *line, char separator)
{
    Cells cells = {0};
    char *const cell = memory_new(strlen(line) + 1, 1);
    size_t length = 0;
    bool quoted = false;
    do {
        if (*line == '\0' || (*line == separator && !quoted)) {
            cell[length] = '\0';
            add_cell(&cells, cell);
            length = 0;
        } else if (*line == '"') {
            quoted = !quoted;
        } else {
            cell[length++] = *line;
        }
    } while (*line++ != '\0');
    free(cell);
    return cells;
}

static BatchLine read_pair(const char *from, const char *to, PuzzleSpec spec, Puzzle *puzzle,
                           Message *error)
{
    PuzzleFault fault;
    int number = 0;
    spec.text[FIELD_FROM] = from;
    spec.text[FIELD_TO] = to;
    if (puzzle_build(&spec, puzzle, &fault)) {
        return BATCH_LINE_PUZZLE;
    }
    if (strcasecmp(from, "from") == 0 && strcasecmp(to, "to") == 0) {
        return BATCH_LINE_NOTHING;
    }
    *error = fault.message;
    if (fault.field == FIELD_FROM || fault.field == FIELD_TO) {
        message_fail(error, "'%s': %s", text_quote(spec.text[fault.field]).text, error->text);
    }
    if (number_parse(from, &number) && number_parse(to, &number) && strlen(from) != strlen(to)) {
        message_add(error, " (a spreadsheet drops leading zeros unless the cells are text)");
    }
    return BATCH_LINE_BAD;
}

/*
 * Makes the puzzle that `spec` gives with the line's two positions, or says why not in `error`.
 * No position has a tab or a semicolon in it, so either of those settles where the cells part.
 * Spaces and commas can lie inside a position, so each is tried in turn.
 */
static BatchLine batch_line_read(const char *line, const PuzzleSpec *spec, Puzzle *puzzle,
                                 Message *error)
{
    char *const plain = blanks_plain(line);
    BatchLine result = plain[strspn(plain, " ,;\"")] == '\0' ? BATCH_LINE_NOTHING : BATCH_LINE_BAD;
    bool paired = false;
    bool settled = false;
    for (const char *separator = "\t; ,";
         *separator != '\0' && result == BATCH_LINE_BAD && !settled; separator++) {
        const char *const text = *separator == '\t' ? line : plain;
        const Cells cells = strchr(text, *separator) != NULL ? split(text, *separator) : (Cells){0};
        if (cells.count == 2) {
            result = read_pair(cells.text[0], cells.text[1], *spec, puzzle, error);
            paired = true;
        }
        settled = cells.count > 1 && (*separator == '\t' || *separator == ';');
        free(cells.text[0]);
        free(cells.text[1]);
    }
    if (result == BATCH_LINE_BAD && !paired) {
        message_fail(error, "'%s' is not two positions; write FROM<tab>TO", text_quote(plain).text);
    }
    free(plain);
    return result;
}

static bool finish_line(Batch *batch)
{
    Request *request = batch->request;
    const PuzzleSpec spec = request_spec(request);
    batch->line[batch->length] = '\0';
    batch->length = 0;
    const BatchLine line = batch_line_read(batch->line, &spec, &request->puzzle, &request->error);
    if (line == BATCH_LINE_PUZZLE) {
        mpz_t distance;
        mpz_init(distance);
        request_caveat(request);
        request_distance(request, distance);
        if (mpz_sgn(distance) < 0) {
            output_print(&request->output, "-\n");
        } else {
            output_count(&request->output, "", distance);
        }
        mpz_clear(distance);
    }
    return line != BATCH_LINE_BAD;
}

static bool take(Batch *batch, char byte)
{
    if (byte == '\n') {
        const bool answered = finish_line(batch);
        batch->number += answered;
        return answered;
    }
    if (byte == '\0' || batch->length == BATCH_LINE_MAX) {
        return message_fail(&batch->request->error, "%s; write FROM<tab>TO on each line",
                            byte == '\0' ? "this is not text" : "it is over the limit of 64 KiB");
    }
    batch->line[batch->length++] = byte;
    return true;
}

bool batch_run(Request *request)
{
    Batch *batch = memory_new(1, sizeof *batch);
    TextReader *source = text_reader_new(STDIN_FILENO);
    batch->request = request;
    batch->number = 1;
    bool good = true;
    for (size_t length = 1; good && length > 0 && request->output.error == 0;) {
        const char *text = NULL;
        length = text_reader_read(source, &text);
        for (size_t i = 0; good && i < length && request->output.error == 0; i++) {
            good = take(batch, text[i]);
        }
        if (text_reader_error(source) != 0) {
            good = message_fail(&request->error, "%s", strerror(text_reader_error(source)));
        } else if (length == 0) {
            good = finish_line(batch);
        }
        output_flush(&request->output);
    }
    if (!good) {
        message_fail(&request->error, "standard input, line %lu: %s", batch->number,
                     request->error.text);
    }
    text_reader_free(source);
    free(batch);
    return good;
}
