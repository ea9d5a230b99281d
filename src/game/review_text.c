#include "game/review_text.h"

#include "puzzle/words.h"

enum { LOOKAHEAD = 4096, COST_DIGITS = 12, CARD_DIGITS = 6 };

/* The first move of a larger piece on the shortest route, and where a piece is at that time. */
typedef struct {
    Move larger; /* its piece is 0 if none comes soon */
    Place place;
} Outlook;

static Outlook outlook_of(const Game *game, const Position *position, int piece)
{
    Route *route = solver_route(game->solver, position);
    Outlook outlook = {.place = position->place[piece]};
    Move move = route_next(route);
    for (int i = 0; i < LOOKAHEAD && move.piece != 0 && move.piece <= piece; i++) {
        outlook.place = move.piece == piece ? move.to : outlook.place;
        move = route_next(route);
    }
    route_free(route);
    outlook.larger = move.piece > piece ? move : (Move){0};
    return outlook;
}

/* The move before a step, not counting refusals. Its piece is 0 if there is none. */
static Move move_before(const Review *review, size_t index)
{
    while (index > 0 && review->steps[index - 1].kind == STEP_REFUSED) {
        index--;
    }
    return index > 0 ? review->steps[index - 1].move : (Move){0};
}

/* How the piece stood in a larger one's way, as the end of a sentence. Empty if it did not. */
static Message obstruction(const Shape *shape, Move move, Move larger)
{
    const char peg = words_peg(shape, move.to);
    if (larger.piece == 0 || peg == words_peg(shape, move.from) ||
        words_peg(shape, larger.from) == words_peg(shape, larger.to)) {
        return (Message){0};
    }
    if (peg == words_peg(shape, larger.to)) {
        return message_of("where %s %d had to go", words_noun(shape), larger.piece);
    }
    return peg == words_peg(shape, larger.from)
               ? message_of("on top of %s %d, which had to leave", words_noun(shape), larger.piece)
               : (Message){0};
}

/* Only what tells `place` from `other`: "on B", "locked" or "on B, locked". */
static Message contrast(const Shape *shape, Place place, Place other)
{
    if (shape_peg(shape, place) == shape_peg(shape, other)) {
        return words_spin(shape, shape_spin(shape, place));
    }
    return shape_spin(shape, place) == shape_spin(shape, other)
               ? message_of("on %c", words_peg(shape, place))
               : words_place(shape, place);
}

/* Where the piece was wanted instead, as the end of a sentence. */
static Message misplacement(const Shape *shape, const Position *position, Move move,
                            Outlook outlook)
{
    const Move larger = outlook.larger;
    const Message place = contrast(shape, outlook.place, move.to);
    if (!rule_offers(shape, position, FEATURE_BRIDGES)) {
        return message_of("but it is best %s when disc %d moves", place.text, larger.piece);
    }
    const bool turns = shape_peg(shape, larger.from) == shape_peg(shape, larger.to);
    Message action = message_of("turn");
    if (!turns) {
        action = message_of("reach %c", words_peg(shape, larger.to));
    }
    if (!turns && shape->spinners > 0) {
        message_add(&action, " %s", words_spin(shape, shape_spin(shape, larger.to)).text);
    } else if (shape->spinners > 1) {
        message_add(&action, " the right spinners");
    }
    return message_of("but it had to %s %s for %s %d to %s",
                      outlook.place == move.from ? "stay" : "be", place.text, words_noun(shape),
                      larger.piece, action.text);
}

/* What was wrong with a detour, as the end of a sentence. */
static Message fault_of(const Review *review, size_t index, const ReviewText *text)
{
    const Game *game = review->game;
    const Shape *shape = &game->puzzle.shape;
    const Move move = review->steps[index].move;
    if (move_equal(move_reversed(move), move_before(review, index))) {
        return message_of("which took back the move before");
    }
    if (move.piece > position_largest_unsettled(shape, &text->position, &game->puzzle.goal)) {
        return message_of("but it was home for good");
    }
    const Outlook outlook = outlook_of(game, &text->position, move.piece);
    const Message blocked = obstruction(shape, move, outlook.larger);
    if (outlook.larger.piece != 0 && words_peg(shape, outlook.place) != words_peg(shape, move.to) &&
        !message_empty(&blocked)) {
        return blocked;
    }
    if (outlook.larger.piece != 0 && outlook.place != move.to) {
        return misplacement(shape, &text->position, move, outlook);
    }
    if (text->better.piece != move.piece) {
        return message_of("but %s %d had to %s first", words_noun(shape), text->better.piece,
                          words_verb(shape));
    }
    return message_of("but the shortest way has it %s next",
                      contrast(shape, text->better.to, move.to).text);
}

/* "You put disc 1 on B", "You put piece 1 on B, free" or "You locked piece 3". */
static Message deed(const Shape *shape, Move move)
{
    const int spin = shape_spin(shape, move.to);
    if (words_peg(shape, move.from) != words_peg(shape, move.to)) {
        return message_of("You put %s %d %s", words_noun(shape), move.piece,
                          words_place(shape, move.to).text);
    }
    return spin == 0 || spin == shape_locked(shape)
               ? message_of("You %s piece %d", spin == 0 ? "freed" : "locked", move.piece)
               : message_of("You turned piece %d to %s", move.piece, words_spin(shape, spin).text);
}

