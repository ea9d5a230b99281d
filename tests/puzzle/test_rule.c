/* What the program makes of a new rule that has only the required members. */
#include "game/deal.h"
#include "game/referee.h"
#include "rules/stacking.h"
#include "solve/classic_solver.h"
#include "solve/methods/method.h"
#include "support/harness.h"
#include "support/samples.h"

/* Cyclic Hanoi, with the mistake of borrowing the classic solver. */
static Ruling judge(const Shape *shape, const Position *position, Move move)
{
    return move.to == (move.from + 1) % 3 ? stacking_judge(shape, position, move)
                                          : (Ruling){VERDICT_FORBIDDEN, 0};
}

static Message refusal(const Shape *shape, const Position *position, Move move)
{
    (void)shape;
    (void)position;
    return message_of("must not go to %c.", shape_peg_letter(move.to));
}

static const Rule BARE = {.name = "a bare rule",
                          .judge = judge,
                          .legal_moves = stacking_legal_moves,
                          .refusal = refusal,
                          .solver = classic_solver};

static Puzzle bare_puzzle(void)
{
    Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 3);
    puzzle.shape.rule = &BARE;
    return puzzle;
}

TEST(whatever_it_leaves_out_is_refused)
{
    const Puzzle puzzle = bare_puzzle();
    Message why;
    for (int feature = 0; feature < FEATURE_COUNT; feature++) {
        ck_assert(!rule_require(&puzzle.shape, &puzzle.start, (Feature)feature, &why));
        ASSERT_CONTAINS(why.text, "a bare rule");
    }
    for (int method = 0; method < METHOD_COUNT; method++) {
        ck_assert(method_fits((Method)method, &puzzle) == (method == METHOD_AUTO));
    }
    ck_assert(!deal_fits(DEAL_TWICE, &puzzle.shape, &why));
    ck_assert(!deal_fits(DEAL_JUMBLED, &puzzle.shape, &why));
}

TEST(the_referee_catches_a_solver_that_breaks_the_rule)
{
    const Puzzle puzzle = bare_puzzle();
    Solver *solver = solver_new(&puzzle);
    Referee referee;
    referee_init(&referee, &puzzle, solver);
    referee_move(&referee, solver_hint(solver, &puzzle.start), 1);
    ck_assert_uint_eq(referee.illegal, 1);
    ASSERT_CONTAINS(referee_reason(&referee, referee.reports.moves).text,
                    "Disc 1 must not go to C.");
    referee_clear(&referee);
    solver_free(solver);
}
