#include "game/skill.h"

#include <math.h>

#include "base/number.h"

/* The most that one attempt can move a rating falls from the sum of these two to the first. */
static const double SETTLED_STEP = 20;
static const double EARLY_STEP = 200;
static const double EARLY_HALVED_AFTER = 8; /* attempts */

int skill_after(int rating, int attempts, int difficulty, bool solved)
{
    const double expected = 1 / (1 + pow(10, (difficulty - rating) / 400.0));
    const double step = SETTLED_STEP + EARLY_STEP / (1 + attempts / EARLY_HALVED_AFTER);
    const int change = number_max(1, (int)lround(step * (solved ? 1 - expected : expected)));
    return number_clamp(rating + (solved ? change : -change), SKILL_LEAST, SKILL_MOST);
}
