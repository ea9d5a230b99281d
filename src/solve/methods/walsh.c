/*
 * Walsh's method for three pegs, from any position to any other. As in his paper, a disc is called
 * a ring. The only arrays are Top (the top ring of each peg), Beneath (the ring under each ring)
 * and the goal. Every stage is the same task: stack the rings smaller than one ring on the spare
 * peg, then move that ring. A move takes constant time, except for the tests of whether a ring is
 * already at its goal, of which the whole route makes n.
 */
#include "base/number.h"
#include "solve/methods/method_route.h"

enum { PEGS = 3, NO_PEG = -1 };

typedef struct {
    MethodRoute base;
    int top[PEGS];               /* n + 1 for an empty peg */
    int beneath[PIECES_MAX + 1]; /* likewise under the lowest ring */
    int ring;                    /* the ring to make way for; 0 when all are home */
    int ring_to;
    int spare;        /* where the smaller rings are being stacked */
    int first_target; /* of ring 1, until the first move of this stacking; then NO_PEG */
    bool moved_smallest;
} Walsh;

typedef enum {
    RULE_DONE,
    RULE_WAY_CLEAR,
    RULE_FIRST_MOVE,
    RULE_EVEN_TARGET,
    RULE_NEXT_RING
} Reason;

typedef struct {
    Reason rule;
    int from;
    int to;
} Decision;

/* Walsh's "other peg": the third one, or the same if the two are the same. */
static int other(int a, int b)
{
    return (2 * PEGS - a - b) % PEGS;
}

static int goal_of(const Walsh *self, int ring)
{
    return self->base.puzzle.goal.place[ring];
}

static int smallest_peg(const Walsh *self)
{
    return (self->top[1] == 1) + 2 * (self->top[2] == 1);
}

/* The peg of the second-smallest topmost ring. */
static int second_peg(const Walsh *self, int smallest)
{
    const int a = (smallest + 1) % PEGS;
    const int b = (smallest + 2) % PEGS;
    return self->top[a] < self->top[b] ? a : b;
}

static Decision decide(const Walsh *self)
{
    const int smallest = smallest_peg(self);
    const int second = second_peg(self, smallest);
    const int third = other(smallest, second);
    if (self->ring == 0) {
        return (Decision){.rule = RULE_DONE};
    }
    if (self->ring == 1 || (smallest == self->spare && self->top[second] >= self->ring)) {
        return (Decision){RULE_WAY_CLEAR, other(self->spare, self->ring_to), self->ring_to};
    }
    if (self->first_target != NO_PEG && self->first_target != smallest) {
        return (Decision){RULE_FIRST_MOVE, smallest, self->first_target};
    }
    if (self->first_target != NO_PEG || self->moved_smallest) {
        return (Decision){RULE_NEXT_RING, second, third};
    }
    return (Decision){RULE_EVEN_TARGET, smallest, self->top[second] % 2 == 0 ? second : third};
}

/*
 * Chooses the next ring to make way for. A ring has just landed on the peg `landed`, and all the
 * smaller ones are in one stack.
 */
static void choose_ring(Walsh *self, int landed)
{
    const int stack = self->spare;
    int from = landed;
    while (self->ring > 0 && goal_of(self, self->ring) == from) {
        self->ring--;
        from = stack;
    }
    self->ring_to = goal_of(self, self->ring);
    self->spare = other(from, self->ring_to);
    self->first_target = self->ring % 2 == 0 ? self->spare : other(stack, self->spare);
}

static Move next(MethodRoute *base)
{
    Walsh *self = (Walsh *)base;
    const Decision decision = decide(self);
    if (decision.rule == RULE_DONE) {
        return (Move){0};
    }
    const int ring = self->top[decision.from];
    self->top[decision.from] = self->beneath[ring];
    self->beneath[ring] = self->top[decision.to];
    self->top[decision.to] = ring;
    self->moved_smallest = ring == 1;
    self->first_target = NO_PEG;
    if (decision.rule == RULE_WAY_CLEAR) {
        choose_ring(self, decision.to);
    }
    return move_of(ring, (Place)decision.from, (Place)decision.to);
}

/* One step of the target calculation: returns the ring's bit, and moves on to the next target. */
static int target_bit(int *target, int peg)
{
    const int bit = peg != *target;
    *target = other(*target, peg);
    return bit;
}

/*
 * Whether moving `ring` twice is shorter than moving it once. This is Hinz's comparison, made
 * without storing either length: their difference is built up from its highest bit, and once it
 * reaches 2 in size no lower bits can change its sign.
 */
static bool twice_is_shorter(const Walsh *self, const Position *position, int ring)
{
    const int from = position->place[ring];
    const int to = goal_of(self, ring);
    int once[] = {other(from, to), other(from, to)};
    int twice[] = {to, from};
    int saving = -1;
    for (int i = ring - 1; i > 0 && saving > -2 && saving < 2; i--) {
        saving = 2 * saving + target_bit(&once[0], position->place[i]) +
                 target_bit(&once[1], goal_of(self, i)) -
                 target_bit(&twice[0], position->place[i]) -
                 target_bit(&twice[1], goal_of(self, i));
    }
    return saving > 0;
}

