#include "movelist/line_reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/text.h"
#include "movelist/english/wording.h"
#include "movelist/line_cache.h"

enum { QUOTED_MAX = 100, WORD_MAX = TOKENS_MAX / 2, CACHED_AFTER_MOVES = 1024 };

struct LineReader {
    const Reading *reading;
    MoveSink sink;
    OnError on_error;
    bool stopped; /* by the sink, whose error says what is wrong */
    LineSplitter splitter;
    Wording wording;
    LineCache *cache; /* NULL until the list proves long */
    Token *tokens;    /* of the line, with room after them for its fields */
    size_t token_capacity;
    LineCounts counts;
    uint64_t moves;
    WrittenMove last; /* the last of those moves */
    bool titled;      /* a line has been skipped since then */
    bool has_words;   /* the line has had more than marks */
};

static bool count_and_send(void *context, const WrittenMove *move, Message *error)
{
    LineReader *reader = context;
    reader->moves++;
    reader->last = *move;
    reader->last.titled = reader->titled;
    reader->titled = false;
    reader->stopped = !reader->sink.take(reader->sink.context, &reader->last, error);
    return !reader->stopped;
}

/* Puts the line's number and text before an error, and returns whether the reading goes on. */
static bool blame_line(LineReader *reader, const Line *line, Message *error)
{
    reader->counts.errors++;
    if (reader->on_error == ON_ERROR_GO_ON || reader->stopped) {
        return !reader->stopped;
    }
    reader->counts.error_line = line->number;
    Message part = message_of("%.*s", QUOTED_MAX, line->text);
    text_trim_cut(part.text);
    const bool cut = line->continued || strlen(line->text) > QUOTED_MAX;
    const Message after = message_of(", after move %" PRIu64, reader->moves);
    return message_fail(error, "line %" PRIu64 "%s: '%s%s%s': %s", line->number,
                        cut ? after.text : "", line->continued ? "..." : "",
                        text_quote(part.text).text, cut ? "..." : "", error->text);
}

/* Whether a line is `1 A C`, `2 A1 C0` or `3 1 0`, or a line of `solve --format json`. */
static bool is_as_solve_prints(const char *text)
{
    if (text[0] == '[' || text[0] == ']') {
        return text[strspn(text, "[]0123456789,")] == '\0';
    }
    for (int field = 0; field < 3; field++) {
        const size_t letters = field > 0 && *text >= 'A' && *text < 'A' + PEGS_MAX;
        const size_t length = letters + strspn(text + letters, "0123456789");
        if (length == 0 || text[length] != (field < 2 ? ' ' : '\0')) {
            return false;
        }
        text += length + 1;
    }
    return true;
}

/* Splits a line into `tokens`, and returns how many there are. */
static int tokenize(LineReader *reader, const Line *line)
{
    reader->tokens = memory_grow(reader->tokens, &reader->token_capacity,
                                 2 * line->length + TOKENS_SPARE, sizeof(Token));
    return tokenizer_split(reader->reading->patterns.tokenizer, line->text, reader->tokens);
}

/* Counts what the tokens show, and fails on a line that no reader is to be given. */
static bool check_tokens(LineReader *reader, const Line *line, int count, Message *error)
{
    if (reader->reading->strict && !is_as_solve_prints(line->text)) {
        return message_fail(error, "--strict reads only what solve prints, as in '1 A C'");
    }
    SymbolSet symbols = 0;
    for (const Token *token = reader->tokens; token < reader->tokens + count; token++) {
        reader->has_words |= !token_is_mark(token);
        symbols |= token_set(token);
        if (!token_is_mark(token) && token->length > WORD_MAX) {
            return message_fail(error, "a word or number is over the limit of %d KiB",
                                WORD_MAX / 1024);
        }
    }
    reader->counts.plans += (symbols & SYMBOLS(DISCS)) != 0 && (symbols & SYMBOLS_DIRECTIONS) != 0;
    return reader->moves > 0 || table_check_order(reader->tokens, count, error);
}

/* Whether a line has only letters between bars, which are discs if the list numbers its pegs. */
static bool is_drawing(const Patterns *patterns, const Token *token)
{
    if (patterns->count == 0 || !patterns->items->fields[patterns->items->from].numeric) {
        return false;
    }
    int bars = 0;
    for (; token_in(token, SYMBOLS(LETTER) | SYMBOLS(BAR)); token++) {
        bars += *token->text == '|';
    }
    return token->symbol == SYMBOL_END && bars > 1;
}

