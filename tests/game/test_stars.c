/* The stars that points earn, as docs/rules.md gives them. */
#include "game/score.h"
#include "support/harness.h"

TEST(a_star_comes_at_exactly_50_and_80_and_100_points)
{
    static const int thresholds[] = {50, 80, 100};
    for (int i = 0; i < COUNT_OF(thresholds); i++) {
        ck_assert_int_eq(score_stars(thresholds[i] - 1), i);
        ck_assert_int_eq(score_stars(thresholds[i]), i + 1);
    }
}
