#include "ui/plain/plain_line.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "movelist/tokenizer.h"
#include "puzzle/blanks.h"
#include "puzzle/rule.h"
#include "puzzle/words.h"

/* The game's own sentences about a move have these words, so that a hint can be typed back. */
static const char *const IDLE_WORDS[] = {"on", "over", "ending", "staying", "where", "is"};

enum { VALUES_MAX = 3 };

/* What a line says, before it is fitted to the position. */
typedef struct {
    Token values[VALUES_MAX]; /* its numbers and pegs */
    int count;
    int faces; /* how many spinners it has called flat or upright */
    int spin;  /* or TOKEN_NO_SPIN */
    bool json; /* its pegs count from 0 */
} Parts;

static bool is_word(const Token *token, const char *word)
{
    return strlen(word) == (size_t)token->length &&
           strncasecmp(token->text, word, strlen(word)) == 0;
}

static bool is_idle_word(const Token *token)
{
    bool idle = false;
    for (int i = 0; i < COUNT_OF(IDLE_WORDS); i++) {
        idle |= is_word(token, IDLE_WORDS[i]);
    }
    return idle;
}

/* Spinners are named in the order that words_spin gives them. */
static bool take_spin_word(const Shape *shape, const Token *token, Parts *parts)
{
    const bool locked = is_word(token, "locked") || is_word(token, "lock");
    const bool upright = is_word(token, "upright");
    if (locked || is_word(token, "free")) {
        parts->spin = locked ? shape_locked(shape) : 0;
        parts->faces += shape->spinners;
        return shape->spinners > 0;
    }
    if ((!upright && !is_word(token, "flat")) || parts->faces >= shape->spinners) {
        return false;
    }
    const int bit = shape->pegs > 1 ? shape->spinners - 1 - parts->faces : parts->faces;
    parts->spin = (parts->faces++ > 0 ? parts->spin : 0) | upright << bit;
    return true;
}

static bool gather(const Shape *shape, const Token *tokens, Parts *parts, Message *why)
{
    const uint32_t idle = 1U << SYMBOL_DISC | 1U << SYMBOL_FROM | 1U << SYMBOL_TO |
                          1U << SYMBOL_PEG | 1U << SYMBOL_VERB | 1U << SYMBOL_FILLER |
                          1U << SYMBOL_ARROW | 1U << SYMBOL_OPEN | 1U << SYMBOL_CLOSE |
                          1U << SYMBOL_DASH | 1U << SYMBOL_COMMA | 1U << SYMBOL_STOP;
    *parts = (Parts){.spin = TOKEN_NO_SPIN,
                     .json = tokens->symbol != SYMBOL_END && *tokens->text == '['};
    for (const Token *token = tokens; token->symbol != SYMBOL_END; token++) {
        if (token->symbol <= SYMBOL_LETTER && parts->count < VALUES_MAX) {
            parts->values[parts->count++] = *token;
        } else if ((idle >> token->symbol & 1) == 0 && !is_idle_word(token) &&
                   !take_spin_word(shape, token, parts)) {
            return false;
        }
    }
    if (parts->faces != 0 && parts->faces != shape->spinners) {
        return message_fail(why, "Each piece has %d spinner%s.", shape->spinners,
                            message_plural(shape->spinners));
    }
    return parts->count > 0;
}

/* A place as the line gives it. Its spin is TOKEN_NO_SPIN if it gives only a peg. */
typedef struct {
    int peg;
    int spin;
} GivenPlace;

/* Numbers are pegs from 1, except where `solve` would print them as places. */
static bool read_place(const Shape *shape, const Parts *parts, int index, GivenPlace *place,
                       Message *why)
{
    const Token *token = &parts->values[index];
    const bool number = token->symbol == SYMBOL_NUMBER;
    *place = (GivenPlace){token->value - number, token->spin};
    if (number && (parts->json || shape->pegs == 1)) {
        if (token->value >= shape_places(shape)) {
            return false;
        }
        *place = (GivenPlace){shape_peg(shape, (Place)token->value),
                              shape_spin(shape, (Place)token->value)};
    }
    if (shape->pegs > 1 && (place->peg < 0 || place->peg >= shape->pegs)) {
        return message_fail(why, "The pegs are A to %c, or 1 to %d.",
                            shape_peg_letter(shape->pegs - 1), shape->pegs);
    }
    return place->spin <= shape_locked(shape) && (number || shape->pegs > 1);
}

/* Where a piece ends if the line names only its peg. */
static bool usual_end(const Shape *shape, const Position *position, Move *move, int peg,
                      Message *why)
{
    const int spin = shape_spin(shape, move->from);
    const bool stays = peg == shape_peg(shape, move->from);
    if (rule_spin_is_chosen(shape, move->piece) && stays && shape->spinners > 1) {
        return message_fail(why, "Say how piece 1's spinners should end.");
    }
    move->to = shape_place(shape, peg, spin);
    if (move->piece > 0) {
        move->to = rule_drop(shape, position, move->piece, move->to).to;
    }
    if (move->to == move->from) { /* it is meant to turn, even if it cannot */
        move->to = shape_place(shape, peg, spin ^ shape_locked(shape));
    }
    return true;
}

