/*
 * Searches for puzzles that would make good challenges, and prints each with its rating, as keys
 * for a level file. docs/difficulty.md shows how to use it.
 */
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash_table.h"
#include "base/memory.h"
#include "base/number.h"
#include "base/random.h"
#include "game/daily.h"
#include "game/deal.h"
#include "game/rating.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "puzzle/notation.h"
#include "rules/puzzle_spec.h"
#include "rules/rules.h"
#include "solve/solver.h"

static const char USAGE[] =
    "usage: find-challenges PUZZLE [KEY=VALUE]...\n"
    "  pieces, pegs, spinners, lanes, ban, from, to\n"
    "         as in a level; with both ends, nothing is dealt\n"
    "  deal   both (default), start, goal, twice or jumbled; a jumble gets a dealt goal too,\n"
    "         unless `to` is given\n"
    "  bans   how many bans to deal, each of which must make the puzzle longer (0)\n"
    "  seeds  how many deals to try (10000)\n"
    "  score  the least score to print (5)\n"
    "  routes the most shortest routes that a puzzle may have (8)\n"
    "  every  an extended regular expression that every shortest route must match,\n"
    "         with the route written as in \"2 A B, 1 C B, \"\n"
    "  near   the fewest routes that must be one or two moves over par (0)\n"
    "  beam   a beam search of this width must miss par (0, for no search)\n";

enum { NEAR_WASTE_MAX = 2, SMALL_PIECES = 3 };

typedef struct {
    PuzzleSpec spec;
    DealKind kind;
    int bans;
    int seeds;
    int score;
    int routes;
    int near;
    int beam;
    const char *every;
    regex_t idea; /* `every`, compiled */
} Search;

/* The value in "key=value", or NULL if the argument has another key. */
static const char *value_of(const char *argument, const char *key)
{
    const size_t length = strlen(key);
    return strncmp(argument, key, length) == 0 && argument[length] == '=' ? argument + length + 1
                                                                          : NULL;
}

static bool read_argument(Search *search, const char *argument)
{
    for (Field field = FIELD_PIECES; field <= FIELD_TO; field++) {
        if (value_of(argument, puzzle_field_name(field)) != NULL) {
            search->spec.text[field] = value_of(argument, puzzle_field_name(field));
            return true;
        }
    }
    const char *deal = value_of(argument, "deal");
    for (int kind = 0; deal != NULL && kind < DEAL_KINDS; kind++) {
        if (strcmp(deal, DEAL_NAMES[kind]) == 0) {
            search->kind = (DealKind)kind;
            return true;
        }
    }
    if (value_of(argument, "every") != NULL) {
        search->every = value_of(argument, "every");
        return true;
    }
    const struct {
        const char *key;
        int *value;
    } numbers[] = {{"bans", &search->bans},   {"seeds", &search->seeds},
                   {"score", &search->score}, {"routes", &search->routes},
                   {"near", &search->near},   {"beam", &search->beam}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (value_of(argument, numbers[i].key) != NULL) {
            return number_parse(value_of(argument, numbers[i].key), numbers[i].value);
        }
    }
    return false;
}

static long distance_of(Solver *solver, const Position *from)
{
    mpz_t exact;
    mpz_init(exact);
    solver_distance(solver, from, exact);
    const long distance = mpz_get_si(exact);
    mpz_clear(exact);
    return distance;
}

/*
 * Follows every shortest route on from the moves in `so_far`, and counts it in `routes`. Returns
 * false at the first that misses the idea or is one too many.
 */
static bool follow(const Search *search, Solver *solver, const Position *from, const char *so_far,
                   int *routes)
{
    const Shape *shape = &solver->puzzle.shape;
    const long distance = distance_of(solver, from);
    if (distance == 0) {
        return ++*routes <= search->routes && regexec(&search->idea, so_far, 0, NULL, 0) == 0;
    }
    Move moves[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(shape, from, moves); i-- > 0;) {
        Position next = *from;
        position_apply(&next, moves[i]);
        const Message route = message_of("%s%s, ", so_far, notation_move(shape, moves[i]).text);
        if (distance_of(solver, &next) < distance &&
            !follow(search, solver, &next, route.text, routes)) {
            return false;
        }
    }
    return true;
}

/* Counts the routes of at most `spare` moves, and stops once it has `enough`. */
static long count_routes(Solver *solver, const Position *from, int spare, long enough)
{
    const long distance = distance_of(solver, from);
    if (distance == 0 || distance > spare) {
        return distance <= spare;
    }
    long count = 0;
    Move moves[RULE_MOVES_MAX];
    for (int i = rule_legal_moves(&solver->puzzle.shape, from, moves); i-- > 0 && count < enough;) {
        Position next = *from;
        position_apply(&next, moves[i]);
        count += count_routes(solver, &next, spare - 1, enough - count);
    }
    return count;
}

