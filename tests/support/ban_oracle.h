/*
 * Any of the puzzles under bans, by brute force. Like oracle.h, whose states it uses, it includes
 * nothing from src/.
 */
#ifndef SUPPORT_BAN_ORACLE_H
#define SUPPORT_BAN_ORACLE_H

#include <stdbool.h>

#include "support/oracle.h"

typedef struct {
    Oracle size;
    bool free_pegs; /* any top disc goes onto a larger one */
    bool banned[ORACLE_PIECES_MAX + 1][ORACLE_NEIGHBOURS_MAX]; /* by piece, then orientation */
} BanOracle;

bool ban_oracle_allows(const BanOracle *oracle, int state);

/* Every state's distance from `source`, or -1 where there is no way. The caller frees it. */
int *ban_oracle_distances(const BanOracle *oracle, int source);

#endif
