/* Opening the review of a long game, and of one that is made long by a carry. */
#include <assert.h>

#include "bench.h"
#include "controller/quiz.h"
#include "support/driver.h"
#include "support/samples.h"

enum { TRIALS = 9 };

/* A third of the moves are chosen at random. */
static double open_review(const Puzzle *puzzle, int moves)
{
    Game *game = samples_game(puzzle);
    Random random = {1};
    for (int i = 0; i < moves; i++) {
        Move legal[RULE_MOVES_MAX];
        const int count = rule_legal_moves(&puzzle->shape, &game->position, legal);
        game_replay_move(game, random_below(&random, 3) == 0
                                   ? legal[random_below(&random, count)]
                                   : solver_hint(game->solver, &game->position));
    }
    double seconds[TRIALS];
    for (int i = 0; i < TRIALS; i++) {
        Review review;
        const double start = bench_now();
        review_init(&review, game, &game->history);
        review_text(&review, review_next_mistake(&review, 0, false));
        seconds[i] = bench_now() - start;
        review_clear(&review);
    }
    game_free(game);
    return bench_median(seconds, TRIALS);
}

typedef enum { TIMED_MOVE, TIMED_CARRY, TIMED_UNDO, TIMED_REVIEW, TIMED_COUNT } Timed;

/* Each trial has a new game, so its carry is the first that the solver has been asked about. */
static void time_carry(const Puzzle *puzzle, double seconds[TIMED_COUNT][TRIALS], int trial)
{
    const GameCommand wrong_way = {COMMAND_CARRY, move_of(63, 0, 2), .confirmed = true};
    Game *game = samples_game(puzzle);
    Controller *controller = driver_open(game, PLAYER_PERSON);
    Quiz quiz;
    controller->terms.carry = 63;
    double start = bench_now();
    driver_move(controller, move_of(1, 0, 1));
    seconds[TIMED_MOVE][trial] = bench_now() - start;
    driver_send(controller, COMMAND_UNDO);
    start = bench_now();
    controller_send(controller, wrong_way);
    seconds[TIMED_CARRY][trial] = bench_now() - start;
    start = bench_now();
    driver_send(controller, COMMAND_UNDO);
    seconds[TIMED_UNDO][trial] = bench_now() - start;
    driver_send(controller, COMMAND_REDO);
    controller_send(controller, (GameCommand){COMMAND_CARRY, move_of(63, 2, 1), .confirmed = true});
    driver_move(controller, move_of(64, 0, 2));
    controller_send(controller, (GameCommand){COMMAND_CARRY, move_of(63, 1, 2), .confirmed = true});
    assert(score_solved(&game->score));
    start = bench_now();
    quiz_init(&quiz, game, &game->history);
    quiz_give_up(&quiz);
    quiz_words(&quiz);
    seconds[TIMED_REVIEW][trial] = bench_now() - start;
    quiz_clear(&quiz);
    game_free(game);
}

static void report_carries(const Puzzle *puzzle)
{
    static const char *const names[TIMED_COUNT] = {
        [TIMED_CARRY] = "a carry of 63 discs, less an ordinary move",
        [TIMED_UNDO] = "its undo, less an ordinary move",
        [TIMED_REVIEW] = "the review of such a game, less an ordinary move"};
    double seconds[TIMED_COUNT][TRIALS];
    for (int trial = 0; trial < TRIALS; trial++) {
        time_carry(puzzle, seconds, trial);
    }
    const double move = bench_median(seconds[TIMED_MOVE], TRIALS);
    for (int timed = TIMED_CARRY; timed < TIMED_COUNT; timed++) {
        bench_report(names[timed], 1e3 * (bench_median(seconds[timed], TRIALS) - move), "ms", 5);
    }
}

void bench_review(void)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 64);
    const double seconds = open_review(&puzzle, 10000);
    bench_report("the review of 10,000 moves with 64 discs", 1e3 * seconds, "ms", 100);
    bench_report("the same for 100,000, over that", open_review(&puzzle, 100000) / seconds, "x",
                 11);
    report_carries(&puzzle);
}
