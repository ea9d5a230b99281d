#include "ui/screens/play/guidance.h"

#include "puzzle/bans.h"
#include "puzzle/bridge.h"
#include "puzzle/lanes.h"
#include "puzzle/rule.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "ui/board/peg_layout.h"

/* What the larger piece's one move is, and what allows it. */
static Message larger_option(const Shape *shape, Move move)
{
    const int from = shape_peg(shape, move.from);
    const int to = shape_peg(shape, move.to);
    const Message spin = words_spin(shape, shape_spin(shape, move.to));
    Message words = words_capital(message_of("%s %d can ", words_noun(shape), move.piece));
    if (from == to) {
        message_add(&words, "turn%s, because %d is %s", shape->pegs > 1 ? " where it is" : "",
                    move.piece - 1, words_spin(shape, shape_spin(shape, move.from ^ move.to)).text);
        if (move.piece > 2) {
            message_add(&words, " and %s free",
                        move.piece == 3 ? "1 is" : message_of("1-%d are", move.piece - 2).text);
        }
        return words;
    }
    if (peg_layout_has_jumps(shape)) {
        message_add(&words, "jump over %s on %c to %c", words_smallest(shape, move.piece - 1).text,
                    shape_peg_letter(shape_midpoint(shape, from, to)), shape_peg_letter(to));
    } else {
        message_add(&words, "go to %c", shape_peg_letter(to));
    }
    if (shape_spin(shape, move.from ^ move.to) != 0) {
        message_add(&words, ", where it ends %s because %d is %s", spin.text, move.piece - 1,
                    words_spin(shape, shape_spin(shape, move.from ^ move.to)).text);
    } else if (shape->spinners > 0) {
        message_add(&words, ", staying %s because %d is free", spin.text, move.piece - 1);
    }
    return words;
}

/* Of a larger piece whose one move ends in a banned place. Otherwise it is empty. */
static Message banned_option(const Shape *shape, const Position *position)
{
    const Move move = bridge_larger_move(shape, position);
    if (move.piece == 0 || !bans_forbid(shape, move.piece, move.to)) {
        return (Message){0};
    }
    return words_capital(message_of(
        "%s %d cannot %s: it is banned from %s.", words_noun(shape), move.piece, words_verb(shape),
        bans_words(shape, bans_covering(shape, move.piece, move.to)).text));
}

/* Why a larger piece cannot move at all. */
static Message why_stuck(const Shape *banned, const Position *position, int piece)
{
    if (bridge_larger_move(banned, position).piece == piece) {
        return banned_option(banned, position);
    }
    const Shape open = rules_without_bans(banned);
    const Shape *shape = &open;
    const Move move = bridge_natural_move(shape, position, piece);
    const Ruling ruling = rule_judge(shape, position, move);
    if (ruling.verdict != VERDICT_ONTO_SMALLER) {
        return rule_refusal(shape, position, move, ruling);
    }
    /* The player has not chosen a peg yet, so the reason must not name one. */
    const char *noun = words_noun(shape);
    return words_capital(
        message_of("%s %d cannot move until all smaller %ss share a peg.", noun, piece, noun));
}

/* How to change the spinners of the piece in hand. */
static Message spinner_keys(const Shape *shape)
{
    if (shape->spinners == 1) {
        return message_of("Press {spin} or click its spinner to change that");
    }
    Message words = message_of("Turn a spinner with {spin}");
    for (int spinner = 2; spinner <= shape->spinners; spinner++) {
        message_add(&words, ", {spin-%d}", spinner);
    }
    message_add(&words, " or a click, or free them all with {flat}");
    return words;
}

static Message carrying(const Scene *scene)
{
    const Shape *shape = scene->shape;
    const int held = scene->hand->held;
    const Message all = words_capital(words_smallest(shape, held));
    if (shape->spinners == 0) {
        return message_of("%s move as one, like a single small disc. Drop them on another peg.",
                          all.text);
    }
    if (shape_places(shape) == 2) {
        return message_of("%s go as one: piece %d turns over, and the rest end free. Press "
                          "{select}, or click it.",
                          all.text, held);
    }
    return message_of("%s move as one, and %d will be %s. %s.", all.text, held,
                      words_spin(shape, scene->hand->spin).text, spinner_keys(shape).text);
}

