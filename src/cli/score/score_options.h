/* The options that say how a move list is read, checked against each other and the puzzle. */
#ifndef CLI_SCORE_SCORE_OPTIONS_H
#define CLI_SCORE_SCORE_OPTIONS_H

#include "cli/request.h"
#include "movelist/scorer.h"

/* Call it after request_puzzle. On failure the reason is in the request's `error`. */
bool score_options_read(Request *request, ScorerOptions *reading);

#endif
