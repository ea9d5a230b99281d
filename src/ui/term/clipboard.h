/* The system's clipboard, which a terminal sets when it is sent the sequence OSC 52. */
#ifndef UI_TERM_CLIPBOARD_H
#define UI_TERM_CLIPBOARD_H

/* Does nothing unless standard output is a terminal. Nothing tells whether the terminal obeyed. */
void clipboard_set(const char *text);

#endif
