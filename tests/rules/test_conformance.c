/*
 * What every rule must do. A new rule adds rows to SAMPLES, and nothing else. Each check covers all
 * the positions that can be reached from a sample's start, so keep those to a few hundred.
 */
#include <stdlib.h>

#include "game/autoplay.h"
#include "game/history_route.h"
#include "game/review.h"
#include "puzzle/notation.h"
#include "puzzle/words.h"
#include "store/export.h"
#include "store/save_format.h"
#include "support/brute_carry.h"
#include "support/gestures.h"
#include "support/harness.h"
#include "support/reachable.h"
#include "support/samples.h"
#include "support/sandbox.h"
#include "ui/board/map.h"
#include "ui/board/move_input.h"
#include "ui/plain/plain_line.h"

static const PuzzleSpec SAMPLES[] = {
    /* The classic rule. */
    SAMPLE(HANOI, [FIELD_PIECES] = "4"),
    SAMPLE(HANOI, [FIELD_FROM] = "01221", [FIELD_TO] = "10202"),
    SAMPLE(SF, [FIELD_FROM] = "412", [FIELD_TO] = "031"),
    SAMPLE(SF, [FIELD_PEGS] = "11", [FIELD_PIECES] = "2"),
    SAMPLE(SPINOUT, [FIELD_PIECES] = "6"),
    SAMPLE(SPINOUT, [FIELD_SPINNERS] = "2", [FIELD_FROM] = "3102", [FIELD_TO] = "1231"),
    SAMPLE(SPINOUT, [FIELD_SPINNERS] = "3", [FIELD_PIECES] = "2"),
    SAMPLE(COMBINATION, [FIELD_FROM] = "153", [FIELD_TO] = "402"),
    SAMPLE(COMBINATION, [FIELD_SPINNERS] = "2", [FIELD_PIECES] = "2"),
    SAMPLE(COMBINATION, [FIELD_PEGS] = "5", [FIELD_PIECES] = "2"),
    /* Jumbles. */
    SAMPLE(HANOI, [FIELD_FROM] = "1 2 3 4||"),
    SAMPLE(HANOI, [FIELD_FROM] = "2 5|1 4 3|", [FIELD_TO] = "10202"),
    /* Free pegs. */
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_PIECES] = "4"),
    SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_FROM] = "410", [FIELD_TO] = "023"),
    /* Lanes. */
    SAMPLE(HANOI, [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "4"),
    SAMPLE(HANOI, [FIELD_LANES] = "A>B A-C B>C", [FIELD_FROM] = "0121", [FIELD_TO] = "2010"),
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "3"),
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_LANES] = "A-B B-C C-D", [FIELD_PIECES] = "3"),
    /* Bans. */
    SAMPLE(HANOI, [FIELD_BAN] = "1:B", [FIELD_PIECES] = "4"),
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_BAN] = "1:B 2:C", [FIELD_PIECES] = "4"),
    /* Discs 1 and 2 can make no tower on B, and cannot pass between A and C by themselves. */
    SAMPLE(HANOI, [FIELD_BAN] = "1:B 2:B", [FIELD_FROM] = "102", [FIELD_TO] = "202"),
    SAMPLE(SF, [FIELD_BAN] = "1:C 2:D", [FIELD_PIECES] = "3"),
    SAMPLE(SPINOUT, [FIELD_SPINNERS] = "2", [FIELD_BAN] = "1:3 2:1", [FIELD_FROM] = "0030"),
    SAMPLE(COMBINATION, [FIELD_BAN] = "1:B1 2:A0 3:B", [FIELD_PIECES] = "3"),
};

enum { SEEDS = 4, TURNS = 40 };

/* Names a position and a move in it, for a failure's message. */
static Message where(const Shape *shape, const Position *position, Move move)
{
    char stacks[NOTATION_POSITION_SIZE];
    notation_stacks(shape, position, stacks);
    return message_of("at %.100s, piece %d from place %d to %d", stacks, move.piece, move.from,
                      move.to);
}

TEST(every_rule_has_a_sample)
{
    for (const Rule *const *rule = RULES; *rule != NULL; rule++) {
        bool sampled = false;
        for (int i = 0; i < COUNT_OF(SAMPLES); i++) {
            const Puzzle puzzle = samples_build(&SAMPLES[i]);
            sampled |= rule_at(&puzzle.shape, &puzzle.start) == *rule;
        }
        ck_assert_msg(sampled, "add a row to SAMPLES for %s", (*rule)->name);
    }
}

