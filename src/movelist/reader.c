#include "movelist/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/hash.h"
#include "base/memory.h"
#include "movelist/answer/paragraphs.h"

/* How much is held. A text that begins as prose may have its answer far on. */
enum { READER_HEAD_BYTES = 1 << 20, READER_PROSE_BYTES = 32 << 20 };

/* A text begins as prose if it has so many times more other lines than moves. */
enum { PROSE_LINES_PER_MOVE = 4 };

typedef struct {
    const char *text;
    size_t length;
    uint64_t digest; /* since finding the answer may blank out some of the text */
    Choice choice;
} Tried;

struct Reader {
    Reading plain; /* by the wording alone */
    Tokenizer *tokenizer;
    MoveSink sink;
    Buffer head;
    Tried tried;
    bool prose;        /* the head has far more prose than moves */
    LineReader *lines; /* NULL until the head has been looked at */
    ReaderReport report;
};

Reader *reader_new(const Shape *shape, bool strict, MoveSink sink)
{
    Reader *reader = memory_new(1, sizeof *reader);
    reader->tokenizer = tokenizer_new(shape);
    reader->plain = (Reading){shape, {.tokenizer = reader->tokenizer}, .strict = strict};
    reader->sink = sink;
    buffer_add(&reader->head, "");
    return reader;
}

void reader_free(Reader *reader)
{
    line_reader_free(reader->lines);
    free(reader->head.text);
    free(reader->tokenizer);
    free(reader);
}

/* A hash of the part of a text that trials read. */
static uint64_t digest_of(const char *text, size_t length)
{
    uint64_t digest = HASH_START;
    for (const char *end = text + trial_length(text, length); text < end; text++) {
        digest = hash_add(digest, (unsigned char)*text);
    }
    return digest;
}

/* Chooses a reading for a stretch of the head. It remembers the choice for the longest so far. */
static Choice choose(Reader *reader, const char *text, size_t length)
{
    if (text == reader->tried.text && length == reader->tried.length &&
        digest_of(text, length) == reader->tried.digest) {
        return reader->tried.choice;
    }
    const Choice choice = learner_choose(&reader->plain, text, length);
    if (length >= reader->tried.length) {
        reader->tried = (Tried){text, length, digest_of(text, length), choice};
    }
    return choice;
}

static MovesFound count_moves(void *context, const char *text, size_t length)
{
    const Choice choice = choose(context, text, length);
    const Trial *trial = &choice.trial;
    if (!message_empty(&choice.doubt)) {
        return (MovesFound){0};
    }
    return (MovesFound){trial->moves, hash_add(trial->route, (uint32_t)trial->wrong_discs),
                        .readable = trial->lines.errors == 0,
                        .solves = trial->solves && !trial->restarts};
}

static uint64_t line_at(const char *text, size_t offset)
{
    uint64_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n';
    }
    return line;
}

/* Whether a marked answer is one of many, each in a JSON object on a line of its own. */
static bool is_json_lines(const Reader *reader)
{
    const char *text = reader->head.text;
    const char *second = text + strcspn(text, "\n");
    return reader->report.answer.single && strncmp(text, "{\"", 2) == 0 &&
           strncmp(second - 1, "}\n{\"", 4) == 0;
}

/* Finds the answer in the head, and chooses how to read it. */
static void study_head(Reader *reader, bool whole)
{
    ReaderReport *report = &reader->report;
    char *text = reader->head.text;
    const size_t length = reader->head.length;
    report->own_json = strncmp(text, "[\n[", strlen("[\n[")) == 0 && strchr(text, ' ') == NULL;
    report->answer = (AnswerSpan){.end = length};
    report->choice.reading = reader->plain;
    if (!reader->plain.strict && !report->own_json) {
        const AnswerSpan found =
            answer_find((AnswerSearch){text, 0, length, whole, count_moves, reader});
        report->choice = choose(reader, text + found.start, found.end - found.start);
        report->answer =
            found.single ? found : paragraphs_trim(&report->choice, text, found, whole);
    }
    report->answer_line = line_at(text, report->answer.start);
}

/* Fails if the head leaves it unsure what the list is, or how to read it. */
static bool check_head(const Reader *reader, Message *error)
{
    const ReaderReport *report = &reader->report;
    if (is_json_lines(reader)) {
        return message_fail(error, "this is JSON Lines, with a list in each record; give --field "
                                   "and the name of the member that holds it");
    }
    if (report->answer.rival > 0) {
        return message_fail(error,
                            "from line %" PRIu64
                            " there is another list, which differs from %s at line %" PRIu64
                            "; keep only one",
                            line_at(reader->head.text, report->answer.rival), report->answer.kind,
                            report->answer_line);
    }
    if (!message_empty(&report->choice.doubt)) {
        return message_fail(
            error, "its lines can be read in more than one way: %s; write each move as '1 A C'",
            report->choice.doubt.text);
    }
    return true;
}

/* Stops holding text, and reads the answer as far as the head has it. */
static bool read_head(Reader *reader, bool whole, Message *error)
{
    const ReaderReport *report = &reader->report;
    study_head(reader, whole);
    reader->lines =
        line_reader_new(&report->choice.reading, reader->sink, report->answer_line, ON_ERROR_STOP);
    return check_head(reader, error) &&
           line_reader_feed(reader->lines, reader->head.text + report->answer.start,
                            report->answer.end - report->answer.start, error);
}

static bool head_is_full(Reader *reader)
{
    if (reader->head.length >= READER_HEAD_BYTES && !reader->prose) {
        const Trial start =
            learner_choose(&reader->plain, reader->head.text, reader->head.length).trial;
        reader->prose =
            start.lines.skipped + start.lines.errors > PROSE_LINES_PER_MOVE * (uint64_t)start.moves;
    }
    return reader->head.length >= (reader->prose ? READER_PROSE_BYTES : READER_HEAD_BYTES);
}

bool reader_feed(Reader *reader, const char *text, size_t length, Message *error)
{
    if (memchr(text, '\0', length) != NULL) {
        return message_fail(error, "this is not text; give a list of moves, as in '1 A C'");
    }
    if (reader->lines == NULL && !head_is_full(reader)) {
        buffer_append(&reader->head, text, length);
        return true;
    }
    return (reader->lines != NULL || read_head(reader, false, error)) &&
           line_reader_feed(reader->lines, text, length, error);
}

bool reader_finish(Reader *reader, Message *error)
{
    const bool good = (reader->lines != NULL || read_head(reader, true, error)) &&
                      line_reader_finish(reader->lines, error);
    reader->report.lines = line_reader_counts(reader->lines);
    return good;
}

uint64_t reader_error_line(const Reader *reader)
{
    return reader->lines != NULL ? line_reader_counts(reader->lines).error_line : 0;
}

const ReaderReport *reader_report(const Reader *reader)
{
    return &reader->report;
}
