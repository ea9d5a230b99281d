#include "game/recent.h"

#include <string.h>

#include "base/number.h"

enum { RADIX = 1009 };

static int mark_of(const Puzzle *puzzle)
{
    int64_t mark = shape_places(&puzzle->shape);
    for (int piece = 1; piece <= puzzle->shape.pieces; piece++) {
        mark = (mark * RADIX + puzzle->start.place[piece]) % RECENT_MARK_MOST;
        mark = (mark * RADIX + puzzle->goal.place[piece]) % RECENT_MARK_MOST;
    }
    return (int)mark;
}

void recent_add(Recent *recent, const Puzzle *puzzle)
{
    memmove(recent->marks + 1, recent->marks, (RECENT_MAX - 1) * sizeof *recent->marks);
    recent->marks[0] = mark_of(puzzle);
    recent->count = number_min(recent->count + 1, RECENT_MAX);
}

bool recent_has(const Recent *recent, const Puzzle *puzzle)
{
    const int mark = mark_of(puzzle);
    for (int i = 0; i < recent->count; i++) {
        if (recent->marks[i] == mark) {
            return true;
        }
    }
    return false;
}