/* Runs a check at every position that can be reached in a sample. */
static void at_every_position(int sample, void (*check)(const Shape *, const Position *))
{
    const Puzzle puzzle = samples_build(&SAMPLES[sample]);
    Reachable reachable = reachable_search(&puzzle);
    ck_assert_int_gt(reachable.count, 1);
    for (int i = 0; i < reachable.count; i++) {
        check(&puzzle.shape, &reachable.positions[i]);
    }
    reachable_clear(&reachable);
}

/* Tries every piece between every two places, and one piece and place beyond those that exist. */
static void check_judge(const Shape *shape, const Position *position)
{
    Move legal[RULE_MOVES_MAX];
    const int count = rule_legal_moves(shape, position, legal);
    const int places = shape_places(shape) + 1;
    int allowed = 0;
    for (int i = 0; i < (shape->pieces + 2) * places * places; i++) {
        const Move move =
            move_of(i / places / places, (Place)(i / places % places), (Place)(i % places));
        const Ruling ruling = rule_judge(shape, position, move);
        int listed = 0;
        for (int m = 0; m < count; m++) {
            listed += move_equal(legal[m], move);
        }
        REQUIRE(listed == (ruling.verdict == VERDICT_LEGAL), "%s: verdict %d, listed %d times",
                where(shape, position, move).text, ruling.verdict, listed);
        allowed += listed;
        if (listed == 0 && ruling.verdict != VERDICT_NO_SUCH_MOVE &&
            ruling.verdict != VERDICT_NOT_THERE) {
            const Message why = rule_refusal(shape, position, move, ruling);
            const char *stop = strrchr(why.text, '.');
            REQUIRE(stop != NULL && stop[1] == '\0', "%s: the refusal \"%s\" is no sentence",
                    where(shape, position, move).text, why.text);
        }
    }
    REQUIRE(allowed == count, "%s: a listed move does not exist",
            where(shape, position, (Move){0}).text);
}

TEST_LOOP(the_judge_allows_exactly_the_legal_moves, COUNT_OF(SAMPLES))
{
    at_every_position(_i, check_judge);
}

static void check_gestures(const Shape *shape, const Position *position)
{
    for (int device = 0; device < DEVICE_COUNT; device++) {
        const Move missing = gestures_missing_move((Device)device, shape, position);
        REQUIRE(missing.piece == 0, "%s cannot be made with the %s",
                where(shape, position, missing).text, DEVICE_NAMES[device]);
    }
}

TEST_LOOP(each_legal_move_can_be_made_by_keys_and_by_mouse, COUNT_OF(SAMPLES))
{
    at_every_position(_i, check_gestures);
}

static void check_line(const Shape *shape, const Position *position, Move move, const char *text)
{
    const PlainLine line = plain_line_read(shape, position, text);
    REQUIRE(line.kind == PLAIN_MOVE && move_equal(line.move, move), "%s is not made by \"%s\"",
            where(shape, position, move).text, text);
}

/* A move may be typed as `solve` prints it or as a hint words it, and a top piece's as two pegs. */
static void check_lines(const Shape *shape, const Position *position)
{
    Move legal[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(shape, position, legal); i-- > 0;) {
        const Move move = legal[i];
        const int from = shape_peg(shape, move.from);
        const int to = shape_peg(shape, move.to);
        check_line(shape, position, move, notation_move(shape, move).text);
        if (shape->spinners <= 1) { /* several spinners are worded as a picture */
            check_line(shape, position, move, words_move(shape, move).text);
        }
        if (from != to && (move.piece > 1 || shape->spinners == 0)) {
            check_line(shape, position, move, message_of("%c %c", 'A' + from, 'A' + to).text);
        }
    }
}

TEST_LOOP(each_legal_move_can_be_typed_as_a_line, COUNT_OF(SAMPLES))
{
    at_every_position(_i, check_lines);
}

