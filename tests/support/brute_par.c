#include "support/brute_par.h"

#include <stdlib.h>

#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "support/heaps.h"
#include "support/lane_oracle.h"
#include "support/samples.h"

static Heaps heaps_of(const Shape *shape, const Position *position)
{
    Heaps heaps = {.pegs = shape->pegs, .discs = shape->pieces};
    for (int peg = 0; peg < shape->pegs; peg++) {
        heaps.height[peg] = position_stack(shape, position, peg, heaps.disc[peg]);
    }
    return heaps;
}

static int jumble_par(const Puzzle *puzzle)
{
    const Heaps start = heaps_of(&puzzle->shape, &puzzle->start);
    const Heaps goal = heaps_of(&puzzle->shape, &puzzle->goal);
    char wanted[32];
    char text[32];
    int count = 0;
    int par = -1;
    Reached *reached = heaps_search(&goal, &count);
    heaps_write(&start, wanted);
    for (int i = 0; i < count && par < 0; i++) {
        heaps_write(&reached[i].heaps, text);
        par = strcmp(text, wanted) == 0 ? reached[i].distance : -1;
    }
    free(reached);
    return par;
}

static LaneOracle lane_oracle_for(const Shape *shape)
{
    LaneOracle oracle = {.pegs = shape->pegs, .discs = shape->pieces};
    for (int from = 0; from < shape->pegs; from++) {
        for (int to = 0; to < shape->pegs; to++) {
            oracle.lane[from][to] = lanes_exist(shape) ? lanes_allow(shape, from, to) : from != to;
        }
    }
    return oracle;
}

static int *hanoi_distances(const Shape *shape, int start)
{
    const LaneOracle oracle = lane_oracle_for(shape);
    return lane_oracle_distances(&oracle, start);
}

BanOracle brute_ban_oracle(const Shape *shape)
{
    BanOracle oracle = {.size = samples_oracle(shape),
                        .free_pegs = shape->family == FAMILY_HANOI && shape->pegs > 3};
    for (int piece = 1; piece <= shape->pieces; piece++) {
        for (int place = 0; place < shape_places(shape); place++) {
            oracle.banned[piece][place] = bans_forbid(shape, piece, (Place)place);
        }
    }
    return oracle;
}

static int *distances_from(const Shape *shape, int start)
{
    if (bans_exist(shape)) {
        const BanOracle oracle = brute_ban_oracle(shape);
        return ban_oracle_distances(&oracle, start);
    }
    return shape->family == FAMILY_HANOI ? hanoi_distances(shape, start)
                                         : oracle_distances(samples_oracle(shape), start);
}

int brute_par(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    if (position_is_jumbled(&puzzle->start)) {
        return jumble_par(puzzle);
    }
    const int start = samples_state(shape, &puzzle->start);
    int *distances = distances_from(shape, start);
    const int par = distances[samples_state(shape, &puzzle->goal)];
    free(distances);
    return par;
}

bool brute_allows(const Shape *shape, const Position *position, Move move)
{
    if (shape->family != FAMILY_HANOI) {
        return samples_legal(shape, position, move);
    }
    Heaps heaps = heaps_of(shape, position);
    return lane_oracle_for(shape).lane[move.from][move.to] &&
           heaps_move(&heaps, move.piece, move.from, move.to);
}
