/*
 * What a screen is, and how it says where to go next.
 *
 * A screen never opens, closes or frees a screen itself. Its handlers return a Navigation, and the
 * main loop carries that out once the handler has finished.
 */
#ifndef UI_SCREEN_H
#define UI_SCREEN_H

#include "controller/quiz.h"
#include "game/referee.h"
#include "solve/methods/method.h"
#include "store/level_pack.h"
#include "ui/app.h"

typedef struct Screen Screen;
typedef struct Navigation Navigation;

typedef enum {
    SCREEN_MENU,
    SCREEN_LEVELS,
    SCREEN_DEAL,
    SCREEN_EDITOR,
    SCREEN_PROGRESS,
    SCREEN_SETTINGS,
    SCREEN_KEYS,
    SCREEN_SAVED_GAMES,
    SCREEN_HELP,
    SCREEN_PLAY,
    SCREEN_REVIEW,
    SCREEN_CALENDAR,
    SCREEN_TRAINING,
    SCREEN_DIALOG,
} ScreenId;

typedef enum {
    GO_NOWHERE,
    GO_BACK,      /* close this screen */
    GO_OVER,      /* open another over this one */
    GO_INSTEAD,   /* close this one, and open another */
    GO_FROM_MENU, /* close all but the menu, and open another */
    GO_ANSWER,    /* close this dialog, and give its answer to the screen that asked */
    GO_ANYWAY,    /* go where the player asked to, though the current game is not saved */
    GO_QUIT,
} Go;

typedef enum { ASK_CONFIRM, ASK_TEXT, ASK_KEY, ASK_CHOICE } AskKind;

typedef struct {
    Path text;  /* for ASK_TEXT */
    int key;    /* for ASK_KEY */
    int choice; /* for ASK_CHOICE */
} Answer;

/* What a dialog asks. Its strings must be constants. */
typedef struct {
    AskKind kind;
    const char *title;
    Message text;
    const char *verb;       /* what Enter does */
    bool path;              /* the answer is the name of a file, and so may be long */
    bool quitting;          /* it asks whether to quit, so the key for quit says yes */
    const char *choices[2]; /* for ASK_CHOICE */
    Message initial;        /* the text to start with */
    /* Called after the dialog has closed, unless it was cancelled. */
    Navigation (*answered)(Screen *asker, const Answer *answer);
} Question;

/* Which game the play screen opens. */
typedef enum {
    GAME_CURRENT,
    GAME_OF_LEVEL, /* the navigation's `level`: resumed if it has been begun, and otherwise new */
    GAME_OF_SAVE,  /* the saved game with the navigation's `stamp` */
    GAME_OF_PRACTICE, /* it plays on from where the navigation's `quiz` stands */
} GameSource;

/* `{0}` stays on the screen. Each screen reads only the members that its header names. */
struct Navigation {
    Go go;
    ScreenId screen;
    Level level; /* a puzzle, where it came from, and whether to watch it */
    GameSource source;
    FileStamp stamp;
    Method method;
    const Script *script;
    const Controller *controller;
    Training *training;
    const TrainingChoice *training_choice;
    Game *finished;
    const Quiz *quiz;
    const char *pack_file;
    bool editing;
    Question question;
    Answer answer;
};

/* What each kind of screen provides. Only `draw` and `act` are required. */
typedef struct {
    void (*draw)(const Screen *screen, Canvas *canvas);
    Navigation (*act)(Screen *screen, Action action);
    /* For a screen that animates: `tick` is told how much time has passed, and `wait` returns the
     * seconds until it next needs drawing. */
    void (*tick)(Screen *screen, double seconds);
    double (*wait)(const Screen *screen);
    /* Frees what the screen holds, but not the screen itself. */
    void (*release)(Screen *screen);
    /* Called when the screens over this one have closed. */
    void (*reveal)(Screen *screen);
    /* Called before each frame, for a screen that goes somewhere with no key. */
    Navigation (*move_on)(Screen *screen);
    /* Called on quit. Returns a dialog if the player should confirm, and GO_QUIT if not. */
    Navigation (*confirm_quit)(Screen *screen);
    bool overlay; /* it is drawn on top of the screen below */
} ScreenKind;

/* The first member of each kind's own struct. */
struct Screen {
    const ScreenKind *kind;
    App *app;
    Context context; /* which keys apply */
    int least_width;
    int pegs;      /* on the board that it shows, if it has pegs that keys choose */
    int spinners;  /* that each piece on that board has */
    int numbers;   /* how many things the digits and capitals choose among */
    bool quitting; /* it is a dialog that takes the key for quit as its answer */
    int depth;     /* how many screens are under it */
};

/* Makes a screen, or returns NULL if it cannot be opened. The main loop frees it. */
typedef Screen *ScreenConstructor(App *app, const Navigation *navigation);

/* For a constructor: allocates `size` zeroed bytes that begin with a Screen. */
void *screen_allocate(App *app, const ScreenKind *kind, size_t size);

/* Fits a screen to the board that it is to be played or edited on. */
void screen_fit_board(Screen *screen, const Shape *shape);

/* Puts text on the clipboard, and shows it until the next key, with the mouse free to select it. */
void screen_copy(const Screen *screen, Message text);

Navigation screen_stay(void);
Navigation screen_back(void);

/* Opens a screen over this one, to show a puzzle. `puzzle` is NULL for a screen that needs none. */
Navigation screen_open(ScreenId screen, const Puzzle *puzzle);

/* Opens the play screen on a puzzle. `origin` may be NULL. */
Navigation screen_play(Go go, const Puzzle *puzzle, const Origin *origin);

/* The same for a level, which the computer plays if it is meant to be watched. */
Navigation screen_play_level(Go go, const Level *level);

/* Opens the saved game that has this stamp. */
Navigation screen_play_saved(Go go, FileStamp stamp);

Navigation screen_ask(Question question);

#endif
