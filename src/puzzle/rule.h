/*
 * What a rule provides, and how the rest of the program asks it questions.
 *
 * A rule says which positions are valid, which moves are legal and where a piece lands. Each is one
 * `Rule` table in a file under rules/. Other code never asks which rule a puzzle has: it calls the
 * functions here, and asks rule_offers before it uses anything optional.
 */
#ifndef PUZZLE_RULE_H
#define PUZZLE_RULE_H

#include "base/message.h"
#include "puzzle/position.h"

enum { RULE_MOVES_MAX = PLACES_MAX }; /* the most legal moves that any position has */

/* A rule with no solver of its own may have at most 2 to this power of positions. */
enum { RULE_SEARCH_LIMIT_LOG = 20 };

typedef enum {
    VERDICT_LEGAL,
    VERDICT_NO_SUCH_MOVE, /* the puzzle has no such piece or place */
    VERDICT_NOT_THERE,    /* the piece is not at the move's `from` */
    VERDICT_NO_CHANGE,    /* `from` and `to` are the same */
    VERDICT_COVERED,      /* `culprit` lies on top of it */
    VERDICT_ONTO_SMALLER, /* it would land on `culprit`, which is smaller */
    VERDICT_REPEAT,       /* on a tour, it leads to a position already visited */
    VERDICT_FORBIDDEN,    /* it breaks the rule in some other way, which `refusal` explains */
} Verdict;

typedef struct {
    Verdict verdict;
    int culprit; /* the piece that is in the way, or 0. A piece that is banned is its own */
} Ruling;

/* What a rule can opt into. Whatever it does not name is refused, with a message. */
typedef enum {
    FEATURE_JUMBLES,      /* a start may have large discs on small ones */
    FEATURE_TOURS,        /* solve/tour.h applies, and `solver` uses it for a tour or circuit */
    FEATURE_OTHER_ROUTE,  /* at most two shortest routes tie, and `solver` can give the second */
    FEATURE_MAP,          /* the game's map shows all positions, as a fractal */
    FEATURE_GRAPH,        /* the `graph` command */
    FEATURE_GRAPH_LAYOUT, /* its positions can be placed by solve/graph_layout.h */
    FEATURE_CODE,         /* the perfect code of solve/perfect_code.h */
    FEATURE_COACH,
    FEATURE_INDEX,        /* the `index` command */
    FEATURE_STATS,        /* the `stats` command. A rule opts in by having a `stats` function */
    FEATURE_METHODS,      /* the named methods of solve/methods/ */
    FEATURE_DETOUR_DEALS, /* deals in which the largest piece must move twice */
    FEATURE_BRIDGES,      /* piece 1's spin is chosen, and the others move by puzzle/bridge.h */
    FEATURE_REVERSIBLE,   /* every move can be taken back by a legal move */
    FEATURE_FORMULA,      /* the distance between any two positions is found at once */
    FEATURE_LARGE_TOWERS, /* tower to tower can be solved with more pieces than `most_pieces` */
} Feature;
enum { FEATURE_COUNT = FEATURE_LARGE_TOWERS + 1 };

typedef uint32_t FeatureSet;
/* The bit for one feature in a FeatureSet: OFFERS(MAP) is the bit for FEATURE_MAP. */
#define OFFERS(feature) ((FeatureSet)1 << FEATURE_##feature)

/* One page of the help screen: some words, under a picture of a position. */
typedef struct {
    const char *title;
    Family family;
    int pegs;
    int spinners;
    bool strategy;     /* it is advice, which holds only under the classic rule */
    const char *lanes; /* or NULL */
    const char *bans;  /* likewise */
    const char *position;
    const char *text;    /* the rule itself, which plain play also tells */
    const char *caption; /* what only a player who sees the screen needs, such as its picture */
} HelpPage;

/* These are defined in puzzle/puzzle.h, solve/solver.h and solve/stats.h. */
typedef struct Puzzle Puzzle;
typedef struct Solver Solver;
typedef struct Stats Stats;

struct Rule {
    /* These members are required, except `refusal` if `judge` never gives VERDICT_FORBIDDEN. */