/* What piece 1 can do. Only a ban can stop it. */
static Message smallest_option(const Shape *shape, const Position *position)
{
    const Message name = words_capital(words_smallest(shape, 1));
    const Message bans = bans_sentence(shape, 1);
    if (!rule_can_move(shape, position, 1)) {
        return message_of("%s can never %s.", name.text, words_verb(shape));
    }
    if (message_empty(&bans) || shape->spinners > 0) {
        return message_of("%s can %s%s.", name.text, message_empty(&bans) ? "always " : "",
                          words_verb(shape));
    }
    unsigned open = 0;
    for (int peg = 0; peg < shape->pegs; peg++) {
        open |= (unsigned)rule_allows(shape, position, move_of(1, position->place[1], (Place)peg))
                << peg;
    }
    return message_of("%s can go to %s.", name.text, lanes_peg_list(open).text);
}

static Message holding(const Scene *scene)
{
    const Shape *shape = scene->shape;
    const int held = scene->hand->held;
    if (held > 1) {
        return rule_can_move(shape, scene->position, held)
                   ? message_of("%s.",
                                larger_option(shape, rule_larger_move(shape, scene->position)).text)
                   : why_stuck(shape, scene->position, held);
    }
    if (shape->spinners == 0) {
        return bans_exist(shape) ? smallest_option(shape, scene->position)
                                 : message_of("Disc 1 can go to any peg.");
    }
    const Message spin = words_spin(shape, scene->hand->spin);
    const Place over =
        shape_place(shape, shape->pegs > 1 ? scene->hand->cursor : 0, scene->hand->spin);
    if (bans_forbid(shape, 1, over)) {
        return message_of("%s %s.", bans_sentence(shape, 1).text, spinner_keys(shape).text);
    }
    return message_of("Piece 1 will be %s. %s, then %s: it is all one move.", spin.text,
                      spinner_keys(shape).text, shape->pegs > 1 ? "drop it" : "set it");
}

/* Which keys move a piece. A lesson says only this, since what can move is often its question. */
static Message controls(const Shape *shape)
{
    if (shape->pegs == 1 && shape->spinners > 1) {
        return message_of("Set piece 1 with {spin}, {spin-2} and {select}, and turn another by its "
                          "number. Or click.");
    }
    if (shape->pegs == 1) {
        return message_of("Press a piece's number to turn it, or click it.");
    }
    if (shape->pegs > 9) {
        return message_of("Press a peg's capital letter to lift and another to drop, or click.");
    }
    return message_of("Press %s for pegs A-%c, one to lift and another to drop, or click.",
                      keymap_numbers(shape).text, shape_peg_letter(shape->pegs - 1));
}

static Message opening(const Shape *shape)
{
    if (bans_exist(shape)) {
        return shape->pegs == 1
                   ? message_of("No piece may have a spin that is shown beside Never.")
                   : message_of("A tag under a peg bans that %s from it.", words_noun(shape));
    }
    if (shape->pegs == 1) {
        return message_of("Turn the spinners to match the goal: (▮) is locked and (▬) is free.");
    }
    if (shape->spinners > 0) {
        return message_of("Match the goal, spinners too: (▮) is locked and (▬) is free.");
    }
    return message_of(peg_layout_has_jumps(shape)
                          ? "Disc 1 goes anywhere; a larger disc jumps over all the smaller ones."
                          : "Move the discs to match the goal, never putting one on a smaller.");
}

