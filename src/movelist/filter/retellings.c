#include "movelist/filter/retellings.h"

#include <inttypes.h>

/* Whether a move is the held one again, in other words or under its heading. */
static bool retells(const Retellings *retellings, const WrittenMove *move)
{
    const WrittenMove *held = &retellings->held;
    const bool both_numbered = written_move_names_disc(move) && written_move_names_disc(held);
    const Form wording = FORM_DISC | FORM_FROM | FORM_TO | FORM_ARROW | FORM_HEADS | FORM_KEYED |
                         (both_numbered ? 0 : FORM_SIZE);
    const bool headed = held->staged && !move->staged && move->line > held->line;
    const bool reworded = ((move->form ^ held->form) & wording) != 0 &&
                          ((move->form ^ retellings->told_form) & wording) != 0;
    const bool both_sourced = move->from != NO_NAME && held->from != NO_NAME;
    const bool sizes_differ =
        move->size != SIZE_NONE && held->size != SIZE_NONE && move->size != held->size;
    const bool next_step = held->step > 0 && move->step - 1 == held->step;
    return (reworded || headed) && !next_step && !sizes_differ && move->to == held->to &&
           (!both_numbered || move->disc == held->disc) &&
           (both_sourced ? move->from == held->from : move->disc == held->disc);
}

/* Whether the first move is really "Source: A, Target: C" or "From A to C using B". */
static bool states_task(const WrittenMove *first, const WrittenMove *second)
{
    const bool arrowed = (first->form & second->form & FORM_ARROW) != 0; /* "A -> C:" is a move */
    const Form signs = FORM_KEYED | FORM_VIA | FORM_ROLE | (arrowed ? 0 : FORM_HEADS);
    const Form own = first->form & ~second->form;
    const bool lacks_disc = form_has(first->form, FORM_ROLE) && written_move_names_disc(second);
    return !written_move_names_disc(first) && (form_has(own, signs) || lacks_disc);
}

/* Whether the held move stands out from its retelling, as a heading or a description does. */
static bool introduces(const Retellings *retellings, const WrittenMove *move)
{
    const WrittenMove *held = &retellings->held;
    const bool describes =
        held->size != move->size ||
        (held->line == move->line && (held->form & ~move->form & FORM_FROM) != 0);
    return describes || held->staged || (held->step > 0 && move->step == 0) ||
           form_has(held->form, FORM_HEADS) || (retellings->set_off && !move->titled);
}

/* The held move gains whatever the retelling adds, so that it is all checked. */
static void merge(Retellings *retellings, const WrittenMove *move)
{
    WrittenMove *held = &retellings->held;
    if (!introduces(retellings, move)) {
        retellings->unheaded_line = move->line;
    }
    if (held->from == NO_NAME) {
        held->from = move->from;
    }
    if (written_move_names_disc(move) || held->disc == NO_DISC) {
        held->disc = move->disc;
        held->maybe_step = move->maybe_step;
    }
    if (move->size != SIZE_NONE) {
        held->size = move->size;
    }
    held->staged = false;
    retellings->told_form = move->form;
    retellings->last_line = move->line;
    retellings->first_line = retellings->count++ == 0 ? move->line : retellings->first_line;
}

static bool pass_on(Retellings *retellings, Message *error)
{
    const WrittenMove *held = &retellings->held;
    if (retellings->moves > 0 && form_has(retellings->told_form, FORM_HEADS) &&
        form_has(held->form, FORM_DISC)) {
        retellings->headings++;
        retellings->heading_line = held->line;
    }
    return retellings->moves == 0 || retellings->sink.take(retellings->sink.context, held, error);
}

static bool advance(Retellings *retellings, const WrittenMove *move, Message *error)
{
    const bool good = pass_on(retellings, error);
    retellings->set_off = retellings->moves++ > 0 && move->line > retellings->last_line + 1;
    retellings->last_line = move->line;
    retellings->in_series = retellings->moves > 1 && move->form == retellings->held.form &&
                            move->form == retellings->told_form;
    retellings->held = *move;
    retellings->told_form = move->form;
    return good;
}

bool retellings_take(Retellings *retellings, const WrittenMove *move, Message *error)
{
    if (retellings->unsure && move->form != retellings->echo.form) {
        merge(retellings, &retellings->echo);
    } else if (retellings->unsure && !advance(retellings, &retellings->echo, error)) {
        return false;
    }
    retellings->unsure = false;
    if (retellings->moves == 1 && retellings->task.line == 0 &&
        states_task(&retellings->held, move)) {
        retellings->task = retellings->held;
        retellings->moves = 0;
    }
    if (retellings->moves == 0 || !retells(retellings, move)) {
        return advance(retellings, move, error);
    }
    if (retellings->in_series && !retellings->held.staged) {
        retellings->unsure = true;
        retellings->echo = *move;
    } else {
        merge(retellings, move);
    }
    return true;
}

bool retellings_task_is_move(const Retellings *retellings, const WrittenMove *moves, size_t count)
{
    const WrittenMove *task = &retellings->task;
    if (task->line == 0 || count == 0 || form_has(task->form, FORM_VIA | FORM_HEADS)) {
        return false;
    }
    const bool ends_elsewhere = task->to != moves[count - 1].to && !form_has(task->form, FORM_ROLE);
    bool is_move = false;
    for (size_t i = 0; i < count; i++) {
        is_move |= moves[i].form == task->form || (ends_elsewhere && moves[i].from == task->to);
    }
    return is_move;
}

/* What is done to only one move of many is more likely a slip than a manner of writing. */
bool retellings_check(const Retellings *retellings, uint64_t *line, Message *error)
{
    if (retellings->headings > 0 && 3 * retellings->headings <= retellings->moves) {
        *line = retellings->heading_line;
        return message_fail(error,
                            "line %" PRIu64
                            " is a heading for a move that is not under it; add the "
                            "move, or take the colon away",
                            *line);
    }
    if (retellings->unheaded_line == 0 || 2 * retellings->count > retellings->moves) {
        return true;
    }
    *line = retellings->unheaded_line;
    return message_fail(error,
                        "line %" PRIu64 " gives one move twice running, which may be one move or "
                        "two; give each move once",
                        *line);
}

bool retellings_finish(Retellings *retellings, Message *error)
{
    if (retellings->unsure) {
        merge(retellings, &retellings->echo);
    }
    return pass_on(retellings, error);
}
