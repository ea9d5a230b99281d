#include "cli/commands/batch.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "cli/commands/batch_line.h"
#include "store/text_reader.h"

enum { BATCH_LINE_MAX = 1 << 16 };

typedef struct {
    Request *request;
    unsigned long number;
    size_t length;
    char line[BATCH_LINE_MAX + 1];
} Batch;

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
        output_count(&request->output, "", distance);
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
