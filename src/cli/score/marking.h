/* Scores many lists, from files or from JSON Lines, and writes a row for each. */
#ifndef CLI_SCORE_MARKING_H
#define CLI_SCORE_MARKING_H

#include "cli/request.h"
#include "cli/score/input_files.h"
#include "cli/score/table.h"
#include "movelist/scorer.h"

/*
 * Call it after request_solver, or else record_puzzle_check. Returns the worst status of any list;
 * with STATUS_ERROR, the request's `error` says how many could not be read.
 */
Status marking_run(Request *request, const InputFiles *inputs, ScorerOptions reading,
                   TableFormat format);

#endif
