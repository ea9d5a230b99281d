#include "cli/score/record.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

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

/* Whether the word is a number too large for a double, such as 1e999. */
static bool overflows(const char *at, size_t length)
{
    char *end = NULL;
    return strspn(at, "0123456789.eE+-") == length && isinf(strtod(at, &end)) && end == at + length;
}

/* Copies the next word, number or mark outside a string, and returns its length. */
static size_t mend_word(const char *at, Buffer *mended)
{
    const size_t word = strcspn(at, "\"[]{},: \t");
    const size_t length = word > 0 ? word : 1;
    const size_t sign = at[0] == '-';
    const bool huge =
        length > sign + SAFE_DIGITS && strspn(at + sign, "0123456789") == length - sign;
    if (is_word(at, length, "NaN") || is_word(at + sign, length - sign, "Infinity") ||
        (!huge && overflows(at, length))) {
        buffer_add(mended, "null");
        return length;
    }
    buffer_add(mended, huge ? "\"" : "");
    buffer_append(mended, at, length);
    buffer_add(mended, huge ? "\"" : "");
    return length;
}

static void mend_name(char *name)
{
    for (char *nul = name; (nul = strstr(nul, "\\u0000")) != NULL;) {
        nul[2] = nul[3] = nul[4] = 'f';
        nul[5] = 'd';
    }
}

/*
 * Also takes what Python and JavaScript write but Jansson refuses. NaN, Infinity and 1e999 become
 * null, and an integer of over 18 digits may become a string of them. Half a surrogate pair becomes
 * U+FFFD, and so does a NUL in a member's name.
 */
static json_t *lenient_json_parse(const Buffer *text, json_error_t *error)
{
    const size_t flags = JSON_ALLOW_NUL | JSON_DECODE_ANY;
    json_t *value = json_loadb(text->text, text->length, flags, error);
    if (value != NULL) {
        return value;
    }
    Buffer mended = {0};
    bool in_string = false;
    size_t name = 0; /* where the last string, or else the last colon, is in `mended` */
    buffer_add(&mended, "");
    for (const char *at = text->text; at < text->text + text->length;) {
        in_string ^= *at == '"';
        if (!in_string && *at == ':') {
            mend_name(mended.text + name);
        }
        name = *at == (in_string ? '"' : ':') ? mended.length : name;
        at += in_string ? mend_string(at, &mended) : mend_word(at, &mended);
    }
    value = json_loadb(mended.text, mended.length, flags, error);
    free(mended.text);
    return value;
}

json_t *record_parse(const Buffer *line, Message *error)
{
    json_error_t fault;
    /* Left to itself, Jansson reports a lack of memory as a fault in the text. */
    json_set_alloc_funcs(memory_allocate, free);
    json_t *record = lenient_json_parse(line, &fault);
    if (json_is_object(record)) {
        return record;
    }
    const bool array = line->text[strspn(line->text, " \t")] == '[';
    message_fail(error, "this is not %s; write one whole object on each line%s",
                 record != NULL ? "a JSON object"
                                : message_of("JSON (%s)", text_quote(fault.text).text).text,
                 array ? ", as jq -c '.[]' does for an array" : "");
    json_decref(record);
    return NULL;
}

static const json_t *child(const json_t *parent, const char *name)
{
    int index = 0;
    return json_is_array(parent) && number_parse(name, &index)
               ? json_array_get(parent, (size_t)index)
               : json_object_get(parent, name);
}

static const json_t *find(const json_t *parent, const char *name)
{
    const json_t *found = child(parent, name);
    for (const char *dot = strchr(name, '.'); found == NULL && dot != NULL;
         dot = strchr(dot + 1, '.')) {
        const json_t *inner = child(parent, message_of("%.*s", (int)(dot - name), name).text);
        found = inner != NULL ? find(inner, dot + 1) : NULL;
    }
    return found;
}

static const char *kind_of(const json_t *value)
{
    static const char *const kinds[] = {
        [JSON_OBJECT] = "an object", [JSON_ARRAY] = "an array", [JSON_STRING] = "text",
        [JSON_INTEGER] = "a number", [JSON_REAL] = "a number",  [JSON_TRUE] = "true",
        [JSON_FALSE] = "false",      [JSON_NULL] = "null",
    };
    return kinds[json_typeof(value)];
}

static bool refuse(const json_t *member, const char *name, const char *wanted, Message *error)
{
    return member == NULL
               ? message_fail(error, "the record has no member '%s'", text_quote(name).text)
               : message_fail(error, "the member '%s' is %s, and not %s", text_quote(name).text,
                              kind_of(member), wanted);
}

