/* What the Progress screen shows, in plain lines. */
#ifndef UI_PLAIN_PLAIN_PROGRESS_H
#define UI_PLAIN_PLAIN_PROGRESS_H

#include "controller/autosave.h"

/* The listener hears of any file that cannot be read. */
void plain_progress_say(Listener listener);

#endif
