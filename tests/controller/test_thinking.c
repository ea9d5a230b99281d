/* What is free, and what is kept back, when moves are graded at the end. */
#include <signal.h>
#include <stdlib.h>

#include "controller/quiz.h"
#include "controller/reply_words.h"
#include "controller/win_words.h"
#include "support/console.h"
#include "support/driver.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

#define IDEA "Make room first."

static Game *game_of(int discs, Feedback feedback)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, discs);
    return game_new(&puzzle, &(Origin){.feedback = feedback, .idea = {IDEA}});
}

/* Each move is a disc and two pegs, as in "1AB 2AC". */
static void play(Controller *controller, const char *moves)
{
    for (; *moves != '\0'; moves += 3 + (moves[3] == ' ')) {
        driver_move(controller,
                    move_of(moves[0] - '0', (Place)(moves[1] - 'A'), (Place)(moves[2] - 'A')));
    }
}

static const struct {
    Player player;
    Feedback feedback;
    int points; /* 100 * par / (par + slips), for one refusal and one undo if those count */
} SLIPS[] = {{PLAYER_PERSON, FEEDBACK_END, 100},
             {PLAYER_PERSON, FEEDBACK_LIVE, 60},
             {PLAYER_PROGRAM, FEEDBACK_END, 60},
             {PLAYER_PROGRAM, FEEDBACK_LIVE, 60}};

TEST_LOOP(slips_are_free_only_for_a_person_who_is_left_to_think, COUNT_OF(SLIPS))
{
    Game *game = game_of(2, SLIPS[_i].feedback);
    Controller *controller = driver_open(game, SLIPS[_i].player);
    play(controller, "1AC 2AC");
    driver_send(controller, COMMAND_UNDO);
    play(controller, "1AB 2AC 1BC");
    ck_assert_int_eq(score_points(&game->score), SLIPS[_i].points);
    game_free(game);
}

TEST_LOOP(the_first_hint_is_a_nudge_only_for_that_person, COUNT_OF(SLIPS))
{
    Game *game = game_of(3, SLIPS[_i].feedback);
    Controller *controller = driver_open(game, SLIPS[_i].player);
    Reply reply = driver_send(controller, COMMAND_HINT);
    if (_i == 0) {
        ck_assert_str_eq(reply_words(controller, &reply).first.text, "Hint: " IDEA);
        ck_assert_int_eq(reply.move.piece, 0);
        reply = driver_send(controller, COMMAND_HINT);
    }
    ck_assert(reply.hint == HINT_MOVE && move_equal(reply.move, move_of(1, 0, 2)));
    ck_assert_uint_eq(game->score.hints, 1);
    game_free(game);
}

TEST(later_nudges_name_the_plan_and_never_the_move)
{
    Game *game = game_of(3, FEEDBACK_END);
    Controller *controller = driver_open(game, PLAYER_PERSON);
    driver_send(controller, COMMAND_HINT);
    play(controller, "1AC");
    Reply reply = driver_send(controller, COMMAND_HINT);
    ck_assert(reply.hint == HINT_PLAN && move_equal(reply.move, move_of(3, 0, 2)));
    play(controller, "2AB 1CB");
    reply = driver_send(controller, COMMAND_HINT);
    ck_assert_str_eq(reply_words(controller, &reply).first.text,
                     "Hint: look at disc 3, the largest that still has to move.");
    ck_assert(move_equal(driver_send(controller, COMMAND_HINT).move, move_of(3, 0, 2)));
    ck_assert_uint_eq(game->score.hints, 3);
    game_free(game);
}

static bool tells_idea(const Controller *controller)
{
    return strcmp(win_words_postscript(controller, false).text.text, IDEA) == 0;
}

TEST(the_idea_is_kept_until_par_or_until_it_is_asked_for)
{
    Game *game = game_of(2, FEEDBACK_END);
    Controller *controller = driver_open(game, PLAYER_PERSON);
    for (int attempt = 0; attempt < 2; attempt++) {
        play(controller, "1AC 1CB 2AC 1BC");
        ck_assert(!tells_idea(controller));
        ck_assert_str_eq(win_words_verdict(controller).text,
                         "There is a way in 3. Try again, or see the idea?");
        driver_send(controller, COMMAND_IDEA);
        ck_assert(tells_idea(controller));
        ck_assert_int_eq(score_points(&game->score), 75);
        driver_send(controller, COMMAND_RESTART);
    }
    play(controller, "1AB 2AC 1BC");
    ck_assert(tells_idea(controller) && !controller_offers_retry(controller));
    controller = driver_open(game, PLAYER_PROGRAM);
    driver_send(controller, COMMAND_RESTART);
    play(controller, "1AC 1CB 2AC 1BC");
    ck_assert(tells_idea(controller));
    game_free(game);
}

