/* Keeping score in training and the sprint, the mistakes that return, and their files. */
#include <stdlib.h>

#include "base/number.h"
#include "controller/controller.h"
#include "game/skill.h"
#include "store/clock.h"
#include "store/levels.h"
#include "store/mistakes.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

/* One running copy of the game. */
typedef struct {
    Settings settings;
    Autosave autosave;
    Controller controller;
    Training *training;
    Message trouble;
    int troubles;
} Window;

static void hear(void *context, NewsKind kind, const Message *news)
{
    Window *window = context;
    window->trouble = *news;
    window->troubles += kind == NEWS_TROUBLE;
}

static void take_charge(Window *window)
{
    controller_open(
        &window->controller, &window->autosave,
        (Terms){PLAYER_PERSON, &window->settings, .carry = 9, .training = window->training});
}

static Window *new_window(void)
{
    Window *window = memory_new(1, sizeof *window);
    window->autosave = (Autosave){.listener = {hear, window}, .player = &window->settings.name};
    return window;
}

static Window *open_window(bool sprint)
{
    Window *window = new_window();
    window->training = training_new(&window->autosave, (TrainingChoice){FAMILY_HANOI, sprint, 5});
    take_charge(window);
    return window;
}

static void close_window(Window *window)
{
    training_free(window->training);
    autosave_adopt(&window->autosave, (Save){0});
    free(window);
}

static ReplyKind send(Window *window, CommandKind kind, bool confirmed)
{
    return controller_send(&window->controller, (GameCommand){kind, .confirmed = confirmed}).kind;
}

static ReplyKind make(Window *window, Move move)
{
    return controller_send(&window->controller, (GameCommand){COMMAND_MOVE, .move = move}).kind;
}

static void play_well(Window *window, int moves)
{
    for (; moves > 0 && !score_solved(&window->controller.game->score); moves--) {
        ck_assert_int_eq(make(window, game_hint(window->controller.game)), REPLY_DONE);
    }
}

static void solve(Window *window)
{
    play_well(window, INT_MAX);
}

/* A good move and its reverse cannot both be on a shortest route. */
static void miss(Window *window)
{
    const Move good = game_hint(window->controller.game);
    ck_assert_int_eq(make(window, good), REPLY_DONE);
    ck_assert_int_eq(make(window, move_reversed(good)), REPLY_DONE);
}

static void next(Window *window)
{
    ck_assert(training_next(window->training));
    take_charge(window);
}

static TrainingRecord stored(void)
{
    TrainingLog log;
    Message error;
    ck_assert_msg(training_log_read(&log, &error), "%s", error.text);
    return log.of[FAMILY_HANOI];
}

static int due_in(int days)
{
    Message error = {0};
    const int count = mistakes_due(FAMILY_HANOI, clock_today() + days, &(Puzzle){0}, &error);
    ck_assert_str_eq(error.text, "");
    return count;
}

TEST(a_detour_counts_at_once_and_a_second_try_is_unrated)
{
    Window *window = open_window(false);
    miss(window);
    const int fallen = stored().rating;
    ck_assert_int_lt(fallen, SKILL_FIRST);
    ck_assert_int_eq(make(window, game_hint(window->controller.game)), REPLY_CANNOT);
    ck_assert_int_eq(send(window, COMMAND_REVIEW, false), REPLY_DONE);
    ck_assert_int_eq(send(window, COMMAND_UNDO, false), REPLY_DONE);
    solve(window);
    ck_assert_int_eq(stored().rating, fallen);
    next(window);
    solve(window);
    ck_assert_int_gt(stored().rating, fallen);
    ck_assert(stored().attempts == 2 && stored().solved == 1);
    close_window(window);
}

TEST(refusals_and_undos_are_free_and_there_is_no_carry)
{
    Window *window = open_window(false);
    const Place place = window->controller.game->position.place[3];
    const ReplyKind refused = make(window, move_of(3, (Place)((place + 1) % 3), place));
    ck_assert_int_eq(refused, REPLY_REFUSED);
    ck_assert_int_eq(controller_carry_limit(&window->controller), 0);
    ck_assert(!controller_is_graded(&window->controller));
    play_well(window, 2);
    ck_assert_int_eq(send(window, COMMAND_UNDO, false), REPLY_DONE);
    solve(window);
    ck_assert_int_eq(stored().solved, 1);
    close_window(window);
}

