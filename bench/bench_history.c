/* What 10,000 finished games cost, against ten. Each number of games has a home of its own. */
#include <stdlib.h>
#include <unistd.h>

#include "base/message.h"
#include "bench.h"
#include "controller/autosave.h"
#include "store/game_log.h"
#include "support/console.h"
#include "support/samples.h"
#include "support/sandbox.h"

enum { FEW = 10, MANY = 10000, TRIALS = 31, HOUR = 3600 };

static void use_home(int games)
{
    setenv("XDG_DATA_HOME", message_of("%s/%d", getenv("HOME"), games).text, 1);
}

static Game *solved_game(void)
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 4);
    Game *game = samples_game(&puzzle);
    while (!score_solved(&game->score)) {
        game_move(game, game_hint(game));
    }
    return game;
}

static void fill(int games)
{
    Game *game = solved_game();
    Message error;
    use_home(games);
    for (int i = 1; i <= games; i++) {
        game->attempt.finished = (int64_t)i * HOUR;
        if (!game_log_add(game, false, &error)) {
            sandbox_fail("%s", error.text);
        }
    }
    game_free(game);
}

static void refuse_news(void *context, NewsKind kind, const Message *news)
{
    (void)context;
    (void)kind;
    sandbox_fail("%s", news->text);
}

static double store_result(void)
{
    Autosave autosave = {.listener = {refuse_news, NULL}};
    autosave_adopt(&autosave, (Save){.game = solved_game()});
    const double start = bench_now();
    autosave_flush(&autosave);
    const double seconds = bench_now() - start;
    autosave_adopt(&autosave, (Save){0});
    return seconds;
}

static double first_frame(void)
{
    const double start = bench_now();
    Console *console = console_play("");
    const double seconds = bench_now() - start;
    console_quit(console);
    return seconds;
}

static double many_over_few(double (*measure)(void))
{
    double ratios[TRIALS];
    for (int i = 0; i < TRIALS; i++) {
        use_home(FEW);
        const double few = measure();
        use_home(MANY);
        ratios[i] = measure() / few;
    }
    return bench_median(ratios, TRIALS);
}

static double open_progress(void)
{
    double samples[TRIALS];
    for (int i = 0; i < TRIALS; i++) {
        Console *console = console_play("");
        const double start = bench_now();
        console_type(console, "9");
        console_await(console, "Enter review");
        samples[i] = bench_now() - start;
        console_quit(console);
    }
    return bench_median(samples, TRIALS);
}

void bench_history(void)
{
    fill(FEW);
    fill(MANY);
    bench_report("opening Progress with 10,000 games", 1e3 * open_progress(), "ms", 200);
    bench_report("history of 10,000 games", bench_time(3, "towerspin history"), "s", 0);
    bench_report("first frame, 10,000 games over ten", many_over_few(first_frame), "x", 1.2);
    bench_report("storing a result, 10,000 games over ten", many_over_few(store_result), "x", 1.2);
    unsetenv("XDG_DATA_HOME");
}