/* The values are from and to; or a piece, and then from and to, or to, or nothing. */
static bool fit(const Shape *shape, const Position *position, const Parts *parts, Move *move,
                Message *why)
{
    const Token *values = parts->values;
    const bool pair = parts->count == 2 && values[0].symbol == values[1].symbol;
    GivenPlace from = {0, TOKEN_NO_SPIN};
    GivenPlace to = from;
    if (pair ? shape->pegs == 1
             : values[0].symbol != SYMBOL_NUMBER || (parts->count == 1 && shape->spinners == 0)) {
        return false;
    }
    const bool has_from = pair || parts->count == VALUES_MAX;
    if ((has_from && !read_place(shape, parts, parts->count - 2, &from, why)) ||
        (parts->count > 1 && !read_place(shape, parts, parts->count - 1, &to, why))) {
        return false;
    }
    const int piece = pair ? position_top(shape, position, from.peg) : values[0].value;
    if (!pair && (piece < 1 || piece > shape->pieces)) {
        return message_fail(why, "The %ss are 1 to %d.", words_noun(shape), shape->pieces);
    }
    const Place place = piece > 0 ? position->place[piece] : 0;
    from.peg = has_from ? from.peg : shape_peg(shape, place);
    from.spin = from.spin != TOKEN_NO_SPIN ? from.spin : shape_spin(shape, place);
    to.peg = parts->count > 1 ? to.peg : from.peg;
    to.spin = parts->faces > 0 ? parts->spin : to.spin;
    *move = move_of(piece, shape_place(shape, from.peg, from.spin), 0);
    if (to.spin == TOKEN_NO_SPIN) {
        return usual_end(shape, position, move, to.peg, why);
    }
    move->to = shape_place(shape, to.peg, to.spin);
    return true;
}

/* The values are how many pieces, and where the largest ends. A lone spinner need not be named. */
static bool fit_carry(const Shape *shape, const Position *position, const Parts *parts, Move *carry,
                      Message *why)
{
    const int piece = parts->values[0].value;
    if (parts->values[0].symbol != SYMBOL_NUMBER || parts->count == VALUES_MAX) {
        return false;
    }
    if (piece < 1 || piece > shape->pieces) {
        return message_fail(why, "The %ss are 1 to %d.", words_noun(shape), shape->pieces);
    }
    const Place from = position->place[piece];
    GivenPlace to = {shape_peg(shape, from), TOKEN_NO_SPIN};
    if (parts->count > 1 ? !read_place(shape, parts, 1, &to, why)
                         : parts->faces == 0 && shape_places(shape) > 2) {
        return false;
    }
    if (parts->faces > 0) {
        to.spin = parts->spin;
    } else if (to.spin == TOKEN_NO_SPIN) {
        to.spin = shape_spin(shape, from) ^ (parts->count == 1);
    }
    *carry = move_of(piece, from, shape_place(shape, to.peg, to.spin));
    return true;
}

Message plain_line_carry_example(const Shape *shape, const Position *position, int pieces)
{
    const int peg = (shape_peg(shape, position->place[pieces]) + 1) % shape->pegs;
    const bool free = shape_spin(shape, position->place[pieces]) == 0;
    return message_of("carry %d%s%s", pieces,
                      shape->pegs > 1 ? message_of(" %c", shape_peg_letter(peg)).text : "",
                      shape->spinners == 0 ? "" : (free ? " locked" : " free"));
}

PlainLine plain_line_read(const Shape *shape, const Position *position, const char *text)
{
    Token tokens[PLAIN_LINE_MAX + TOKENS_SPARE];
    Tokenizer *tokenizer = tokenizer_new(shape);
    const int count = tokenizer_split(tokenizer, text, tokens);
    free(tokenizer);
    PlainLine line = {PLAIN_MOVE,
                      .why = message_of("'%s' is not a move or a command.", text_quote(text).text)};
    Parts parts;
    if (count == 0 || (count == 1 && strchr("[]", *tokens->text) != NULL)) {
        line.kind = PLAIN_BLANK;
    } else if (is_word(tokens, "carry")) {
        line.why = message_of(
            "Say how many pieces and where the largest ends, as in %s.",
            plain_line_carry_example(shape, position, number_min(2, shape->pieces)).text);
        line.kind = gather(shape, tokens + 1, &parts, &line.why) &&
                            fit_carry(shape, position, &parts, &line.move, &line.why)
                        ? PLAIN_CARRY
                        : PLAIN_UNREAD;
    } else if (!gather(shape, tokens, &parts, &line.why) ||
               !fit(shape, position, &parts, &line.move, &line.why)) {
        const char *rest = tokens->text + tokens->length;
        const bool stop = count == 2 && tokens[1].symbol == SYMBOL_STOP;
        char *trimmed = blanks_plain(count == 1 || stop ? "" : rest);
        line.kind = PLAIN_UNREAD;
        line.word = message_of("%.*s", tokens->length, tokens->text);
        line.rest = message_of("%s", trimmed);
        free(trimmed);
    }
    return line;
}

Message plain_line_example(const Shape *shape)
{
    Message faces = message_of("%s", shape->spinners > 1 ? "upright" : "free");
    for (int i = 1; i < shape->spinners; i++) {
        message_add(&faces, " flat");
    }
    if (shape->pegs == 1) {
        return message_of(
            "Type a piece's number to turn it%s.",
            shape->spinners > 1
                ? message_of(". For piece 1 add how it ends, as in 1 free, or 1 %s", faces.text)
                      .text
                : "");
    }
    int peg = shape->pegs - 1;
    while (peg > 1 && !rule_joins_pegs(shape, 0, peg)) {
        peg--;
    }
    Message example = message_of("Type two pegs to move, as in A %c.", shape_peg_letter(peg));
    if (rule_spin_is_chosen(shape, 1)) {
        message_add(
            &example,
            " For piece 1 you may add how it ends, as in A B %s. Type a piece's number to turn it "
            "where it is.",
            faces.text);
    }
    return example;
}
