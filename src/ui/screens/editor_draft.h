/* The puzzle in the editor, and what each action does to it. */
#ifndef UI_SCREENS_EDITOR_DRAFT_H
#define UI_SCREENS_EDITOR_DRAFT_H

#include "ui/widgets/size_picker.h"

enum { DRAFT_UNDO_DEPTH = 100 };

typedef struct {
    Puzzle puzzle;
    SizePicker picker;
    bool on_goal;
    int piece;                        /* the one chosen */
    Puzzle earlier[DRAFT_UNDO_DEPTH]; /* the puzzle before each edit, oldest first */
    int edits;
    /*
     * The bit of the spinner that the last mouse press turned, or 0. If the press proves to be the
     * start of a drag, the spinner is turned back.
     */
    int nudged;
} Draft;

/* Whether the position being edited (the start or the goal) may have large discs on small ones. */
bool draft_can_jumble(const Draft *draft);

/* Each says whether it has changed the puzzle. */
bool draft_edit(Draft *draft, Action action);
bool draft_set_shape(Draft *draft, const Shape *shape);
bool draft_undo(Draft *draft);

/*
 * Acts on ACTION_BAN. A click on a tag lifts that ban. The key bans the chosen piece from where it
 * stands and steps it off, or lifts the ban that it stands on. If it cannot, `why` says so.
 */
bool draft_ban(Draft *draft, Action action, Message *why);

#endif