/* The route must be legal and end at the goal in so many moves. Seeking must find its middle. */
static void check_route(Solver *solver, const Position *from, int distance)
{
    const Shape *shape = &solver->puzzle.shape;
    const Message start = where(shape, from, (Move){0});
    Route *route = solver_route(solver, from);
    Position position = *from;
    Position middle = *from;
    Move from_middle = {0};
    REQUIRE(mpz_cmp_si(route->length, distance) == 0, "%s: the route's length", start.text);
    for (int made = 0; made < distance; made++) {
        const Move move = route_next(route);
        REQUIRE(rule_allows(shape, &position, move), "%s: move %d", start.text, made + 1);
        REQUIRE(made > 0 || move_equal(move, solver_hint(solver, from)), "%s: hint", start.text);
        if (made == distance / 2) {
            middle = position;
            from_middle = move;
        }
        position_apply(&position, move);
    }
    REQUIRE(route_next(route).piece == 0 && position_equal(shape, &position, &solver->puzzle.goal),
            "%s: the route's end", start.text);
    mpz_t half;
    mpz_init_set_si(half, distance / 2);
    route_seek(route, half, &position);
    REQUIRE(position_equal(shape, &position, &middle) && move_equal(route_next(route), from_middle),
            "%s: seeking", start.text);
    mpz_clear(half);
    route_free(route);
}

TEST_LOOP(the_solver_agrees_with_brute_force, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    Reachable reachable = reachable_search(&puzzle);
    Solver *solver = solver_new(&puzzle);
    mpz_t distance;
    mpz_init(distance);
    ck_assert_int_gt(reachable.distances[0], 0);
    for (int i = 0; i < reachable.count; i++) {
        const Position *position = &reachable.positions[i];
        const int searched = reachable.distances[i];
        if (searched != REACHABLE_NO_ROUTE) {
            solver_distance(solver, position, distance);
            REQUIRE(mpz_cmp_si(distance, searched) == 0, "%s: distance %ld, not %d",
                    where(&puzzle.shape, position, (Move){0}).text, mpz_get_si(distance), searched);
            check_route(solver, position, searched);
        }
    }
    mpz_clear(distance);
    solver_free(solver);
    reachable_clear(&reachable);
}

static Game *prepared_game(const Puzzle *puzzle)
{
    Game *game = samples_game(puzzle);
    ck_assert(game_prepare(game, (Progress){0}));
    return game;
}

static void check_deal(Puzzle puzzle, Deal deal)
{
    deal_apply(deal, &puzzle);
    Reachable reachable = reachable_search(&puzzle);
    const int par = reachable.distances[0];
    ck_assert_msg(par > 0, "deal %s, seed %d: par %d", DEAL_NAMES[deal.kind], (int)deal.seed, par);
    Game *game = prepared_game(&puzzle);
    ck_assert_int_eq(mpz_get_si(game->score.par), par);
    for (int made = 0; made < par; made++) {
        game_move(game, solver_hint(game->solver, &game->position));
    }
    ck_assert(position_equal(&puzzle.shape, &game->position, &puzzle.goal));
    ck_assert_int_eq(score_points(&game->score), SCORE_PERFECT);
    game_free(game);
    reachable_clear(&reachable);
}

TEST_LOOP(deals_can_be_solved, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    ck_assert(deal_fits(DEAL_BOTH, &puzzle.shape, &(Message){0}));
    for (int i = 0; i < DEAL_KINDS * SEEDS; i++) {
        const Deal deal = {(DealKind)(i / SEEDS), (uint64_t)i};
        if (deal_fits(deal.kind, &puzzle.shape, &(Message){0})) {
            check_deal(puzzle, deal);
        }
    }
}

/* Makes a move, has one refused, undoes one, or lets the solver make two. */
static void take_turn(Game *game, Random *random)
{
    Move legal[RULE_MOVES_MAX];
    const int count = rule_legal_moves(&game->puzzle.shape, &game->position, legal);
    const int choice = random_below(random, 8);
    if (choice < 2 || count == 0 || score_solved(&game->score)) {
        game_undo(game);
    } else if (choice == 2) {
        game_move(game, move_of(1, game->position.place[1], game->position.place[1]));
    } else if (choice == 3) {
        Autoplay *autoplay = autoplay_new(game);
        autoplay_forward(autoplay);
        autoplay_forward(autoplay);
        autoplay_free(autoplay);
    } else {
        game_move(game, legal[random_below(random, count)]);
    }
}

