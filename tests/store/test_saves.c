/* Saved games, records and settings, with every fault that can befall them. */
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "controller/stakes.h"
#include "game/autoplay.h"
#include "store/records.h"
#include "store/save_files.h"
#include "store/save_format.h"
#include "store/settings.h"
#include "store/theme.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/samples.h"
#include "support/sandbox.h"

#define FIXTURES SOURCE_ROOT "/tests/fixtures/format-1"
#define SAVED SANDBOX_DATA "/saved-game.cfg"
#define RECORDS SANDBOX_DATA "/records.cfg"

/* A game of Hanoi in which disc 1 has wandered for so many moves. */
static Save wandering(const char *from, int moves)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, from, NULL);
    Game *game = samples_game(&puzzle);
    for (int i = 0; i < moves; i++) {
        game_move(game,
                  move_of(1, game->position.place[1], (Place)((game->position.place[1] + 1) % 3)));
    }
    return (Save){.game = game};
}

static int count_saves(void)
{
    int count = 0;
    free(save_files_select("", &count));
    return count;
}

static void act_at_random(Game *game, Random *random)
{
    const Shape *shape = &game->puzzle.shape;
    const int choice = random_below(random, 10);
    if (choice == 0) {
        Autoplay *autoplay = autoplay_new(game);
        autoplay_run(autoplay, AUTOPLAY_SPEEDS - 1, random_below(random, 4) / 1e7);
        autoplay_free(autoplay);
    } else if (choice <= 2) {
        game_undo(game);
    } else if (choice <= 5) {
        game_move(game, game_hint(game));
    } else {
        game_move(game, move_of(1, game->position.place[1],
                                (Place)random_below(random, shape_places(shape))));
    }
}

TEST_LOOP(a_game_comes_back_with_its_whole_history, SAMPLES_SMALL)
{
    const Puzzle puzzle = puzzle_classic(&SMALL_SHAPES[_i]);
    Game *game = samples_game(&puzzle);
    Random random = {(uint64_t)_i};
    Message error;
    for (int i = 0; i < 300; i++) {
        act_at_random(game, &random);
    }
    game_undo(game);
    game_undo(game);
    ck_assert(save_format_write("game.cfg", game, &error));
    Game *back = save_format_read("game.cfg", &error);
    ck_assert_msg(back != NULL, "%s", error.text);
    ck_assert(mpz_cmp(back->score.moves, game->score.moves) == 0 &&
              mpz_cmp(back->score.remaining, game->score.remaining) == 0);
    ck_assert(back->score.hints == game->score.hints && back->score.undos == game->score.undos &&
              back->score.illegal == game->score.illegal &&
              game_is_assisted(back) == game_is_assisted(game));
    for (int pass = 0; pass < 2; pass++) {
        for (Move move = {.piece = 1}; move.piece != 0;) {
            move = (pass == 0 ? game_redo(game) : game_undo(game)).move;
            REQUIRE(move_equal(move, (pass == 0 ? game_redo(back) : game_undo(back)).move),
                    "they differ");
        }
    }
    game_free(game);
    game_free(back);
}

TEST(a_game_of_format_2_opens_with_its_lanes)
{
    Message error = {0};
    Game *game = save_format_read(FIXTURES "/../format-2/saved-game.cfg", &error);
    ck_assert_msg(game != NULL, "%s", error.text);
    ck_assert_str_eq(puzzle_field_text(&game->puzzle, FIELD_LANES).text, "A>B A-C B>C");
    ck_assert_int_eq(mpz_get_si(game->score.moves), 3);
    game_free(game);
}

TEST(the_files_of_format_1_still_open)
{
    Message error;
    Game *game = save_format_read(FIXTURES "/saved-game.cfg", &error);
    ck_assert_msg(game != NULL, "%s", error.text);
    ck_assert_str_eq(origin_command(&game->origin, &game->puzzle).text,
                     "towerspin play --level walsh-43");
    ck_assert(mpz_cmp_ui(game->score.moves, 2) == 0 && mpz_cmp_ui(game->score.remaining, 41) == 0);
    ck_assert(game_is_assisted(game) && game->score.illegal == 1 && game->score.undos == 2);
    ck_assert(move_equal(game_redo(game).move, move_of(1, 1, 2)));
    game_free(game);

    Records records;
    const Puzzle two = samples_puzzle(FAMILY_HANOI, "00", NULL);
    const Origin origin = {.level = {"hanoi-2"}};
    ck_assert(records_read(FIXTURES "/records.cfg", &records, &error));
    ck_assert_int_eq(records_best(&records, &origin, &two)->points, 75);
    ck_assert_str_eq(records.hall.results[0].who.text, "ada");
    records_clear(&records);

    Settings settings;
    ck_assert(settings_read(FIXTURES "/config.cfg", &settings, &error));
    ck_assert(autoplay_rate(settings.speed) == 4 && settings.animation == ANIMATION_FAST);
    ck_assert_str_eq(settings.theme.text, "monochrome");
    ck_assert_str_eq(settings.bindings[0].keys[0], "v");

    Theme theme;
    ck_assert(theme_read(FIXTURES "/theme.cfg", &theme, &error));
    ck_assert(theme.colour[INK_BAD].rich == 166 && theme.colour[INK_BAD].basic == 3);
    ck_assert_str_eq(
        sandbox_run("towerspin levels --levels '" FIXTURES "/my-levels.cfg' | cut -f 1,3")->out,
        "my-zo-1\tZoë 1\n");
}

