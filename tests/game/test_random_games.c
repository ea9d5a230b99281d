/*
 * Long random games of moves, carries, refusals, undos, redos and runs of the solver. The test
 * keeps its own ledger of each game, and takes what is legal and how far the goal is from the
 * brute-force oracles.
 */
#include <stdlib.h>

#include "game/autoplay.h"
#include "game/review.h"
#include "support/brute_carry.h"
#include "support/brute_par.h"
#include "support/driver.h"
#include "support/harness.h"
#include "support/reachable.h"
#include "support/samples.h"

static const PuzzleSpec PUZZLES[] = {
    SAMPLE(HANOI, [FIELD_PIECES] = "6"),
    SAMPLE(HANOI, [FIELD_FROM] = "012210", [FIELD_TO] = "102021"),
    SAMPLE(HANOI, [FIELD_FROM] = "2 5|1 4 3|"),
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_PIECES] = "5"),
    SAMPLE(HANOI, [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "4"),
    SAMPLE(HANOI, [FIELD_PEGS] = "4", [FIELD_LANES] = "linear", [FIELD_PIECES] = "4"),
    SAMPLE(SF, [FIELD_PIECES] = "4"),
    SAMPLE(SPINOUT, [FIELD_PIECES] = "7"),
    SAMPLE(SPINOUT, [FIELD_SPINNERS] = "2", [FIELD_PIECES] = "5"),
    SAMPLE(COMBINATION, [FIELD_PIECES] = "4"),
};

enum { GAMES = 30, TURNS = 80, STREAK_MAX = 14, MOVES_MAX = 2048, UNKNOWN = -1 };

/* The oracles' distances, each found when it is first wanted. */
typedef struct {
    Puzzle puzzle;
    Reachable reachable;
    int *known;
} Distances;

/* What the game should hold. */
typedef struct {
    Controller *controller; /* of the game */
    Distances *distances;
    Step steps[MOVES_MAX];
    Position positions[MOVES_MAX + 1]; /* before each step */
    int moves[MOVES_MAX + 1];          /* made before each step */
    int made;
    int kept;                   /* the steps made, and those that can be redone */
    RefusedMove refused[TURNS]; /* each after so many steps */
    int refused_count;
    int illegal;
    int undos;
} Ledger;

static int distance_from(Distances *distances, const Position *position)
{
    int *known = &distances->known[reachable_index(&distances->reachable, position)];
    if (*known == UNKNOWN) {
        Puzzle puzzle = distances->puzzle;
        puzzle.start = *position;
        *known = brute_par(&puzzle);
    }
    return *known;
}

static int to_go(const Ledger *ledger, int made)
{
    return distance_from(ledger->distances, &ledger->positions[made]);
}

static bool is_legal(const Ledger *ledger, Move move)
{
    return brute_allows(&ledger->distances->puzzle.shape, &ledger->positions[ledger->made], move);
}

/* Whatever the player does next, the refusals among undone moves are forgotten. */
static void forget_later_refusals(Ledger *ledger)
{
    while (ledger->refused_count > 0 &&
           (int)ledger->refused[ledger->refused_count - 1].after > ledger->made) {
        ledger->refused_count--;
    }
}

static void note_step(Ledger *ledger, Step step, int length, const Position *after)
{
    REQUIRE(ledger->made < MOVES_MAX, "the game is too long");
    forget_later_refusals(ledger);
    ledger->steps[ledger->made] = step;
    ledger->positions[ledger->made + 1] = *after;
    ledger->moves[ledger->made + 1] = ledger->moves[ledger->made] + length;
    ledger->kept = ++ledger->made;
}

static void note_move(Ledger *ledger, Move move)
{
    Position after = ledger->positions[ledger->made];
    REQUIRE(is_legal(ledger, move), "move %d", ledger->made + 1);
    position_apply(&after, move);
    note_step(ledger, (Step){move, false}, 1, &after);
}

