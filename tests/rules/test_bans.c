/* Bans, against a search that shares no code with the engine, and through the commands. */
#include <stdlib.h>

#include "game/ban_deal.h"
#include "game/rated_deal.h"
#include "puzzle/bans.h"
#include "store/save_format.h"
#include "support/ban_oracle.h"
#include "support/brute_par.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

enum { ROUNDS = 40 };

static const struct {
    Family family;
    Oracle size;
} SIZES[] = {
    {FAMILY_HANOI, {3, 0, 5}},       {FAMILY_HANOI, {4, 0, 4}},   {FAMILY_HANOI, {5, 0, 3}},
    {FAMILY_SF, {5, 0, 4}},          {FAMILY_SF, {7, 0, 3}},      {FAMILY_SPINOUT, {1, 1, 7}},
    {FAMILY_SPINOUT, {1, 2, 4}},     {FAMILY_SPINOUT, {1, 3, 3}}, {FAMILY_COMBINATION, {3, 1, 3}},
    {FAMILY_COMBINATION, {5, 2, 2}},
};

/* A puzzle with random bans and a random goal, as the oracle has it and as the engine reads it. */
typedef struct {
    BanOracle oracle;
    Puzzle puzzle;
    int goal;
    Message text;
} Trial;

static Trial trial_of(int row, Random *random)
{
    const Oracle size = SIZES[row].size;
    const int spins = 1 << size.spinners;
    Trial trial = {
        .oracle = {.size = size, .free_pegs = SIZES[row].family == FAMILY_HANOI && size.towers > 3},
        .goal = random_below(random, oracle_states(size))};
    for (int wanted = 1 + random_below(random, size.towers * spins * size.pieces); wanted > 0;) {
        const int piece = 1 + random_below(random, size.pieces);
        const int place = random_below(random, size.towers * spins);
        const int home = oracle_digit(size, trial.goal, piece);
        const bool whole = place / spins != home / spins && random_below(random, 2) == 0;
        if (place == home) {
            continue;
        }
        wanted--;
        for (int spin = 0; spin < spins; spin++) {
            trial.oracle.banned[piece][place / spins * spins + spin] |=
                whole || spin == place % spins;
        }
        message_add(&trial.text, "%d:%.*s", piece, size.towers > 1, &"aBcDeFg"[place / spins]);
        message_add(&trial.text, "%s ",
                    spins > 1 && !whole ? message_of("%d", place % spins).text : "");
    }
    Shape shape = rules_shape(SIZES[row].family, size.towers, size.spinners, size.pieces);
    Message error;
    REQUIRE(bans_parse(&shape, trial.text.text, &error), "%s: %s", trial.text.text, error.text);
    rules_choose(&shape);
    trial.puzzle = (Puzzle){.shape = shape, .goal = samples_position(&shape, trial.goal)};
    trial.puzzle.start = trial.puzzle.goal;
    return trial;
}

TEST_LOOP(distances_and_hints_agree_with_brute_force, COUNT_OF(SIZES))
{
    Random random = {(uint64_t)_i};
    int unreachable = 0;
    int reachable = 0;
    mpz_t distance;
    mpz_init(distance);
    for (int round = 0; round < ROUNDS; round++) {
        const Trial trial = trial_of(_i, &random);
        const Shape *shape = &trial.puzzle.shape;
        int *expected = ban_oracle_distances(&trial.oracle, trial.goal);
        Solver *solver = solver_new(&trial.puzzle);
        for (int state = 0; state < oracle_states(trial.oracle.size); state++) {
            Position position = samples_position(shape, state);
            const bool valid = ban_oracle_allows(&trial.oracle, state);
            REQUIRE(rule_position_valid(shape, &position, NULL) == valid, "%s: %d", trial.text.text,
                    state);
            solver_distance(solver, &position, distance);
            REQUIRE(mpz_cmp_si(distance, expected[state]) == 0, "%s: %d", trial.text.text, state);
            REQUIRE(solver_has_route(solver, &position) == (expected[state] >= 0), "%d", state);
            unreachable += valid && expected[state] < 0;
            reachable += expected[state] > 0;
            const Move hint = solver_hint(solver, &position);
            REQUIRE((hint.piece != 0) == (expected[state] > 0), "%s: %d", trial.text.text, state);
            if (hint.piece != 0) {
                position_apply(&position, hint);
                REQUIRE(expected[samples_state(shape, &position)] == expected[state] - 1, "%d",
                        state);
            }
        }
        solver_free(solver);
        free(expected);
    }
    mpz_clear(distance);
    ck_assert_int_gt(unreachable, 0);
    ck_assert_int_gt(reachable, 0);
}

TEST_LOOP(the_text_of_bans_reads_back, COUNT_OF(SIZES))
{
    Random random = {(uint64_t)_i};
    for (int round = 0; round < ROUNDS; round++) {
        const Shape shape = trial_of(_i, &random).puzzle.shape;
        Shape copy = rules_without_bans(&shape);
        REQUIRE(!shape_equal(&copy, &shape), "bans make no difference");
        REQUIRE(bans_parse(&copy, bans_text(&shape).text, &(Message){0}) &&
                    shape_equal(&copy, &shape),
                "%s", bans_text(&shape).text);
    }
}

