#include "puzzle/bans.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

#include "base/number.h"
#include "puzzle/blanks.h"
#include "puzzle/notation.h"
#include "puzzle/rule.h"
#include "puzzle/words.h"

enum { WORDED_MAX = 8 }; /* more bans than this on one piece are given in notation */

static const char SEPARATORS[] = " ,;";

bool bans_exist(const Shape *shape)
{
    static const Bans none;
    return memcmp(&shape->bans, &none, sizeof none) != 0;
}

Ban bans_covering(const Shape *shape, int piece, Place place)
{
    const int peg = shape_peg(shape, place);
    bool whole = shape->pegs > 1;
    for (int spin = 0; spin <= shape_locked(shape); spin++) {
        whole = whole && bans_forbid(shape, piece, shape_place(shape, peg, spin));
    }
    return (Ban){piece, peg, whole ? BAN_ANY_SPIN : shape_spin(shape, place)};
}

int bans_list(const Shape *shape, Ban bans[BAN_BITS])
{
    const int places = shape_places(shape);
    int count = 0;
    for (int bit = bans_exist(shape) ? 0 : BAN_BITS; bit < BAN_BITS; bit++) {
        const Place place = (Place)(bit % places);
        if (bans_forbid(shape, bit / places + 1, place)) {
            bans[count] = bans_covering(shape, bit / places + 1, place);
            count += bans[count].spin != BAN_ANY_SPIN || shape_spin(shape, place) == 0;
        }
    }
    return count;
}

int bans_count(const Shape *shape)
{
    Ban bans[BAN_BITS];
    return bans_list(shape, bans);
}

int bans_largest_piece(const Shape *shape)
{
    Ban bans[BAN_BITS];
    const int count = bans_list(shape, bans);
    return count > 0 ? bans[count - 1].piece : 0;
}

static void set_bit(Bans *bans, int bit, bool set)
{
    const uint64_t mask = UINT64_C(1) << bit % 64;
    bans->bits[bit / 64] = set ? bans->bits[bit / 64] | mask : bans->bits[bit / 64] & ~mask;
}

bool bans_set(Shape *shape, Ban ban, bool banned, Message *error)
{
    const int places = shape_places(shape);
    Shape changed = *shape;
    if (ban.piece > BAN_BITS / places) {
        return message_fail(
            error, "the limit on puzzles with bans is 2^%d positions, and %d %ss have more",
            RULE_SEARCH_LIMIT_LOG, ban.piece, words_noun(shape));
    }
    for (int spin = 0; spin <= shape_locked(shape); spin++) {
        if (ban.spin == spin || ban.spin == BAN_ANY_SPIN) {
            set_bit(&changed.bans, (ban.piece - 1) * places + shape_place(shape, ban.peg, spin),
                    banned);
        }
    }
    if (bans_count(&changed) > BANS_MAX) {
        return message_fail(error, "the limit is %d bans", BANS_MAX);
    }
    *shape = changed;
    return true;
}

void bans_trim(Shape *shape)
{
    for (int bit = shape->pieces * shape_places(shape); bit < BAN_BITS; bit++) {
        set_bit(&shape->bans, bit, false);
    }
}

static bool malformed(const Shape *shape, Message *error)
{
    if (shape->pegs == 1) {
        return message_fail(error, "give a piece, a colon and the spins that it may never have, as "
                                   "in '1:1 2:0,1'");
    }
    return message_fail(error,
                        "give a %s, a colon and the places where it may never stand, as in '%s'",
                        words_noun(shape), shape->spinners > 0 ? "1:B 2:A1,C0" : "1:B 3:A,C");
}

