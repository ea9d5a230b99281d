/* What a key or a click asks for. */
#ifndef UI_ACTION_H
#define UI_ACTION_H

typedef enum {
    ACTION_NONE,

    /* These have keys, and help lists them in this order. */
    ACTION_NUMBER, /* `index` is a peg, a Spin-Out piece or a menu entry, from 0 */
    ACTION_LEFT,
    ACTION_RIGHT,
    ACTION_UP,
    ACTION_DOWN,
    ACTION_SELECT,
    ACTION_NEXT,
    ACTION_CARRY,
    ACTION_CARRY_MORE,
    ACTION_CARRY_FEWER,
    ACTION_SPIN, /* this and the next three are the spinners, in the order that they are read */
    ACTION_SPIN_2,
    ACTION_SPIN_3,
    ACTION_SPIN_4,
    ACTION_FLAT,
    ACTION_TURN,
    ACTION_HINT,
    ACTION_IDEA,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_RESTART,
    ACTION_WATCH,
    ACTION_COACH,
    ACTION_MAP,
    ACTION_ZOOM,
    ACTION_CODE,
    ACTION_REVIEW,
    ACTION_EDIT,
    ACTION_EXPORT,
    ACTION_SIGN,
    ACTION_COPY,
    ACTION_PAUSE,
    ACTION_STEP_BACK,
    ACTION_STEP,
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_FIRST,
    ACTION_LAST,
    ACTION_GO_TO,
    ACTION_METHOD,
    ACTION_PANEL,
    ACTION_MORE,
    ACTION_FEWER,
    ACTION_WHICH_SIZE,
    ACTION_LANES,
    ACTION_BAN, /* from a click on a tag, `index` is its piece and `detail` its place */
    ACTION_FAMILY,
    ACTION_TOWER,
    ACTION_RAISE,
    ACTION_KEEP,
    ACTION_DEAL,
    ACTION_DELETE,
    ACTION_PAGE_UP,
    ACTION_PAGE_DOWN,
    ACTION_ACCEPT,
    ACTION_UNFOLD,
    ACTION_HELP,
    ACTION_BACK,
    ACTION_QUIT,
    ACTION_REDRAW,

    ACTION_TYPE,  /* `index` is a key, for a dialog */
    ACTION_PASTE, /* `text` is what was pasted into a text box */

    /* These come from the mouse alone. */
    ACTION_PIECE,   /* `index` is the piece */
    ACTION_SPINNER, /* `index` is the piece, and `detail` the spinner's bit */
    ACTION_GRAB,    /* takes hold of pieces 1 to `index`, to carry them */
    ACTION_DRAG,    /* the pointer is over peg `index` with the button down */
    ACTION_RELEASE, /* the button was released over peg `index`, having been pressed over another */
    ACTION_ITEM,    /* `index` and `detail` mean what the screen likes */
    /* `index` is a Field (such as the number of pegs), to change by `detail` steps. */
    ACTION_SIZE,
    ACTION_SCROLL, /* `index` is -1 or 1 */
} ActionKind;
enum { ACTION_KEYED_COUNT = ACTION_REDRAW + 1 };

typedef struct {
    ActionKind kind;
    int index;
    int detail;
    const char *text;
    bool repeats; /* the click is likely to be repeated, so an unfolded key bar stays open */
} Action;

#endif