/* The oracle's distance from start to goal. */
static int searched_par(const BanOracle *oracle, const Puzzle *puzzle)
{
    const int goal = samples_state(&puzzle->shape, &puzzle->goal);
    int *distances = ban_oracle_distances(oracle, goal);
    const int par = distances[samples_state(&puzzle->shape, &puzzle->start)];
    free(distances);
    return ban_oracle_allows(oracle, goal) ? par : -1;
}

TEST_LOOP(a_deal_can_be_solved_and_fails_only_if_nothing_can_move, COUNT_OF(SIZES))
{
    Random random = {(uint64_t)_i};
    for (int round = 0; round < ROUNDS; round++) {
        const Trial trial = trial_of(_i, &random);
        Move moves[RULE_MOVES_MAX];
        const bool stuck = rule_legal_moves(&trial.puzzle.shape, &trial.puzzle.goal, moves) == 0;
        Puzzle puzzle = trial.puzzle;
        const bool dealt = deal_apply((Deal){(DealKind)(round % 3), (uint64_t)round}, &puzzle);
        REQUIRE(dealt ? searched_par(&trial.oracle, &puzzle) > 0 : stuck, "%s", trial.text.text);
    }
}

TEST_LOOP(the_menus_bans_leave_a_solvable_puzzle_that_is_longer, FAMILY_COUNT)
{
    for (int seed = 0; seed < 2 * BAN_DEAL_MOST; seed++) {
        Shape shape = rules_usual_shape((Family)_i);
        shape.pieces = 3;
        const Puzzle chosen = ban_deal(&shape, 1 + seed % BAN_DEAL_MOST, (uint64_t)seed);
        shape = chosen.shape;
        ck_assert(bans_exist(&shape) && bans_count(&shape) <= 1 + seed % BAN_DEAL_MOST);
        const BanOracle oracle = brute_ban_oracle(&shape);
        ck_assert_int_gt(searched_par(&oracle, &chosen),
                         searched_par(&(BanOracle){.size = oracle.size}, &chosen));

        const RatedDeal found =
            rated_deal_in_band(&shape, (Deal){DEAL_BOTH, (uint64_t)seed}, BAND_MEDIUM);
        const BanOracle dealt = brute_ban_oracle(&found.puzzle.shape);
        ck_assert_int_gt(found.rating.par, 0);
        ck_assert_int_eq(searched_par(&dealt, &found.puzzle), found.rating.par);
    }
}

static const struct {
    PuzzleSpec spec;
    const char *reason;
} REASONS[] = {
    {{.text = {[FIELD_PIECES] = "2", [FIELD_BAN] = "1:B"}},
     "Disc 2 must go round by B: straight to C needs disc 1 on B, which is banned."},
    {{.text = {[FIELD_FROM] = "10", [FIELD_BAN] = "1:B"}}, "It is the largest disc out of place"},
    {{.text = {[FIELD_FROM] = "11", [FIELD_BAN] = "2:A"}}, "It makes way for disc 2 to reach C."},
    {{.text = {[FIELD_PEGS] = "4", [FIELD_PIECES] = "2", [FIELD_BAN] = "1:B,C"}},
     "straight to D needs disc 1 on a third peg, and all are banned."},
    {{.family = FAMILY_SPINOUT,
      .text = {[FIELD_SPINNERS] = "2", [FIELD_FROM] = "30", [FIELD_BAN] = "1:3"}},
     "straight to free needs piece 1 locked, which is banned."},
    {{.family = FAMILY_COMBINATION, .text = {[FIELD_FROM] = "2:1 1||", [FIELD_BAN] = "1:B1 2:A0"}},
     "Piece 2 must first be on C, locked: straight to C free needs piece 1 on B, locked,"},
};

TEST_LOOP(a_hint_says_why_a_piece_goes_round, COUNT_OF(REASONS))
{
    const Puzzle puzzle = samples_build(&REASONS[_i].spec);
    Solver *solver = solver_new(&puzzle);
    const Move hint = solver_hint(solver, &puzzle.start);
    ASSERT_CONTAINS(puzzle.shape.rule->hint_reason(solver, &puzzle.start, hint).text,
                    REASONS[_i].reason);
    solver_free(solver);
}

