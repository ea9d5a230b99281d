#include "controller/controller.h"

#include <math.h>

#include "base/number.h"
#include "controller/stakes.h"
#include "game/carry.h"
#include "game/review.h"
#include "puzzle/family.h"
#include "puzzle/words.h"
#include "store/export.h"
#include "store/seen.h"

static bool is_solved(const Controller *self)
{
    return score_solved(&self->game->score);
}

static bool is_person(const Controller *self)
{
    return self->terms.player == PLAYER_PERSON;
}

static bool grades_at_end(const Controller *self)
{
    const Feedback own = self->game->origin.feedback;
    return (own != FEEDBACK_AS_SET ? own : self->terms.settings->feedback) == FEEDBACK_END;
}

/* Whether the player is left to think: nothing grades a move, so trying one gives nothing away. */
static bool is_experiment(const Controller *self)
{
    return is_person(self) && grades_at_end(self);
}

static bool is_over_par(const Controller *self)
{
    return mpz_cmp(self->game->score.moves, self->game->score.par) > 0;
}

bool controller_is_graded(const Controller *controller)
{
    return is_solved(controller) || !grades_at_end(controller);
}

bool controller_idea_is_open(const Controller *controller)
{
    return !is_person(controller) || !is_over_par(controller) || controller->idea_asked;
}

bool controller_offers_retry(const Controller *controller)
{
    const Origin *origin = &controller->game->origin;
    return is_person(controller) && is_solved(controller) && is_over_par(controller) &&
           !origin->daily && (grades_at_end(controller) || !message_empty(&origin->idea));
}

static int carry_earned(const Controller *self)
{
    return is_person(self) ? self->autosave->earned : 0;
}

int controller_carry_limit(const Controller *controller)
{
    return game_is_tour(controller->game) || controller->terms.training != NULL
               ? 0
               : number_max(carry_earned(controller), controller->terms.carry);
}

int controller_carry_to_teach(const Controller *controller)
{
    const Game *game = controller->game;
    const int ready = number_min(carry_most_ready(&game->puzzle.shape, &game->position),
                                 controller_carry_limit(controller));
    const int pieces = number_min(ready, game->puzzle.shape.pieces - 1);
    if (!is_person(controller) || controller->has_carried || is_solved(controller) || pieces < 2) {
        return 0;
    }
    /* The lesson must not lead into a detour, nor by its silence grade an ungraded game. */
    const bool may_judge = controller_is_graded(controller) &&
                           rule_offers(&game->puzzle.shape, &game->position, FEATURE_COACH);
    return !may_judge || review_good_carry(game, &game->position, pieces).piece != 0 ? pieces : 0;
}

/* What seen.cfg holds once the player has made a carry in this game's puzzle. */
static Message carry_sighting(const Controller *self)
{
    return message_of("carry %s", family_facts(self->game->puzzle.shape.family)->name);
}

bool controller_may_sum_up(const Controller *controller)
{
    return controller_is_graded(controller) || !is_person(controller);
}

bool controller_slips_are_free(const Controller *controller)
{
    return controller->game->origin.lesson || is_experiment(controller);
}

const History *controller_history(const Controller *controller)
{
    const Script *script = controller->autoplay != NULL ? controller->autoplay->script : NULL;
    const Game *game = controller->game;
    if (script != NULL) {
        return &script->whole;
    }
    return game->first_try != NULL ? &game->first_try->history : &game->history;
}

bool controller_clock_runs(const Controller *controller)
{
    return !is_solved(controller) && controller->autoplay == NULL &&
           controller->idle < CONTROLLER_CLOCK_PATIENCE &&
           mpz_sgn(controller->game->score.moves) > 0;
}

void controller_tick(Controller *controller, double seconds)
{
    if (controller_clock_runs(controller)) {
        controller->game->attempt.seconds +=
            fmin(seconds, CONTROLLER_CLOCK_PATIENCE - controller->idle);
    }
    controller->idle += seconds;
}

void controller_wake(Controller *controller)
{
    controller->idle = 0;
}

static void help(Controller *self)
{
    attempt_help(&self->game->attempt);
    self->game->revision++;
}

