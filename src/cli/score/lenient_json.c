#include "cli/score/lenient_json.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { ESCAPE_LENGTH = sizeof "\\ud800" - 1, SAFE_DIGITS = 18 };

/* Whether this is an escape from \uD800 to \uDFFF whose second digit is one of `digits`. */
static bool is_surrogate(const char *at, const char *digits)
{
    return at[0] == '\\' && at[1] == 'u' && (at[2] == 'd' || at[2] == 'D') &&
           strspn(at + 3, digits) > 0 && strnlen(at, ESCAPE_LENGTH) == ESCAPE_LENGTH;
}

/* Copies the next part of a string, and returns its length. */
static size_t mend_string(const char *at, Buffer *mended)
{
    size_t length = at[0] == '\\' && at[1] != '\0' ? 2 : 1;
    if (is_surrogate(at, "89abAB") && is_surrogate(at + ESCAPE_LENGTH, "cdefCDEF")) {
        length = (size_t)2 * ESCAPE_LENGTH;
    } else if (is_surrogate(at, "89abcdefABCDEF")) {
        buffer_add(mended, "\\ufffd");
        return ESCAPE_LENGTH;
    }
    buffer_append(mended, at, length);
    return length;
}

static bool is_word(const char *at, size_t length, const char *word)
{
    return length == strlen(word) && memcmp(at, word, length) == 0;
}

/* Copies the next word, number or mark outside a string, and returns its length. */
static size_t mend_word(const char *at, Buffer *mended)
{
    const size_t word = strcspn(at, "\"[]{},: \t");
    const size_t length = word > 0 ? word : 1;
    const size_t sign = at[0] == '-';
    if (is_word(at, length, "NaN") || is_word(at + sign, length - sign, "Infinity")) {
        buffer_add(mended, "null");
        return length;
    }
    const bool huge =
        length > sign + SAFE_DIGITS && strspn(at + sign, "0123456789") == length - sign;
    buffer_add(mended, huge ? "\"" : "");
    buffer_append(mended, at, length);
    buffer_add(mended, huge ? "\"" : "");
    return length;
}

json_t *lenient_json_parse(const Buffer *text, json_error_t *error)
{
    const size_t flags = JSON_ALLOW_NUL | JSON_DECODE_ANY;
    json_t *value = json_loadb(text->text, text->length, flags, error);
    if (value != NULL) {
        return value;
    }
    Buffer mended = {0};
    bool in_string = false;
    for (const char *at = text->text; at < text->text + text->length;) {
        in_string ^= *at == '"';
        at += in_string ? mend_string(at, &mended) : mend_word(at, &mended);
    }
    value = json_loadb(mended.text, mended.length, flags, error);
    free(mended.text);
    return value;
}
