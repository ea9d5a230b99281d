/* The Levels screen: an overview of every pack, and a list of each, with pictures and results. */
#ifndef UI_SCREENS_LEVEL_BROWSER_H
#define UI_SCREENS_LEVEL_BROWSER_H

#include "ui/screen.h"

/* Shows only the navigation's `pack_file`, unless that is NULL. */
Screen *level_browser_new(App *app, const Navigation *navigation);

#endif
