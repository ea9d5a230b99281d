/* The list of all the rules, and the making of a shape with the right one. */
#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "puzzle/rule.h"

/* Every rule, ending with NULL. */
extern const Rule *const RULES[];

/*
 * Sets the shape's rule to the last in RULES that applies to it, or to the classic rule if none
 * does. Call it after any change of pegs, lanes or bans.
 */
void rules_choose(Shape *shape);

Shape rules_shape(Family family, int pegs, int spinners, int pieces);

Shape rules_without_bans(const Shape *shape);

/* A family's puzzle at its default size. */
Shape rules_usual_shape(Family family);

#endif
