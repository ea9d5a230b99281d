/*
 * The largest disc visits no peg twice (Hinz, Lemma 4). Before each of its moves, every disc that
 * is not under it must be gathered on the third peg, and that is a smaller problem of the same
 * kind.
 */
#include "solve/jumble_solver.h"

#include <stdlib.h>
#include <string.h>

#include "base/hash_table.h"
#include "base/memory.h"
#include "solve/jumble_route.h"

enum { PEGS = 3, TO_GOAL = PEGS, MEMO_KEPT = 40000 };

/*
 * A subproblem: some of the discs, resting on others that are too large to matter. It is also used
 * as a hash key, so its unused bytes must be 0.
 */
typedef struct {
    uint8_t discs[JUMBLE_MAX]; /* each peg in turn, from the bottom up */
    uint8_t height[PEGS];
    uint8_t target;  /* a peg on which to stack them, or TO_GOAL */
    uint8_t visited; /* a bit for each peg that the largest has moved to */
} Problem;

/* Where the largest goes next, and how many discs are left lying at the foot of the third peg. */
typedef struct {
    int peg;
    int kept;
} Choice;

typedef struct {
    mpz_t moves;
    Choice choice;
} Answer;

typedef struct {
    Solver solver;
    HashTable problems;
    Answer *answers;
    size_t capacity;
} Jumble;

typedef struct {
    int disc;
    int peg;
    int level;
} Spot;

static const uint8_t *stack_of(const Problem *problem, int peg)
{
    return problem->discs + (peg > 0 ? problem->height[0] : 0) + (peg > 1 ? problem->height[1] : 0);
}

/* Puts discs on top of a peg. The pegs share one array, so they must be filled in order. */
static void add_discs(Problem *problem, int peg, const uint8_t *discs, int count)
{
    memcpy(problem->discs + (stack_of(problem, peg) - problem->discs) + problem->height[peg], discs,
           (size_t)count);
    problem->height[peg] = (uint8_t)(problem->height[peg] + count);
}

static Spot largest_of(const Problem *problem)
{
    Spot largest = {0};
    for (int peg = 0, i = 0; peg < PEGS; peg++) {
        for (int level = 0; level < problem->height[peg]; level++, i++) {
            largest =
                problem->discs[i] > largest.disc ? (Spot){problem->discs[i], peg, level} : largest;
        }
    }
    return largest;
}

static Place home_of(const Jumble *self, const Problem *problem, int disc)
{
    return problem->target == TO_GOAL ? self->solver.puzzle.goal.place[disc] : problem->target;
}

static bool in_order(const Problem *problem)
{
    for (int peg = 0; peg < PEGS; peg++) {
        const uint8_t *stack = stack_of(problem, peg);
        for (int level = 1; level < problem->height[peg]; level++) {
            if (stack[level] > stack[level - 1]) {
                return false;
            }
        }
    }
    return true;
}

/*
 * Removes the largest disc for as long as it lies at the foot of its target peg, and returns the
 * largest that remains. The problem must not be in order.
 */
static Spot drop_settled(const Jumble *self, Problem *problem)
{
    Spot largest = largest_of(problem);
    while (largest.level == 0 && largest.peg == home_of(self, problem, largest.disc)) {
        const size_t at = (size_t)(stack_of(problem, largest.peg) - problem->discs);
        memmove(problem->discs + at, problem->discs + at + 1, JUMBLE_MAX - at - 1);
        problem->discs[JUMBLE_MAX - 1] = 0;
        problem->height[largest.peg]--;
        problem->visited = 0;
        largest = largest_of(problem);
    }
    return largest;
}

/* Lists its discs smallest first. */
static Segment segment_of(const Jumble *self, const Problem *problem)
{
    uint8_t pegs[JUMBLE_MAX + 1] = {0}; /* each disc's peg plus 1, or 0 if it is absent */
    Segment segment = {0};
    for (int peg = 0, i = 0; peg < PEGS; peg++) {
        for (int level = 0; level < problem->height[peg]; level++) {
            pegs[problem->discs[i++]] = (uint8_t)(peg + 1);
        }
    }
    for (int disc = 1; disc <= JUMBLE_MAX; disc++) {
        if (pegs[disc] != 0) {
            segment.disc[segment.count] = (uint8_t)disc;
            segment.from[segment.count] = (Place)(pegs[disc] - 1);
            segment.to[segment.count++] = home_of(self, problem, disc);
        }
    }
    return segment;
}

