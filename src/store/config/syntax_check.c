#include "store/config/syntax_check.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/text.h"
#include "store/config/lexer.h"

/* libconfig takes quadratic time over a group's members, and recurses over its depth. */
enum { DEPTH_MAX = 8, MEMBERS_MAX = 100, NUMBER_MAX = 999999999 };

typedef struct {
    char *text;
    Lexeme previous;
    Lexeme key;
    int depth;
    Lexeme opener[DEPTH_MAX + 1];
    int members[DEPTH_MAX + 1];
} Vetting;

static Quote spelling(const char *text, Lexeme lexeme)
{
    return text_quote(
        message_of("%.*s", (int)(lexeme.end - lexeme.start), text + lexeme.start).text);
}

static bool is_assignment(const char *text, Lexeme lexeme)
{
    return lexer_mark(text, lexeme) == '=' || lexer_mark(text, lexeme) == ':';
}

/* "title: ", or nothing before the first key. */
static Message key_prefix(const char *text, Lexeme key)
{
    return key.kind == LEXEME_NAME ? message_of("%s: ", spelling(text, key).text) : (Message){0};
}

static bool is_truth(const char *text, Lexeme lexeme)
{
    const Quote word = spelling(text, lexeme);
    return strcasecmp(word.text, "true") == 0 || strcasecmp(word.text, "false") == 0;
}

/*
 * Rewrites a whole number in plain decimal, which is never longer. Leading zeros mean octal to some
 * versions, too many digits wrap round in others, and a final L changes the number's type.
 */
static void tame_number(char *text, Lexeme number)
{
    char *first = text + number.start;
    char *rest = NULL;
    const unsigned long value = strtoul(first, &rest, strncasecmp(first, "0x", 2) == 0 ? 16 : 10);
    if (rest + strspn(rest, "Ll") == text + number.end) {
        char digits[sizeof "999999999"];
        const int length =
            snprintf(digits, sizeof digits, "%lu", value < NUMBER_MAX ? value : NUMBER_MAX);
        memset(first, ' ', number.end - number.start);
        memcpy(first, digits, (size_t)length);
    }
}

static bool vet_bracket(Vetting *self, Lexeme lexeme, Message *error)
{
    char *text = self->text;
    if (lexer_nesting(text, lexeme) > 0) {
        if (self->depth == DEPTH_MAX) {
            return message_fail(error, "brackets are nested too deeply; the limit is %d",
                                DEPTH_MAX);
        }
        self->opener[++self->depth] = lexeme;
        self->members[self->depth] = 0;
        return true;
    }
    if (lexer_mark(text, self->previous) == ',' && text[lexeme.start] != '}') {
        text[self->previous.start] = ' ';
    }
    /* Between square brackets libconfig takes only plain values, all of one type. */
    char *opener = text + self->opener[self->depth].start;
    if (self->depth > 0 && *opener == '[' && text[lexeme.start] == ']') {
        *opener = '(';
        text[lexeme.start] = ')';
    }
    self->depth -= self->depth > 0;
    return true;
}

static bool vet_mark(Vetting *self, Lexeme lexeme, Message *error)
{
    const char *at = self->text + lexeme.start;
    const uint32_t character = text_next(&at);
    if (is_assignment(self->text, lexeme)) {
        self->key = self->previous;
        return ++self->members[self->depth] <= MEMBERS_MAX ||
               message_fail(error, "there are too many keys together; the limit is %d",
                            MEMBERS_MAX);
    }
    if (character == '@') {
        self->key = (Lexeme){0};
        return message_fail(error, "@include is not allowed; copy the text in instead");
    }
    if (character == '\'' || (character >= 0x2018 && character <= 0x201E)) {
        return message_fail(error, "%s is the wrong kind of quote; use straight double quotes (\")",
                            spelling(self->text, lexeme).text);
    }
    return lexer_nesting(self->text, lexeme) == 0 || vet_bracket(self, lexeme, error);
}

static bool vet(Vetting *self, Lexeme lexeme, Message *error)
{
    if (lexeme.kind == LEXEME_NUMBER && lexer_mark(self->text, self->previous) != '.') {
        tame_number(self->text, lexeme);
    } else if (lexeme.kind == LEXEME_NAME && is_assignment(self->text, self->previous)) {
        return is_truth(self->text, lexeme) ||
               message_fail(error, "a word needs quotes; write \"%s\"",
                            spelling(self->text, lexeme).text);
    } else if (lexeme.kind == LEXEME_OPEN_COMMENT) {
        self->key = (Lexeme){0};
        return message_fail(error, "this comment is never closed; end it with */");
    }
    return lexeme.kind != LEXEME_MARK || vet_mark(self, lexeme, error);
}

/* Whether a string is never closed, or ends where no value could. */
static bool ends_badly(const char *text, Lexeme string)
{
    if (string.kind != LEXEME_STRING) {
        return string.kind == LEXEME_OPEN_STRING;
    }
    if (string.newlines >= string.line) {
        return strchr(" \t\n;,)]}", text[string.end]) == NULL;
    }
    const Lexeme next = lexer_next(text, string);
    const char *rest = text + string.end;
    return next.line == string.line && rest[strcspn(rest, "\"\n")] == '"' &&
           next.kind != LEXEME_STRING && strchr(";,)]}", text[next.start]) == NULL &&
           !is_assignment(text, lexer_next(text, next));
}

