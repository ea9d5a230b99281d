/* Every pack at once: a row for each, with a mark for each of its levels and challenges. */
#ifndef UI_SCREENS_LEVEL_OVERVIEW_H
#define UI_SCREENS_LEVEL_OVERVIEW_H

#include "store/level_progress.h"
#include "ui/term/canvas.h"

/* The `detail` of the ACTION_ITEM that a click gives. Its index is a level's number, or a pack's.
 */
enum { OVERVIEW_LEVEL = 2, OVERVIEW_PACK };

typedef struct {
    const Levels *levels; /* arranged */
    const LevelStates *states;
    int pack;   /* that is chosen */
    int number; /* of the chosen level */
} Overview;

/* Takes the rows that it needs from the top of the area. */
void level_overview_draw(Canvas *canvas, Rect *area, const Overview *overview);

#endif
