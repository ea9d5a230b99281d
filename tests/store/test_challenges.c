/* The shipped pack of challenges. */
#include "base/hash_table.h"
#include "game/rating.h"
#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "puzzle/notation.h"
#include "rules/rules.h"
#include "store/level_pack.h"
#include "support/brute_par.h"
#include "support/harness.h"

typedef enum { HANOI, SF, STACKED_SPINOUT, COMBINATION, JUMBLE, FREE_PEGS, LANES, KINDS } Kind;

/* The challenges after these are the long ones, which were not chosen by score. */
enum { IN_ORDER_OF_SCORE = 36, LONG_PAR_LEAST = 22 };

/* The challenges after these have bans. */
enum { WITHOUT_BANS = 44 };

static Kind kind_of(const Puzzle *puzzle)
{
    static const Kind by_family[FAMILY_COUNT] = {HANOI, SF, STACKED_SPINOUT, COMBINATION};
    const Shape *shape = &puzzle->shape;
    ck_assert(shape->family != FAMILY_SPINOUT || shape->spinners > 1);
    if (position_is_jumbled(&puzzle->start)) {
        return JUMBLE;
    }
    if (lanes_exist(shape)) {
        return LANES;
    }
    return shape->family == FAMILY_HANOI && shape->pegs > 3 ? FREE_PEGS : by_family[shape->family];
}

static LevelPack *read_pack(void)
{
    LevelPack *pack = level_pack_read(SOURCE_ROOT "/levels/99-challenges.cfg");
    ck_assert_str_eq(level_pack_error(pack)->text, "");
    ck_assert_int_ge(level_pack_count(pack), 30);
    return pack;
}

TEST(they_are_short_of_every_kind_and_rise_in_score_up_to_the_long_ones)
{
    LevelPack *pack = read_pack();
    int counts[KINDS] = {0};
    int score = 1;
    for (int i = 0; i < WITHOUT_BANS; i++) {
        const Puzzle puzzle = level_pack_level(pack, i).puzzle;
        const Rating rating = rating_of(&puzzle, 30);
        ck_assert_int_eq(rating.par, brute_par(&puzzle));
        ck_assert(rating.par >= 6 && rating.par <= 30);
        if (i < IN_ORDER_OF_SCORE) {
            ck_assert_int_ge(rating_score(&rating), score);
            score = rating_score(&rating);
        } else {
            ck_assert_int_ge(rating.par, LONG_PAR_LEAST);
            ck_assert_int_eq(rating_band(&rating), BAND_FIENDISH);
        }
        counts[kind_of(&puzzle)]++;
    }
    ck_assert_int_ge(score, rating_band_scores(BAND_FIENDISH).least);
    for (int kind = 0; kind < KINDS; kind++) {
        ck_assert_int_ge(counts[kind], 3);
    }
    level_pack_free(pack);
}

TEST(each_has_a_title_and_an_idea_that_fit_and_keeps_its_feedback_to_the_end)
{
    LevelPack *pack = read_pack();
    for (int i = 0; i < level_pack_count(pack); i++) {
        const Origin origin = level_pack_level(pack, i).origin;
        ck_assert_str_eq(level_pack_id(pack, i), message_of("challenge-%d", i + 1).text);
        ck_assert_int_eq(origin.feedback, FEEDBACK_END);
        ck_assert(!message_empty(&origin.title) && strlen(origin.title.text) <= 24);
        ck_assert(!message_empty(&origin.idea) && strlen(origin.idea.text) <= 105);
    }
    level_pack_free(pack);
}

/*
 * A plan such as "43: 4CA 3BC 4AB" says that the pieces before the colon make just these moves, in
 * this order. The other pieces do as they like.
 */
