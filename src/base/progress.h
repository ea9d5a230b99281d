/* How a long piece of work reports on itself, and is stopped. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

#include <stdbool.h>

/* `report` is given the fraction done, and returns false to stop. `{0}` reports to nobody. */
typedef struct {
    bool (*report)(void *context, double fraction);
    void *context;
} Progress;

#endif
