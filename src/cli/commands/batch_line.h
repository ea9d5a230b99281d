/* One line of `distance --batch`, as a person types it or a spreadsheet saves it. */
#ifndef CLI_COMMANDS_BATCH_LINE_H
#define CLI_COMMANDS_BATCH_LINE_H

#include "rules/puzzle_spec.h"

typedef enum {
    BATCH_LINE_PUZZLE,
    BATCH_LINE_NOTHING, /* it is blank, a row of empty cells, or the headings "from" and "to" */
    BATCH_LINE_BAD,
} BatchLine;

/* Makes the puzzle that `spec` gives with the line's two positions, or says why not in `error`. */
BatchLine batch_line_read(const char *line, const PuzzleSpec *spec, Puzzle *puzzle, Message *error);

#endif