/*
 * A day has one result, and that says whether any of the solution was shown. So there, what was
 * seen before this attempt is help in it, and the stars agree with the line to share.
 */
static void count_earlier_sightings(Controller *self)
{
    Game *game = self->game;
    game->attempt.helped |=
        game->attempt.shown && game->score.hints == 0 && !is_solved(self) && game->origin.daily;
}

void controller_open(Controller *controller, Autosave *autosave, Terms terms)
{
    Game *game = autosave->save.game;
    *controller = (Controller){
        .terms = terms, .autosave = autosave, .game = game, .method = method_usual(&game->puzzle)};
    if (terms.feedback == FEEDBACK_LIVE && game->origin.feedback == FEEDBACK_END &&
        !message_empty(&game->origin.level) && !is_solved(controller)) {
        game->attempt.eased = true;
        help(controller);
    }
    if (terms.feedback != FEEDBACK_AS_SET && !game->origin.practice) {
        game->origin.feedback = terms.feedback;
    }
    controller->terms.training = game->origin.practice ? NULL : terms.training;
    controller->has_carried = autosave->memory_only || seen_has(carry_sighting(controller).text);
    count_earlier_sightings(controller);
}

void controller_watch_script(Controller *controller, const Script *script)
{
    controller->autoplay = autoplay_new_script(controller->game, script);
}

void controller_take_over(Controller *controller)
{
    autoplay_free(controller->autoplay);
    controller->autoplay = NULL;
}

static Reply done(Move move)
{
    return (Reply){REPLY_DONE, .move = move};
}

static Reply cannot(Message why)
{
    message_end_sentence(&why);
    return (Reply){REPLY_CANNOT, .why = words_capital(why)};
}

static Reply ask(Warning warning)
{
    return (Reply){REPLY_CONFIRM, .warning = warning};
}

/* Whether the player must first agree that a command counts as help. */
static bool must_ask_for_help(const Controller *self, GameCommand command)
{
    const Game *game = self->game;
    const bool forfeits_day = command.kind == COMMAND_WATCH && stakes_earned(game) == STAKE_DAILY;
    return !command.confirmed && !is_solved(self) && self->autoplay == NULL &&
           (stakes_help_matters(game) || forfeits_day);
}

/* Whether the player must first agree that a lost point closes the Hall of Fame. */
static bool must_ask_for_point(const Controller *self, GameCommand command)
{
    return !command.confirmed && !is_solved(self) && stakes_hall_is_open(self->game);
}

/* Whether going back would lose a result that could not be stored. */
static bool result_is_at_risk(const Controller *self)
{
    autosave_flush(self->autosave);
    return is_solved(self) && !message_empty(&self->autosave->failure);
}

/* Answers a command that has changed the board, and brings the coach and the map up to date. */
static Reply changed(Controller *self, Step change)
{
    const Game *game = self->game;
    self->coached &= rule_offers(&game->puzzle.shape, &game->position, FEATURE_COACH);
    if (self->coached) {
        coach_follow(&self->coach, &game->position);
    }
    /* A map that was opened on the solved puzzle would now show the way for nothing. */
    self->mapped &= game_was_helped(game) || game_is_tour(game);
    self->idea_asked = false;
    return (Reply){REPLY_DONE, .move = change.move, .carry = change.carry};
}

static Reply move(Controller *self, GameCommand command)
{
    Game *game = self->game;
    const Ruling ruling = game_judge(game, command.move);
    if (is_solved(self)) {
        return (Reply){.kind = REPLY_SOLVED};
    }
    if (is_person(self) && (command.move.piece == 0 || ruling.verdict == VERDICT_NO_CHANGE)) {
        return (Reply){REPLY_PUT_BACK, .move = command.move, .ruling = ruling};
    }
    if (ruling.verdict == VERDICT_LEGAL || !is_experiment(self)) {
        game_move(game, command.move);
    }
    if (ruling.verdict == VERDICT_LEGAL) {
        game->attempt.only_watched = false;
        return changed(self, (Step){command.move, false});
    }
    game->score.illegal += !controller_slips_are_free(self);
    return (Reply){REPLY_REFUSED, .move = command.move, .ruling = ruling};
}

