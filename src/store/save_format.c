#include "store/save_format.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/hash.h"
#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "game/carry.h"
#include "game/history_route.h"
#include "puzzle/parse_position.h"
#include "puzzle/words.h"
#include "store/config/origin_keys.h"
#include "store/config/puzzle_keys.h"
#include "store/daily_level.h"

/*
 * A history is a list of strings of words. `3:2` takes piece 3 to place 2, and `*40` is the first
 * 40 moves of the solver's route. `^3:2` carries pieces 1 to 3 there, and among the moves made it
 * is followed by its length, as in `^3:2*7`. libconfig is slow over one huge string, and over very
 * many.
 */
enum { WORDS_IN_A_STRING = 250, WORD_MAX = 200, COUNT_MAX = 999999999, SUMMARY_DIGITS = 8 };

enum { FORMAT_2_POSITIONS_MAX = 1 << 24 };

/* The last second of the year 9999. */
static const uint64_t TIME_MAX = 253402300799;

typedef struct {
    Node *list;
    Buffer line;
    int words;
} Writer;

static void end_line(Writer *writer)
{
    if (writer->words > 0) {
        document_add_string(writer->list, NULL, writer->line.text);
    }
    writer->line.length = 0;
    writer->words = 0;
}

static void write_word(Writer *writer, const char *word)
{
    buffer_add(&writer->line, writer->words > 0 ? " " : "");
    buffer_add(&writer->line, word);
    if (++writer->words == WORDS_IN_A_STRING) {
        end_line(writer);
    }
}

static void write_move(Writer *writer, Move move)
{
    char word[sizeof "65535:255"];
    snprintf(word, sizeof word, "%d:%d", move.piece, move.to);
    write_word(writer, word);
}

/* `length` is NULL for a carry that has been undone. */
static void write_carry(Writer *writer, Move carry, mpz_srcptr length)
{
    Message word = message_of("^%d:%d", carry.piece, carry.to);
    if (length != NULL) {
        message_add(&word, "*%s", message_count(length, WORD_MAX).text);
    }
    write_word(writer, word.text);
    document_need_format(writer->list, 3);
}

static void write_run(Writer *writer, const Game *game, const SolverRun *run)
{
    const Shape *shape = &game->puzzle.shape;
    if (run->carry.piece != 0) {
        write_carry(writer, run->carry, run->moves);
    } else if (rule_most_pieces(shape) < PIECES_MAX && shape->pieces <= rule_most_pieces(shape)) {
        /* These are few, and spelling them out saves a search when the file is read. */
        Route *route = solver_route(game->solver, &run->from);
        for (unsigned long left = mpz_get_ui(run->moves); left > 0; left--) {
            write_move(writer, route_next(route));
        }
        route_free(route);
    } else if (mpz_sgn(run->moves) > 0) {
        write_word(writer, message_of("*%s", message_count(run->moves, WORD_MAX).text).text);
    }
}

static void write_history(Node *root, const Game *game)
{
    const History *history = &game->history;
    Writer writer = {.list = document_add(root, "made", CONFIG_TYPE_LIST)};
    for (size_t i = 0, run = 0; i < history->made.count; i++) {
        if (history->made.moves[i].piece != 0) {
            write_move(&writer, history->made.moves[i]);
        } else {
            write_run(&writer, game, &history->runs[run++]);
        }
    }
    end_line(&writer);
    writer.list = document_add(root, "undone", CONFIG_TYPE_LIST);
    for (size_t i = history->undone.count; i-- > 0;) {
        if (history->undone.steps[i].carry) {
            write_carry(&writer, history->undone.steps[i].move, NULL);
        } else {
            write_move(&writer, history->undone.steps[i].move);
        }
    }
    end_line(&writer);
    free(writer.line.text);
}

/* Each is a word such as `5/3:0:2`: after 5 moves, piece 3 could not go from place 0 to 2. */
static void write_refused(Node *root, const History *history)
{
    if (history->refused_count == 0) {
        return;
    }
    Writer writer = {.list = document_add(root, "refused", CONFIG_TYPE_LIST)};
    for (size_t i = 0; i < history->refused_count; i++) {
        const RefusedMove *refused = &history->refused[i];
        write_word(&writer, message_of("%lu/%d:%d:%d", refused->after, refused->move.piece,
                                       refused->move.from, refused->move.to)
                                .text);
    }
    end_line(&writer);
    free(writer.line.text);
}

/* A flag that is not set is left out, so that releases which do not know its key can read on. */
static void write_flag(Node *root, const char *key, bool set)
{
    if (set) {
        document_add_bool(root, key, true);
    }
}

