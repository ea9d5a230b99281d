#include "game/review_text.h"

#include <string.h>

#include "base/number.h"
#include "game/carry.h"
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
    return index > 0 && !review->steps[index - 1].carry ? review->steps[index - 1].move : (Move){0};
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
                            Outlook outlook, const char *subject)
{
    const Move larger = outlook.larger;
    const Message place = contrast(shape, outlook.place, move.to);
    if (!rule_offers(shape, position, FEATURE_BRIDGES)) {
        return message_of("but %s is best %s when disc %d moves", subject, place.text,
                          larger.piece);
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
    return message_of("but %s had to %s %s for %s %d to %s", subject,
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
        return misplacement(shape, &text->position, move, outlook, "it");
    }
    const Move better = solver_hint(game->solver, &text->position);
    if (better.piece != move.piece) {
        return message_of("but %s %d had to %s first", words_noun(shape), better.piece,
                          words_verb(shape));
    }
    return message_of("but the shortest way has it %s next",
                      contrast(shape, better.to, move.to).text);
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

/* Which of the refusals this one is, from 1. */
static size_t ordinal(const Review *review, size_t index)
{
    size_t count = 0;
    for (size_t i = 0; i <= index; i++) {
        count += review->steps[i].kind == STEP_REFUSED;
    }
    return count;
}

/* The number of a step's first move. */
static Message move_number(const Review *review, size_t index)
{
    mpz_t number;
    mpz_init(number);
    review_moves_before(review, index, number);
    mpz_add_ui(number, number, 1);
    const Message words = message_count(number, COST_DIGITS);
    mpz_clear(number);
    return words;
}

/* How much `measure` grows from one step to a later one, as "2 moves". */
static Message moves_between(const Review *review, size_t from, size_t to,
                             void (*measure)(const Review *review, size_t index, mpz_t count))
{
    mpz_t before;
    mpz_t after;
    mpz_inits(before, after, NULL);
    measure(review, from, before);
    measure(review, to, after);
    mpz_sub(after, after, before);
    const Message words = words_moves(after, COST_DIGITS);
    mpz_clears(before, after, NULL);
    return words;
}

static Message deed_of(const Review *review, size_t index)
{
    const Shape *shape = &review->game->puzzle.shape;
    const ReviewStep *step = &review->steps[index];
    return step->carry ? message_of("You carried %s", carry_words(shape, step->move).text)
                       : deed(shape, step->move);
}

/* Where the largest of some pieces was wanted, as the end of a sentence. Empty if at `move.to`. */
static Message wanted_instead(const Game *game, const Position *position, Move move)
{
    const Shape *shape = &game->puzzle.shape;
    const Message subject = message_of("%s %d", words_noun(shape), move.piece);
    Outlook outlook = outlook_of(game, position, move.piece);
    if (outlook.larger.piece == 0) { /* the route is too long to look along, or ends first */
        const Move plan = game_plan(game, position);
        const bool next_size = plan.piece == move.piece + 1;
        if (plan.piece <= move.piece) {
            const Place home = game->puzzle.goal.place[move.piece];
            return home == move.to ? (Message){0}
                                   : message_of("but the goal has %s %s", subject.text,
                                                contrast(shape, home, move.to).text);
        }
        if (!next_size || !rule_offers(shape, position, FEATURE_BRIDGES)) {
            return (Message){0};
        }
        outlook = (Outlook){plan, shape_bridge(shape, plan.from, plan.to)};
    }
    return outlook.place != move.to ? misplacement(shape, position, move, outlook, subject.text)
                                    : (Message){0};
}

/* The tower that a mistake built, as a carry. Its piece is 0 if it built none. */
static Move tower_built(const Review *review, size_t first, size_t end, const Position *before)
{
    const Shape *shape = &review->game->puzzle.shape;
    const Position after = review_position(review, end);
    int largest = 0;
    for (size_t i = first; i < end; i++) {
        const ReviewStep *step = &review->steps[i];
        largest = number_max(largest, step->kind == STEP_DETOUR ? step->move.piece : 0);
    }
    const Move tower = move_of(largest, before->place[largest], after.place[largest]);
    return largest > 1 && shape->pegs > 1 && largest <= carry_most_ready(shape, &after) &&
                   words_peg(shape, tower.from) != words_peg(shape, tower.to)
               ? tower
               : (Move){0};
}

/* What went wrong in the mistake that runs from step `first` up to step `end`. */
static Message cause_of(const Review *review, size_t first, size_t end, const ReviewText *text)
{
    const Game *game = review->game;
    const ReviewStep *step = &review->steps[first];
    const bool alone = review->steps[end].made == step->made + 1;
    const Move tower =
        alone || step->carry ? (Move){0} : tower_built(review, first, end, &text->position);
    const Message misplaced =
        tower.piece != 0 ? wanted_instead(game, &text->position, tower) : (Message){0};
    if (!message_empty(&misplaced)) {
        return message_of("You built the tower of %d on %c, %s. %s decided it.", tower.piece,
                          words_peg(&game->puzzle.shape, tower.to), misplaced.text,
                          step->made == 0 ? "The first move" : "This one move");
    }
    const Message fault = step->carry ? wanted_instead(game, &text->position, step->move)
                                      : fault_of(review, first, text);
    Message words = message_of(
        "%s, %s.", deed_of(review, first).text,
        message_empty(&fault) ? "but a shorter way does not take them all there" : fault.text);
    if (!alone) {
        const Message rest = moves_between(review, first + 1, end, review_moves_before);
        message_add(&words, " The next %s followed from it.",
                    strcmp(rest.text, "1 move") == 0 ? "move" : rest.text);
    }
    return words;
}

static void describe_detour(const Review *review, size_t index, ReviewText *text)
{
    const ReviewStep *step = &review->steps[index];
    const size_t end = review_mistake_end(review, index);
    text->deed = text->words = message_of("%s.", deed_of(review, index).text);
    if (review_mistake_start(review, index) != index) {
        text->headline = message_of("Move %s is still part of mistake %zu.",
                                    move_number(review, index).text, step->mistake);
        return;
    }
    text->headline = message_of("Mistake %zu of %zu, at move %s, cost %s.", step->mistake,
                                review->mistakes, move_number(review, index).text,
                                moves_between(review, index, end, review_excess_before).text);
    text->words = step->to_go > 0 ? cause_of(review, index, end, text)
                                  : message_of("The puzzle was already solved.");
}

static void describe_refusal(const Review *review, size_t index, ReviewText *text)
{
    const Shape *shape = &review->game->puzzle.shape;
    const ReviewStep *step = &review->steps[index];
    text->headline = message_of("Refusal %zu of %zu, before move %s.", ordinal(review, index),
                                review->refusals, move_number(review, index).text);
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
    if (review->mistakes == 0) {
        text->words = message_of("Every move was on a shortest route.");
    } else {
        text->words =
            message_of("There %s %zu mistake%s on the way.", review->mistakes == 1 ? "was" : "were",
                       review->mistakes, message_plural((long)review->mistakes));
    }
}

Message review_text_best(const Review *review, const Position *position, Step best)
{
    const Shape *shape = &review->game->puzzle.shape;
    if (best.carry) {
        return message_of("carry %s. No move of that is wasted.",
                          carry_words(shape, best.move).text);
    }
    return message_of("%s. %s", words_move(shape, best.move).text,
                      reason_for(review->game, position, best.move).text);
}

ReviewText review_text(const Review *review, size_t index)
{
    const ReviewStep *step = &review->steps[index];
    ReviewText text = {.position = review_position(review, index)};
    switch (step->kind) {
    case STEP_GOOD:
        text.headline = message_of("%s %s was on a shortest route.",
                                   step->carry ? "The carry from move" : "Move",
                                   move_number(review, index).text);
        text.words = words_capital(
            review_text_best(review, &text.position, (Step){step->move, step->carry}));
        break;
    case STEP_DETOUR:
        describe_detour(review, index, &text);
        break;
    case STEP_REFUSED:
        describe_refusal(review, index, &text);
        break;
    case STEP_END:
        describe_end(review, &text);
        break;
    }
    return text;
}

Message review_practice_verdict(const Game *game)
{
    const FirstTry *first = &game->origin.first_try;
    Score judged;
    mpz_t before;
    mpz_t now;
    mpz_inits(before, now, NULL);
    big_count_get(&first->excess, before);
    big_count_get(&first->shared_excess, now);
    mpz_sub(before, before, now);
    review_practice_score(game, &judged);
    score_penalty(&judged, PENALTY_EXCESS, now);
    const int change = mpz_cmp(now, before);
    Message words;
    if (mpz_sgn(now) == 0) {
        words = message_of("%s wasted no move%s.", change < 0 ? "Mistake fixed: you" : "You",
                           mpz_cmp(judged.moves, game->score.moves) < 0 ? " from there" : "");
    } else {
        words = message_of(
            "%s%s wasted, %s.", change < 0 ? "Better: " : "", words_moves(now, CARD_DIGITS).text,
            change == 0
                ? "as before"
                : message_of("against %s before", message_count(before, CARD_DIGITS).text).text);
    }
    mpz_clears(before, now, NULL);
    score_clear(&judged);
    return game_was_helped(game) ? message_of("Assisted: the computer helped.") : words;
}

Message review_practice_comparison(const Game *game)
{
    mpz_t now;
    mpz_t before;
    mpz_inits(now, before, NULL);
    score_penalty(&game->score, PENALTY_EXCESS, now);
    big_count_get(&game->origin.first_try.excess, before);
    const Message words =
        message_of("Whole game: %s over par now, %s before.", message_count(now, CARD_DIGITS).text,
                   message_count(before, CARD_DIGITS).text);
    mpz_clears(now, before, NULL);
    return words;
}

Message review_practice_first_move(const Game *game)
{
    mpz_t number;
    mpz_init(number);
    big_count_get(&game->origin.first_try.shared, number);
    mpz_add_ui(number, number, 1);
    const Message words =
        mpz_cmp_ui(number, 1) > 0 ? message_count(number, COST_DIGITS) : (Message){0};
    mpz_clear(number);
    return words;
}
