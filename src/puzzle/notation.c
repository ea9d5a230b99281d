#include "puzzle/notation.h"

#include "base/number.h"

/* Labels are written millions of times over, where sprintf would be most of the cost. */
static char *put_number(char *text, int value)
{
    const int digits = number_digits(value);
    for (int i = digits - 1; i >= 0; i--, value /= 10) {
        text[i] = (char)('0' + value % 10);
    }
    return text + digits;
}

static char *put_place(char *text, const Shape *shape, Place place)
{
    if (shape->pegs > 1) {
        *text++ = shape_peg_letter(shape_peg(shape, place));
    }
    return shape->spinners > 0 ? put_number(text, shape_spin(shape, place)) : text;
}

Spelling notation_place(const Shape *shape, Place place)
{
    Spelling spelling = {0};
    put_place(spelling.text, shape, place);
    return spelling;
}

Spelling notation_move(const Shape *shape, Move move)
{
    Spelling spelling = {0};
    char *end = put_number(spelling.text, move.piece);
    *end++ = ' ';
    end = put_place(end, shape, move.from);
    *end++ = ' ';
    put_place(end, shape, move.to);
    return spelling;
}

size_t notation_label(const Shape *shape, const Position *position, char *text)
{
    const bool commas = shape_places(shape) > NOTATION_DIGIT_PLACES;
    char *end = text;
    for (int piece = shape->pieces; piece > 0; piece--) {
        end = put_number(end, position->place[piece]);
        if (commas && piece > 1) {
            *end++ = ',';
        }
    }
    *end = '\0';
    return (size_t)(end - text);
}

size_t notation_stacks(const Shape *shape, const Position *position, char *text)
{
    char *end = text;
    for (int peg = 0; peg < shape->pegs; peg++) {
        int pieces[PIECES_MAX];
        const int height = position_stack(shape, position, peg, pieces);
        for (int i = 0; i < height; i++) {
            const int spin = shape_spin(shape, position->place[pieces[i]]);
            end = put_number(end, pieces[i]);
            /* A lone piece on a lone peg would read as a label without its `:0`. */
            if (spin != 0 || shape->pegs * shape->pieces == 1) {
                *end++ = ':';
                end = put_number(end, spin);
            }
            if (i + 1 < height) {
                *end++ = ' ';
            }
        }
        if (peg + 1 < shape->pegs) {
            *end++ = '|';
        }
    }
    *end = '\0';
    return (size_t)(end - text);
}

size_t notation_position(const Shape *shape, const Position *position, char *text)
{
    return position_is_jumbled(position) ? notation_stacks(shape, position, text)
                                         : notation_label(shape, position, text);
}
