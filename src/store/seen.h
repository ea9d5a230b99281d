/*
 * seen.cfg: what the player has already been shown, such as an explanation, an offer of lessons or
 * the solution of a dealt puzzle. Each thing is a line of text.
 */
#ifndef STORE_SEEN_H
#define STORE_SEEN_H

#include "puzzle/puzzle.h"

/* What to tell the player if the file is there but cannot be read, or else nothing. */
Message seen_trouble(void);

/* False if the file cannot be read. */
bool seen_has(const char *thing);

/* Adds a thing, unless it is there already. A file that cannot be read is left as it is. */
bool seen_add(const char *thing, Message *error);

/* The thing that stands for a puzzle's solution. */
Message seen_solution(const Puzzle *puzzle);

/* The thing that stands for the offer of lessons on this kind of puzzle. */
Message seen_lessons(const Shape *shape);

#endif
