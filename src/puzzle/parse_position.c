#include "puzzle/parse_position.h"
#include "puzzle/bans.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "puzzle/blanks.h"
#include "puzzle/lanes.h"
#include "puzzle/notation.h"
#include "puzzle/rule.h"

#define PEG_LETTERS "ABCDEFGHIJKLMNOabcdefghijklmno"

static const char *skip_blanks(const char *text)
{
    return text + strspn(text, " ");
}

static bool unexpected(const char *at, Message *error)
{
    const char *forms = "a position is a label (012), stacks ('3|2|1') or a peg (B)";
    if (*at == '\0') {
        return message_fail(error, "it ends too soon; %s", forms);
    }
    const char *next = at;
    text_next(&next);
    const Message character = message_of("%.*s", (int)(next - at), at);
    return message_fail(error, "'%s' is out of place; %s", text_quote(character.text).text, forms);
}

static bool too_many_pieces(Message *error)
{
    return message_fail(error, "the limit is %d pieces", PIECES_MAX);
}

static bool is_letter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

/* Reads a peg's letter, as the place on that peg with this spin. */
static bool scan_peg(const Shape *shape, const char **text, int spin, Place *place, Message *error)
{
    const char letter = *(*text)++;
    const int peg = letter - (letter >= 'a' ? 'a' : 'A');
    if (peg >= shape->pegs) {
        return shape->pegs == 1
                   ? message_fail(error, "this puzzle has no pegs; give a label, such as 1011")
                   : message_fail(error, "there is no peg %c; the pegs are A to %c",
                                  shape_peg_letter(peg), shape_peg_letter(shape->pegs - 1));
    }
    *place = shape_place(shape, peg, spin);
    return true;
}

static bool parse_tower(const Shape *shape, const char *text, int spin, Parsed *parsed,
                        Message *error)
{
    Place place = 0;
    const bool good = scan_peg(shape, &text, spin, &place, error);
    memset(parsed->position.place + 1, place, PIECES_MAX);
    return good;
}

/* Reads one place of a label: a digit, or a whole number if `wide`. */
static bool scan_place(const Shape *shape, const char **text, bool wide, Place *place,
                       Message *error)
{
    const char *first = *text;
    if (!number_is_digit(*first)) {
        return unexpected(first, error);
    }
    const int value = wide ? number_scan(text) : *(*text)++ - '0';
    const int length = (int)(*text - first);
    const int last = shape_places(shape) - 1;
    if (value > last || (length > 1 && *first == '0')) {
        return message_fail(error, "there is no place %.*s; places run from 0 to %d%s",
                            number_min(length, 20), first, last,
                            wide ? ", with commas between them" : "");
    }
    *place = (Place)value;
    return true;
}

static bool parse_label(const Shape *shape, const char *text, int letter_spin, Parsed *parsed,
                        Message *error)
{
    const bool lettered = is_letter(*text) && text[strspn(text, PEG_LETTERS " ,")] == '\0';
    const bool wide = shape_places(shape) > NOTATION_DIGIT_PLACES || strpbrk(text, " ,") != NULL;
    Place places[PIECES_MAX] = {0};
    int count = 0;
    do {
        text = skip_blanks(text);
        text = skip_blanks(text + (count > 0 && *text == ','));
        if (count == PIECES_MAX) {
            return too_many_pieces(error);
        }
        Place *const place = &places[count++];
        if (!(lettered && is_letter(*text) ? scan_peg(shape, &text, letter_spin, place, error)
                                           : scan_place(shape, &text, wide, place, error))) {
            return false;
        }
    } while (*text != '\0');

    for (int piece = 1; piece <= count; piece++) {
        parsed->position.place[piece] = places[count - piece];
    }
    parsed->pieces = count;
    return true;
}

typedef struct {
    const Shape *shape;
    const char *text;
    Parsed *parsed;
    bool seen[PIECES_MAX + 1];
    int pegs; /* read so far */
    bool jumbled;
    bool terse; /* each digit is a piece */
} Stacks;

/* Reads `piece` or `piece:spin`, lying on piece `below` or on nothing. Returns it, or 0. */
static int scan_piece(Stacks *stacks, int below, Message *error)
{
    const Shape *shape = stacks->shape;
    const int piece = stacks->terse ? *stacks->text++ - '0' : number_scan(&stacks->text);
    int spin = 0;
    if (stacks->text[0] == ':' && number_is_digit(stacks->text[1])) {
        stacks->text++;
        spin = number_scan(&stacks->text);
    }
    if (piece > PIECES_MAX) {
        too_many_pieces(error);
        message_add(error, "; put spaces between their numbers");
    } else if (piece == 0) {
        message_fail(error, "there is no piece 0; the smallest is 1");
    } else if (stacks->seen[piece]) {
        message_fail(error, "piece %d is listed twice", piece);
    } else if (spin > 0 && shape->spinners == 0) {
        message_fail(error, "piece %d has a spin, but this puzzle has no spinners", piece);
    } else if (spin > shape_locked(shape)) {
        message_fail(error, "piece %d has too great a spin; spins run from 0 to %d", piece,
                     shape_locked(shape));
    } else if (below != 0 && below < piece && !rule_offers(shape, NULL, FEATURE_JUMBLES)) {
        message_fail(error,
                     "piece %d lies on the smaller %d; list each peg from the bottom up, in order, "
                     "as only hanoi on three pegs%s can be jumbled",
                     piece, below,
                     lanes_exist(shape)  ? " with no lanes"
                     : bans_exist(shape) ? " with no bans"
                                         : "");
    } else {
        stacks->jumbled |= below != 0 && below < piece;
        stacks->seen[piece] = true;
        stacks->parsed->position.place[piece] = shape_place(shape, stacks->pegs % PEGS_MAX, spin);
        stacks->parsed->pieces = number_max(stacks->parsed->pieces, piece);
        return piece;
    }
    return 0;
}

