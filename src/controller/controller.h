/*
 * The one controller of a game, which the screen and plain play both drive. A front end sends it
 * commands, and shows the replies. It alone decides what is free, what is help, what may be shown,
 * and what must be confirmed first.
 */
#ifndef CONTROLLER_CONTROLLER_H
#define CONTROLLER_CONTROLLER_H

#include "controller/autosave.h"
#include "controller/training.h"
#include "game/autoplay.h"
#include "game/coach.h"
#include "store/settings.h"

/* After so many seconds with no input, the clock stops. */
enum { CONTROLLER_CLOCK_PATIENCE = 30 };

/* A program is never asked to confirm, and scripts rely on how it is answered and scored. */
typedef enum { PLAYER_PERSON, PLAYER_PROGRAM } Player;

/* Who is playing, and what they have chosen. */
typedef struct {
    Player player;
    const Settings *settings;
    Feedback feedback;  /* as --feedback gave it, which overrides the level and the settings */
    int carry;          /* as --carry gave it: so many pieces may be carried, earned or not */
    Training *training; /* that the game is a puzzle of, or NULL */
} Terms;

/* A front end reads the members freely, and may steer `autoplay` and choose the `method`. */
typedef struct {
    Terms terms;
    Autosave *autosave;
    Game *game;         /* the one that `autosave` holds */
    Autoplay *autoplay; /* NULL unless the computer is playing */
    Method method;      /* by which the computer plays, if that fits */
    bool mapped;        /* the map is open */
    bool has_carried;   /* the player has made a carry in this puzzle, now or ever */
    bool coached;
    Coach coach;     /* kept up while `coached` */
    bool idea_asked; /* since the puzzle was solved */
    double idle;     /* seconds since the player's last input */
} Controller;

/* Each has a row in controller.c, and all after the carry have a key in ui/keymap.c. */
typedef enum {
    COMMAND_NONE,
    COMMAND_MOVE,
    COMMAND_CARRY,
    COMMAND_HINT,
    COMMAND_IDEA, /* names the plan, and never the move */
    COMMAND_UNDO,
    COMMAND_REDO,
    COMMAND_RESTART,
    COMMAND_WATCH, /* lets the computer play, or takes over from it */
    COMMAND_COACH, /* calls the coach, or sends it away */
    COMMAND_MAP,   /* opens the map, or closes it */
    COMMAND_REVIEW,
    COMMAND_EXPORT,
    COMMAND_QUIT, /* leaves this game, whether for another or for good */
} CommandKind;

enum { COMMAND_KINDS = COMMAND_QUIT + 1 };

typedef struct {
    CommandKind kind;
    Move move;        /* for a move or a carry. Piece 0 stands for a move from an empty peg */
    const char *text; /* for COMMAND_EXPORT: the name of the file, as it was typed */
    bool confirmed;   /* the player has said yes to its warning */
} GameCommand;

/* What a command would cost, which the player must agree to first. */
typedef enum {
    WARNING_NONE,
    WARNING_LOSES_MOVES,
    WARNING_LOSES_RESULT, /* the game is solved, but its result could not be stored */
    WARNING_NOT_SAVED,
    WARNING_IS_HELP,
    WARNING_CLOSES_HALL,
    WARNING_CARRY_CLOSES_HALL,
    WARNING_ENDS_ATTEMPT, /* in training */
} Warning;

typedef enum {
    REPLY_DONE,     /* `move` is the change to the board, or the hint, if there is either */
    REPLY_CONFIRM,  /* nothing was done. See `warning`, and send it again if the player agrees */
    REPLY_REFUSED,  /* `move` is against the rules, for the reason in `ruling` */
    REPLY_PUT_BACK, /* `move` goes nowhere, so it costs nothing */
    REPLY_SOLVED,   /* nothing was done, because the puzzle is solved */
    REPLY_CANNOT,   /* nothing was done or charged, and `why` is a sentence that says why */
} ReplyKind;

/* How much a hint gives away. */
typedef enum {
    HINT_MOVE,  /* `move` is the next optimal move */
    HINT_PLAN,  /* `move` is the next move of the largest piece that must move */
    HINT_PIECE, /* that move is also the very next, so only its piece is told */
    HINT_IDEA,  /* the idea that the level turns on */
} HintKind;

typedef struct {
    ReplyKind kind;
    GameCommand command; /* that this answers */
    Move move;
    bool carry; /* `move` is a carry */
    HintKind hint;
    Ruling ruling;
    Warning warning;
    Message why;
} Reply;

/* How a command is typed in plain play. */
typedef struct {
    const char *name;  /* NULL for a move or a carry, which plain play reads for itself */
    const char *takes; /* what follows the name, or NULL */
} CommandFacts;

const CommandFacts *controller_command_facts(CommandKind kind);

/* Takes charge of the autosave's game, which must have been prepared. */
void controller_open(Controller *controller, Autosave *autosave, Terms terms);

Reply controller_send(Controller *controller, GameCommand command);

/* Lets the computer play a list of moves, on a game that has not begun. */
void controller_watch_script(Controller *controller, const Script *script);

/* Hands the game back to the player, if the computer has it. Call it before leaving the game. */
void controller_take_over(Controller *controller);

/* Tells it that time has passed. Only play by hand runs the clock. */
void controller_tick(Controller *controller, double seconds);

/* Tells it of any input from the player, even one that is no command. */
void controller_wake(Controller *controller);

bool controller_clock_runs(const Controller *controller);

/* Whether a front end may say how good the moves so far have been. */
bool controller_is_graded(const Controller *controller);

/* Whether the score may be given in full on leaving. A program always gets it. */
bool controller_may_sum_up(const Controller *controller);

/* Whether undos and refused moves cost nothing. */
bool controller_slips_are_free(const Controller *controller);

/* The most pieces that the player may carry in this game. */
int controller_carry_limit(const Controller *controller);

/* How many pieces a carry could take now, if that is worth teaching to the player; else 0. */
int controller_carry_to_teach(const Controller *controller);

/* Whether the idea of a solved level may be told: at par, or once it has been asked for. */
bool controller_idea_is_open(const Controller *controller);

/* Whether the game was solved over par, and the best thing to do next is to try it again. */
bool controller_offers_retry(const Controller *controller);

/* The moves to review: a watched list's, in practice the first try's, or else the game's. */
const History *controller_history(const Controller *controller);

#endif
