#include "ui/screens/deal_screen.h"

#include "base/number.h"
#include "game/ban_deal.h"
#include "game/rated_deal.h"
#include "puzzle/bans.h"
#include "puzzle/family.h"
#include "puzzle/lanes.h"
#include "puzzle/words.h"
#include "rules/rules.h"
#include "store/clock.h"
#include "ui/board/board.h"
#include "ui/widgets/frame.h"
#include "ui/widgets/key_bar.h"
#include "ui/widgets/list.h"
#include "ui/widgets/size_picker.h"

typedef enum {
    CHOICE_DIFFICULTY,
    CHOICE_KIND,
    CHOICE_FAMILY,
    CHOICE_PEGS,
    CHOICE_SPINNERS,
    CHOICE_LANES,
    CHOICE_BANS
} Choice;

/* The difficulties are the bands, and then a deal that is merely long. */
enum { MARATHON = BAND_COUNT, DIFFICULTIES };

static const struct {
    const char *name;
    const char *text;
} KINDS[DEAL_KINDS] = {
    [DEAL_BOTH] = {"any to any", "The start and the goal are both scattered."},
    [DEAL_START] = {"any to tower", "A scattered start, to be gathered into a tower."},
    [DEAL_GOAL] = {"tower to any", "A tower, to be laid out as the goal shows."},
    [DEAL_TWICE] = {"a detour", "The shortest way moves the largest piece twice."},
    [DEAL_JUMBLED] = {"a jumble", "Large discs start on small ones."},
};

typedef struct {
    Screen screen;
    List list;
    int difficulty;
    int bans; /* how many to draw for each deal */
    Puzzle puzzle;
    Origin origin;
    Message summary;
    bool dealt;  /* the choices are compatible, so a puzzle has been dealt */
    bool played; /* this deal has been played, so deal again on returning here */
} DealScreen;

/* Says what was dealt, which is not always what was asked for. */
static Message summary_of(const RatedDeal *found, int difficulty)
{
    const Rating *rating = &found->rating;
    Message summary = message_of("Par %d · %s", rating->par, words_size(&found->puzzle.shape).text);
    if (difficulty == MARATHON && rating->par < RECORDS_HALL_PAR) {
        message_add(&summary, " · too short for the Hall of Fame");
    } else if (difficulty != MARATHON && rating_band(rating) != (Band)difficulty) {
        message_add(&summary, " · the nearest found is %s", rating_band_name(rating_band(rating)));
    }
    return summary;
}

static void deal(DealScreen *self)
{
    Shape shape = self->puzzle.shape;
    const Deal deal = {self->origin.deal.kind, clock_fresh_seed()};
    Message why;
    shape.pieces = RATED_DEAL_PIECES_LEAST;
    /* Bans on the smallest pieces bear on all the others, however many the deal has. */
    shape = ban_deal(&shape, self->bans, deal.seed).shape;
    shape.pieces = RATED_DEAL_PIECES_LEAST;
    self->dealt = deal_fits(deal.kind, &shape, &why);
    if (!self->dealt) {
        self->puzzle = puzzle_classic(&shape);
        self->summary = message_of("No such deal: %s.", why.text);
        return;
    }
    const RatedDeal found = self->difficulty == MARATHON
                                ? rated_deal_of_length(&shape, deal, RECORDS_HALL_PAR)
                                : rated_deal_in_band(&shape, deal, (Band)self->difficulty);
    self->puzzle = found.puzzle;
    self->origin.deal = found.deal;
    self->origin.feedback = self->difficulty == MARATHON ? FEEDBACK_AS_SET : FEEDBACK_END;
    self->summary = summary_of(&found, self->difficulty);
    if (bans_count(&shape) < self->bans) {
        message_add(&self->summary, " · no more bans fit");
    }
}

/* The last choices are fields of the shape. */
static Field field_of(Choice choice)
{
    return (Field)(FIELD_PEGS + choice - CHOICE_PEGS);
}

static Row choice_row(const Screen *screen, int index)
{
    static const char *const names[] = {"Difficulty", "Deal",  "Puzzle", "Pegs",
                                        "Spinners",   "Lanes", "Bans"};
    const DealScreen *self = (const DealScreen *)screen;
    const Shape *shape = &self->puzzle.shape;
    const char *const values[] = {
        self->difficulty == MARATHON ? "marathon" : rating_band_name((Band)self->difficulty),
        KINDS[self->origin.deal.kind].name, family_facts(shape->family)->title};
    Row row = {.text = message_of("%s", names[index]), .adjustable = true};
    if (index < CHOICE_PEGS) {
        row.value = message_of("%s", values[index]);
        return row;
    }
    if (index == CHOICE_BANS) {
        row.value = self->bans > 0 ? message_of("%d", self->bans) : message_of("none");
        return row;
    }
    const int size = index == CHOICE_PEGS ? shape->pegs : shape->spinners;
    row.adjustable = size_picker_adjustable(shape, field_of((Choice)index));
    if (index == CHOICE_LANES) {
        row.value = message_of("%s", lanes_pattern_name(lanes_pattern(shape)));
    } else {
        row.value = row.adjustable ? message_of("%d", size) : message_of("none");
    }
    return row;
}

