#include "store/config/puzzle_keys.h"

#include <limits.h>
#include <stdlib.h>

#include "base/memory.h"
#include "base/number.h"
#include "rules/puzzle_spec.h"

bool puzzle_keys_group(Document *document, const Node *group, const char *const others[])
{
    size_t count = 0;
    while (others[count] != NULL) {
        count++;
    }
    const char **keys = memory_new(count + FIELD_COUNT + 2, sizeof *keys);
    for (size_t i = 0; i < count; i++) {
        keys[i] = others[i];
    }
    keys[count++] = "puzzle";
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        keys[count++] = puzzle_field_name(field);
    }
    const bool good = document_group(document, group, keys);
    free((void *)keys);
    return good;
}

static bool read_keys(Document *document, const Node *group, bool any_goal, Puzzle *puzzle)
{
    const char *names[FAMILY_COUNT];
    for (int family = 0; family < FAMILY_COUNT; family++) {
        names[family] = family_facts((Family)family)->name;
    }
    PuzzleSpec spec = {.family = (Family)document_choice(
                           document, document_need(document, group, "puzzle"), names, FAMILY_COUNT),
                       .any_goal = any_goal};
    Message numbers[FIELD_COUNT];
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        const Node *node = document_member(group, puzzle_field_name(field));
        if (node != NULL && puzzle_field(field)->number) {
            numbers[field] = message_of("%d", document_int(document, node, INT_MIN, INT_MAX, 0));
            spec.text[field] = numbers[field].text;
        } else if (node != NULL && (field == FIELD_FROM || field == FIELD_TO) &&
                   config_setting_is_number(node)) {
            document_fail(document, node,
                          "a position written without quotes loses its leading zeros; put it in "
                          "double quotes");
        } else {
            spec.text[field] = document_string(document, node, NULL);
        }
    }
    PuzzleFault fault;
    if (document_good(document) && !puzzle_build(&spec, puzzle, &fault)) {
        const Node *node = document_member(group, puzzle_field_name(fault.field));
        const int pegs = puzzle_pegs_to_fit(&spec, fault.field);
        if (pegs > 0) {
            message_add(&fault.message, "; did you mean pegs = %d?", pegs);
        }
        document_fail(document, node != NULL ? node : group, "%s", fault.message.text);
    }
    return document_good(document);
}

bool puzzle_keys_read(Document *document, const Node *group, Puzzle *puzzle)
{
    return read_keys(document, group, false, puzzle);
}

void puzzle_keys_reread(Document *document, const Node *group, Puzzle *puzzle)
{
    read_keys(document, group, true, puzzle);
}

/* The start gives the number of pieces. A key that a later format added is written only if used. */
void puzzle_keys_write(Node *group, const Puzzle *puzzle)
{
    document_add_string(group, "puzzle", family_facts(puzzle->shape.family)->name);
    for (Field field = FIELD_PIECES + 1; (int)field < FIELD_COUNT; field++) {
        const FieldFacts *facts = puzzle_field(field);
        const Message text = puzzle_field_text(puzzle, field);
        int number = 0;
        if (facts->format > DOCUMENT_FORMAT_FIRST && puzzle_field_usual(puzzle, field)) {
            continue;
        }
        if (facts->number && number_parse(text.text, &number)) {
            document_add_int(group, facts->name, number);
        } else {
            document_add_string(group, facts->name, text.text);
        }
    }
}

int puzzle_keys_format(const Puzzle *puzzle)
{
    /* The value "other" is newer than its key, and from a jumble it is newer still. */
    const int other = position_is_jumbled(&puzzle->start) ? 3 : 2;
    int format = puzzle->other_route ? other : DOCUMENT_FORMAT_FIRST;
    for (Field field = FIELD_PIECES; (int)field < FIELD_COUNT; field++) {
        if (!puzzle_field_usual(puzzle, field)) {
            format = number_max(format, puzzle_field(field)->format);
        }
    }
    return format;
}