static Reply carry(Controller *self, GameCommand command)
{
    Game *game = self->game;
    const int limit = controller_carry_limit(self);
    const bool earned = command.move.piece <= carry_earned(self);
    Message why;
    if (is_solved(self)) {
        return (Reply){.kind = REPLY_SOLVED};
    }
    if (command.move.piece > limit && !game_is_tour(game)) {
        return cannot(carry_unearned_words(&game->puzzle.shape, command.move.piece));
    }
    if (!carry_check(game->solver, &game->position, command.move, &why)) {
        return cannot(why);
    }
    if (!earned && must_ask_for_help(self, command)) {
        return ask(WARNING_IS_HELP);
    }
    if (must_ask_for_point(self, command)) {
        return ask(WARNING_CARRY_CLOSES_HALL);
    }
    if (!earned) {
        help(self);
    }
    if (!self->has_carried) {
        self->has_carried = true;
        seen_add(carry_sighting(self).text, &(Message){0});
    }
    game_carry(game, command.move);
    game->attempt.only_watched = false;
    return changed(self, (Step){command.move, true});
}

/* Says why the computer has no next move: the game is solved, or has left the standard tour. */
static Reply no_next_move(const Controller *self)
{
    const size_t strays = self->game->strays.count;
    return is_solved(self) ? (Reply){.kind = REPLY_SOLVED}
                           : cannot(message_of("Hints follow the standard tour, which you have "
                                               "left: undo %zu move%s to rejoin it.",
                                               strays, message_plural((long)strays)));
}

/* Charges for a hint, at most once in each position, and gives as much as `kind` allows. */
static Reply give_hint(Controller *self, GameCommand command, HintKind kind)
{
    Game *game = self->game;
    const Move best = game_hint(game);
    if (best.piece == 0) {
        return no_next_move(self);
    }
    if (must_ask_for_point(self, command)) {
        return ask(WARNING_CLOSES_HALL);
    }
    if (!game->attempt.hint_paid) {
        game->score.hints++;
        game->attempt.hint_paid = game->attempt.shown = true;
        game->revision++;
    }
    if (kind == HINT_MOVE || game_is_tour(game)) {
        return done(best);
    }
    if (kind == HINT_IDEA && !message_empty(&game->origin.idea)) {
        return (Reply){REPLY_DONE, .hint = HINT_IDEA};
    }
    const Move plan = game_plan(game, &game->position);
    return move_equal(plan, best)
               ? (Reply){REPLY_DONE, .hint = HINT_PIECE, .move.piece = plan.piece}
               : (Reply){REPLY_DONE, .hint = HINT_PLAN, .move = plan};
}

/* Where the player is left to think, the first hint in a position is only a nudge. */
static Reply hint(Controller *self, GameCommand command)
{
    const HintKind nudge = self->game->score.hints == 0 ? HINT_IDEA : HINT_PLAN;
    return give_hint(self, command,
                     is_experiment(self) && !self->game->attempt.hint_paid ? nudge : HINT_MOVE);
}

static Reply idea(Controller *self, GameCommand command)
{
    if (self->autoplay != NULL && !is_solved(self)) {
        return cannot(message_of("The computer is playing."));
    }
    if (!is_solved(self)) {
        return give_hint(self, command, HINT_IDEA);
    }
    if (message_empty(&self->game->origin.idea)) {
        return cannot(message_of("This puzzle has no idea written for it. Try the review."));
    }
    self->idea_asked = true;
    return (Reply){REPLY_DONE, .hint = HINT_IDEA};
}

static Reply undo(Controller *self, GameCommand command)
{
    Game *game = self->game;
    const bool free = controller_slips_are_free(self);
    if (mpz_sgn(game->score.moves) == 0) {
        return cannot(message_of("There is nothing to undo."));
    }
    if (!command.confirmed && is_solved(self) && result_is_at_risk(self)) {
        return ask(WARNING_LOSES_RESULT);
    }
    if (!free && must_ask_for_point(self, command)) {
        return ask(WARNING_CLOSES_HALL);
    }
    const Step change = game_undo(game);
    game->score.undos += !free;
    count_earlier_sightings(self);
    return changed(self, change);
}

