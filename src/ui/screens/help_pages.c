#include "ui/screens/help_pages.h"

#include "base/memory.h"
#include "rules/rules.h"

static const HelpPage PAGES[] = {
    {.title = "Rules",
     .family = FAMILY_HANOI,
     .pegs = 3,
     .position = "4 3|2 1|",
     .text = "Rebuild the tower to match the goal. Move one disc at a time, from the top of one "
             "peg to the top of another, and never put a disc on a smaller one.",
     .caption = "Here disc 3 can go to C, but not to B."},
    {.title = "Strategy",
     .strategy = true,
     .family = FAMILY_HANOI,
     .pegs = 3,
     .position = "4||3 2 1",
     .text = "Think of the largest disc that is out of place. Before it can move, every smaller "
             "disc must gather on the third peg, which is the same puzzle with one disc fewer.",
     .caption = "Here discs 1-3 are out of the way, so disc 4 can go to B."},

    {.title = "Rules",
     .family = FAMILY_SF,
     .pegs = 5,
     .position = "3|2 1|||",
     .text = "Disc 1 can go to any peg. A larger disc can move only when all the smaller ones "
             "share a peg. It jumps over them and lands as far beyond as it started before.",
     .caption = "Here disc 3 is one peg before the small discs, so it lands one beyond, on C."},
    {.title = "The ring",
     .family = FAMILY_SF,
     .pegs = 5,
     .position = "||3||2 1",
     .text = "The pegs form a ring: A follows the last. Disc 3 is two pegs before the small discs, "
             "so it lands two beyond, on B.",
     .caption = "With q pegs counted from 0, a disc on b jumps over a to (2a - b) mod q. On three "
                "pegs, that is the Towers of Hanoi."},

    {.title = "Rules",
     .family = FAMILY_SPINOUT,
     .pegs = 1,
     .spinners = 1,
     .position = "11100",
     .text = "A spinner is locked (▮) or free (▬). Piece 1, on the right, can always turn. The "
             "only other that can is the piece just left of the first locked one.",
     .caption = "A free spinner bolts its neighbour, and the first locked one pins all those "
                "beyond its own. Here nothing holds 4."},
    {.title = "Stacks",
     .family = FAMILY_SPINOUT,
     .pegs = 1,
     .spinners = 2,
     .position = "3310",
     .text = "A piece may be a stack of spinners, and is free only if all of them are. Piece 1 "
             "sets all of its own in one move. A larger piece turns just those that its right-hand "
             "neighbour has locked.",
     .caption = "Here 3 turns only its top one."},

    {.title = "Piece 1",
     .family = FAMILY_COMBINATION,
     .pegs = 3,
     .spinners = 1,
     .position = "3:1 2:1 1:1||",
     .text = "Each piece has a peg and spinners, which are locked (▮) or free (▬). Both must match "
             "the goal.",
     .caption = "Piece 1 can change peg and spinners, all in one move: lift it, set its spinners "
                "while you hold it, then drop it."},
    {.title = "Moving",
     .family = FAMILY_COMBINATION,
     .pegs = 3,
     .spinners = 1,
     .position = "3:1|2:1 1|",
     .text = "A larger piece jumps over the next smaller one. Each spinner that is locked there "
             "turns the jumper's own. Any pieces smaller still must be on that peg too, and free. "
             "Lift a piece to see its jump.",
     .caption = "Here 2 is locked, so 3 goes to C and ends free."},
    {.title = "Turning",
     .family = FAMILY_COMBINATION,
     .pegs = 3,
     .spinners = 1,
     .position = "|3:1 2:1 1|",
     .text = "If the smaller pieces lie on top of it, the piece stays where it is, but it still "
             "turns each spinner that the next smaller piece has locked.",
     .caption = "Here 3, marked ↻, can turn under the others."},
};

HelpPages help_pages_for(const Puzzle *puzzle)
{
    const Family family = puzzle->shape.family;
    const Rule *own = puzzle->shape.rule;
    HelpPages found = {0};
    /* A rule with a page of its own does not share the family's strategy, or other rules' pages. */
    const bool apart = own->help[family] != NULL;
    for (int i = 0; i < COUNT_OF(PAGES); i++) {
        if (PAGES[i].family == family && (!apart || !PAGES[i].strategy)) {
            found.pages[found.count++] = &PAGES[i];
        }
    }
    found.usual_count = found.count;
    for (const Rule *const *rule = RULES; *rule != NULL && found.count < HELP_PAGES_MAX; rule++) {
        const HelpPage *page = (*rule)->help[family];
        /* A page on bans is only for a puzzle that has some: a narrow screen has no tab to spare.
         */
        if (page != NULL && (*rule == own || (!apart && page->bans == NULL))) {
            found.first =
                *rule == rule_at(&puzzle->shape, &puzzle->start) ? found.count : found.first;
            found.pages[found.count++] = page;
        }
    }
    return found;
}

const char *help_pages_blurb(Family family)
{
    static const char *const blurbs[FAMILY_COUNT] = {
        "Move the tower one disc at a time, never putting a disc on a smaller one.",
        "Hanoi on a ring of pegs, where a disc moves by jumping over all the smaller ones.",
        "Free every spinner to slide the bar out. Only two can turn at a time.",
        "Towers whose discs carry spinners. Move the tower and free it as you go.",
    };
    return blurbs[family];
}