static void resume(MethodRoute *base, const mpz_t after, const Position *there)
{
    Walsh *self = (Walsh *)base;
    const int rings = base->puzzle.shape.pieces;
    for (int peg = 0; peg < PEGS; peg++) {
        self->top[peg] = rings + 1;
    }
    for (int ring = rings; ring > 0; ring--) {
        self->beneath[ring] = self->top[there->place[ring]];
        self->top[there->place[ring]] = ring;
    }
    self->ring = position_largest_misplaced(&base->puzzle.shape, there, &base->puzzle.goal);
    const int from = there->place[self->ring];
    const int to = goal_of(self, self->ring);
    self->ring_to = twice_is_shorter(self, there, self->ring) ? other(from, to) : to;
    self->spare = other(from, self->ring_to);
    self->first_target = self->spare;
    for (int ring = self->ring - 1; ring > 1; ring--) {
        target_bit(&self->first_target, there->place[ring]);
    }
    /* Part-way through a stacking, the first move is long past, and the other two rules apply. */
    const int smallest = smallest_peg(self);
    if (mpz_sgn(after) > 0 && self->top[second_peg(self, smallest)] < self->ring) {
        self->moved_smallest = self->first_target == smallest;
        self->first_target = NO_PEG;
    }
}

static Message reason_words(const Walsh *self)
{
    const Decision decision = decide(self);
    const int ring = self->top[decision.from];
    const int second = self->top[second_peg(self, smallest_peg(self))];
    const char to = shape_peg_letter(decision.to);
    switch (decision.rule) {
    case RULE_FIRST_MOVE:
        return message_of("Disc 1 starts the new stack by going to %c.", to);
    case RULE_EVEN_TARGET:
        return message_of("Disc %d is %s it, to %c.", second,
                          second % 2 == 0 ? "even, so 1 goes onto" : "odd, so 1 keeps off", to);
    case RULE_NEXT_RING:
        return message_of("Disc 1 rests, so disc %d makes its only move, to %c.", ring, to);
    case RULE_WAY_CLEAR:
    case RULE_DONE:
        break;
    }
    return ring == 1
               ? message_of("Disc 1 is the last one out of place.")
               : message_of("The smaller discs are all on the spare peg, so disc %d goes.", ring);
}

/* The array Beneath, for as many rings as fit. The lowest ring on a peg lies on the peg. */
static void describe_beneath(const Walsh *self, Notes *notes)
{
    const int rings = self->base.puzzle.shape.pieces;
    const int width = number_digits(rings) + 1;
    const int room = notes->columns - (int)strlen("Spare peg");
    const int shown = rings * width <= room ? rings : (room - 1) / width;
    Message above = {0};
    Message below = {0};
    for (int ring = 1; ring <= shown; ring++) {
        message_add(&above, "%*d", width, ring);
        if (self->beneath[ring] <= rings) {
            message_add(&below, "%*d", width, self->beneath[ring]);
        } else {
            message_add(&below, "%*c", width, shape_peg_letter(self->base.position.place[ring]));
        }
    }
    notes_row(notes, TONE_PLAIN, "Disc     %s%s", above.text, shown < rings ? "…" : "");
    notes_row(notes, TONE_PLAIN, "  lies on%s%s", below.text, shown < rings ? "…" : "");
}

static void describe_table(const Walsh *self, Notes *notes)
{
    const int rings = self->base.puzzle.shape.pieces;
    const int width = number_digits(rings) + 1;
    Message tops = {0};
    for (int peg = 0; peg < PEGS; peg++) {
        message_add(&tops, "%*s", width,
                    self->top[peg] <= rings ? message_of("%d", self->top[peg]).text : "-");
    }
    notes_heading(notes, "All that it remembers");
    notes_row(notes, TONE_PLAIN, "Spare peg%*c", width, shape_peg_letter(self->spare));
    notes_row(notes, TONE_PLAIN, "Peg      %*c%*c%*c", width, 'A', width, 'B', width, 'C');
    notes_row(notes, TONE_PLAIN, "  has top%s", tops.text);
    describe_beneath(self, notes);
}

static void describe(const MethodRoute *base, Notes *notes)
{
    const Walsh *self = (const Walsh *)base;
    notes_say(notes, TONE_CURRENT, "%s", reason_words(self).text);
    if (notes->table) {
        describe_table(self, notes);
        return;
    }
    notes_heading(notes, "To do it yourself");
    notes_say(notes, TONE_PLAIN,
              "Move disc 1 every other turn: onto even discs, never odd ones. "
              "In between, make the only other move.");
}

Route *walsh_route(const Puzzle *puzzle)
{
    static const MethodRouteKind kind = {next, resume, describe};
    return method_route_new(&kind, puzzle, sizeof(Walsh));
}
