#include "controller/stakes.h"

#include "store/records.h"

bool stakes_hall_is_open(const Game *game)
{
    const Score *score = &game->score;
    return game->origin.dealt && !game->attempt.shown && !game_is_assisted(game) &&
           history_carries(&game->history) == 0 &&
           score->illegal + score->hints + score->undos == 0 &&
           mpz_cmp_ui(score->par, RECORDS_HALL_PAR) >= 0;
}

int stakes_tower(const Game *game)
{
    const Score *score = &game->score;
    return puzzle_moves_tower(&game->puzzle) && score_solved(score) && !game_is_assisted(game) &&
                   score->hints == 0 && mpz_cmp(score->moves, score->par) == 0
               ? game->puzzle.shape.pieces
               : 0;
}

Stake stakes_earned(const Game *game)
{
    /* Help does not stop a day's result, which says that it had some. The computer's moves do. */
    if (game->origin.daily) {
        return game->attempt.watched ? STAKE_NONE : STAKE_DAILY;
    }
    if (game_is_assisted(game) || mpz_sgn(game->score.par) == 0) {
        return STAKE_NONE;
    }
    if (stakes_hall_is_open(game) && score_points(&game->score) == SCORE_PERFECT) {
        return STAKE_HALL;
    }
    return message_empty(&game->origin.level) ? STAKE_NONE : STAKE_LEVEL;
}

bool stakes_help_matters(const Game *game)
{
    return !game_is_assisted(game) && (game->origin.dealt || !message_empty(&game->origin.level));
}

bool stakes_is_secret(const Game *game)
{
    return game->origin.dealt || game->origin.daily;
}
