/* Jumbled starts and free pegs, against a search of their own. */
#include <stdlib.h>

#include "game/autoplay.h"
#include "puzzle/notation.h"
#include "puzzle/parse_position.h"
#include "solve/frame_stewart.h"
#include "solve/route_index.h"
#include "store/save_format.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/heaps.h"
#include "support/samples.h"
#include "support/sandbox.h"

static Position position_of(const Shape *shape, const Heaps *heaps)
{
    char text[32];
    Parsed parsed;
    Message error;
    heaps_write(heaps, text);
    REQUIRE(parse_position(shape, text, 0, &parsed, &error), "%s", error.text);
    return parsed.position;
}

static Heaps ordered_heaps(const Shape *shape, int state)
{
    Heaps heaps = {.pegs = shape->pegs, .discs = shape->pieces};
    for (int disc = shape->pieces; disc > 0; disc--, state /= shape->pegs) {
        const int peg = state % shape->pegs;
        heaps.disc[peg][heaps.height[peg]++] = disc;
    }
    return heaps;
}

static void check_rules(const Shape *shape, const Position *position, const Heaps *heaps)
{
    for (int i = 0; i < shape->pieces * shape->pegs; i++) {
        const int disc = 1 + i / shape->pegs;
        const Move move = move_of(disc, position->place[disc], (Place)(i % shape->pegs));
        Heaps copy = *heaps;
        REQUIRE(heaps_move(&copy, disc, move.from, move.to) ==
                    (rule_judge(shape, position, move).verdict == VERDICT_LEGAL),
                "rules");
    }
}

/* Its moves are legal and reach the goal, each can be undone, and seeking agrees with stepping. */
static void check_route(Solver *solver, const Reached *start)
{
    const Shape *shape = &solver->puzzle.shape;
    Heaps heaps = start->heaps;
    Position position = position_of(shape, &heaps);
    Route *route = solver_route(solver, &position);
    mpz_t made;
    REQUIRE(mpz_cmp_si(route->length, start->distance) == 0, "length");
    for (mpz_init(made); mpz_cmp(made, route->length) < 0; mpz_add_ui(made, made, 1)) {
        Position before = position;
        if (mpz_fdiv_ui(made, 3) == 2) {
            route_seek(route, made, &before);
        }
        const Move move = route_next(route);
        check_rules(shape, &position, &heaps);
        REQUIRE(position_equal(shape, &before, &position) &&
                    heaps_move(&heaps, move.piece, move.from, move.to),
                "move");
        position_apply(&position, move);
        Position other = position_of(shape, &heaps);
        REQUIRE(position_equal(shape, &other, &position), "apply");
        position_force(shape, &other, move_reversed(move));
        REQUIRE(position_equal(shape, &other, &before), "undo");
    }
    REQUIRE(route_next(route).piece == 0 && position_equal(shape, &position, &solver->puzzle.goal),
            "end");
    mpz_clear(made);
    route_free(route);
}

/* Checks every `stride`th start that the puzzle allows, and returns the greatest distance. */
static int check_goal(const Shape *shape, int state, int stride)
{
    const Heaps goal = ordered_heaps(shape, state);
    const Puzzle puzzle = {
        .shape = *shape, .start = position_tower(shape, 1), .goal = position_of(shape, &goal)};
    Solver *solver = solver_new(&puzzle);
    int count = 0;
    Reached *reached = heaps_search(&goal, &count);
    mpz_t distance;
    mpz_init(distance);
    for (int i = state % stride; i < count; i += stride) {
        char text[32];
        Parsed parsed;
        Message error;
        heaps_write(&reached[i].heaps, text);
        if (!parse_position(shape, text, 0, &parsed, &error)) {
            REQUIRE(shape->pegs > 3, "%s", error.text);
            continue;
        }
        solver_distance(solver, &parsed.position, distance);
        REQUIRE(mpz_cmp_si(distance, reached[i].distance) == 0, "%s to goal %d", text, state);
        if (shape->pegs > 3 || (i + state) % 97 == 0) {
            check_route(solver, &reached[i]);
        }
    }
    const int greatest = reached[count - 1].distance;
    mpz_clear(distance);
    free(reached);
    solver_free(solver);
    return greatest;
}