static void check_same_history(const Game *a, const Game *b)
{
    Route *first = history_route(&a->puzzle, a->solver, &a->history);
    Route *second = history_route(&b->puzzle, b->solver, &b->history);
    for (Move move = {.piece = 1}; move.piece != 0;) {
        move = route_next(first);
        REQUIRE(move_equal(move, route_next(second)), "the moves made differ");
    }
    route_free(first);
    route_free(second);
    const History *was = &a->history;
    const History *is = &b->history;
    ck_assert_uint_eq(history_carries(is), history_carries(was));
    ck_assert_uint_eq(is->undone.count, was->undone.count);
    for (size_t i = 0; i < was->undone.count; i++) {
        ck_assert(move_equal(is->undone.steps[i].move, was->undone.steps[i].move));
        ck_assert(is->undone.steps[i].carry == was->undone.steps[i].carry);
    }
    ck_assert_uint_eq(is->refused_count, was->refused_count);
    for (size_t i = 0; i < was->refused_count; i++) {
        ck_assert(move_equal(is->refused[i].move, was->refused[i].move));
        ck_assert_uint_eq(is->refused[i].after, was->refused[i].after);
    }
}

static void check_save(const Game *game)
{
    Message error = {0};
    ck_assert_msg(save_format_write("game.cfg", game, &error), "%s", error.text);
    Game *copy = save_format_read("game.cfg", &error);
    ck_assert_msg(copy != NULL, "%s", error.text);
    ck_assert(game_prepare(copy, (Progress){0}));
    ck_assert(puzzle_equal(&copy->puzzle, &game->puzzle));
    ck_assert_ptr_eq(copy->puzzle.shape.rule, game->puzzle.shape.rule);
    ck_assert(position_equal(&game->puzzle.shape, &copy->position, &game->position));
    ck_assert(mpz_cmp(copy->score.par, game->score.par) == 0);
    ck_assert(mpz_cmp(copy->score.moves, game->score.moves) == 0);
    ck_assert(mpz_cmp(copy->score.remaining, game->score.remaining) == 0);
    ck_assert_uint_eq(copy->score.illegal, game->score.illegal);
    ck_assert_uint_eq(copy->score.undos, game->score.undos);
    check_same_history(game, copy);
    game_free(copy);
}

TEST_LOOP(a_save_comes_back_as_the_same_game, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    Game *game = prepared_game(&puzzle);
    Random random = {(uint64_t)_i};
    for (int turn = 1; turn <= TURNS; turn++) {
        take_turn(game, &random);
        if (turn % 5 == 0 && !score_solved(&game->score)) {
            check_save(game);
        }
    }
    game_free(game);
}

/* A carry's moves must be legal, leave the larger pieces alone, and end as the search did. */
static void check_carry(Solver *solver, const Reachable *reachable, int at, Move carry,
                        BruteCarry searched)
{
    const Shape *shape = &reachable->shape;
    const Message name = where(shape, &reachable->positions[at], carry);
    const Position *end = &reachable->positions[searched.end];
    Position position = reachable->positions[at];
    Route *route = carry_route(solver, &position, carry);
    mpz_t length;
    mpz_init(length);
    carry_length(solver, carry, length);
    REQUIRE(mpz_cmp_si(length, searched.length) == 0 && mpz_cmp(length, route->length) == 0,
            "%s: the carry is %ld moves, not %d", name.text, mpz_get_si(length), searched.length);
    for (int made = 0; made < searched.length; made++) {
        const Move move = route_next(route);
        REQUIRE(move.piece <= carry.piece && rule_allows(shape, &position, move), "%s: move %d",
                name.text, made + 1);
        position_apply(&position, move);
    }
    REQUIRE(route_next(route).piece == 0 && position_equal(shape, &position, end), "%s: its end",
            name.text);
    route_seek(route, length, &position);
    REQUIRE(position_equal(shape, &position, end), "%s: seeking its end", name.text);
    position = reachable->positions[at];
    carry_apply(shape, &position, carry);
    REQUIRE(position_equal(shape, &position, end), "%s: making it at once", name.text);
    mpz_clear(length);
    route_free(route);
}

/* Every piece to every place, in turn. Its piece is 0 after the last. */
static Move nth_carry(const Shape *shape, const Position *position, int nth)
{
    const int piece = 1 + nth / shape_places(shape);
    return piece > shape->pieces
               ? (Move){0}
               : move_of(piece, position->place[piece], (Place)(nth % shape_places(shape)));
}