/* It names keys in braces, for keymap_expand. */
static Message commentary(const Scene *scene, Moment moment)
{
    const Shape *shape = scene->shape;
    const Move larger = rule_larger_move(shape, scene->position);
    if (scene_is_carrying(scene)) {
        return carrying(scene);
    }
    if (!rule_offers(shape, scene->position, FEATURE_BRIDGES)) {
        const Rule *rule = rule_at(shape, scene->position);
        return rule->advice != NULL ? rule->advice(shape, scene->position, scene->hand->held)
                                    : (Message){0};
    }
    if (scene->hand->held != 0) {
        return holding(scene);
    }
    if (scene->hand->buried != 0) {
        return message_of("%s: click it again, or press {select}.",
                          larger_option(shape, larger).text);
    }
    if (moment != MOMENT_UNDER_WAY) {
        return moment == MOMENT_LESSON_START
                   ? controls(shape)
                   : message_of("%s %s", opening(shape).text, controls(shape).text);
    }
    const int astray =
        scene->goal != NULL ? position_largest_misplaced(shape, scene->position, scene->goal) : 0;
    if (astray == 1 && shape->pegs > 1 &&
        shape_peg(shape, scene->position->place[1]) == shape_peg(shape, scene->goal->place[1])) {
        return message_of("Piece 1 is on the right peg, but must be %s. Press {spin} or click its "
                          "spinner, then drop it where it was.",
                          words_spin(shape, shape_spin(shape, scene->goal->place[1])).text);
    }
    Message words = smallest_option(shape, scene->position);
    if (larger.piece == 0) {
        message_add(&words, " %s", banned_option(shape, scene->position).text);
        return words;
    }
    message_add(&words, " %s", larger_option(shape, larger).text);
    if (shape->pegs > 1 && rule_larger_turn(shape, scene->position).piece != 0) {
        message_add(&words, ": press {turn}, or click its spinner");
    }
    message_add(&words, ".");
    return words;
}

Message guidance_for(const Scene *scene, const Keymap *keymap, Moment moment)
{
    return keymap_expand(keymap, commentary(scene, moment).text);
}

Message guidance_for_tour(const Game *game)
{
    const Shape *shape = &game->puzzle.shape;
    const Move larger = rule_larger_move(shape, &game->position);
    const bool crossing = game_judge(game, larger).verdict == VERDICT_LEGAL;
    int fresh = 0;
    for (int place = 0; place < shape_places(shape); place++) {
        fresh += game_judge(game, move_of(1, game->position.place[1], (Place)place)).verdict ==
                 VERDICT_LEGAL;
    }
    Message words =
        message_of("Visit every position exactly once%s. ",
                   game->puzzle.course == COURSE_CIRCUIT ? ", then return to the start" : "");
    message_add(&words, "%s 1 has %s new place%s",
                words_capital(message_of("%s", words_noun(shape))).text,
                fresh > 0 ? message_of("%d", fresh).text : "no", message_plural(fresh));
    message_add(&words, "%s.",
                crossing ? message_of(", and %s %d can %s", words_noun(shape), larger.piece,
                                      shape->pegs > 1 ? "move" : "turn")
                               .text
                         : "");
    return words;
}

Message guidance_for_first_carry(const Scene *scene, const Keymap *keymap, int pieces)
{
    const Shape *shape = scene->shape;
    const Message words = message_of("You have earned the carry: press {carry}, or click %s %d, to "
                                     "take %s as one. %s, and the game makes the moves.",
                                     words_noun(shape), pieces, words_smallest(shape, pieces).text,
                                     shape->pegs > 1 ? "Drop them on any peg" : "Turn them");
    return keymap_expand(keymap, words.text);
}

Message guidance_carry_caption(const Game *game, const Hand *hand)
{
    const Shape *shape = &game->puzzle.shape;
    if (!hand->carry) {
        return (Message){0};
    }
    Message words = message_of("%d %ss", hand->held, words_noun(shape));
    Move carry = move_of(hand->held, game->position.place[hand->held],
                         shape_place(shape, shape->pegs > 1 ? hand->cursor : 0, hand->spin));
    /* Under the classic rule every carry of these pieces is as long, so any will do to count. */
    if (carry.to == carry.from && rule_offers(shape, NULL, FEATURE_COACH)) {
        carry.to = (Place)((carry.from + 1) % shape_places(shape));
    }
    if (carry_check(game->solver, &game->position, carry, &(Message){0})) {
        mpz_t moves;
        mpz_init(moves);
        carry_length(game->solver, carry, moves);
        message_add(&words, ", %s", words_moves(moves, 6).text);
        mpz_clear(moves);
    }
    return words;
}
