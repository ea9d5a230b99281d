/*
 * Matches parsing expression grammars (Ford, 2004) against strings of symbols.
 *
 *     name = a b / c    a then b, or failing that c
 *     a?  a*  a+  a*9   as many as there are, giving none back; the last takes at most nine
 *     &a  !a            a comes next, or does not; neither consumes it
 *     ~a  ..a           the rest of the line up to a; the second must find a, and takes it
 *     tag:a             a, noting where it matched
 *     any               one symbol
 *
 * A rule may use only those above it, so the stack is bounded whatever the input.
 */
#ifndef BASE_PEG_H
#define BASE_PEG_H

#include <stdbool.h>
#include <stdint.h>

enum { PEG_SYMBOLS_MAX = 32, PEG_CAPTURES_MAX = 64 };

/* Symbols and tags are numbered by their places in these lists of names. */
typedef struct {
    const char *const *symbols;
    int symbol_count;
    int newline; /* the symbol that ends a line */
    const char *const *tags;
    int tag_count;
    const char *const *rules;
    int rule_count;
} PegText;

typedef struct {
    int tag;
    int first; /* index of the first symbol that it covers */
} Capture;

typedef struct {
    int length; /* symbols consumed, or -1 if the rule does not match */
    int count;
    Capture captures[PEG_CAPTURES_MAX]; /* in the order that they end */
} Match;

typedef struct Peg Peg;

/* A mistake in the text aborts the program. The text must outlive the result; free it with free. */
Peg *peg_new(const PegText *text);

/* The handle of a rule, for peg_match. */
int peg_rule(const Peg *peg, const char *name);

/* Matches at the start of the symbols. The result lasts until the next call. */
const Match *peg_match(Peg *peg, int rule, const uint8_t *symbols, int count);

#endif
