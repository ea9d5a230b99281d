/* A frame being drawn: a grid of cells, and the places in it that can be clicked. */
#ifndef UI_TERM_CANVAS_H
#define UI_TERM_CANVAS_H

#include <stddef.h>
#include <stdint.h>

#include "store/theme.h"
#include "ui/action.h"

typedef struct {
    int x;
    int y;
    int width;
    int height;
} Rect;

/* Without colour, any `back` but INK_PLAIN shows as reverse video. */
typedef struct {
    Ink fore;
    Ink back;
    bool bold;
} Style;

enum { CELL_MARKS_MAX = 4 }; /* as many as curses keeps */

typedef struct {
    uint32_t glyph;                 /* 0 in the right half of a wide character */
    uint32_t marks[CELL_MARKS_MAX]; /* combining characters, and then zeros */
    Style style;
} Cell;

typedef struct {
    Rect area;
    Action action;
} Hotspot;

/*
 * Start with `{0}`. Callers always draw Unicode characters; unless `unicode` is set, the canvas
 * stores an ASCII stand-in for each.
 */
typedef struct {
    int width;
    int height;
    bool unicode;
    bool colour;
    bool unfolded; /* the key bar takes as many rows as it needs */
    Rect clip;     /* nothing is drawn outside it */
    int focus_x;   /* where the terminal's cursor rests, for a screen reader to follow */
    int focus_y;
    int page_rows; /* of the list that was last drawn */
    Cell *cells;
    size_t cell_capacity;
    Hotspot *hotspots;
    size_t hotspot_count;
    size_t hotspot_capacity;
} Canvas;

static inline Style style_of(Ink ink)
{
    return (Style){.fore = ink};
}

static inline Style style_bold(Ink ink)
{
    return (Style){.fore = ink, .bold = true};
}

/* Dark text on a patch of colour. */
static inline Style style_on(Ink ink)
{
    return (Style){.fore = INK_LABEL, .back = ink};
}

/* The smallest area that holds both. */
Rect rect_around(Rect a, Rect b);

/* Blanks the canvas for a new frame of this size. */
void canvas_reset(Canvas *canvas, int width, int height);

void canvas_free(Canvas *canvas);

/* Marks a cell as the one that the player has selected. */
void canvas_focus(Canvas *canvas, int x, int y);

/* A number that differs between frames that look different. */
uint64_t canvas_digest(const Canvas *canvas);

/* Narrows the clip to `area`, and returns the old one for the caller to put back. */
Rect canvas_clip(Canvas *canvas, Rect area);

/* Whether a cell is in view with nothing in it. */
bool canvas_blank(const Canvas *canvas, int x, int y);

void canvas_put(Canvas *canvas, int x, int y, Style style, uint32_t glyph);

void canvas_fill(Canvas *canvas, Rect area, Style style, uint32_t glyph);

/* Paints half a cell, which is about square. `half_y` counts half rows. */
void canvas_half(Canvas *canvas, int x, int half_y, Ink ink);

/* The columns that UTF-8 text takes. */
int canvas_width(const Canvas *canvas, const char *text);

/* Draws UTF-8 text, with `?` for any control character, and returns the column after it. */
int canvas_text(Canvas *canvas, int x, int y, Style style, const char *text);

/* The same in at most `width` columns, ending in an ellipsis if it is cut. */
int canvas_fitted(Canvas *canvas, int x, int y, int width, Style style, const char *text);

/* Centres text on column `x`, and returns the area that it took. */
Rect canvas_centred(Canvas *canvas, int x, int y, Style style, const char *text);

/* Wraps text into an area, and returns the rows that all of it needs. A height of 0 measures. */
int canvas_wrapped(Canvas *canvas, Rect area, Style style, const char *text);

/* The same, with each row in the middle of the area. */
int canvas_wrapped_centred(Canvas *canvas, Rect area, Style style, const char *text);

/*
 * Makes an area clickable, so that a click there gives `action`. Where hotspots overlap, the one
 * added later wins.
 */
void canvas_hotspot(Canvas *canvas, Rect area, Action action);

/* The top hotspot at a cell; of one kind only, unless `kind` is ACTION_NONE. */
Action canvas_action_at(const Canvas *canvas, int x, int y, ActionKind kind);

#endif
