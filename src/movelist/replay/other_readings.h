/*
 * Tries a list under readings other than the one asked for. None of them ever improves its score:
 * they only lead to a refusal or to advice.
 */
#ifndef MOVELIST_REPLAY_OTHER_READINGS_H
#define MOVELIST_REPLAY_OTHER_READINGS_H

#include "movelist/replay/replay.h"

/*
 * Refuses a list that two readings fit, if they disagree. The replay must have begun. If the doubt
 * is about one line, it sets `line`.
 */
bool other_readings_check(const Replay *replay, ScorerOptions options, uint64_t *line,
                          Message *error);

/* Whether the held list, which must be whole, is a perfect solution for some tower. */
bool other_readings_solve(const Replay *replay, ScorerOptions options);

/* The options that would make the list perfect, as in " -n 4 --to B", or an empty message. */
Message other_readings_advise(const Replay *replay, ScorerOptions options);

#endif
