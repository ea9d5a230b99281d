/* Training and the sprint as a player meets them, on the screen and in plain lines. */
#include "game/game.h"
#include "game/skill.h"
#include "game/stream.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

/* What to type to solve a puzzle on pegs, or else to make a good move and then go back. */
static Message typing(StreamPuzzle dealt, bool right, const char *after_each)
{
    Game *game = samples_game(&dealt.puzzle);
    Message keys = {0};
    do {
        const Move move = game_hint(game);
        message_add(&keys, "%d%s%d%s", move.from + 1, *after_each != '\0' ? " " : "", move.to + 1,
                    after_each);
        if (!right) {
            message_add(&keys, "%d%s%d%s", move.to + 1, *after_each != '\0' ? " " : "",
                        move.from + 1, after_each);
        }
        game_move(game, move);
    } while (right && !score_solved(&game->score));
    game_free(game);
    return keys;
}

static StreamPuzzle first_puzzle(void)
{
    return stream_training(FAMILY_HANOI, SKILL_FIRST, 0, 0, &(Recent){0});
}

static StreamPuzzle sprint_puzzle(int number)
{
    Recent recent = {0};
    StreamPuzzle dealt = {0};
    for (int i = 0; i <= number; i++) {
        dealt = stream_sprint(FAMILY_HANOI, 9, i, &recent);
        recent_add(&recent, &dealt.puzzle);
    }
    return dealt;
}

TEST(a_miss_can_be_seen_into_and_tried_again)
{
    Console *console = console_play("train");
    console_await(console, "Rating 800");
    console_type(console, typing(first_puzzle(), false, "").text);
    console_await(console, "A detour");
    console_await(console, "Rating 740?");
    console_await(console, "v review");
    console_type(console, "v");
    console_await(console, "Mistake 1 of 1");
    console_await(console, "Rating ");
    console_type(console, KEY_ESCAPE "R");
    console_await(console, "this try is unrated");
    console_type(console, typing(first_puzzle(), true, "").text);
    console_await(console, "Solved.");
    console_type(console, "\r");
    console_await(console, "The first detour ends the attempt");
    console_type(console, "n");
    console_await(console, "counts as a miss");
    console_type(console, KEY_ESCAPE KEY_ESCAPE);
    console_await(console, "Sprint  Spin-Out");
    console_click_on(console, "Train   SF");
    console_click_on(console, "Train   SF");
    console_await(console, "Training: Rating 800?");
    console_type(console, KEY_ESCAPE KEY_ESCAPE);
    console_await(console, "Hanoi: Rating 740?");
    console_quit(console);
    ck_assert_int_ne(sandbox_run("test -e " SANDBOX_DATA "/saved-game.cfg")->status, 0);
}

TEST(a_sprint_needs_no_key_between_puzzles_and_ends_with_its_misses)
{
    Console *console = console_start(60, 20, "exec towerspin sprint --seed 9");
    console_await(console, "3:00");
    for (int i = 0; i < 3; i++) {
        console_type(console, typing(sprint_puzzle(i), i < 2, "").text);
    }
    console_await(console, "You missed the last puzzle. That costs 10 seconds");
    console_await(console, "Score 2");
    console_type(console, KEY_ESCAPE);
    console_await(console, "End the sprint?");
    console_type(console, "\r");
    console_await(console, "2 solved, 1 missed. Your best is 2.");
    console_await(console, "towerspin sprint hanoi --seed 9");
    console_await(console, "Y copy");
    console_type(console, "\r");
    console_await(console, "This was puzzle 3");
    console_type(console, "\r" KEY_ESCAPE);
    console_await(console, "Best 2");
    console_type(console, "q");
    console_await(console, "I scored 2.");
    ck_assert_int_eq(console_finish(console), 0);
    ASSERT_CONTAINS(sandbox_run("towerspin history")->out, "Sprint: Towers of Hanoi, 3 discs");
}

TEST(the_key_bar_has_a_key_for_every_spinner)
{
    Console *console = console_play("spinout --spinners 4 -n 3");
    console_await(console, "Moves 0");
    console_type(console, "s");
    console_await(console, "f g 3rd, 4th");
    console_quit(console);
}

TEST(plain_training_keeps_a_persons_rating)
{
    Console *console = console_start(100, 80, "exec towerspin train --plain");
    console_await(console, "Rating 800");
    console_type(console, "next\n");
    console_await(console, "This puzzle comes first.");
    console_type(console, typing(first_puzzle(), true, "\n").text);
    console_await(console, "Solved. Rating 8");
    console_type(console, "\nquit\n");
    console_await(console, "1 solved, 0 missed.");
    ck_assert_int_eq(console_finish(console), 0);
    ASSERT_CONTAINS(sandbox_run("cat " SANDBOX_DATA "/training.cfg")->out, "solved = 1");
}

TEST(a_program_can_sprint_and_stores_nothing)
{
    Message lines = typing(sprint_puzzle(0), true, "\n");
    for (int i = 1; i <= 18; i++) {
        message_add(&lines, "%s", typing(sprint_puzzle(i), false, "\n").text);
    }
    message_add(&lines, "next\nreview\n");
    sandbox_write_text("input", lines.text);
    const Outcome *outcome =
        sandbox_run("towerspin sprint --plain --seed 9 < input && test ! -e " SANDBOX_DATA);
    ck_assert_int_eq(outcome->status, 0);
    ASSERT_CONTAINS(outcome->out, "The sprint is over. 1 solved, 18 missed.");
    ASSERT_CONTAINS(outcome->out, "Sprint: miss 1 of 18");
    ASSERT_CONTAINS(outcome->out, "Mistake 1 of 1");
}
