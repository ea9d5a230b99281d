#include "controller/learnt.h"

#include <string.h>

#include "puzzle/bans.h"
#include "store/seen.h"
#include "store/towers.h"

enum { LEARNT_MOVES = 15, LEARNT_TOWER = 5 };

/* Lanes, free pegs, bans and further spinners each bring a rule or a key of their own. */
static Message sighting(const Shape *shape)
{
    return message_of("%s%s%s: learnt", seen_lessons(shape).text, bans_exist(shape) ? ", bans" : "",
                      shape->spinners > 1 ? ", spinners" : "");
}

bool learnt_puzzle(const Shape *shape)
{
    const Message key = sighting(shape);
    const Shape simplest = {.family = shape->family};
    return seen_has(key.text) || (strcmp(key.text, sighting(&simplest).text) == 0 &&
                                  towers_earned(shape->family, &(Message){0}) >= LEARNT_TOWER);
}

void learnt_note(const Game *game)
{
    if (!game->origin.lesson && !game_was_helped(game) && game->score.illegal == 0 &&
        game->history.made.count >= LEARNT_MOVES) {
        seen_add(sighting(&game->puzzle.shape).text, &(Message){0});
    }
}
