/* The format of a saved game. save_files.h decides which file each game goes in. */
#ifndef STORE_SAVE_FORMAT_H
#define STORE_SAVE_FORMAT_H

#include "game/game.h"
#include "store/config/document.h"

/* What a list of saved games needs to know about one. */
typedef struct {
    Puzzle puzzle;
    Origin origin;
    Position position;
    Message moves; /* how many have been made, as in "12 moves" */
    bool by_hand;  /* as game_has_hand_moves would say */
    bool assisted;
    unsigned long slips; /* illegal moves, hints and undos */
    uint64_t digest;     /* of the moves made and undone */
} SaveSummary;

/* The game as a document that is still to be written, and to which a `result` may be added. */
Document *save_format_document(const char *path, const Game *game);

bool save_format_write(const char *path, const Game *game, Message *error);

/* Replays the whole history through the rules. NULL, with the reason, if anything is amiss. */
Game *save_format_read(const char *path, Message *error);

/* Reads a summary. That is quick, because the moves are neither replayed nor checked. */
bool save_format_summarise(const char *path, SaveSummary *summary, Message *error);

/* The summary of a game in memory, as far as its `moves`. The later members are 0. */
SaveSummary save_format_summary_of(const Game *game);

/* "Towers of Hanoi, 5 discs: 12 moves made". */
Message save_format_describe(const SaveSummary *summary);

#endif
