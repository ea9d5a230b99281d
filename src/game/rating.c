#include "game/rating.h"

#include <limits.h>
#include <stdlib.h>

#include "base/hash_table.h"
#include "base/memory.h"
#include "base/number.h"
#include "rules/rules.h"
#include "solve/solver.h"

enum {
    RIVAL_WASTE_MAX = 3, /* a move that wastes more than this is a blunder, not another plan */
    SLIP_MAX = 4,        /* a mistake that is over within this many moves is only a slip */
    DETOUR_POINTS = 4,
    CHOICE_POINTS = 2,
    CHOICES_COUNTED = 5,
    LURES_COUNTED = 2,
    RETREATS_COUNTED = 2,
};

static const struct {
    const char *name;
    Interval scores;
} BANDS[BAND_COUNT] = {
    [BAND_EASY] = {"easy", {0, 1}},
    [BAND_MEDIUM] = {"medium", {2, 4}},
    [BAND_HARD] = {"hard", {5, 7}},
    [BAND_FIENDISH] = {"fiendish", {8, RATING_SCORE_MAX}},
};

/* What every shortest route from some position meets. The sets have a bit for each piece. */
typedef struct {
    bool detour;
    int choices;
    unsigned lured;
    unsigned retreating;
} Ahead;

/* A position on a shortest route. */
typedef struct {
    Position position;
    int distance;
    Ahead ahead;
} Stop;

typedef struct {
    Place place[RATING_PIECES_MAX];
    uint8_t pin[RATING_PIECES_MAX];
} Key;

typedef struct {
    const Puzzle *puzzle;
    Solver *solver;
    Solver *alone[RATING_PIECES_MAX + 1]; /* for each piece on an empty board, made when needed */
    mpz_t scratch;
    int work;
    HashTable numbers; /* of the stops, which are in order of distance from the start */
    Stop *stops;
    size_t capacity;
} Survey;

static int distance_by(Survey *survey, Solver *solver, const Position *from)
{
    survey->work++;
    solver_distance(solver, from, survey->scratch);
    return mpz_fits_sint_p(survey->scratch) ? (int)mpz_get_si(survey->scratch) : INT_MAX;
}

static Position after(const Position *position, Move move)
{
    Position next = *position;
    position_apply(&next, move);
    return next;
}

static int distance_of(Survey *survey, const Position *position)
{
    return distance_by(survey, survey->solver, position);
}

/* Whether a piece is at its goal, with just the larger pieces on its peg that the goal has. */
static bool is_home(const Puzzle *puzzle, const Position *position, int piece)
{
    const Shape *shape = &puzzle->shape;
    const int peg = shape_peg(shape, puzzle->goal.place[piece]);
    for (int other = piece; other <= shape->pieces; other++) {
        const Place now = position->place[other];
        const Place goal = puzzle->goal.place[other];
        if ((shape_peg(shape, now) == peg || shape_peg(shape, goal) == peg) &&
            (now != goal || position_out_of_order(position, other))) {
            return false;
        }
    }
    return true;
}

static bool puts_home(const Puzzle *puzzle, const Position *position, Move move)
{
    if (move.to != puzzle->goal.place[move.piece]) {
        return false;
    }
    const Position next = after(position, move);
    return is_home(puzzle, &next, move.piece);
}

/* The moves that a piece would need from a place if it had the board to itself. */
static int distance_alone(Survey *survey, int piece, Place from)
{
    Shape shape = rules_without_bans(&survey->puzzle->shape); /* it stands in for piece 1 */
    shape.pieces = 1;
    const Position position = position_tower(&shape, from);
    if (survey->alone[piece] == NULL) {
        const Position goal = position_tower(&shape, survey->puzzle->goal.place[piece]);
        survey->alone[piece] =
            solver_new(&(Puzzle){shape, position, goal, .course = COURSE_SHORTEST});
    }
    return distance_by(survey, survey->alone[piece], &position);
}

/* A disc that steps off smaller ones on its goal peg has no other way, so that is no detour. */
static bool is_detour(Survey *survey, const Position *position, Move move)
{
    const Puzzle *puzzle = survey->puzzle;
    const Place goal = puzzle->goal.place[move.piece];
    return move.piece == position_largest_unsettled(&puzzle->shape, position, &puzzle->goal) &&
           move.from != goal && move.to != goal &&
           distance_alone(survey, move.piece, move.to) >=
               distance_alone(survey, move.piece, move.from);
}

static Key key_of(const Position *position)
{
    Key key;
    memcpy(key.place, position->place + 1, sizeof key.place);
    memcpy(key.pin, position->pin + 1, sizeof key.pin);
    return key;
}

/* The stop at a position, or NULL if no shortest route goes there. */
static const Stop *stop_at(const Survey *survey, const Position *position)
{
    const Key key = key_of(position);
    const long number = hash_table_find(&survey->numbers, &key);
    return number == HASH_TABLE_ABSENT ? NULL : &survey->stops[number];
}

static void add_stop(Survey *survey, const Position *position, int distance)
{
    const Key key = key_of(position);
    const size_t number = (size_t)hash_table_add(&survey->numbers, &key);
    survey->stops = memory_grow(survey->stops, &survey->capacity, number + 1, sizeof(Stop));
    survey->stops[number] = (Stop){.position = *position, .distance = distance};
}

static void find_stops(Survey *survey, int par)
{
    add_stop(survey, &survey->puzzle->start, par);
    for (size_t number = 0; survey->stops[number].distance > 0; number++) {
        const Stop stop = survey->stops[number];
        Move moves[RULE_MOVES_MAX];
        for (int i = rule_legal_moves(&survey->puzzle->shape, &stop.position, moves); i-- > 0;) {
            const Position next = after(&stop.position, moves[i]);
            if (stop_at(survey, &next) == NULL && distance_of(survey, &next) < stop.distance) {
                add_stop(survey, &next, stop.distance - 1);
            }
        }
    }
}

