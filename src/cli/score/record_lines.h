/* Splits JSON Lines into the text of its records, holding one at a time. */
#ifndef CLI_SCORE_RECORD_LINES_H
#define CLI_SCORE_RECORD_LINES_H

#include <stdint.h>

#include "base/buffer.h"
#include "base/message.h"
#include "store/text_reader.h"

/* A longer record is refused. One that runs on past the second limit may never end. */
enum { RECORD_LINES_MAX_MIB = 32, RECORD_LINES_SKIP_MAX_MIB = 256 };

typedef enum { RECORD_LINE_READ, RECORD_LINE_REFUSED, RECORD_LINE_END } RecordLine;

typedef struct {
    Buffer text;     /* the last line that was read */
    uint64_t number; /* of the last line that was read or refused, from 1 */
    size_t passed;   /* the bytes that the last call went through */

    TextReader *source;
    const char *run; /* text from the source that has yet to be split */
    size_t left;
    size_t length; /* of the present line, with what has been skipped of it */
    bool skipping; /* the present line has been refused */
    bool ended;
} RecordLines;

/* It never closes the descriptor. Pair it with record_lines_clear. */
RecordLines record_lines_of(int descriptor);

void record_lines_clear(RecordLines *lines);

/* Goes to the next line that is not blank. A line is refused as soon as it passes the limit. */
RecordLine record_lines_next(RecordLines *lines, Message *error);

#endif
