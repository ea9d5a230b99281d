#include "ui/board/goal.h"

#include "base/number.h"
#include "ui/widgets/frame.h"

enum {
    SIZES_MAX = 9,  /* widths of disc. More pieces than this share them */
    BORDERS = 2,    /* rows */
    ROOMY_ROWS = 2, /* for the tips and the base */
    PITCH_LEAST = 3,
    BOX_LEAST = 12, /* columns, for the title */
    GAP = 2,        /* columns between the board and a goal beside it */
    THICKNESS_MAX = 3,
    SCATTERED_LEVELS_LEAST = 4, /* since only a tower can be drawn as one disc */
    PARTIAL_LEVELS_MAX = 8,     /* for a goal that cannot be shown whole */
};

/* One way to share the area. */
typedef struct {
    GoalLayout goal;
    PegLayout board;
    bool fits;
} Share;

static int tallest(const Scene *scene)
{
    int pieces[PIECES_MAX];
    int most = 0;
    for (int peg = 0; peg < scene->shape->pegs; peg++) {
        most = number_max(most, position_stack(scene->shape, scene->goal, peg, pieces));
    }
    return most;
}

static Disc disc_of(const Canvas *canvas, const GoalLayout *layout, const Shape *shape, int piece)
{
    const int unit =
        canvas->unicode ? layout->thickness + (layout->thickness == 3) : layout->thickness + 1;
    const int size =
        (piece - 1) * (number_min(shape->pieces, SIZES_MAX) - 1) / number_max(1, shape->pieces - 1);
    const int least =
        disc_least_reach(canvas, disc_label_width(shape, layout->face), layout->thickness);
    return (Disc){.piece = piece,
                  .reach = least + (layout->face == FACE_PACKED ? 0 : unit * size),
                  .thickness = layout->thickness,
                  .face = layout->face};
}

/* The least reach of a disc that stands for several. */
static int run_reach(const Canvas *canvas, const GoalLayout *layout, const Shape *shape)
{
    return disc_least_reach(canvas, disc_label_width(shape, layout->face) + 2, layout->thickness);
}

/* The columns that a peg's discs take on each side of it. */
static int side_of(const Canvas *canvas, const GoalLayout *layout, const Scene *scene, int peg)
{
    int pieces[PIECES_MAX];
    const int height = position_stack(scene->shape, scene->goal, peg, pieces);
    if (height == 0) {
        return 0;
    }
    const int reach = disc_of(canvas, layout, scene->shape, pieces[0]).reach;
    return (number_max(reach,
                       height > layout->levels ? run_reach(canvas, layout, scene->shape) : 0) +
            1) /
           2;
}

/* Spaces the pegs evenly, as closely as their discs allow, and sizes the box to hold them. */
static void measure(const Canvas *canvas, GoalLayout *layout, const Scene *scene)
{
    const int pegs = scene->shape->pegs;
    layout->pitch = PITCH_LEAST * layout->thickness;
    for (int peg = 0; peg + 1 < pegs; peg++) {
        layout->pitch = number_max(layout->pitch, side_of(canvas, layout, scene, peg) + 2 +
                                                      side_of(canvas, layout, scene, peg + 1));
    }
    layout->first_x = 2 + number_max(1, side_of(canvas, layout, scene, 0));
    layout->box.width =
        number_max(BOX_LEAST, layout->first_x + layout->pitch * (pegs - 1) +
                                  number_max(1, side_of(canvas, layout, scene, pegs - 1)) + 3);
    layout->box.height = layout->levels * layout->thickness + BORDERS + layout->roomy * ROOMY_ROWS;
}

