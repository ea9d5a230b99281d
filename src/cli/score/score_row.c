#include "cli/score/score_row.h"

#include <inttypes.h>
#include <stdlib.h>

#include "base/memory.h"
#include "puzzle/notation.h"

typedef enum {
    CELL_NAME,
    CELL_VERDICT,
    CELL_PIECES,
    CELL_FROM,
    CELL_TO,
    CELL_MOVES,
    CELL_PAR,
    CELL_EXCESS,
    CELL_ILLEGAL,
    CELL_REMAINING,
    CELL_POINTS,
    CELL_FIRST_DETOUR,
    CELL_NOTE,
} RowCell;
enum { CELL_COUNT = CELL_NOTE + 1 };

static const TableColumn COLUMNS[CELL_COUNT] = {
    [CELL_NAME] = {"name", false},      [CELL_VERDICT] = {"verdict", false},
    [CELL_PIECES] = {"pieces", true},   [CELL_FROM] = {"from", false},
    [CELL_TO] = {"to", false},          [CELL_MOVES] = {"moves", true},
    [CELL_PAR] = {"par", true},         [CELL_EXCESS] = {"excess", true},
    [CELL_ILLEGAL] = {"illegal", true}, [CELL_REMAINING] = {"remaining", true},
    [CELL_POINTS] = {"points", true},   [CELL_FIRST_DETOUR] = {"first-detour", true},
    [CELL_NOTE] = {"note", false},
};

Table *score_row_table(Output *output, TableFormat format)
{
    return table_new(output, format, COLUMNS, CELL_COUNT);
}

static void add_number(Buffer *cell, uint64_t number)
{
    buffer_add(cell, message_of("%" PRIu64, number).text);
}

static void add_count(Buffer *cell, const mpz_t count)
{
    char *digits = memory_new(mpz_sizeinbase(count, 10) + 2, 1);
    buffer_add(cell, mpz_get_str(digits, 10, count));
    free(digits);
}

/* Writes an end as --from or --to takes it. A peg's letter stands for a tower with this spin. */
static void add_end(Buffer *cell, const Shape *shape, const Position *end, int spin)
{
    char text[NOTATION_POSITION_SIZE] = {shape_peg_letter(shape_peg(shape, end->place[1]))};
    if (shape->pegs == 1 || !position_is_tower(shape, end) ||
        shape_spin(shape, end->place[1]) != spin) {
        text[notation_position(shape, end, text)] = '\0';
    }
    buffer_add(cell, text);
}

/* Adds the name and the verdict, writes the row, and frees its cells. */
static void finish(Table *table, Buffer cells[CELL_COUNT], const Buffer *name, const char *verdict)
{
    buffer_append(&cells[CELL_NAME], name->text, name->length);
    buffer_add(&cells[CELL_VERDICT], verdict);
    table_add(table, cells);
    for (int i = 0; i < CELL_COUNT; i++) {
        free(cells[i].text);
    }
}

Status score_row_add(Table *table, const Buffer *name, const Score *score, const Referee *referee,
                     const char *note)
{
    const Puzzle *puzzle = referee->puzzle;
    const Shape *shape = &puzzle->shape;
    const bool solved = score_solved(score) && referee->illegal == 0;
    Buffer cells[CELL_COUNT] = {{0}};
    mpz_t excess;
    mpz_init(excess);
    score_penalty(score, PENALTY_EXCESS, excess);
    add_number(&cells[CELL_PIECES], (uint64_t)shape->pieces);
    add_end(&cells[CELL_FROM], shape, &puzzle->start,
            puzzle->course == COURSE_SHORTEST ? shape_locked(shape) : 0);
    add_end(&cells[CELL_TO], shape, &puzzle->goal, 0);
    add_count(&cells[CELL_MOVES], score->moves);
    add_count(&cells[CELL_PAR], score->par);
    add_count(&cells[CELL_EXCESS], excess);
    add_number(&cells[CELL_ILLEGAL], referee->illegal);
    add_count(&cells[CELL_REMAINING], score->remaining);
    add_number(&cells[CELL_POINTS], (uint64_t)score_points(score));
    if (referee->first_detour > 0) {
        add_number(&cells[CELL_FIRST_DETOUR], referee->first_detour);
    }
    buffer_add(&cells[CELL_NOTE], note);
    finish(table, cells, name, solved ? "solved" : "failed");
    mpz_clear(excess);
    return solved ? STATUS_DONE : STATUS_NO;
}

void score_row_add_unreadable(Table *table, const Buffer *name, const char *why)
{
    Buffer cells[CELL_COUNT] = {{0}};
    buffer_add(&cells[CELL_NOTE], why);
    finish(table, cells, name, "unreadable");
}