/* From every position, each detour is made in turn, and then every move is offered in its place. */
static int check_quizzes(const Puzzle *puzzle, const int *distance, int state)
{
    const Shape *shape = &puzzle->shape;
    int next[ORACLE_NEIGHBOURS_MAX];
    const int count = oracle_neighbours(samples_oracle(shape), state, next);
    int accepted = 0;
    for (int made = 0; made < count; made++) {
        if (distance[next[made]] < distance[state]) {
            continue;
        }
        Game *game = samples_game(puzzle);
        game_move(game, samples_move(shape, state, next[made]));
        accepted = 0;
        for (int tried = 0; tried < count; tried++) {
            Quiz quiz;
            quiz_init(&quiz, game, &game->history);
            REQUIRE(quiz_is_asking(&quiz) && quiz_better(&quiz).move.piece == 0, "%d", state);
            const bool good = distance[next[tried]] < distance[state];
            const Step step = {samples_move(shape, state, next[tried]), false};
            REQUIRE(quiz_try(&quiz, step) == good && quiz_is_asking(&quiz) != good,
                    "from state %d to %d", state, next[tried]);
            accepted += good;
            quiz_clear(&quiz);
        }
        game_free(game);
    }
    return accepted;
}

TEST(the_review_accepts_every_best_move_and_no_other)
{
    Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "0000", "1022");
    const Oracle oracle = samples_oracle(&puzzle.shape);
    int *distance = oracle_distances(oracle, samples_state(&puzzle.shape, &puzzle.goal));
    int ties = 0;
    for (int state = 0; state < oracle_states(oracle); state++) {
        puzzle.start = samples_position(&puzzle.shape, state);
        ties += distance[state] > 0 && check_quizzes(&puzzle, distance, state) > 1;
    }
    ck_assert_int_gt(ties, 0);
    free(distance);
}

TEST(a_tower_on_the_wrong_peg_is_one_mistake)
{
    Game *game = game_of(3, FEEDBACK_END);
    play(driver_open(game, PLAYER_PERSON), "1AB 2AC 1BC 3AB 1CA 2CB 1AB");
    Quiz quiz;
    quiz_init(&quiz, game, &game->history);
    ck_assert_str_eq(quiz_words(&quiz).headline.text, "Mistake 1 of 1, at move 1, cost 7 moves.");
    ck_assert(!quiz_try(&quiz, (Step){move_of(2, 0, 2), true}));
    ck_assert(quiz_try(&quiz, (Step){move_of(2, 0, 1), true}));
    ASSERT_CONTAINS(quiz_words(&quiz).words.text, "Yes: carry discs 1-2 from A to B.");
    ASSERT_CONTAINS(quiz_words(&quiz).words.text, "You built the tower of 3 on B");
    quiz_clear(&quiz);
    game_free(game);
}

TEST(practice_returns_to_its_review_on_the_screen_and_after_a_break)
{
    Console *console = console_play("-n 2 --feedback end");
    console_type(console, "13321323v13");
    console_await(console, "That is what you played.");
    console_type(console, "12");
    console_await(console, "Yes: disc 1 from A to B.");
    console_type(console, "\r121323");
    console_await(console, "Mistake fixed");
    console_type(console, "\r");
    console_await(console, "Yes: disc 1 from A to B.");
    console_type(console, "\r12");
    console_await(console, "Practice: ");
    console_await(console, "Moves 1 ");
    console_quit(console);
    console = console_play("resume");
    console_await(console, "Practice: ");
    console_await(console, "Moves 1 ");
    console_type(console, "1323");
    console_await(console, "Enter back to review");
    console_await(console, "Mistake fixed");
    console_type(console, "\r");
    console_await(console, "Mistake 1 of 1, at move 1, cost 1 move.");
    console_await(console, "Moves 4   Par 3   Excess 1");
    console_quit(console);
}

TEST(practice_returns_to_its_review_in_plain_lines_and_after_a_break)
{
    Console *console = console_start(200, 200, "exec towerspin play -n 2 --feedback end --plain");
    console_await(console, "Or type hint");
    console_type(console, "13\n32\n13\n23\nreview\n");
    console_await(console, "You put disc 1 on C. Find a better move.");
    console_type(console, "12\n");
    console_await(console, "Yes: disc 1 from A to B.");
    console_type(console, "practice\n12\n13\n23\n");
    console_await(console, "Mistake fixed");
    console_type(console, "review\nstep\n");
    console_await(console, "Move 2 was on a shortest route.");
    console_type(console, "practice\n32\n");
    console_await(console, "Moves: 2. To go: 2. Excess: 1.");
    console_pause(console, 50);
    kill(console->child, SIGKILL);
    console_finish(console);
    console = console_start(200, 200, "exec towerspin resume --plain");
    console_await(console, "Moves: 2.");
    console_type(console, "review\n");
    console_await(console, "Mistake 1 of 1, at move 1, cost 1 move.");
    console_type(console, "back\n13\n23\nquit\n");
    ck_assert_int_eq(console_finish(console), 0);
}

TEST(settings_that_took_the_newer_keys_leave_every_action_in_reach)
{
    sandbox_write_text(SANDBOX_CONFIG "/config.cfg",
                       "format = 2; keys = { hint = [\"p\", \"i\"]; undo = [\"d\", \"f\", \"g\"];"
                       "redo = [\"+\", \"=\", \"0\"]; map = [\"-\", \"_\"]; };");
    Console *console = console_play("spinout --spinners 2 --from 00 --to 20 --carry 2");
    const char *word = strstr(console_text(console), " carry  ");
    ck_assert_ptr_nonnull(word);
    console_type(console, message_of("%c", word[-1]).text);
    console_await(console, " free  ");
    console_await(console, "p hint");
    word = strstr(console_text(console), " spin  ");
    ck_assert(strstr(console_text(console), "no key") == NULL);
    console_type(console, message_of("%c\r", word[-1]).text);
    console_await(console, "Solved in 3 moves");
    console_quit(console);
}
