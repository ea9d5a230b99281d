#include "puzzle/puzzle.h"

#include <stddef.h>
#include <strings.h>

#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "puzzle/notation.h"
#include "puzzle/parse_position.h"
#include "puzzle/words.h"

const char *const ROUTE_NAMES[ROUTE_NAME_COUNT] = {"shortest", "tour", "circuit", "other"};

Puzzle puzzle_classic(const Shape *shape)
{
    return (Puzzle){
        .shape = *shape,
        .start = position_tower(shape, shape_place(shape, 0, shape_locked(shape))),
        .goal = position_tower(shape, shape_place(shape, shape->pegs - 1, 0)),
    };
}

Puzzle puzzle_usual(const Shape *shape, Course course)
{
    const Place last = (Place)(shape_places(shape) - 1);
    Puzzle puzzle = {*shape, position_corner(shape, 0), position_corner(shape, last),
                     .course = course};
    if (course == COURSE_CIRCUIT && shape->pieces > 1) {
        Shape smaller = *shape;
        smaller.pieces--;
        puzzle.start = position_corner(&smaller, shape_bridge(shape, 0, last));
    }
    if (course == COURSE_CIRCUIT) {
        puzzle.goal = puzzle.start;
    }
    return course == COURSE_SHORTEST ? puzzle_classic(shape) : puzzle;
}

bool shape_equal(const Shape *a, const Shape *b)
{
    bool equal = a->family == b->family;
    for (Field field = FIELD_PIECES; equal && field < FIELD_FROM; field++) {
        const FieldFacts *facts = puzzle_field(field);
        equal = memcmp((const char *)a + facts->offset, (const char *)b + facts->offset,
                       facts->size) == 0;
    }
    return equal;
}

bool puzzle_equal(const Puzzle *a, const Puzzle *b)
{
    return shape_equal(&a->shape, &b->shape) && a->course == b->course &&
           position_equal(&a->shape, &a->start, &b->start) &&
           position_equal(&a->shape, &a->goal, &b->goal);
}

bool puzzle_joins_towers(const Puzzle *puzzle)
{
    return position_is_tower(&puzzle->shape, &puzzle->start) &&
           position_is_tower(&puzzle->shape, &puzzle->goal);
}

Range puzzle_size_range(Family family, Field field)
{
    if (field == FIELD_PIECES) { /* its default is 0 until a position or the family settles it */
        return (Range){.least = 1, .most = PIECES_MAX, .step = 1, .usual = 0};
    }
    return field == FIELD_PEGS ? family_facts(family)->pegs : family_facts(family)->spinners;
}

int *puzzle_size(Shape *shape, Field field)
{
    if (field == FIELD_PIECES) {
        return &shape->pieces;
    }
    return field == FIELD_PEGS ? &shape->pegs : &shape->spinners;
}

static bool read_size(FieldTexts texts, Field field, Puzzle *puzzle, Message *error)
{
    const Range range = puzzle_size_range(puzzle->shape.family, field);
    const char *family = family_facts(puzzle->shape.family)->name;
    const char *noun = puzzle_field_name(field);
    int *size = puzzle_size(&puzzle->shape, field);
    *size = range.usual;
    if (texts[field] == NULL ||
        (number_parse(texts[field], size) && family_range_holds(range, *size))) {
        return true;
    }
    if (range.most <= 1) {
        return message_fail(error, "%s has no %s; combination has both pegs and spinners", family,
                            noun);
    }
    return message_fail(error, "%s takes %s number of %s from %d to %d", family,
                        range.step == 2 ? "an odd" : "a whole", noun, range.least, range.most);
}

static Message size_text(const Puzzle *puzzle, Field field)
{
    Shape shape = puzzle->shape;
    return message_of("%d", *puzzle_size(&shape, field));
}

static bool size_is_usual(const Puzzle *puzzle, Field field)
{
    Shape shape = puzzle->shape;
    return *puzzle_size(&shape, field) == puzzle_size_range(shape.family, field).usual;
}

