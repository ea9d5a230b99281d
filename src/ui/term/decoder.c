#include "ui/term/decoder.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

enum { PARAMETERS_MAX = 3, PARAMETER_MAX = 1 << 20, PASTE_BEGINS = 200, X10_OFFSET = 32 };

/* The bits of a mouse report's first number. */
enum {
    BUTTON_BITS = 3,
    BUTTON_LET_GO = 3,
    BUTTON_MOVING = 32,
    BUTTON_WHEEL = 64,
    BUTTON_EXTRA = 128
};

/* A key's second parameter is 1 plus these. */
enum { MODIFIER_SHIFT = 1, MODIFIER_ALT = 2 };

/* A control sequence: Esc, `[` or `O`, an optional mark, numbers, and a final byte. */
typedef struct {
    bool ss3; /* it began with `O` */
    char mark;
    int parameters[PARAMETERS_MAX];
    char final;
} Sequence;

static Event key_event(int key)
{
    return (Event){.kind = EVENT_KEY, .key = key};
}

static Event mouse_event(int button, int column, int row, bool let_go)
{
    Event event = {.x = column - 1, .y = row - 1};
    const bool left = (button & BUTTON_BITS) == 0;
    if ((button & BUTTON_EXTRA) != 0 || column < 1 || row < 1) {
        return event;
    }
    if ((button & BUTTON_WHEEL) != 0) {
        event.kind = (button & 2) == 0 && !let_go ? EVENT_WHEEL : EVENT_NONE;
        event.key = (button & 1) == 0 ? -1 : 1;
    } else if ((button & (BUTTON_BITS | BUTTON_MOVING)) == BUTTON_LET_GO || (left && let_go)) {
        event.kind = EVENT_RELEASE;
    } else if (left) {
        event.kind = (button & BUTTON_MOVING) != 0 ? EVENT_DRAG : EVENT_PRESS;
    }
    return event;
}

/* The key that a sequence names, without its modifiers. */
static int plain_key(const Sequence *sequence)
{
    static const int numbered[] = {INPUT_UNKNOWN,   INPUT_HOME, INPUT_UNKNOWN,
                                   INPUT_DELETE,    INPUT_END,  INPUT_PAGE_UP,
                                   INPUT_PAGE_DOWN, INPUT_HOME, INPUT_END};
    static const int lettered[] = {INPUT_UP,   INPUT_DOWN, INPUT_RIGHT,
                                   INPUT_LEFT, INPUT_HOME, INPUT_END};
    static const char letters[] = "ABCDHF";
    const char final = sequence->final;
    const int number = sequence->parameters[0];
    if (final == '~' || final == '$') { /* rxvt ends with `$` for Shift */
        return number < COUNT_OF(numbered) ? numbered[number] : INPUT_UNKNOWN;
    }
    if (number > 1) {
        return INPUT_UNKNOWN;
    }
    if (strchr(letters, final) != NULL) {
        return lettered[strchr(letters, final) - letters];
    }
    if (!sequence->ss3) { /* rxvt sends small letters for Shift and an arrow */
        return final >= 'a' && final <= 'd' && number == 0 ? lettered[final - 'a'] : INPUT_UNKNOWN;
    }
    if (final >= 'j' && final <= 'y') { /* the keypad, from `*` to 9 */
        return final - 'j' + '*';
    }
    return final == 'M' ? INPUT_ENTER : INPUT_UNKNOWN;
}

static Event sequence_event(const Sequence *sequence)
{
    const int *numbers = sequence->parameters;
    if (sequence->mark == '<' && (sequence->final == 'M' || sequence->final == 'm')) {
        return mouse_event(numbers[0], numbers[1], numbers[2], sequence->final == 'm');
    }
    if (sequence->final == '~' && numbers[0] == PASTE_BEGINS) {
        return (Event){.kind = EVENT_PASTE};
    }
    if (sequence->final == 'I' || sequence->final == 'O') { /* the window gained or lost focus */
        return (Event){0};
    }
    const int modifiers = number_max(0, numbers[1] - 1) & ~MODIFIER_SHIFT;
    if (sequence->mark != '\0' || (modifiers & ~MODIFIER_ALT) != 0) {
        return key_event(INPUT_UNKNOWN);
    }
    return key_event(plain_key(sequence) | (modifiers != 0 ? INPUT_ALT : 0));
}

/* `bytes` begin with Esc and `[` or `O`. A byte that cannot be in the sequence cuts it short. */
static size_t read_sequence(const char *bytes, size_t length, Event *event)
{
    Sequence sequence = {.ss3 = bytes[1] == 'O'};
    int field = 0;
    for (size_t i = 2; i < length; i++) {
        const char byte = bytes[i];
        if (byte < ' ' || byte > '~') {
            *event = key_event(INPUT_UNKNOWN);
            return i;
        }
        if (byte >= '@' || (byte == '$' && sequence.mark == '\0' && field == 0)) {
            sequence.final = byte;
            *event = sequence_event(&sequence);
            return i + 1;
        }
        int *number = &sequence.parameters[field];
        if (number_is_digit(byte)) {
            *number = number_min(*number * 10 + byte - '0', PARAMETER_MAX);
        } else if (byte == ';' && field + 1 < PARAMETERS_MAX) {
            field++;
        } else {
            sequence.mark = byte;
        }
    }
    return 0;
}

