#include "ui/keymap.h"

#include <string.h>
#include <strings.h>

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"
#include "ui/term/key.h"

enum {
    MENU = CONTEXT_MENU,
    PLAY = CONTEXT_PLAY,
    WATCH = CONTEXT_WATCH,
    GAME = PLAY | WATCH,
    EDIT = CONTEXT_EDIT,
    REVIEW = CONTEXT_REVIEW,
    HAND = PLAY | REVIEW, /* wherever moves are made */
    POINTING = MENU | HAND | EDIT,
    ANYWHERE = POINTING | WATCH,
};

static const ActionFacts ACTIONS[ACTION_KEYED_COUNT] = {
    [ACTION_NUMBER] = {"number", POINTING, {0}, "choose a peg, a piece or an entry"},
    [ACTION_LEFT] = {"left", POINTING, {INPUT_LEFT, 'h'}, "move the cursor left"},
    [ACTION_RIGHT] = {"right", POINTING, {INPUT_RIGHT, 'l'}, "move the cursor right"},
    [ACTION_UP] = {"up", POINTING, {INPUT_UP, 'k'}, "move the cursor up, or lift"},
    [ACTION_DOWN] = {"down", POINTING, {INPUT_DOWN, 'j'}, "move the cursor down, or drop"},
    [ACTION_SELECT] = {"select", POINTING, {INPUT_ENTER, ' '}, "lift, drop or turn at the cursor"},
    [ACTION_NEXT] = {"next", POINTING, {INPUT_TAB}, "jump between the pieces that can move"},
    [ACTION_CARRY] = {"carry", HAND, {'p'}, "pick up all the pieces that you may carry"},
    [ACTION_CARRY_MORE] = {"carry-more", HAND, {'+', '='}, "pick up the next piece too"},
    [ACTION_CARRY_FEWER] = {"carry-fewer", HAND, {'-', '_'}, "leave the largest behind"},
    [ACTION_SPIN] = {"spin", HAND | EDIT, {'s'}, "pick up piece 1 and turn its first spinner"},
    [ACTION_SPIN_2] = {"spin-2", HAND, {'d'}, "turn its second spinner"},
    [ACTION_SPIN_3] = {"spin-3", HAND, {'f'}, "turn its third"},
    [ACTION_SPIN_4] = {"spin-4", HAND, {'g'}, "turn its fourth"},
    [ACTION_FLAT] = {"flat", HAND, {'0'}, "free all its spinners"},
    [ACTION_TURN] = {"turn", HAND, {'t'}, "turn a larger piece where it stands"},
    [ACTION_HINT] = {"hint", GAME | REVIEW, {'n'}, "show the next optimal move, then play it"},
    [ACTION_IDEA] = {"idea", GAME, {'i'}, "a hint that names the plan, and not the move"},
    [ACTION_UNDO] = {"undo", GAME | EDIT, {'u', INPUT_BACKSPACE}, "take a move back"},
    [ACTION_REDO] = {"redo", GAME, {'r'}, "make an undone move again"},
    [ACTION_RESTART] = {"restart", GAME, {'R'}, "start again with a clean score"},
    [ACTION_WATCH] = {"watch", GAME, {'w'}, "let the computer play, or take over"},
    [ACTION_COACH] = {"coach", GAME, {'c'}, "learn a way to solve it unaided"},
    [ACTION_MAP] = {"map", GAME, {'m'}, "show or hide the map"},
    [ACTION_ZOOM] = {"big-map", GAME, {'z'}, "enlarge the map, or shrink it"},
    [ACTION_CODE] = {"code", GAME, {'o'}, "overlay the perfect code on the map"},
    [ACTION_REVIEW] = {"review", GAME, {'v'}, "go over your moves, and see what each cost"},
    [ACTION_EDIT] = {"edit", MENU | GAME, {'e'}, "edit the start and the goal"},
    [ACTION_EXPORT] = {"export", GAME, {'x'}, "write your moves to a file"},
    [ACTION_SIGN] = {"sign", GAME, {'y'}, "sign your entry in the Hall of Fame"},
    [ACTION_COPY] = {"copy", MENU | GAME, {'Y'}, "copy the line to share, or the command"},
    [ACTION_PAUSE] = {"pause", WATCH, {' ', INPUT_ENTER}, "pause, or go on"},
    [ACTION_STEP_BACK] = {"step-back", WATCH, {INPUT_LEFT, 'h'}, "one move back"},
    [ACTION_STEP] = {"step", WATCH, {INPUT_RIGHT, 'l'}, "one move on"},
    [ACTION_FASTER] = {"faster", WATCH, {'+', '=', INPUT_UP}, "faster, up to millions a second"},
    [ACTION_SLOWER] = {"slower", WATCH, {'-', '_', INPUT_DOWN}, "slower"},
    [ACTION_FIRST] = {"first", WATCH | MENU | REVIEW, {INPUT_HOME}, "back to the start"},
    [ACTION_LAST] = {"last", WATCH | MENU | REVIEW, {INPUT_END}, "on to the end"},
    [ACTION_GO_TO] = {"go-to", WATCH, {'g'}, "go to a move by its number"},
    [ACTION_METHOD] = {"method", WATCH, {INPUT_TAB}, "change the method"},
    [ACTION_PANEL] = {"panel", WATCH, {'p'}, "show the method's table, or hide its panel"},
    [ACTION_MORE] = {"more", EDIT, {'+', '='}, "one more piece, peg or spinner"},
    [ACTION_FEWER] = {"fewer", EDIT, {'-', '_'}, "one fewer"},
    [ACTION_WHICH_SIZE] = {"which-size", EDIT, {'z'}, "choose which of those to change"},
    [ACTION_LANES] = {"lanes", EDIT, {'a'}, "type the lanes, as in A>B B>C C-A"},
    [ACTION_BAN] = {"ban",
                    EDIT,
                    {'x'},
                    "ban the chosen piece from where it stands, or lift that ban"},
    [ACTION_FAMILY] = {"puzzle", EDIT, {'p'}, "change to the next puzzle"},
    [ACTION_TOWER] = {"tower", EDIT, {'t'}, "bring every piece to the chosen one"},
    [ACTION_RAISE] = {"jumble", EDIT, {'b'}, "bring the chosen disc to the top"},
    [ACTION_KEEP] = {"save", EDIT, {'w'}, "write it out as a level"},
    [ACTION_DEAL] = {"deal", MENU | EDIT, {'d'}, "deal again"},
    [ACTION_DELETE] = {"delete", MENU, {'x', INPUT_DELETE}, "delete a game, or reset a key"},
    [ACTION_PAGE_UP] = {"page-up", MENU | REVIEW, {INPUT_PAGE_UP}, "back a page of a list"},
    [ACTION_PAGE_DOWN] = {"page-down", MENU | REVIEW, {INPUT_PAGE_DOWN}, "on a page of a list"},
    [ACTION_ACCEPT] = {"accept",
                       CONTEXT_TEXT | CONTEXT_CONFIRM,
                       {INPUT_ENTER},
                       "finish an answer, or say yes"},
    [ACTION_UNFOLD] = {"key-bar", ANYWHERE, {'.'}, "show the keys that are folded away"},
    [ACTION_HELP] = {"help", ANYWHERE, {'?'}, "this help"},
    [ACTION_BACK] = {"back",
                     ANYWHERE | CONTEXT_TEXT | CONTEXT_KEY | CONTEXT_CONFIRM,
                     {INPUT_ESCAPE},
                     "put the piece back, or go back"},
    [ACTION_QUIT] = {"quit", ANYWHERE | CONTEXT_CONFIRM, {'q'}, "save and quit"},
    [ACTION_REDRAW] = {"redraw", ANYWHERE | CONTEXT_TEXT, {INPUT_CTRL_L}, "redraw the screen"},
};

