#include "support/samples.h"

#include "support/sandbox.h"

const Shape SMALL_SHAPES[SAMPLES_SMALL] = {
    CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 1),       CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 2),
    CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 5),       CLASSIC_SHAPE(FAMILY_SF, 5, 0, 3),
    CLASSIC_SHAPE(FAMILY_SF, 7, 0, 3),          CLASSIC_SHAPE(FAMILY_SF, 9, 0, 2),
    CLASSIC_SHAPE(FAMILY_SF, 15, 0, 2),         CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 1, 1),
    CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 1, 7),     CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 2, 4),
    CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 3, 2),     CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 4, 2),
    CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 1, 1), CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 1, 3),
    CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 2, 2), CLASSIC_SHAPE(FAMILY_COMBINATION, 5, 1, 2),
    CLASSIC_SHAPE(FAMILY_COMBINATION, 5, 2, 2),
};

const Shape LARGE_SHAPES[SAMPLES_LARGE] = {
    CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 64),       CLASSIC_SHAPE(FAMILY_HANOI, 3, 0, 1000),
    CLASSIC_SHAPE(FAMILY_SF, 5, 0, 64),          CLASSIC_SHAPE(FAMILY_SF, 15, 0, 1000),
    CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 1, 64),     CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 1, 1000),
    CLASSIC_SHAPE(FAMILY_SPINOUT, 1, 4, 1000),   CLASSIC_SHAPE(FAMILY_COMBINATION, 3, 1, 64),
    CLASSIC_SHAPE(FAMILY_COMBINATION, 9, 2, 64), CLASSIC_SHAPE(FAMILY_COMBINATION, 15, 4, 1000),
};

Oracle samples_oracle(const Shape *shape)
{
    return (Oracle){shape->pegs, shape->spinners, shape->pieces};
}

Position samples_position(const Shape *shape, int state)
{
    Position position = {0};
    for (int piece = 1; piece <= shape->pieces; piece++) {
        position.place[piece] = (Place)oracle_digit(samples_oracle(shape), state, piece);
    }
    return position;
}

int samples_state(const Shape *shape, const Position *position)
{
    int state = 0;
    for (int piece = shape->pieces; piece > 0; piece--) {
        state = state * shape_places(shape) + position->place[piece];
    }
    return state;
}

Move samples_move(const Shape *shape, int from, int to)
{
    const Position before = samples_position(shape, from);
    const Position after = samples_position(shape, to);
    const int piece = position_largest_misplaced(shape, &before, &after);
    return move_of(piece, before.place[piece], after.place[piece]);
}

bool samples_legal(const Shape *shape, const Position *position, Move move)
{
    Position after = *position;
    after.place[move.piece] = move.to;
    const int wanted = samples_state(shape, &after);
    int neighbours[ORACLE_NEIGHBOURS_MAX];
    int count =
        oracle_neighbours(samples_oracle(shape), samples_state(shape, position), neighbours);
    while (count > 0 && neighbours[count - 1] != wanted) {
        count--;
    }
    return count > 0 && position->place[move.piece] == move.from;
}

Position samples_random(const Shape *shape, Random *random)
{
    Position position = {0};
    for (int piece = 1; piece <= shape->pieces; piece++) {
        position.place[piece] = (Place)random_below(random, shape_places(shape));
    }
    return position;
}

Puzzle samples_towers(Family family, int pegs, int spinners, int pieces)
{
    const Shape shape = rules_shape(family, pegs, spinners, pieces);
    return puzzle_classic(&shape);
}

Puzzle samples_build(const PuzzleSpec *spec)
{
    Puzzle puzzle;
    PuzzleFault fault;
    if (!puzzle_build(spec, &puzzle, &fault)) {
        sandbox_fail("bad sample: %s", fault.message.text);
    }
    return puzzle;
}

Puzzle samples_puzzle(Family family, const char *from, const char *to)
{
    return samples_build(
        &(PuzzleSpec){.family = family, .text = {[FIELD_FROM] = from, [FIELD_TO] = to}});
}

Game *samples_game(const Puzzle *puzzle)
{
    return game_new(puzzle, NULL);
}
