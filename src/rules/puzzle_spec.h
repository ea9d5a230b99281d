/* Making a puzzle from what a person wrote, as options or as the keys of a level. */
#ifndef RULES_PUZZLE_SPEC_H
#define RULES_PUZZLE_SPEC_H

#include "puzzle/puzzle.h"

/* Each field as it was written, or NULL for the default. The texts are borrowed. */
typedef struct {
    Family family;
    const char *text[FIELD_COUNT];
    int usual_pieces; /* the number of pieces if no field gives it, or 0 for the family's default */
    bool any_size;    /* it will not be solved, so it may be too large to search */
    bool any_goal;    /* the goal may be out of reach, so no search is made to find that out */
    bool provisional[FIELD_COUNT]; /* the caller will replace these, so the rule does not judge them
                                    */
} PuzzleSpec;

/*
 * Which field was wrong, and why. The message does not name the option or the file that the field
 * came from: the caller adds that.
 */
typedef struct {
    Field field;
    Message message;
} PuzzleFault;

/* Checks the spec against every limit, and fills in either `puzzle` or `fault`. */
bool puzzle_build(const PuzzleSpec *spec, Puzzle *puzzle, PuzzleFault *fault);

/*
 * Checks a puzzle that was made in some other way, as puzzle_build would, but without a search. It
 * does not check a tour's ends.
 */
bool puzzle_check(const Puzzle *puzzle, PuzzleFault *fault);

/* What to say of a puzzle for which solver_has_route is false. */
#define PUZZLE_UNREACHABLE "the goal cannot be reached from the start"

/*
 * For a spec in which a field that names pegs was refused: the fewest pegs, above the number that
 * it has, with which it would be accepted. Returns 0 if there is none.
 */
int puzzle_pegs_to_fit(const PuzzleSpec *spec, Field refused);

/* Whether it is known if the puzzle has a second shortest route. If not, `why` says so. */
bool puzzle_check_other_route(const Puzzle *puzzle, Message *why);

#endif
