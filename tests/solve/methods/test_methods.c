#include <stdlib.h>

#include "solve/classic_route.h"
#include "solve/methods/method.h"
#include "support/harness.h"
#include "support/samples.h"

/* Checks up to `moves` moves against the shortest route, which search has vouched for. */
static void check_moves(Method method, const Puzzle *puzzle, const mpz_t after, int moves)
{
    const Shape *shape = &puzzle->shape;
    Route *route = method_route(method, puzzle, NULL);
    Route *shortest = classic_route(shape, &puzzle->start, &puzzle->goal, TIE_FIRST);
    Position position = puzzle->start;
    if (mpz_sgn(after) > 0) {
        route_seek(route, after, &position);
        route_seek(shortest, after, &position);
    }
    for (Move move = {.piece = 1}; move.piece != 0 && moves > 0; moves--) {
        move = route_next(route);
        REQUIRE(move_equal(move, route_next(shortest)),
                "%s strays with %d pegs, %d spinners, %d pieces", method_name(method), shape->pegs,
                shape->spinners, shape->pieces);
        REQUIRE(move.piece == 0 || rule_judge(shape, &position, move).verdict == VERDICT_LEGAL,
                "illegal");
        position_apply(&position, move);
    }
    route_free(route);
    route_free(shortest);
}

static Puzzle towers(Shape shape, int from, int to)
{
    return (Puzzle){.shape = shape,
                    .start =
                        position_tower(&shape, shape_place(&shape, from, shape_locked(&shape))),
                    .goal = position_tower(&shape, shape_place(&shape, to, 0))};
}

static Family family_with(int pegs, int spinners)
{
    const Family spun = pegs == 1 ? FAMILY_SPINOUT : FAMILY_COMBINATION;
    return spinners == 0 ? FAMILY_SF : spun;
}

static int check_every_method(const Puzzle *puzzle, const mpz_t after, int moves)
{
    int fitting = 0;
    for (Method method = METHOD_WALSH; method <= METHOD_PARALLEL; method++) {
        if (method_fits(method, puzzle)) {
            check_moves(method, puzzle, after, moves);
            fitting++;
        }
    }
    return fitting;
}

TEST_LOOP(each_method_takes_the_shortest_route_between_any_towers, 8)
{
    const int pegs = 2 * _i + 1;
    mpz_t start;
    mpz_init(start);
    for (int spinners = pegs == 1; spinners <= SPINNERS_MAX; spinners++) {
        const int expected = 3 + (pegs == 1 || spinners == 0) + (pegs == 3 && spinners == 0);
        for (int pieces = 1; pieces <= 9; pieces++) {
            for (int gap = pegs > 1; gap < pegs; gap++) {
                const int from = pieces % pegs;
                const Shape shape =
                    rules_shape(family_with(pegs, spinners), pegs, spinners, pieces);
                const Puzzle puzzle = towers(shape, from, (from + gap) % pegs);
                REQUIRE(check_every_method(&puzzle, start, 1000) == expected,
                        "a method is missing");
            }
        }
    }
    mpz_clear(start);
}

TEST_LOOP(each_method_goes_on_from_anywhere_in_a_huge_route, SAMPLES_LARGE)
{
    const Puzzle puzzle = puzzle_classic(&LARGE_SHAPES[_i]);
    mpz_t length;
    mpz_t after;
    mpz_inits(length, after, NULL);
    distance_between(&puzzle.shape, &puzzle.start, &puzzle.goal, length);
    ck_assert_int_ge(check_every_method(&puzzle, after, 100), 3);
    /* Just before a large piece's first move, and as far before the end. */
    for (int bit = 6; bit < puzzle.shape.pieces; bit += 1 + bit / 8) {
        mpz_ui_pow_ui(after, 2, (unsigned long)bit);
        mpz_sub_ui(after, after, 20);
        check_every_method(&puzzle, after, 50);
        mpz_sub(after, length, after);
        check_every_method(&puzzle, after, 50);
    }
    mpz_clears(length, after, NULL);
}

TEST_LOOP(walsh_is_right_for_every_pair_of_positions, 5)
{
    Puzzle puzzle = {.shape = rules_shape(FAMILY_HANOI, 3, 0, _i + 1)};
    const int states = oracle_states(samples_oracle(&puzzle.shape));
    mpz_t start;
    mpz_init(start);
    for (int pair = 0; pair < states * states; pair++) {
        puzzle.start = samples_position(&puzzle.shape, pair / states);
        puzzle.goal = samples_position(&puzzle.shape, pair % states);
        check_moves(METHOD_WALSH, &puzzle, start, 1000);
    }
    mpz_clear(start);
}

