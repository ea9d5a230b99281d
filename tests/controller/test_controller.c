/* The screen and plain play agree, and an attempt remembers what it has seen. */
#include "store/save_format.h"
#include "support/console.h"
#include "support/driver.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"
#include "ui/keymap.h"

#define PAST_DAILY "--level daily-2026-01-05"

static Console *talk(const char *arguments)
{
    Console *console =
        console_start(200, 100, message_of("exec towerspin %s --plain", arguments).text);
    console_await(console, "Or type hint");
    return console;
}

/* The keys that solve a puzzle with pegs and no spinners. */
static Message solution_keys(const char *options)
{
    return message_of("%s",
                      sandbox_run("towerspin solve %s | cut -c 3,5 | tr -d '\\n'", options)->out);
}

TEST(every_command_has_a_key_and_a_word)
{
    for (CommandKind kind = COMMAND_CARRY + 1; (int)kind < COMMAND_KINDS; kind++) {
        const char *name = controller_command_facts(kind)->name;
        bool keyed = false;
        for (ActionKind action = ACTION_NUMBER; (int)action < ACTION_KEYED_COUNT; action++) {
            keyed |= keymap_command(action) == kind && keymap_facts(action)->keys[0] != 0;
        }
        ck_assert_msg(keyed, "%s has no key", name);
        const Outcome *said = sandbox_run("echo %s | towerspin play --plain -n 2", name);
        ck_assert_msg(strstr(said->out, "not a move or a command") == NULL, "%s", said->out);
    }
}

TEST(lifting_nothing_or_putting_back_is_free_for_a_person_alone)
{
    Console *console = talk("play -n 2");
    console_type(console, "1 1\nB C\n12\n13\n23\n");
    console_await(console, "points: 100");
    console_type(console, "q\n");
    ck_assert_int_eq(console_finish(console), 0);
    ASSERT_CONTAINS(sandbox_run("printf '1 1\\nB C\\n' | towerspin play --plain -n 2")->out,
                    "illegal: 2\n");
}

TEST(quitting_does_not_grade_a_game_that_is_graded_at_the_end)
{
    Console *console = talk("play -n 3 --feedback end");
    console_type(console, "A B\nquit\n");
    console_await(console, "Saved.");
    while (console_alive(console)) {
        console_read(console, 10);
    }
    console_read(console, 10);
    ck_assert(strstr(console_text(console), "excess") == NULL);
    ck_assert(strstr(console_text(console), "remaining") == NULL);
    ck_assert_int_eq(console_finish(console), 1);
    ASSERT_CONTAINS(sandbox_run("echo A B | towerspin play --plain -n 3 --feedback end")->out,
                    "excess: 1\n");
}

TEST(live_feedback_in_a_challenge_is_still_help_after_resuming_and_restarting)
{
    const Message keys = solution_keys("--level challenge-4");
    Console *console = console_play("--level challenge-4 --feedback live");
    console_type(console, message_of("%.2s", keys.text).text);
    console_await(console, "Moves 1");
    console_quit(console);
    console = console_play("resume");
    console_type(console, message_of("R\r%s\r", keys.text).text);
    console_await(console, "Assisted");
    console_quit(console);
    ck_assert(strstr(sandbox_run("towerspin scores")->out, "challenge-4") == NULL);
}

TEST(both_front_ends_ask_before_the_map_spoils_a_short_deal)
{
    Console *console = console_play("-n 3 --seed 1");
    console_type(console, "m");
    console_await(console, "Open the map?");
    console_type(console, KEY_ESCAPE);
    console_quit(console);
    console = talk("play -n 3 --seed 1");
    console_type(console, "map\n");
    console_await(console, "Open the map?");
    console_type(console, "yes\n");
    console_await(console, "which is nearer");
    console_type(console, "q\n");
    console_finish(console);
}

TEST(the_computers_solution_is_no_daily_result)
{
    Console *console = console_play("watch --level daily");
    console_type(console, "\033[F");
    console_await(console, "Solved in");
    console_type(console, "ur\r");
    console_await(console, "The computer moved");
    console_quit(console);
    ck_assert_int_ne(sandbox_run("test -e " SANDBOX_DATA "/daily.cfg")->status, 0);
}

TEST(a_daily_that_was_shown_before_a_restart_has_one_verdict)
{
    const Message keys = solution_keys(PAST_DAILY);
    Console *console = console_play(PAST_DAILY);
    console_type(console, message_of("nR%s\r", keys.text).text);
    console_await(console, "with help");
    console_await(console, "☆☆☆");
    console_quit(console);
}

