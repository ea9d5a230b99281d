/* The row that `score` prints for one list among many. */
#ifndef CLI_SCORE_SCORE_ROW_H
#define CLI_SCORE_SCORE_ROW_H

#include "cli/score/table.h"
#include "game/referee.h"

/* A table with the columns of these rows. */
Table *score_row_table(Output *output, TableFormat format);

/* Returns STATUS_DONE if the list is solved, and STATUS_NO if it failed. */
Status score_row_add(Table *table, const Buffer *name, const Score *score, const Referee *referee,
                     const char *note);

void score_row_add_unreadable(Table *table, const Buffer *name, const char *why);

#endif