TEST_LOOP(carries_agree_with_brute_force, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    Reachable reachable = reachable_search(&puzzle);
    Solver *solver = solver_new(&puzzle);
    int made = 0;
    for (int at = 0; at < reachable.count; at++) {
        const Position *position = &reachable.positions[at];
        Move carry;
        for (int i = 0; (carry = nth_carry(&puzzle.shape, position, i)).piece != 0; i++) {
            const BruteCarry searched = brute_carry(&reachable, at, carry);
            Message why = {0};
            REQUIRE(carry_check(solver, position, carry, &why) == (searched.length > 0),
                    "%s: %d moves, but \"%s\"", where(&puzzle.shape, position, carry).text,
                    searched.length, why.text);
            if (searched.length > 0) {
                check_carry(solver, &reachable, at, carry, searched);
                made++;
            } else {
                REQUIRE(strrchr(why.text, '.') == why.text + strlen(why.text) - 1, "%s", why.text);
            }
        }
    }
    ck_assert_int_gt(made, 0);
    solver_free(solver);
    reachable_clear(&reachable);
}

static void check_carry_line(const Shape *shape, const Position *position, Move carry)
{
    Message text = message_of("carry %d ", carry.piece);
    if (shape->pegs > 1) {
        message_add(&text, "%c", 'A' + shape_peg(shape, carry.to));
    }
    if (shape->spinners > 0) {
        message_add(&text, "%d", shape_spin(shape, carry.to));
    }
    const PlainLine line = plain_line_read(shape, position, text.text);
    REQUIRE(line.kind == PLAIN_CARRY && move_equal(line.move, carry), "%s is not made by \"%s\"",
            where(shape, position, carry).text, text.text);
}

/* A drag changes no spin, so it makes the carries that only go to another peg. */
static void check_carry_drag(const Shape *shape, const Position *position, Move carry)
{
    const int peg = shape_peg(shape, carry.to);
    const Action drag[] = {{ACTION_GRAB, .index = carry.piece},
                           {ACTION_DRAG, .index = peg},
                           {ACTION_RELEASE, .index = peg}};
    Hand hand = {0};
    Gesture gesture = {0};
    for (int i = 0; i < COUNT_OF(drag); i++) {
        gesture = move_input_act(&hand, shape, position, shape->pieces, drag[i]);
    }
    REQUIRE(shape_spin(shape, carry.from ^ carry.to) != 0 ||
                (gesture.carry && move_equal(gesture.move, carry)),
            "%s cannot be dragged", where(shape, position, carry).text);
}

TEST_LOOP(each_carry_can_be_made_by_keys_by_mouse_and_as_a_line, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    const Shape *shape = &puzzle.shape;
    Reachable reachable = reachable_search(&puzzle);
    for (int at = 0; at < reachable.count; at++) {
        const Position *position = &reachable.positions[at];
        for (int device = 0; device < DEVICE_COUNT; device++) {
            StepStack carries = {0};
            Move carry;
            /* A carry of piece 1 alone is no more than its move, so these begin with piece 2. */
            for (int i = shape_places(shape); (carry = nth_carry(shape, position, i)).piece; i++) {
                if (brute_carry(&reachable, at, carry).length > 0) {
                    check_carry_line(shape, position, carry);
                    check_carry_drag(shape, position, carry);
                    history_push_step(&carries, (Step){carry, true});
                }
            }
            carry = gestures_missing_step((Device)device, shape, position, shape->pieces, carries);
            REQUIRE(carry.piece == 0, "%s cannot be carried with the %s",
                    where(shape, position, carry).text, DEVICE_NAMES[device]);
            free(carries.steps);
        }
    }
    reachable_clear(&reachable);
}

/* Makes a random carry in one game, and its moves one by one in the twin; or else a move in both.
 */
static void step_both(Game *game, Game *twin, Random *random)
{
    const Shape *shape = &game->puzzle.shape;
    const Position before = game->position;
    const int piece = number_max(1, carry_most_ready(shape, &before) - random_below(random, 2));
    const Move carry =
        move_of(piece, before.place[piece], (Place)random_below(random, shape_places(shape)));
    if (random_below(random, 4) == 0 || !carry_check(game->solver, &before, carry, &(Message){0})) {
        const Move move = solver_hint(game->solver, &before);
        game_move(game, move);
        game_move(twin, move);
        return;
    }
    game_carry(game, carry);
    ck_assert(game_undo(game).carry && position_equal(shape, &game->position, &before));
    ck_assert(mpz_cmp(game->score.moves, twin->score.moves) == 0);
    ck_assert(mpz_cmp(game->score.remaining, twin->score.remaining) == 0);
    check_save(game);
    ck_assert(game_redo(game).carry);
    Route *route = carry_route(twin->solver, &before, carry);
    for (Move move; (move = route_next(route)).piece != 0;) {
        REQUIRE(game_move(twin, move).verdict == VERDICT_LEGAL, "a carry's move is refused");
    }
    route_free(route);
}