static const struct {
    const char *idea;  /* what the win card tells */
    const char *rival; /* a tempting plan, or NULL */
    int waste;         /* how far over par the rival is at best */
} PLANS[] = {
    {"43: 4BD", NULL, 0},                                   /* 1 */
    {"541: 1CB 1BA 5BC 1AB 1BC 4BA", "5: 5BA 5AC", 1},      /* 2 */
    {"432: 313 220 430 201 332 210", "4: 432 420", 2},      /* 3 */
    {"43: 3AB 4CA 3BC", NULL, 0},                           /* 4 */
    {"3: 3AB 3BC 3CD 3DA", NULL, 0},                        /* 5 */
    {"43: 4CA 3BC 4AB", "4: 4CB", 6},                       /* 6 */
    {"43: 4C0B1 3A1B0", NULL, 0},                           /* 7 */
    {"43: 3AB 4DE 3BA", "4: 4DC 4CE", 2},                   /* 8 */
    {"43: 4BC 3DC 3CB 4CD 3BC", NULL, 0},                   /* 9 */
    {"543: 3BD 5CB 3DB 3BC 4DB 4BA 5BD 3CB", NULL, 0},      /* 10 */
    {"43: 431 321 410", "4: 430", 2},                       /* 11 */
    {"532: 2AB 3AD 2BC 5BA 2CA", NULL, 0},                  /* 12 */
    {"43: 3B1C0 4B0A0 3C0C1", "3: 3B1C1", 1},               /* 13 */
    {"43: 4AB 3DA 4BC 4CD", "4: 4AD", 2},                   /* 14 */
    {"43: 3CB 4AC 3BC", "4: 4AB 4BC", 2},                   /* 15 */
    {"4321: 1AB 2AD 3AC 1BC 4AB 2DB 2BA 4BD 2AD", NULL, 0}, /* 16 */
    {"543: 3CA 5BC 4BC 3AB 4CA", "4: 4BA", 2},              /* 17 */
    {"43: 312 402 320", "43: 401 313 412 330", 1},          /* 18 */
    {"31: 3DC 1BC 1CD 3CB 1DC 1CB 1BC 1CD 3BC", "31: 1BC 1CD 1DC 1CB 1BA 3DC 3CB 1AB 1BC 1CD 3BC",
     2},                                                             /* 19 */
    {"754: 5BC 4BA 5CB 4AB 7AC 4BC 4CA", "75: 7AC 5BC 5CB", 2},      /* 20 */
    {"43: 4FE 3BF 4EG", "4: 4FG", 1},                                /* 21 */
    {"43: 3C1A1 4A0A1 3A1C1", "4: 4A0B1 4B1A1", 1},                  /* 22 */
    {"6542: 2BA 6CB 2AB 4CA 2BA 5CB 2AC", "6: 6CA 6AB", 1},          /* 23 */
    {"65431: 4AC 5AD 4CA 1BC 3BA 1CA 6BC", NULL, 0},                 /* 24 */
    {"75432: 5AB 4CA 2DA 3DB 7CD 3BC 5BD 3CD 2AC 4AB 2CB", NULL, 0}, /* 25 */
    {"5432: 3AD 4BA 3DA 3AB 4AD 3BA 3AD 5BA 3DA 3AB 2CB 2BA", "543: 3AD 4BC 5BA 3DC 3CB 4CD",
     2},                                                                                    /* 26 */
    {"765: 6CB 5CA 6BC 5AC 7BA", "76: 7BA 6CB 6BC", 41},                                    /* 27 */
    {"7654321: 6BC 1AB 3AC 2DC 1BC 7BA 4DB 5DA 4BA 1CB 2CD 3CA 2DA 6CD 2AC", NULL, 0},      /* 28 */
    {"654: 4BA 5DC 5CB 6DC 4AC", "4: 4BC", 2},                                              /* 29 */
    {"7654: 6CB 5AB 7CA 5BA 4CB 5AC", "5: 5AB 5BC", 2},                                     /* 30 */
    {"65432: 3DB 2CB 4DA 5DC 4AC 6DA 4CA 5CD 4AD 2BC 3BD", "2:", 2},                        /* 31 */
    {"5432: 2DA 4DB 5DC 2AC 3AD 2CD 5CA", "5: 5DA", 1},                                     /* 32 */
    {"7632: 3AD 2BD 7BC 6AC 2DB 3DA 2BA 6CD 2AD", NULL, 0},                                 /* 33 */
    {"765432: 3AD 2CD 6AB 4CA 5CB 4AB 7AC 4BA 5BC 4AB 2DC 3DA 2CD", "6: 6AD 6DB", 2},       /* 34 */
    {"7653: 6CD 7BC 6DC 3AB 5AD 6CA", "6: 6CA", 1},                                         /* 35 */
    {"7654: 7AE 5BE 6BA 5EB 4CB 6AC", "6: 6BC", 1},                                         /* 36 */
    {"765: 7BC 5AC 5CD 6AC 6CB 7CA", "7: 7BA", 1},                                          /* 37 */
    {"764: 4CB 4BA 6BC 7DB 4AB 4BE 7BA 6CB", "6: 6BA 6AB 6BD 6DB", 2},                      /* 38 */
    {"7642: 6CD 7BC 2AB 2BC 4AB 2CB 2BA 4BC 4CD 4DE 6DC 6CB 2AB 2BC 6BA", "6: 6CB 6BA", 2}, /* 39 */
    {"98765: 5CD 7CA 5DB 8DC 5BD 6BC 5DC 9BD 5CD 7AB", "5: 5CD 5DA 5AD", 1},                /* 40 */
    {"76: 7AB 6DA 7BD", "7: 7AD", 1},                                                       /* 41 */
    {"654321: 6BC 2AB 4AC 2BC 5AB 2CA 4CB 1DC 3DB 2AB 1CB "
     "6CD 6DA 6AD 6DA 1BD 2BC 3BA 1DA 4BD 2CB",
     "6: 6BA", 1}, /* 42 */
    {"654321: 2AB 4DA 1CD 3CA 2BC 2CA 1DA 5DB 5BC 5CD 5DB "
     "6CD 5BC 1AB 2AC 1BC 3AB 3BD 4AB 3DB 6DA 1CA 2CD",
     "6: 6CA", 1},                                                               /* 43 */
    {"87631: 3DB 1CB 6CD 1BA 3BD 1AD 8AC 7BA 8CB 1DA 3DC 1AC 6DB", "8: 8AB", 1}, /* 44 */
    {"32: 2BE 3AD 2EB 3DE", "3: 3AB 3BE", 2},                                    /* 45 */
    {"32: 332 212 320", "3: 331 310", 3},                                        /* 46 */
    {"32: 3C0B1 2A1A0 3B1C1 2A0B1", "3: 3C0B0 3B0C1", 2},                        /* 47 */
    {"32: 2AD 2DE 3AD 2ED 2DA", "3: 3AC 3CD", 2},                                /* 48 */
    {"3: 330 301", "3: 332 321", 2},                                             /* 49 */
    {"3: 3A0B0 3B0C1 3C1B1", "3: 3A0A1 3A1B1", 2},                               /* 50 */
    {"32: 3ED 2BA 3DC 2AB 3CA", "3: 3EA", 2},                                    /* 51 */
    {"43: 331 423 312", "4: 421 413", 3},                                        /* 52 */
    {"3: 3A1B0 3B0C0 3C0C1", "3: 3A1B1 3B1C1", 2},                               /* 53 */
    {"32: 2BE 3CB 2ED 2DA 3BE 2AD", "3: 3CA 3AD 3DE", 2},                        /* 54 */
    {"43: 401 313 412 331", "4: 402", 3},                                        /* 55 */
    {"43: 4B1C0 3A1B1 4C0A1", "4: 4B1A1", 2},                                    /* 56 */
    {"43: 3BA 4CD 3AB 3BE", "3: 3BA 3AD 3DE", 1},                                /* 57 */
    {"43: 301 312 431 323 330", "3: 301 312 321 310", 3},                        /* 58 */
    {"43: 3C1C0 4B0A0 3C0A1", "3: 3C1A0 3A0C0 3C0A1", 3},                        /* 59 */
    {"43: 3DC 4BD 3CE 3EA", "3: 3DC 3CA", 1},                                    /* 60 */
    {"43: 301 410 312 402 320", "4: 413 432", 2},                                /* 61 */
    {"43: 3B1B0 3B0C0 4A1B1 3C0B0 3B0B1", "4: 4A1C0 4C0B1", 1},                  /* 62 */
};

