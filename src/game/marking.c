#include "game/marking.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "puzzle/reader.h"

/* How `solve --format json` begins. It counts from 0, whether or not it uses peg 0. */
static const char OWN_JSON[] = "[\n[";

/* What a bare number before a move is. It is in doubt for as long as they count up. */
typedef enum { NUMBERING_IN_DOUBT, NUMBERING_DISCS, NUMBERING_STEPS } Numbering;

struct Marking {
    const Puzzle *puzzle;
    Reader *reader;
    Referee referees[2]; /* one for each base */
    Naming naming;

    bool forked; /* a peg number has come, and so the second referee is in play */
    uint64_t claims;
    Numbering numbering;
    Claim *held; /* the moves so far, while their numbering is in doubt */
    size_t held_capacity;
    int first_step;
    bool stepped; /* a number taken for a step's was not its disc's too */
    size_t fed;
    bool own_json;
};

static void play_in_base(Marking *marking, const Claim *claim, bool step, int base)
{
    const Puzzle *puzzle = marking->puzzle;
    const Shape *shape = &puzzle->shape;
    Referee *referee = &marking->referees[base];
    int piece = number_min(claim->disc, UINT16_MAX);
    Place from = referee->position.place[piece <= shape->pieces ? number_max(0, piece) : 0];
    if (claim->has_from) {
        from = naming_place(puzzle, &claim->from, base);
    }
    if (piece < 0 || step) {
        const int top = position_top(shape, &referee->position, shape_peg(shape, from));
        marking->stepped |= piece >= 0 && piece != top;
        piece = top;
    }
    referee_move(referee, move_of(piece, from, naming_place(puzzle, &claim->to, base)),
                 claim->to.line);
}

static void play(Marking *marking, const Claim *claim, bool step)
{
    if (!marking->forked && (claim->to.symbol == SYMBOL_NUMBER ||
                             (claim->has_from && claim->from.symbol == SYMBOL_NUMBER))) {
        referee_fork(&marking->referees[BASE_ONE], &marking->referees[BASE_ZERO]);
        marking->forked = true;
    }
    if (!marking->forked || marking->naming.base != BASE_ONE) {
        play_in_base(marking, claim, step, BASE_ZERO);
    }
    if (marking->forked && marking->naming.base != BASE_ZERO) {
        play_in_base(marking, claim, step, BASE_ONE);
    }
}

static void settle_numbering(Marking *marking, bool steps)
{
    marking->numbering = steps ? NUMBERING_STEPS : NUMBERING_DISCS;
    for (uint64_t i = 0; i < marking->claims; i++) {
        play(marking, &marking->held[i], steps);
    }
}

static bool take(void *context, const Claim *claim, Message *error)
{
    Marking *marking = context;
    const Shape *shape = &marking->puzzle->shape;
    if ((claim->has_from && !naming_check(&marking->naming, &claim->from, error)) ||
        !naming_check(&marking->naming, &claim->to, error)) {
        return false;
    }
    if (shape->pegs == 1 && claim->disc < 0) {
        return message_fail(error,
                            "it does not say which piece; write piece, from and to, as in '3 1 0'");
    }
    if (marking->claims == 0) {
        marking->first_step = claim->disc != 0;
    }
    const bool counts = claim->maybe_step &&
                        (uint64_t)claim->disc == marking->claims + (uint64_t)marking->first_step;
    if (marking->numbering == NUMBERING_IN_DOUBT && (!counts || claim->disc > shape->pieces)) {
        settle_numbering(marking, counts);
    }
    if (marking->numbering == NUMBERING_IN_DOUBT) {
        marking->held =
            memory_grow(marking->held, &marking->held_capacity, marking->claims + 1, sizeof *claim);
        marking->held[marking->claims] = *claim;
    } else {
        play(marking, claim, counts && marking->numbering == NUMBERING_STEPS);
    }
    marking->claims++;
    return true;
}