/* Why a string ends badly, judged by the quotes from its own to the end of the line. */
static const char *quote_fault(const char *at)
{
    int quotes = 0;
    bool escaped_end = false;
    for (; *at != '\0' && *at != '\n'; at++) {
        quotes += *at == '"';
        if (at[0] == '\\' && (at[1] == '"' || at[1] == '\\')) {
            at++;
            escaped_end |= quotes == 1 && at[0] == '"' && strchr(";\n", at[1]) != NULL;
        }
    }
    if (escaped_end) {
        return "a backslash hides the closing quote; write each backslash as \\\\";
    }
    return quotes % 2 == 0 ? "a quote inside the text ends it too soon; write each one as \\\""
                           : "a quote opened on this line is not closed; add the missing \", or "
                             "write one inside text as \\\"";
}

/*
 * After a stray or missing quote, strings are read as syntax and the syntax as strings. So this
 * blames the first string, up to `last_line`, that ends badly. Returns its line, or 0 if none does.
 */
static int blame_quote(const char *text, int last_line, Message *error)
{
    Lexeme key = {0};
    for (Lexeme at = lexer_next(text, key); at.kind != LEXEME_END && at.line <= last_line;
         at = lexer_next(text, at)) {
        if (ends_badly(text, at)) {
            message_fail(error, "%s%s", key_prefix(text, key).text, quote_fault(text + at.start));
            return at.line;
        }
        key = is_assignment(text, lexer_next(text, at)) ? at : key;
    }
    return 0;
}

/* A no-break space, a second byte-order mark or DOS's end of file. */
static bool is_invisible(const char *at)
{
    const uint32_t character = text_next(&at);
    return character == 0xA0 || character == 0xFEFF || character == 0x1A;
}

int syntax_check_prepare(char *text, Message *error)
{
    Vetting self = {.text = text};
    for (Lexeme at = lexer_next(text, self.previous); at.kind != LEXEME_END;
         at = lexer_next(text, at)) {
        if (is_invisible(text + at.start)) {
            memset(text + at.start, ' ', at.end - at.start);
        } else if (at.kind != LEXEME_OPEN_STRING && vet(&self, at, error)) {
            self.previous = at;
        } else {
            message_fail(error, "%s%s", key_prefix(text, self.key).text, error->text);
            const int line = blame_quote(text, at.line, error);
            return line != 0 ? line : at.line;
        }
    }
    if (self.depth > 0) {
        const char opener = text[self.opener[self.depth].start];
        message_fail(error, "this %c is never closed; add the missing %c", opener,
                     strchr("()[]{}", opener)[1]);
        return self.opener[self.depth].line;
    }
    return 0;
}

int syntax_check_diagnose(const char *text, int line, const char *complaint, Message *error)
{
    const int quote = blame_quote(text, line, error);
    if (quote != 0) {
        return quote;
    }
    if (strstr(complaint, "duplicate") != NULL) {
        message_fail(error, "a key on this line is given twice; keep one");
        return line;
    }
    /* The blame goes to a word that is no key or value, or else to the key if only one can be
     * meant. */
    Lexeme key = {0};
    int keys_on_line = 0;
    for (Lexeme at = lexer_next(text, key); at.kind != LEXEME_END && at.line <= line;
         at = lexer_next(text, at)) {
        const Lexeme next = lexer_next(text, at);
        if (lexer_mark(text, at) == '}' && lexer_mark(text, next) == '{') {
            message_fail(error, "a comma is missing between } and {; add it");
            return at.line;
        }
        if (is_assignment(text, next)) {
            keys_on_line += at.line == line;
            key = keys_on_line > 1 ? (Lexeme){0} : at;
        } else if (at.kind == LEXEME_NAME && at.line == line && !is_truth(text, at)) {
            key = at;
            break;
        }
    }
    message_fail(error, "%s%s; write each setting as key = value; with text in double quotes",
                 key_prefix(text, key).text, complaint);
    return line;
}

/* Newer versions of libconfig have \a, \b and \v, and nobody means to write a letter as \x64. */
static bool is_unlikely_escape(const char *name)
{
    return strchr("abv", name[0]) != NULL ||
           (tolower((unsigned char)name[0]) == 'x' && name[1] >= '2' && name[1] <= '7' &&
            isxdigit((unsigned char)name[2]));
}

int syntax_check_escapes(const char *text, Message *warning)
{
    Lexeme key = {0};
    for (Lexeme at = lexer_next(text, key); at.kind != LEXEME_END; at = lexer_next(text, at)) {
        for (size_t i = at.start; at.kind == LEXEME_STRING && i < at.end;
             i += text[i] == '\\' ? 2 : 1) {
            if (text[i] == '\\' && strchr("nrtf", text[i + 1]) != NULL) {
                message_fail(warning,
                             "%s\\%c is read as a control character; for a backslash write \\\\, "
                             "and for a gap a space",
                             key_prefix(text, key).text, text[i + 1]);
                return at.line;
            }
            if (text[i] == '\\' && is_unlikely_escape(text + i + 1)) {
                message_fail(warning, "%s\\%c may be read as an escape; for a backslash write \\\\",
                             key_prefix(text, key).text, text[i + 1]);
                return at.line;
            }
        }
        key = is_assignment(text, lexer_next(text, at)) ? at : key;
    }
    return 0;
}