/* One that cannot be made costs nothing. */
static void try_carry(Ledger *ledger, Random *random)
{
    const Reachable *reachable = &ledger->distances->reachable;
    const Position *position = &ledger->positions[ledger->made];
    const int piece = 2 + random_below(random, 2);
    const Move carry = move_of(piece, position->place[piece],
                               (Place)random_below(random, shape_places(&reachable->shape)));
    const BruteCarry found = brute_carry(reachable, reachable_index(reachable, position), carry);
    const Reply reply =
        controller_send(ledger->controller, (GameCommand){COMMAND_CARRY, .move = carry});
    REQUIRE(reply.kind == (found.length > 0 ? REPLY_DONE : REPLY_CANNOT), "step %d", ledger->made);
    if (found.length > 0) {
        note_step(ledger, (Step){carry, true}, found.length, &reachable->positions[found.end]);
    }
}

static void try_move(Ledger *ledger, Move move)
{
    const bool legal = is_legal(ledger, move);
    const ReplyKind kind = driver_move(ledger->controller, move).kind;
    REQUIRE(kind == (legal ? REPLY_DONE : REPLY_REFUSED), "move %d", ledger->made + 1);
    if (legal) {
        note_move(ledger, move);
    } else {
        forget_later_refusals(ledger);
        ledger->refused[ledger->refused_count++] = (RefusedMove){move, (unsigned long)ledger->made};
        ledger->illegal++;
    }
}

static Move random_move(const Game *game, const Ledger *ledger, Random *random, bool legal)
{
    const Shape *shape = &game->puzzle.shape;
    for (;;) {
        const int piece = 1 + random_below(random, shape->pieces);
        const Move move = move_of(piece, game->position.place[piece],
                                  (Place)random_below(random, shape_places(shape)));
        if (is_legal(ledger, move) == legal) {
            return move;
        }
    }
}

static void play_well(Game *game, Ledger *ledger, int moves)
{
    for (; moves > 0 && to_go(ledger, ledger->made) > 0; moves--) {
        try_move(ledger, solver_hint(game->solver, &game->position));
    }
}

static void run_solver(Game *game, Ledger *ledger, int moves)
{
    Autoplay *autoplay = autoplay_new(game);
    for (; moves > 0 && to_go(ledger, ledger->made) > 0; moves--) {
        note_move(ledger, autoplay_forward(autoplay));
        REQUIRE(to_go(ledger, ledger->made) == to_go(ledger, ledger->made - 1) - 1, "a detour");
    }
    autoplay_free(autoplay);
}

static void undo(Ledger *ledger, int moves)
{
    for (; moves > 0; moves--) {
        ledger->undos += ledger->made > 0;
        const Move change =
            ledger->made > 0 ? move_reversed(ledger->steps[--ledger->made].move) : (Move){0};
        REQUIRE(move_equal(driver_send(ledger->controller, COMMAND_UNDO).move, change),
                "undoing to %d", ledger->made);
    }
}

static void redo(Ledger *ledger, int moves)
{
    for (; moves > 0; moves--) {
        const Move change =
            ledger->made < ledger->kept ? ledger->steps[ledger->made++].move : (Move){0};
        REQUIRE(move_equal(driver_send(ledger->controller, COMMAND_REDO).move, change),
                "redoing to %d", ledger->made);
    }
}

/* Good moves come in streaks, because the review grades a long streak by a shortcut. */
static void take_turn(Game *game, Ledger *ledger, Random *random)
{
    const int choice = random_below(random, 14);
    const int streak = 1 + random_below(random, STREAK_MAX);
    if (choice == 0 || to_go(ledger, ledger->made) == 0) {
        undo(ledger, streak);
    } else if (choice == 1) {
        redo(ledger, streak);
    } else if (choice == 2) {
        run_solver(game, ledger, streak);
    } else if (choice >= 10) {
        try_carry(ledger, random);
    } else if (choice <= 4) {
        play_well(game, ledger, streak);
    } else {
        try_move(ledger, random_move(game, ledger, random, choice > 5));
    }
}

