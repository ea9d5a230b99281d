#include "ui/screens/help_keys.h"

#include "puzzle/family.h"
#include "puzzle/words.h"

/* What a puzzle must have for a line to be true of it. */
typedef enum {
    HAS_PEGS = 1 << 0,
    HAS_BAR = 1 << 1, /* it is Spin-Out */
    HAS_SPINNERS = 1 << 2,
    HAS_DIAL = 1 << 3, /* piece 1 is held while its spinners are set */
    HAS_TOUR = 1 << 4,
    HAS_COACH = 1 << 5,
    HAS_METHODS = 1 << 6,
    HAS_FRACTAL = 1 << 7,
    HAS_CODE = 1 << 8,
    HAS_LANES = 1 << 9, /* or could have */
    HAS_JUMBLES = 1 << 10,
    HAS_PAR = 1 << 11,          /* it is not a tour */
    HAS_TWO_SPINNERS = 1 << 12, /* or more */
    HAS_THREE_SPINNERS = 1 << 13,
    HAS_FOUR_SPINNERS = 1 << 14,
} Trait;

/* In the text, %s stands for "disc" or "piece". NULL is the key map's own line. */
typedef struct {
    ActionKind kind;
    unsigned needs;
    const char *text;
} Line;

/*
 * An action takes the first of its lines that the puzzle meets, and is left out if it meets none.
 * An action with no lines has the key map's.
 */
static const Line GAME_LINES[] = {
    {ACTION_NUMBER, HAS_PEGS, "lift the top %s from that peg, or drop it there"},
    {ACTION_NUMBER, HAS_DIAL, "turn that piece; 1 picks up piece 1, or sets it down"},
    {ACTION_NUMBER, 0, "turn that piece"},
    {ACTION_UP, HAS_PEGS | HAS_SPINNERS, "lift; with piece 1 in hand, set its spinners"},
    {ACTION_UP, HAS_PEGS, "lift the %s at the cursor"},
    {ACTION_UP, HAS_DIAL, "on piece 1, set its spinners"},
    {ACTION_DOWN, HAS_PEGS | HAS_SPINNERS, "drop; with piece 1 in hand, set them the other way"},
    {ACTION_DOWN, HAS_PEGS, "drop it at the cursor"},
    {ACTION_DOWN, HAS_DIAL, "set them the other way"},
    {ACTION_SELECT, HAS_PEGS | HAS_SPINNERS, NULL},
    {ACTION_SELECT, HAS_PEGS, "lift or drop at the cursor"},
    {ACTION_SELECT, HAS_DIAL, "turn the piece at the cursor, or set piece 1 down"},
    {ACTION_SELECT, 0, "turn the piece at the cursor"},
    {ACTION_NEXT, 0, "jump between the %ss that can move"},
    {ACTION_CARRY, HAS_PAR, "pick up all the %ss that you have earned, to carry"},
    {ACTION_CARRY_MORE, HAS_PAR, "pick up the next %s too"},
    {ACTION_CARRY_FEWER, HAS_PAR, NULL},
    {ACTION_SPIN, HAS_TWO_SPINNERS, NULL},
    {ACTION_SPIN, HAS_DIAL, "pick up piece 1 and turn its spinner"},
    {ACTION_SPIN, HAS_SPINNERS, "turn piece 1"},
    {ACTION_SPIN_2, HAS_TWO_SPINNERS, NULL},
    {ACTION_SPIN_3, HAS_THREE_SPINNERS, NULL},
    {ACTION_SPIN_4, HAS_FOUR_SPINNERS, NULL},
    {ACTION_FLAT, HAS_TWO_SPINNERS, NULL},
    {ACTION_IDEA, HAS_PAR, NULL},
    {ACTION_TURN, HAS_BAR, "turn the other piece that can turn"},
    {ACTION_TURN, HAS_SPINNERS, NULL},
    {ACTION_HINT, HAS_TOUR, "show the tour's next move, then play it"},
    {ACTION_HINT, 0, NULL},
    {ACTION_REVIEW, HAS_PAR, NULL},
    {ACTION_COACH, HAS_COACH, NULL},
    {ACTION_MAP, HAS_FRACTAL, "show or hide the map of all positions"},
    {ACTION_MAP, 0, "show or hide the moves from here, and your trail"},
    {ACTION_CODE, HAS_CODE, NULL},
    {ACTION_METHOD, HAS_METHODS, NULL},
    {ACTION_BACK, HAS_PEGS, "put the %s back, or go back"},
    {ACTION_BACK, HAS_DIAL, NULL},
    {ACTION_BACK, 0, "go back a screen"},
    {ACTION_NONE, 0, NULL},
};