enum { PLAN_PIECES_MAX = 9, STRAYED = 0 };

/* A position, and how much of a plan's text its route has used, or STRAYED. */
typedef struct {
    Place place[PLAN_PIECES_MAX + 1];
    uint8_t pin[PLAN_PIECES_MAX + 1];
    uint8_t pinned;
    uint8_t used;
} Stage;

static Stage stage_of(const Position *position, size_t used)
{
    Stage stage = {.pinned = position->pinned, .used = (uint8_t)used};
    memcpy(stage.place, position->place, sizeof stage.place);
    memcpy(stage.pin, position->pin, sizeof stage.pin);
    return stage;
}

static Position position_at(const Stage *stage)
{
    Position position = {.pinned = stage->pinned};
    memcpy(position.place, stage->place, sizeof stage->place);
    memcpy(position.pin, stage->pin, sizeof stage->pin);
    return position;
}

static size_t used_after(const Shape *shape, const char *plan, size_t used, Move move)
{
    if (used == STRAYED || memchr(plan, '0' + move.piece, strcspn(plan, ":")) == NULL) {
        return used;
    }
    if (plan[used] == '\0' || plan[used + 1] != '0' + move.piece) {
        return STRAYED; /* found without the cost of writing the move */
    }
    const Message word = message_of(" %d%s%s", move.piece, notation_place(shape, move.from).text,
                                    notation_place(shape, move.to).text);
    const size_t length = strlen(word.text);
    return strncmp(plan + used, word.text, length) == 0 ? used + length : STRAYED;
}

