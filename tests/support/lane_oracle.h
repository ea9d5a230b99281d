/*
 * Hanoi with lanes, by brute force. Like oracle.h, it includes nothing from src/. A state is a
 * number whose digits are the discs' pegs, with the smallest disc's lowest.
 */
#ifndef SUPPORT_LANE_ORACLE_H
#define SUPPORT_LANE_ORACLE_H

#include <stdbool.h>

enum { LANE_ORACLE_PEGS_MAX = 9 };

typedef struct {
    int pegs;
    int discs;
    bool lane[LANE_ORACLE_PEGS_MAX][LANE_ORACLE_PEGS_MAX];
} LaneOracle;

/* Each bit of `set` stands for one ordered pair of different pegs. */
LaneOracle lane_oracle_of(int pegs, int discs, unsigned set);

int lane_oracle_states(const LaneOracle *oracle);

/* The state after the top disc of one peg goes to another, or -1 if that is not allowed. */
int lane_oracle_move(const LaneOracle *oracle, int state, int from, int to);

/* Every state's distance from `source`, or -1 where there is no way. The caller frees it. */
int *lane_oracle_distances(const LaneOracle *oracle, int source);

/* Whether a disc can get from every peg to every other. */
bool lane_oracle_usable(const LaneOracle *oracle);

/* Writes the lanes as "A>B B>A ", which takes four bytes for each and one more. */
void lane_oracle_write(const LaneOracle *oracle, char *text);

#endif
