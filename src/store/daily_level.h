/*
 * A date's puzzle as a level. --level knows it as `daily-2026-12-21`; as `today` on that date by
 * the player's clock; and as `daily` on that date in UTC.
 */
#ifndef STORE_DAILY_LEVEL_H
#define STORE_DAILY_LEVEL_H

#include "base/date.h"
#include "store/level_pack.h"

Level daily_level(Day day);

/* Whether the name is meant as a daily's. If it is, but has no true date, `error` says so. */
bool daily_level_named(const char *name, Day *day, Message *error);

/*
 * Sets `daily` and `day` for a saved game. A player's own level may have a daily's id, so the
 * puzzle must be that day's too.
 */
void daily_level_recognise(Origin *origin, const Puzzle *puzzle);

#endif