TEST_LOOP(every_jumble_to_every_goal_agrees_with_the_search_and_hinzs_bound, 4)
{
    const Shape shape = rules_shape(FAMILY_HANOI, 3, 0, _i + 2);
    int greatest = 0;
    for (int state = 0; state < oracle_states(samples_oracle(&shape)); state++) {
        const int distance = check_goal(&shape, state, 1);
        greatest = distance > greatest ? distance : greatest;
    }
    ck_assert_int_eq(greatest, (1 << shape.pieces) - 1 + (1 << _i));
}

/* Returns the index in `all` of where a peg's top disc can be moved to, or -1 if it cannot. */
static int neighbour(const Reached *all, int count, int at, int from, int to)
{
    Heaps heaps = all[at].heaps;
    char wanted[32];
    if (heaps.height[from] == 0 ||
        !heaps_move(&heaps, heaps.disc[from][heaps.height[from] - 1], from, to)) {
        return -1;
    }
    heaps_write(&heaps, wanted);
    for (int i = 0; i < count; i++) {
        char text[32];
        heaps_write(&all[i].heaps, text);
        if (strcmp(text, wanted) == 0) {
            return i;
        }
    }
    return -1;
}

TEST_LOOP(a_jumbles_counts_agree_with_the_search, 4)
{
    const Shape shape = rules_shape(FAMILY_HANOI, 3, 0, _i + 2);
    const Heaps goal = ordered_heaps(&shape, 0);
    int count = 0;
    int moves = 0;
    Reached *all = heaps_search(&goal, &count);
    for (int i = 0; i < 9 * count; i++) {
        moves += neighbour(all, count, i / 9, i % 3, i / 3 % 3) >= 0;
    }
    free(all);
    const Outcome *outcome =
        sandbox_run("towerspin stats --from \"$(seq -s ' ' %d)||\"", shape.pieces);
    const Message expected = message_of("positions: %d\nedges: %d\n", count, moves);
    ck_assert_str_eq(outcome->out, expected.text);
    ASSERT_CONTAINS(outcome->err, "one way each");
}

static void mark_shortest_routes(const Reached *all, int count, int at, bool on_route[])
{
    on_route[at] = true;
    for (int pair = 0; pair < 9; pair++) {
        const int next = neighbour(all, count, at, pair % 3, pair / 3);
        if (next >= 0 && !on_route[next] && all[next].distance < all[at].distance) {
            mark_shortest_routes(all, count, next, on_route);
        }
    }
}

/* Every start and position of four discs, to a tower and to some other goals. */
TEST_LOOP(an_index_from_a_jumble_is_true_or_says_that_it_may_not_be, 3)
{
    enum { ARRANGEMENTS = 360 };
    const Shape shape = rules_shape(FAMILY_HANOI, 3, 0, 4);
    const Heaps goal = ordered_heaps(&shape, 40 + 7 * _i);
    int count = 0;
    Reached *all = heaps_search(&goal, &count);
    mpz_t index;
    mpz_init(index);
    for (int start = 0; start < count; start++) {
        const Puzzle puzzle = {.shape = shape,
                               .start = position_of(&shape, &all[start].heaps),
                               .goal = position_of(&shape, &goal)};
        Solver *solver = solver_new(&puzzle);
        bool on_route[ARRANGEMENTS] = {false};
        mark_shortest_routes(all, count, start, on_route);
        for (int i = 0; i < count; i++) {
            const Position position = position_of(&shape, &all[i].heaps);
            const bool thorough = route_index_is_thorough(&puzzle, &position);
            REQUIRE(thorough || _i > 0, "a tower's routes are all known");
            REQUIRE(route_index_of(solver, &position, index, NULL)
                        ? on_route[i] &&
                              mpz_cmp_si(index, all[start].distance - all[i].distance) == 0
                        : !on_route[i] || !thorough,
                    "start %d, position %d", start, i);
        }
        solver_free(solver);
    }
    mpz_clear(index);
    free(all);
}

