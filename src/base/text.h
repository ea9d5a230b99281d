/* Untrusted UTF-8 text: decoding it, quoting it safely, and suggesting fixes for typos. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TEXT_INVALID = 0xFFFD, TEXT_CHARACTER_SIZE = 5, TEXT_QUOTE_SIZE = 256 };

typedef struct {
    char text[TEXT_QUOTE_SIZE];
} Quote;

/*
 * Takes the user's locale for the widths and encoding of characters. Keywords must compare as in
 * ASCII, so a locale that cases its letters otherwise, as Turkish does, gives way to a neutral one.
 */
void text_use_locale(void);

bool text_locale_is_utf8(void);

/* Returns the character at `*text` and steps past it. A stray byte gives TEXT_INVALID. */
uint32_t text_next(const char **text);

/* Writes a character as UTF-8, with a NUL after it, and returns its length. */
size_t text_encode(uint32_t character, char out[TEXT_CHARACTER_SIZE]);

/* The bytes in the UTF-8 character that begins with this one. A stray byte counts as 1. */
size_t text_character_length(char first);

/* Removes a last character that has been cut short. */
void text_trim_cut(char *text);

/* Whether a character could steer a terminal or reorder a line, rather than show in it. */
bool text_is_control(uint32_t character);

/* The text with controls and stray bytes written as \xNN, and cut short with "..." if long. */
Quote text_quote(const char *text);

/* Writes a title or a name as one safe line: like text_quote, but a tab or newline is a space. */
void text_tidy(char *out, size_t size, const char *text);

/*
 * Finds a "did you mean" suggestion for a word that matched no known name. Start with `{.word =
 * w}`, pass each known name to text_offer, and then ask text_guessed.
 */
typedef struct {
    const char *word;
    const char *best; /* NULL until a name has been offered */
    int distance;     /* edits from `word` to `best`, ignoring case */
} Guess;

/* Makes `name` the best guess if it is closer to the word than every name offered before. */
void text_offer(Guess *guess, const char *name);

/* Whether the best name is close enough to suggest. */
bool text_guessed(const Guess *guess);

#endif
