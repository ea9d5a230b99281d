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
    mpz_t count;
    mpz_init_set(effort, score->par);
    mpz_init(count);
    for (int penalty = 0; penalty < PENALTY_COUNT; penalty++) {
        score_penalty(score, (Penalty)penalty, count);
        mpz_add(effort, effort, count);
    }
    int points = SCORE_PERFECT; /* if there was nothing to do, and nothing was done */
    if (mpz_sgn(effort) != 0) {
        mpz_mul_si(count, score->par, SCORE_PERFECT);
        mpz_fdiv_q(count, count, effort);
        points = (int)mpz_get_si(count);
    }
    mpz_clears(effort, count, NULL);
    return score_solved(score) ? points : 0;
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
