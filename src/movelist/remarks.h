/* Tells the user how a list was read: each thing that was chosen, assumed or passed over. */
#ifndef MOVELIST_REMARKS_H
#define MOVELIST_REMARKS_H

#include "movelist/filter/filter.h"
#include "movelist/reader.h"
#include "movelist/replay/replay.h"

/* A sentence about a list. Unless `line` is 0, the sentence begins by naming that line. */
typedef struct {
    uint64_t line;
    Message sentence;
} Remark;

/* Start with `{0}`. The owner frees the items. */
typedef struct {
    Remark *items;
    size_t count;
    size_t capacity;
} Remarks;

/* Adds each remark, in the order of the steps that made the choices. */
void remarks_add(Remarks *remarks, const ReaderReport *report, const Filter *filter,
                 const Replay *replay);

/* Adds the options with which the list would be perfect. Each has a space before it. */
void remarks_add_advice(Remarks *remarks, const Message *options);

/* The remark on one of the referee's reports, with the pegs as the list names them. */
Remark remarks_on_illegal(const Replay *replay, const IllegalMove *illegal);

/* The remarks on one line, for a table. */
Message remarks_join(const Remarks *remarks);

#endif