static const Line EDITOR_LINES[] = {
    {ACTION_NUMBER, HAS_PEGS, "put the chosen %s on that peg"},
    {ACTION_NUMBER, 0, "choose that piece and turn it"},
    {ACTION_LEFT, HAS_PEGS, "move the chosen %s left"},
    {ACTION_LEFT, 0, "choose the piece to the left"},
    {ACTION_RIGHT, HAS_PEGS, "move it right"},
    {ACTION_RIGHT, 0, "choose the piece to the right"},
    {ACTION_UP, HAS_PEGS, "choose a smaller %s"},
    {ACTION_UP, 0, "turn the chosen piece"},
    {ACTION_DOWN, HAS_PEGS, "choose a larger %s"},
    {ACTION_DOWN, 0, "turn it the other way"},
    {ACTION_SELECT, 0, "play this puzzle"},
    {ACTION_NEXT, 0, "change between the start and the goal"},
    {ACTION_SPIN, HAS_SPINNERS, "turn the chosen piece's spinners"},
    {ACTION_UNDO, 0, "take a change back"},
    {ACTION_MORE, HAS_LANES, "one more disc or peg, or the next lanes"},
    {ACTION_MORE, HAS_BAR, "one more piece or spinner"},
    {ACTION_MORE, HAS_SPINNERS, "one more piece or spinner, or more pegs"},
    {ACTION_MORE, 0, "one more disc, or more pegs"},
    {ACTION_LANES, HAS_LANES, NULL},
    {ACTION_BAN, 0, "ban the chosen %s from its place, or lift that ban"},
    {ACTION_TOWER, 0, "bring every %s to the chosen one"},
    {ACTION_RAISE, HAS_JUMBLES, NULL},
    {ACTION_DEAL, 0, "deal the start or the goal afresh"},
    {ACTION_NONE, 0, NULL},
};

static unsigned trait_if(bool holds, Trait trait)
{
    return holds ? trait : 0;
}

static unsigned traits_of(const Puzzle *puzzle)
{
    const Shape *shape = &puzzle->shape;
    const bool tour = puzzle->course != COURSE_SHORTEST;
    return trait_if(shape->pegs > 1, HAS_PEGS) | trait_if(shape->pegs == 1, HAS_BAR) |
           trait_if(shape->spinners > 0, HAS_SPINNERS) |
           trait_if(shape->spinners > 0 && shape_places(shape) > 2, HAS_DIAL) |
           trait_if(shape->spinners > 1, HAS_TWO_SPINNERS) |
           trait_if(shape->spinners > 2, HAS_THREE_SPINNERS) |
           trait_if(shape->spinners > 3, HAS_FOUR_SPINNERS) | trait_if(tour, HAS_TOUR) |
           trait_if(!tour, HAS_PAR) |
           trait_if(!tour && rule_offers(shape, NULL, FEATURE_COACH), HAS_COACH) |
           trait_if(!tour && rule_offers(shape, NULL, FEATURE_METHODS), HAS_METHODS) |
           trait_if(rule_offers(shape, NULL, FEATURE_MAP), HAS_FRACTAL) |
           trait_if(rule_offers(shape, NULL, FEATURE_CODE), HAS_CODE) |
           trait_if(family_facts(shape->family)->takes_lanes, HAS_LANES) |
           trait_if(rule_offers(shape, NULL, FEATURE_JUMBLES), HAS_JUMBLES);
}

static Message line_for(const Line lines[], const Puzzle *puzzle, ActionKind kind)
{
    const unsigned traits = traits_of(puzzle);
    const char *usual = keymap_facts(kind)->help;
    bool listed = false;
    for (const Line *line = lines; line->kind != ACTION_NONE; line++) {
        if (line->kind == kind && (line->needs & ~traits) == 0) {
            return message_of(line->text != NULL ? line->text : usual, words_noun(&puzzle->shape));
        }
        listed |= line->kind == kind;
    }
    return message_of("%s", listed ? "" : usual);
}

Message help_keys_in_game(const Puzzle *puzzle, ActionKind kind)
{
    const bool applies = (keymap_facts(kind)->contexts & (CONTEXT_PLAY | CONTEXT_WATCH)) != 0;
    return applies ? line_for(GAME_LINES, puzzle, kind) : (Message){0};
}

Message help_keys_in_editor(const Puzzle *puzzle, ActionKind kind)
{
    const bool applies = (keymap_facts(kind)->contexts & CONTEXT_EDIT) != 0;
    return applies ? line_for(EDITOR_LINES, puzzle, kind) : (Message){0};
}

const char *help_keys_mouse(const Shape *shape)
{
    if (shape->pegs == 1) {
        return "click a spinner to turn it";
    }
    return shape->spinners > 0 ? "click two pegs, or drag; click a spinner to turn it"
                               : "click one peg and then another, or drag";
}