static const CommandKind HELPS[] = {COMMAND_HINT,  COMMAND_IDEA, COMMAND_WATCH,
                                    COMMAND_COACH, COMMAND_MAP,  COMMAND_REVIEW};

TEST_LOOP(help_is_a_miss_once_confirmed_and_a_sprint_has_none, COUNT_OF(HELPS))
{
    Window *window = open_window(false);
    play_well(window, 1);
    ck_assert_int_eq(send(window, HELPS[_i], false), REPLY_CONFIRM);
    ck_assert_int_eq(stored().attempts, 0);
    ck_assert_int_eq(send(window, HELPS[_i], true), REPLY_DONE);
    solve(window);
    ck_assert(stored().attempts == 1 && stored().solved == 0);
    close_window(window);
    window = open_window(true);
    play_well(window, 1);
    ck_assert_int_eq(send(window, HELPS[_i], true), REPLY_CANNOT);
    close_window(window);
}

TEST(a_puzzle_that_is_left_costs_nothing_and_is_waiting)
{
    Window *window = open_window(false);
    solve(window);
    next(window);
    const Puzzle left = window->controller.game->puzzle;
    play_well(window, 2);
    ck_assert(!training_next(window->training));
    close_window(window);
    ck_assert_int_eq(stored().attempts, 1);
    window = open_window(false);
    ck_assert(puzzle_equal(&window->controller.game->puzzle, &left));
    close_window(window);
}

TEST(no_puzzle_repeats_over_many_sittings_and_each_one_waits)
{
    enum { SITTINGS = 40 };
    Puzzle dealt[SITTINGS + 1];
    for (int i = 0; i < SITTINGS; i++) {
        Window *window = open_window(false);
        ck_assert(i == 0 || puzzle_equal(&window->controller.game->puzzle, &dealt[i]));
        dealt[i] = window->controller.game->puzzle;
        window->training->met = i % 2 == 0 ? VARIANT_FREE_PEGS : 0; /* as levels might change it */
        (i < 25 ? solve : miss)(window);
        next(window);
        dealt[i + 1] = window->controller.game->puzzle;
        for (int earlier = 0; earlier <= i; earlier++) {
            ck_assert(!puzzle_equal(&dealt[earlier], &dealt[i + 1]));
        }
        close_window(window);
    }
}

TEST_LOOP(a_sprint_introduces_each_new_kind_once, 2)
{
    Window *window = new_window();
    const TrainingChoice choice = {_i == 0 ? FAMILY_HANOI : FAMILY_SPINOUT, true, 5};
    window->training = training_new(&window->autosave, choice);
    take_charge(window);
    int met = 0;
    for (int i = 0; i < 30; i++) {
        const Game *game = window->controller.game;
        const bool is_new =
            _i == 0 ? game->puzzle.shape.pegs == 4 : game->puzzle.shape.spinners == 2;
        const bool said = strstr(game->origin.text.text, _i == 0 ? "4 pegs" : "2 spinners") != NULL;
        ck_assert(said == (is_new && met == 0));
        met += is_new;
        solve(window);
        next(window);
    }
    ck_assert_int_gt(met, 1);
    close_window(window);
}

TEST(a_second_window_gets_no_second_attempt)
{
    Window *one = open_window(false);
    Window *two = open_window(false);
    miss(one);
    solve(two);
    ck_assert(stored().attempts == 1 && stored().solved == 0);
    next(two);
    solve(two);
    next(one);
    solve(one);
    ck_assert(stored().attempts == 3 && stored().solved == 2);
    close_window(one);
    close_window(two);
}