Marking *marking_new(const Puzzle *puzzle, Solver *solver, PegBase base)
{
    Marking *marking = memory_new(1, sizeof *marking);
    const bool plain = puzzle->shape.spinners == 0;
    *marking = (Marking){.puzzle = puzzle,
                         .naming = {puzzle, plain ? base : BASE_ZERO, base != BASE_UNKNOWN},
                         .numbering = plain ? NUMBERING_IN_DOUBT : NUMBERING_DISCS,
                         .own_json = true};
    marking->reader = reader_new(&puzzle->shape, take, marking);
    referee_init(&marking->referees[BASE_ZERO], puzzle, solver);

    return marking;
}

void marking_free(Marking *marking)
{
    reader_free(marking->reader);
    referee_clear(&marking->referees[BASE_ZERO]);
    referee_clear(&marking->referees[BASE_ONE]);
    free(marking->held);
    free(marking);
}

bool marking_feed(Marking *marking, const char *text, size_t length, Message *error)
{
    for (size_t i = 0; i < length && marking->own_json && marking->naming.base == BASE_UNKNOWN;
         i++) {
        const size_t at = marking->fed++;
        marking->own_json = at < strlen(OWN_JSON) ? text[i] == OWN_JSON[at] : text[i] != ' ';
    }
    return length == 0 || reader_feed(marking->reader, text, length, error);
}

static bool readings_agree(Marking *marking, const Score *score)
{
    const Referee *zero = &marking->referees[BASE_ZERO];
    Referee *one = &marking->referees[BASE_ONE];
    Score other;
    score_init(&other);
    const bool same = referee_finish(one, &other) &&
                      mpz_cmp(score->remaining, other.remaining) == 0 &&
                      zero->moves == one->moves && zero->first_detour == one->first_detour;
    score_clear(&other);
    return same;
}

static void add_remarks(const Marking *marking, Referee *referee)
{
    Buffer *reports = &referee->reports;
    const Skipped skipped = reader_skipped(marking->reader);
    if (referee->illegal > REFEREE_REPORTS_MAX) {
        buffer_add(reports,
                   message_of("%" PRIu64 " more illegal moves are counted but not listed\n",
                              referee->illegal - REFEREE_REPORTS_MAX)
                       .text);
    }
    if (marking->stepped) {
        buffer_add(reports,
                   "the numbers before the moves count up, so they are read as steps, not discs\n");
    }
    if (skipped.count > 0) {
        buffer_add(reports,
                   message_of("skipped %" PRIu64 " line%s with no move, %s line %" PRIu64 "\n",
                              skipped.count, message_plural((long)skipped.count),
                              skipped.count == 1 ? "at" : "the first at", skipped.first)
                       .text);
    }
}

Referee *marking_finish(Marking *marking, Score *score, Message *error)
{
    if (!reader_feed(marking->reader, "", 0, error)) {
        return NULL;
    }
    if (marking->numbering == NUMBERING_IN_DOUBT) {
        /* A list that ends after 1 and 2 more likely names its discs. */
        settle_numbering(marking, marking->claims > 2 || marking->first_step == 0);
    }
    Referee *referee = &marking->referees[marking->forked && marking->naming.base == BASE_ONE];
    if (!referee_finish(referee, score)) {
        puzzle_searchable(&marking->puzzle->shape, "to score a list that is not at par", error);
        return NULL;
    }
    if (marking->claims == 0 && mpz_sgn(score->par) > 0) {
        const uint64_t skipped = reader_skipped(marking->reader).count;
        message_fail(error, "it has no moves in it%s; write each as '1 A C' or 'A -> C'",
                     skipped > 0 ? message_of(", and %" PRIu64 " other line%s", skipped,
                                              message_plural((long)skipped))
                                       .text
                                 : "");
        return NULL;
    }
    if (marking->forked && marking->naming.base == BASE_UNKNOWN && !marking->own_json &&
        !readings_agree(marking, score)) {
        message_fail(error,
                     "its pegs could count from 0 or from 1, as it uses neither 0 nor %d; say "
                     "which with --peg-base 0 or --peg-base 1",
                     marking->puzzle->shape.pegs);
        return NULL;
    }
    add_remarks(marking, referee);
    return referee;
}
