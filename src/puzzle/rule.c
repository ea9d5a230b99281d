#include "puzzle/rule.h"

#include "puzzle/bridge.h"
#include "puzzle/family.h"
#include "puzzle/words.h"

const Rule *rule_at(const Shape *shape, const Position *position)
{
    const bool jumbled = position != NULL && position_is_jumbled(position);
    return jumbled && shape->rule->jumbled != NULL ? shape->rule->jumbled : shape->rule;
}

bool rule_position_valid(const Shape *shape, const Position *position, Message *why)
{
    return shape->rule->valid == NULL || shape->rule->valid(shape, position, why);
}

Ruling rule_judge(const Shape *shape, const Position *position, Move move)
{
    const int places = shape_places(shape);
    if (move.piece < 1 || move.piece > shape->pieces || move.from >= places || move.to >= places) {
        return (Ruling){VERDICT_NO_SUCH_MOVE, 0};
    }
    if (position->place[move.piece] != move.from) {
        return (Ruling){VERDICT_NOT_THERE, 0};
    }
    /* A larger piece with spinners that goes nowhere has failed to turn. The rule can say why. */
    if (move.from == move.to && (move.piece == 1 || shape->spinners == 0)) {
        return (Ruling){VERDICT_NO_CHANGE, 0};
    }
    return rule_at(shape, position)->judge(shape, position, move);
}

int rule_legal_moves(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX])
{
    return rule_at(shape, position)->legal_moves(shape, position, moves);
}

bool rule_can_move(const Shape *shape, const Position *position, int piece)
{
    Move moves[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(shape, position, moves); i-- > 0;) {
        if (moves[i].piece == piece) {
            return true;
        }
    }
    return false;
}

bool rule_joins_pegs(const Shape *shape, int from, int to)
{
    Shape alone = *shape;
    alone.pieces = 1;
    const Position position = position_tower(&alone, shape_place(shape, from, 0));
    return rule_allows(&alone, &position,
                       rule_drop(&alone, &position, 1, shape_place(shape, to, 0)));
}

/* The refusal without its first words, "Disc 3". */
static Message predicate(const Shape *shape, const Position *position, Move move, Ruling ruling)
{
    const char *noun = words_noun(shape);
    const int culprit = ruling.culprit;
    switch (ruling.verdict) {
    case VERDICT_LEGAL:
        return message_of("can make that move.");
    case VERDICT_NO_SUCH_MOVE:
        break;
    case VERDICT_NOT_THERE:
        return message_of("is %s%s not %s.", words_place(shape, position->place[move.piece]).text,
                          shape->pegs > 1 && shape->spinners > 0 ? ";" : ",",
                          words_place(shape, move.from).text);
    case VERDICT_NO_CHANGE:
        return message_of("is already %s.", words_place(shape, move.to).text);
    case VERDICT_COVERED:
        return message_of("cannot leave %c: %s %d is on top of it.",
                          words_peg(shape, position->place[culprit]), noun, culprit);
    case VERDICT_ONTO_SMALLER:
        return message_of("cannot go to %c: it would lie on the smaller %s %d.",
                          words_peg(shape, position->place[culprit]), noun, culprit);
    case VERDICT_REPEAT:
        return message_of("cannot end %s: the tour has already visited that position.",
                          words_place(shape, move.to).text);
    case VERDICT_FORBIDDEN:
        return rule_at(shape, position)->refusal(shape, position, move);
    }
    return move.piece < 1 || move.piece > shape->pieces
               ? message_of("does not exist: they run from 1 to %d.", shape->pieces)
               : message_of("cannot %s there: this puzzle has no such place.", words_verb(shape));
}

Message rule_refusal(const Shape *shape, const Position *position, Move move, Ruling ruling)
{
    if (move.piece == 0 && position_top(shape, position, shape_peg(shape, move.from)) == 0) {
        return words_empty_peg(shape, shape_peg(shape, move.from));
    }
    return words_capital(message_of("%s %d %s", words_noun(shape), move.piece,
                                    predicate(shape, position, move, ruling).text));
}

