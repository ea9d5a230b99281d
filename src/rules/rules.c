#include "rules/rules.h"

#include "puzzle/family.h"
#include "rules/bans.h"
#include "rules/classic.h"
#include "rules/free_pegs.h"
#include "rules/jumble.h"
#include "rules/lanes.h"

const Rule *const RULES[] = {
    &RULE_CLASSIC, &RULE_JUMBLE, &RULE_FREE_PEGS, &RULE_LANES, &RULE_BANS, NULL,
};

void rules_choose(Shape *shape)
{
    shape->rule = RULES[0];
    for (const Rule *const *rule = RULES; *rule != NULL; rule++) {
        if ((*rule)->applies != NULL && (*rule)->applies(shape)) {
            shape->rule = *rule;
        }
    }
}

Shape rules_shape(Family family, int pegs, int spinners, int pieces)
{
    Shape shape = {.family = family, .pegs = pegs, .spinners = spinners, .pieces = pieces};
    rules_choose(&shape);
    return shape;
}

Shape rules_without_bans(const Shape *shape)
{
    Shape open = *shape;
    open.bans = (Bans){0};
    rules_choose(&open);
    return open;
}

Shape rules_usual_shape(Family family)
{
    const FamilyFacts *facts = family_facts(family);
    return rules_shape(family, facts->pegs.usual, facts->spinners.usual, facts->usual_pieces);
}