/* Offers a line to the list's patterns, if it has any. */
static Fit read_by_patterns(LineReader *reader, Line *line, int count, Message *error)
{
    const Patterns *patterns = &reader->reading->patterns;
    if (patterns->count == 0) {
        return FIT_NOTHING;
    }
    Token *copy = reader->tokens + count + TOKENS_SPARE;
    const Stretch fields = {copy, pattern_copy_fields(copy, reader->tokens)};
    const MoveSink sink = wording_sink(&reader->wording);
    return pattern_read(patterns, line, fields, reader->moves > 0, &sink, error);
}

/*
 * Decides what becomes of a line. A pattern reads it if one fits, and otherwise the wording does. A
 * line that has no move is refused if it looks like one to either of them, and is otherwise
 * skipped.
 */
static bool read_line(LineReader *reader, Line *line, Message *error)
{
    if (reader->reading->headings && strncmp(line->text, "##", 2) == 0) {
        memset(line->text, ' ', strspn(line->text, "#"));
    }
    const int count = tokenize(reader, line);
    if (!check_tokens(reader, line, count, error)) {
        return false;
    }
    const uint64_t before = reader->moves;
    const Fit fit = read_by_patterns(reader, line, count, error);
    if (fit == FIT_MOVES || fit == FIT_FAILED) {
        return fit == FIT_MOVES;
    }
    if (is_drawing(&reader->reading->patterns, reader->tokens)) {
        return true;
    }
    if (!wording_read(&reader->wording, line, reader->tokens, error)) {
        return false;
    }
    return reader->moves > before || fit != FIT_NEARLY; /* the pattern has set that error */
}

/* Counts a line that has words but no move, unless it is part of a move that goes on. */
static void count_skipped(LineReader *reader, const Line *line)
{
    if (wording_at_rest(&reader->wording) ||
        reader->wording.context.pending.lone_line == line->number) {
        reader->counts.first_skipped =
            reader->counts.skipped++ == 0 ? line->number : reader->counts.first_skipped;
        reader->titled = true;
    }
    if (reader->cache != NULL) {
        line_cache_clear(reader->cache); /* it may be a header, which changes what a row means */
    }
}

/* Reads a line, or finds its move in the cache. It suits a LineSink. */
static bool take_line(void *context, Line *line, Message *error)
{
    LineReader *reader = context;
    if (reader->cache == NULL && reader->moves > CACHED_AFTER_MOVES) {
        reader->cache = line_cache_new();
    }
    const bool cacheable =
        reader->cache != NULL && line_is_whole(line) && wording_at_rest(&reader->wording);
    WrittenMove move;
    if (cacheable && line_cache_find(reader->cache, line->text, line->length, &move)) {
        move.line = line->number;
        return count_and_send(reader, &move, error);
    }
    const uint64_t before = reader->moves;
    reader->has_words &= line->continued;
    if (!read_line(reader, line, error)) {
        return blame_line(reader, line, error);
    }
    if (cacheable && reader->moves == before + 1 && wording_at_rest(&reader->wording)) {
        line_cache_add(reader->cache, line->text, line->length, &reader->last, reader->sink.names);
    }
    const bool has_move = reader->moves > before || reader->last.line == line->number;
    if (line->limit == NULL && reader->has_words && !has_move) {
        count_skipped(reader, line);
    }
    return true;
}

LineReader *line_reader_new(const Reading *reading, MoveSink sink, uint64_t first_line,
                            OnError on_error)
{
    LineReader *reader = memory_new(1, sizeof *reader);
    reader->reading = reading;
    reader->sink = sink;
    reader->on_error = on_error;
    reader->wording = wording_begin(reading->shape, (MoveSink){count_and_send, reader, sink.names},
                                    &reader->last, reading->rows_are_positions);
    line_splitter_begin(&reader->splitter, take_line, reader, first_line);
    return reader;
}

void line_reader_free(LineReader *reader)
{
    if (reader != NULL) {
        free(reader->cache);
        free(reader->tokens);
        free(reader);
    }
}

LineCounts line_reader_counts(const LineReader *reader)
{
    return reader->counts;
}

bool line_reader_feed(LineReader *reader, const char *text, size_t length, Message *error)
{
    return line_splitter_feed(&reader->splitter, text, length, error);
}

bool line_reader_finish(LineReader *reader, Message *error)
{
    return line_splitter_finish(&reader->splitter, error) &&
           (wording_finish(&reader->wording, error) ||
            blame_line(reader, &reader->splitter.line, error));
}