bool rule_offers(const Shape *shape, const Position *position, Feature feature)
{
    const Rule *rule = rule_at(shape, position);
    if (feature == FEATURE_STATS) {
        return rule->stats != NULL;
    }
    return rule->features != NULL && (rule->features(shape) >> feature & 1) != 0;
}

bool rule_require(const Shape *shape, const Position *position, Feature feature, Message *why)
{
    static const char *const nouns[FEATURE_COUNT] = {
        [FEATURE_TOURS] = "tour",
        [FEATURE_OTHER_ROUTE] = "formula for a second route",
        [FEATURE_MAP] = "map",
        [FEATURE_GRAPH] = "graph",
        [FEATURE_GRAPH_LAYOUT] = "picture of the graph",
        [FEATURE_CODE] = "perfect code",
        [FEATURE_INDEX] = "index",
        [FEATURE_STATS] = "count of positions"};
    const Rule *rule = rule_at(shape, position);
    if (rule_offers(shape, position, feature)) {
        return true;
    }
    if (rule->missing[feature] != NULL) {
        return message_fail(why, "%s", rule->missing[feature]);
    }
    if (nouns[feature] == NULL) {
        return message_fail(why, "it is not for %s", rule->name);
    }
    message_fail(why, "there is no %s for %s", nouns[feature], rule->name);
    if (rule->instead != NULL) {
        message_add(why, "; %s", rule->instead);
    }
    return false;
}

int rule_most_pieces(const Shape *shape)
{
    if (shape->rule->solver != NULL) {
        return shape->rule->most_pieces != NULL ? shape->rule->most_pieces(shape) : PIECES_MAX;
    }
    const int places = shape_places(shape);
    int pieces = 0;
    for (int left = 1 << RULE_SEARCH_LIMIT_LOG; left >= places; left /= places) {
        pieces++;
    }
    return pieces;
}

bool rule_check_size(const Shape *shape, const char *purpose, Message *why)
{
    const Rule *rule = shape->rule;
    if (shape->pieces <= rule_most_pieces(shape)) {
        return true;
    }
    const Message room = shape->spinners > 0
                             ? message_of("with %d places each", shape_places(shape))
                             : message_of("on %d pegs", shape->pegs);
    return message_fail(why, "%s, the limit on %s is 2^%d positions, which is %d %ss %s", purpose,
                        rule->name, rule->solver != NULL ? rule->limit_log : RULE_SEARCH_LIMIT_LOG,
                        rule_most_pieces(shape), words_noun(shape), room.text);
}

bool rule_par_is_proved(const Shape *shape)
{
    return shape->rule->par_is_proved == NULL || shape->rule->par_is_proved(shape);
}

const char *rule_title(const Shape *shape)
{
    return shape->rule->title != NULL ? shape->rule->title(shape)
                                      : family_facts(shape->family)->title;
}

Move rule_larger_move(const Shape *shape, const Position *position)
{
    if (!rule_offers(shape, position, FEATURE_BRIDGES)) {
        return (Move){0};
    }
    const Move move = bridge_larger_move(shape, position);
    return rule_allows(shape, position, move) ? move : (Move){0};
}

Move rule_larger_turn(const Shape *shape, const Position *position)
{
    const Move move = rule_larger_move(shape, position);
    return shape_peg(shape, move.from) == shape_peg(shape, move.to) ? move : (Move){0};
}

bool rule_spin_is_chosen(const Shape *shape, int piece)
{
    return piece == 1 && shape->spinners > 0 && rule_offers(shape, NULL, FEATURE_BRIDGES);
}

Move rule_drop(const Shape *shape, const Position *position, int piece, Place aimed)
{
    const Rule *rule = rule_at(shape, position);
    const Place from = position->place[piece];
    return move_of(piece, from,
                   rule->landing != NULL
                       ? rule->landing(shape, position, piece, aimed)
                       : shape_place(shape, shape_peg(shape, aimed), shape_spin(shape, from)));
}
