#include "game/skill.h"

#include <math.h>

#include "base/number.h"

/* The most that one attempt can move a rating falls from the sum of these two to the first. */
static const double SETTLED_STEP = 20;
static const double EARLY_STEP = 140;
static const double EARLY_HALVED_AFTER = 10; /* attempts */

enum { LOSS_MOST = 60 }; /* so that one early slip undoes no more than a win or two */

int skill_after(int rating, int attempts, int difficulty, bool solved)
{
    const double expected = 1 / (1 + pow(10, (difficulty - rating) / 400.0));
    const double step = SETTLED_STEP + EARLY_STEP / (1 + attempts / EARLY_HALVED_AFTER);
    const int change = number_max(1, (int)lround(step * (solved ? 1 - expected : expected)));
    return number_clamp(rating + (solved ? change : -number_min(change, LOSS_MOST)), SKILL_LEAST,
                        SKILL_MOST);
}

Message skill_text(int rating, int attempts)
{
    return message_of("%d%s", rating, attempts < SKILL_PROVISIONAL ? "?" : "");
}