const ActionFacts *keymap_facts(ActionKind kind)
{
    return &ACTIONS[kind];
}

CommandKind keymap_command(ActionKind kind)
{
    static const CommandKind commands[ACTION_KEYED_COUNT] = {
        [ACTION_HINT] = COMMAND_HINT,       [ACTION_IDEA] = COMMAND_IDEA,
        [ACTION_UNDO] = COMMAND_UNDO,       [ACTION_REDO] = COMMAND_REDO,
        [ACTION_RESTART] = COMMAND_RESTART, [ACTION_WATCH] = COMMAND_WATCH,
        [ACTION_COACH] = COMMAND_COACH,     [ACTION_MAP] = COMMAND_MAP,
        [ACTION_ZOOM] = COMMAND_MAP,        [ACTION_CODE] = COMMAND_MAP,
        [ACTION_REVIEW] = COMMAND_REVIEW,   [ACTION_EXPORT] = COMMAND_EXPORT,
        [ACTION_QUIT] = COMMAND_QUIT,
    };
    return (int)kind < ACTION_KEYED_COUNT ? commands[kind] : COMMAND_NONE;
}

KeyGroup keymap_group(ActionKind kind)
{
    const unsigned contexts = ACTIONS[kind].contexts;
    if ((contexts & ANYWHERE) == ANYWHERE || contexts == CONTEXT_TEXT) {
        return GROUP_ANYWHERE;
    }
    if (contexts == POINTING) {
        return GROUP_CURSOR;
    }
    if ((contexts & GAME) != 0) {
        return (contexts & PLAY) != 0 ? GROUP_PLAY : GROUP_WATCH;
    }
    return (contexts & EDIT) != 0 ? GROUP_EDIT : GROUP_MENU;
}

