/*
 * The search works on a machine word of positions at a time.
 *
 * A set of positions is an array of bits, cut into rows. The few smallest discs, whose arrangements
 * number at most 64, choose a bit within a row, and the larger discs choose the row. So a small
 * disc's move shifts bits along a row, and a larger disc's move copies them to another row. Either
 * way, one mask picks out the arrangements that leave the move free.
 *
 * Larger discs never hinder small ones, so the positions in a row are less than 64 moves apart,
 * whatever the lanes. A distance is therefore kept as its row's least distance plus a six-bit
 * excess. Each of those six bits has a set of its own, so a row's are also written all at once.
 */
#include "solve/distance_table.h"

#include <stdlib.h>

#include "base/memory.h"

enum {
    DISCS_MAX = 16, /* on three pegs */
    WORD_BITS = 64,
    EXCESS_BITS = 6,
    SHIFTS_MAX = 28,        /* two small discs on eight pegs, each by up to seven pegs either way */
    REPORT_EVERY = 1 << 16, /* rows */
};

/* Some arrangements of the small discs: one row of a set. */
typedef uint64_t Row;

/* Takes back a small disc's move, for every arrangement in `mask`, by rotating a row left. */
typedef struct {
    Row mask;
    unsigned by;
} Shift;

/* The positions that have a move to one at the distance before. Some may be nearer than that. */
typedef struct {
    uint64_t *positions;
    uint64_t *rows; /* a bit for each row that has any: with one-way lanes, very few do */
} Frontier;

struct DistanceTable {
    Shape shape;
    int count;                       /* of positions */
    int weight[DISCS_MAX + 1];       /* a position's bit is the sum of peg * weight[disc] */
    unsigned sources[FREE_PEGS_MAX]; /* a bit for each peg from which a disc may come to this one */

    int row_count;
    int row_log;              /* a row takes 2^row_log bits, so that none straddles two words */
    Row whole;                /* every arrangement */
    Row clear[FREE_PEGS_MAX]; /* those with no small disc on this peg */
    Shift shifts[SHIFTS_MAX];
    int shift_count;

    uint64_t *reached;
    int *least;                    /* by row */
    uint64_t *excess[EXCESS_BITS]; /* the higher bits are seldom set, so seldom take any memory */

    int depth;             /* the distance of the frontier that is being visited */
    Frontier frontiers[2]; /* for even and odd distances */
    int reached_count;
    unsigned visits;
};

int distance_table_most_pieces(const Shape *shape)
{
    int pieces = 0;
    for (int left = 1 << DISTANCE_TABLE_LIMIT_LOG; left >= shape->pegs; left /= shape->pegs) {
        pieces++;
    }
    return pieces;
}

static size_t words_for(int bits)
{
    return (size_t)bits / WORD_BITS + 1;
}

static bool set_has(const uint64_t *set, unsigned bit)
{
    return (set[bit / WORD_BITS] >> bit % WORD_BITS & 1) != 0;
}

static Row row_get(const DistanceTable *table, const uint64_t *set, unsigned row)
{
    const unsigned bit = row << table->row_log;
    return set[bit / WORD_BITS] >> bit % WORD_BITS & table->whole;
}

static void row_add(const DistanceTable *table, uint64_t *set, unsigned row, Row bits)
{
    const unsigned bit = row << table->row_log;
    set[bit / WORD_BITS] |= bits << bit % WORD_BITS;
}

/* Empties a row, and returns what it held. */
static Row row_take(const DistanceTable *table, uint64_t *set, unsigned row)
{
    const unsigned bit = row << table->row_log;
    const Row bits = row_get(table, set, row);
    set[bit / WORD_BITS] ^= bits << bit % WORD_BITS;
    return bits;
}

static void frontier_add(const DistanceTable *table, Frontier frontier, unsigned row, Row bits)
{
    row_add(table, frontier.positions, row, bits);
    frontier.rows[row / WORD_BITS] |= (uint64_t)(bits != 0) << row % WORD_BITS;
}

static int number_of(const DistanceTable *table, const Position *position)
{
    int number = 0;
    for (int disc = 1; disc <= table->shape.pieces; disc++) {
        number += position->place[disc] * table->weight[disc];
    }
    return number;
}

static int distance_at(const DistanceTable *table, int number)
{
    if (!set_has(table->reached, (unsigned)number)) {
        return -1;
    }
    int distance = table->least[number >> table->row_log];
    for (int i = 0; i < EXCESS_BITS; i++) {
        distance += set_has(table->excess[i], (unsigned)number) << i;
    }
    return distance;
}

static bool is_lane(const DistanceTable *table, int from, int to)
{
    return (table->sources[to] >> from & 1) != 0;
}

