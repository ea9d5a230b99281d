#include "store/text_reader.h"

#include <errno.h>
#include <iconv.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"
#include "store/descriptor.h"

enum { RAW_SIZE = 1 << 16, GROWTH = 3 /* UTF-8 bytes for each byte read, at worst */ };

struct TextReader {
    int descriptor;
    int error;
    bool ended;
    bool after_return;      /* the last byte given out was a CR */
    size_t unit;            /* bytes in a code unit: 1 or 2, and 0 until the encoding is known */
    iconv_t decoder;        /* open only when `unit` is 2 */
    size_t held;            /* bytes of `raw` not yet decoded */
    char raw[RAW_SIZE + 1]; /* with room for a NUL */
    char text[RAW_SIZE * GROWTH];
};

static bool opened(iconv_t decoder)
{
    return (intptr_t)decoder != -1;
}

/* Some systems declare iconv's input const and others do not. A void pointer suits both. */
static bool convert(iconv_t decoder, char **in, size_t *left, char **out, size_t *room)
{
    return iconv(decoder, (void *)in, left, out, room) != (size_t)-1;
}

TextReader *text_reader_new(int descriptor)
{
    /* Zeroing the two buffers would cost more than reading most files does. */
    TextReader *source = memory_allocate(sizeof *source);
    memset(source, 0, offsetof(TextReader, raw));
    source->raw[0] = '\0'; /* it is looked at before the first read */
    source->descriptor = descriptor;
    return source;
}

void text_reader_free(TextReader *source)
{
    if (source != NULL && source->unit == 2) {
        iconv_close(source->decoder);
    }
    free(source);
}

int text_reader_error(const TextReader *source)
{
    return source->error;
}

static void fill(TextReader *source)
{
    const ssize_t got =
        read(source->descriptor, source->raw + source->held, RAW_SIZE - source->held);
    if (got > 0) {
        source->held += (size_t)got;
    } else if (got == 0 || !descriptor_await_input(source->descriptor)) {
        source->ended = true;
        source->error = got < 0 ? errno : 0;
    }
}

static void discard(TextReader *source, size_t count)
{
    source->held -= count;
    memmove(source->raw, source->raw + count, source->held);
}

static bool skip_mark(TextReader *source, const char *mark)
{
    const size_t length = strlen(mark);
    const bool found = source->held >= length && memcmp(source->raw, mark, length) == 0;
    discard(source, found ? length : 0);
    return found;
}

static void open_utf16(TextReader *source, const char *encoding)
{
    source->decoder = iconv_open("UTF-8", encoding);
    if (opened(source->decoder)) {
        source->unit = 2;
    } else {
        source->error = errno == EINVAL ? ENOTSUP : errno; /* a small system may lack it */
    }
}

static void choose_decoder(TextReader *source)
{
    while (!source->ended && source->held < (source->raw[0] == '\xEF' ? 3U : 2U)) {
        fill(source);
    }
    /* UTF-16 with no byte-order mark is recognised by the zero byte in its first character. */
    const bool halved = source->held >= 2 && (source->raw[0] == 0) != (source->raw[1] == 0);
    if (skip_mark(source, "\xFF\xFE") || (halved && source->raw[1] == 0)) {
        open_utf16(source, "UTF-16LE");
    } else if (skip_mark(source, "\xFE\xFF") || halved) {
        open_utf16(source, "UTF-16BE");
    } else {
        skip_mark(source, "\xEF\xBB\xBF");
        source->unit = 1;
    }
}

/* Writes U+FFFD, and returns its end. */
static char *put_replacement(char *out)
{
    static const char replacement[] = {'\xEF', '\xBF', '\xBD'};
    memcpy(out, replacement, sizeof replacement);
    return out + sizeof replacement;
}

