/*
 * A puzzle to solve: a shape, a start and a goal. Each of its parameters is a Field, with a row in
 * one table that reads, prints, compares and stores it. rules/puzzle_spec.h makes a whole puzzle.
 */
#ifndef PUZZLE_PUZZLE_H
#define PUZZLE_PUZZLE_H

#include "base/message.h"
#include "puzzle/family.h"
#include "puzzle/rule.h"

/*
 * What kind of route the puzzle asks for (the --route option). A tour visits every position once,
 * from one corner (see position_corner) to another. A circuit visits every position once and then
 * returns to its start.
 */
typedef enum { COURSE_SHORTEST, COURSE_TOUR, COURSE_CIRCUIT } Course;
enum { COURSE_COUNT = COURSE_CIRCUIT + 1 };

/* The values of --route: a name for each course, and then the one that sets `other_route`. */
enum { ROUTE_NAME_OTHER = COURSE_COUNT, ROUTE_NAME_COUNT };
extern const char *const ROUTE_NAMES[ROUTE_NAME_COUNT];

struct Puzzle {
    Shape shape;
    Position start;
    Position goal;
    Course course;
    bool other_route; /* where two shortest routes tie, the solver takes the second */
};

/* A puzzle's parameters. Those before FIELD_FROM make up its shape, and so choose its rule. */
typedef enum {
    FIELD_PIECES,
    FIELD_PEGS,
    FIELD_SPINNERS,
    FIELD_LANES,
    FIELD_BAN,
    FIELD_FROM,
    FIELD_TO,
    FIELD_ROUTE
} Field;
enum { FIELD_COUNT = FIELD_ROUTE + 1 };

/* Each field as it was written, or NULL for its default. */
typedef const char *const FieldTexts[FIELD_COUNT];

typedef struct {
    const char *name;  /* of its option, and of its key in a level or a saved game */
    const char *value; /* what --help calls its value */
    const char *help;
    char letter; /* its short option, or 0 */
    bool number; /* a file has it without quotes */
    bool once;   /* giving its option twice is an error, where otherwise the last one counts */
    int format;  /* the file format that added it */
    /* For a field of the shape: the bytes of Shape that hold it, for shape_equal. */
    size_t offset;
    size_t size;
    /* Sets it from its text, or to its default. The fields that it depends on have been read. */
    bool (*read)(FieldTexts texts, Field field, Puzzle *puzzle, Message *error);
    /* Optional: checks it against the finished puzzle, whose number of pieces is settled last. */
    bool (*check)(const Puzzle *puzzle, Message *error);
    /* Text that `read` takes. A position of over PIECES_ON_SCREEN_MAX pieces may be cut short. */
    Message (*text)(const Puzzle *puzzle, Field field);
    /* Whether it has its default value, and so can be left out. */
    bool (*usual)(const Puzzle *puzzle, Field field);
} FieldFacts;

const FieldFacts *puzzle_field(Field field);

static inline const char *puzzle_field_name(Field field)
{
    return puzzle_field(field)->name;
}

static inline Message puzzle_field_text(const Puzzle *puzzle, Field field)
{
    return puzzle_field(field)->text(puzzle, field);
}

/* It is never true of FIELD_PIECES. */
static inline bool puzzle_field_usual(const Puzzle *puzzle, Field field)
{
    return puzzle_field(field)->usual(puzzle, field);
}

/* The values that a family allows for FIELD_PIECES, FIELD_PEGS or FIELD_SPINNERS. */
Range puzzle_size_range(Family family, Field field);

/* The member of the shape that holds one of those three. */
int *puzzle_size(Shape *shape, Field field);

/* Returns the puzzle that goes from a locked tower on the first peg to a free one on the last. */
Puzzle puzzle_classic(const Shape *shape);

/*
 * Returns the puzzle with a course's default start and goal. COURSE_SHORTEST gives puzzle_classic.
 */
Puzzle puzzle_usual(const Shape *shape, Course course);

bool shape_equal(const Shape *a, const Shape *b);

bool puzzle_equal(const Puzzle *a, const Puzzle *b);

/* Whether the start and the goal are both towers. */
bool puzzle_joins_towers(const Puzzle *puzzle);

/* Whether it asks for the shortest route from one tower to another that differs from it. */
bool puzzle_moves_tower(const Puzzle *puzzle);

#endif
