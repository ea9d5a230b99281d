/* Taking the terminal over, showing frames on it, and giving it back. */
#ifndef UI_TERM_TERMINAL_H
#define UI_TERM_TERMINAL_H

#include "base/message.h"
#include "ui/term/canvas.h"

typedef struct Terminal Terminal;

/*
 * Returns NULL if there is no terminal fit to play on, and `news` says why. Otherwise `news` may
 * have something for the player to know. The caller closes the terminal.
 */
Terminal *terminal_open(Message *news);

void terminal_close(Terminal *terminal);

void terminal_set_look(Terminal *terminal, const Theme *theme, bool ascii);

/* Blanks the canvas, and fits it to the terminal's size and abilities. */
void terminal_prepare(const Terminal *terminal, Canvas *canvas);

/* Sends only what differs from the last frame. */
void terminal_show(Terminal *terminal, const Canvas *canvas);

/* While the mouse is not reported, the terminal lets the player select text with it. */
void terminal_report_mouse(bool on);

/* Makes the next frame repaint everything. */
void terminal_force_repaint(void);

/* Gives the terminal back, stops the process, and takes it again when continued. */
void terminal_suspend(void);

/* Sets the terminal up again, after another program has stopped and continued this one. */
void terminal_take_back(void);

#endif
