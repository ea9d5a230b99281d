/* The par and the legal moves of any small puzzle, from whichever brute-force search fits it. */
#ifndef SUPPORT_BRUTE_PAR_H
#define SUPPORT_BRUTE_PAR_H

#include "puzzle/puzzle.h"
#include "support/ban_oracle.h"

int brute_par(const Puzzle *puzzle);

/* The move's piece and places must exist. */
bool brute_allows(const Shape *shape, const Position *position, Move move);

BanOracle brute_ban_oracle(const Shape *shape);

#endif