TEST_LOOP(samples_of_seven_discs_agree_with_the_search, 3)
{
    Random random = {(uint64_t)_i};
    check_goal(&(Shape)CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 7), random_below(&random, 2187), 23);
}

TEST_LOOP(free_pegs_agree_with_the_search, 6)
{
    const Shape shape = rules_shape(FAMILY_HANOI, 4 + _i, 0, 5 - (_i + 1) / 3);
    Random random = {(uint64_t)_i};
    check_goal(&shape, 0, 1);
    check_goal(&shape, random_below(&random, oracle_states(samples_oracle(&shape))), 1);
}

TEST_LOOP(frame_stewart_is_legal_and_seekable_at_a_thousand_discs, 6)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 4 + _i, 0, 1000);
    const Shape *shape = &puzzle.shape;
    Route *route = frame_stewart_route(&puzzle, &puzzle.start);
    Random random = {(uint64_t)_i};
    mpz_t after;
    mpz_init(after);
    for (int round = 0; round < 20; round++) {
        Position position;
        mpz_mul_si(after, route->length, random_below(&random, 900));
        mpz_fdiv_q_ui(after, after, 1000);
        route_seek(route, after, &position);
        for (int i = 0; i < 100; i++) {
            const Move move = route_next(route);
            REQUIRE(rule_judge(shape, &position, move).verdict == VERDICT_LEGAL, "illegal");
            position_apply(&position, move);
        }
        Route *rest = frame_stewart_route(&puzzle, &position);
        mpz_add(after, after, rest->length);
        mpz_sub(after, route->length, after);
        ck_assert_int_eq(mpz_get_si(after), 100);
        route_free(rest);
    }
    mpz_clear(after);
    route_free(route);
}

TEST_LOOP(a_jumble_and_free_pegs_are_saved_and_undone_to_the_start, 2)
{
    const Puzzle puzzle = _i == 0 ? samples_puzzle(FAMILY_HANOI, "3 5||1 2 4", "|4 3 2 1|5")
                                  : samples_towers(FAMILY_HANOI, 4, 0, 5);
    Game *game = samples_game(&puzzle);
    Message error;
    ck_assert(game_prepare(game, (Progress){0}));
    ck_assert_int_eq(game_move(game, _i == 0 ? move_of(4, 2, 1) : move_of(1, 0, 3)).verdict,
                     VERDICT_LEGAL);
    Autoplay *autoplay = autoplay_new(game);
    autoplay_run(autoplay, AUTOPLAY_USUAL_SPEED, 2);
    autoplay_free(autoplay);
    ck_assert(save_format_write("game.cfg", game, &error));
    Game *back = save_format_read("game.cfg", &error);
    ck_assert(back != NULL && game_prepare(back, (Progress){0}));
    ck_assert(mpz_cmp(back->score.remaining, game->score.remaining) == 0 &&
              mpz_cmp(back->score.par, game->score.par) == 0);
    for (int i = 0; i < 5; i++) {
        ck_assert_int_ne(game_undo(back).move.piece, 0);
    }
    ck_assert(position_equal(&puzzle.shape, &back->position, &puzzle.start));
    game_free(game);
    game_free(back);
}

