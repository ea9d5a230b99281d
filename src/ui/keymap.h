/* The one table of actions, their keys and their help lines. */
#ifndef UI_KEYMAP_H
#define UI_KEYMAP_H

#include <stdbool.h>

#include "base/message.h"
#include "controller/controller.h"
#include "puzzle/shape.h"
#include "store/settings.h"
#include "ui/action.h"

enum { KEYMAP_KEYS_MAX = SETTINGS_KEYS_MAX };

/* Where a key applies. The same key may do different things in different contexts. */
typedef enum {
    CONTEXT_MENU = 1,
    CONTEXT_PLAY = 2,
    CONTEXT_WATCH = 4,
    CONTEXT_EDIT = 8,
    CONTEXT_TEXT = 16,
    CONTEXT_KEY = 32,     /* a dialog is asking for a key, and takes any but Esc as its answer */
    CONTEXT_CONFIRM = 64, /* a dialog is asking for a yes */
    CONTEXT_REVIEW = 128,
} Context;

/* The heading that an action is listed under, which follows from its contexts. */
typedef enum {
    GROUP_CURSOR,
    GROUP_PLAY,
    GROUP_WATCH,
    GROUP_EDIT,
    GROUP_MENU,
    GROUP_ANYWHERE
} KeyGroup;
enum { GROUP_COUNT = GROUP_ANYWHERE + 1 };

typedef struct {
    const char *name; /* also its word in the key bar */
    unsigned contexts;
    int keys[KEYMAP_KEYS_MAX]; /* the usual ones, ending with 0 if there are fewer */
    const char *help;
} ActionFacts;

typedef struct {
    int keys[ACTION_KEYED_COUNT][KEYMAP_KEYS_MAX];
    bool chosen[ACTION_KEYED_COUNT]; /* by the player */
} Keymap;

const ActionFacts *keymap_facts(ActionKind kind);

/* The command that an action sends to the controller of a game, or COMMAND_NONE. */
CommandKind keymap_command(ActionKind kind);

KeyGroup keymap_group(ActionKind kind);

Keymap keymap_default(void);

/* Changes the keys of the action that a binding names, taking them from any other that has them. */
bool keymap_bind(Keymap *keymap, const Binding *binding, Message *error);

/* Gives a spare key to each action that has lost all of its own to the bindings of others. */
void keymap_fill_gaps(Keymap *keymap);

/* Another action that the key would clash with, or ACTION_NONE. */
ActionKind keymap_clash(const Keymap *keymap, ActionKind kind, int key);

Action keymap_action(const Keymap *keymap, Context context, int key);

/* The name of an action's first key, or of all of them, or else "(no key)". */
Message keymap_label(const Keymap *keymap, ActionKind kind, bool all, bool unicode);

/* The keys that choose this shape's pegs, or Spin-Out's pieces: "1-3", or "A-K" for many pegs. */
Message keymap_numbers(const Shape *shape);

/* Replaces each action's name in braces, such as {spin}, by its key. Other braces stay. */
Message keymap_expand(const Keymap *keymap, const char *text);

/* Whether the text has an action's name in braces. */
bool keymap_names_key(const char *text);

#endif
