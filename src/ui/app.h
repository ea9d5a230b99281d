/* The state that all the screens share: the terminal, the settings and the current game. */
#ifndef UI_APP_H
#define UI_APP_H

#include "controller/autosave.h"
#include "ui/keymap.h"
#include "ui/term/input.h"
#include "ui/term/terminal.h"
#include "ui/widgets/notice.h"

enum { APP_LEAST_WIDTH = 60, APP_LEAST_HEIGHT = 20, APP_QUEUE_MAX = 256 };

typedef struct {
    Terminal *terminal;
    Input *input;
    Canvas canvas;
    Keymap keymap;
    Settings settings;
    bool ascii;        /* --ascii was given, which overrides the settings */
    Feedback feedback; /* as --feedback gave it, which overrides the level and the settings */
    int carry;         /* as --carry gave it */
    Autosave autosave;
    Notice notice;               /* shown over every screen, until the next key */
    Message remark;              /* the same, but in one line above the key bar */
    Message copied;              /* the same, for text that has been copied and may be selected */
    Message parting;             /* the last sprint's line to share, which is printed on leaving */
    int speed;                   /* of autoplay */
    Event queued[APP_QUEUE_MAX]; /* keys typed during a search, and still to be acted on */
    int queue_length;
    bool excess_explained;
    bool played; /* a game has been on screen since the menu last was */
    bool quitting;
} App;

#endif