static void check_score(const Game *game, const Ledger *ledger)
{
    const Score *score = &game->score;
    const int par = to_go(ledger, 0);
    const int remaining = to_go(ledger, ledger->made);
    const int effort = ledger->moves[ledger->made] + ledger->illegal + ledger->undos;
    REQUIRE(position_equal(&game->puzzle.shape, &game->position, &ledger->positions[ledger->made]),
            "the position after %d moves", ledger->made);
    REQUIRE(mpz_cmp_si(score->par, par) == 0 &&
                mpz_cmp_si(score->moves, ledger->moves[ledger->made]) == 0 &&
                mpz_cmp_si(score->remaining, remaining) == 0,
            "par %d, %d moves and %d to go", par, ledger->made, remaining);
    REQUIRE((int)score->illegal == ledger->illegal && (int)score->undos == ledger->undos,
            "%d refusals and %d undos", ledger->illegal, ledger->undos);
    REQUIRE(score_points(score) == (remaining == 0 ? SCORE_PERFECT * par / effort : 0),
            "%d points for par %d and an effort of %d", score_points(score), par, effort);
}

static void check_step(const Review *review, size_t index, ReviewStep wanted)
{
    REQUIRE(index < review->count, "the review has only %zu steps", review->count);
    const ReviewStep *step = &review->steps[index];
    REQUIRE(step->kind == wanted.kind && move_equal(step->move, wanted.move) &&
                step->carry == wanted.carry && step->made == wanted.made &&
                (int)step->to_go == (int)wanted.to_go,
            "step %zu is of kind %d with %d to go, not of kind %d with %d", index, step->kind,
            (int)step->to_go, wanted.kind, (int)wanted.to_go);
}

static void check_review(const Game *game, const Ledger *ledger)
{
    Review review;
    review_init(&review, game, &game->history);
    size_t steps = 0;
    size_t mistakes = 0;
    bool astray = false;
    int refusals = 0;
    for (int made = 0; made <= ledger->made; made++) {
        const int distance = to_go(ledger, made);
        while (refusals < ledger->refused_count && (int)ledger->refused[refusals].after == made) {
            const Move refused = ledger->refused[refusals++].move;
            check_step(
                &review, steps++,
                (ReviewStep){STEP_REFUSED, refused, .made = (size_t)made, .to_go = distance});
        }
        ReviewStep step = {STEP_END, .made = (size_t)made, .to_go = distance};
        if (made < ledger->made) {
            const int length = ledger->moves[made + 1] - ledger->moves[made];
            step.kind = to_go(ledger, made + 1) == distance - length ? STEP_GOOD : STEP_DETOUR;
            step.move = ledger->steps[made].move;
            step.carry = ledger->steps[made].carry;
        }
        mistakes += step.kind == STEP_DETOUR && !astray;
        astray = step.kind == STEP_DETOUR;
        check_step(&review, steps++, step);
    }
    ck_assert_uint_eq(review.count, steps);
    ck_assert_uint_eq(review.mistakes, mistakes);
    ck_assert_uint_eq(review.refusals, refusals);
    review_clear(&review);
}

static void play_game(Distances *distances, Random *random)
{
    Game *game = samples_game(&distances->puzzle);
    Ledger *ledger = memory_new(1, sizeof *ledger);
    ledger->distances = distances;
    ledger->positions[0] = distances->puzzle.start;
    ck_assert(game_prepare(game, (Progress){0}));
    ledger->controller = driver_open(game, PLAYER_PROGRAM);
    ledger->controller->terms.carry = distances->puzzle.shape.pieces;
    for (int turn = 0; turn < TURNS; turn++) {
        take_turn(game, ledger, random);
        check_score(game, ledger);
    }
    check_review(game, ledger);
    play_well(game, ledger, to_go(ledger, ledger->made));
    ck_assert(score_solved(&game->score));
    check_score(game, ledger);
    check_review(game, ledger);
    free(ledger);
    game_free(game);
}

TEST_LOOP(the_score_and_the_review_agree_with_the_oracles, COUNT_OF(PUZZLES))
{
    Distances distances = {.puzzle = samples_build(&PUZZLES[_i])};
    distances.reachable = reachable_search(&distances.puzzle);
    distances.known = memory_new((size_t)distances.reachable.count, sizeof *distances.known);
    for (int i = 0; i < distances.reachable.count; i++) {
        distances.known[i] = UNKNOWN;
    }
    Random random = {(uint64_t)_i};
    for (int game = 0; game < GAMES; game++) {
        play_game(&distances, &random);
    }
    free(distances.known);
    reachable_clear(&distances.reachable);
}