/* Returns the subproblem of stacking discs on the third peg, so that the largest can move. */
static Problem gathering(const Problem *problem, Spot largest, Choice choice)
{
    const int third = PEGS - largest.peg - choice.peg;
    Problem before = {.target = (uint8_t)third};
    for (int peg = 0; peg < PEGS; peg++) {
        const int foot = peg == largest.peg ? largest.level + 1 : (peg == third) * choice.kept;
        add_discs(&before, peg, stack_of(problem, peg) + foot, problem->height[peg] - foot);
    }
    return before;
}

/* Returns the subproblem that remains after the gathering and the largest disc's move. */
static Problem sequel(const Jumble *self, const Problem *problem, Spot largest, Choice choice,
                      const Problem *gathered)
{
    const Segment pile = segment_of(self, gathered);
    const uint8_t disc = (uint8_t)largest.disc;
    Problem after = {.target = problem->target,
                     .visited = (uint8_t)(problem->visited | 1 << choice.peg)};
    for (int peg = 0; peg < PEGS; peg++) {
        if (peg == choice.peg) {
            add_discs(&after, peg, &disc, 1);
            continue;
        }
        add_discs(&after, peg, stack_of(problem, peg),
                  peg == largest.peg ? largest.level : choice.kept);
        for (int i = pile.count - 1; peg != largest.peg && i >= 0; i--) {
            add_discs(&after, peg, &pile.disc[i], 1);
        }
    }
    return after;
}

/*
 * Sets footings[k] if the lowest k discs on the third peg may stay while the rest are gathered on
 * top of them. The top one of the k must be larger than all that are to come. If both k and k + 1
 * would do, they give the same result, so only k is marked.
 */
static void find_footings(const Problem *problem, Spot largest, int peg, bool footings[])
{
    const int third = PEGS - largest.peg - peg;
    const uint8_t *stack = stack_of(problem, third);
    const Problem others = gathering(problem, largest, (Choice){peg, problem->height[third]});
    int coming = largest_of(&others).disc;
    for (int kept = problem->height[third]; kept >= 0; kept--) {
        footings[kept] = kept == 0 || stack[kept - 1] > coming;
        footings[kept + 1] = footings[kept + 1] && !footings[kept];
        coming = kept > 0 && footings[kept] ? stack[kept - 1] : coming;
    }
}

static Choice solve(Jumble *self, Problem problem, mpz_t moves);

/*
 * Tries every choice for the largest disc's next move, and sets `least` to the best total. The
 * shortest gathering is not always best, because it can leave more to do afterwards. A tie goes to
 * the peg that is tried first, so going round the pegs the other way gives the other route.
 */
static Choice try_everything(Jumble *self, const Problem *problem, Spot largest, mpz_t least)
{
    const int stride = self->solver.puzzle.other_route ? PEGS - 1 : 1;
    Choice best = {.peg = -1};
    mpz_t moves;
    mpz_t more;
    mpz_inits(moves, more, NULL);
    for (int turn = 0; turn < PEGS; turn++) {
        const int peg = (home_of(self, problem, largest.disc) + turn * stride) % PEGS;
        bool footings[JUMBLE_MAX + 2] = {false};
        if (peg != largest.peg && (problem->visited >> peg & 1) == 0) {
            find_footings(problem, largest, peg, footings);
        }
        for (Choice choice = {peg, 0}; choice.kept < JUMBLE_MAX; choice.kept++) {
            if (!footings[choice.kept]) {
                continue;
            }
            const Problem gathered = gathering(problem, largest, choice);
            solve(self, gathered, moves);
            mpz_add_ui(moves, moves, 1);
            if (best.peg >= 0 && mpz_cmp(moves, least) >= 0) {
                continue;
            }
            solve(self, sequel(self, problem, largest, choice, &gathered), more);
            mpz_add(moves, moves, more);
            if (best.peg < 0 || mpz_cmp(moves, least) < 0) {
                mpz_swap(moves, least);
                best = choice;
            }
        }
    }
    mpz_clears(moves, more, NULL);
    return best;
}

