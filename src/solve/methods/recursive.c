/*
 * Merrill and Van's recursive procedures. Each is a short program in a table, run on a call stack
 * of our own so that it can stop after any move.
 */
#include "base/number.h"
#include "puzzle/words.h"
#include "solve/methods/method_route.h"

typedef enum {
    RETURN,
    MOVE, /* the piece keeps its spin */
    TURN, /* it moves, and turns the spinners that the largest piece must turn */
    HANOI,
    FLIP,
    TOWERSPIN,
    SOLVE,
    YSOLVE,
    UNLOCK,
    LOCK,
} Operation;

/* The pegs that a call knows: its own two, the one midway, and the one midway to that. */
typedef enum { SOURCE, QUARTER, MIDDLE, TARGET } Role;

typedef struct {
    Operation operation;
    int fewer; /* pieces than the caller has */
    Role from;
    Role to;
} Step;

typedef struct {
    const char *verb; /* what a panel says that it does to its pieces */
    bool two_thirds;  /* it takes floor(2^(n+1) / 3) moves, rather than 2^n - 1 */
    Step steps[6];
} Procedure;

static const Procedure PROCEDURES[] = {
    [HANOI] = {"move",
               false,
               {{HANOI, 1, SOURCE, MIDDLE}, {MOVE, 0, SOURCE, TARGET}, {HANOI, 1, MIDDLE, TARGET}}},
    [FLIP] = {"flip",
              false,
              {{FLIP, 1, SOURCE, MIDDLE}, {TURN, 0, SOURCE, TARGET}, {FLIP, 1, MIDDLE, TARGET}}},
    /* The paper has TARGET for QUARTER, which is the same peg only when there are three. */
    [TOWERSPIN] = {"free",
                   false,
                   {{TOWERSPIN, 2, SOURCE, QUARTER},
                    {MOVE, 1, SOURCE, MIDDLE},
                    {HANOI, 2, QUARTER, MIDDLE},
                    {TURN, 0, SOURCE, TARGET},
                    {FLIP, 1, MIDDLE, TARGET}}},
    [SOLVE] = {"free", true, {{SOLVE, .fewer = 2}, {TURN, .fewer = 0}, {YSOLVE, .fewer = 1}}},
    [YSOLVE] = {"flip", false, {{YSOLVE, .fewer = 1}, {TURN, .fewer = 0}, {YSOLVE, .fewer = 1}}},
    [UNLOCK] =
        {"free",
         true,
         {{UNLOCK, .fewer = 2}, {TURN, .fewer = 0}, {LOCK, .fewer = 2}, {UNLOCK, .fewer = 1}}},
    [LOCK] = {"lock",
              true,
              {{LOCK, .fewer = 1}, {UNLOCK, .fewer = 2}, {TURN, .fewer = 0}, {LOCK, .fewer = 2}}},
};

/* A step with its arguments filled in. On the stack, it is a call that has taken `taken` steps. */
typedef struct {
    Operation operation;
    int pieces;
    int from;
    int to;
    int taken;
} Call;

typedef struct {
    MethodRoute base;
    Call pending; /* the next move; RETURN at the end */
    int depth;
    Call stack[PIECES_MAX];
} Recursive;

/* Takes a call's next step. */
static Call step_of(const Shape *shape, Call *call)
{
    const Step *step = &PROCEDURES[call->operation].steps[call->taken++];
    const int middle = shape_midpoint(shape, call->from, call->to);
    const int pegs[] = {call->from, shape_midpoint(shape, call->from, middle), middle, call->to};
    return (Call){step->operation, call->pieces - step->fewer, pegs[step->from], pegs[step->to], 0};
}

/* Takes the innermost call's next step. */
static Call take_step(Recursive *self)
{
    return step_of(&self->base.puzzle.shape, &self->stack[self->depth - 1]);
}

/* Runs the program as far as its next move. */
static void run(Recursive *self)
{
    self->pending = (Call){.operation = RETURN};
    while (self->depth > 0 && self->pending.operation == RETURN) {
        const Call step = take_step(self);
        if (step.operation == RETURN) {
            self->depth--;
        } else if (step.pieces > 0 && step.operation >= HANOI) {
            self->stack[self->depth++] = step;
        } else if (step.pieces > 0) {
            self->pending = step;
        }
    }
}

static int spinners_to_turn(const Puzzle *puzzle)
{
    const int largest = puzzle->shape.pieces;
    return shape_spin(&puzzle->shape, puzzle->start.place[largest] ^ puzzle->goal.place[largest]);
}

static Move next(MethodRoute *base)
{
    Recursive *self = (Recursive *)base;
    const Shape *shape = &base->puzzle.shape;
    const Call step = self->pending;
    if (step.operation == RETURN) {
        return (Move){0};
    }
    const int spin = shape_spin(shape, base->position.place[step.pieces]);
    const int turned = step.operation == TURN ? spin ^ spinners_to_turn(&base->puzzle) : spin;
    const Move move = move_of(step.pieces, shape_place(shape, step.from, spin),
                              shape_place(shape, step.to, turned));
    run(self);
    return move;
}