TEST_LOOP(the_saved_game_and_the_records_are_left_alone, 2)
{
    sandbox_run("mkdir -p " SANDBOX_DATA
                "; cp \"$ROOT/tests/fixtures/format-3/bans.cfg\" " SANDBOX_DATA "/saved-game.cfg");
    Window *window = open_window(_i == 1);
    solve(window);
    next(window);
    play_well(window, 1);
    autosave_flush(&window->autosave);
    const Puzzle other = samples_towers(FAMILY_HANOI, 3, 0, 3);
    autosave_push(&window->autosave, samples_game(&other)); /* as practice from a review does */
    game_move(window->autosave.save.game, move_of(1, 0, 1));
    autosave_pop(&window->autosave);
    close_window(window);
    ck_assert_int_eq(sandbox_run("cd " SANDBOX_DATA
                                 " && test ! -e set-aside -a ! -e records.cfg && "
                                 "cmp saved-game.cfg \"$ROOT/tests/fixtures/format-3/bans.cfg\"")
                         ->status,
                     0);
}

TEST(a_solved_level_brings_its_variation_into_training)
{
    sandbox_write_text(SANDBOX_DATA "/levels/own.cfg",
                       "levels = ({ id = \"own\"; title = \"Own\"; puzzle = \"hanoi\"; pieces = 2; "
                       "ban = \"2:B\"; });");
    Levels *levels = levels_open(NULL);
    Level level;
    ck_assert(levels_choose(levels, "own", &level, &(Message){0}));
    levels_free(levels);
    Window *window = open_window(false);
    ck_assert_uint_eq(window->training->met, 0);
    close_window(window);
    window = new_window();
    autosave_adopt(&window->autosave, (Save){.game = game_new(&level.puzzle, &level.origin)});
    game_prepare(window->autosave.save.game, (Progress){0});
    take_charge(window);
    solve(window);
    close_window(window);
    window = open_window(false);
    ck_assert_uint_eq(window->training->met, VARIANT_BANS);
    close_window(window);
}

TEST(a_sprint_scores_a_point_a_puzzle_and_loses_ten_seconds_a_detour)
{
    Window *window = open_window(true);
    Training *sprint = window->training;
    ck_assert(!training_clock_runs(sprint));
    solve(window);
    ck_assert(training_moves_on(sprint));
    next(window);
    const double deadline = sprint->deadline;
    const Puzzle missed = window->controller.game->puzzle;
    const Recent earlier = sprint->recent;
    miss(window);
    ck_assert_double_eq_tol(deadline - sprint->deadline, 10, 1e-6);
    next(window);
    const Puzzle third = stream_sprint(FAMILY_HANOI, 5, 2, &earlier).puzzle;
    ck_assert(puzzle_equal(&window->controller.game->puzzle, &third));
    sprint->deadline -= 170;
    ck_assert_int_eq(make(window, game_hint(window->controller.game)), REPLY_CANNOT);
    ck_assert_str_eq(training_result_words(sprint).text, "1 solved, 1 missed. Your best is 1.");
    ASSERT_CONTAINS(training_share(sprint).text, "towerspin sprint hanoi --seed 5");
    next(window);
    ck_assert(puzzle_equal(&window->controller.game->puzzle, &missed));
    ck_assert_int_eq(training_phase(sprint), PHASE_MISSED);
    ck_assert_int_eq(send(window, COMMAND_RESTART, false), REPLY_DONE);
    solve(window);
    ck_assert(!training_next(sprint));
    close_window(window);
    ck_assert(stored().sprint == 1 && stored().attempts == 0);
}

TEST(eighteen_detours_end_a_sprint)
{
    Window *window = open_window(true);
    for (miss(window); training_moves_on(window->training); miss(window)) {
        next(window);
    }
    ck_assert(window->training->over);
    ck_assert_int_eq(window->training->missed, 18);
    close_window(window);
}

/* Finishes a tower with a detour of two moves after every `apart` good ones, five times over. */
static Puzzle finish_with_mistakes(int pieces, int apart, int days_ago)
{
    Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, pieces);
    Window *window = new_window();
    autosave_adopt(&window->autosave, (Save){.game = samples_game(&puzzle)});
    take_charge(window);
    for (int i = 0; i < 5; i++) {
        play_well(window, apart);
        miss(window);
        if (i == 0) {
            puzzle.start = window->controller.game->position;
            position_apply(&puzzle.start, game_hint(window->controller.game));
        }
    }
    solve(window);
    if (days_ago > 0) {
        ck_assert(
            mistakes_submit(window->controller.game, clock_today() - days_ago, &(Message){0}));
    }
    close_window(window);
    return puzzle;
}

