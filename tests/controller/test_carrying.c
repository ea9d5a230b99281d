/* Earning the carry, climbing with it, and the files that it needs. */
#include <stdlib.h>

#include "store/save_format.h"
#include "store/towers.h"
#include "support/console.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

#define TOWERS SANDBOX_DATA "/towers.cfg"
#define FIXTURES "\"$ROOT\"/tests/fixtures"

static int earned(Family family)
{
    Message error = {0};
    setenv("TOWERSPIN_DATA", SOURCE_ROOT, 1);
    const int pieces = towers_earned(family, &error);
    ck_assert_str_eq(error.text, "");
    return pieces;
}

static void earn(Family family, int pieces)
{
    ck_assert(towers_submit(family, pieces, &(Message){0}));
}

static Console *talk(const char *arguments)
{
    Console *console =
        console_start(200, 200, message_of("exec towerspin play --plain %s", arguments).text);
    console_await(console, "Or type hint");
    return console;
}

static void hang_up(Console *console)
{
    console_type(console, "quit\n");
    console_finish(console);
}

static const struct {
    const char *options;
    const char *lines;
    int earned;
} WINS[] = {
    {"-n 2", "12\n13\n23\n", 2},
    {"--from 11 --to 00", "23\n21\n31\n", 2},
    {"-n 2 --feedback end", "13\nundo\n12\n13\n23\n", 2},
    {"-n 2", "13\n32\n13\n23\n", 0},
    {"-n 2", "hint\n12\n13\n23\n", 0},
    {"-n 2", "map\n12\n13\n23\n", 0},
    {"-n 2", "watch\n", 0},
    {"-n 2 --carry 2", "carry 2 C\n", 0},
    {"--from 01 --to 22", "13\n23\n", 0},
};

TEST_LOOP(a_tower_at_par_with_no_hint_or_help_earns_its_size_in_its_puzzle, COUNT_OF(WINS))
{
    Console *console = talk(WINS[_i].options);
    console_type(console, WINS[_i].lines);
    console_await(console, "points: ");
    hang_up(console);
    for (int family = 0; family < FAMILY_COUNT; family++) {
        ck_assert_int_eq(earned((Family)family), family == FAMILY_HANOI ? WINS[_i].earned : 0);
    }
}

TEST(a_perfect_level_that_an_older_release_stored_counts)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp " FIXTURES "/format-1/records.cfg " SANDBOX_DATA);
    ck_assert_int_eq(earned(FAMILY_HANOI), 0);
    sandbox_run("sed -i 's/points = 75/points = 100/; s/moves = 4;/moves = 3;/' " SANDBOX_DATA
                "/records.cfg");
    ck_assert_int_eq(earned(FAMILY_HANOI), 2);
    ck_assert_int_eq(earned(FAMILY_SF), 0);
}

TEST(a_program_has_earned_nothing_and_earns_nothing)
{
    earn(FAMILY_HANOI, 2);
    ASSERT_CONTAINS(sandbox_run("echo carry 2 B | towerspin play --plain -n 3")->out,
                    "first solve a tower of 2");
    ck_assert_int_eq(sandbox_run("towerspin solve -n 3 | towerspin play --plain -n 3")->status, 0);
    ck_assert_int_eq(earned(FAMILY_HANOI), 2);
}

TEST(only_a_carry_beyond_what_is_earned_is_help)
{
    earn(FAMILY_HANOI, 2);
    Console *console = talk("--level hanoi-4 --carry 3");
    console_type(console, "carry 3 C\nyes\n");
    console_await(console, "That counts as help, so this game will set no record.");
    console_await(console, "Assisted");
    hang_up(console);
    ck_assert_int_eq(earned(FAMILY_HANOI), 2);
    console = talk("--level hanoi-4 --carry 3");
    console_type(console, "carry 2 B\nA C\ncarry 2 C\n");
    console_await(console, "Unlocked: you may now carry 3 discs as one.");
    hang_up(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "hanoi-4\t100\t7\t7");
}

static const char *const UNREADABLE[] = {"format = 3; hanoi = ", "format = 3; hanoi = -1;",
                                         "format = 99; hanoi = 1;"};

