#include "game/autoplay.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"
#include "game/history_route.h"

double autoplay_rate(int speed)
{
    static const double rates[AUTOPLAY_SPEEDS] = {0.5, 1,   2,   4,   8,   16,  30,
                                                  100, 300, 1e3, 1e4, 1e5, 1e6, 1e7};
    return rates[speed];
}

Autoplay *autoplay_new(Game *game)
{
    Autoplay *autoplay = memory_new(1, sizeof *autoplay);
    autoplay->game = game;
    mpz_inits(autoplay->skipped, autoplay->done, NULL);
    history_begin_run(&game->history, &game->position);
    if (!autoplay_choose(autoplay, method_usual(&game->puzzle))) {
        autoplay_choose(autoplay, METHOD_AUTO);
    }
    return autoplay;
}

Autoplay *autoplay_new_script(Game *game, const Script *script)
{
    Autoplay *autoplay = autoplay_new(game);
    route_free(autoplay->route);
    autoplay->route = history_route(&game->puzzle, game->solver, &script->history);
    autoplay->script = script;
    game->scripted = true;
    return autoplay;
}

bool autoplay_ended(const Autoplay *autoplay)
{
    return score_solved(&autoplay->game->score) ||
           (autoplay->script != NULL && mpz_cmp(autoplay->done, autoplay->route->length) == 0);
}

/* Gives the game the history of as much of the script as has been played. */
static void adopt_script(Autoplay *autoplay)
{
    const History *history = &autoplay->script->history;
    Game *game = autoplay->game;
    game_restart(game);
    for (size_t entry = 0, run = 0; mpz_cmp(game->score.moves, autoplay->done) < 0; entry++) {
        if (history->made.moves[entry].piece != 0) {
            game_replay_move(game, history->made.moves[entry]);
        } else {
            mpz_srcptr moves = history->runs[run++].moves;
            mpz_sub(autoplay->skipped, autoplay->done, game->score.moves);
            game_replay_run(game,
                            mpz_cmp(moves, autoplay->skipped) < 0 ? moves : autoplay->skipped);
        }
        attempt_help(&game->attempt);
        game->attempt.watched = game->attempt.only_watched = true;
    }
    game_settle(game);
}

/* Puts the route at the present move, and returns the position there. */
static Position align(Autoplay *autoplay)
{
    Position position;
    mpz_t after;
    mpz_init(after);
    mpz_add(after, autoplay->skipped, autoplay->done);
    route_seek(autoplay->route, after, &position);
    mpz_clear(after);
    return position;
}

bool autoplay_choose(Autoplay *autoplay, Method method)
{
    const Game *game = autoplay->game;
    Puzzle puzzle = game->puzzle;
    puzzle.start = history_last_run(&game->history)->from;
    const bool from_here = method_fits(method, &puzzle);
    if (!from_here && !method_fits(method, &game->puzzle)) {
        return false;
    }
    Route *route = method_route(method, from_here ? &puzzle : &game->puzzle, game->solver);
    Position joined;
    mpz_t skipped;
    mpz_init(skipped);
    mpz_sub(skipped, route->length, game->score.remaining);
    mpz_sub(skipped, skipped, autoplay->done);
    bool joins = mpz_sgn(skipped) >= 0;
    if (joins) {
        route_seek(route, skipped, &joined);
        joins = position_equal(&puzzle.shape, &joined, &puzzle.start);
    }
    route_free(joins ? autoplay->route : route);
    if (joins) {
        autoplay->method = method;
        autoplay->route = route;
        mpz_set(autoplay->skipped, skipped);
        align(autoplay);
    }
    mpz_clear(skipped);
    return joins;
}

void autoplay_free(Autoplay *autoplay)
{
    if (autoplay != NULL) {
        history_trim(&autoplay->game->history);
        if (autoplay->script != NULL) {
            adopt_script(autoplay);
        }
        route_free(autoplay->route);
        mpz_clears(autoplay->skipped, autoplay->done, NULL);
        free(autoplay);
    }
}

Move autoplay_peek(Autoplay *autoplay)
{
    const Move move = route_next(autoplay->route);
    align(autoplay);
    return move;
}

Move autoplay_forward(Autoplay *autoplay)
{
    const Move move = route_next(autoplay->route);
    if (move.piece != 0) {
        Position position = autoplay->game->position;
        position_apply(&position, move);
        mpz_add_ui(autoplay->done, autoplay->done, 1);
        game_follow(autoplay->game, autoplay->done, &position);
    }
    return move;
}

void autoplay_seek(Autoplay *autoplay, const mpz_t after)
{
    mpz_t last;
    mpz_init(last);
    mpz_sub(last, autoplay->route->length, autoplay->skipped);
    mpz_set(autoplay->done, mpz_cmp(after, last) > 0 ? last : after);
    mpz_clear(last);
    if (mpz_sgn(autoplay->done) < 0) {
        mpz_set_ui(autoplay->done, 0);
    }
    const Position position = align(autoplay);
    game_follow(autoplay->game, autoplay->done, &position);
}

Move autoplay_back(Autoplay *autoplay)
{
    const Game *game = autoplay->game;
    const Position before = game->position;
    mpz_sub_ui(autoplay->done, autoplay->done, 1);
    autoplay_seek(autoplay, autoplay->done);
    const int piece = position_largest_misplaced(&game->puzzle.shape, &before, &game->position);
    return move_of(piece, before.place[piece], game->position.place[piece]);
}

Move autoplay_run(Autoplay *autoplay, int speed, double seconds)
{
    autoplay->owed += seconds * autoplay_rate(speed);
    const double due = floor(autoplay->owed);
    if (due < 1) {
        return (Move){0};
    }
    autoplay->owed -= due;
    if (due > 1) {
        /* Nobody would see the moves in between, so a frame costs the same at any speed. */
        mpz_t target;
        mpz_init_set_d(target, due - 1);
        mpz_add(target, target, autoplay->done);
        autoplay_seek(autoplay, target);
        mpz_clear(target);
    }
    return autoplay_forward(autoplay);
}

double autoplay_wait(const Autoplay *autoplay, int speed)
{
    return (1 - autoplay->owed) / autoplay_rate(speed);
}