static void count_moves(Call step, mpz_t moves)
{
    if (step.pieces < 1 || step.operation < HANOI) {
        mpz_set_ui(moves, step.pieces > 0 && step.operation != RETURN);
    } else if (PROCEDURES[step.operation].two_thirds) {
        mpz_ui_pow_ui(moves, 2, (unsigned long)step.pieces + 1);
        mpz_fdiv_q_ui(moves, moves, 3);
    } else {
        mpz_ui_pow_ui(moves, 2, (unsigned long)step.pieces);
        mpz_sub_ui(moves, moves, 1);
    }
}

/* Rebuilds the stack by stepping over every call that fits in the moves already made. */
static void resume_in(Operation procedure, Recursive *self, const mpz_t after)
{
    const MethodRoute *base = &self->base;
    mpz_t left;
    mpz_t moves;
    mpz_init_set(left, after);
    mpz_init(moves);
    self->stack[0] = (Call){procedure, base->puzzle.shape.pieces, method_route_source(base),
                            method_route_destination(base), 0};
    self->depth = 1;
    while (mpz_sgn(left) > 0) {
        const Call step = take_step(self);
        count_moves(step, moves);
        if (mpz_cmp(moves, left) <= 0) {
            mpz_sub(left, left, moves);
        } else {
            self->stack[self->depth++] = step;
        }
    }
    mpz_clears(left, moves, NULL);
    run(self);
}

/* The procedure that solves the whole puzzle. Piece 1 is locked only if the whole tower is. */
static Operation outermost(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const int first = shape_spin(shape, puzzle->start.place[1]);
    const int last = shape_spin(shape, puzzle->goal.place[1]);
    if (spinners_to_turn(puzzle) == 0) {
        return HANOI;
    }
    if (first == shape_locked(shape) && last == 0) {
        return shape->pegs == 1 ? SOLVE : TOWERSPIN;
    }
    if (shape->pegs > 1) {
        return FLIP;
    }
    return first == 0 && last == shape_locked(shape) ? LOCK : YSOLVE;
}

static void resume(MethodRoute *base, const mpz_t after, const Position *there)
{
    (void)there;
    resume_in(outermost(&base->puzzle), (Recursive *)base, after);
}

static void resume_mutual(MethodRoute *base, const mpz_t after, const Position *there)
{
    (void)there;
    resume_in(UNLOCK, (Recursive *)base, after);
}

/* "move 1-3 to C" or "turn 4". With `named`, the numbers have "disc" or "piece" before them. */
static Message call_words(const Shape *shape, Call call, bool named)
{
    const bool several = call.operation >= HANOI && call.pieces > 1;
    const char *verb = call.operation == TURN ? "turn" : "move";
    Message words =
        message_of("%s ", call.operation >= HANOI ? PROCEDURES[call.operation].verb : verb);
    if (named) {
        message_add(&words, "%s%s ", words_noun(shape), several ? "s" : "");
    }
    message_add(&words, "%s%d", several ? "1-" : "", call.pieces);
    if (shape->pegs > 1) {
        message_add(&words, " %s %c",
                    call.operation == HANOI || call.operation == MOVE ? "to" : "onto",
                    shape_peg_letter(call.to));
    }
    return words;
}

/* Spells out a call's steps, as in "To lock 1-3: lock 1-2, free 1, turn 3, lock 1". */
static Message recipe(const Shape *shape, Call call)
{
    Message words = message_of("To %s", call_words(shape, call, false).text);
    const char *joint = ": ";
    call.taken = 0;
    for (Call step; (step = step_of(shape, &call)).operation != RETURN;) {
        if (step.pieces > 0) {
            message_add(&words, "%s%s", joint, call_words(shape, step, false).text);
            joint = ", ";
        }
    }
    return words;
}

static void describe(const MethodRoute *base, Notes *notes)
{
    enum { CALL_WIDTH = 24 };
    const Recursive *self = (const Recursive *)base;
    const Shape *shape = &base->puzzle.shape;
    const Call *inner = &self->stack[self->depth - 1];
    inner -= inner->pieces == 1 && self->depth > 1;
    const Operation job = self->stack[0].operation;
    const bool flips = job != HANOI && job != UNLOCK && job != LOCK;
    const char *aside = flips ? "A flip leaves only the largest piece turned."
                              : "Each job is done by smaller ones like it.";
    notes_say(notes, TONE_CURRENT, "%s.", recipe(shape, *inner).text);
    notes_heading(notes, "Jobs within jobs");
    const int room = notes_room(notes, self->depth < notes_room(notes, aside) ? aside : NULL) - 1;
    const int first = self->depth > room ? self->depth - room + 1 : 0;
    if (first > 0) {
        notes_row(notes, TONE_ASIDE, "  %d larger jobs, then", first);
    }
    for (int i = first; i <= self->depth; i++) {
        const bool next_move = i == self->depth;
        notes_row(notes, next_move ? TONE_CURRENT : TONE_PLAIN, "%*s%s %s",
                  number_max(0, number_min(i - first, notes->columns - CALL_WIDTH)), "",
                  next_move ? "▸" : " ",
                  call_words(shape, next_move ? self->pending : self->stack[i], true).text);
    }
    notes_say(notes, TONE_ASIDE, "%s", aside);
}

Route *recursive_route(const Puzzle *puzzle)
{
    static const MethodRouteKind kind = {next, resume, describe};
    return method_route_new(&kind, puzzle, sizeof(Recursive));
}

Route *recursive_mutual_route(const Puzzle *puzzle)
{
    static const MethodRouteKind kind = {next, resume_mutual, describe};
    return method_route_new(&kind, puzzle, sizeof(Recursive));
}