/* 1767571200 is the first second of that day. */
TEST(a_result_that_is_stored_late_keeps_the_time_at_which_it_was_earned)
{
    const Message keys = solution_keys(PAST_DAILY);
    sandbox_write_text(SANDBOX_DATA "/daily.cfg", "days = (");
    Console *console = console_play(PAST_DAILY);
    console_type(console, keys.text);
    console_await(console, "not recorded");
    console_type(console, "q");
    console_finish(console);
    ck_assert_int_eq(
        sandbox_run("cd " SANDBOX_DATA " && rm daily.cfg && grep '^finished' "
                    "saved-game.cfg && sed 's/^finished.*/finished = \"1767571200\";/' "
                    "saved-game.cfg > edited && mv edited saved-game.cfg")
            ->status,
        0);
    console = console_play("resume");
    console_await(console, "Towerspin 2026-01-05");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("cat " SANDBOX_DATA "/daily.cfg")->out,
                    "finished = \"2026-01-05\"");
}

TEST(plain_play_asks_before_it_quits_a_game_that_is_not_saved)
{
    sandbox_write_text(".local/share/towerspin", "a file in the folder's place");
    Console *console = talk("play -n 3");
    console_type(console, "A C\nquit\n");
    console_await(console, "Lose this game?");
    console_type(console, "no\nA B\n");
    console_await(console, "Moves: 2");
    console_type(console, "quit\nyes\n");
    ck_assert_int_eq(console_finish(console), 2);
}

TEST(plain_play_speaks_every_sentence_that_names_no_key)
{
    sandbox_write_text("own.cfg",
                       "levels = ({id = \"x\"; title = \"X\"; puzzle = \"hanoi\"; text = "
                       "\"Real progress needs {1, 2} on B. Try {hint}. Good luck.\";});");
    ASSERT_CONTAINS(sandbox_run("towerspin play --plain --levels own.cfg")->out,
                    "\nReal progress needs {1, 2} on B. Good luck.\n");
}

TEST(plain_play_has_the_aids_of_the_screen_and_goes_from_level_to_level)
{
    Console *console = talk("play --level hanoi-1");
    console_type(console, "13\nnext\n");
    console_await(console, "Small on large");
    console_type(console, "12\nlast\ncommand\nexport mine.txt\ncoach\ny\n");
    console_await(console, "Last: disc 1 from A to B.");
    console_await(console, "towerspin play --level hanoi-2");
    console_await(console, "Coach: ");
    console_type(console, "watch\n");
    console_await(console, "The computer plays: disc 1 from B to C.");
    console_await(console, "Assisted");
    console_type(console, "level SF-1\n");
    console_await(console, "Disc 1 is free");
    console_type(console, "q\n");
    ck_assert_int_eq(console_finish(console), 1);
    ck_assert_str_eq(sandbox_run("tail -1 mine.txt; towerspin scores | grep -c hanoi-")->out,
                     "1 A B\n1\n");
}

TEST(the_whole_attempt_is_saved)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "000", NULL);
    for (int flags = 0; flags < 32; flags++) {
        Game *game = samples_game(&puzzle);
        Message error;
        game->attempt = (Attempt){.seconds = flags,
                                  .finished = (int64_t)flags << 31,
                                  .helped = flags & 1,
                                  .watched = flags & 2,
                                  .hint_paid = flags & 4,
                                  .eased = flags & 8,
                                  .shown = flags & (1 | 8 | 16)};
        ck_assert(save_format_write("game.cfg", game, &error));
        Game *back = save_format_read("game.cfg", &error);
        const Attempt *a = &game->attempt;
        const Attempt *b = &back->attempt;
        ck_assert(a->seconds == b->seconds && a->finished == b->finished);
        ck_assert(game_was_helped(game) == game_was_helped(back) && a->watched == b->watched);
        ck_assert(a->hint_paid == b->hint_paid && a->eased == b->eased && a->shown == b->shown);
        game_free(game);
        game_free(back);
    }
}

TEST(the_clock_runs_from_the_first_move_until_the_player_walks_away)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "000", NULL);
    Game *game = samples_game(&puzzle);
    Controller *controller = driver_open(game, PLAYER_PERSON);
    controller_tick(controller, 5);
    controller_wake(controller);
    driver_move(controller, move_of(1, 0, 2));
    controller_tick(controller, 20);
    controller_tick(controller, 3600);
    controller_wake(controller);
    controller_tick(controller, 2);
    ck_assert_int_eq((int)game->attempt.seconds, CONTROLLER_CLOCK_PATIENCE + 2);
    game_free(game);
}