static void check_same_map(const Game *game, const Game *twin)
{
    const Rect box = {0, 0, 60, 22};
    Canvas maps[2] = {{.unicode = true, .colour = true}, {.unicode = true, .colour = true}};
    for (int i = 0; i < 2; i++) {
        const Game *drawn = i == 0 ? game : twin;
        canvas_reset(&maps[i], box.width, box.height);
        map_draw(&maps[i], box, &(MapScene){drawn, &drawn->history, .graded = true});
    }
    for (int i = 0; i < box.width * box.height; i++) {
        const Cell *a = &maps[0].cells[i];
        const Cell *b = &maps[1].cells[i];
        REQUIRE(a->glyph == b->glyph && a->style.fore == b->style.fore, "cell %d of the map", i);
    }
    canvas_free(&maps[0]);
    canvas_free(&maps[1]);
}

/* The number of the first move after which the search finds the goal no nearer, or 0. */
static int searched_first_detour(const Game *twin, const Reachable *reachable)
{
    Position position = twin->puzzle.start;
    for (int made = 1; made <= (int)twin->history.made.count; made++) {
        position_apply(&position, twin->history.made.moves[made - 1]);
        if (reachable->distances[reachable_index(reachable, &position)] !=
            reachable->distances[0] - made) {
            return made;
        }
    }
    return 0;
}

static void check_review_and_practice(const Game *game, const Game *twin,
                                      const Reachable *reachable)
{
    Review review;
    mpz_t number;
    mpz_init(number);
    review_init(&review, game, &game->history);
    ck_assert_int_eq(review_first_detour(&review, number) ? mpz_get_si(number) : 0,
                     searched_first_detour(twin, reachable));
    ck_assert(mpz_cmp(review.score.moves, twin->score.moves) == 0);
    Game *practice = review_practice(&review, review.count / 2);
    ck_assert(game_prepare(practice, (Progress){0}));
    Position position = twin->puzzle.start;
    for (size_t i = 0; i < mpz_get_ui(practice->score.moves); i++) {
        position_apply(&position, twin->history.made.moves[i]);
    }
    ck_assert(position_equal(&reachable->shape, &practice->position, &position));
    ck_assert_int_eq((int)review.steps[review.count / 2].to_go,
                     reachable->distances[reachable_index(reachable, &position)]);
    check_same_history(practice->first_try, game);
    check_save(practice);
    game_free(practice);
    review_clear(&review);
    mpz_clear(number);
}

TEST_LOOP(a_game_with_carries_is_the_game_of_their_moves, COUNT_OF(SAMPLES))
{
    const Puzzle puzzle = samples_build(&SAMPLES[_i]);
    Reachable reachable = reachable_search(&puzzle);
    Random random = {(uint64_t)_i};
    size_t carries = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        Game *game = prepared_game(&puzzle);
        Game *twin = prepared_game(&puzzle);
        for (int turn = 0; turn < 10 && !score_solved(&game->score); turn++) {
            step_both(game, twin, &random);
            ck_assert(position_equal(&puzzle.shape, &game->position, &twin->position));
            ck_assert(mpz_cmp(game->score.moves, twin->score.moves) == 0);
            ck_assert_int_eq(mpz_get_si(game->score.remaining),
                             reachable.distances[reachable_index(&reachable, &game->position)]);
        }
        carries += history_carries(&game->history);
        check_save(game);
        check_same_map(game, twin);
        check_review_and_practice(game, twin, &reachable);
        Message error = {0};
        ck_assert(export_moves(game, "carried", &error) && export_moves(twin, "moved", &error));
        ck_assert_int_eq(sandbox_run("cmp carried moved && rm carried moved")->status, 0);
        game_free(game);
        game_free(twin);
    }
    ck_assert_uint_gt(carries, 0);
    reachable_clear(&reachable);
}