static Reply redo(Controller *self, GameCommand command)
{
    (void)command;
    const Step change = game_redo(self->game);
    return change.move.piece != 0 ? changed(self, change)
                                  : cannot(message_of("There is nothing to redo."));
}

static Reply restart(Controller *self, GameCommand command)
{
    if (!command.confirmed && result_is_at_risk(self)) {
        return ask(WARNING_LOSES_RESULT);
    }
    if (!command.confirmed && !is_solved(self) && game_has_hand_moves(self->game)) {
        return ask(WARNING_LOSES_MOVES);
    }
    game_restart(self->game);
    count_earlier_sightings(self);
    self->coached = self->idea_asked = false;
    self->mapped &= game_is_tour(self->game); /* or it would be help that nobody asked for */
    return done((Move){0});
}

static Reply watch(Controller *self, GameCommand command)
{
    Game *game = self->game;
    Message why;
    if (self->autoplay != NULL) {
        if (!game_playable(&game->puzzle, &why)) {
            return cannot(why);
        }
        controller_take_over(self);
        return done((Move){0});
    }
    /* A puzzle that is too large to play by hand stays with the computer, even at its goal. */
    if (game_playable(&game->puzzle, &why) && (is_solved(self) || game->strays.count > 0)) {
        return no_next_move(self);
    }
    if (must_ask_for_help(self, command)) {
        return ask(WARNING_IS_HELP);
    }
    help(self); /* even before its first move, the computer shows what that will be */
    self->coached = false;
    self->autoplay = autoplay_new(game);
    self->autoplay->owed = 0.5; /* the first move comes sooner than the rest */
    autoplay_choose(self->autoplay, self->method);
    return done((Move){0});
}

static Reply coach(Controller *self, GameCommand command)
{
    const Game *game = self->game;
    if (game_is_tour(game)) {
        return cannot(message_of(
            "The coach teaches the shortest way, and this is a tour. Try the map, or a hint."));
    }
    if (!rule_offers(&game->puzzle.shape, &game->position, FEATURE_COACH)) {
        return cannot(message_of(
            "No simple rule solves %s, so the coach has none to teach. A hint is still exact.",
            rule_at(&game->puzzle.shape, &game->position)->name));
    }
    if (is_solved(self)) {
        return no_next_move(self);
    }
    if (must_ask_for_help(self, command)) {
        return ask(WARNING_IS_HELP);
    }
    self->coached = !self->coached;
    if (self->coached) {
        help(self);
        coach_begin(&self->coach, &game->puzzle, &game->position);
    }
    return done((Move){0});
}

static Reply map(Controller *self, GameCommand command)
{
    const bool helps = !self->mapped && !game_is_tour(self->game) && !is_solved(self);
    if (helps && must_ask_for_help(self, command)) {
        return ask(WARNING_IS_HELP);
    }
    if (helps) {
        help(self);
    }
    self->mapped = !self->mapped;
    return done((Move){0});
}

static Reply review(Controller *self, GameCommand command)
{
    Message why;
    if (!review_possible(self->game, controller_history(self), &why)) {
        return cannot(why);
    }
    if (self->game->first_try != NULL) { /* practice goes back to the review that it came from */
        return done((Move){0});
    }
    if (must_ask_for_help(self, command)) {
        return ask(WARNING_IS_HELP);
    }
    if (!is_solved(self)) {
        help(self);
    } else if (self->autosave->award != AWARD_HALL) { /* an entry may still be signed */
        self->game->attempt.shown = true;
    }
    return done((Move){0});
}

static Reply export(Controller *self, GameCommand command)
{
    Message error = {"it needs a name"};
    return command.text != NULL && command.text[0] != '\0' &&
                   export_moves(self->game, paths_typed(command.text).text, &error)
               ? done((Move){0})
               : cannot(message_of("Not written: %s", error.text));
}