static const Example ANSWERS[] = {
    /* Hinz, Example 3, and Example 2 at 64 discs: 2^64 - 1 + 2^62. */
    {"towerspin solve --from '3 5||1 2 4' --to '|4 3 2 1|5' | awk '$1 == 5 { n++ } END { print NR, "
     "n }'",
     "9 3\n"},
    {"towerspin distance --from \"63 64 $(seq -s ' ' 62 -1 1)||\" --to A",
     "23058430092136939519\n"},
    {"towerspin distance --from '1|2 3|4' --to '4|3 2 1|'", "9\n"},
    {"towerspin solve --from '1 2 3||' --format labels", "1 2 3||\n1 2||3\n220\n222\n"},
    {"towerspin position --from '1 2 3||' --after 1", "1 2||3\n"},
    /* The Frame-Stewart numbers, which rise by 2^k as often as C(k + pegs - 3, k). */
    {"for n in 8 10 21 64; do towerspin distance --pegs 4 -n $n; done", "33\n49\n321\n18433\n"},
    {"towerspin distance --pegs 5 -n 20 2>&1",
     "111\ntowerspin: on 5 free pegs at this size, Frame and Stewart's count is the best known, "
     "and not proved shortest\n"},
    {"towerspin distance --pegs 5 -n 10 2>&1", "31\n"},
    {"towerspin distance --pegs 9 -n 1000 --from C --to C 2>&-", "0\n"},
    {"printf '000 333\\n012 333\\n333 333\\n00 11\\n' | towerspin distance --pegs 4 --batch",
     "5\n3\n0\n3\n"},
    {"for p in '--pegs 4 -n 30' '--pegs 6 --seed 2' '--random=jumbled --seed 1 -n 12'; do "
     "towerspin solve $p | towerspin score $p | grep points; done",
     "points: 100\npoints: 100\npoints: 100\n"},
    /* Another shortest route, which the search cannot follow. */
    {"towerspin solve --pegs 4 -n 20 | tr BC CB | towerspin score --pegs 4 -n 20 | tail -2",
     "points: 100\nfirst-detour: none\n"},
    {"echo AC CA | towerspin score --from '1 2||' 2>&1 | grep -c 'smaller disc 1'", "1\n"},
    {"towerspin distance --from '1 2||' --explain | tail -3",
     "▸ disc 2  A → C\n  disc 1  A → C\n2\n"},
    /* Worked out by a separate script, as the other seeds are. */
    {"towerspin position --random=jumbled --seed 1 --after 0", "5 1 4|2|3\n"},
};

TEST_LOOP(the_published_answers_hold, COUNT_OF(ANSWERS))
{
    examples_check(&ANSWERS[_i]);
}

static const Example REFUSALS[] = {
    {"towerspin distance --from A --to '1 2||'", "a goal cannot be jumbled"},
    {"towerspin distance --pegs 4 --from '1 2|||'", "only hanoi on three pegs"},
    {"towerspin distance --from \"$(seq -s ' ' 65)||\"", "is 64 discs"},
    {"towerspin distance --from \"1 2|$(seq -s ' ' 65 -1 3)|\"", "is 64 discs"},
    {"towerspin distance --random=jumbled -n 65", "2 to 64 discs"},
    {"towerspin distance sf --random=jumbled", "hanoi on three pegs"},
    {"towerspin distance --pegs 10", "from 3 to 9"},
    {"towerspin hint --pegs 4 --from 00000000000001",
     "2^26 positions, which is 13 discs on 4 pegs"},
    {"towerspin hint --pegs 9 -n 9 --random", "8 discs on 9 pegs"},
    {"towerspin play --pegs 4 -n 14", "to play by hand, the limit"},
    {"echo AD | towerspin score --pegs 4 -n 20", "to score a list that is not at par"},
    {"towerspin solve --pegs 4 --method recursive", "choose auto"},
    {"towerspin solve --from '1 2||' --method walsh", "choose auto"},
};

TEST_LOOP(what_is_out_of_reach_is_refused_with_the_limit, COUNT_OF(REFUSALS))
{
    examples_check_refusal(&REFUSALS[_i]);
}