static void write_origin(Node *root, const Origin *origin)
{
    if (!message_empty(&origin->level)) {
        document_add_string(root, "level", origin->level.text);
    }
    if (!message_empty(&origin->pack)) {
        document_add_string(root, "pack", origin->pack.text);
    }
    origin_keys_write(root, origin);
    write_flag(root, "practice", origin->practice);
    if (origin->dealt) {
        document_add_string(root, "deal", DEAL_NAMES[origin->deal.kind]);
        document_add_string(root, "seed", message_of("%" PRIu64, origin->deal.seed).text);
    }
}

/* Whether the keys that older formats have would show that some of the solution has been seen. */
static bool implies_shown(const Game *game)
{
    return game_is_assisted(game) || game->score.hints > 0;
}

/* Adds the parts of the attempt that only format 3 has, and returns whether there are any. */
static bool write_newer_attempt(Node *root, const Game *game)
{
    const Attempt *attempt = &game->attempt;
    const int keys = config_setting_length(root);
    write_flag(root, "eased", attempt->eased);
    write_flag(root, "shown", attempt->shown && !implies_shown(game));
    write_flag(root, "watched", attempt->watched);
    write_flag(root, "only-watched", attempt->only_watched);
    write_flag(root, "overnight", attempt->overnight);
    if (attempt->kept != 0) {
        document_add_string(root, "kept", message_of("%" PRIu64, attempt->kept).text);
    }
    if (attempt->finished != 0) {
        document_add_string(root, "finished", message_of("%" PRId64, attempt->finished).text);
    }
    return config_setting_length(root) > keys;
}

/*
 * Whether the game needs a search that is beyond the readers of formats 1 and 2. Above their limit
 * they know only the positions of a route from tower to tower, as a solver does before it searches.
 */
static bool needs_larger_search(const Game *game)
{
    const Shape *shape = &game->puzzle.shape;
    const int most = rule_most_pieces(shape);
    if (most == PIECES_MAX || shape->pieces > most ||
        pow(shape_places(shape), shape->pieces) <= FORMAT_2_POSITIONS_MAX) {
        return false;
    }
    Solver *unsearched = solver_new(&game->puzzle);
    const StepStack made = history_steps(game->solver, &game->history);
    const StepStack *undone = &game->history.undone;
    Position position = game->puzzle.start;
    bool known = puzzle_joins_towers(&game->puzzle) && solver_knows(unsearched, &position);
    for (size_t i = 0, count = made.count + undone->count; known && i < count; i++) {
        const Step step = i < made.count ? made.steps[i] : undone->steps[count - 1 - i];
        position_apply(&position, step.move);
        known = !step.carry && solver_knows(unsearched, &position);
    }
    free(made.steps);
    solver_free(unsearched);
    return !known;
}

static int format_of(const Game *game)
{
    if (needs_larger_search(game)) {
        return 3;
    }
    const int keys =
        number_max(puzzle_keys_format(&game->puzzle), origin_keys_format(&game->origin));
    return game->history.refused_count > 0 || game->origin.practice ? number_max(keys, 2) : keys;
}

static void write_count(Node *root, const char *key, unsigned long count)
{
    document_add_int(root, key, count < COUNT_MAX ? (int)count : COUNT_MAX);
}

/* The position in the notation of a start. */
static Message position_text(const Game *game)
{
    Puzzle from_here = game->puzzle;
    from_here.start = game->position;
    return puzzle_field_text(&from_here, FIELD_FROM);
}

static void write_moves(Node *group, const Game *game)
{
    write_history(group, game);
    write_refused(group, &game->history);
    /* Last, so that a file which has been cut short cannot pass for a shorter game. */
    document_add_string(group, "position", position_text(game).text);
}

static void write_first_try(Node *root, const Game *game)
{
    const FirstTry *first = &game->origin.first_try;
    Node *group = document_add(root, "first-try", CONFIG_TYPE_GROUP);
    document_add_string(group, "options", first->options.text);
    document_add_big_count(group, "excess", &first->excess);
    document_add_big_count(group, "shared", &first->shared);
    document_add_big_count(group, "shared-excess", &first->shared_excess);
    if (game->first_try != NULL) {
        write_moves(group, game->first_try);
        document_need_format(root, 3);
    }
    document_add_bool(root, "helped", game->attempt.helped);
}