/* The fewest moves of a route that keeps to a plan, or of one that does not. It uses no solver. */
static int fewest_moves(const Puzzle *puzzle, const char *plan, bool keep)
{
    const Shape *shape = &puzzle->shape;
    HashTable seen = {.key_size = sizeof(Stage)};
    Stage stage = stage_of(&puzzle->start, strcspn(plan, ":") + 1);
    hash_table_add(&seen, &stage);
    int distance = 0;
    for (size_t number = 0, farther = 1;; number++) {
        REQUIRE(number < seen.count, "no route for \"%s\"", plan);
        if (number == farther) {
            distance++;
            farther = seen.count;
        }
        memcpy(&stage, seen.keys + number * sizeof stage, sizeof stage);
        const Position here = position_at(&stage);
        if (position_equal(shape, &here, &puzzle->goal) && (plan[stage.used] == '\0') == keep) {
            hash_table_clear(&seen);
            return distance;
        }
        Move moves[RULE_MOVES_MAX];
        for (int i = rule_legal_moves(shape, &here, moves); i-- > 0;) {
            Position there = here;
            position_apply(&there, moves[i]);
            const Stage next = stage_of(&there, used_after(shape, plan, stage.used, moves[i]));
            if ((next.used != STRAYED || !keep) &&
                hash_table_find(&seen, &next) == HASH_TABLE_ABSENT) {
                hash_table_add(&seen, &next);
            }
        }
    }
}

TEST_LOOP(every_shortest_route_follows_the_idea, COUNT_OF(PLANS))
{
    LevelPack *pack = read_pack();
    ck_assert_int_eq(level_pack_count(pack), COUNT_OF(PLANS));
    const Puzzle puzzle = level_pack_level(pack, _i).puzzle;
    ck_assert_int_le(puzzle.shape.pieces, PLAN_PIECES_MAX);
    const int par = fewest_moves(&puzzle, PLANS[_i].idea, true);
    ck_assert_int_gt(fewest_moves(&puzzle, PLANS[_i].idea, false), par);
    if (PLANS[_i].rival != NULL) {
        ck_assert_int_eq(fewest_moves(&puzzle, PLANS[_i].rival, true), par + PLANS[_i].waste);
    }
    level_pack_free(pack);
}

/* Whether the largest piece has more moves in a plan than it would need on an empty board. */
static bool largest_wanders(const Puzzle *puzzle, const char *plan)
{
    const int largest = puzzle->shape.pieces;
    Puzzle alone = *puzzle;
    alone.shape.pieces = 1;
    alone.start = position_tower(&alone.shape, puzzle->start.place[largest]);
    alone.goal = position_tower(&alone.shape, puzzle->goal.place[largest]);
    int moves = 0;
    for (const char *space = strchr(plan, ' '); space != NULL; space = strchr(space + 1, ' ')) {
        moves += space[1] == '0' + largest;
    }
    return moves > fewest_moves(&alone, ":", true);
}

TEST(few_turn_on_an_extra_move_of_the_largest_piece_and_those_are_apart)
{
    LevelPack *pack = read_pack();
    int count = 0;
    int next_allowed = 0;
    for (int i = 0; i < WITHOUT_BANS; i++) {
        const Puzzle puzzle = level_pack_level(pack, i).puzzle;
        if (largest_wanders(&puzzle, PLANS[i].idea)) {
            ck_assert_int_ge(i, next_allowed);
            next_allowed = i + 3;
            count++;
        }
    }
    ck_assert(count > 0 && count <= WITHOUT_BANS / 4);
    level_pack_free(pack);
}

TEST(sf_spinout_and_combination_each_have_six_that_need_every_ban)
{
    LevelPack *pack = read_pack();
    int counts[FAMILY_COUNT] = {0};
    for (int i = WITHOUT_BANS; i < level_pack_count(pack); i++) {
        const Puzzle puzzle = level_pack_level(pack, i).puzzle;
        const int par = fewest_moves(&puzzle, ":", true);
        ck_assert(par >= 6 && par <= 25 && bans_exist(&puzzle.shape));
        Ban bans[BAN_BITS];
        for (int ban = bans_list(&puzzle.shape, bans); ban-- > 0;) {
            Puzzle eased = puzzle;
            ck_assert(bans_set(&eased.shape, bans[ban], false, &(Message){0}));
            rules_choose(&eased.shape);
            ck_assert_int_lt(fewest_moves(&eased, ":", true), par);
        }
        counts[puzzle.shape.family]++;
    }
    for (int family = FAMILY_SF; family < FAMILY_COUNT; family++) {
        ck_assert_int_ge(counts[family], 6);
    }
    level_pack_free(pack);
}
