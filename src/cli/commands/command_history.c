/* `history`: the games that the player has finished. */
#include <stdlib.h>

#include "base/memory.h"
#include "cli/commands.h"
#include "cli/score/table.h"
#include "store/game_log.h"

static const TableColumn COLUMNS[] = {
    {"number", true}, {"date", false},   {"title", false}, {"moves", true},    {"par", true},
    {"points", true}, {"seconds", true}, {"help", false},  {"command", false},
};

static void add_row(Table *table, int number, const GameResult *result)
{
    const Message texts[COUNT_OF(COLUMNS)] = {message_of("%d", number),
                                              date_text(result->day),
                                              result->title,
                                              message_of("%s", big_count_text(&result->moves)),
                                              message_of("%s", big_count_text(&result->par)),
                                              message_of("%d", result->points),
                                              message_of("%d", result->seconds),
                                              message_of("%s", result->helped ? "yes" : "no"),
                                              result->command};
    Buffer cells[COUNT_OF(COLUMNS)] = {{0}};
    for (int i = 0; i < COUNT_OF(COLUMNS); i++) {
        buffer_add(&cells[i], texts[i].text);
    }
    table_add(table, cells);
    for (int i = 0; i < COUNT_OF(COLUMNS); i++) {
        free(cells[i].text);
    }
}

Status command_history(Request *request)
{
    GameLog log;
    int format = TABLE_TEXT;
    if (!options_choose(&request->options, OPTION_FORMAT, TABLE_FORMAT_NAMES, TABLE_FORMAT_COUNT,
                        &format, &request->error) ||
        !game_log_open(&log, &request->error)) {
        return STATUS_ERROR;
    }
    Table *table = table_new(&request->output, (TableFormat)format, COLUMNS, COUNT_OF(COLUMNS));
    int damaged = 0;
    for (int i = 0; i < log.count && request->output.error == 0; i++) {
        GameResult result;
        Message error;
        if (game_log_result(&log, i, &result, &error)) {
            add_row(table, i + 1, &result);
        } else {
            output_complain("game %d: %s", i + 1, error.text);
            damaged++;
        }
    }
    table_finish(table);
    free(log.names);
    if (damaged > 0) {
        message_fail(&request->error, "%d of the %d games could not be read", damaged, log.count);
    }
    return damaged > 0 ? STATUS_ERROR : STATUS_DONE;
}
