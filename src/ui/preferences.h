/* The screen on which the settings are changed. */
#ifndef UI_PREFERENCES_H
#define UI_PREFERENCES_H

#include "ui/app.h"

void preferences_open(App *app);

#endif
