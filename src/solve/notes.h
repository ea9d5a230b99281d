/*
 * The rows of a side panel, in which a solving method or the coach says what it is doing.
 *
 * A panel is written from its most important line to its least: the aim, the reason for the next
 * move, what the method holds under a heading, and an aside. Rows that do not fit are dropped.
 */
#ifndef SOLVE_NOTES_H
#define SOLVE_NOTES_H

#include "base/message.h"
#include "puzzle/position.h"

enum { NOTES_MAX = 72, NOTES_LINE_SIZE = 240 };

typedef enum { TONE_PLAIN, TONE_OPENING, TONE_HEADING, TONE_CURRENT, TONE_ASIDE } Tone;

typedef struct {
    Tone tone;
    char text[NOTES_LINE_SIZE];
} Note;

/*
 * Start with the panel's size set, and the rest zero. Notes with no `columns` are for a command's
 * output: they leave out the sentences, and do not wrap.
 */
typedef struct {
    int columns;
    int rows;
    int fold;   /* if the rows stand in blocks side by side, how many are in each; else 0 */
    bool table; /* a method that leads with words for a person is to show its variables */
    int count;
    Note lines[NOTES_MAX];
    Move aim; /* the move being worked towards, for the board to point out; piece 0 for none */
} Notes;

/* Of a move and a later one, the one to aim at: the larger piece's, and otherwise the first. */
static inline Move notes_larger(Move first, Move later)
{
    return later.piece > first.piece ? later : first;
}

/*
 * Sets the aim, and opens the panel with a sentence about it. `due` is whether the aim is the very
 * next move. Returns false if there is no move left, and so nothing more to say.
 */
bool notes_open(Notes *notes, const Shape *shape, Move aim, bool due);

/*
 * Adds wrapped sentences, with a capital letter. An opening or a current one keeps a few rows
 * however short it is, so that what follows stays still from move to move. An aside is added whole
 * or not at all.
 */
void notes_say(Notes *notes, Tone tone, const char *format, ...) PRINTF_LIKE(3, 4);

void notes_heading(Notes *notes, const char *text);

/* Adds one row of a table, which is not wrapped. */
void notes_row(Notes *notes, Tone tone, const char *format, ...) PRINTF_LIKE(3, 4);

/* Adds an entry of a list, wrapped, and with a mark if it is the current one. */
void notes_entry(Notes *notes, bool current, const char *text);

/*
 * Adds job `index` of a list of `count`, which the first job heads "Still to do". If the rows run
 * out, it adds "and N more" instead and returns false.
 */
bool notes_job(Notes *notes, int index, int count, const char *text);

/* How many more rows fit. It keeps back room for `aside`, if given, unless that leaves too few. */
int notes_room(const Notes *notes, const char *aside);

#endif
