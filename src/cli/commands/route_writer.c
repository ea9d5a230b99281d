#include "cli/commands/route_writer.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "puzzle/notation.h"

/*
 * Nearly all of a long route is the same few stretches over and over, so the text of each is kept
 * as a block and copied. Other moves are written one at a time, from tables of their parts.
 */
enum {
    BLOCK_MOVES = ROUTE_REPEAT_MAX,
    BLOCK_SLOTS = 64,
    MOVE_TEXT_MAX = sizeof ",\n[1000,239,239]" - 1,
};
_Static_assert(BLOCK_MOVES *MOVE_TEXT_MAX + 8 <= OUTPUT_RUN_MAX, "a block is written as one run");
_Static_assert((int)NOTATION_POSITION_SIZE <= (int)OUTPUT_RUN_MAX, "so is a label");

/* Part of a move's text, padded so that it is copied as one word. */
typedef struct {
    char text[7];
    uint8_t length;
} Part;

typedef struct {
    Move key;
    size_t length;
    char text[OUTPUT_RUN_MAX];
} Block;

typedef struct {
    Output *output;
    Route *route;
    RouteFormat format;
    Position position; /* kept up only for labels */
    Part piece[PIECES_MAX + 1];
    Part from[PLACES_MAX];
    Part to[PLACES_MAX];
    int blocks_made;
    Block blocks[BLOCK_SLOTS];
} RouteWriter;

static Part part_of(Message message)
{
    Part part = {.length = (uint8_t)strlen(message.text)};
    memcpy(part.text, message.text, part.length);
    return part;
}

static void prepare(RouteWriter *writer)
{
    const Shape *shape = &writer->route->shape;
    const bool json = writer->format == ROUTE_FORMAT_JSON;
    for (int piece = 1; piece <= shape->pieces; piece++) {
        writer->piece[piece] = part_of(message_of(json ? ",\n[%d" : "%d", piece));
    }
    for (int place = 0; place < shape_places(shape); place++) {
        const Spelling name = notation_place(shape, (Place)place);
        writer->from[place] =
            part_of(json ? message_of(",%d", place) : message_of(" %s", name.text));
        writer->to[place] =
            part_of(json ? message_of(",%d]", place) : message_of(" %s\n", name.text));
    }
}

static char *put_part(char *text, const Part *part)
{
    const Part copy = *part;
    memcpy(text, &copy, sizeof copy);
    return text + copy.length;
}

static char *put_moves(const RouteWriter *writer, char *text, const Move *moves, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Move move = moves[i];
        text = put_part(text, &writer->piece[move.piece]);
        text = put_part(text, &writer->from[move.from]);
        text = put_part(text, &writer->to[move.to]);
    }
    return text;
}

/* Takes a repeated stretch from the route, and returns its text. */
static const Block *take_block(RouteWriter *writer, Repeat repeat)
{
    for (int i = 0; i < BLOCK_SLOTS && i < writer->blocks_made; i++) {
        if (move_equal(writer->blocks[i].key, repeat.key)) {
            route_skip_repeat(writer->route);
            return &writer->blocks[i];
        }
    }
    Move moves[BLOCK_MOVES];
    const size_t count = route_read(writer->route, moves, repeat.moves);
    Block *block = &writer->blocks[writer->blocks_made++ % BLOCK_SLOTS];
    block->key = repeat.key;
    block->length = (size_t)(put_moves(writer, block->text, moves, count) - block->text);
    return block;
}

static void write_label(RouteWriter *writer)
{
    char *end = output_space(writer->output);
    end += notation_position(&writer->route->shape, &writer->position, end);
    *end++ = '\n';
    output_commit(writer->output, end);
}

/* Writes at least one move and at most `most`, and returns how many. */
static size_t write_some(RouteWriter *writer, size_t most)
{
    Output *output = writer->output;
    Move moves[BLOCK_MOVES];
    if (writer->format == ROUTE_FORMAT_LABELS) {
        position_apply(&writer->position, route_next(writer->route));
        write_label(writer);
        return 1;
    }
    Repeat repeat;
    if (route_repeat(writer->route, &repeat) && repeat.moves <= most) {
        const Block *block = take_block(writer, repeat);
        output_write(output, block->text, block->length);
        return repeat.moves;
    }
    /* Reading more than one move could run past the start of the next repeated stretch. */
    const size_t run = writer->route->kind->repeat != NULL ? 1 : BLOCK_MOVES;
    const size_t count = route_read(writer->route, moves, most < run ? most : run);
    output_commit(output, put_moves(writer, output_space(output), moves, count));
    return count;
}

static void write_all(RouteWriter *writer, mpz_t left)
{
    const unsigned long lap = 1UL << 30;
    while (mpz_sgn(left) > 0 && writer->output->error == 0) {
        size_t most = mpz_cmp_ui(left, lap) < 0 ? mpz_get_ui(left) : lap;
        mpz_sub_ui(left, left, most);
        while (most > 0 && writer->output->error == 0) {
            most -= write_some(writer, most);
        }
    }
}

void route_writer_write(Output *output, RouteFormat format, Route *route, const Position *from,
                        const mpz_t count)
{
    RouteWriter *writer = memory_new(1, sizeof *writer);
    writer->output = output;
    writer->route = route;
    writer->format = format;
    writer->position = *from;
    prepare(writer);
    mpz_t left;
    mpz_init_set(left, count);
    if (format == ROUTE_FORMAT_LABELS) {
        write_label(writer);
    } else if (format == ROUTE_FORMAT_JSON && mpz_sgn(left) > 0) {
        const Move first = route_next(route); /* the only one with no comma before it */
        output_print(output, "[\n[%d,%d,%d]", first.piece, first.from, first.to);
        mpz_sub_ui(left, left, 1);
    }
    write_all(writer, left);
    if (format == ROUTE_FORMAT_JSON) {
        output_print(output, mpz_sgn(count) > 0 ? "\n]\n" : "[]\n");
    }
    mpz_clear(left);
    free(writer);
}
