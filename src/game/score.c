#include "game/score.h"
#include "base/memory.h"
#include "base/message.h"
#include <stdlib.h>

void score_init(Score *score)
{
    *score = (Score){0};
    mpz_inits(score->par, score->moves, score->remaining, NULL);
}

void score_clear(Score *score)
{
    mpz_clears(score->par, score->moves, score->remaining, NULL);
}

bool score_solved(const Score *score)
{
    return mpz_sgn(score->remaining) == 0;
}

void score_penalty(const Score *score, Penalty penalty, mpz_t count)
{
    switch (penalty) {
    case PENALTY_EXCESS:
        mpz_add(count, score->moves, score->remaining);
        mpz_sub(count, count, score->par);
        break;
    case PENALTY_ILLEGAL:
        mpz_set_ui(count, score->illegal);
        break;
    case PENALTY_HINTS:
        mpz_set_ui(count, score->hints);
        break;
    case PENALTY_UNDOS:
        mpz_set_ui(count, score->undos);
        break;
    }
}

/* Adds up the first `kinds` of penalty. */
static void sum_penalties(const Score *score, int kinds, mpz_t sum)
{
    mpz_t count;
    mpz_init(count);
    mpz_set_ui(sum, 0);
    for (int penalty = 0; penalty < kinds; penalty++) {
        score_penalty(score, (Penalty)penalty, count);
        mpz_add(sum, sum, count);
    }
    mpz_clear(count);
}

/* Returns floor(scale * part / whole), or `scale` if `whole` is 0. */
static int share(int scale, const mpz_t part, const mpz_t whole)
{
    if (mpz_sgn(whole) == 0) {
        return scale;
    }
    mpz_t scaled;
    mpz_init(scaled);
    mpz_mul_si(scaled, part, scale);
    mpz_fdiv_q(scaled, scaled, whole);
    const int result = (int)mpz_get_si(scaled);
    mpz_clear(scaled);
    return result;
}

bool score_has_excess(const Score *score)
{
    mpz_t excess;
    mpz_init(excess);
    score_penalty(score, PENALTY_EXCESS, excess);
    const bool any = mpz_sgn(excess) > 0;
    mpz_clear(excess);
    return any;
}

int score_points(const Score *score)
{
    mpz_t effort;
    mpz_init(effort);
    sum_penalties(score, PENALTY_COUNT, effort);
    mpz_add(effort, effort, score->par);
    const int points = score_solved(score) ? share(SCORE_PERFECT, score->par, effort) : 0;
    mpz_clear(effort);
    return points;
}

void score_losses(const Score *score, int lost[PENALTY_COUNT])
{
    const int total = SCORE_PERFECT - score_points(score);
    mpz_t all;
    mpz_t some;
    mpz_inits(all, some, NULL);
    sum_penalties(score, PENALTY_COUNT, all);
    for (int penalty = 0, shared = 0; penalty < PENALTY_COUNT; penalty++) {
        sum_penalties(score, penalty + 1, some);
        lost[penalty] = share(total, some, all) - shared;
        shared += lost[penalty];
    }
    mpz_clears(all, some, NULL);
}

int score_stars(int points)
{
    return (points >= 50) + (points >= 80) + (points == SCORE_PERFECT);
}

static void add_count(Buffer *summary, const char *key, const mpz_t count)
{
    char *digits = memory_new(mpz_sizeinbase(count, 10) + 2, 1);
    buffer_add(summary, key);
    buffer_add(summary, mpz_get_str(digits, 10, count));
    buffer_add(summary, "\n");
    free(digits);
}

Buffer score_summary(const Score *score, const char *first_detour)
{
    Buffer summary = {0};
    mpz_t excess;
    mpz_init(excess);
    score_penalty(score, PENALTY_EXCESS, excess);
    buffer_add(&summary, score_solved(score) ? "solved: yes\n" : "solved: no\n");
    add_count(&summary, "moves: ", score->moves);
    add_count(&summary, "par: ", score->par);
    add_count(&summary, "excess: ", excess);
    buffer_add(&summary, message_of("illegal: %lu\n", score->illegal).text);
    add_count(&summary, "remaining: ", score->remaining);
    buffer_add(&summary, message_of("points: %d\nfirst-detour: %s\n", score_points(score),
                                    first_detour != NULL ? first_detour : "none")
                             .text);
    mpz_clear(excess);
    return summary;
}