/* The position without its smallest pieces, and with the others numbered from 1. */
static Position without_smallest(const Position *position, int dropped)
{
    Position rest = {0};
    memcpy(rest.place + 1, position->place + 1 + dropped, RATING_PIECES_MAX * sizeof(Place));
    return rest;
}

/* A solver for the pieces after the `dropped` smallest, up to `largest`, as if they were alone. */
static Solver *part_solver(const Puzzle *puzzle, int dropped, int largest)
{
    Puzzle part = *puzzle;
    part.shape.pieces = largest - dropped;
    part.start = without_smallest(&puzzle->start, dropped);
    part.goal = without_smallest(&puzzle->goal, dropped);
    return solver_new(&part);
}

typedef struct {
    long guess; /* of the moves left */
    Position position;
} Lead;

static int compare_leads(const void *first, const void *second)
{
    const Lead *a = first;
    const Lead *b = second;
    long order = a->guess - b->guess;
    for (int piece = RATING_PIECES_MAX; piece > 0 && order == 0; piece--) {
        order = a->position.place[piece] - b->position.place[piece];
    }
    return (order > 0) - (order < 0);
}

/*
 * Whether par is made by a planner who keeps the `width` best new positions after each move. It
 * guesses the moves left by solving the small pieces and the large ones apart.
 */
static bool beam_makes_par(const Puzzle *puzzle, int par, size_t width)
{
    const int split = number_min(SMALL_PIECES, puzzle->shape.pieces - 1);
    Solver *small = part_solver(puzzle, 0, split);
    Solver *large = part_solver(puzzle, split, puzzle->shape.pieces);
    HashTable seen = {.key_size = sizeof(Position)};
    hash_table_add(&seen, &puzzle->start);
    size_t capacity = 1;
    size_t kept = 1;
    Lead *leads = memory_new(capacity, sizeof *leads);
    leads[0].position = puzzle->start;
    bool made = false;
    for (int turn = 0; turn < par; turn++) {
        size_t count = kept;
        for (size_t lead = 0; lead < kept; lead++) {
            Move moves[RULE_MOVES_MAX];
            for (int i = rule_legal_moves(&puzzle->shape, &leads[lead].position, moves); i-- > 0;) {
                Position next = leads[lead].position;
                position_apply(&next, moves[i]);
                if (hash_table_find(&seen, &next) == HASH_TABLE_ABSENT) {
                    hash_table_add(&seen, &next);
                    made = made || position_equal(&puzzle->shape, &next, &puzzle->goal);
                    const Position all = without_smallest(&next, 0);
                    const Position rest = without_smallest(&next, split);
                    leads = memory_grow(leads, &capacity, count + 1, sizeof *leads);
                    leads[count++] =
                        (Lead){distance_of(small, &all) + distance_of(large, &rest), next};
                }
            }
        }
        count -= kept;
        memmove(leads, leads + kept, count * sizeof *leads);
        qsort(leads, count, sizeof *leads, compare_leads);
        kept = count < width ? count : width;
    }
    free(leads);
    hash_table_clear(&seen);
    solver_free(small);
    solver_free(large);
    return made;
}

/* Whether a puzzle with this par and this many shortest routes meets `near` and `beam`. */
static bool misleads(const Search *search, Solver *solver, int par, int routes)
{
    const Puzzle *puzzle = &solver->puzzle;
    const long enough = (long)routes + search->near;
    return (search->beam <= 0 || !beam_makes_par(puzzle, par, (size_t)search->beam)) &&
           count_routes(solver, &puzzle->start, par + NEAR_WASTE_MAX, enough) >= enough;
}

/* It is -1 if the goal is out of reach. */
static long par_of(const Puzzle *puzzle)
{
    Solver *solver = solver_new(puzzle);
    const long par = distance_of(solver, &puzzle->start);
    solver_free(solver);
    return par;
}

/* Bans a piece from a place where the shortest route stops. False if that leaves no route. */
static bool ban_a_stop(Puzzle *puzzle, Random *random)
{
    Shape *shape = &puzzle->shape;
    Solver *solver = solver_new(puzzle);
    Route *route = solver_route(solver, &puzzle->start);
    Move drawn = {0};
    int stops = 0;
    for (Move move; (move = route_next(route)).piece != 0;) {
        const bool is_end =
            move.to == puzzle->start.place[move.piece] || move.to == puzzle->goal.place[move.piece];
        drawn = !is_end && random_below(random, ++stops) == 0 ? move : drawn;
    }
    route_free(route);
    solver_free(solver);
    const Ban ban = {drawn.piece, shape_peg(shape, drawn.to), shape_spin(shape, drawn.to)};
    const bool banned = stops > 0 && bans_set(shape, ban, true, &(Message){0});
    rules_choose(shape);
    return banned && par_of(puzzle) > 0;
}

