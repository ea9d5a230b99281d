/* Carries by brute force. It asks the rule only to judge single moves, and uses no solver. */
#ifndef SUPPORT_BRUTE_CARRY_H
#define SUPPORT_BRUTE_CARRY_H

#include "support/reachable.h"

typedef struct {
    int length; /* 0 if the carry cannot be made */
    int end;    /* the index of the position that it leads to */
} BruteCarry;

/* Searches from the position with this index, and moves no piece that is larger than the carry's.
 */
BruteCarry brute_carry(const Reachable *reachable, int start, Move carry);

#endif
