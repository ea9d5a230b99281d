/* A count of moves that may not fit in 64 bits, as a value that is copied and needs no freeing. */
#ifndef BASE_BIG_COUNT_H
#define BASE_BIG_COUNT_H

#include <gmp.h>

/* The longest route on screen, 64 discs along lanes, has 31 digits. */
enum { BIG_COUNT_DIGITS = 47 };

/* `{0}` is 0. */
typedef struct {
    char digits[BIG_COUNT_DIGITS + 1];
} BigCount;

/* The count must not be negative. */
BigCount big_count_of(const mpz_t count);

void big_count_get(const BigCount *count, mpz_t value);

const char *big_count_text(const BigCount *count);

/* Negative, zero or positive, as `a` is less than, equal to or greater than `b`. */
int big_count_compare(const BigCount *a, const BigCount *b);

#endif