/* Whether best play from a position can be on a shortest route within so many moves. */
static bool rejoins(Survey *survey, const Position *position, int distance, int within)
{
    Move moves[RULE_MOVES_MAX];
    bool joined = stop_at(survey, position) != NULL;
    const int count = within > 0 ? rule_legal_moves(&survey->puzzle->shape, position, moves) : 0;
    for (int i = 0; i < count && !joined; i++) {
        const Position next = after(position, moves[i]);
        joined = distance_of(survey, &next) < distance &&
                 rejoins(survey, &next, distance - 1, within - 1);
    }
    return joined;
}

/*
 * Whether a wrong move begins another plan that is nearly as good. Best play must be able to go on
 * with a different piece, and doing so must neither make the right move nor soon rejoin the route.
 */
static bool is_rival(Survey *survey, const Stop *stop, Move wrong, Move right)
{
    const Position astray = after(&stop->position, wrong);
    const int distance = distance_of(survey, &astray);
    if (1 + distance - stop->distance > RIVAL_WASTE_MAX) {
        return false;
    }
    Move moves[RULE_MOVES_MAX];
    bool goes_on = false;
    for (int i = rule_legal_moves(&survey->puzzle->shape, &astray, moves); i-- > 0;) {
        if (moves[i].piece == wrong.piece) {
            continue;
        }
        const Position next = after(&astray, moves[i]);
        if (distance_of(survey, &next) < distance) {
            if (move_equal(moves[i], right) || rejoins(survey, &next, distance - 1, SLIP_MAX - 2)) {
                return false;
            }
            goes_on = true;
        }
    }
    return goes_on;
}

/* Whether the only move that keeps par at a stop is a real choice. */
static bool is_choice(Survey *survey, const Stop *stop, Move right)
{
    if (puts_home(survey->puzzle, &stop->position, right)) {
        return false;
    }
    Move moves[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(&survey->puzzle->shape, &stop->position, moves); i-- > 0;) {
        if (!move_equal(moves[i], right) && is_rival(survey, stop, moves[i], right)) {
            return true;
        }
    }
    return false;
}

/* Piece 1 is in every other's way, so nobody expects it to stay home, and it is in no set. */
static unsigned bit_of(int piece)
{
    return piece > 1 ? 1U << piece : 0;
}

static Ahead in_common(Ahead a, Ahead b)
{
    return (Ahead){a.detour && b.detour, number_min(a.choices, b.choices), a.lured & b.lured,
                   a.retreating & b.retreating};
}

/* What lies ahead of a stop, given that for each stop nearer the goal. */
static Ahead look_ahead(Survey *survey, const Stop *stop)
{
    const Puzzle *puzzle = survey->puzzle;
    const Position *position = &stop->position;
    Ahead ahead = {0};
    unsigned lured = 0;
    Move right = {0};
    int rights = 0;
    Move moves[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(&puzzle->shape, position, moves); i-- > 0;) {
        const Move move = moves[i];
        const Position there = after(position, move);
        const Stop *next = stop_at(survey, &there);
        if (next == NULL || next->distance >= stop->distance) {
            lured |= puts_home(puzzle, position, move) ? bit_of(move.piece) : 0;
            continue;
        }
        Ahead way = next->ahead;
        way.detour = way.detour || is_detour(survey, position, move);
        way.retreating |= is_home(puzzle, position, move.piece) ? bit_of(move.piece) : 0;
        ahead = rights++ == 0 ? way : in_common(ahead, way);
        right = move;
    }
    ahead.lured |= lured;
    ahead.choices += rights == 1 && is_choice(survey, stop, right);
    return ahead;
}

static Ahead survey_routes(Survey *survey, int par)
{
    find_stops(survey, par);
    for (size_t number = survey->numbers.count; number-- > 0;) {
        survey->stops[number].ahead = look_ahead(survey, &survey->stops[number]);
    }
    return survey->stops[0].ahead;
}

Rating rating_of(const Puzzle *puzzle, int longest)
{
    Survey survey = {
        .puzzle = puzzle, .solver = solver_new(puzzle), .numbers = {.key_size = sizeof(Key)}};
    mpz_init(survey.scratch);
    const int par = distance_of(&survey, &puzzle->start);
    const Ahead met = par <= longest ? survey_routes(&survey, par) : (Ahead){0};
    mpz_clear(survey.scratch);
    hash_table_clear(&survey.numbers);
    free(survey.stops);
    solver_free(survey.solver);
    for (int piece = 1; piece <= RATING_PIECES_MAX; piece++) {
        solver_free(survey.alone[piece]);
    }
    /* A piece that has just left home can usually go back, which is not a second difficulty. */
    return (Rating){.par = par,
                    .detour = met.detour,
                    .choices = met.choices,
                    .lures = __builtin_popcount(met.lured & ~met.retreating),
                    .retreats = __builtin_popcount(met.retreating),
                    .work = survey.work};
}

int rating_score(const Rating *rating)
{
    return DETOUR_POINTS * rating->detour +
           CHOICE_POINTS * number_min(rating->choices, CHOICES_COUNTED) +
           number_min(rating->lures, LURES_COUNTED) +
           number_min(rating->retreats, RETREATS_COUNTED);
}

Band rating_band(const Rating *rating)
{
    Band band = BAND_EASY;
    while (rating_score(rating) > BANDS[band].scores.most) {
        band++;
    }
    return band;
}

Interval rating_band_scores(Band band)
{
    return BANDS[band].scores;
}

const char *rating_band_name(Band band)
{
    return BANDS[band].name;
}