/* The largest picture of this thickness that fits in so many rows and, if it can, columns. */
static GoalLayout fit(const Canvas *canvas, const Scene *scene, int thickness, Rect most)
{
    GoalLayout layout = {.thickness = thickness, .face = thickness > 1 ? FACE_ROW : FACE_NARROW};
    if (thickness > 2 && scene->shape->spinners > 0 && canvas->unicode && canvas->colour) {
        layout.face = FACE_SMALL;
    }
    const int rows = most.height - BORDERS;
    layout.levels = number_min(tallest(scene), number_max(1, rows / thickness));
    if (layout.levels < tallest(scene)) {
        layout.levels = number_min(layout.levels, PARTIAL_LEVELS_MAX);
    }
    layout.roomy = layout.levels * thickness + ROOMY_ROWS <= rows;
    measure(canvas, &layout, scene);
    if (layout.box.width > most.width) {
        layout.face = FACE_PACKED;
        measure(canvas, &layout, scene);
    }
    if (layout.box.width > most.width) {
        layout.box.width = most.width;
        layout.pitch = most.width / scene->shape->pegs;
        layout.first_x = (most.width - layout.pitch * (scene->shape->pegs - 1)) / 2;
    }
    return layout;
}

static Share beside(const Canvas *canvas, Rect area, const Scene *scene, int thickness)
{
    const int most_rows = number_min(area.height, (2 * SIZES_MAX - 2) * thickness);
    Share share = {.goal = fit(canvas, scene, thickness, (Rect){0, 0, area.width, most_rows})};
    Rect *box = &share.goal.box;
    area.width -= box->width + GAP;
    share.board = peg_layout_plan(canvas, area, scene->shape);
    box->x =
        number_min(share.board.area.x + share.board.area.width + 2 * GAP, area.x + area.width + 1);
    box->y = number_max(area.y, share.board.base_y + 2 - box->height);
    share.fits = 3 * box->width <= 2 * share.board.area.width &&
                 share.board.slot > disc_label_width(scene->shape, FACE_NARROW) + 3;
    return share;
}

static Share under(const Canvas *canvas, Rect area, const Scene *scene, int thickness)
{
    /* The goal has the rows that the thinnest board leaves, but never half, and never none. */
    const int thinnest = peg_layout_least_rows(scene->shape);
    const int least =
        BORDERS +
        number_min(position_is_tower(scene->shape, scene->goal) ? 2 : SCATTERED_LEVELS_LEAST,
                   tallest(scene));
    const int most_rows = area.height * 2 / 5 + 1;
    int rows =
        thinnest > area.height ? most_rows : number_clamp(area.height - thinnest, least, most_rows);
    rows = number_min(rows, BORDERS + number_min(tallest(scene), SIZES_MAX) * thickness +
                                ROOMY_ROWS * (area.height >= 24));
    Shape shortened = *scene->shape; /* the board never has fewer than two levels */
    shortened.pieces = number_min(2, shortened.pieces);
    rows = number_min(rows, area.height - peg_layout_least_rows(&shortened));
    const Rect most = {0, 0, area.width, rows};
    Share share = {.goal = fit(canvas, scene, thickness, most), .fits = true};
    Rect *box = &share.goal.box;
    area.height -= box->height;
    share.board = peg_layout_plan(canvas, area, scene->shape);
    box->x = area.x + (area.width - box->width) / 2;
    box->y = number_min(share.board.area.y + share.board.area.height + 1, area.y + area.height);
    return share;
}

/* What matters most is that every piece is shown, and then how large the pieces are. */
static int merit(const Share *share, const Scene *scene)
{
    const PegLayout *board = &share->board;
    return share->fits * (1000 * board->shown + 500 * (share->goal.levels == tallest(scene)) +
                          12 * share->goal.levels + 20 * (int)board->face +
                          (board->thickness + 1) * board->most_reach);
}

