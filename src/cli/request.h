/* One run of one command: what was asked, and the puzzle that it was asked about. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/options.h"
#include "cli/output.h"
#include "rules/puzzle_spec.h"
#include "solve/methods/method.h"
#include "store/launch.h"

typedef struct {
    Options options;
    Family family;
    bool family_named;
    const char **files; /* named on the command line; freed by whoever made the request */
    int file_count;
    int usual_pieces; /* the number of pieces if no option settles it; 0 for the family's default */
    bool any_size;    /* the puzzle may be too large to search, as PuzzleSpec describes */
    bool any_goal;    /* a goal that is out of reach is an answer, and not a mistake */
    bool any_pieces;  /* a position that is still to be read may settle the number of pieces */
    Puzzle puzzle;    /* after request_puzzle */
    Origin origin;    /* likewise */
    bool watch_level; /* it is a level that is meant to be watched */
    Solver *solver;   /* after request_solver; freed by whoever made the request */
    Launch *launch;   /* for a command that opens the screens to fill in */
    Message error;    /* why a function here, or the command, failed */
    bool answer_is_no; /* that reason is no mistake, so the exit status is 1 */
    Message remark;    /* see request_remark */
    bool gave_caveat;  /* see request_caveat */
    double flushed;    /* when request_distance last flushed the output, by clock_stopwatch */
    Output output;
} Request;

/* The puzzle as the options word it, not yet checked. */
PuzzleSpec request_spec(const Request *request);

/* Fills in `puzzle` and `origin`: from a level, a deal, or the options alone. */
bool request_puzzle(Request *request);

/* Sets `seed` if --seed is given. */
bool request_seed(Request *request, uint64_t *seed);

/* Adds to the line that is printed on standard error if the command does not fail. */
void request_remark(Request *request, const char *remark);

/* Remarks, once, if the distances of `puzzle` are only the best known, and not proved shortest. */
void request_caveat(Request *request);

/* The same for a puzzle of another shape. */
void request_caveat_about(Request *request, const Shape *shape);

/* Fills in `solver`, and `puzzle` if that is still to do. False if the goal is out of reach. */
bool request_solver(Request *request);

/*
 * Finds the distance of `puzzle`, for a command that answers for one puzzle after another. It keeps
 * `solver` for as long as that serves, and does not let earlier answers wait behind a slow one.
 */
void request_distance(Request *request, mpz_t distance);

/* Sets `method` if --method is given, and refuses one that does not fit `puzzle`. */
bool request_method(Request *request, Method *method);

/*
 * Reads the position in --of, and fills in `puzzle`. Unless another option settles the number of
 * pieces, the puzzle takes it from that position.
 */
bool request_position(Request *request, Position *position);

/* False, with the reason in `error`, unless the rule in force at the position has the feature. */
bool request_feature(Request *request, const Position *position, Feature feature);

#endif
