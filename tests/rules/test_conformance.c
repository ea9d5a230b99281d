/*
 * What every rule must do. A new rule adds rows to SAMPLES, and nothing else. Each check covers all
 * the positions that can be reached from a sample's start, so keep those to a few hundred.
 */
#include "game/autoplay.h"
#include "game/history_route.h"
#include "puzzle/notation.h"
#include "puzzle/words.h"
#include "store/save_format.h"
#include "support/gestures.h"
#include "support/harness.h"
#include "support/reachable.h"
#include "support/samples.h"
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
    ck_assert_uint_eq(is->undone.count, was->undone.count);
    for (size_t i = 0; i < was->undone.count; i++) {
        ck_assert(move_equal(is->undone.steps[i].move, was->undone.steps[i].move));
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