/* A number that is whole is written without a point, as a data frame may save 3 as 3.0. */
static bool add_number(const json_t *value, Buffer *text)
{
    if (json_is_integer(value)) {
        buffer_add(text, message_of("%" JSON_INTEGER_FORMAT, json_integer_value(value)).text);
    } else if (json_is_real(value)) {
        buffer_add(text, message_of("%.15g", json_real_value(value)).text);
    }
    return json_is_number(value);
}

/* A line may end in CR or CRLF, and a NUL is a blank. */
static void add_text(const json_t *string, Buffer *text)
{
    const char *end = json_string_value(string) + json_string_length(string);
    for (const char *at = json_string_value(string); at < end; at++) {
        const size_t plain = strcspn(at, "\r");
        buffer_append(text, at, plain);
        at += plain;
        if (at < end && (at[0] == '\0' || at[1] != '\n')) {
            buffer_add(text, at[0] == '\0' ? " " : "\n");
        }
    }
}

bool record_id(const json_t *record, Buffer *id)
{
    const json_t *member = json_object_get(record, "id");
    if (json_string_length(member) > 0) {
        buffer_append(id, json_string_value(member), json_string_length(member));
        return true;
    }
    return add_number(member, id);
}

bool record_number(const json_t *record, const char *name, Buffer *number, Message *error)
{
    const json_t *member = find(record, name);
    if (!json_is_string(member)) {
        return add_number(member, number) || refuse(member, name, "a number", error);
    }
    const char *text = json_string_value(member) + strspn(json_string_value(member), " ");
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    buffer_append(number, text, length);
    return true;
}

static int take_json(const char *text, size_t length, void *buffer)
{
    buffer_append(buffer, text, length);
    return 0;
}

/* Writes a piece as 3, even where it was saved as 3.0 or "3". */
static void add_stacks(const json_t *value, Buffer *text)
{
    if (json_is_string(value)) {
        add_text(value, text);
    } else if (json_is_array(value)) {
        buffer_add(text, "[");
        for (size_t i = 0; i < json_array_size(value); i++) {
            buffer_add(text, i > 0 ? "," : "");
            add_stacks(json_array_get(value, i), text);
        }
        buffer_add(text, "]");
    } else if (!add_number(value, text)) {
        buffer_add(text, kind_of(value));
    }
}

bool record_position(const json_t *record, const char *name, PegBase base, Buffer *position,
                     Message *error)
{
    const json_t *member = find(record, name);
    buffer_add(position, "");
    if (json_is_string(member) || json_is_array(member)) {
        add_stacks(member, position);
        return true;
    }
    if (!json_is_number(member)) {
        return refuse(member, name, "a position or a peg", error);
    }
    const double peg = json_number_value(member) - (int)base;
    if (base == BASE_UNKNOWN || peg < 0 || peg >= PEGS_MAX || peg > (int)peg) {
        return message_fail(
            error, "the member '%s' is %.15g, %s", text_quote(name).text, json_number_value(member),
            base == BASE_UNKNOWN
                ? "a peg's number; give --peg-base 0 or 1, for the first peg's"
                : message_of("and no peg has that number, with --peg-base %d", base).text);
    }
    buffer_append(position, &(char){shape_peg_letter((int)peg)}, 1);
    return true;
}

static bool add_moves(const json_t *moves, bool as_solve, Buffer *list, Message *error)
{
    const size_t count = json_array_size(moves);
    const bool bracketed = !json_is_string(json_array_get(moves, 0));
    if (bracketed) {
        buffer_add(list, as_solve ? "[\n" : "[");
    }
    for (size_t i = 0; i < count; i++) {
        const json_t *move = json_array_get(moves, i);
        if (json_is_string(move)) {
            add_text(move, list);
        } else if (json_is_array(move) || json_is_object(move)) {
            json_dump_callback(move, take_json, list,
                               JSON_PRESERVE_ORDER | (as_solve ? JSON_COMPACT : 0));
        } else {
            return message_fail(error, "move %zu is %s; write each as an array, an object or text",
                                i + 1, kind_of(move));
        }
        buffer_add(list, bracketed && i + 1 < count ? ",\n" : "\n");
    }
    buffer_add(list, bracketed ? "]\n" : "");
    return true;
}

bool record_list(const json_t *record, const char *name, bool as_solve, Buffer *list,
                 Message *error)
{
    const json_t *member = find(record, name);
    buffer_add(list, "");
    if (json_is_string(member)) {
        add_text(member, list);
        return true;
    }
    return json_is_array(member) ? add_moves(member, as_solve, list, error)
                                 : refuse(member, name, "text or an array", error);
}
