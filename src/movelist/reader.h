/*
 * Reads a move list as people and programs write it. It holds the first part of the text, finds the
 * answer there (answer.h), and chooses how to read that (learner.h). Then it streams the answer
 * through line_reader.h. docs/architecture.md follows a line all the way.
 */
#ifndef MOVELIST_READER_H
#define MOVELIST_READER_H

#include "movelist/answer/answer.h"
#include "movelist/pattern/learner.h"

typedef struct Reader Reader;

/* What the reader has found. All but `lines` is set before it sends its first move. */
typedef struct {
    AnswerSpan answer;
    uint64_t answer_line;
    Choice choice;
    bool own_json; /* it is laid out as `solve --format json` is, and so counts its pegs from 0 */
    LineCounts lines; /* set by reader_finish */
} ReaderReport;

/* The caller frees the reader. */
Reader *reader_new(const Shape *shape, bool strict, MoveSink sink);
void reader_free(Reader *reader);

/* Takes more UTF-8 text with LF line ends. */
bool reader_feed(Reader *reader, const char *text, size_t length, Message *error);

bool reader_finish(Reader *reader, Message *error);

/* The line that could not be read, if that is why the reader failed; or else 0. */
uint64_t reader_error_line(const Reader *reader);

/* It lasts as long as the reader. */
const ReaderReport *reader_report(const Reader *reader);

#endif