static const Example ANSWERS[] = {
    /* Disc 1 makes every other disc keep to a row, so n discs take 2 * 3^(n - 1) - 1 moves. */
    {"towerspin distance -n 12 --ban 1:B", "354293\n"},
    {"towerspin solve -n 2 --ban 1:b", "1 A C\n2 A B\n1 C A\n2 B C\n1 A C\n"},
    {"towerspin position -n 2 --ban 1:B --after 3", "10\n"},
    {"towerspin index --ban 1:B --of 10", "3\n"},
    {"towerspin distance -n 3 --ban none", "7\n"},
    /* Of the three ways round, which tie, it takes the one by the first peg. */
    {"towerspin hint sf -n 2 --ban 1:C", "1 A B\n"},
    {"towerspin distance -n 2 --ban 1:B --explain | tail -3",
     "  move disc 2 to C\n  move disc 1 to C\n5\n"},
    {"for c in distance hint solve; do towerspin $c -n 2 --ban '1:B 2:B' 2>e; echo $? $(cat e); "
     "done | uniq",
     "1 towerspin: the goal cannot be reached from the start\n"},
    {"printf '00 22\\n00 02\\n' | towerspin distance --batch --ban '1:B 2:B'", "-\n1\n"},
    {"echo 1111111 1111112 | towerspin distance --batch --ban '1:A 7:C'", "1\n"},
    {"towerspin solve --random --seed 3 --ban 1:A | towerspin score --random --seed 3 --ban 1:A | "
     "grep points",
     "points: 100\n"},
    {"towerspin solve -n 2 | towerspin score -n 2 --ban 1:B 2>&1 | grep -c 'Disc 1 is banned from "
     "B.'",
     "1\n"},
    {"echo rules | towerspin play --plain combination -n 3 --ban '2:B1,C1 3:B' | grep -c -x -e "
     "'Piece 3 is banned from B.' "
     "-e 'Piece 2 is banned from B when locked and from C when locked.'",
     "4\n"},
};

TEST_LOOP(commands_answer, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const Example REFUSALS[] = {
    {"towerspin distance -n 2 --ban 1:A",
     "--ban '1:A': at the start, disc 1 is on A, which is banned"},
    {"towerspin distance --from 00 --ban 1:A", "--from '00': at the start"},
    {"towerspin distance -n 2 --ban 2:C", "in the goal, disc 2 is on C"},
    {"towerspin index --ban 1:B --of 01", "--of '01': disc 1 is on B"},
    {"towerspin distance -n 2 --ban 3:B", "there is no disc 3"},
    {"towerspin distance --ban 1:D --to B", "did you mean --pegs 4?"},
    {"towerspin distance --ban 1:B1", "give a disc, a colon"},
    {"towerspin distance --ban 0:B", "give a disc, a colon"},
    {"towerspin distance --ban ''", "give a disc, a colon"},
    {"towerspin distance spinout --ban 1:2", "no such spin"},
    {"towerspin distance --ban 1:B --ban 2:B", "given twice"},
    {"towerspin distance sf -n 9 --ban 1:B", "2^20 positions, which is 8 discs on 5 pegs"},
    {"towerspin distance sf -n 900 --ban 800:B", "2^20 positions"},
    {"towerspin distance --ban 1:B --lanes cyclic", "both lanes and bans"},
    {"towerspin distance --ban 1:B --from '1 2||'", "with no bans can be jumbled"},
    {"towerspin solve --ban 1:B --route tour", "no tour for puzzles with bans"},
    {"towerspin solve --ban 1:B --route other", "puzzles with bans"},
    {"towerspin solve --ban 1:B --method recursive", "do not keep to bans"},
    {"towerspin hint --ban 1:B --random=twice", "puzzles with bans"},
    {"towerspin hint --ban 1:B --random=jumbled", "no bans"},
    {"towerspin hint -n 2 --ban '1:A,B 2:A,B' --random", "nothing can move"},
    {"towerspin stats --ban 1:B", "puzzles with bans"},
    {"towerspin graph --ban 1:B", "puzzles with bans"},
    {"towerspin code --ban 1:B --of 00", "puzzles with bans"},
    {"echo A C | towerspin score --ban 1:B --infer", "--infer is not for"},
    {"echo A C | towerspin score -n 2 --ban '1:B 2:B'", "cannot be reached"},
    {"towerspin position -n 2 --ban '1:B 2:B' --after 0", "cannot be reached"},
    {"towerspin play --plain -n 2 --ban '1:B 2:B'", "--ban '1:B 2:B': the goal cannot be reached"},
    {"echo 'levels = ({id = \"x\"; puzzle = \"hanoi\"; ban = \"1:B 2:B\";});' > p.cfg; towerspin "
     "levels --levels p.cfg",
     "cannot be reached"},
};

TEST_LOOP(what_has_no_answer_is_refused, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}

TEST(a_saved_game_of_format_3_opens)
{
    Message error = {0};
    sandbox_run("cp \"$ROOT/tests/fixtures/format-3/bans.cfg\" game.cfg");
    Game *game = save_format_read("game.cfg", &error);
    ck_assert_msg(game != NULL, "%s", error.text);
    ck_assert(game_prepare(game, (Progress){0}));
    ck_assert_str_eq(bans_text(&game->puzzle.shape).text, "1:C 2:D");
    ck_assert_int_eq(samples_state(&game->puzzle.shape, &game->position), 2 * 5 + 1);
    ck_assert(save_format_write("again.cfg", game, &error));
    ASSERT_CONTAINS(sandbox_run("cat again.cfg")->out, "format = 3;");
    game_free(game);
    sandbox_run("sed -i 's/1:C 2:D/1:C 2:D 3:B,C,D/' game.cfg");
    ck_assert_ptr_null(save_format_read("game.cfg", &error));
    ASSERT_CONTAINS(error.text, "cannot be reached");
}
