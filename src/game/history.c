#include "game/history.h"

#include <stdlib.h>

#include "base/memory.h"

void history_clear(History *history)
{
    for (size_t i = 0; i < history->run_count; i++) {
        mpz_clear(history->runs[i].moves);
    }
    free(history->runs);
    free(history->refused);
    free(history->made.moves);
    free(history->undone.steps);
    *history = (History){0};
}

void history_refuse(History *history, Move move, unsigned long after)
{
    while (history->refused_count > 0 &&
           history->refused[history->refused_count - 1].after > after) {
        history->refused_count--;
    }
    history->refused = memory_grow(history->refused, &history->refused_capacity,
                                   history->refused_count + 1, sizeof *history->refused);
    history->refused[history->refused_count++] = (RefusedMove){move, after};
}

void history_drop_undone(History *history, const mpz_t made)
{
    history->undone.count = 0;
    while (history->refused_count > 0 &&
           mpz_cmp_ui(made, history->refused[history->refused_count - 1].after) < 0) {
        history->refused_count--;
    }
}

void history_push(MoveStack *stack, Move move)
{
    stack->moves = memory_grow(stack->moves, &stack->capacity, stack->count + 1, sizeof move);
    stack->moves[stack->count++] = move;
}

void history_push_step(StepStack *stack, Step step)
{
    stack->steps = memory_grow(stack->steps, &stack->capacity, stack->count + 1, sizeof step);
    stack->steps[stack->count++] = step;
}

Move history_pop(MoveStack *stack)
{
    return stack->moves[--stack->count];
}

SolverRun *history_begin_run(History *history, const Position *from)
{
    history->runs = memory_grow(history->runs, &history->run_capacity, history->run_count + 1,
                                sizeof *history->runs);
    SolverRun *run = &history->runs[history->run_count++];
    run->from = *from;
    run->carry = (Move){0};
    mpz_init(run->moves);
    history_push(&history->made, (Move){0});
    return run;
}

SolverRun *history_last_run(const History *history)
{
    const MoveStack *made = &history->made;
    const bool run = made->count > 0 && made->moves[made->count - 1].piece == 0;
    return run ? &history->runs[history->run_count - 1] : NULL;
}

size_t history_carries(const History *history)
{
    size_t count = 0;
    for (size_t i = 0; i < history->run_count; i++) {
        count += history->runs[i].carry.piece != 0;
    }
    return count;
}

void history_trim(History *history)
{
    SolverRun *run = history_last_run(history);
    if (run != NULL && mpz_sgn(run->moves) == 0) {
        mpz_clear(run->moves);
        history->run_count--;
        history->made.count--;
    }
}