static void change(DealScreen *self, Choice choice, int steps)
{
    Shape *shape = &self->puzzle.shape;
    if (choice == CHOICE_DIFFICULTY) {
        self->difficulty = number_wrap(self->difficulty + steps, DIFFICULTIES);
    } else if (choice == CHOICE_KIND) {
        self->origin.deal.kind =
            (DealKind)number_wrap((int)self->origin.deal.kind + steps, DEAL_KINDS);
    } else if (choice == CHOICE_FAMILY) {
        *shape = rules_usual_shape((Family)number_wrap((int)shape->family + steps, FAMILY_COUNT));
    } else if (choice == CHOICE_BANS) {
        self->bans = number_wrap(self->bans + steps, BAN_DEAL_MOST + 1);
    } else {
        size_picker_step(shape, field_of(choice), steps);
        self->bans = lanes_exist(shape) || shape_places(shape) == 2 ? 0 : self->bans;
    }
    deal(self);
}

static void draw(const Screen *screen, Canvas *canvas)
{
    const DealScreen *self = (const DealScreen *)screen;
    Rect area = frame_title(canvas, "Deal a puzzle");
    Message text = message_of("%s", KINDS[self->origin.deal.kind].text);
    if (self->difficulty == MARATHON) {
        message_add(&text, " 100 points at a par of %d or more enters the Hall of Fame.",
                    RECORDS_HALL_PAR);
    }
    if (self->list.chosen == CHOICE_BANS) {
        text = message_of("A ban keeps one piece out of one place, so larger ones must go round.");
    }
    frame_caption(canvas, &area, 2, style_of(INK_PLAIN), text.text);
    frame_caption(canvas, &area, 2, style_bold(self->dealt ? INK_HINT : INK_BAD),
                  self->summary.text);
    area.height--;
    Rect choices = frame_take_left(&area, 29);
    choices.y++;
    list_draw(canvas, choices, &self->list, screen);
    board_preview(canvas, area, &self->puzzle);
    canvas_hotspot(canvas, area, (Action){.kind = ACTION_SELECT});
    KeyBar bar = {0};
    key_bar_add(&bar, ACTION_SELECT, "play");
    key_bar_add_pair(&bar, ACTION_LEFT, ACTION_RIGHT, "change");
    key_bar_add(&bar, ACTION_DEAL, "deal again");
    key_bar_add_pair(&bar, ACTION_UP, ACTION_DOWN, "choose");
    key_bar_add(&bar, ACTION_EDIT, NULL);
    key_bar_draw_with_exits(canvas, &screen->app->keymap, &bar);
}

static Navigation act(Screen *screen, Action action)
{
    DealScreen *self = (DealScreen *)screen;
    const ListEvent event = list_act(&self->list, action, screen);
    if (event.steps != 0) {
        change(self, (Choice)self->list.chosen, event.steps);
    } else if (action.kind == ACTION_SELECT && self->dealt) {
        self->played = true;
        return screen_play(GO_OVER, &self->puzzle, &self->origin);
    } else if (action.kind == ACTION_DEAL) {
        deal(self);
    } else if (action.kind == ACTION_EDIT) {
        return screen_open(SCREEN_EDITOR, &self->puzzle);
    } else if (action.kind == ACTION_HELP) {
        return screen_open(SCREEN_HELP, &self->puzzle);
    } else if (action.kind == ACTION_BACK) {
        return screen_back();
    }
    return screen_stay();
}

static void reveal(Screen *screen)
{
    DealScreen *self = (DealScreen *)screen;
    if (self->played) {
        deal(self);
    }
    self->played = false;
}

Screen *deal_screen_new(App *app, const Navigation *navigation)
{
    static const ScreenKind kind = {.draw = draw, .act = act, .reveal = reveal};
    DealScreen *self = screen_allocate(app, &kind, sizeof *self);
    self->list = (List){.count = CHOICE_BANS + 1, .row = choice_row};
    self->difficulty = BAND_MEDIUM;
    self->puzzle.shape = navigation->level.puzzle.shape;
    self->bans = number_min(bans_count(&self->puzzle.shape), BAN_DEAL_MOST);
    self->origin.dealt = true;
    deal(self);
    return &self->screen;
}