/* Whether lifting any one ban would shorten the puzzle, so that none is there only for show. */
static bool every_ban_tells(const Puzzle *puzzle)
{
    Ban bans[BAN_BITS];
    const long par = par_of(puzzle);
    for (int i = bans_list(&puzzle->shape, bans); i-- > 0;) {
        Puzzle eased = *puzzle;
        bans_set(&eased.shape, bans[i], false, &(Message){0});
        rules_choose(&eased.shape);
        if (par_of(&eased) >= par) {
            return false;
        }
    }
    return true;
}

/* Whether the puzzle, once it has been given `count` more bans, can be played and needs them all.
 */
static bool deal_bans(Puzzle *puzzle, int count, uint64_t seed)
{
    Random random = {seed};
    bool good = puzzle_check(puzzle, &(PuzzleFault){0}) && par_of(puzzle) > 0;
    for (int i = 0; i < count && good; i++) {
        good = par_of(puzzle) <= DAILY_PAR_MOST && ban_a_stop(puzzle, &random);
    }
    return good && every_ban_tells(puzzle);
}

static void print(const Puzzle *puzzle, const Rating *rating, int routes)
{
    printf(
        "%2d  par %2d  routes %d  detour %d  choices %d  lures %d  retreats %d  puzzle = \"%s\";",
        rating_score(rating), rating->par, routes, rating->detour, rating->choices, rating->lures,
        rating->retreats, family_facts(puzzle->shape.family)->name);
    for (Field field = FIELD_PIECES; field <= FIELD_TO; field++) {
        if (!puzzle_field_usual(puzzle, field)) {
            printf(puzzle_field(field)->number ? " %s = %s;" : " %s = \"%s\";",
                   puzzle_field_name(field), puzzle_field_text(puzzle, field).text);
        }
    }
    printf("\n");
}

static void run(const Search *search, const Puzzle *given)
{
    const bool dealt = search->spec.text[FIELD_FROM] == NULL || search->spec.text[FIELD_TO] == NULL;
    for (uint64_t seed = 0; seed < (dealt ? (uint64_t)search->seeds : 1); seed++) {
        Puzzle puzzle = *given;
        if (search->kind == DEAL_JUMBLED && search->spec.text[FIELD_TO] == NULL) {
            deal_apply((Deal){DEAL_BOTH, ~seed}, &puzzle);
        }
        if (dealt) {
            deal_apply((Deal){search->kind, seed}, &puzzle);
        }
        if ((search->bans > 0 || bans_exist(&puzzle.shape)) &&
            !deal_bans(&puzzle, search->bans, seed)) {
            continue;
        }
        const Rating rating = rating_of(&puzzle, DAILY_PAR_MOST);
        if (rating.par >= DAILY_PAR_LEAST && rating.par <= DAILY_PAR_MOST &&
            rating_score(&rating) >= search->score) {
            Solver *solver = solver_new(&puzzle);
            int routes = 0;
            if (follow(search, solver, &puzzle.start, "", &routes) &&
                misleads(search, solver, rating.par, routes)) {
                print(&puzzle, &rating, routes);
            }
            solver_free(solver);
        }
    }
}

int main(int argc, char **argv)
{
    Search search = {.kind = DEAL_BOTH, .seeds = 10000, .score = 5, .routes = 8, .every = "^"};
    bool understood = argc > 1 && family_find(argv[1], &search.spec.family);
    for (int i = 2; i < argc && understood; i++) {
        understood = read_argument(&search, argv[i]);
    }
    if (!understood) {
        fputs(USAGE, stderr);
        return EXIT_FAILURE;
    }
    Puzzle puzzle;
    PuzzleFault fault;
    if (!puzzle_build(&search.spec, &puzzle, &fault) ||
        !deal_fits(search.kind, &puzzle.shape, &fault.message) ||
        !(search.bans == 0 || (!lanes_exist(&puzzle.shape) && search.kind != DEAL_JUMBLED) ||
          message_fail(&fault.message, "bans do not go with lanes or jumbles")) ||
        !(puzzle.shape.pieces <= RATING_PIECES_MAX ||
          message_fail(&fault.message, "a rating takes at most %d pieces", RATING_PIECES_MAX))) {
        fprintf(stderr, "find-challenges: %s\n", fault.message.text);
        return EXIT_FAILURE;
    }
    if (regcomp(&search.idea, search.every, REG_EXTENDED) != 0) {
        fprintf(stderr, "find-challenges: '%s' is not a regular expression\n", search.every);
        return EXIT_FAILURE;
    }
    run(&search, &puzzle);
    regfree(&search.idea);
    return EXIT_SUCCESS;
}
