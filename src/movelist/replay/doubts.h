/* Refuses a list that would fail, where the fault may as well lie in how it was read. */
#ifndef MOVELIST_REPLAY_DOUBTS_H
#define MOVELIST_REPLAY_DOUBTS_H

#include "movelist/replay/replay.h"

/*
 * The list's trace must suit its puzzle. This never turns a failure into a pass. If the doubt is
 * about one line, it sets `line`.
 */
bool doubts_check(const HeldList *list, uint64_t *line, Message *error);

#endif