/* Adds the moves of the next small disc, in rows of `width` arrangements, and updates `clear`. */
static void add_small_disc(DistanceTable *table, int weight, int width)
{
    const int pegs = table->shape.pegs;
    Row on_first = 0; /* the arrangements that have this disc on the first peg */
    for (int bit = 0; bit < width; bit += weight * pegs) {
        on_first |= ((UINT64_C(1) << weight) - 1) << bit;
    }
    /* Moves that cross the same number of pegs shift by the same amount, and share a mask. */
    for (int step = 1 - pegs; step < pegs; step++) {
        Row mask = 0;
        for (int to = 0; to < pegs; to++) {
            const int from = to + step;
            if (from >= 0 && is_lane(table, from, to)) {
                mask |= on_first << to * weight & table->clear[from] & table->clear[to];
            }
        }
        if (mask != 0) {
            table->shifts[table->shift_count++] =
                (Shift){mask, (unsigned)(step * weight) % WORD_BITS};
        }
    }
    for (int peg = 0; peg < pegs; peg++) {
        table->clear[peg] &= ~(on_first << peg * weight);
    }
}

/* Divides the discs into small and large, and works out what depends on that. */
static void lay_out_rows(DistanceTable *table)
{
    const Shape *shape = &table->shape;
    int small = 0;
    int width = 1;
    for (; small < shape->pieces && width * shape->pegs <= WORD_BITS; width *= shape->pegs) {
        table->weight[++small] = width;
    }
    while (1 << table->row_log < width) {
        table->row_log++;
    }
    table->row_count = 1;
    for (int disc = small + 1; disc <= shape->pieces; disc++) {
        table->weight[disc] = table->row_count << table->row_log;
        table->row_count *= shape->pegs;
    }
    table->count = table->row_count * width;
    table->whole = UINT64_MAX >> (WORD_BITS - width);
    for (int peg = 0; peg < shape->pegs; peg++) {
        table->clear[peg] = table->whole;
    }
    for (int disc = 1; disc <= small; disc++) {
        add_small_disc(table, table->weight[disc], width);
    }
}

/* Records that some positions in a row, not reached before, are at the frontier's distance. */
static void record(DistanceTable *table, unsigned row, Row fresh)
{
    if (row_get(table, table->reached, row) == 0) {
        table->least[row] = table->depth;
    }
    row_add(table, table->reached, row, fresh);
    table->reached_count += __builtin_popcountll(fresh);
    for (unsigned bits = (unsigned)(table->depth - table->least[row]); bits != 0;
         bits &= bits - 1) {
        row_add(table, table->excess[__builtin_ctz(bits)], row, fresh);
    }
}

/* The arrangements from which one move of a small disc leads to one of `bits`. */
static Row before_small_moves(const DistanceTable *table, Row bits)
{
    Row before = 0;
    for (int i = 0; i < table->shift_count; i++) {
        const Shift shift = table->shifts[i];
        const Row movers = bits & shift.mask;
        before |= movers << shift.by | movers >> -shift.by % WORD_BITS;
    }
    return before;
}

/* Puts on the next frontier every position from which one move leads to one of these. */
static void expand(const DistanceTable *table, unsigned row, Row bits)
{
    const Frontier next = table->frontiers[(table->depth + 1) % 2];
    const unsigned pegs = (unsigned)table->shape.pegs;
    frontier_add(table, next, row, before_small_moves(table, bits));

    /* The row's digits are the large discs' pegs, with the smallest disc's lowest. */
    unsigned open = (1U << pegs) - 1; /* the pegs with none of the large discs so far */
    for (unsigned rest = row, weight = 1; weight < (unsigned)table->row_count && open != 0;
         rest /= pegs, weight *= pegs) {
        const unsigned to = rest % pegs;
        const unsigned on_top = open >> to & 1; /* too erratic to branch on */
        for (unsigned sources = on_top * (table->sources[to] & open); sources != 0;
             sources &= sources - 1) {
            const unsigned from = (unsigned)__builtin_ctz(sources);
            frontier_add(table, next, row - to * weight + from * weight,
                         bits & table->clear[from] & table->clear[to]);
        }
        open &= ~(1U << to);
    }
}

/*
 * Visits each row of the frontier, and then makes the next frontier current. Returns false if it is
 * stopped. A row leaves the frontier as it is visited, so a second call takes up the rest.
 */
static bool advance(DistanceTable *table, Progress progress)
{
    const Frontier frontier = table->frontiers[table->depth % 2];
    for (size_t word = 0, words = words_for(table->row_count); word < words; word++) {
        while (frontier.rows[word] != 0) {
            const unsigned row =
                (unsigned)word * WORD_BITS + (unsigned)__builtin_ctzll(frontier.rows[word]);
            frontier.rows[word] &= frontier.rows[word] - 1;
            const Row fresh =
                row_take(table, frontier.positions, row) & ~row_get(table, table->reached, row);
            if (fresh != 0) {
                record(table, row, fresh);
                expand(table, row, fresh);
            }
            if (++table->visits % REPORT_EVERY == 0 && progress.report != NULL &&
                !progress.report(progress.context, (double)table->reached_count / table->count)) {
                return false;
            }
        }
    }
    table->depth++;
    return true;
}