Document *save_format_document(const char *path, const Game *game)
{
    Document *document = document_new(path, format_of(game));
    Node *root = document_root(document);
    puzzle_keys_write(root, &game->puzzle);
    write_origin(root, &game->origin);
    if (game->origin.practice) {
        write_first_try(root, game);
    }
    write_count(root, "seconds", (unsigned long)game->attempt.seconds);
    write_count(root, "illegal", game->score.illegal);
    write_count(root, "hints", game->score.hints);
    write_count(root, "undos", game->score.undos);
    document_add_bool(root, "assisted", game_is_assisted(game));
    document_add_bool(root, "hint-shown", game->attempt.hint_paid);
    if (write_newer_attempt(root, game)) {
        document_need_format(root, 3);
    }
    write_moves(root, game);
    return document;
}

bool save_format_write(const char *path, const Game *game, Message *error)
{
    return document_write(save_format_document(path, game), error);
}

static FirstTry read_first_try(Document *document, const Node *group)
{
    static const char *const keys[] = {"options",       "excess",   "shared",
                                       "shared-excess", "made",     "undone",
                                       "refused",       "position", NULL};
    FirstTry first = {0};
    if (group != NULL && document_group(document, group, keys)) {
        first.options =
            message_tidy(document_string(document, document_member(group, "options"), ""));
        first.excess = document_big_count(document, document_member(group, "excess"));
        first.shared = document_big_count(document, document_member(group, "shared"));
        first.shared_excess = document_big_count(document, document_member(group, "shared-excess"));
        if (big_count_compare(&first.shared_excess, &first.excess) > 0) {
            document_fail(document, document_member(group, "shared-excess"),
                          "this cannot be more than the whole excess");
        }
    }
    return first;
}

static bool read_flag(Document *document, const Node *root, const char *key)
{
    return document_bool(document, document_member(root, key), false);
}

/* Reads a number that may be too large for libconfig, and so is in quotes. 0 for a NULL node. */
static uint64_t read_wide(Document *document, const Node *node)
{
    uint64_t value = 0;
    if (!number_parse_wide(document_string(document, node, "0"), &value)) {
        document_fail(document, node, "this must be a whole number, in quotes");
    }
    return value;
}

static Origin read_origin(Document *document, const Node *root)
{
    Origin origin = {
        .level = message_tidy(document_string(document, document_member(root, "level"), "")),
        .pack = message_tidy(document_string(document, document_member(root, "pack"), "")),
        .practice = read_flag(document, root, "practice"),
        .dealt = document_member(root, "deal") != NULL,
    };
    origin_keys_read(document, root, &origin);
    if (origin.practice) {
        origin.first_try = read_first_try(document, document_member(root, "first-try"));
    }
    const Node *seed = origin.dealt ? document_need(document, root, "seed") : NULL;
    origin.deal.kind =
        (DealKind)document_choice(document, document_member(root, "deal"), DEAL_NAMES, DEAL_KINDS);
    origin.deal.seed = read_wide(document, seed);
    return origin;
}

/* Reads `piece:place`, a move from wherever `position` has the piece. Piece 0 if it cannot. */
static Move scan_move(const char **text, const Position *position)
{
    const int piece = number_scan(text);
    if (piece > PIECES_MAX || **text != ':' || !number_is_digit(*++*text)) {
        return (Move){0};
    }
    const int to = number_scan(text);
    return to < PLACES_MAX ? move_of(piece, position->place[piece], (Place)to) : (Move){0};
}

/* Reads `*40`, and steps past it. */
static bool scan_count(const char **text, mpz_t count)
{
    const size_t digits = strspn(++*text, "0123456789");
    const Message number = message_of("%.*s", (int)digits, *text);
    *text += digits;
    return digits <= WORD_MAX && number_parse_count(number.text, count);
}

/* Reads a move or a carry, from wherever `position` has its piece. Piece 0 if it cannot. */
static Step scan_step(const char **text, const Position *position)
{
    const bool carry = **text == '^';
    *text += carry;
    return (Step){scan_move(text, position), carry};
}

static bool replay_word(Game *game, const char **text)
{
    const bool run = **text == '*';
    const Step step = run ? (Step){0} : scan_step(text, &game->position);
    if (!run && !step.carry) {
        return game_replay_move(game, step.move);
    }
    mpz_t moves;
    mpz_init(moves);
    const bool good = **text == '*' && scan_count(text, moves) &&
                      (run ? game_replay_run(game, moves)
                           : game_replay_step(game, step) &&
                                 mpz_cmp(moves, history_last_run(&game->history)->moves) == 0);
    mpz_clear(moves);
    return good;
}

/* Adds a word to the steps that are still to come, and makes it in `ahead`. */
static bool gather_word(const Shape *shape, Position *ahead, const char **text, StepStack *undone)
{
    const Step step = scan_step(text, ahead);
    if (step.carry) {
        carry_apply(shape, ahead, step.move);
    }
    ahead->place[step.move.piece] = step.move.to;
    history_push_step(undone, step);
    return step.move.piece != 0;
}