/* Reads one peg's pieces, stopping at whatever follows them. */
static bool scan_stack(Stacks *stacks, Message *error)
{
    int pieces[PIECES_MAX + 1] = {0}; /* none is listed twice */
    int height = 0;
    for (;; height++) {
        stacks->text += strspn(stacks->text, " ,");
        if (!number_is_digit(*stacks->text)) {
            break;
        }
        pieces[height] = scan_piece(stacks, height > 0 ? pieces[height - 1] : 0, error);
        if (pieces[height] == 0) {
            return false;
        }
    }
    if (stacks->jumbled && stacks->parsed->pieces > JUMBLE_MAX) {
        return message_fail(
            error, "the limit for a jumble, with a disc on a smaller one, is %d discs", JUMBLE_MAX);
    }
    if (stacks->jumbled) {
        position_pile(&stacks->parsed->position, stacks->pegs % PEGS_MAX, pieces, height);
    }
    stacks->pegs++;
    return true;
}

/* Steps past the next character if it is one of `wanted`. */
static bool take(Stacks *stacks, const char *wanted)
{
    stacks->text = skip_blanks(stacks->text);
    const bool found = *stacks->text != '\0' && strchr(wanted, *stacks->text) != NULL;
    stacks->text += found;
    return found;
}

static bool expect(Stacks *stacks, const char *wanted, Message *error)
{
    return take(stacks, wanted) || unexpected(stacks->text, error);
}

static bool scan_stacks(Stacks *stacks, Message *error)
{
    const bool nested = take(stacks, "[");
    do {
        if ((nested && !expect(stacks, "[", error)) || !scan_stack(stacks, error) ||
            (nested && !expect(stacks, "]", error))) {
            return false;
        }
    } while (take(stacks, nested ? "," : "|/"));
    if (nested && !expect(stacks, "]", error)) {
        return false;
    }
    const char *rest = skip_blanks(stacks->text);
    return *rest == '\0' || unexpected(rest, error);
}

/* Ten pieces take more than nine digits, so with fewer, "321" can only be 3, 2 and 1. */
static bool is_terse(const char *text)
{
    int digits = 0;
    for (const char *at = text; *at != '\0'; at++) {
        digits += number_is_digit(*at);
    }
    return digits <= 9 && strchr(text, '0') == NULL;
}

static bool parse_stacks(const Shape *shape, const char *text, Parsed *parsed, Message *error)
{
    Stacks stacks = {.shape = shape, .text = text, .parsed = parsed, .terse = is_terse(text)};
    if (!scan_stacks(&stacks, error)) {
        return false;
    }
    if (stacks.pegs != shape->pegs) {
        return shape->pegs == 1
                   ? message_fail(error, "this puzzle has no pegs; give a label, such as 1011")
                   : message_fail(error, "it lists %d peg%s, but the puzzle has %d, split by |%s",
                                  stacks.pegs, message_plural(stacks.pegs), shape->pegs,
                                  stacks.pegs == 1 ? "; for a label, use commas" : "");
    }
    if (parsed->pieces == 0) {
        return message_fail(error, "it lists no pieces; write them as in '3 2||1'");
    }
    for (int piece = 1; piece <= parsed->pieces; piece++) {
        if (!stacks.seen[piece]) {
            return message_fail(
                error, "piece %d is missing; list each of 1 to %d once, with spaces between", piece,
                parsed->pieces);
        }
    }
    return true;
}

/* Whether the text is the numbers from 1 to some n above 1, in any order, with spaces between. */
static bool is_one_stack(const char *text)
{
    bool seen[PIECES_MAX + 1] = {false};
    int count = 0;
    int largest = 0;
    for (; number_is_digit(*text); text = skip_blanks(text), count++) {
        const int piece = number_scan(&text);
        if (piece == 0 || piece > PIECES_MAX || seen[piece]) {
            return false;
        }
        seen[piece] = true;
        largest = number_max(largest, piece);
    }
    return *text == '\0' && count > 1 && count == largest;
}

bool parse_position(const Shape *shape, const char *text, int tower_spin, Parsed *parsed,
                    Message *error)
{
    char *const plain = blanks_plain(text);
    bool good = false;
    *parsed = (Parsed){0};
    if (is_letter(plain[0]) && plain[1] == '\0') {
        good = parse_tower(shape, plain, tower_spin, parsed, error);
    } else if (strpbrk(plain, "|/[:") != NULL || is_one_stack(plain)) {
        good = parse_stacks(shape, plain, parsed, error);
    } else {
        good = parse_label(shape, plain, tower_spin, parsed, error);
    }
    free(plain);
    return good;
}
