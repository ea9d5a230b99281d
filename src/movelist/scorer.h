/*
 * Scores a move list. reader.h finds the moves, filter.h keeps those that count, and replay.h plays
 * them. Start here, or at "How a move list is scored" in docs/architecture.md.
 */
#ifndef MOVELIST_SCORER_H
#define MOVELIST_SCORER_H

#include "movelist/remarks.h"
#include "movelist/replay/replay.h"

typedef struct Scorer Scorer;

/* The puzzle and the solver must outlive it. The caller frees it. */
Scorer *scorer_new(const Puzzle *puzzle, Solver *solver, ScorerOptions options);

void scorer_free(Scorer *scorer);

/* Takes more of the list, as UTF-8 with LF line ends. */
bool scorer_feed(Scorer *scorer, const char *text, size_t length, Message *error);

/*
 * Ends the list and fills in the score. Returns the referee, whose `puzzle` is the one that was
 * scored; or NULL if the list has no moves or cannot be read.
 */
Referee *scorer_finish(Scorer *scorer, Score *score, Message *error);

/* After either of those has failed: the line that its error begins by naming, or 0. */
uint64_t scorer_error_line(const Scorer *scorer);

/* The rest are for after scorer_finish has succeeded. This words one of the referee's reports. */
Remark scorer_illegal(const Scorer *scorer, size_t index);

/* What was skipped or assumed, and then any advice. */
const Remarks *scorer_remarks(const Scorer *scorer);

/* Whether the remarks name other options with which the list would be perfect. */
bool scorer_advises(const Scorer *scorer);

#endif