static uint64_t *set_new(int bits)
{
    return memory_new(words_for(bits), sizeof(uint64_t));
}

DistanceTable *distance_table_new(const Shape *shape, const Position *goal)
{
    DistanceTable *table = memory_new(1, sizeof *table);
    table->shape = *shape;
    for (int to = 0; to < shape->pegs; to++) {
        for (int from = 0; from < shape->pegs; from++) {
            table->sources[to] |= (unsigned)rule_joins_pegs(shape, from, to) << from;
        }
    }
    lay_out_rows(table);

    const int bits = table->row_count << table->row_log;
    table->reached = set_new(bits);
    table->least = memory_new((size_t)table->row_count, sizeof *table->least);
    for (int i = 0; i < EXCESS_BITS; i++) {
        table->excess[i] = set_new(bits);
    }
    for (int i = 0; i < 2; i++) {
        table->frontiers[i] = (Frontier){set_new(bits), set_new(table->row_count)};
    }

    const unsigned number = (unsigned)number_of(table, goal);
    frontier_add(table, table->frontiers[0], number >> table->row_log,
                 UINT64_C(1) << number % (1U << table->row_log));
    advance(table, (Progress){0});
    return table;
}

void distance_table_free(DistanceTable *table)
{
    if (table != NULL) {
        free(table->reached);
        free(table->least);
        for (int i = 0; i < EXCESS_BITS; i++) {
            free(table->excess[i]);
        }
        for (int i = 0; i < 2; i++) {
            free(table->frontiers[i].positions);
            free(table->frontiers[i].rows);
        }
        free(table);
    }
}

bool distance_table_search(DistanceTable *table, const Position *from, Progress progress)
{
    while (from != NULL ? distance_table_get(table, from) < 0
                        : table->reached_count < table->count) {
        if (!advance(table, progress)) {
            return false;
        }
    }
    return true;
}

int distance_table_get(const DistanceTable *table, const Position *from)
{
    return distance_at(table, number_of(table, from));
}

typedef struct {
    Route route;
    const DistanceTable *table;
    Position start;
    Position position;
} Descent;

/* Makes the next move towards the goal, and returns it. Its piece is 0 at the goal. */
static Move descend(const DistanceTable *table, Position *position)
{
    const int number = number_of(table, position);
    const int nearer = distance_at(table, number) - 1;
    unsigned covered = 0; /* the pegs that have a smaller disc */
    for (int disc = 1; disc <= table->shape.pieces && nearer >= 0; disc++) {
        const Place from = position->place[disc];
        for (int peg = 0; (covered >> from & 1) == 0 && peg < table->shape.pegs; peg++) {
            if ((covered >> peg & 1) == 0 && is_lane(table, from, peg) &&
                distance_at(table, number + (peg - from) * table->weight[disc]) == nearer) {
                position->place[disc] = (Place)peg;
                return move_of(disc, from, (Place)peg);
            }
        }
        covered |= 1U << from;
    }
    return (Move){0};
}

static Move next(Route *route)
{
    Descent *self = (Descent *)route;
    return descend(self->table, &self->position);
}

static void seek(Route *route, const mpz_t after, Position *there)
{
    Descent *self = (Descent *)route;
    self->position = self->start;
    for (unsigned long left = mpz_get_ui(after); left > 0; left--) {
        descend(self->table, &self->position);
    }
    *there = self->position;
}

static void describe(const Route *route, Notes *notes)
{
    const Descent *self = (const Descent *)route;
    const int pending = distance_table_get(self->table, &self->position);
    Position position = self->position;
    const Move first = descend(self->table, &position);
    Move aim = first;
    for (int i = 1; i < pending && aim.piece < route->shape.pieces; i++) {
        aim = notes_larger(aim, descend(self->table, &position));
    }
    if (!notes_open(notes, &route->shape, aim, aim.piece == first.piece)) {
        return;
    }
    notes_say(notes, TONE_PLAIN,
              "It searched back from the goal, and each move is one step nearer.");
    position = self->position;
    for (int i = 0; i < pending; i++) {
        const Move move = descend(self->table, &position);
        const Message words = message_of("disc %-4d %c → %c", move.piece,
                                         shape_peg_letter(move.from), shape_peg_letter(move.to));
        if (!notes_job(notes, i, pending, words.text)) {
            break;
        }
    }
}

Route *distance_table_route(const DistanceTable *table, const Position *from)
{
    static const RouteKind kind = {.next = next, .seek = seek, .describe = describe};
    Descent *self = route_new(&kind, &table->shape, sizeof *self);
    self->table = table;
    self->start = self->position = *from;
    mpz_set_si(self->route.length, distance_table_get(table, from));
    return &self->route;
}