/* Replays the words of a list; or, given `undone`, gathers them there as moves still to come. */
static void read_words(Document *document, const Node *list, Game *game, StepStack *undone)
{
    Position ahead = game->position;
    for (int i = 0; i < document_count(document, list); i++) {
        const char *text = document_string(document, document_item(list, i), "");
        for (; *text != '\0' && document_good(document); text += strspn(text, " ")) {
            const char *word = text;
            if (undone != NULL ? !gather_word(&game->puzzle.shape, &ahead, &text, undone)
                               : !replay_word(game, &text)) {
                document_fail(
                    document, document_item(list, i),
                    "'%s' is not a legal move there, so the game is damaged",
                    text_quote(message_of("%.*s", (int)strcspn(word, " "), word).text).text);
            }
        }
    }
}

/* Reads a number, and steps past it and the mark that must follow it. -1 if either is missing. */
static int scan_field(const char **text, char mark)
{
    const int number = number_is_digit(**text) ? number_scan(text) : -1;
    if (**text != mark && !(mark == ' ' && **text == '\0')) {
        return -1;
    }
    *text += **text != '\0';
    return number;
}

static void read_refused(Document *document, const Node *list, Game *game)
{
    const Shape *shape = &game->puzzle.shape;
    for (int i = 0; i < document_count(document, list); i++) {
        const char *text = document_string(document, document_item(list, i), "");
        while (*text != '\0' && document_good(document)) {
            const int after = scan_field(&text, '/');
            const int piece = scan_field(&text, ':');
            const int from = scan_field(&text, ':');
            const int to = scan_field(&text, ' ');
            if (after < 0 || piece < 1 || piece > shape->pieces || number_min(from, to) < 0 ||
                number_max(from, to) >= shape_places(shape)) {
                document_fail(document, document_item(list, i),
                              "this is not a refused move, so the game is damaged");
            }
            history_refuse(&game->history, move_of(piece, (Place)from, (Place)to),
                           (unsigned long)after);
        }
    }
}

static void read_history(Document *document, const Node *root, Game *game)
{
    const Node *undone = document_need(document, root, "undone");
    const Node *position = document_need(document, root, "position");
    StepStack redo = {0};
    read_words(document, document_need(document, root, "made"), game, NULL);
    read_words(document, undone, game, &redo);
    if (!game_replay_undone(game, &redo)) {
        document_fail(document, undone, "these moves are not legal, so the game is damaged");
    }
    free(redo.steps);
    read_refused(document, document_member(root, "refused"), game);
    if (strcmp(document_string(document, position, ""), position_text(game).text) != 0) {
        document_fail(document, position, "the moves do not lead here, so the game is damaged");
    }
    const BigCount moves = big_count_of(game->score.moves);
    if (big_count_compare(&moves, &game->origin.first_try.shared) < 0) {
        document_fail(document, document_member(root, "first-try"),
                      "this shares more moves than were made, so the game is damaged");
    }
    game_settle(game);
}

static unsigned long read_count(Document *document, const Node *root, const char *key)
{
    return (unsigned long)document_need_int(document, root, key, INT_MAX);
}

/* Checks the keys, and reads the puzzle. */
static bool read_puzzle(Document *document, Puzzle *puzzle)
{
    static const char *const keys[] = {
        "format",  ORIGIN_KEYS, "level",        "pack",      "practice", "deal",       "seed",
        "seconds", "illegal",   "hints",        "undos",     "assisted", "hint-shown", "made",
        "undone",  "refused",   "position",     "first-try", "helped",   "eased",      "shown",
        "watched", "finished",  "only-watched", "overnight", "kept",     "result",     NULL};
    const Node *root = document_root(document);
    document_need(document, root, "format");
    if (!puzzle_keys_group(document, root, keys) || !puzzle_keys_read(document, root, puzzle)) {
        return false;
    }
    Message why;
    if (!game_fits(puzzle, &why)) {
        document_fail(document, document_member(root, "from"), "%s", why.text);
    }
    return document_good(document);
}

