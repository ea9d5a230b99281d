/*
 * Reads a list line by line, in pieces of any size and in constant memory, by its patterns if
 * they fit the line, and otherwise by its wording.
 */
#ifndef MOVELIST_LINE_READER_H
#define MOVELIST_LINE_READER_H

#include <stddef.h>

#include "movelist/pattern/pattern.h"

typedef struct LineReader LineReader;

/* A way to read a list. */
typedef struct {
    const Shape *shape;
    Patterns patterns;       /* perhaps none, but it has the tokenizer */
    bool rows_are_positions; /* see Wording */
    bool headings;           /* its moves are Markdown headings, which are otherwise comments */
    bool strict;             /* every line must be as `solve` prints it */
} Reading;

typedef struct {
    uint64_t skipped; /* lines that have words but no move */
    uint64_t first_skipped;
    uint64_t errors;
    uint64_t plans;      /* lines that send several discs somewhere, as a plan does */
    uint64_t error_line; /* the line that could not be read, if that stopped the reading */
} LineCounts;

/* A trial only counts the lines that it cannot read. */
typedef enum { ON_ERROR_STOP, ON_ERROR_GO_ON } OnError;

/* The reading must outlive it. */
LineReader *line_reader_new(const Reading *reading, MoveSink sink, uint64_t first_line,
                            OnError on_error);
void line_reader_free(LineReader *reader);

/* Takes more UTF-8 text with LF line ends. An error about a line quotes that line. */
bool line_reader_feed(LineReader *reader, const char *text, size_t length, Message *error);

bool line_reader_finish(LineReader *reader, Message *error);

LineCounts line_reader_counts(const LineReader *reader);

#endif
