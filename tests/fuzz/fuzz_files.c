/* Gives the input to the reader of each kind of file. A game that loads must save and load again.
 */
#include <unistd.h>

#include "base/memory.h"
#include "fuzz.h"
#include "store/daily_log.h"
#include "store/game_log.h"
#include "store/level_pack.h"
#include "store/mistakes.h"
#include "store/paths.h"
#include "store/records.h"
#include "store/save_format.h"
#include "store/seen.h"
#include "store/settings.h"
#include "store/theme.h"
#include "store/towers.h"
#include "store/training_log.h"
#include "support/sandbox.h"

/* A time after the days in the seeds, in seconds since 1970 and as a day. */
enum { LATE_TIME = 1800000000, LATE_DAY = LATE_TIME / (24 * 60 * 60) };

static void read_pack(const char *path)
{
    LevelPack *pack = level_pack_read(path);
    for (int i = 0; i < level_pack_count(pack); i++) {
        fuzz_require(level_pack_level(pack, i).puzzle.shape.pieces > 0);
    }
    level_pack_free(pack);
}

static void read_game(const char *path)
{
    Message error;
    Game *game = save_format_read(path, &error);
    if (game != NULL) {
        Game *again = save_format_write(path, game, &error) ? save_format_read(path, &error) : NULL;
        fuzz_require(again != NULL && mpz_cmp(again->score.moves, game->score.moves) == 0);
        game_free(again);
    }
    game_free(game);
}

static void read_finished_game(void)
{
    Message error;
    GameLog log;
    fuzz_require(game_log_open(&log, &error) && log.count == 1);
    game_log_result(&log, 0, &(GameResult){0}, &error);
    game_free(game_log_review(&log, 0, &error));
    free(log.names);
}

static void read_dailies(void)
{
    DailyLog log;
    daily_log_read(&log, &(Message){0});
    const Streak streak = daily_log_streak_at(&log, LATE_TIME);
    fuzz_require(streak.current <= streak.best);
    for (size_t i = 0; i < log.count; i++) {
        daily_log_share(&log.results[i], true);
    }
    free(log.results);
}

static void read_training(void)
{
    training_log_read(&(TrainingLog){0}, &(Message){0});
}

static void read_mistakes(void)
{
    fuzz_require(mistakes_due(FAMILY_HANOI, LATE_DAY, &(Puzzle){0}, &(Message){0}) <= MISTAKES_MAX);
}

static void read_towers(void)
{
    fuzz_require(towers_earned(FAMILY_HANOI, &(Message){0}) <= PIECES_MAX);
}

static void read_seen(void)
{
    seen_has("lessons");
}

/* The readers that find their own files among the player's data. */
static const struct {
    const char *name;
    void (*read)(void);
} FILES[] = {
    {"games/20260101-000000-001.cfg", read_finished_game},
    {"daily.cfg", read_dailies},
    {"daily-zone.cfg", read_dailies},
    {"training.cfg", read_training},
    {"mistakes.cfg", read_mistakes},
    {"towers.cfg", read_towers},
    {"seen.cfg", read_seen},
};

/* Makes an empty home, but stays where libFuzzer was started, since its paths start there. */
static void make_home(void)
{
    Path here;
    fuzz_require(getcwd(here.text, sizeof here.text) != NULL);
    sandbox_enter();
    fuzz_require(atexit(sandbox_leave) == 0 && chdir(here.text) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static bool housed;
    if (!housed) {
        make_home();
        housed = true;
    }
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        const Path path = paths_data(FILES[i].name);
        sandbox_write(path.text, data, size);
        FILES[i].read();
        unlink(path.text);
    }

    const Path input = paths_data("input.cfg");
    Message error;
    Theme theme;
    Settings settings;
    Records records;
    sandbox_write(input.text, data, size);
    theme_read(input.text, &theme, &error);
    settings_read(input.text, &settings, &error);
    records_read(input.text, &records, &error);
    records_clear(&records);
    read_pack(input.text);
    read_game(input.text);
    return 0;
}