static const Example DAMAGE[] = {
    {"sed 's/1:1 /6:2 /'", "line 16: made: '6:2' is not a legal move there"},
    {"sed 's/1:1 /9999:1 /'", "not a legal move"},
    {"sed 's/1:1 /1:999 /'", "not a legal move"},
    {"sed 's/1:1 /x /'", "not a legal move"},
    {"sed 's/\\*1/*43/'", "'*43' is not a legal move"},
    {"sed 's/2:0/6:0/'", "undone: these moves are not legal"},
    {"sed 's/100011/011021/'", "position: the moves do not lead here"},
    {"sed 's/undos = 2/undos = -2/'", "undos: give a number from 0 up"},
    {"head -17", "position: this key is missing"},
    {"head -c 170", "not closed"},
    {"true", "format: this key is missing"},
    {"sed 's/format = 1/format = 99/'", "newer release"},
};

TEST_LOOP(a_damaged_or_newer_game_is_reported_and_kept, COUNT_OF(DAMAGE))
{
    sandbox_run("mkdir -p " SANDBOX_DATA "; %s < '" FIXTURES "/saved-game.cfg' | tee copy > " SAVED,
                DAMAGE[_i].command);
    examples_check_refusal(&(Example){"towerspin resume", DAMAGE[_i].expected});
    Save save = wandering("000", 3);
    SaveNews news;
    Message error = {0};
    ck_assert(save_files_write(&save, &news));
    ASSERT_CONTAINS(news.trouble.text, "kept as it is");
    ck_assert(save_files_write(&save, &news));
    ck_assert_int_eq(count_saves(), 2);
    Save latest = save_files_latest(&error);
    ck_assert_int_eq(mpz_get_si(latest.game->score.moves), 3);
    ck_assert(save_files_delete(latest.stamp, &error));
    ck_assert_int_eq(count_saves(), 1);
    ck_assert_int_eq(sandbox_run("cmp copy " SAVED)->status, 0);
    game_free(save.game);
    game_free(latest.game);
}

TEST(a_full_disk_leaves_the_old_file)
{
    Save save = wandering("000", 3);
    SaveNews news;
    ck_assert(save_files_write(&save, &news));
    sandbox_run("cp " SAVED " copy");
    game_undo(save.game);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){50, usual.rlim_max});
    const bool saved = save_files_write(&save, &news);
    setrlimit(RLIMIT_FSIZE, &usual);
    ck_assert(!saved);
    ASSERT_CONTAINS(news.trouble.text, "saved-game.cfg: File too large");
    ck_assert_str_eq(sandbox_run("cmp copy " SAVED " && ls -A " SANDBOX_DATA)->out,
                     "saved-game.cfg\n");
    game_free(save.game);
}

TEST(two_games_at_once_are_both_kept)
{
    Save saves[] = {wandering("000", 1), wandering("0000", 2)};
    SaveNews news;
    Message error = {0};
    for (int turn = 0; turn < 6; turn++) {
        ck_assert(save_files_write(&saves[turn % 2], &news));
        ck_assert_int_eq(count_saves(), turn == 0 ? 1 : 2);
    }
    for (int i = 1; i >= 0; i--) {
        Save latest = save_files_latest(&error);
        ck_assert_int_eq(mpz_get_si(latest.game->score.moves), 1 + i);
        ck_assert(save_files_delete(saves[i].stamp, &error));
        game_free(latest.game);
        game_free(saves[i].game);
    }
    ck_assert_int_eq(count_saves(), 0);
}

static bool submit(const Origin *origin, const char *from, int undos, Award *award, Message *error)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, from, NULL);
    Game *game = game_new(&puzzle, origin);
    while (!score_solved(&game->score)) {
        game_move(game, solver_hint(game->solver, &game->position));
    }
    game->score.undos = (unsigned long)undos;
    const Stake stake = stakes_earned(game);
    *award = AWARD_NONE;
    const bool good =
        stake == STAKE_NONE ||
        records_submit(game, stake == STAKE_HALL ? "tester" : NULL, NULL, award, error);
    game_free(game);
    return good;
}