TEST(walsh_chooses_as_hinz_does_at_1000_discs)
{
    Puzzle puzzle = {.shape = LARGE_SHAPES[1]};
    Random random = {4};
    mpz_t after;
    mpz_init(after);
    for (int i = 0; i < 200; i++) {
        puzzle.start = samples_random(&puzzle.shape, &random);
        puzzle.goal = samples_random(&puzzle.shape, &random);
        distance_between(&puzzle.shape, &puzzle.start, &puzzle.goal, after);
        mpz_mul_ui(after, after, (unsigned long)i % 5);
        mpz_fdiv_q_ui(after, after, 5);
        check_moves(METHOD_WALSH, &puzzle, after, 40);
    }
    mpz_clear(after);
}

static void assert_same_notes(const Route *a, const Route *b)
{
    static Notes notes[2];
    notes[0] = notes[1] = (Notes){.columns = 30, .rows = 20, .table = true};
    route_describe(a, &notes[0]);
    route_describe(b, &notes[1]);
    REQUIRE(notes[0].count == notes[1].count && notes[0].count > 0, "the panels differ in length");
    for (int i = 0; i < notes[0].count; i++) {
        REQUIRE(strcmp(notes[0].lines[i].text, notes[1].lines[i].text) == 0, "\"%s\" became \"%s\"",
                notes[0].lines[i].text, notes[1].lines[i].text);
    }
}

static void check_seeking(Method method, const Puzzle *puzzle)
{
    Route *stepping = method_route(method, puzzle, NULL);
    Route *seeking = method_route(method, puzzle, NULL);
    Position position = puzzle->start;
    mpz_t after;
    for (mpz_init(after); mpz_cmp(after, stepping->length) <= 0; mpz_add_ui(after, after, 1)) {
        Position there;
        route_seek(seeking, after, &there);
        assert_same_notes(stepping, seeking);
        const Move move = route_next(stepping);
        REQUIRE(position_equal(&puzzle->shape, &there, &position) &&
                    move_equal(move, route_next(seeking)),
                "%s", method_name(method));
        position_apply(&position, move);
    }
    mpz_clear(after);
    route_free(stepping);
    route_free(seeking);
}

TEST_LOOP(seeking_agrees_with_stepping_in_moves_and_in_the_panel, SAMPLES_SMALL)
{
    Shape shape = SMALL_SHAPES[_i];
    shape.pieces += 3;
    Puzzle puzzle = puzzle_classic(&shape);
    Random random = {2};
    for (int round = 0; round < 20; round++) {
        for (Method method = METHOD_WALSH; method <= METHOD_PARALLEL; method++) {
            if (method_fits(method, &puzzle)) {
                check_seeking(method, &puzzle);
            }
        }
        puzzle.start = samples_random(&shape, &random);
        puzzle.goal = samples_random(&shape, &random);
    }
}

/* Each move must be one that the oracle allows, and one step nearer by its search. */
static void check_recursion(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    int *distance = oracle_distances(samples_oracle(shape), samples_state(shape, &puzzle->goal));
    Route *route = method_route(METHOD_RECURSIVE, puzzle, NULL);
    Position position = puzzle->start;
    for (int left = distance[samples_state(shape, &position)]; left > 0; left--) {
        const Move move = route_next(route);
        REQUIRE(samples_legal(shape, &position, move), "illegal with %d to go", left);
        position_apply(&position, move);
        REQUIRE(distance[samples_state(shape, &position)] == left - 1, "astray with %d to go",
                left);
    }
    REQUIRE(route_next(route).piece == 0, "it goes past the goal");
    route_free(route);
    free(distance);
    check_seeking(METHOD_RECURSIVE, puzzle);
}

TEST_LOOP(recursion_joins_any_two_corners_as_search_does, SAMPLES_SMALL)
{
    Puzzle puzzle = {.shape = SMALL_SHAPES[_i]};
    const Shape *shape = &puzzle.shape;
    for (int to = 0; to < shape_places(shape); to++) {
        puzzle.goal = position_corner(shape, (Place)to);
        for (int from = 0; from < shape_places(shape); from++) {
            puzzle.start = position_corner(shape, (Place)from);
            REQUIRE(method_fits(METHOD_RECURSIVE, &puzzle) == (from != to), "%d to %d", from, to);
            if (from != to) {
                check_recursion(&puzzle);
            }
        }
    }
}

TEST_LOOP(recursion_locks_spinout_as_search_does, SPINNERS_MAX)
{
    for (int pieces = 1; pieces * (_i + 1) <= 12; pieces++) {
        const Puzzle unlock = towers(rules_shape(FAMILY_SPINOUT, 1, _i + 1, pieces), 0, 0);
        const Puzzle lock = {.shape = unlock.shape, .start = unlock.goal, .goal = unlock.start};
        ck_assert(method_fits(METHOD_RECURSIVE, &lock));
        check_recursion(&lock);
    }
}