GoalLayout goal_plan(const Canvas *canvas, Rect area, const Scene *scene, PegLayout *board)
{
    const Share first = beside(canvas, area, scene, 1);
    const Share second = under(canvas, area, scene, 1);
    const bool at_side = merit(&first, scene) >= merit(&second, scene);
    Share best = at_side ? first : second;
    /* The goal grows with the board, but stays under half as thick. */
    for (int thickness = canvas->unicode ? 2 : 3; thickness <= THICKNESS_MAX; thickness++) {
        const Share larger = (at_side ? beside : under)(canvas, area, scene, thickness);
        if (larger.fits && larger.board.thickness >= 2 * thickness &&
            larger.goal.levels == best.goal.levels && larger.board.face == best.board.face) {
            best = larger;
        }
    }
    *board = best.board;
    return best.goal;
}

/* Whether these pieces, from the largest down, are consecutive and all have the same spin. */
static bool is_run(const Scene *scene, const int pieces[], int count)
{
    for (int i = 1; i < count; i++) {
        if (pieces[i] != pieces[0] - i ||
            scene->goal->place[pieces[i]] != scene->goal->place[pieces[0]]) {
            return false;
        }
    }
    return true;
}

/* If there are too many to draw, those that are already settled at the foot are left out. */
static void draw_stack(Canvas *canvas, const GoalLayout *layout, const Scene *scene, int peg,
                       int base_y)
{
    const Scene goal = {.shape = scene->shape, .position = scene->goal};
    const int astray = position_largest_unsettled(scene->shape, scene->position, scene->goal);
    int stack[PIECES_MAX];
    int height = position_stack(scene->shape, scene->goal, peg, stack);
    const int *pieces = stack;
    for (; height > layout->levels && pieces[0] > astray; height--) {
        pieces++;
    }
    for (int level = 0; level < number_min(height, layout->levels); level++) {
        const int rest = level + 1 == layout->levels ? height - level : 1;
        Disc disc = disc_of(canvas, layout, scene->shape, pieces[level]);
        disc.x = layout->box.x + layout->first_x + peg * layout->pitch;
        disc.y = base_y - level * disc.thickness - (disc.thickness + 1) / 2;
        if (!is_run(scene, pieces + level, rest)) {
            canvas_centred(canvas, disc.x, disc.y, style_of(INK_PLAIN),
                           message_of("+%d", rest).text);
            continue;
        }
        if (rest > 1) {
            disc.smallest = pieces[height - 1];
            disc.reach = number_max(disc.reach, run_reach(canvas, layout, scene->shape));
        }
        disc_draw(canvas, &goal, &disc);
        if (disc.piece > astray) {
            canvas_put(canvas, disc.x + (disc.reach + 1) / 2 + 1, disc.y, style_bold(INK_GOOD),
                       U'✓');
        }
    }
}

void goal_draw(Canvas *canvas, const GoalLayout *layout, const Scene *scene)
{
    const Style wood = style_of(INK_WOOD);
    const Rect inside = frame_box(canvas, layout->box, INK_FAINT, "Goal");
    const int names_y = inside.y + inside.height;
    const int base_y = names_y - layout->roomy;
    const bool halves = layout->thickness % 2 == 0;
    if (scene->chosen != 0) {
        canvas_hotspot(canvas, layout->box, (Action){.kind = ACTION_NEXT}); /* to edit it */
    }
    if (layout->roomy) {
        canvas_fill(canvas, (Rect){inside.x, base_y, inside.width, 1}, wood, halves ? U'▄' : U'━');
    }
    for (int peg = 0; peg < scene->shape->pegs; peg++) {
        const int x = layout->box.x + layout->first_x + peg * layout->pitch;
        canvas_fill(canvas, (Rect){x, inside.y, 1, base_y - inside.y}, wood, U'│');
        canvas_put(canvas, x, base_y, wood, halves ? U'▄' : U'┷');
        draw_stack(canvas, layout, scene, peg, base_y);
        canvas_centred(canvas, x, names_y, style_of(INK_PLAIN),
                       message_of(layout->pitch > 3 ? " %c " : "%c", shape_peg_letter(peg)).text);
    }
}
