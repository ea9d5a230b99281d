#include "base/text.h"

#include <ctype.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "base/number.h"

enum { WORD_MAX = 48 };

bool text_locale_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

void text_use_locale(void)
{
    setlocale(LC_CTYPE, "");
    if (tolower('I') != 'i' || toupper('i') != 'I') {
        const bool replaced = text_locale_is_utf8() && setlocale(LC_CTYPE, "C.UTF-8") != NULL;
        if (!replaced) {
            setlocale(LC_CTYPE, "C");
        }
    }
}

uint32_t text_next(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    const int more = (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    ++*text;
    if (more == 0 || bytes[0] > 0xF4) {
        return bytes[0] < 0x80 ? bytes[0] : TEXT_INVALID;
    }
    uint32_t character = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return TEXT_INVALID;
        }
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < least[more] || character > 0x10FFFF || surrogate) {
        return TEXT_INVALID;
    }
    *text += more;
    return character;
}

size_t text_encode(uint32_t character, char out[TEXT_CHARACTER_SIZE])
{
    static const uint32_t leads[] = {0, 0xC0, 0xE0, 0xF0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = more; i > 0; i--, character >>= 6) {
        out[i] = (char)(0x80 | (character & 0x3F));
    }
    out[0] = (char)(leads[more] | character);
    out[more + 1] = '\0';
    return (size_t)more + 1;
}

size_t text_character_length(char first)
{
    const unsigned char byte = (unsigned char)first;
    return byte > 0xF4 ? 1U : 1U + (byte >= 0xC0) + (byte >= 0xE0) + (byte >= 0xF0);
}

void text_trim_cut(char *text)
{
    const size_t length = strlen(text);
    for (size_t tail = 1; tail < TEXT_CHARACTER_SIZE - 1 && tail <= length; tail++) {
        if (text_character_length(text[length - tail]) > tail) {
            text[length - tail] = '\0';
        }
    }
}

bool text_is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7F && character <= 0x9F) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

static void escape(char *out, size_t size, const char *text, bool spaces)
{
    enum { LONGEST_CHARACTER = sizeof "\\xe2\\x80\\xa8" };
    size_t used = 0;
    while (*text != '\0' && used + LONGEST_CHARACTER + sizeof "..." < size) {
        const char *first = text;
        const uint32_t character = text_next(&text);
        const bool escaped = character == TEXT_INVALID || text_is_control(character);
        if (spaces && (character == '\t' || character == '\n')) {
            out[used++] = ' ';
            continue;
        }
        for (; first < text; first++) {
            if (escaped) {
                used += (size_t)snprintf(out + used, size - used, "\\x%02x", (unsigned char)*first);
            } else {
                out[used++] = *first;
            }
        }
    }
    snprintf(out + used, size - used, "%s", *text != '\0' ? "..." : "");
}

Quote text_quote(const char *text)
{
    Quote quote;
    escape(quote.text, sizeof quote.text, text, false);
    return quote;
}

void text_tidy(char *out, size_t size, const char *text)
{
    escape(out, size, text, true);
}

/* Levenshtein's distance between the first WORD_MAX bytes of each. */
static int edit_distance(const char *a, const char *b)
{
    const int columns = (int)strnlen(b, WORD_MAX);
    int row[WORD_MAX + 1] = {0};
    for (int j = 0; j <= columns; j++) {
        row[j] = j;
    }
    for (int i = 0; i < WORD_MAX && a[i] != '\0'; i++) {
        int diagonal = row[0]++;
        for (int j = 0; j < columns; j++) {
            const bool differ = tolower((unsigned char)a[i]) != tolower((unsigned char)b[j]);
            const int replaced = diagonal + differ;
            diagonal = row[j + 1];
            row[j + 1] = number_min(replaced, number_min(row[j], row[j + 1]) + 1);
        }
    }
    return row[columns];
}

void text_offer(Guess *guess, const char *name)
{
    const int distance = edit_distance(guess->word, name);
    if (guess->best == NULL || distance < guess->distance) {
        guess->best = name;
        guess->distance = distance;
    }
}

bool text_guessed(const Guess *guess)
{
    return guess->best != NULL && guess->distance <= 2 &&
           guess->distance < (int)strlen(guess->best);
}
