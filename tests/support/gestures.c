#include "support/gestures.h"

#include "support/harness.h"
#include "ui/board/board.h"
#include "ui/board/move_input.h"

enum { ACTIONS_MAX = 256, HANDS_MAX = 2048, BOARD_WIDTH = 80, BOARD_HEIGHT = 17 };

const char *const DEVICE_NAMES[DEVICE_COUNT] = {"arrow keys", "number keys", "mouse"};

typedef struct {
    Action items[ACTIONS_MAX];
    int count;
} Actions;

static void add(Actions *actions, Action action)
{
    REQUIRE(actions->count < ACTIONS_MAX, "too many actions");
    actions->items[actions->count++] = action;
}

/* Whether some cell of the hotspot is on the canvas, and not under another. */
static bool is_exposed(const Canvas *canvas, const Hotspot *hotspot)
{
    const Rect area = hotspot->area;
    for (int i = 0; i < area.width * area.height; i++) {
        const int x = area.x + i % area.width;
        const int y = area.y + i / area.width;
        const Action top = canvas_action_at(canvas, x, y, ACTION_NONE);
        if (x >= 0 && x < canvas->width && y >= 0 && y < canvas->height &&
            top.kind == hotspot->action.kind && top.index == hotspot->action.index &&
            top.detail == hotspot->action.detail) {
            return true;
        }
    }
    return false;
}

static void add_clicks(Actions *actions, const Scene *scene)
{
    Canvas canvas = {.unicode = true, .colour = true};
    canvas_reset(&canvas, BOARD_WIDTH, BOARD_HEIGHT);
    board_draw(&canvas, (Rect){0, 0, BOARD_WIDTH, BOARD_HEIGHT}, scene);
    for (size_t i = 0; i < canvas.hotspot_count; i++) {
        if (is_exposed(&canvas, &canvas.hotspots[i])) {
            add(actions, canvas.hotspots[i].action);
        }
    }
    canvas_free(&canvas);
}

static void list_actions(Device device, const Scene *scene, Actions *actions)
{
    const int numbers = scene->shape->pegs > 1 ? scene->shape->pegs : scene->shape->pieces;
    actions->count = 0;
    if (device != DEVICE_MOUSE && scene->carry_limit > 1) {
        add(actions, (Action){.kind = ACTION_CARRY});
        add(actions, (Action){.kind = ACTION_CARRY_FEWER});
    }
    switch (device) {
    case DEVICE_ARROWS:
        add(actions, (Action){.kind = ACTION_LEFT});
        add(actions, (Action){.kind = ACTION_RIGHT});
        add(actions, (Action){.kind = ACTION_UP});
        add(actions, (Action){.kind = ACTION_DOWN});
        add(actions, (Action){.kind = ACTION_SELECT});
        break;
    case DEVICE_NUMBERS:
        for (int i = 0; i < numbers; i++) {
            add(actions, (Action){.kind = ACTION_NUMBER, .index = i});
        }
        for (int i = 0; i < scene->shape->spinners; i++) {
            add(actions, (Action){.kind = (ActionKind)(ACTION_SPIN + i)});
        }
        add(actions, (Action){.kind = ACTION_TURN});
        add(actions, (Action){.kind = ACTION_SELECT});
        break;
    case DEVICE_MOUSE:
        add_clicks(actions, scene);
        break;
    }
}

/* Acts as the play screen does. Returns how many steps that tries, and sets `step` to the last. */
static int press(Hand *hand, const Scene *scene, Action action, Step *step)
{
    const Shape *shape = scene->shape;
    Position position = *scene->position;
    int tried = 0;
    for (bool again = true; again;) {
        const Gesture gesture = move_input_act(hand, shape, &position, scene->carry_limit, action);
        if (gesture.move.piece != 0) {
            tried++;
            *step = (Step){gesture.move, gesture.carry};
            if (step->carry) {
                carry_apply(shape, &position, step->move);
            } else if (rule_allows(shape, &position, step->move)) {
                position_apply(&position, step->move);
            }
        }
        again = gesture.again;
    }
    return tried;
}

Move gestures_missing_step(Device device, const Shape *shape, const Position *position,
                           int carry_limit, StepStack wanted)
{
    static Hand hands[HANDS_MAX];
    Step *missing = wanted.steps;
    int missing_count = (int)wanted.count;
    int hand_count = 1;
    hands[0] = (Hand){0};
    for (int at = 0; at < hand_count && missing_count > 0; at++) {
        const Scene scene = {
            .shape = shape, .position = position, .hand = &hands[at], .carry_limit = carry_limit};
        Actions actions;
        list_actions(device, &scene, &actions);
        for (int i = 0; i < actions.count; i++) {
            Hand hand = hands[at];
            Step step = {0};
            const int tried = press(&hand, &scene, actions.items[i], &step);
            for (int m = 0; tried == 1 && m < missing_count; m++) {
                if (move_equal(missing[m].move, step.move) && missing[m].carry == step.carry) {
                    missing[m] = missing[--missing_count];
                }
            }
            bool is_new = tried == 0;
            for (int h = 0; is_new && h < hand_count; h++) {
                is_new = hands[h].cursor != hand.cursor || hands[h].held != hand.held ||
                         hands[h].carry != hand.carry || hands[h].spin != hand.spin ||
                         hands[h].buried != hand.buried || hands[h].nudged != hand.nudged;
            }
            if (is_new) {
                REQUIRE(hand_count < HANDS_MAX, "too many states of the hand");
                hands[hand_count++] = hand;
            }
        }
    }
    return missing_count > 0 ? missing[0].move : (Move){0};
}

Move gestures_missing_move(Device device, const Shape *shape, const Position *position)
{
    Move legal[RULE_MOVES_MAX];
    Step steps[RULE_MOVES_MAX];
    const int count = rule_legal_moves(shape, position, legal);
    for (int i = 0; i < count; i++) {
        steps[i] = (Step){legal[i], false};
    }
    return gestures_missing_step(device, shape, position, 0,
                                 (StepStack){steps, .count = (size_t)count});
}