    /* For messages, as in "there is no map for free pegs". */
    const char *name;
    /* Judges a move. Its piece and places exist, and the piece stands at `from`. */
    Ruling (*judge)(const Shape *shape, const Position *position, Move move);
    /* Lists the legal moves, and returns how many there are. */
    int (*legal_moves)(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX]);
    /* Explains a move judged VERDICT_FORBIDDEN, by finishing a sentence that begins "Disc 3". */
    Message (*refusal)(const Shape *shape, const Position *position, Move move);

    /* These members are optional. */

    /*
     * Makes a solver for the puzzle's goal, which every position must be able to reach. A rule
     * with none gets solve/graph_search.h, and need make no such promise.
     */
    Solver *(*solver)(const Puzzle *puzzle);
    /* Where a piece lands when it is put down at `aimed`. By default it keeps its own spin. */
    Place (*landing)(const Shape *shape, const Position *position, int piece, Place aimed);
    /*
     * Whether the pieces may stand so. If not, and `why` is not NULL, it names a piece at fault. No
     * legal move may lead from a valid position to an invalid one. By default all are valid.
     */
    bool (*valid)(const Shape *shape, const Position *position, Message *why);
    /* Whether the rule is the one for this shape. See rules_choose. */
    bool (*applies)(const Shape *shape);
    /* The features that the rule offers for this shape, as OFFERS(...) bits joined with `|`. */
    FeatureSet (*features)(const Shape *shape);
    /* What to try instead when a feature is missing, as in "put the discs in order". */
    const char *instead;
    /* For each feature, a message that rule_require gives in place of its own, or NULL. */
    const char *missing[FEATURE_COUNT];
    /* With FEATURE_JUMBLES: the rule that takes over while the discs are out of order. */
    const Rule *jumbled;
    /* The most pieces that `solver` can take, if that is fewer than PIECES_MAX. */
    int (*most_pieces)(const Shape *shape);
    /* With `most_pieces`: the limit behind it, which is 2 to this power of positions. */
    int limit_log;
    /* False if the solver's distance is only the best known. */
    bool (*par_is_proved)(const Shape *shape);
    /* Fills in whichever counts are known. `positions` starts as the number that are in order. */
    void (*stats)(const Shape *shape, Stats *stats);
    /* The puzzle's title, if it is not its family's. */
    const char *(*title)(const Shape *shape);
    /*
     * What to tell a player who is holding a piece, or who holds none if `held` is 0. It is not
     * asked with FEATURE_BRIDGES, for which the play screen has its own commentary.
     */
    Message (*advice)(const Shape *shape, const Position *position, int held);
    /* Says why `move`, the solver's hint, is the right one. The reason ends at that move. */
    Message (*hint_reason)(Solver *solver, const Position *position, Move move);
    /* Says how the distance was found, for --explain. */
    const char *(*how_solved)(const Puzzle *puzzle);
    /* For each family, a page to add to its help, or NULL. */
    const HelpPage *help[FAMILY_COUNT];
};

/* The rule in force at a position. With a NULL position, the rule for discs in order. */
const Rule *rule_at(const Shape *shape, const Position *position);

/* Whether the pieces may stand so. If not, `why` says what is wrong, unless it is NULL. */
bool rule_position_valid(const Shape *shape, const Position *position, Message *why);

/* Whether every position is valid and can reach every goal, so that no puzzle needs checking. */
static inline bool rule_always_solvable(const Shape *shape)
{
    return shape->rule->solver != NULL;
}

/* Judges any move, even one whose piece or places do not exist. */
Ruling rule_judge(const Shape *shape, const Position *position, Move move);

static inline bool rule_allows(const Shape *shape, const Position *position, Move move)
{
    return rule_judge(shape, position, move).verdict == VERDICT_LEGAL;
}

/* Lists the legal moves, and returns how many there are. */
int rule_legal_moves(const Shape *shape, const Position *position, Move moves[RULE_MOVES_MAX]);

bool rule_can_move(const Shape *shape, const Position *position, int piece);

/* Whether a disc that is alone on the board may go from one peg to another. */
bool rule_joins_pegs(const Shape *shape, int from, int to);

/* One sentence on why a move was refused. `ruling` is what rule_judge said of it. */
Message rule_refusal(const Shape *shape, const Position *position, Move move, Ruling ruling);

/* Whether the rule in force has a feature. `position` may be NULL, as for rule_at. */
bool rule_offers(const Shape *shape, const Position *position, Feature feature);

/* Like rule_offers, but if the feature is missing, it also explains that in `why`. */
bool rule_require(const Shape *shape, const Position *position, Feature feature, Message *why);

/* The most pieces with which the distance from every position can be found. */
int rule_most_pieces(const Shape *shape);

/*
 * Returns false if the shape has more pieces than rule_most_pieces allows. `why` then states the
 * limit, in a sentence that begins with `purpose`, such as "to play".
 */
bool rule_check_size(const Shape *shape, const char *purpose, Message *why);

/*
 * Whether par (the solver's distance from start to goal) is proved to be the fewest moves. It is
 * only the best known on five or more free pegs with too many discs to search.
 */
bool rule_par_is_proved(const Shape *shape);

const char *rule_title(const Shape *shape);

/* With FEATURE_BRIDGES, the one legal move that is not piece 1's. Otherwise its piece is 0. */
Move rule_larger_move(const Shape *shape, const Position *position);

/* Returns rule_larger_move if that turns the piece without changing its peg; else piece 0. */
Move rule_larger_turn(const Shape *shape, const Position *position);

/* Whether the player chooses the spin that this piece is put down with. If not, the rule does. */
bool rule_spin_is_chosen(const Shape *shape, int piece);

/*
 * The move that a player means by putting a piece down at `aimed`, legal or not. It ends on that
 * peg, with the spin that the rule gives it.
 */
Move rule_drop(const Shape *shape, const Position *position, int piece, Place aimed);

#endif
