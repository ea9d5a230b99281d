/*
 * Bytes are read here rather than by curses, which knows nothing of pastes, chords or drags. They
 * are read one at a time, so that whatever is typed after the last key is left for the shell.
 */
#include "ui/term/input.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <curses.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "store/clock.h"
#include "ui/term/signals.h"

#define PASTE_ENDS "\033[201~"

enum { BYTES_MAX = 96, LATE_BYTES_MAX = 32, PASTE_MAX = 4096 };

/* The seconds to wait for more bytes. ESCDELAY replaces the first two. */
static const double CHORD_PATIENCE = 0.025; /* after Esc, for the other key of an Alt chord */
static const double SEQUENCE_PATIENCE = 0.1;
static const double PASTE_PATIENCE = 3;
static const double CUT_PATIENCE = 2; /* for the late rest of a sequence, which is then dropped */

typedef struct {
    char at[BYTES_MAX];
    size_t length;
} Bytes;

struct Input {
    KeyTable table;
    double chord_patience;
    double sequence_patience;
    Bytes pending; /* read, but not yet decoded */
    Bytes cut;     /* the start of a sequence whose rest did not come in time */
    double cut_at; /* when it was given up, by the stopwatch */
    bool gone;     /* the terminal has been closed */
    char pasted[PASTE_MAX];
};

static void learn_key(KeyTable *table, const char *capability, int key)
{
    const char *bytes = tigetstr(capability);
    if (bytes != NULL && strlen(bytes) > 1 && strlen(bytes) < LATE_BYTES_MAX) {
        table->sequences[table->count].bytes = bytes;
        table->sequences[table->count++].key = key;
    }
}

Input *input_new(void)
{
    /* In the order of InputKey, from INPUT_LEFT. */
    static const char *const capabilities[] = {"kcub1", "kcuf1", "kcuu1", "kcud1", "khome",
                                               "kend",  "kpp",   "knp",   "kdch1"};
    Input *input = memory_new(1, sizeof *input);
    for (int i = 0; i < COUNT_OF(capabilities); i++) {
        learn_key(&input->table, capabilities[i], INPUT_LEFT + i);
    }
    for (int number = 1; number <= 12; number++) {
        learn_key(&input->table, message_of("kf%d", number).text, INPUT_UNKNOWN);
    }
    const char *delay = getenv("ESCDELAY");
    int milliseconds = 0;
    const bool chosen = delay != NULL && number_parse(delay, &milliseconds);
    input->chord_patience = chosen ? milliseconds / 1e3 : CHORD_PATIENCE;
    input->sequence_patience = chosen ? milliseconds / 1e3 : SEQUENCE_PATIENCE;
    return input;
}

/* Adds a byte to `pending`. False if none comes before the time is up or a signal arrives. */
static bool read_byte(Input *input, double seconds)
{
    Bytes *pending = &input->pending;
    if (input->gone || !signals_wait(seconds)) {
        return false;
    }
    if (pending->length == BYTES_MAX) { /* only the ends of so long a sequence matter */
        pending->at[LATE_BYTES_MAX] = pending->at[BYTES_MAX - 1];
        pending->length = LATE_BYTES_MAX + 1;
    }
    const ssize_t got = read(STDIN_FILENO, pending->at + pending->length, 1);
    input->gone = got == 0 || (got < 0 && errno != EINTR && errno != EAGAIN);
    pending->length += got > 0;
    return got > 0;
}

/* The same inside a sequence, where only a signal to quit ends the wait early. */
static bool read_next_byte(Input *input, double seconds)
{
    const double deadline = clock_stopwatch() + seconds;
    while (!read_byte(input, deadline - clock_stopwatch())) {
        if (clock_stopwatch() >= deadline || input->gone || signals_ending()) {
            return false;
        }
    }
    return true;
}

static void consume(Bytes *bytes, size_t count)
{
    bytes->length -= count;
    memmove(bytes->at, bytes->at + count, bytes->length);
}

static bool opens_sequence(char byte)
{
    return byte == '[' || byte == 'O';
}

/*
 * If the pending bytes are the rest of the sequence that was cut, puts its start back before them
 * and returns true. Keys that a player has typed since are left as they are.
 */
