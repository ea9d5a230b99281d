#include "controller/next_game.h"

#include "store/clock.h"
#include "store/save_catalogue.h"

bool next_game_larger(const Game *game, Puzzle *larger)
{
    Shape shape = game->puzzle.shape;
    Message why;
    shape.pieces++;
    *larger = puzzle_usual(&shape, game->puzzle.course);
    /* Under bans, the usual puzzle may have no solution, or break one of them. */
    return rule_always_solvable(&shape) &&
           (game_playable(&game->puzzle, &why) ? game_playable : game_fits)(larger, &why);
}

NextKind next_game_kind(const Game *game)
{
    const Origin *origin = &game->origin;
    if (origin->practice) {
        return NEXT_NONE;
    }
    if (!message_empty(&origin->level)) {
        return origin->daily ? NEXT_DAY : NEXT_LEVEL;
    }
    if (origin->dealt && deal_fits(origin->deal.kind, &game->puzzle.shape, &(Message){0})) {
        return NEXT_DEAL;
    }
    return next_game_larger(game, &(Puzzle){0}) ? NEXT_LARGER : NEXT_NONE;
}

bool next_game_find(const Game *game, Level *next)
{
    *next = (Level){.puzzle = game->puzzle};
    switch (next_game_kind(game)) {
    case NEXT_LEVEL:
        return levels_after(&game->origin, next);
    case NEXT_DEAL:
        next->origin = (Origin){.dealt = true,
                                .feedback = game->origin.feedback,
                                .deal = {game->origin.deal.kind, clock_fresh_seed()}};
        deal_apply(next->origin.deal, &next->puzzle);
        return true;
    case NEXT_LARGER:
        return next_game_larger(game, &next->puzzle);
    default:
        return false;
    }
}

Save next_game_open(const Level *level, Message *news)
{
    Save save = {0};
    if (!message_empty(&level->origin.level)) {
        save = save_catalogue_resume(&level->puzzle, &level->origin, news);
    }
    if (save.game != NULL || !game_fits(&level->puzzle, news)) {
        return save;
    }
    return (Save){.game = game_new(&level->puzzle, &level->origin)};
}
