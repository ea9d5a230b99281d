#include "cli/score/record_lines.h"

#include <stdlib.h>
#include <string.h>

static const size_t MIB = (size_t)1 << 20;

RecordLines record_lines_of(int descriptor)
{
    return (RecordLines){.source = text_reader_new(descriptor)};
}

void record_lines_clear(RecordLines *lines)
{
    text_reader_free(lines->source);
    free(lines->text.text);
}

/* Takes the next part of the present line, and returns whether that is the last. */
static bool take_part(RecordLines *lines)
{
    if (lines->left == 0) {
        lines->left = text_reader_read(lines->source, &lines->run);
        lines->ended = lines->left == 0;
    }
    const char *end = memchr(lines->run, '\n', lines->left);
    const size_t length = end != NULL ? (size_t)(end - lines->run) : lines->left;
    const size_t used = length + (end != NULL);
    if (!lines->skipping) {
        buffer_append(&lines->text, lines->run, length);
    }
    lines->length += length;
    lines->passed += used;
    lines->run += used;
    lines->left -= used;
    return end != NULL || lines->ended;
}

/* Goes to the end of the line, unless it passes the limit first. Returns whether it got there. */
static bool take_line(RecordLines *lines, size_t limit)
{
    bool whole = false;
    while (!whole && lines->length <= limit) {
        whole = take_part(lines);
    }
    return whole;
}

/* Files that have been joined together may have a byte-order mark on any line. */
static void drop_mark(Buffer *text)
{
    static const char mark[] = "\xEF\xBB\xBF";
    if (strncmp(text->text, mark, strlen(mark)) == 0) {
        memset(text->text, ' ', strlen(mark));
    }
}

RecordLine record_lines_next(RecordLines *lines, Message *error)
{
    lines->passed = 0;
    if (lines->skipping && !lines->ended && !take_line(lines, RECORD_LINES_SKIP_MAX_MIB * MIB)) {
        lines->ended = true;
        message_fail(error, "the line runs on past %d MiB, so the rest of the file is not read",
                     RECORD_LINES_SKIP_MAX_MIB);
        return RECORD_LINE_REFUSED;
    }
    while (!lines->ended) {
        lines->number++;
        lines->length = lines->text.length = 0;
        lines->skipping = false;
        lines->skipping = !take_line(lines, RECORD_LINES_MAX_MIB * MIB);
        if (text_reader_error(lines->source) != 0) {
            message_fail(error, "%s", strerror(text_reader_error(lines->source)));
            return RECORD_LINE_REFUSED;
        }
        if (lines->length > RECORD_LINES_MAX_MIB * MIB) {
            message_fail(
                error, "the record is over the limit of %d MiB; put its list in a file of its own",
                RECORD_LINES_MAX_MIB);
            return RECORD_LINE_REFUSED;
        }
        drop_mark(&lines->text);
        if (strspn(lines->text.text, " \t") < lines->text.length) {
            return RECORD_LINE_READ;
        }
    }
    return RECORD_LINE_END;
}