TEST_LOOP(a_damaged_file_of_towers_is_reported_and_kept, COUNT_OF(UNREADABLE))
{
    sandbox_write_text(TOWERS, UNREADABLE[_i]);
    Console *console = talk("-n 2");
    console_await(console, "towers.cfg");
    console_type(console, "12\n13\n23\n");
    console_await(console, "points: 100");
    hang_up(console);
    ck_assert_str_eq(sandbox_run("cat " TOWERS)->out, UNREADABLE[_i]);
}

TEST(a_game_with_a_carry_stays_out_of_the_hall_of_fame)
{
    const Message lines =
        message_of("%s", sandbox_run("towerspin solve -n 6 --seed 1 | cut -c 3,5")->out);
    ck_assert_str_eq(sandbox_run("towerspin hint -n 6 --seed 1 | cut -c 1")->out, "1\n");
    earn(FAMILY_HANOI, 2);
    Console *console = talk("-n 6 --seed 1");
    console_type(console, message_of("carry 1 %c\nyes\n%s", lines.text[1], lines.text + 3).text);
    console_await(console, "A game with a carry does not enter the Hall of Fame.");
    console_await(console, "points: 100");
    hang_up(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out, "Hall of Fame\nNone yet.");
}

/* The keys that solve two pieces, and then those that solve any tower by carrying the rest. */
static const struct {
    const char *level;
    const char *two;
    const char *more;
} CLIMBS[] = {
    {"hanoi-2", "121323", "p213p3"},
    {"sf-4", "131535", "p315p5"},
};

TEST_LOOP(a_player_climbs_to_ten_discs_by_induction, COUNT_OF(CLIMBS))
{
    Console *console = console_play(message_of("--level %s", CLIMBS[_i].level).text);
    console_type(console, CLIMBS[_i].two);
    for (int discs = 3; discs <= 10; discs++) {
        console_await(console, "Unlocked: you may now carry %d discs as one.", discs - 1);
        console_type(console, "+");
        console_await(console, "Moves 0   Par %d ", (1 << discs) - 1);
        if (discs == 3) {
            console_await(console, "You have earned the carry: press p, or click disc 2");
        }
        console_type(console, CLIMBS[_i].more);
        console_await(console, "Solved in %d moves, ", (1 << discs) - 1);
        console_await(console, "  100 points");
    }
    console_await(console, "10 of 64");
    console_await(console, "At a move a second, that is 17 minutes.");
    console_quit(console);
    ck_assert_int_eq(earned(_i == 0 ? FAMILY_HANOI : FAMILY_SF), 10);
}

TEST(a_tower_is_carried_by_clicks_and_by_a_drag)
{
    earn(FAMILY_HANOI, 2);
    Console *console = console_play("-n 3");
    console_click_on(console, "2██████  ");
    console_await(console, "2 discs, 3 moves");
    console_click_on(console, "    B");
    console_type(console, "13");
    console_await(console, "Moves 4 ");
    console_pause(console, 400);
    console_button(console, console_await(console, "2██████  "), true);
    console_await(console, "2 discs, 3 moves");
    console_button(console, console_await(console, "    C"), false);
    console_await(console, "Solved in 7 moves, ");
    console_await(console, "  100 points");
    console_quit(console);
}

/* In each later lesson, pieces 1 and 2 are ready one move before they should be carried. */
static const struct {
    const char *earning;
    const char *earning_keys;
    const char *later;
    const char *until_ready;
    const char *third_piece;
    const char *carry;
} LESSONS[FAMILY_COUNT] = {
    {"hanoi-2", "121323", "hanoi-3", "32", "13", "p3"},
    {"sf-4", "131535", "sf-7", "42", "13", "p3"},
    {"spinout-2", "21", "spinout-4", "1", "3", "p\r"},
    {"combination-5", "12132s3", "combination-7", "1s31232", "13", "p03"},
};

TEST_LOOP(the_lessons_teach_the_carry_where_it_is_the_right_thing_to_do, FAMILY_COUNT)
{
    Console *console = console_play(message_of("--level %s", LESSONS[_i].earning).text);
    console_type(console, LESSONS[_i].earning_keys);
    console_await(console, "Unlocked: you may now carry 2 ");
    console_quit(console);
    console = console_play(message_of("--level %s", LESSONS[_i].later).text);
    console_type(console, LESSONS[_i].until_ready);
    console_await(console, " 3 can ");
    console_type(console, LESSONS[_i].third_piece);
    console_await(console, "You have earned the carry: press p");
    console_type(console, LESSONS[_i].carry);
    console_await(console, "  100 points");
    console_quit(console);
}