static bool read_lanes(FieldTexts texts, Field field, Puzzle *puzzle, Message *error)
{
    const FamilyFacts *facts = family_facts(puzzle->shape.family);
    if (texts[field] != NULL && !facts->takes_lanes) {
        return message_fail(error, "%s has no lanes; they are for hanoi", facts->name);
    }
    return texts[field] == NULL || lanes_parse(&puzzle->shape, texts[field], error);
}

static Message lanes_field_text(const Puzzle *puzzle, Field field)
{
    (void)field;
    return lanes_text(&puzzle->shape);
}

static bool read_ban(FieldTexts texts, Field field, Puzzle *puzzle, Message *error)
{
    Shape *shape = &puzzle->shape;
    if (texts[field] != NULL && !bans_parse(shape, texts[field], error)) {
        return false;
    }
    return !bans_exist(shape) || !lanes_exist(shape) ||
           message_fail(error, "a puzzle cannot have both lanes and bans");
}

static bool check_ban(const Puzzle *puzzle, Message *error)
{
    const Shape *shape = &puzzle->shape;
    const int largest = bans_largest_piece(shape);
    return largest <= shape->pieces || message_fail(error, "there is no %s %d; the largest is %d",
                                                    words_noun(shape), largest, shape->pieces);
}

static Message ban_text(const Puzzle *puzzle, Field field)
{
    (void)field;
    return bans_text(&puzzle->shape);
}

/* The default of a field that adds something to a shape is to leave its bytes zero. */
static bool is_absent(const Puzzle *puzzle, Field field)
{
    static const Shape bare;
    const FieldFacts *facts = puzzle_field(field);
    return memcmp((const char *)&puzzle->shape + facts->offset, (const char *)&bare + facts->offset,
                  facts->size) == 0;
}

/* If the number of pieces is not yet known, and the text lists its pieces, that sets the number. */
static bool read_end(FieldTexts texts, Field field, Puzzle *puzzle, Message *error)
{
    const bool start = field == FIELD_FROM;
    Shape *shape = &puzzle->shape;
    const bool locked = start && puzzle->course == COURSE_SHORTEST;
    const char usual[] = {shape_peg_letter(start ? 0 : shape->pegs - 1), '\0'};
    Parsed parsed;
    if (!parse_position(shape, texts[field] != NULL ? texts[field] : usual,
                        locked ? shape_locked(shape) : 0, &parsed, error)) {
        return false;
    }
    if (shape->pieces == 0) {
        shape->pieces = parsed.pieces;
    } else if (parsed.pieces != 0 && parsed.pieces != shape->pieces) {
        return message_fail(error, "it has %d piece%s, but %s %d; make them agree", parsed.pieces,
                            message_plural(parsed.pieces),
                            texts[FIELD_PIECES] != NULL ? "the puzzle has" : "the start has",
                            shape->pieces);
    }
    *(start ? &puzzle->start : &puzzle->goal) = parsed.position;
    return start || !position_is_jumbled(&parsed.position) ||
           message_fail(error, "a goal cannot be jumbled, as no move puts a disc on a smaller one; "
                               "list each peg from the bottom up, largest first");
}

static bool check_start(const Puzzle *puzzle, Message *error)
{
    return rule_position_valid(&puzzle->shape, &puzzle->start, error) ||
           message_fail(error, "at the start, %s", error->text);
}

static bool check_goal(const Puzzle *puzzle, Message *error)
{
    return rule_position_valid(&puzzle->shape, &puzzle->goal, error) ||
           message_fail(error, "in the goal, %s", error->text);
}

static Message end_text(const Puzzle *puzzle, Field field)
{
    char text[NOTATION_POSITION_SIZE];
    notation_position(&puzzle->shape, field == FIELD_FROM ? &puzzle->start : &puzzle->goal, text);
    return message_of("%.*s", MESSAGE_SIZE - 1, text);
}

static bool end_is_usual(const Puzzle *puzzle, Field field)
{
    const Shape *shape = &puzzle->shape;
    const Puzzle usual = puzzle_usual(shape, puzzle->course);
    if (field == FIELD_FROM) {
        return position_equal(shape, &puzzle->start, &usual.start);
    }
    return puzzle->course == COURSE_CIRCUIT || position_equal(shape, &puzzle->goal, &usual.goal);
}