static Message reason_for(const Game *game, const Position *position, Move move)
{
    const Rule *rule = rule_at(&game->puzzle.shape, position);
    return rule->hint_reason != NULL && move_equal(move, solver_hint(game->solver, position))
               ? rule->hint_reason(game->solver, position, move)
               : message_of("Another way was just as short.");
}

/* Which of the steps of its kind this one is, from 1. */
static size_t ordinal(const Review *review, size_t index)
{
    size_t count = 0;
    for (size_t i = 0; i <= index; i++) {
        count += review->steps[i].kind == review->steps[index].kind;
    }
    return count;
}

static void describe_detour(const Review *review, size_t index, ReviewText *text)
{
    const ReviewStep *step = &review->steps[index];
    Position after = text->position;
    mpz_t cost;
    mpz_init(cost);
    position_apply(&after, step->move);
    game_exact_cost(review->game, &text->position, &after, cost);
    text->headline =
        message_of("Detour %zu of %zu, at move %zu, cost %s.", ordinal(review, index),
                   review->detours, step->made + 1, words_moves(cost, COST_DIGITS).text);
    mpz_clear(cost);
    if (text->better.piece == 0) {
        text->words = message_of("The puzzle was already solved.");
        return;
    }
    text->words = message_of("%s, %s.", deed(&review->game->puzzle.shape, step->move).text,
                             fault_of(review, index, text).text);
}

static void describe_refusal(const Review *review, size_t index, ReviewText *text)
{
    const Shape *shape = &review->game->puzzle.shape;
    const ReviewStep *step = &review->steps[index];
    text->headline = message_of("Refusal %zu of %zu, before move %zu.", ordinal(review, index),
                                review->refusals, step->made + 1);
    const Ruling ruling = rule_judge(shape, &text->position, step->move);
    if (ruling.verdict != VERDICT_LEGAL) { /* a saved game may have been edited */
        text->words = rule_refusal(shape, &text->position, step->move, ruling);
    }
}

static void describe_end(const Review *review, ReviewText *text)
{
    const Score *score = &review->score;
    text->headline = score_solved(score)
                         ? message_of("Solved in %s.", words_moves(score->moves, COST_DIGITS).text)
                         : message_of("The moves end here, %s from the goal.",
                                      words_moves(score->remaining, COST_DIGITS).text);
    if (review->detours == 0) {
        text->words = message_of("Every move was on a shortest route.");
    } else {
        text->words =
            message_of("There %s %zu detour%s on the way.", review->detours == 1 ? "was" : "were",
                       review->detours, message_plural((long)review->detours));
    }
}

ReviewText review_text(const Review *review, size_t index)
{
    const Game *game = review->game;
    const Shape *shape = &game->puzzle.shape;
    const ReviewStep *step = &review->steps[index];
    ReviewText text = {.position = review_position(review, index)};
    if (step->kind == STEP_END) {
        describe_end(review, &text);
        return text;
    }
    if (step->kind == STEP_GOOD) {
        text.headline = message_of("Move %zu was on a shortest route.", step->made + 1);
        text.words = words_capital(message_of("%s. %s", words_move(shape, step->move).text,
                                              reason_for(game, &text.position, step->move).text));
        return text;
    }
    text.better = solver_hint(game->solver, &text.position);
    (step->kind == STEP_DETOUR ? describe_detour : describe_refusal)(review, index, &text);
    if (text.better.piece != 0) {
        message_add(&text.words, "\nBetter: %s. %s", words_move(shape, text.better).text,
                    reason_for(game, &text.position, text.better).text);
    }
    return text;
}

Message review_practice_verdict(const Game *game)
{
    const FirstTry *first = &game->origin.first_try;
    const int before = first->excess - first->shared_excess;
    Score judged;
    mpz_t now;
    mpz_init(now);
    review_practice_score(game, &judged);
    score_penalty(&judged, PENALTY_EXCESS, now);
    const int change = mpz_cmp_si(now, before);
    Message words;
    if (mpz_sgn(now) == 0) {
        words = message_of("%s wasted no move%s.", before > 0 ? "Mistake fixed: you" : "You",
                           first->shared > 0 ? " from there" : "");
    } else {
        words = message_of(
            "%s%s wasted, %s.", change < 0 ? "Better: " : "", words_moves(now, CARD_DIGITS).text,
            change == 0 ? "as before" : message_of("against %d before", before).text);
    }
    mpz_clear(now);
    score_clear(&judged);
    return game_was_helped(game) ? message_of("Assisted: the computer helped.") : words;
}

Message review_practice_comparison(const Game *game)
{
    mpz_t excess;
    mpz_init(excess);
    score_penalty(&game->score, PENALTY_EXCESS, excess);
    const Message words =
        message_of("Whole game: %s over par now, %d before.",
                   message_count(excess, CARD_DIGITS).text, game->origin.first_try.excess);
    mpz_clear(excess);
    return words;
}
