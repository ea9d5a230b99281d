/*
 * A game in progress: its position and history, and how far the goal is. These functions charge the
 * player for nothing. What is free and what is help is decided in controller/controller.h.
 */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include "game/attempt.h"
#include "game/history.h"
#include "game/origin.h"
#include "game/score.h"
#include "game/tour_visits.h"
#include "puzzle/rule.h"
#include "solve/solver.h"

typedef struct Game {
    Puzzle puzzle;
    Origin origin;
    Solver *solver;
    Position position;

    History history;
    /* On a tour, the positions visited since leaving the standard tour; see tour_visits.h. */
    HashTable strays;
    Score score;
    Attempt attempt;
    /* In practice, the moves of the reviewed game; else NULL. It is freed with this one. */
    struct Game *first_try;
    /* Autoplay is showing a move list, and `history` does not yet hold those moves. */
    bool scripted;
    unsigned long revision; /* rises with every change but the clock's */
} Game;

/* Whether a game can be made of the puzzle, if only to watch. If not, `why` names the limit. */
bool game_fits(const Puzzle *puzzle, Message *why);

/* Like game_fits, but for play by hand, where the solver must answer from every position. */
bool game_playable(const Puzzle *puzzle, Message *why);

/* The puzzle must fit, and `origin` may be NULL. The caller frees the game. */
Game *game_new(const Puzzle *puzzle, const Origin *origin);

/*
 * Runs any search that the puzzle's solver needs, and returns false if `progress` stops it. A game
 * that needs a search must not be played until the search is done. Until then, its par and its
 * remaining distance may be mere placeholders: 0 at the goal, and 1 elsewhere.
 */
bool game_prepare(Game *game, Progress progress);

void game_free(Game *game);

/* Back to the start, with a clean score. */
void game_restart(Game *game);

static inline bool game_is_tour(const Game *game)
{
    return game->puzzle.course != COURSE_SHORTEST;
}

/* Whether it earns no stars. */
static inline bool game_was_helped(const Game *game)
{
    return game->attempt.helped || game->attempt.eased;
}

/* Whether it sets no record. Practice sets none, though it can earn stars. */
static inline bool game_is_assisted(const Game *game)
{
    return game_was_helped(game) || game->origin.practice;
}

/* Judges a move without making it. On a tour, it also refuses a move to a visited position. */
Ruling game_judge(const Game *game, Move move);

/* Whether a piece has a move that game_judge allows. With piece 0, whether any has. */
bool game_can_move(const Game *game, int piece);

/*
 * How many moves over the fewest it costs to move between two positions: 0 if that brings the goal
 * nearer, and at most INT_MAX. The solver must reach both positions.
 */
int game_cost(const Game *game, const Position *before, const Position *after);

/* Makes the move if it is legal, and otherwise notes the refusal for the review. */
Ruling game_move(Game *game, Move move);

/* Makes a carry, which carry_check must allow. */
void game_carry(Game *game, Move carry);

/* Each returns the change that it made to the board, with piece 0 if there was none to make. */
Step game_undo(Game *game);
Step game_redo(Game *game);

/*
 * Returns the next optimal move. Its piece is 0 if the game is solved or has left the standard
 * tour.
 */
Move game_hint(const Game *game);

/* The next move of the largest piece that must move, from any position but the goal. Not on a tour.
 */
Move game_plan(const Game *game, const Position *position);

/* Why the move that game_hint gave is the right one. It is empty if the rule gives no reasons. */
Message game_hint_reason(const Game *game, Move hint);

/*
 * For autoplay: the computer has now made `moves` moves since the last run began, and they have
 * led to `position`. The history's last entry must be that run.
 */
void game_follow(Game *game, const mpz_t moves, const Position *position);

/*
 * These rebuild a game from its history. Each returns false if the rules do not allow its moves. To
 * save time they do not update `score.remaining`, so call game_settle after the last of them.
 */
bool game_replay_move(Game *game, Move move);
bool game_replay_step(Game *game, Step step);
bool game_replay_run(Game *game, const mpz_t moves);
bool game_replay_undone(Game *game, const StepStack *undone); /* the next to redo comes first */
void game_settle(Game *game);

/* Whether it has no move to undo or to redo. */
bool game_is_untouched(const Game *game);

/* Whether it has a move of the player's, made or undone. A game that was only watched has none. */
bool game_has_hand_moves(const Game *game);

#endif