/* The action whose name is the first `length` bytes of the text, or ACTION_NONE. */
static ActionKind action_named(const char *text, size_t length)
{
    for (int kind = ACTION_NUMBER; kind < ACTION_KEYED_COUNT; kind++) {
        if (strlen(ACTIONS[kind].name) == length && memcmp(ACTIONS[kind].name, text, length) == 0) {
            return (ActionKind)kind;
        }
    }
    return ACTION_NONE;
}

Keymap keymap_default(void)
{
    Keymap keymap = {0};
    for (int kind = 0; kind < ACTION_KEYED_COUNT; kind++) {
        memcpy(keymap.keys[kind], ACTIONS[kind].keys, sizeof keymap.keys[kind]);
    }
    return keymap;
}

ActionKind keymap_clash(const Keymap *keymap, ActionKind kind, int key)
{
    for (int other = 0; other < ACTION_KEYED_COUNT; other++) {
        const bool together = (ACTIONS[other].contexts & ACTIONS[kind].contexts) != 0;
        for (int i = 0; together && other != (int)kind && i < KEYMAP_KEYS_MAX; i++) {
            if (keymap->keys[other][i] == key) {
                return (ActionKind)other;
            }
        }
    }
    return ACTION_NONE;
}

static void unbind(int keys[KEYMAP_KEYS_MAX], int key)
{
    for (int i = 0, kept = 0; i < KEYMAP_KEYS_MAX; i++) {
        const int present = keys[i];
        keys[i] = 0;
        if (present != key) {
            keys[kept++] = present;
        }
    }
}

bool keymap_bind(Keymap *keymap, const Binding *binding, Message *error)
{
    Guess guess = {.word = binding->action};
    const ActionKind kind = action_named(binding->action, strlen(binding->action));
    int keys[KEYMAP_KEYS_MAX] = {0};
    for (int i = ACTION_NUMBER + 1; i < ACTION_KEYED_COUNT; i++) {
        text_offer(&guess, ACTIONS[i].name);
    }
    if (kind == ACTION_NONE || kind == ACTION_NUMBER) {
        return message_fail(error, "there is no such action; did you mean %s?", guess.best);
    }
    for (int i = 0; i < binding->count; i++) {
        keys[i] = key_named(binding->keys[i]);
        if (keys[i] >= '1' && keys[i] <= '9') {
            return message_fail(error, "%s is a peg's key; choose another", binding->keys[i]);
        }
        if (keys[i] == 0) {
            return message_fail(
                error,
                "'%s' is not a key; give one character, or a name such as Space, Tab or Left",
                binding->keys[i]);
        }
    }
    for (int i = 0; i < binding->count; i++) {
        for (ActionKind other; (other = keymap_clash(keymap, kind, keys[i])) != ACTION_NONE;) {
            unbind(keymap->keys[other], keys[i]);
        }
    }
    memcpy(keymap->keys[kind], keys, sizeof keys);
    keymap->chosen[kind] = true;
    return true;
}

