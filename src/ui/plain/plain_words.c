#include "ui/plain/plain_words.h"

#include <stdio.h>
#include <string.h>

#include "base/memory.h"
#include "base/number.h"
#include "puzzle/bans.h"
#include "puzzle/lanes.h"
#include "puzzle/words.h"
#include "ui/keymap.h"
#include "ui/screens/help_pages.h"

/* How the signs for spinners are read out. */
static const char *const SIGNS[][2] = {
    {"(┃)", "upright"}, {"(━)", "flat"}, {"┃", "upright"}, {"━", "flat"}};

/* The help pages on spinners show them in signs. These are told in their place. */
static const struct {
    Family family;
    const char *title;
    const char *text;
} SPOKEN_PAGES[] = {
    {FAMILY_SPINOUT, "Rules",
     "An upright spinner is locked, and a flat one is free. Piece 1, on the right, can "
     "always turn. The only other that can is the piece just left of the first locked one."},
    {FAMILY_SPINOUT, "Stacks",
     "A piece may be a stack of spinners: locked if all are upright, and free if all are "
     "flat. Piece 1 sets all of its own in one move. A larger piece turns just those that "
     "its right-hand neighbour has upright."},
    {FAMILY_COMBINATION, "Piece 1",
     "Each piece has a peg and spinners: upright is locked, and flat is free. Both must "
     "match the goal."},
    {FAMILY_COMBINATION, "Moving",
     "A larger piece moves when all the smaller ones share a peg and all but the largest "
     "of them are free. It jumps over them, and turns each spinner that this largest one "
     "has upright."},
    {FAMILY_COMBINATION, "Turning",
     "If the smaller pieces lie on top of it, the piece stays where it is, but it still "
     "turns each spinner that the next smaller piece has upright."},
};

static void put_spoken(const char *text)
{
    while (*text != '\0') {
        int i = 0;
        while (i < COUNT_OF(SIGNS) && strncmp(text, SIGNS[i][0], strlen(SIGNS[i][0])) != 0) {
            i++;
        }
        if (i == COUNT_OF(SIGNS)) {
            putchar(*text++);
        } else {
            text += strlen(SIGNS[i][0]);
            printf("%s%s", SIGNS[i][1], SIGNS[i][0][0] == '(' && *text == '(' ? " " : "");
        }
    }
}

void plain_words_say(Message line)
{
    if (!message_empty(&line)) {
        put_spoken(line.text);
        putchar('\n');
    }
}

static void put_peg(const Shape *shape, const Position *position, int peg)
{
    int pieces[PIECES_MAX];
    const int count = position_stack(shape, position, peg, pieces);
    int smallest = PIECES_MAX; /* a disc above a smaller one is marked, as on the screen */
    printf("Peg %c: %s", shape_peg_letter(peg), count == 0 ? "empty" : "");
    for (int i = 0; i < count; i++) {
        printf("%s%d%s", i > 0 ? ", " : "", pieces[i], pieces[i] > smallest ? " marked" : "");
        smallest = number_min(smallest, pieces[i]);
        if (shape->spinners > 0) {
            putchar(' ');
            put_spoken(words_spin(shape, shape_spin(shape, position->place[pieces[i]])).text);
        }
    }
}

void plain_words_position(const char *before, const Shape *shape, const Position *position)
{
    fputs(before, stdout);
    for (int peg = 0; peg < shape->pegs && shape->pegs > 1; peg++) {
        put_peg(shape, position, peg);
        printf(".%c", peg + 1 < shape->pegs ? ' ' : '\n');
    }
    for (int piece = shape->pieces; piece > 0 && shape->pegs == 1; piece--) {
        put_spoken(message_of("Piece %d: %s.%c", piece,
                              words_place(shape, position->place[piece]).text,
                              piece > 1 ? ' ' : '\n')
                       .text);
    }
}

/* A level's text without the sentences that name a key, since plain play has no keys. */
static Message without_controls(const char *text)
{
    Message kept = {0};
    while (*text != '\0') {
        size_t length = strcspn(text, ".?!");
        length += text[length] != '\0';
        const Message sentence = message_of("%.*s", (int)length, text);
        const bool keep = !keymap_names_key(sentence.text);
        message_add(&kept, "%s",
                    keep ? sentence.text + (message_empty(&kept) ? strspn(text, " ") : 0) : "");
        text += length;
    }
    return kept;
}

static void say_restrictions(const Shape *shape)
{
    Message lanes = {0};
    for (int peg = 0; peg < shape->pegs && lanes_exist(shape); peg++) {
        message_add(&lanes, "%s from peg %c to %s%s",
                    peg == 0 ? "Discs go only along these arrows:" : "", shape_peg_letter(peg),
                    lanes_peg_list(shape->lanes.exits[peg]).text,
                    peg + 1 < shape->pegs ? ";" : ".");
    }
    plain_words_say(lanes);
    for (int piece = 1; piece <= bans_largest_piece(shape); piece++) {
        plain_words_say(bans_sentence(shape, piece));
    }
}

/* How a position is read out. */
static Message legend(const Shape *shape)
{
    Message words = message_of("%s", shape->pegs > 1 ? "Each peg is read from the bottom up."
                                                     : "The pieces are read from left to right.");
    if (shape->spinners > 0) {
        message_add(&words, " Locked means upright, and free means flat.");
    }
    if (shape->spinners > 1) {
        message_add(&words, " Where a piece's spinners differ, they are read from the %s.",
                    shape->pegs > 1 ? "left" : "top");
    }
    return words;
}

void plain_words_opening(const Game *game)
{
    const Shape *shape = &game->puzzle.shape;
    const bool titled = !message_empty(&game->origin.title);
    plain_words_say(message_of("%s%s%s, %s. Par is %s. %s", game->origin.title.text,
                               titled ? ": " : "", rule_title(shape), words_size(shape).text,
                               words_moves(game->score.par, MESSAGE_SIZE).text,
                               legend(shape).text));
    plain_words_say(without_controls(game->origin.text.text));
    say_restrictions(shape);
}

void plain_words_goal(const Game *game)
{
    if (game_is_tour(game)) {
        plain_words_say(message_of(
            "The goal is to visit every position once%s.",
            game->puzzle.course == COURSE_CIRCUIT ? ", and then return to the start" : ""));
    } else {
        plain_words_position("The goal. ", &game->puzzle.shape, &game->puzzle.goal);
    }
}

static const char *spoken_page(const HelpPage *page)
{
    for (int i = 0; i < COUNT_OF(SPOKEN_PAGES); i++) {
        if (SPOKEN_PAGES[i].family == page->family &&
            strcmp(SPOKEN_PAGES[i].title, page->title) == 0) {
            return SPOKEN_PAGES[i].text;
        }
    }
    return page->text;
}

void plain_words_rules(const Puzzle *puzzle)
{
    const HelpPages help = help_pages_for(puzzle);
    for (int i = 0; i < help.count; i++) {
        const HelpPage *page = help.pages[i];
        const bool another_rule = i != help.first && i >= help.usual_count;
        if (!another_rule && (i == help.first || page->spinners <= puzzle->shape.spinners)) {
            plain_words_say(message_of("%s", spoken_page(page)));
        }
    }
    say_restrictions(&puzzle->shape);
}
