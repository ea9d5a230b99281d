#include "puzzle/grammar.h"

#include "base/memory.h"
#include "puzzle/tokens.h"

static const char *const SYMBOLS[SYMBOL_COUNT] = {
    "number", "letter", "initial", "side", "source", "spare", "target", "disc",    "size",  "from",
    "to",     "via",    "peg",     "step", "verb",   "title", "state",  "word",    "arrow", "dash",
    "open",   "close",  "comma",   "bar",  "colon",  "stop",  "hash",   "newline", "stray",
};

static const char *const TAGS[] = {
    "disc",  "index", "amount", "from",  "to",     "cell",  "column",
    "vague", "move",  "row",    "tuple", "header", "prose",
};

/*
 * A line's first phrase starts with the newline before it. base/peg.h explains the notation.
 * Whatever may be tried again from each of its symbols has a bound, to keep the time linear.
 */
/* clang-format off */
static const char *const RULES[] = {
    "eol     = newline / !any",
    "rest    = ~eol",
    "mark    = open / close / comma / bar / colon / stop / dash",
    "alpha   = letter / initial",
    "role    = source / spare / target",
    "value   = number / alpha / side / role",
    "toward  = to / arrow",
    "foreign = word / title / state / via",

    /* What can stand within a move or beside it: `(7 moves)`, `[3, 2]` and `"time": 0.1`. */
    "plain   = ~(open / close / colon / toward / foreign colon / value comma / comma value)",
    "remark  = open role close"
    "        / open &(~(open / close / foreign / size) !mark) plain (foreign colon plain)* close",
    "pile    = open (newline? open)*3 newline? (number / comma / newline)* (newline? close)+"
    "          (comma (newline &open)? / bar)*",
    "empty   = open close",
    "member  = (foreign / step / verb)+ colon (number / word / pile+)",

    /* The parts of a move: `disc 1`, `from source peg A` and `to C`, and what joins them. */
    "key     = (peg / colon / step / stop / dash / open)*4",
    "keyed   = key &(number / alpha)",
    "place   = (role keyed)? (peg key)?",
    "gloss   = close? (peg !value)? remark?",
    "link    = (comma / bar)? (newline &((role / !value any) peg? colon))?",
    "gap     = link (member link)*",
    "piece   = size* disc key disc:number close? remark? (colon / verb / title)?",
    "start   = (from (colon / open)? / &(source keyed)) place from:value gloss",
    "finish  = (toward (colon / open)? / &(target keyed)) place to:value gloss",
    "route   = start gap finish / !arrow finish gap start"
    "        / place from:value gloss (finish / dash place to:value)"
    "        / from:(alpha / side) (comma newline? / bar)? to:(alpha / side)"
    "        / peg from:number link peg to:number",
    "before  = ((amount:number / alpha) &(size* disc))? (vague:size)* disc? (open piece)?",
    "after   = colon? gap piece / open piece / colon? link disc:number &(mark* eol)",

    /* A move with its parts in any order, or a row of bare numbers: `1 3` or `1, 0, 2`. */
    "ordered = piece gap (route / finish / from:number to:number)"
    "        / start gap piece gap finish / finish gap piece gap start"
    "        / from:value arrow disc:number arrow to:value / from:alpha disc:number to:alpha"
    "        / index:number (colon / comma newline? / bar)? route after?"
    "        / disc:number toward place !number to:value"
    "        / before route after?",
    "cell    = cell:number !((comma / bar)? alpha / toward / title+ !colon)",
    "spaced  = !(number (colon / (stop / close) number)) cell",
    "listed  = comma (newline &(number comma? newline))? cell",
    "numbers = cell (spaced spaced*46 / listed listed*46 / bar cell (bar cell)*46)",
    "move    = move:ordered (vague:colon &eol)? / tuple:(open newline? numbers) / row:numbers",

    /* What looks like a move. A heading may have a hint of one, but no sign. */
    "lone    = letter !(foreign / disc / size / peg)",
    "single  = verb size* disc (number / ..(from / lone))"
    "        / (disc / verb title) number ..((from / to) place value)",
    "sign    = arrow / single",
    "hint    = value gloss to place value / (letter / number) lone / letter word letter eol",

    /* What leads up to a move: `3.`, `Step 3 of 7:`, `Solution:`, `M = [` and `List(`. */
    "counter = (step key number / verb number &(stray / colon / eol)) (stray? number &colon)?"
    "        / verb colon number &comma / open? number close !(comma / close)"
    "        / number (stop / dash !number)",
    "label   = &(~(colon / foreign) foreign) (~(colon / open / sign / state colon) remark?)+ colon"
    "        / alpha colon &(open !number) / word &(open open)",
    "lead    = remark / open newline? / mark / verb / number colon / label",
    "led     = (counter arrow? / !move lead)*16 move",

    /* What has no move: `A: 3 2`, `Total: 7`, a title, other prose, and a table's header. */
    "caption = (peg? alpha / peg number) (colon / &open)"
    "        / foreign ~(colon / toward / letter) colon",
    "holding = caption (pile / number / role / word / bar / dash / comma)*",
    "piles   = ((!pile mark)*8 (caption / (counter / number) colon)? pile)+ close*",
    "text    = &..(title / state / via / colon eol) ~sign &eol / &..word ~(sign / hint) &eol"
    "        / (mark* holding)+ mark* &eol / (~(counter / value / arrow) counter?)+ &eol",
    "column  = column:(step / verb / hash / disc / from / to / source / target)"
    "          (peg alpha? / mark / foreign &(comma / bar / eol))*",

    "line    = prose:(hash !(comma / bar) rest) / &..empty prose:piles &eol"
    "        / arrow? led / (comma / bar)* number arrow? led"
    "        / mark* &eol / prose:number &eol !(newline+ led)"
    "        / (mark / word &(comma / bar))* header:(column column*14) &eol"
    "        / (mark / arrow)* prose:text",
    "aside   = hash rest / via place value / remark / holding / word? number title"
    "        / (stop / dash) &foreign text / mark",
    "phrase  = newline line / led / aside",

    /* Before the first move, a line or the first members of an object may state the task. */
    "setting = (foreign+ / role / initial) peg? colon value comma?",
    "task    = setting (setting / (from / to) colon value comma?)* &eol / route via rest"
    "        / pile &(newline (!empty pile newline)? empty) / number &eol",
    "titled  = &..(title / state) ~(toward / single) toward ~toward &eol",
    "flat    = !(open / close) any",
    "listing = title colon &(open newline? !(number / close))",
    "object  = open (!listing (open (open flat* close / flat)* close / flat))* listing",
    "opening = newline (prose:task / object) / phrase / newline (prose:titled / ..(state colon))",

    /* Among moves that are written any other way, numbers in brackets are a position. */
    "written = newline prose:piles &(eol / open) / arrow? piles / phrase",

    /* Under a header, a row's values go by their places. */
    "next    = (comma / bar / peg / disc / word / verb)* cell:value",
    "table   = newline open? row:(next next next*46) (pile / mark / word)* &eol / written",
};
/* clang-format on */

Peg *grammar_new(int rules[PHASE_COUNT])
{
    static const PegText text = {SYMBOLS,        SYMBOL_COUNT, SYMBOL_NEWLINE, TAGS,
                                 COUNT_OF(TAGS), RULES,        COUNT_OF(RULES)};
    static const char *const names[PHASE_COUNT] = {"opening", "phrase", "written", "table"};
    Peg *peg = peg_new(&text);
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        rules[phase] = peg_rule(peg, names[phase]);
    }
    return peg;
}