static Reply quit(Controller *self, GameCommand command)
{
    return autosave_at_risk(self->autosave) && !command.confirmed ? ask(WARNING_NOT_SAVED)
                                                                  : done((Move){0});
}

/* What must happen before a command, if the computer is playing. */
typedef enum {
    LET_IT_PLAY,
    STOP_IT,
    TAKE_OVER, /* stop it too, but only if the puzzle is small enough to play by hand */
} WhileWatching;

static const struct {
    CommandFacts facts;
    Reply (*obey)(Controller *self, GameCommand command);
    WhileWatching watching;
} COMMANDS[COMMAND_KINDS] = {
    [COMMAND_MOVE] = {{NULL, NULL}, move, TAKE_OVER},
    [COMMAND_CARRY] = {{NULL, NULL}, carry, TAKE_OVER},
    [COMMAND_IDEA] = {{"idea", NULL}, idea, LET_IT_PLAY},
    [COMMAND_HINT] = {{"hint", NULL}, hint, TAKE_OVER},
    [COMMAND_UNDO] = {{"undo", NULL}, undo, TAKE_OVER},
    [COMMAND_REDO] = {{"redo", NULL}, redo, TAKE_OVER},
    [COMMAND_RESTART] = {{"restart", NULL}, restart, STOP_IT},
    [COMMAND_WATCH] = {{"watch", NULL}, watch, LET_IT_PLAY},
    [COMMAND_COACH] = {{"coach", NULL}, coach, TAKE_OVER},
    [COMMAND_MAP] = {{"map", NULL}, map, LET_IT_PLAY},
    [COMMAND_REVIEW] = {{"review", NULL}, review, LET_IT_PLAY},
    [COMMAND_EXPORT] = {{"export", "FILE"}, export, STOP_IT},
    [COMMAND_QUIT] = {{"quit", NULL}, quit, LET_IT_PLAY},
};

const CommandFacts *controller_command_facts(CommandKind kind)
{
    return &COMMANDS[kind].facts;
}

/* What training has against a command. It is REPLY_DONE if that may go ahead. */
static Reply vet_for_training(Training *training, GameCommand command)
{
    const CommandKind kind = command.kind;
    const bool looks = kind == COMMAND_MAP || kind == COMMAND_REVIEW;
    const bool guides = kind == COMMAND_HINT || kind == COMMAND_IDEA || kind == COMMAND_WATCH ||
                        kind == COMMAND_COACH;
    training_watch_clock(training);
    const Phase phase = training_phase(training);
    if (phase == PHASE_TIME_UP && kind != COMMAND_QUIT) {
        return cannot(message_of("Time is up."));
    }
    if (kind == COMMAND_CARRY) {
        return cannot(message_of("These puzzles are short, so every move is made by hand."));
    }
    if (phase != PHASE_PLAYING && (guides || kind == COMMAND_MOVE || kind == COMMAND_REDO)) {
        return cannot(message_of("This try has ended. Undo, or go on to the next puzzle."));
    }
    if ((looks || guides) && training_is_racing(training)) {
        return cannot(message_of("A sprint has no help. Its misses can be reviewed at the end."));
    }
    return (looks || guides) && training->at_stake && !command.confirmed ? ask(WARNING_ENDS_ATTEMPT)
                                                                         : done((Move){0});
}

Reply controller_send(Controller *controller, GameCommand command)
{
    const WhileWatching watching = COMMANDS[command.kind].watching;
    Message why;
    Training *training = controller->terms.training;
    command.confirmed |=
        !is_person(controller) || (training != NULL && command.kind == COMMAND_RESTART);
    Reply reply = training != NULL ? vet_for_training(training, command) : done((Move){0});
    if (watching == TAKE_OVER && !game_playable(&controller->game->puzzle, &why)) {
        reply = cannot(why);
    } else if (reply.kind == REPLY_DONE) {
        if (watching != LET_IT_PLAY) {
            controller_take_over(controller);
        }
        reply = COMMANDS[command.kind].obey(controller, command);
    }
    if (training != NULL) {
        training_judge(training);
    }
    reply.command = command;
    return reply;
}
