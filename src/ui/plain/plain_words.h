/* The sentences of plain play, which are written to be heard. Each function prints whole lines. */
#ifndef UI_PLAIN_PLAIN_WORDS_H
#define UI_PLAIN_PLAIN_WORDS_H

#include "game/game.h"

/* Prints a line, with words in place of any pictures of spinners. An empty one is left out. */
void plain_words_say(Message line);

/* "Peg A: 3, 2. Peg B: empty.", with each peg from the bottom up. `before` starts the line. */
void plain_words_position(const char *before, const Shape *shape, const Position *position);

/* The title, par and any lanes or bans, and what a level's text says apart from keys and the mouse.
 */
void plain_words_opening(const Game *game);

void plain_words_goal(const Game *game);

void plain_words_rules(const Puzzle *puzzle);

#endif