/* Esc `[M`, and then a byte each for the button, the column and the row. */
static size_t read_x10_report(const char *bytes, size_t length, Event *event)
{
    const unsigned char *fields = (const unsigned char *)bytes + 3;
    if (length < 6) {
        return 0;
    }
    *event = mouse_event(number_max(0, fields[0] - X10_OFFSET), fields[1] - X10_OFFSET,
                         fields[2] - X10_OFFSET, false);
    return 6;
}

/* A terminal's answer to some query. It runs to a bell, or to Esc and a backslash. */
static size_t read_string(const char *bytes, size_t length)
{
    for (size_t i = 2; i < length; i++) {
        if (bytes[i] == '\a') {
            return i + 1;
        }
        if (bytes[i - 1] == INPUT_ESCAPE) {
            return bytes[i] == '\\' ? i + 1 : i - 1;
        }
    }
    return 0;
}

static size_t read_character(const char *bytes, size_t length, Event *event)
{
    /* In an encoding such as GBK, a later byte of a character may look like a key of its own. */
    if ((bytes[0] & 0x80) != 0 && MB_CUR_MAX > 1 && !text_locale_is_utf8()) {
        const size_t size = mbrlen(bytes, length, &(mbstate_t){0});
        *event = key_event(INPUT_UNKNOWN);
        return size == (size_t)-2 ? 0 : size == (size_t)-1 ? 1 : size;
    }
    const size_t wanted = text_character_length(bytes[0]);
    char whole[TEXT_CHARACTER_SIZE] = {bytes[0]};
    size_t used = 1;
    for (; used < wanted && used < length && (bytes[used] & 0xC0) == 0x80; used++) {
        whole[used] = bytes[used];
    }
    if (used < wanted && used == length) {
        return 0;
    }
    const uint32_t character = text_next(&(const char *){whole});
    *event =
        key_event(character == 0 || character == TEXT_INVALID ? INPUT_UNKNOWN : (int)character);
    if (character == '\r' || character == '\b') {
        event->key = character == '\r' ? INPUT_ENTER : INPUT_BACKSPACE;
    }
    return used;
}

/* Two Escs begin an Alt chord only if the second begins the sequence of a key. */
static size_t read_two_escapes(const KeyTable *table, const char *bytes, size_t length,
                               Event *event)
{
    if (length == 2) {
        return 0;
    }
    if (bytes[2] == '[' || bytes[2] == 'O') {
        const size_t used = decoder_read(table, bytes + 1, length - 1, event);
        if (used == 0 || event->kind == EVENT_KEY) {
            event->key |= INPUT_ALT;
            return used + (used > 0);
        }
    }
    *event = key_event(INPUT_ESCAPE);
    return 1;
}

/* `bytes` begin with Esc and at least one more. */
static size_t read_escaped(const KeyTable *table, const char *bytes, size_t length, Event *event)
{
    if (bytes[1] == INPUT_ESCAPE) {
        return read_two_escapes(table, bytes, length, event);
    }
    if (length > 2 && bytes[1] == '[' && bytes[2] == 'M') {
        return read_x10_report(bytes, length, event);
    }
    if (length > 2 && bytes[1] == '[' && bytes[2] == '[') { /* F1 to F5 on the Linux console */
        *event = key_event(INPUT_UNKNOWN);
        return length > 3 ? 4 : 0;
    }
    if (bytes[1] == '[' || bytes[1] == 'O') {
        return read_sequence(bytes, length, event);
    }
    if (bytes[1] == ']' || bytes[1] == 'P' || bytes[1] == '_') {
        return read_string(bytes, length);
    }
    const size_t used = read_character(bytes + 1, length - 1, event);
    event->key |= INPUT_ALT;
    return used + (used > 0);
}

size_t decoder_read(const KeyTable *table, const char *bytes, size_t length, Event *event)
{
    *event = (Event){0};
    for (int i = 0; i < table->count; i++) {
        const size_t wanted = strlen(table->sequences[i].bytes);
        if (memcmp(bytes, table->sequences[i].bytes, wanted < length ? wanted : length) == 0) {
            *event = key_event(table->sequences[i].key);
            return wanted <= length ? wanted : 0;
        }
    }
    if (bytes[0] != INPUT_ESCAPE) {
        return read_character(bytes, length, event);
    }
    return length > 1 ? read_escaped(table, bytes, length, event) : 0;
}
