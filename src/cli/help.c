#include "cli/help.h"

#include "puzzle/family.h"

static void list_options(Output *output, OptionSet set)
{
    output_print(output, "\nOptions:\n");
    for (int i = 0; i < OPTION_COUNT; i++) {
        const OptionFacts option = options_facts((Option)i);
        if (!options_has(set, (Option)i)) {
            continue;
        }
        Message form = option.letter != 0 ? message_of("-%c, ", option.letter) : message_of("    ");
        message_add(&form, "--%s", option.name);
        if (option.value != NULL) {
            message_add(&form, option.optional ? "[=%s]" : " %s", option.value);
        }
        output_print(output, "  %-20s %s\n", form.text, option.help);
    }
}

static void describe_range(Message *line, Range range, const char *noun)
{
    if (range.most == range.least && range.most > 1) {
        message_add(line, ", %d %s", range.usual, noun);
    } else if (range.most > 1) {
        message_add(line, ", %d-%d %s (%s%d)", range.least, range.most, noun,
                    range.step == 2 ? "odd; " : "", range.usual);
    }
}

static void list_puzzles(Output *output, int most_pieces)
{
    output_print(output, "\nPuzzles, with their defaults:\n");
    for (int i = 0; i < FAMILY_COUNT; i++) {
        const FamilyFacts *facts = family_facts((Family)i);
        Message line = message_of("1-%d %ss (%d)", most_pieces, facts->noun, facts->usual_pieces);
        describe_range(&line, facts->pegs, "pegs");
        describe_range(&line, facts->spinners, "spinners");
        output_print(output, "  %-12s %s\n", facts->name, line.text);
    }
    output_print(output,
                 "\nA position (POS) is one of:\n"
                 "  a label      each piece's place, largest first: 0012, or 11,0,7\n"
                 "  stacks       each peg from the bottom up, with :spin if locked: '3:1 2||1'\n"
                 "  a peg        every piece there: B\n"
                 "On three pegs, hanoi may start jumbled, with large discs on small: '1 3|2|'.\n");
}

void help_overview(Output *output)
{
    output_print(output, "Usage: towerspin [COMMAND] [PUZZLE] [OPTIONS]\n\n"
                         "The Towers of Hanoi and its relatives, in the terminal.\n"
                         "With no arguments, the menu opens. With no PUZZLE, it is hanoi.\n\n"
                         "Commands:\n");
    for (const Command *command = COMMANDS; command->name != NULL; command++) {
        output_print(output, "  %-12s %s\n", command->name, command->summary);
    }
    list_puzzles(output, PIECES_MAX);
    list_options(output, COMMANDS[0].options | WITH(HELP) | WITH(VERSION));
    output_print(output, "\nSee 'towerspin COMMAND --help' for each command's options.\n");
}

void help_command(Output *output, const Command *command)
{
    const bool puzzle = options_has(command->options, OPTION_PIECES);
    output_print(output, "Usage: towerspin %s%s [OPTIONS]%s\n\n%c%s.\n%s\n", command->name,
                 puzzle || command->takes_family ? " [PUZZLE]" : "",
                 command->takes_files ? " [FILE...]" : (command->takes_number ? " [NUMBER]" : ""),
                 command->summary[0] - 'a' + 'A', command->summary + 1, command->details);
    if (puzzle) {
        list_puzzles(output, options_has(command->options, OPTION_ASCII) ? PIECES_ON_SCREEN_MAX
                                                                         : PIECES_MAX);
    }
    list_options(output, command->options | WITH(HELP));
    output_print(output, "\nExample:\n  towerspin %s\n", command->example);
}
