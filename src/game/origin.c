#include "game/origin.h"

#include <inttypes.h>
#include <string.h>

#include "puzzle/family.h"

const char *const FEEDBACK_NAMES[FEEDBACK_NAME_COUNT] = {"live", "end"};

Message origin_options(const Origin *origin, const Puzzle *puzzle)
{
    if (!message_empty(&origin->first_try.options)) {
        return origin->first_try.options;
    }
    Message command = {0};
    if (!message_empty(&origin->pack)) {
        message_add(&command, "--levels %s ", message_shell_word(origin->pack.text).text);
    }
    if (!message_empty(&origin->level)) {
        message_add(&command, "--level %s%s", message_shell_word(origin->level.text).text,
                    puzzle->other_route ? " --route other" : "");
        return command;
    }
    message_add(&command, "%s -n %d", family_facts(puzzle->shape.family)->name,
                puzzle->shape.pieces);
    for (Field field = FIELD_PEGS; (int)field < FIELD_COUNT; field++) {
        if (!puzzle_field_usual(puzzle, field) &&
            !(origin->dealt && deal_sets(origin->deal.kind, field))) {
            message_add(&command, " --%s %s", puzzle_field_name(field),
                        message_shell_word(puzzle_field_text(puzzle, field).text).text);
        }
    }
    if (origin->dealt) {
        message_add(&command, " --random=%s --seed %" PRIu64, DEAL_NAMES[origin->deal.kind],
                    origin->deal.seed);
    }
    return command;
}

Message origin_command(const Origin *origin, const Puzzle *puzzle)
{
    const bool playable = puzzle->shape.pieces <= rule_most_pieces(&puzzle->shape);
    return message_of("towerspin %s %s", playable ? "play" : "watch",
                      origin_options(origin, puzzle).text);
}

Message origin_title(const Origin *origin, const Puzzle *puzzle)
{
    return message_empty(&origin->title) ? message_of("%s", rule_title(&puzzle->shape))
                                         : origin->title;
}

bool origin_same_level(const Origin *a, const Origin *b)
{
    return !message_empty(&a->level) && strcmp(a->level.text, b->level.text) == 0;
}
