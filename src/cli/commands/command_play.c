/* The commands that open the screens. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/number.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/score/movelist_file.h"
#include "store/clock.h"
#include "store/daily_level.h"
#include "store/game_log.h"
#include "store/levels.h"
#include "store/save_catalogue.h"

static bool read_carry(Request *request)
{
    const char *text = request->options.value[OPTION_CARRY];
    return text == NULL || number_parse(text, &request->launch->carry) ||
           message_fail(&request->error, "--carry '%s': give a number of pieces",
                        text_quote(text).text);
}

static Status launch(Request *request, LaunchMode mode)
{
    int when = -1;
    if (!read_carry(request) || (options_has(request->options.given, OPTION_FEEDBACK) &&
                                 !options_choose(&request->options, OPTION_FEEDBACK, FEEDBACK_NAMES,
                                                 FEEDBACK_NAME_COUNT, &when, &request->error))) {
        game_free(request->launch->save.game);
        return STATUS_ERROR;
    }
    request->launch->feedback = (Feedback)(FEEDBACK_LIVE + when);
    request->launch->mode = mode;
    request->launch->plain = options_has(request->options.given, OPTION_PLAIN);
    request->launch->person = isatty(STDIN_FILENO);
    request->launch->ascii = options_has(request->options.given, OPTION_ASCII);
    request->launch->levels = request->options.value[OPTION_LEVELS];
    return STATUS_DONE;
}

static bool take_script(Request *request)
{
    const Options *options = &request->options;
    if (!options_has(options->given, OPTION_MOVES)) {
        return !options_has(options->given, OPTION_PEG_BASE) ||
               message_fail(&request->error,
                            "--peg-base is for a list; name one with --moves FILE");
    }
    if (!options_exclude(options, OPTION_MOVES, WITH(METHOD), "makes the moves that it is given",
                         &request->error)) {
        return false;
    }
    ScorerOptions reading;
    if (!movelist_file_options(request, &reading)) {
        return false;
    }
    Referee *referee = NULL;
    Score score;
    score_init(&score);
    request->solver = solver_new(&request->puzzle);
    Scorer *scorer = movelist_file_score(request, options->value[OPTION_MOVES], reading,
                                         &(ProgressBar){0}, &score, &referee);
    score_clear(&score);
    if (scorer == NULL) {
        return false;
    }
    request->launch->scripted = true;
    request->launch->script = referee->script;
    referee->script = (Script){0};
    scorer_free(scorer);
    /* If the list came down a pipe, the keys must come from the terminal itself. */
    const int keyboard = isatty(STDIN_FILENO) ? -1 : open("/dev/tty", O_RDWR | O_CLOEXEC);
    if (keyboard >= 0) {
        dup2(keyboard, STDIN_FILENO);
        close(keyboard);
    }
    return true;
}

static Status launch_game(Request *request, LaunchMode mode)
{
    if (!request_puzzle(request)) {
        return STATUS_ERROR;
    }
    /*
     * A level that is meant to be watched opens in watch mode, unless the command line names a
     * command or a puzzle.
     */
    const bool plain = options_has(request->options.given, OPTION_PLAIN);
    request->launch->stored = !plain || isatty(STDIN_FILENO);
    mode = request->watch_level && request->options.word_count == 0 && !plain ? LAUNCH_WATCH : mode;
    const bool by_hand = mode == LAUNCH_PLAY || options_has(request->options.given, OPTION_MOVES);
    if (!(by_hand ? game_playable : game_fits)(&request->puzzle, &request->error)) {
        if (mode == LAUNCH_PLAY && game_fits(&request->puzzle, &(Message){0})) {
            message_add(&request->error, "; 'towerspin watch' can show it");
        }
        return STATUS_ERROR;
    }
    request->launch->method = method_usual(&request->puzzle);
    if (!request_method(request, &request->launch->method) || !take_script(request)) {
        return STATUS_ERROR;
    }
    if (options_has(request->options.given, OPTION_DAILY) && request->launch->stored) {
        /* A program gets the title that 1.1 gave, which the daily level has too. */
        request->origin.title =
            message_of("Deal of the day, %s", date_text(clock_day_in(clock_now(), 0)).text);
    }
    if (mode == LAUNCH_PLAY && request->launch->stored && request->origin.daily) {
        request->launch->save =
            save_catalogue_resume(&request->puzzle, &request->origin, &request->launch->notice);
    }
    if (request->launch->save.game == NULL) {
        request->launch->save.game = game_new(&request->puzzle, &request->origin);
    }
    return launch(request, mode);
}

static Status launch_browser(Request *request)
{
    Levels *levels = levels_open(request->options.value[OPTION_LEVELS]);
    request->error = *level_pack_error(levels->packs[0]);
    levels_free(levels);
    return message_empty(&request->error) ? launch(request, LAUNCH_LEVELS) : STATUS_ERROR;
}

Status command_play(Request *request)
{
    const OptionSet given = request->options.given & ~WITH_SCREEN;
    if (given == 0 && request->options.word_count == 0) {
        return launch(request, LAUNCH_MENU);
    }
    return given == WITH(LEVELS) ? launch_browser(request) : launch_game(request, LAUNCH_PLAY);
}

Status command_watch(Request *request)
{
    return launch_game(request, LAUNCH_WATCH);
}

static Status launch_training(Request *request, bool sprint)
{
    Launch *chosen = request->launch;
    chosen->training = (TrainingChoice){request->family, sprint, clock_fresh_seed()};
    chosen->stored = isatty(STDIN_FILENO);
    return request_seed(request, &chosen->training.seed) ? launch(request, LAUNCH_TRAINING)
                                                         : STATUS_ERROR;
}

Status command_train(Request *request)
{
    return launch_training(request, false);
}

Status command_sprint(Request *request)
{
    return launch_training(request, true);
}

Status command_resume(Request *request)
{
    Launch *resumed = request->launch;
    resumed->save = save_files_latest(&resumed->notice);
    resumed->stored = true;
    if (resumed->save.game != NULL && options_has(request->options.given, OPTION_PLAIN) &&
        !game_playable(&resumed->save.game->puzzle, &request->error)) {
        game_free(resumed->save.game);
        return STATUS_ERROR;
    }
    if (resumed->save.game != NULL) {
        return launch(request, LAUNCH_PLAY);
    }
    request->error = message_empty(&resumed->notice)
                         ? message_of("there is no saved game; 'towerspin' starts one")
                         : resumed->notice;
    return STATUS_ERROR;
}

Status command_review(Request *request)
{
    const char *word = request->file_count > 0 ? request->files[0] : "1";
    GameLog log;
    int number = 0;
    if (!game_log_open(&log, &request->error)) {
        return STATUS_ERROR;
    }
    if (log.count == 0) {
        message_fail(&request->error, "there is no finished game; 'towerspin' starts one");
    } else if (!number_parse(word, &number) || number < 1 || number > log.count) {
        message_fail(&request->error,
                     "there is no game '%s'; 'towerspin history' numbers them from 1 to %d",
                     text_quote(word).text, log.count);
    } else {
        request->launch->save.game = game_log_review(&log, number - 1, &request->error);
    }
    free(log.names);
    request->launch->stored = isatty(STDIN_FILENO);
    return request->launch->save.game != NULL ? launch(request, LAUNCH_REVIEW) : STATUS_ERROR;
}