TEST(a_mistake_returns_after_one_three_and_seven_days_until_it_is_right)
{
    const Puzzle first = finish_with_mistakes(5, 2, 0);
    ck_assert(due_in(0) == 0 && due_in(1) == MISTAKES_PER_GAME);
    static const int returns[] = {1, 4, 11, 18};
    for (int i = 0; i < COUNT_OF(returns); i++) {
        ck_assert(i == 0 || due_in(returns[i] - 1) == MISTAKES_PER_GAME - 1);
        ck_assert_int_eq(due_in(returns[i]), MISTAKES_PER_GAME);
        ck_assert(mistakes_settle(&first, i == 3, clock_today() + returns[i], &(Message){0}));
    }
    ck_assert_int_eq(due_in(1000), MISTAKES_PER_GAME - 1);
}

TEST(a_mistake_from_a_long_game_is_short_unrated_and_takes_turns)
{
    const Puzzle first = finish_with_mistakes(9, 3, 1);
    Window *window = open_window(false);
    ck_assert(puzzle_equal(&window->controller.game->puzzle, &first));
    play_well(window, TRAINING_EXCERPT);
    ck_assert_int_eq(training_phase(window->training), PHASE_SOLVED);
    ck_assert(due_in(0) == 2 && stored().attempts == 0);
    next(window);
    solve(window);
    next(window);
    miss(window);
    ck_assert(due_in(0) == 1 && due_in(3) == 2 && stored().attempts == 1);
    close_window(window);
}

TEST(only_the_latest_mistakes_are_kept)
{
    for (int i = 0; i < MISTAKES_MAX / MISTAKES_PER_GAME + 3; i++) {
        finish_with_mistakes(8 + i % 3, 20 + i / 3, 0);
    }
    ck_assert_int_eq(due_in(1), MISTAKES_MAX);
}

TEST(a_course_stays_short_and_evenly_spaced)
{
    enum { ATTEMPTS = 1000, SPACING = 16 }; /* the least power of 2 with 64 times it over 1000 */
    TrainingRecord record = training_log_empty().of[0];
    int ratings[ATTEMPTS + 1] = {SKILL_FIRST};
    for (int i = 1; i <= ATTEMPTS; i++) {
        training_log_rate(&record, 1000, i % 3 != 0, i);
        ratings[i] = record.rating;
    }
    ck_assert_int_eq(record.points, ATTEMPTS / SPACING + 2);
    for (int i = 0; i < record.points; i++) {
        ck_assert_int_eq(record.course[i].rating, ratings[number_min(i * SPACING, ATTEMPTS)]);
    }
}

TEST(the_released_files_open)
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; cd \"$ROOT/tests/fixtures/format-3\" && "
                "cp training.cfg mistakes.cfg \"$HOME/" SANDBOX_DATA
                "\" && chmod -R u+w \"$HOME\"");
    ck_assert(stored().rating == 815 && stored().points == 4 && stored().sprint == 12);
    Window *window = open_window(false);
    ck_assert(window->training->returned &&
              position_is_jumbled(&window->controller.game->position));
    solve(window);
    ck_assert_int_eq(window->troubles, 0);
    close_window(window);
}

static const char *const DAMAGE[] = {"format = 3; hanoi = {", "format = 4;",
                                     "format = 3; mistakes = 7; hanoi = { attempts = 2; };"};

TEST_LOOP(a_damaged_file_is_reported_once_and_kept, 2 * COUNT_OF(DAMAGE))
{
    const char *name = _i % 2 == 0 ? "training.cfg" : "mistakes.cfg";
    const Message path = message_of(SANDBOX_DATA "/%s", name);
    sandbox_write_text(path.text, DAMAGE[_i / 2]);
    Window *window = open_window(false);
    miss(window);
    next(window);
    solve(window);
    ck_assert_int_eq(window->training->record.attempts, 2);
    ck_assert_int_eq(window->troubles, 1);
    ASSERT_CONTAINS(window->trouble.text, name);
    close_window(window);
    ck_assert_str_eq(sandbox_run("cat %s", path.text)->out, DAMAGE[_i / 2]);
}