#define LEGEND_PAR "18446744073709551615" /* 2^64 - 1 */

TEST(the_legend_is_finished_by_hand_and_its_record_is_printed_in_full)
{
    earn(FAMILY_HANOI, 63);
    Console *console = console_play("play --level legend");
    console_type(console, "p213p3");
    console_await(console, "  100 points");
    console_await(console, "The last disc is home.");
    console_await(console, "5.8 billion centuries");
    console_quit(console);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out,
                    "legend\t100\t" LEGEND_PAR "\t" LEGEND_PAR "\t");
    ck_assert_int_eq(earned(FAMILY_HANOI), 64);
}

TEST(the_towers_and_records_of_format_3_open)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp " FIXTURES "/format-3/towers.cfg " SANDBOX_DATA);
    ck_assert(earned(FAMILY_HANOI) == 63 && earned(FAMILY_SF) == 4);
    ck_assert(earned(FAMILY_SPINOUT) == 0 && earned(FAMILY_COMBINATION) == 2);
    sandbox_run("cp " FIXTURES "/format-3/records.cfg " SANDBOX_DATA);
    ASSERT_CONTAINS(sandbox_run("towerspin scores")->out,
                    "legend\t100\t" LEGEND_PAR "\t" LEGEND_PAR "\t");
    ck_assert_int_eq(earned(FAMILY_HANOI), 64);
}

TEST(practice_with_carries_in_format_3_opens)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cp " FIXTURES "/format-3/carries.cfg " SANDBOX_DATA
                "/saved-game.cfg");
    Console *console = console_play("resume");
    console_await(console, "Moves 7   Par 15   Excess 0");
    console_type(console, "rr");
    console_await(console, "Solved in 15 moves");
    console_type(console, "v");
    console_await(console, "Moves 22   Par 15   Excess 7");
    console_await(console, "You carried discs 1-3 from A to C.");
    console_type(console, "n");
    console_await(console, "Better: carry discs 1-3 from A to B.");
    console_quit(console);
}

/* Formats 1 and 2 search up to 2^24 positions, and beyond that know one route between towers. */
static const struct {
    PuzzleSpec spec;
    int best;    /* so many of the solver's moves */
    bool strays; /* and then disc 1 goes somewhere else than the solver would take it */
    bool undone;
    int format;
} SEARCHED[] = {
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_PIECES] = "11"), 6, false, false, 1},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_PIECES] = "11"), 0, true, false, 3},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_PIECES] = "11"), 0, true, true, 3},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_PIECES] = "10"), 0, true, false, 1},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_FROM] = "00000000012"), 0, false, false, 3},
    {SAMPLE(HANOI, [FIELD_PEGS] = "5", [FIELD_LANES] = "cyclic", [FIELD_PIECES] = "11"), 0, false,
     false, 3},
};

TEST_LOOP(a_save_that_needs_the_larger_search_is_format_3, COUNT_OF(SEARCHED))
{
    const Puzzle puzzle = samples_build(&SEARCHED[_i].spec);
    Game *game = samples_game(&puzzle);
    for (int i = 0; i < SEARCHED[_i].best; i++) {
        ck_assert(game_replay_move(game, solver_hint(game->solver, &game->position)));
    }
    if (SEARCHED[_i].strays) {
        const Move best = solver_hint(game->solver, &game->position);
        const Step other = {move_of(1, 0, (Place)(best.to % 4 + 1)), false};
        if (SEARCHED[_i].undone) {
            history_push_step(&game->history.undone, other);
        } else {
            ck_assert(game_replay_step(game, other));
        }
    }
    ck_assert(save_format_write("game.cfg", game, &(Message){0}));
    ASSERT_CONTAINS(sandbox_run("cat game.cfg")->out,
                    message_of("format = %d;", SEARCHED[_i].format).text);
    game_free(game);
}