/*
 * Sets `moves` to the fewest that solve the problem, and returns the best first choice, remembering
 * both. The choice means nothing if the problem's discs are in order.
 */
static Choice solve(Jumble *self, Problem problem, mpz_t moves)
{
    if (in_order(&problem)) {
        const Segment segment = segment_of(self, &problem);
        jumble_route_segment_length(&segment, moves);
        return (Choice){0};
    }
    const Spot largest = drop_settled(self, &problem);
    const long known = hash_table_find(&self->problems, &problem);
    if (known != HASH_TABLE_ABSENT && self->answers != NULL) {
        mpz_set(moves, self->answers[known].moves);
        return self->answers[known].choice;
    }
    const Choice choice = try_everything(self, &problem, largest, moves);
    self->answers =
        memory_grow(self->answers, &self->capacity, self->problems.count + 1, sizeof(Answer));
    Answer *answer = &self->answers[hash_table_add(&self->problems, &problem)];
    mpz_init_set(answer->moves, moves);
    answer->choice = choice;
    return choice;
}

static void release(Solver *solver)
{
    Jumble *self = (Jumble *)solver;
    for (size_t i = 0; i < self->problems.count; i++) {
        mpz_clear(self->answers[i].moves);
    }
    hash_table_clear(&self->problems);
    free(self->answers);
    self->answers = NULL;
    self->capacity = 0;
}

/*
 * Turns a position into a problem. Every query begins here, so this also empties the table of
 * remembered answers if it has outgrown MEMO_KEPT.
 */
static Problem pose(Jumble *self, const Position *position)
{
    Problem problem = {.target = TO_GOAL};
    if (self->problems.count > MEMO_KEPT) {
        release(&self->solver);
    }
    for (int peg = 0, count = 0; peg < PEGS; peg++) {
        int discs[JUMBLE_MAX];
        problem.height[peg] =
            (uint8_t)position_stack(&self->solver.puzzle.shape, position, peg, discs);
        for (int level = 0; level < problem.height[peg]; level++) {
            problem.discs[count++] = (uint8_t)discs[level];
        }
    }
    return problem;
}

static void distance(Solver *solver, const Position *from, mpz_t moves)
{
    solve((Jumble *)solver, pose((Jumble *)solver, from), moves);
}

static Choice choose(Jumble *self, const Problem *problem)
{
    mpz_t moves;
    mpz_init(moves);
    const Choice choice = solve(self, *problem, moves);
    mpz_clear(moves);
    return choice;
}

typedef struct {
    Segment *segments;
    size_t count;
    size_t capacity;
} Plan;

static void add_segment(Plan *plan, Segment segment)
{
    plan->segments = memory_grow(plan->segments, &plan->capacity, plan->count + 1, sizeof segment);
    plan->segments[plan->count++] = segment;
}

static void lay_out(Jumble *self, Problem problem, Plan *plan)
{
    while (!in_order(&problem)) {
        const Spot largest = drop_settled(self, &problem);
        const Choice choice = choose(self, &problem);
        const Problem gathered = gathering(&problem, largest, choice);
        lay_out(self, gathered, plan);
        add_segment(
            plan, (Segment){1, {(uint8_t)largest.disc}, {(Place)largest.peg}, {(Place)choice.peg}});
        problem = sequel(self, &problem, largest, choice, &gathered);
    }
    add_segment(plan, segment_of(self, &problem));
}

static Route *route(Solver *solver, const Position *from)
{
    Plan plan = {0};
    lay_out((Jumble *)solver, pose((Jumble *)solver, from), &plan);
    return jumble_route(&solver->puzzle.shape, from, plan.segments, plan.count);
}

static Crossing crossing(Solver *solver, const Position *from)
{
    Jumble *self = (Jumble *)solver;
    Problem problem = pose(self, from);
    const Spot largest = drop_settled(self, &problem);
    return (Crossing){largest.disc, (Place)largest.peg, (Place)choose(self, &problem).peg,
                      home_of(self, &problem, largest.disc)};
}

Solver *jumble_solver(const Puzzle *puzzle)
{
    static const SolverKind kind = {
        .distance = distance, .route = route, .crossing = crossing, .release = release};
    Jumble *self = solver_allocate(&kind, puzzle, sizeof *self);
    self->problems.key_size = sizeof(Problem);
    return &self->solver;
}
