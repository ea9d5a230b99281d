/* The keys that describe a puzzle, which levels and saved games share. */
#ifndef STORE_CONFIG_PUZZLE_KEYS_H
#define STORE_CONFIG_PUZZLE_KEYS_H

#include "puzzle/puzzle.h"
#include "store/config/document.h"

/* Like document_group, for a group that may have a puzzle's keys as well as `others`. */
bool puzzle_keys_group(Document *document, const Node *group, const char *const others[]);

/* False if the document has a mistake, here or earlier. A goal that is out of reach is one. */
bool puzzle_keys_read(Document *document, const Node *group, Puzzle *puzzle);

/* Reads a puzzle that puzzle_keys_read has accepted before, without repeating any search. */
void puzzle_keys_reread(Document *document, const Node *group, Puzzle *puzzle);

/* Writes every key that applies, so that the file does not depend on any default. */
void puzzle_keys_write(Node *group, const Puzzle *puzzle);

/* The oldest file format that can hold this puzzle. */
int puzzle_keys_format(const Puzzle *puzzle);

#endif
