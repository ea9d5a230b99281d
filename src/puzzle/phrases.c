#include "puzzle/phrases.h"

static void skip(Skipped *skipped, uint64_t line)
{
    skipped->first = skipped->count == 0 ? line : skipped->first;
    skipped->count += line != skipped->last;
    skipped->last = line;
}

static bool same_place(const Token *one, const Token *other)
{
    return one->symbol == other->symbol && one->value == other->value && one->spin == other->spin;
}

/* No two discs can make the same move one after the other, so this must be one move told twice. */
static bool spells_out(const Claim *heading, const Claim *claim)
{
    return heading->to.line != 0 && claim->to.line > heading->to.line && claim->disc >= 0 &&
           same_place(&heading->from, &claim->from) && same_place(&heading->to, &claim->to);
}

static bool emit(Phrases *phrases, const Claim *claim, Message *error)
{
    const bool repeat = spells_out(&phrases->heading, claim);
    phrases->heading.to.line = 0;
    if (repeat) {
        skip(&phrases->skipped, claim->to.line);
        return true;
    }
    phrases->moves++;
    return phrases->take(phrases->context, claim, error);
}

static void fill(Claim *claim, Tag field, const Token *token)
{
    if (field == TAG_FROM) {
        claim->from = *token;
        claim->has_from = true;
    } else if (field == TAG_TO) {
        claim->to = *token;
    } else if (field == TAG_DISC || field == TAG_INDEX ||
               (field == TAG_AMOUNT && token->value != 1)) {
        claim->disc = token->value;
        claim->maybe_step = field == TAG_INDEX;
    }
}

static bool take_row(Phrases *phrases, const Token *const *cells, int count, Message *error)
{
    const Layout *layout = &phrases->layout;
    int at = rows_fit(&phrases->layout, &phrases->shape, cells, count, error);
    bool good = at >= 0;
    while (good && at < count) {
        Claim claim = {.disc = -1};
        for (int i = 0; i < layout->width; i++, at++) {
            const Tag field = layout->fields[i];
            if (field != TAG_FROM && field != TAG_TO && cells[at]->symbol != SYMBOL_NUMBER) {
                return message_fail(error, "this does not fit the columns in the header");
            }
            fill(&claim, field, cells[at]);
        }
        good = emit(phrases, &claim, error);
    }
    return good;
}

bool phrases_take(Phrases *phrases, const Match *match, const Token *tokens, Message *error)
{
    const Token *cells[GRAMMAR_CELLS_MAX];
    Claim claim = {.disc = -1};
    int count = 0;
    bool vague = false;
    bool good = true;
    for (int i = 0; i < match->count; i++) {
        const Tag tag = (Tag)match->captures[i].tag;
        const Token *token = &tokens[match->captures[i].first];
        switch (tag) {
        case TAG_CELL:
        case TAG_COLUMN:
            cells[count++] = token;
            break;
        case TAG_VAGUE:
            vague = true;
            break;
        case TAG_MOVE:
        case TAG_ROW:
        case TAG_TUPLE:
            good = tag == TAG_MOVE ? emit(phrases, &claim, error)
                                   : take_row(phrases, cells, count, error);
            if (phrases->phase != PHASE_TABLE) {
                phrases->phase = tag == TAG_TUPLE ? PHASE_TUPLES : PHASE_WRITTEN;
            }
            break;
        case TAG_HEADER:

        case TAG_PROSE:
            skip(&phrases->skipped, token->line);
            if (tag == TAG_HEADER && rows_head(&phrases->layout, cells, count)) {
                phrases->phase = PHASE_TABLE;
            }
            break;
        default:
            fill(&claim, tag, token);
        }
    }
    if (vague) {
        phrases->heading = claim;
    }
    return good;
}
