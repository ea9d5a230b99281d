#include "base/big_count.h"

#include <string.h>

BigCount big_count_of(const mpz_t count)
{
    BigCount big = {0};
    gmp_snprintf(big.digits, sizeof big.digits, "%Zd", count);
    return big;
}

const char *big_count_text(const BigCount *count)
{
    return count->digits[0] != '\0' ? count->digits : "0";
}

void big_count_get(const BigCount *count, mpz_t value)
{
    mpz_set_str(value, big_count_text(count), 10);
}

int big_count_compare(const BigCount *a, const BigCount *b)
{
    const int longer = (int)strlen(big_count_text(a)) - (int)strlen(big_count_text(b));
    return longer != 0 ? longer : strcmp(big_count_text(a), big_count_text(b));
}
