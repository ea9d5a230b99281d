/* The row at the foot of each screen that lists its keys, each of which can also be clicked. */
#ifndef UI_WIDGETS_KEY_BAR_H
#define UI_WIDGETS_KEY_BAR_H

#include "ui/keymap.h"
#include "ui/term/canvas.h"

enum { KEY_BAR_MAX = 24 };

typedef struct {
    ActionKind kind;
    const char *word; /* NULL for the action's own name */
    ActionKind twin;  /* a second action that shares the word, as in "←→ step" */
    Message range;    /* for ACTION_NUMBER, its keys: "1-3" */
} KeyBarItem;

/* Start with `{0}`, and add the most useful keys first. */
typedef struct {
    KeyBarItem items[KEY_BAR_MAX];
    int count;
} KeyBar;

void key_bar_add(KeyBar *bar, ActionKind kind, const char *word);

void key_bar_add_pair(KeyBar *bar, ActionKind kind, ActionKind twin, const char *word);

/* The keys that turn so many spinners, and the one that frees them all. */
void key_bar_add_spinners(KeyBar *bar, int spinners);

/* Draws the last two rows. The last `kept` items always show; others fold away if they must. */
void key_bar_draw(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, int kept);

/* Draws the keys in the bottom edge of a box. `inside` is what frame_box returned for it. */
void key_bar_draw_in_box(Canvas *canvas, const Keymap *keymap, const KeyBar *bar, Rect inside);

/* Ends the bar with the keys to go back and to quit, and draws it. */
void key_bar_draw_with_exits(Canvas *canvas, const Keymap *keymap, KeyBar *bar);

#endif