/* Reads a peg's letter, a spin, or one and then the other. */
static bool scan_place(const Shape *shape, const char **text, Ban *ban, Message *error)
{
    const unsigned char letter = (unsigned char)**text;
    if (shape->pegs == 1 ? !number_is_digit(**text) : letter > 'z' || !isalpha(letter)) {
        return malformed(shape, error);
    }
    ban->peg = shape->pegs > 1 ? toupper(letter) - 'A' : 0;
    *text += shape->pegs > 1;
    ban->spin = shape->spinners > 0 && number_is_digit(**text) ? number_scan(text) : BAN_ANY_SPIN;
    if (**text != '\0' && strchr(SEPARATORS, **text) == NULL) {
        return malformed(shape, error);
    }
    if (ban->peg >= shape->pegs) {
        return message_fail(error, "there is no peg %c; with %d pegs they are A to %c",
                            shape_peg_letter(ban->peg), shape->pegs,
                            shape_peg_letter(shape->pegs - 1));
    }
    return ban->spin <= shape_locked(shape) ||
           message_fail(error, "there is no such spin; with %d spinner%s they are 0 to %d",
                        shape->spinners, message_plural(shape->spinners), shape_locked(shape));
}

/* A number with a colon after it is a piece, to which the places that follow belong. */
static bool parse_plain(Shape *shape, const char *text, Message *error)
{
    Ban ban = {0};
    do {
        const char *after = text;
        const int number = number_is_digit(*text) ? number_scan(&after) : 0;
        after += strspn(after, " ");
        if (*after == ':') {
            ban.piece = number;
            text = after + 1 + strspn(after + 1, " ");
        }
        if (ban.piece == 0) {
            return malformed(shape, error);
        }
        if (!scan_place(shape, &text, &ban, error) || !bans_set(shape, ban, true, error)) {
            return false;
        }
        text += strspn(text, SEPARATORS);
    } while (*text != '\0');
    return true;
}

bool bans_parse(Shape *shape, const char *text, Message *error)
{
    char *const plain = blanks_plain(text);
    Shape parsed = *shape;
    parsed.bans = (Bans){0};
    const bool good = strcasecmp(plain, "none") == 0 || parse_plain(&parsed, plain, error);
    free(plain);
    if (good) {
        *shape = parsed;
    }
    return good;
}

static Message notation_of(const Shape *shape, Ban ban)
{
    return ban.spin == BAN_ANY_SPIN
               ? message_of("%c", shape_peg_letter(ban.peg))
               : message_of("%s",
                            notation_place(shape, shape_place(shape, ban.peg, ban.spin)).text);
}

Message bans_text(const Shape *shape)
{
    Ban bans[BAN_BITS];
    const int count = bans_list(shape, bans);
    Message text = message_of("%s", count == 0 ? "none" : "");
    for (int i = 0; i < count; i++) {
        if (i > 0 && bans[i].piece == bans[i - 1].piece) {
            message_add(&text, ",");
        } else {
            message_add(&text, "%s%d:", i > 0 ? " " : "", bans[i].piece);
        }
        message_add(&text, "%s", notation_of(shape, bans[i]).text);
    }
    return text;
}

Message bans_words(const Shape *shape, Ban ban)
{
    if (ban.spin == BAN_ANY_SPIN) {
        return notation_of(shape, ban);
    }
    const Message spin = words_spin(shape, ban.spin);
    return shape->pegs == 1 ? message_of("being %s", spin.text)
                            : message_of("%c when %s", shape_peg_letter(ban.peg), spin.text);
}

Message bans_sentence(const Shape *shape, int piece)
{
    Ban bans[BAN_BITS];
    int count = 0;
    for (int i = 0, all = bans_list(shape, bans); i < all; i++) {
        bans[count] = bans[i];
        count += bans[i].piece == piece;
    }
    if (count == 0) {
        return (Message){0};
    }
    const bool worded = count <= WORDED_MAX;
    Message words = message_of("%s %d is banned from ", words_noun(shape), piece);
    for (int i = 0; i < count; i++) {
        message_add(&words, "%s%s%s", message_joint(i, count, " and "),
                    worded && i > 0 && shape->spinners > 0 ? "from " : "",
                    (worded ? bans_words : notation_of)(shape, bans[i]).text);
    }
    message_add(&words, ".");
    return words_capital(words);
}
