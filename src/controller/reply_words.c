#include "controller/reply_words.h"

#include "controller/stakes.h"
#include "puzzle/words.h"

ReplyWords reply_words_not_saved(const Autosave *autosave)
{
    return (ReplyWords){
        words_capital(message_of("%s. Cancel to keep it and try again.", autosave->failure.text)),
        .title = "Lose this game?", .yes = "lose it"};
}

static const char *cost_of_help(const Game *game, CommandKind kind)
{
    const Stake stake = stakes_earned(game);
    if (stake == STAKE_DAILY) {
        return kind == COMMAND_WATCH
                   ? "Once the computer has moved, this game cannot be the day's result."
                   : "That counts as help, and the day's result will say so.";
    }
    return stake == STAKE_LEVEL || stakes_hall_is_open(game)
               ? "That counts as help, so this game will set no record."
               : "That counts as help, so this game will earn no stars.";
}

static const char *cost_of(const Game *game, const Reply *reply)
{
    switch (reply->warning) {
    case WARNING_LOSES_MOVES:
        return "Your moves so far will be lost.";
    case WARNING_LOSES_RESULT:
        return "Your result is not recorded, and will be lost.";
    case WARNING_ENDS_ATTEMPT:
        return "That ends this attempt, and counts as a miss.";
    case WARNING_CLOSES_HALL:
        return "That costs a point, and the Hall of Fame takes only perfect games.";
    case WARNING_CARRY_CLOSES_HALL:
        return "A game with a carry does not enter the Hall of Fame.";
    default:
        return cost_of_help(game, reply->command.kind);
    }
}

static ReplyWords question(const Controller *controller, const Reply *reply)
{
    static const struct {
        const char *question;
        const char *yes;
    } asked[COMMAND_KINDS] = {
        [COMMAND_CARRY] = {"Carry them?", "carry"},
        [COMMAND_IDEA] = {"Take a hint?", "hint"},
        [COMMAND_HINT] = {"Take a hint?", "hint"},
        [COMMAND_UNDO] = {"Undo?", "undo"},
        [COMMAND_RESTART] = {"Restart?", "restart"},
        [COMMAND_WATCH] = {"Let the computer play?", "watch"},
        [COMMAND_COACH] = {"Ask the coach?", "ask"},
        [COMMAND_MAP] = {"Open the map?", "open"},
        [COMMAND_REVIEW] = {"Review before the end?", "review"},
    };
    const CommandKind kind = reply->command.kind;
    if (reply->warning == WARNING_NOT_SAVED) {
        return reply_words_not_saved(controller->autosave);
    }
    return (ReplyWords){message_of("%s", cost_of(controller->game, reply)),
                        .title = asked[kind].question, .yes = asked[kind].yes};
}

static ReplyWords hint(const Game *game, const Reply *reply)
{
    const Shape *shape = &game->puzzle.shape;
    switch (reply->hint) {
    case HINT_PLAN:
        return (ReplyWords){.first = message_of("Hint: aim to %s. What must happen before that?",
                                                words_order(shape, reply->move).text)};
    case HINT_PIECE:
        return (ReplyWords){
            .first = message_of("Hint: look at %s %d, the largest that still has to %s.",
                                words_noun(shape), reply->move.piece, words_verb(shape))};
    case HINT_IDEA:
        return (ReplyWords){.first = message_of("%s: %s",
                                                score_solved(&game->score) ? "The idea" : "Hint",
                                                game->origin.idea.text)};
    case HINT_MOVE:
        break;
    }
    return (ReplyWords){.first = message_of("Hint: %s.", words_move(shape, reply->move).text),
                        .second = game_hint_reason(game, reply->move)};
}

static ReplyWords outcome(const Game *game, const Reply *reply)
{
    switch (reply->command.kind) {
    case COMMAND_HINT:
    case COMMAND_IDEA:
        return hint(game, reply);
    case COMMAND_EXPORT:
        return (ReplyWords){
            .first = message_of("Your moves are in %s.", message_tidy(reply->command.text).text)};
    default:
        return (ReplyWords){0};
    }
}

ReplyWords reply_words(const Controller *controller, const Reply *reply)
{
    const Game *game = controller->game;
    switch (reply->kind) {
    case REPLY_DONE:
        return outcome(game, reply);
    case REPLY_CONFIRM:
        return question(controller, reply);
    case REPLY_REFUSED:
    case REPLY_PUT_BACK:
        return (ReplyWords){.first = rule_refusal(&game->puzzle.shape, &game->position, reply->move,
                                                  reply->ruling)};
    case REPLY_SOLVED:
        return (ReplyWords){.first = {"The puzzle is solved."}};
    case REPLY_CANNOT:
        break;
    }
    return (ReplyWords){.first = reply->why};
}
