#include "movelist/english/fillers.h"

#include <strings.h>

static const SymbolSet FILLERS = SYMBOLS(FILLER) | SYMBOLS(STAR);

/* The names of pegs that need no word to show what they are. */
static const SymbolSet NAMES = SYMBOLS(LETTER) | SYMBOLS(SIDE);

static bool is_article(const Token *token, const Token *before)
{
    const bool asked_for = token_in(before, SYMBOLS_DIRECTIONS | SYMBOLS(PEG));
    return *token->text == 'a' && token->length == 1 && !asked_for &&
           token_in(token + 1, SYMBOLS(DISC) | SYMBOLS(SIZE) | SYMBOLS(ROLE));
}

/* Whether a mark only joins a word to a name or number, as in "disc no. 1", "Peg-A" or "(A . C)".
 */
static bool is_joint(const Token *token, const Token *before)
{
    if (token_is_value(before)) {
        return token->symbol == SYMBOL_STOP && token_is_value(token + 1) &&
               token[2].symbol == SYMBOL_CLOSE;
    }
    const Token *name = token_past(token + 1, FILLERS | SYMBOLS(OPEN));
    const bool joins = token_in(token, SYMBOLS(STOP) | SYMBOLS(DASH)) || *token->text == '#';
    return before->symbol == SYMBOL_PEG
               ? joins && token_is_value(name)
               : before->symbol == SYMBOL_DISC && joins && name->symbol == SYMBOL_NUMBER;
}

/* Whether brackets hold only one name, or only the value that the word before them asks for. */
static bool is_wrapped(const Token *open, const Token *before)
{
    const SymbolSet asking = SYMBOLS(PEG) | SYMBOLS(DISC) | SYMBOLS_FROM_TO;
    if (open->symbol != SYMBOL_OPEN || open[2].symbol != SYMBOL_CLOSE) {
        return false;
    }
    return token_in(open + 1, NAMES) || (token_is_value(open + 1) && token_in(before, asking));
}

static bool says_empty(const Token *token)
{
    return token->symbol == SYMBOL_DASH ||
           (token->length == 5 && strncasecmp(token->text, "empty", 5) == 0);
}

/*
 * Whether the rest of the line gives piles: one that has the line to itself, as "Source: 3 2" does,
 * or one for every role. Since "Source: 1" may be half of a move, some pile must have no disc, or
 * several; or else all must have square brackets in place of the colon.
 */
static bool lists_piles(const Token *token, bool opens_line)
{
    bool sure = false;
    bool square = true;
    int roles = 0;
    int seen = 0;
    for (; token->symbol == SYMBOL_ROLE && (seen >> token->value & 1) == 0; roles++) {
        seen |= 1 << token->value;
        const Token *mark = token_past(token + 1, SYMBOLS(PEG));
        const Token *pile = token_past(token_past(mark, SYMBOLS(COLON)), SYMBOLS(OPEN));
        int discs = 0;
        for (token = pile + says_empty(pile); token_in(token, SYMBOLS(NUMBER) | SYMBOLS(COMMA));
             token++) {
            discs += token->symbol == SYMBOL_NUMBER;
        }
        sure |= pile > mark && discs != 1;
        square &= *mark->text == '[';
        while (token_in(token, SYMBOLS(CLOSE) | SYMBOLS(COMMA) | SYMBOLS(BAR) | SYMBOLS(STOP))) {
            token++;
        }
    }
    return (sure || square) && token->symbol == SYMBOL_END &&
           (roles == 3 || (roles == 1 && opens_line));
}

static void drop_padding(Token *tokens)
{
    const Token *before = &TOKEN_END;
    Token *kept = tokens;
    const bool piles = lists_piles(tokens, true); /* "Source peg [2]" keeps its brackets */
    for (const Token *token = tokens; token->symbol != SYMBOL_END; token++) {
        const bool follows_name = token->symbol == SYMBOL_PEG && token_in(before, NAMES);
        if (!piles && is_wrapped(token, before)) {
            *kept = token[1];
            before = kept++;
            token += 2;
        } else if (!token_in(token, FILLERS) && !is_article(token, before) && !follows_name &&
                   !is_joint(token, before)) {
            *kept = *token;
            before = kept++;
        } else if (before->symbol == SYMBOL_NUMBER && before->hint == HINT_NONE) {
            kept[-1].hint = token->hint;
        }
    }
    tokens_end(kept);
}

/* Whether a name comes after a role, as in "source peg A" or "target: C". */
static bool has_name(const Token *role)
{
    const Token *mark = token_following(role);
    if (mark->symbol == SYMBOL_COLON) {
        return token_is_value(token_following(mark));
    }
    const Token *name = token_past(mark, SYMBOLS(OPEN));
    const bool next_step =
        name[1].symbol == SYMBOL_STOP && name[2].symbol == SYMBOL_VERB; /* "2. Move" */
    return name->symbol == SYMBOL_LETTER || (name->symbol == SYMBOL_NUMBER && !next_step);
}

/*
 * Before a name, "source" means "from" and "target" means "to", unless that has been said already.
 * Beside a disc, "moves" is only a verb.
 */
static void settle_senses(Token *tokens)
{
    static const Symbol senses[] = {
        [ROLE_SOURCE] = SYMBOL_FROM, [ROLE_SPARE] = SYMBOL_VIA, [ROLE_TARGET] = SYMBOL_TO};
    const Token *before = &TOKEN_END;
    Token *kept = tokens;
    bool of_disc = false; /* the last words were "disc", and perhaps its number */
    bool piles = false;   /* a position has begun, in which a role is itself a peg's name */
    for (const Token *token = tokens; token->symbol != SYMBOL_END; token++) {
        piles |= token->symbol == SYMBOL_ROLE && !token_in(before, SYMBOLS_DIRECTIONS) &&
                 lists_piles(token, token <= tokens + token_is_mark(tokens));
        const bool verb = token->symbol == SYMBOL_MOVES &&
                          (of_disc || token_in(token + 1, SYMBOLS(FROM) | SYMBOLS(DISC)));
        const bool introduces = token->symbol == SYMBOL_ROLE && !piles &&
                                !token_in(before, SYMBOLS(ARROW) | SYMBOLS(WORD)) &&
                                has_name(token);
        of_disc = token->symbol == SYMBOL_DISC ||
                  (of_disc && token_in(token, SYMBOLS(NUMBER) | SYMBOLS(SIZE) | SYMBOLS(COLON)));
        if (verb || (introduces && token_in(before, SYMBOLS_FROM_TO))) {
            continue;
        }
        *kept = *token;
        kept->symbol = introduces ? senses[token->value] : token->symbol;
        kept->hint = introduces ? HINT_ROLE : token->hint;
        before = kept++;
    }
    tokens_end(kept);
}

void fillers_drop(Token *tokens)
{
    drop_padding(tokens);
    settle_senses(tokens);
}