/* Writes what a byte from 0x80 up means in Windows-1252, and returns its end. */
static char *put_legacy(char byte, char *out)
{
    const unsigned char code = (unsigned char)byte;
    if (code >= 0xA0) { /* these have the same numbers in Unicode */
        *out++ = (char)(0xC0 | code >> 6);
        *out++ = (char)(0x80 | (code & 0x3F));
        return out;
    }
    iconv_t legacy = iconv_open("UTF-8", "WINDOWS-1252");
    if (!opened(legacy)) {
        return put_replacement(out);
    }
    char *in = &byte;
    char *end = out;
    size_t one = 1;
    size_t room = GROWTH;
    /* One iconv refuses a byte that has no meaning, and another gives a control character. */
    const bool known = convert(legacy, &in, &one, &end, &room) && out[0] != '\xC2';
    iconv_close(legacy);
    return known ? end : put_replacement(out);
}

static bool is_ascii(const char *bytes, size_t length)
{
    uint64_t all = 0;
    size_t i = 0;
    for (uint64_t word = 0; i + sizeof word <= length; i += sizeof word) {
        memcpy(&word, bytes + i, sizeof word);
        all |= word;
    }
    for (; i < length; i++) {
        all |= (unsigned char)bytes[i];
    }
    return (all & UINT64_C(0x8080808080808080)) == 0;
}

/* Whether more bytes could still make these into one UTF-8 character. */
static bool is_unfinished(const char *bytes, size_t length)
{
    const unsigned char lead = (unsigned char)bytes[0];
    bool unfinished = lead >= 0xC0 && length < 2U + (lead >= 0xE0) + (lead >= 0xF0);
    for (size_t i = 1; unfinished && i < length; i++) {
        unfinished = ((unsigned char)bytes[i] & 0xC0) == 0x80;
    }
    return unfinished;
}

/* This does without iconv, because systems differ in what they let through as UTF-8. */
static size_t decode_utf8(TextReader *source)
{
    const size_t held = source->held;
    if (is_ascii(source->raw, held)) {
        memcpy(source->text, source->raw, held);
        source->held = 0;
        return held;
    }
    source->raw[held] = '\0'; /* text_next stops here */
    const char *in = source->raw;
    const char *end = in + held;
    char *out = source->text;
    while (in < end && (source->ended || !is_unfinished(in, (size_t)(end - in)))) {
        const char *first = in;
        if (text_next(&in) == TEXT_INVALID && in == first + 1) {
            out = put_legacy(*first, out);
        } else {
            while (first < in) {
                *out++ = *first++;
            }
        }
    }
    discard(source, (size_t)(in - source->raw));
    return (size_t)(out - source->text);
}

static size_t decode_utf16(TextReader *source)
{
    char *in = source->raw;
    char *out = source->text;
    size_t left = source->held;
    while (left > 0) {
        size_t room = sizeof source->text - (size_t)(out - source->text);
        if (convert(source->decoder, &in, &left, &out, &room) ||
            (errno == EINVAL && !source->ended)) {
            break; /* done, or the rest of a character is still to come */
        }
        const size_t skipped = left < source->unit ? left : source->unit;
        out = put_replacement(out);
        in += skipped;
        left -= skipped;
    }
    discard(source, source->held - left);
    return (size_t)(out - source->text);
}

static size_t unify_line_ends(TextReader *source, size_t length)
{
    if (!source->after_return && memchr(source->text, '\r', length) == NULL) {
        return length;
    }
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        const char byte = source->text[i];
        if (byte == '\r') {
            source->text[kept++] = '\n';
        } else if (byte != '\n' || !source->after_return) {
            source->text[kept++] = byte;
        }
        source->after_return = byte == '\r';
    }
    return kept;
}

size_t text_reader_read(TextReader *source, const char **text)
{
    if (source->unit == 0) {
        choose_decoder(source);
    }
    *text = source->text;
    while (source->error == 0) {
        const size_t decoded = source->unit == 1 ? decode_utf8(source) : decode_utf16(source);
        const size_t length = unify_line_ends(source, decoded);
        if (length > 0 || source->ended) {
            return length;
        }
        fill(source);
    }
    return 0;
}