static bool read_route(FieldTexts texts, Field field, Puzzle *puzzle, Message *error)
{
    int course = 0;
    while (texts[field] != NULL && course < ROUTE_NAME_COUNT &&
           strcasecmp(texts[field], ROUTE_NAMES[course]) != 0) {
        course++;
    }
    if (course == ROUTE_NAME_COUNT) {
        return message_fail(error, "choose %s",
                            message_choices(ROUTE_NAMES, ROUTE_NAME_COUNT).text);
    }
    puzzle->other_route = course == ROUTE_NAME_OTHER;
    puzzle->course = puzzle->other_route ? COURSE_SHORTEST : (Course)course;
    if (puzzle->course != COURSE_SHORTEST &&
        !rule_require(&puzzle->shape, NULL, FEATURE_TOURS, error)) {
        return false;
    }
    return course != COURSE_CIRCUIT || shape_places(&puzzle->shape) > 2 ||
           message_fail(error, "with one spinner the positions form a line, which has no circuit; "
                               "choose tour");
}

static bool check_route(const Puzzle *puzzle, Message *error)
{
    return !puzzle->other_route ||
           rule_require(&puzzle->shape, &puzzle->start, FEATURE_OTHER_ROUTE, error);
}

static Message route_text(const Puzzle *puzzle, Field field)
{
    (void)field;
    return message_of("%s",
                      ROUTE_NAMES[puzzle->other_route ? ROUTE_NAME_OTHER : (int)puzzle->course]);
}

static bool route_is_usual(const Puzzle *puzzle, Field field)
{
    (void)field;
    return puzzle->course == COURSE_SHORTEST && !puzzle->other_route;
}

#define IN_SHAPE(member) .offset = offsetof(Shape, member), .size = sizeof((Shape){0}.member)
#define A_SIZE(member)                                                            \
    .name = #member, .value = "N", .number = true, .format = 1, IN_SHAPE(member), \
    .read = read_size, .text = size_text, .usual = size_is_usual
#define AN_END \
    .value = "POS", .format = 1, .read = read_end, .text = end_text, .usual = end_is_usual

static const FieldFacts FIELDS[FIELD_COUNT] = {
    [FIELD_PIECES] = {A_SIZE(pieces), .letter = 'n',
                      .help = "number of pieces; a position implies it"},
    [FIELD_PEGS] = {A_SIZE(pegs), .help = "number of pegs"},
    [FIELD_SPINNERS] = {A_SIZE(spinners), .help = "spinners on each piece, 1 to 4"},
    [FIELD_LANES] = {.name = "lanes",
                     .value = "SPEC",
                     .help = "for hanoi: cyclic, linear, star, none, or 'A>B B>C C-A'",
                     .format = 2,
                     IN_SHAPE(lanes),
                     .read = read_lanes,
                     .text = lanes_field_text,
                     .usual = is_absent},
    [FIELD_BAN] = {.name = "ban",
                   .value = "SPEC",
                   .help = "places where a piece may never stand, as in '1:B 3:A,C'",
                   .once = true,
                   .format = 3,
                   IN_SHAPE(bans),
                   .read = read_ban,
                   .check = check_ban,
                   .text = ban_text,
                   .usual = is_absent},
    [FIELD_FROM] = {AN_END, .name = "from", .help = "the start; by default all locked on peg A",
                    .check = check_start},
    [FIELD_TO] = {AN_END, .name = "to", .help = "the goal; by default all free on the last peg",
                  .check = check_goal},
    [FIELD_ROUTE] = {.name = "route",
                     .value = "NAME",
                     .help = "shortest, other (if two tie), tour or circuit",
                     .format = 1,
                     .read = read_route,
                     .check = check_route,
                     .text = route_text,
                     .usual = route_is_usual},
};

const FieldFacts *puzzle_field(Field field)
{
    return &FIELDS[field];
}

bool puzzle_moves_tower(const Puzzle *puzzle)
{
    return puzzle->course == COURSE_SHORTEST && puzzle_joins_towers(puzzle) &&
           puzzle->start.place[1] != puzzle->goal.place[1];
}