static Award award_for(const Origin *origin, const char *from, int undos)
{
    Award award = AWARD_NONE;
    Message error;
    ck_assert(submit(origin, from, undos, &award, &error));
    return award;
}

TEST(only_the_best_result_and_only_perfect_deals_are_recorded)
{
    const Origin level = {.level = {"x"}};
    const Origin dealt = {.dealt = true};
    ck_assert_int_eq(award_for(&level, "00", 3), AWARD_FIRST);
    ck_assert_int_eq(award_for(&level, "00", 1), AWARD_BEST);
    ck_assert_int_eq(award_for(&level, "00", 2), AWARD_NONE);
    ck_assert_int_eq(award_for(NULL, "00000", 0), AWARD_NONE);
    ck_assert_int_eq(award_for(&dealt, "00002", 0), AWARD_NONE); /* par 30 */
    ck_assert_int_eq(award_for(&dealt, "00000", 1), AWARD_NONE);
    ck_assert_int_eq(award_for(&dealt, "00000", 0), AWARD_HALL);
    ck_assert_str_eq(sandbox_run("towerspin scores | cut -f 1-4")->out,
                     "Best results\nlevel\tpoints\tmoves\tpar\nx\t75\t3\t3\n\n"
                     "Timewasters' Hall of Fame\nname\tpoints\tmoves\tpar\ntester\t100\t31\t31\n");
}

TEST(results_that_arrive_together_are_all_kept)
{
    enum { GAMES = 4, EACH = 10 };
    for (int game = 0; game < GAMES; game++) {
        if (fork() == 0) {
            for (int i = 0; i < EACH; i++) {
                Award award = AWARD_NONE;
                Message error;
                const Origin origin = {.level = message_of("level-%d-%d", game, i)};
                submit(&origin, "0", 0, &award, &error);
            }
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    ck_assert_str_eq(sandbox_run("towerspin scores | grep -c level-")->out, "40\n");
}

TEST_LOOP(damaged_or_newer_records_are_reported_and_kept, 2)
{
    const char *text =
        _i == 0 ? "format = 1; best = ( { lev" : "format = 99; best = (); hall = ();";
    const Origin level = {.level = {"x"}};
    Award award = AWARD_NONE;
    Message error;
    sandbox_write_text(RECORDS, text);
    ck_assert(submit(&level, "0", 0, &award, &error));
    ASSERT_CONTAINS(error.text, "stored beside it");
    examples_check_refusal(&(Example){"towerspin scores", "records.cfg, line 1"});
    ck_assert_str_eq(sandbox_run("cat " RECORDS)->out, text);
    unlink(RECORDS);
    ck_assert_int_eq(award_for(&(const Origin){.level = {"y"}}, "0", 0), AWARD_FIRST);
    ck_assert_str_eq(sandbox_run("towerspin scores | grep -c 100; ls " SANDBOX_DATA)->out,
                     "2\nrecords.cfg\n");
}

TEST(changing_a_setting_keeps_comments_links_and_permissions)
{
    Settings settings;
    Message error;
    sandbox_write_text(
        "real", "# mine\nkeys = { speed = \"x\"; }\nspeed = .5 // slow\nglyphs = \"ASC\" \"II\"");
    sandbox_run("chmod 640 real; mkdir -p " SANDBOX_CONFIG "; ln -s ~/real " SANDBOX_CONFIG
                "/config.cfg");
    ck_assert(settings_read(settings_path().text, &settings, &error) && settings.ascii);
    settings = (Settings){.speed = AUTOPLAY_SPEEDS - 1, .name = {"\"A\""}};
    ck_assert(settings_write(&settings, SETTING_SPEED, &error) &&
              settings_write(&settings, SETTING_GLYPHS, &error) &&
              settings_write(&settings, SETTING_NAME, &error));
    ck_assert_str_eq(sandbox_run("cat real; ls -l real | cut -c 1-10")->out,
                     "# mine\nkeys = { speed = \"x\"; }\nspeed = 10000000 // slow\nglyphs = "
                     "\"auto\"\nname = \"\\\"A\\\"\";\n-rw-r-----\n");
    sandbox_write_text("real", "format = 99;");
    ck_assert(!settings_write(&settings, SETTING_SPEED, &error));
    ck_assert_str_eq(sandbox_run("cat real")->out, "format = 99;");
}

TEST(the_shipped_themes_load_and_the_default_is_the_built_in_one)
{
    const Theme usual = theme_default();
    Theme theme;
    Message error;
    setenv("TOWERSPIN_DATA", SOURCE_ROOT, 1);
    ck_assert(theme_find("Colour-Blind", &theme, &error) &&
              theme_find("monochrome", &theme, &error));
    ck_assert(theme_read(SOURCE_ROOT "/assets/themes/default.cfg", &theme, &error));
    ck_assert_mem_eq(&theme, &usual, sizeof theme);
}
