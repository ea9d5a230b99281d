/* The puzzle of one record: the options' fields, and those that --pegs-field and its like name. */
#ifndef CLI_SCORE_RECORD_PUZZLE_H
#define CLI_SCORE_RECORD_PUZZLE_H

#include <jansson.h>

#include "cli/request.h"
#include "movelist/scorer.h"
#include "solve/solver_cache.h"

/*
 * Takes the place of request_puzzle if any of WITH_MEMBERS is given. It refuses only options that
 * no record could make good, and leaves a provisional `puzzle`.
 */
bool record_puzzle_check(Request *request);

/*
 * Sets the request's `puzzle` from the record, and leaves `reading` to infer only what is still
 * unknown. Returns its solver, which is the cache's; or NULL, with an error that names the members.
 */
Solver *record_puzzle_read(Request *request, const json_t *record, SolverCache *solvers,
                           ScorerOptions *reading, Message *error);

#endif
