/* Answers one line of plain play, in a game or in a review. */
#ifndef UI_PLAIN_PLAIN_COMMANDS_H
#define UI_PLAIN_PLAIN_COMMANDS_H

#include "ui/plain/plain_line.h"
#include "ui/plain/plain_state.h"

void plain_commands_obey(PlainPlay *play, const PlainLine *line);

#endif