void keymap_fill_gaps(Keymap *keymap)
{
    for (ActionKind kind = ACTION_NUMBER + 1; (int)kind < ACTION_KEYED_COUNT; kind++) {
        const char *spare = "abcdefghijklmnopqrstuvwxyz,;/[]PQSTUVWXYZ!@#$%^&*()<>";
        for (; *spare != '\0' && keymap->keys[kind][0] == 0 && !keymap->chosen[kind]; spare++) {
            if (keymap_clash(keymap, kind, *spare) == ACTION_NONE) {
                keymap->keys[kind][0] = (unsigned char)*spare;
            }
        }
    }
}

Action keymap_action(const Keymap *keymap, Context context, int key)
{
    if ((context == CONTEXT_TEXT &&
         (key_is_character(key) || key == INPUT_BACKSPACE || key == INPUT_CTRL_U)) ||
        (context == CONTEXT_KEY && key != INPUT_ESCAPE)) {
        return (Action){.kind = ACTION_TYPE, .index = key};
    }
    for (int kind = 0; kind < ACTION_KEYED_COUNT; kind++) {
        for (int i = 0; i < KEYMAP_KEYS_MAX && (ACTIONS[kind].contexts & context) != 0; i++) {
            if (keymap->keys[kind][i] == key) {
                return (Action){.kind = (ActionKind)kind};
            }
        }
    }
    if (key >= '1' && key <= '9' && (ACTIONS[ACTION_NUMBER].contexts & context) != 0) {
        return (Action){.kind = ACTION_NUMBER, .index = key - '1'};
    }
    /* The digits run out before the pegs do. */
    if (key >= 'A' && key < 'A' + PEGS_MAX && (context & (HAND | EDIT)) != 0) {
        return (Action){.kind = ACTION_NUMBER, .index = key - 'A'};
    }
    return (Action){0};
}

Message keymap_label(const Keymap *keymap, ActionKind kind, bool all, bool unicode)
{
    Message label = message_of("%s", kind == ACTION_NUMBER ? "1-9" : "");
    for (int i = 0; i < (all ? KEYMAP_KEYS_MAX : 1) && keymap->keys[kind][i] != 0; i++) {
        message_add(&label, "%s%s", i > 0 ? " " : "",
                    key_label(keymap->keys[kind][i], unicode).text);
    }
    return message_empty(&label) ? message_of("(no key)") : label;
}

Message keymap_numbers(const Shape *shape)
{
    const int last = number_min(shape->pegs > 1 ? shape->pegs : shape->pieces, 9);
    return shape->pegs > 9 ? message_of("A-%c", shape_peg_letter(shape->pegs - 1))
                           : message_of(last > 1 ? "1-%d" : "%d", last);
}

/* The action whose name stands in braces at the start of the text, or ACTION_NONE. */
static ActionKind action_in_braces(const char *text)
{
    const size_t length = strcspn(text + 1, "{}");
    return text[0] == '{' && text[1 + length] == '}' ? action_named(text + 1, length) : ACTION_NONE;
}

bool keymap_names_key(const char *text)
{
    while (*text != '\0' && action_in_braces(text) == ACTION_NONE) {
        text++;
    }
    return *text != '\0';
}

Message keymap_expand(const Keymap *keymap, const char *text)
{
    Message expanded = {0};
    while (*text != '\0') {
        const size_t length = 1 + strcspn(text + 1, "{}");
        const ActionKind kind = action_in_braces(text);
        if (kind == ACTION_NONE) {
            message_add(&expanded, "%.*s", (int)length, text);
            text += length;
        } else {
            message_add(&expanded, "%s", keymap_label(keymap, kind, false, false).text);
            text += length + 1;
        }
    }
    return expanded;
}