/* Replaying the history has already set some of these. */
static void read_attempt(Document *document, const Node *root, Game *game)
{
    Attempt *attempt = &game->attempt;
    const Node *finished = document_member(root, "finished");
    uint64_t when = 0;
    game->score.illegal = read_count(document, root, "illegal");
    game->score.hints = read_count(document, root, "hints");
    game->score.undos = read_count(document, root, "undos");
    attempt->seconds = (double)read_count(document, root, "seconds");
    attempt->helped |= read_flag(document, root, game->origin.practice ? "helped" : "assisted");
    attempt->watched |= read_flag(document, root, "watched");
    attempt->hint_paid = read_flag(document, root, "hint-shown");
    attempt->eased = read_flag(document, root, "eased");
    attempt->shown = read_flag(document, root, "shown") || implies_shown(game);
    if (!number_parse_wide(document_string(document, finished, "0"), &when) || when > TIME_MAX) {
        document_fail(document, finished, "this must be a number of seconds, in quotes");
    }
    attempt->finished = (int64_t)when;
    attempt->only_watched = read_flag(document, root, "only-watched");
    attempt->overnight = read_flag(document, root, "overnight");
    attempt->kept = read_wide(document, document_member(root, "kept"));
}

static Game *read_game(Document *document)
{
    const Node *root = document_root(document);
    Puzzle puzzle;
    if (!read_puzzle(document, &puzzle)) {
        return NULL;
    }
    Origin origin = read_origin(document, root);
    daily_level_recognise(&origin, &puzzle);
    Game *game = game_new(&puzzle, &origin);
    read_history(document, root, game);
    read_attempt(document, root, game);
    const Node *first_try = document_member(root, "first-try");
    if (origin.practice && document_good(document) && document_member(first_try, "made") != NULL) {
        game->first_try = game_new(&puzzle, NULL);
        read_history(document, first_try, game->first_try);
    }
    return game;
}

Game *save_format_read(const char *path, Message *error)
{
    Document *document = document_read(path, DOCUMENT_LARGE_MIB);
    Game *game = read_game(document);
    if (document_close_stored(document, error)) {
        return game;
    }
    game_free(game);
    return NULL;
}

/* Adds a list's words to the summary's digest, and the moves that they stand for to `moves`. */
static void skim_words(Document *document, const char *key, SaveSummary *summary, mpz_t moves)
{
    const Node *list = document_need(document, document_root(document), key);
    mpz_t run;
    mpz_init(run);
    summary->digest = hash_add(summary->digest, 0);
    for (int i = 0; i < document_count(document, list); i++) {
        const char *text = document_string(document, document_item(list, i), "");
        for (; *text != '\0'; text++) {
            summary->digest = hash_add(summary->digest, (unsigned char)*text);
            if (*text == ':') {
                summary->by_hand = true;
                mpz_add_ui(moves, moves, 1);
            } else if (*text == '^') { /* its length follows, and stands for all its moves */
                mpz_sub_ui(moves, moves, 1);
            } else if (*text == '*' && scan_count(&(const char *){text}, run)) {
                mpz_add(moves, moves, run);
            }
        }
    }
    mpz_clear(run);
}

static void read_summary(Document *document, SaveSummary *summary)
{
    const Node *root = document_root(document);
    const Shape *shape = &summary->puzzle.shape;
    mpz_t moves;
    mpz_init(moves);
    summary->origin = read_origin(document, root);
    skim_words(document, "made", summary, moves);
    summary->moves = words_moves(moves, SUMMARY_DIGITS);
    skim_words(document, "undone", summary, moves);
    mpz_clear(moves);
    summary->by_hand &= !read_flag(document, root, "only-watched");
    summary->assisted = read_flag(document, root, "assisted");
    summary->slips = read_count(document, root, "illegal") + read_count(document, root, "hints") +
                     read_count(document, root, "undos");

    const Node *node = document_need(document, root, "position");
    Parsed parsed = {0};
    if (!parse_position(shape, document_string(document, node, ""), 0, &parsed, &(Message){0}) ||
        parsed.pieces != shape->pieces ||
        (position_is_jumbled(&parsed.position) && !position_is_jumbled(&summary->puzzle.start))) {
        document_fail(document, node, "the moves do not lead here, so the game is damaged");
    }
    summary->position = parsed.position;
}

bool save_format_summarise(const char *path, SaveSummary *summary, Message *error)
{
    Document *document = document_read(path, DOCUMENT_LARGE_MIB);
    *summary = (SaveSummary){.digest = HASH_START};
    if (read_puzzle(document, &summary->puzzle)) {
        read_summary(document, summary);
    }
    return document_close_stored(document, error);
}

SaveSummary save_format_summary_of(const Game *game)
{
    return (SaveSummary){.puzzle = game->puzzle,
                         .origin = game->origin,
                         .position = game->position,
                         .moves = words_moves(game->score.moves, SUMMARY_DIGITS)};
}

Message save_format_describe(const SaveSummary *summary)
{
    return message_of("%s, %s: %s made", origin_title(&summary->origin, &summary->puzzle).text,
                      words_size(&summary->puzzle.shape).text, summary->moves.text);
}
