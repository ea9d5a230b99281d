#include "store/level_progress.h"

#include <stdlib.h>

#include "base/memory.h"
#include "rules/rules.h"
#include "store/cache.h"

LevelStates level_progress_read(const Levels *levels, const Records *records)
{
    const LevelStates all = {memory_new((size_t)levels->count + 1, sizeof(LevelState)),
                             levels->count};
    for (int number = 0; number < levels->count; number++) {
        const Level level = levels_get(levels, number);
        const Result *best =
            records->best.count > 0 ? records_best(records, &level.origin, &level.puzzle) : NULL;
        all.states[number] =
            (LevelState){.shape = level.puzzle.shape,
                         .pack = levels->entries[number].chapter,
                         .lesson = level.origin.lesson,
                         .playable = !level.watch,
                         .order = best != NULL ? (int)(best - records->best.results) + 1 : 0,
                         .perfect = best != NULL && best->points == SCORE_PERFECT};
    }
    return all;
}

static bool passes(const LevelState *state, LevelFilter filter)
{
    const Shape *like = filter.lessons;
    return state->playable && (!filter.one_pack || state->pack == filter.pack) &&
           (like == NULL ||
            (state->lesson && state->shape.family == like->family &&
             state->shape.rule == like->rule && state->shape.spinners <= like->spinners));
}

LevelProgress level_progress_of(const LevelStates *states, LevelFilter filter)
{
    int latest = 0;
    int first = -1;
    int following = -1;
    LevelProgress progress = {0};
    for (int number = 0; number < states->count; number++) {
        const LevelState *state = &states->states[number];
        if (!passes(state, filter)) {
            continue;
        }
        progress.playable++;
        progress.solved += state->order > 0;
        if (state->order > latest) {
            latest = state->order;
            following = -1;
        } else if (state->order == 0) {
            first = first < 0 ? number : first;
            following = following < 0 ? number : following;
        }
    }
    progress.next = following >= 0 ? following : first;
    return progress;
}

LevelSummary level_progress_summarise(void)
{
    Records records;
    records_load(&records, &(Message){0});
    Levels *levels = levels_arrange(levels_open(NULL));
    const LevelStates all = level_progress_read(levels, &records);
    LevelSummary summary = {.progress = level_progress_of(&all, (LevelFilter){0})};
    for (int number = 0; number < all.count; number++) {
        const LevelState *state = &all.states[number];
        int *tower = &summary.towers[state->shape.family];
        if (number == summary.progress.next) {
            const Level level = levels_get(levels, number);
            summary.next_puzzle = level.puzzle;
            summary.next_title = level.origin.title;
        } else if (state->perfect && state->shape.pieces > *tower) {
            const Level level = levels_get(levels, number);
            *tower = puzzle_moves_tower(&level.puzzle) ? state->shape.pieces : *tower;
        }
    }
    free(all.states);
    levels_free(levels);
    records_clear(&records);
    return summary;
}

LevelSummary level_progress_recall(void)
{
    Cache cache = {.name = "levels"};
    LevelSummary summary = {0};
    const bool recorded = cache_depend_on(&cache, paths_data("records.cfg").text);
    if (!cache_depend_on(&cache, paths_data("records-waiting.cfg").text) && !recorded) {
        return summary;
    }
    PathList packs = {0};
    path_list_add_directory(&packs, paths_shipped("levels").text);
    path_list_add_directory(&packs, paths_data("levels").text);
    for (size_t i = 0; i < packs.count; i++) {
        cache_depend_on(&cache, packs.paths[i].text);
    }
    free(packs.paths);
    if (!cache_read(&cache, &summary, sizeof summary)) {
        summary = level_progress_summarise();
        cache_write(&cache, &summary, sizeof summary);
    }
    rules_choose(&summary.next_puzzle.shape); /* its address differs from run to run */
    return summary;
}
