/* A move list from a file or standard input, as `score` and `watch --moves` take it. */
#ifndef CLI_SCORE_MOVELIST_FILE_H
#define CLI_SCORE_MOVELIST_FILE_H

#include "cli/progress_bar.h"
#include "cli/request.h"
#include "movelist/scorer.h"

/*
 * Reads the options that say how a list is read, and checks them against each other and the puzzle.
 * Call it after request_puzzle. On failure the reason is in the request's `error`.
 */
bool movelist_file_options(Request *request, ScorerOptions *reading);

/*
 * With --infer, sets `reading` to infer what the spec leaves out. False if the puzzle that was
 * built from the spec is not from tower to tower.
 */
bool movelist_file_infer(const Options *options, const PuzzleSpec *spec, const Puzzle *puzzle,
                         ScorerOptions *reading, PuzzleFault *fault);

/* Gives the scorer all the text that the descriptor has. */
bool movelist_file_feed(Scorer *scorer, int descriptor, ProgressBar *bar, Message *error);

/*
 * Scores the list against the request's puzzle and solver. A path of "-" is standard input.
 * Returns NULL on failure, with the reason in the request's `error`. Otherwise the caller frees the
 * scorer, and `*referee`, which points into it, is valid until then.
 */
Scorer *movelist_file_score(Request *request, const char *path, ScorerOptions reading,
                            ProgressBar *bar, Score *score, Referee **referee);

/* Puts the file's name, or "standard input", before a remark. */
Message movelist_file_report(const char *path, const Remark *remark);

#endif
