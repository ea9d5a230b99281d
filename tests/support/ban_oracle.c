#include "support/ban_oracle.h"

#include <stdlib.h>

bool ban_oracle_allows(const BanOracle *oracle, int state)
{
    for (int piece = 1; piece <= oracle->size.pieces; piece++) {
        if (oracle->banned[piece][oracle_digit(oracle->size, state, piece)]) {
            return false;
        }
    }
    return true;
}

/* A disc may go between two pegs if no smaller disc is on either. */
static int free_neighbours(Oracle size, int state, int neighbours[ORACLE_NEIGHBOURS_MAX])
{
    bool taken[ORACLE_NEIGHBOURS_MAX] = {false};
    int count = 0;
    for (int disc = 1, weight = 1; disc <= size.pieces; disc++, weight *= size.towers) {
        const int from = oracle_digit(size, state, disc);
        for (int to = 0; to < size.towers; to++) {
            if (to != from && !taken[from] && !taken[to]) {
                neighbours[count++] = state + (to - from) * weight;
            }
        }
        taken[from] = true;
    }
    return count;
}

int *ban_oracle_distances(const BanOracle *oracle, int source)
{
    const int states = oracle_states(oracle->size);
    int *distance = calloc((size_t)states, sizeof *distance);
    if (distance == NULL) {
        abort();
    }
    for (int state = 0; state < states; state++) {
        distance[state] = state == source ? 0 : -1;
    }
    for (int depth = 0, found = 1; found > 0; depth++) {
        found = 0;
        for (int state = 0; state < states; state++) {
            int next[ORACLE_NEIGHBOURS_MAX];
            const int count = distance[state] != depth
                                  ? 0
                                  : (oracle->free_pegs ? free_neighbours : oracle_neighbours)(
                                        oracle->size, state, next);
            for (int i = 0; i < count; i++) {
                if (distance[next[i]] < 0 && ban_oracle_allows(oracle, next[i])) {
                    distance[next[i]] = depth + 1;
                    found++;
                }
            }
        }
    }
    return distance;
}