static bool rejoin(Input *input)
{
    Bytes joined = input->cut;
    const size_t head = joined.length;
    input->cut.length = 0;
    if (head == 0 || clock_stopwatch() - input->cut_at > CUT_PATIENCE ||
        (head == 1 && !opens_sequence(input->pending.at[0]))) {
        return false;
    }
    while (input->pending.length < LATE_BYTES_MAX && read_byte(input, 0)) {
    }
    if (head + input->pending.length > BYTES_MAX) {
        return false;
    }
    memcpy(joined.at + head, input->pending.at, input->pending.length);
    joined.length += input->pending.length;
    Event event;
    const size_t used = decoder_read(&input->table, joined.at, joined.length, &event);
    /* Alt-[ and Alt-O look like the start of a sequence, so the next key must make a known one. */
    bool belongs = used > head && !(head == 2 && used == 3 && event.key == INPUT_UNKNOWN);
    for (size_t i = head; i < (used > 0 ? used : joined.length); i++) {
        belongs |= joined.at[i] != '\0' && strchr("[<;~", joined.at[i]) != NULL;
    }
    if (belongs) {
        input->pending = joined;
    }
    return belongs;
}

/* The event for pending bytes that nothing more has followed in time. */
static Event give_up(Input *input)
{
    Bytes *pending = &input->pending;
    const bool escaped = pending->at[0] == INPUT_ESCAPE;
    if (escaped && pending->length > 1 && pending->at[1] == INPUT_ESCAPE) {
        consume(pending, 1);
        return (Event){.kind = EVENT_KEY, .key = INPUT_ESCAPE};
    }
    const int key = escaped && pending->length == 1 ? INPUT_ESCAPE : INPUT_UNKNOWN;
    input->cut = *pending;
    input->cut.length *= escaped;
    input->cut_at = clock_stopwatch();
    pending->length = 0;
    return (Event){.kind = EVENT_KEY, .key = key};
}

/* Decodes the event that the pending bytes begin, reading more of it as needed. */
static Event finish_event(Input *input)
{
    Bytes *pending = &input->pending;
    Event event;
    size_t used = 0;
    while ((used = decoder_read(&input->table, pending->at, pending->length, &event)) == 0) {
        const bool after_escape = pending->at[0] == INPUT_ESCAPE && pending->length == 1;
        if (after_escape && read_next_byte(input, input->chord_patience)) {
            continue;
        }
        if (!read_next_byte(input,
                            input->sequence_patience - after_escape * input->chord_patience)) {
            return give_up(input);
        }
        if (after_escape && !opens_sequence(pending->at[1])) {
            consume(pending, 1);
            return (Event){.kind = EVENT_KEY, .key = INPUT_ESCAPE};
        }
    }
    consume(pending, used);
    return event;
}

/* Reads to the mark that ends a paste, and keeps as much of the text as fits. */
static const char *read_paste(Input *input)
{
    Bytes *pending = &input->pending;
    size_t length = 0;
    size_t matched = 0;
    while (PASTE_ENDS[matched] != '\0' &&
           (pending->length > 0 || read_next_byte(input, PASTE_PATIENCE))) {
        const char byte = pending->at[0];
        consume(pending, 1);
        matched = byte == PASTE_ENDS[matched] ? matched + 1 : byte == PASTE_ENDS[0];
        if (length < PASTE_MAX) {
            input->pasted[length] = byte;
        }
        length++;
    }
    input->pasted[length - matched < PASTE_MAX ? length - matched : PASTE_MAX - 1] = '\0';
    text_trim_cut(input->pasted);
    return input->pasted;
}

static Event signal_event(const Input *input)
{
    if (signals_ending() || input->gone) {
        return (Event){.kind = EVENT_END};
    }
    if (signals_take(SIGNAL_STOP)) {
        return (Event){.kind = EVENT_SUSPEND};
    }
    if (signals_take(SIGNAL_CONTINUE)) {
        return (Event){.kind = EVENT_CONTINUE};
    }
    return (Event){.kind = signals_take(SIGNAL_RESIZE) ? EVENT_RESIZE : EVENT_NONE};
}

Event input_wait(Input *input, double seconds)
{
    if (input->pending.length == 0) {
        signals_hold();
        const Event signalled = signal_event(input);
        const bool typed = signalled.kind == EVENT_NONE && read_byte(input, seconds);
        signals_release();
        if (!typed) {
            return signalled.kind != EVENT_NONE ? signalled : signal_event(input);
        }
    }
    const bool late = rejoin(input);
    Event event = finish_event(input);
    if (event.kind == EVENT_PASTE) {
        event.text = read_paste(input);
        return event;
    }
    return late ? (Event){0} : event;
}
