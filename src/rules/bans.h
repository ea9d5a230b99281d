/*
 * The rule of any puzzle with bans: the classic rule or that of free pegs, less the moves that end
 * in a banned place. Every move can still be reversed, but a goal may be out of reach.
 */
#ifndef RULES_BANS_H
#define RULES_BANS_H

#include "puzzle/rule.h"

extern const Rule RULE_BANS;

#endif
