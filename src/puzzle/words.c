#include "puzzle/words.h"

#include "puzzle/family.h"

static Wording chosen = WORDING_LINES;

void words_choose(Wording wording)
{
    chosen = wording;
}

const char *words_spinner(bool locked)
{
    static const char *const names[][2] = {{"flat", "upright"}, {"free", "locked"}};
    return names[chosen][locked];
}

const char *words_noun(const Shape *shape)
{
    return family_facts(shape->family)->noun;
}

const char *words_verb(const Shape *shape)
{
    return shape->pegs == 1 ? "turn" : "move";
}

char words_peg(const Shape *shape, Place place)
{
    return shape_peg_letter(shape_peg(shape, place));
}

Message words_empty_peg(const Shape *shape, int peg)
{
    return message_of("Peg %c has no %s to lift.", shape_peg_letter(peg), words_noun(shape));
}

Message words_capital(Message message)
{
    if (message.text[0] >= 'a' && message.text[0] <= 'z') {
        message.text[0] += 'A' - 'a';
    }
    return message;
}

Message words_size(const Shape *shape)
{
    Message size =
        message_of("%d %s%s", shape->pieces, words_noun(shape), message_plural(shape->pieces));
    if (shape->pegs > 3 || shape->family == FAMILY_SF) {
        message_add(&size, ", %d pegs", shape->pegs);
    }
    if (shape->spinners > 1) {
        message_add(&size, ", %d spinners", shape->spinners);
    }
    return size;
}

Message words_smallest(const Shape *shape, int pieces)
{
    return pieces == 1 ? message_of("%s 1", words_noun(shape))
                       : message_of("%ss 1-%d", words_noun(shape), pieces);
}

Message words_spin(const Shape *shape, int spin)
{
    if (spin == 0 || spin == shape_locked(shape)) {
        return message_of("%s", spin == 0 ? "free" : "locked");
    }
    static const char *const signs[][2] = {{"━", "┃"}, {"▬", "▮"}};
    Message words = {0};
    for (int i = 0; i < shape->spinners; i++) {
        if (shape->pegs > 1) {
            message_add(&words, "(%s)", signs[chosen][spin >> (shape->spinners - 1 - i) & 1]);
        } else {
            const bool locked = (spin >> i & 1) != 0;
            message_add(&words, "%s%s", i > 0 ? " over " : "",
                        shape->spinners > 2 ? signs[chosen][locked] : words_spinner(locked));
        }
    }
    return words;
}

Message words_place(const Shape *shape, Place place)
{
    Message words = {0};
    if (shape->pegs > 1) {
        message_add(&words, "on %c%s", words_peg(shape, place), shape->spinners > 0 ? ", " : "");
    }
    if (shape->spinners > 0) {
        message_add(&words, "%s", words_spin(shape, shape_spin(shape, place)).text);
    }
    return words;
}

Message words_order(const Shape *shape, Move move)
{
    const int spin = shape_spin(shape, move.to);
    if (words_peg(shape, move.from) != words_peg(shape, move.to)) {
        return message_of("move %s %d to %c%s%s", words_noun(shape), move.piece,
                          words_peg(shape, move.to), shape->spinners > 0 ? ", " : "",
                          shape->spinners > 0 ? words_spin(shape, spin).text : "");
    }
    return spin == 0 || spin == shape_locked(shape)
               ? message_of("%s piece %d", spin == 0 ? "free" : "lock", move.piece)
               : message_of("turn piece %d to %s", move.piece, words_spin(shape, spin).text);
}

Message words_move(const Shape *shape, Move move)
{
    const int spin = shape_spin(shape, move.to);
    if (words_peg(shape, move.from) != words_peg(shape, move.to)) {
        Message words = message_of("%s %d from %c to %c", words_noun(shape), move.piece,
                                   words_peg(shape, move.from), words_peg(shape, move.to));
        if (shape->spinners > 0) {
            message_add(&words, ", %s %s",
                        spin == shape_spin(shape, move.from) ? "staying" : "ending",
                        words_spin(shape, spin).text);
        }
        return words;
    }
    Message words = words_order(shape, move);
    if (shape->pegs > 1) {
        message_add(&words, " where it is, on %c", words_peg(shape, move.to));
    }
    return words;
}

Message words_gathering(const Shape *shape, Move move)
{
    const int driver = move.piece - 1;
    const Place bridge = shape_bridge(shape, move.from, move.to);
    const Message spin = words_spin(shape, shape_spin(shape, bridge));
    if (shape->pegs == 1) {
        Message words = message_of("piece %d must be %s", driver, spin.text);
        if (driver > 1) {
            message_add(&words, " and %s free", words_smallest(shape, driver - 1).text);
        }
        return words;
    }
    Message words = message_of("%s %s %c", words_smallest(shape, driver).text,
                               driver == 1 ? "goes to" : "gather on", words_peg(shape, bridge));
    if (shape->spinners > 0 && driver == 1) {
        message_add(&words, ", %s", spin.text);
    } else if (shape_spin(shape, bridge) != 0) {
        message_add(&words, ", %d %s and the rest free", driver, spin.text);
    } else if (shape->spinners > 0) {
        message_add(&words, ", all free");
    }
    return words;
}

Message words_stride(const Shape *shape, int stride)
{
    const int pegs = 2 * stride < shape->pegs ? stride : shape->pegs - stride;
    return message_of("%d peg%s %s", pegs, message_plural(pegs), pegs == stride ? "right" : "left");
}

Message words_stars(int stars)
{
    Message words = {0};
    for (int star = 0; star < 3; star++) {
        message_add(&words, "%s", star < stars ? "★" : "☆");
    }
    return words;
}

Message words_moves(const mpz_t count, int digits)
{
    return message_of("%s move%s", message_count(count, digits).text,
                      mpz_cmp_ui(count, 1) == 0 ? "" : "s");
}
