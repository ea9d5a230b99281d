/*
 * Colour themes. Drawing code names an Ink, which is a role such as "hint" or "wood", and the theme
 * gives each Ink a colour.
 */
#ifndef STORE_THEME_H
#define STORE_THEME_H

#include <stdbool.h>

#include "store/paths.h"

enum { THEME_PIECE_INKS = 8, THEME_NO_COLOUR = -1 };

typedef enum {
    INK_PLAIN, /* the terminal's own foreground or background */
    INK_FAINT,
    INK_ACCENT,
    INK_GOOD,
    INK_BAD,
    INK_HINT,
    INK_WOOD,
    INK_LOCKED,
    INK_FREE,
    INK_LABEL, /* text on a piece */
    INK_FACE,  /* the background of a spinner on a piece */
    INK_PIECE, /* the first of THEME_PIECE_INKS */
} Ink;
enum { INK_COUNT = INK_PIECE + THEME_PIECE_INKS };

/* A colour for terminals with 256, and one for those with 8. Either may be THEME_NO_COLOUR. */
typedef struct {
    short rich;
    short basic;
} Colour;

typedef struct {
    Colour colour[INK_COUNT];
} Theme;

static inline Ink theme_piece_ink(int piece)
{
    return (Ink)(INK_PIECE + (piece - 1) % THEME_PIECE_INKS);
}

/*
 * Returns the colours that apply where a theme's file gives none. They are mid tones, readable on
 * white and on black.
 */
Theme theme_default(void);

bool theme_read(const char *path, Theme *theme, Message *error);

/* The shipped themes' files, then the player's. The caller frees the list's paths. */
PathList theme_list(void);

/* Reads the theme that goes by this name, in any letter case. On failure it gives the default. */
bool theme_find(const char *name, Theme *theme, Message *error);

#endif
