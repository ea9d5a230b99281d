#include "ui/term/terminal.h"

#include <curses.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "base/memory.h"
#include "base/text.h"
#include "config.h"
#include "store/descriptor.h"
#include "ui/term/signals.h"

#define INSTEAD "'towerspin play --plain' plays without one, and 'towerspin solve' prints the moves"

enum { BASIC_COLOURS = 8, RICH_COLOURS = 256 };

struct Terminal {
    SCREEN *screen;
    bool utf8;
    bool ascii;
    int colours;   /* that we may use: 0, BASIC_COLOURS or RICH_COLOURS */
    bool coloured; /* the theme uses some of them */
    short colour[INK_COUNT];
    short pair[INK_COUNT][INK_COUNT]; /* 0 until first used */
    short pairs_used;
};

static bool has_capability(const char *name)
{
    return tigetstr(name) != NULL;
}

/* Only an ANSI terminal is sent these modes, and it ignores any that it lacks. */
static void send_modes(const char *sequence)
{
    if (strncmp(tigetstr("cup"), "\033[", 2) == 0) {
        descriptor_write(STDOUT_FILENO, sequence, strlen(sequence));
    }
}

/* Mode 1002 reports drags as well as clicks, and 1006 lifts the limit of 223 columns. */
void terminal_report_mouse(bool on)
{
    if (has_capability("kmous")) {
        send_modes(on ? "\033[?1000h\033[?1002h\033[?1006h" : "\033[?1006l\033[?1002l\033[?1000l");
    }
}

/* Mode 2004 marks the start and end of a paste. */
static void ask_for_reports(bool on)
{
    terminal_report_mouse(on);
    send_modes(on ? "\033[?2004h" : "\033[?2004l");
}

static bool read_size(struct winsize *size)
{
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, size) == 0 && size->ws_row > 0 && size->ws_col > 0;
}

/* Keys come at once and unechoed. Ctrl-S and Ctrl-V are keys like any other. */
static void set_modes(void)
{
    struct termios modes;
    cbreak();
    noecho();
    typeahead(-1);
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;
        modes.c_lflag &= ~(tcflag_t)IEXTEN;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        def_prog_mode();
    }
}

/* In the background, tcdrain stops the process until it is in the foreground again. */
static void await_foreground(void)
{
    while (!signals_ending() && tcdrain(STDOUT_FILENO) != 0 && errno == EINTR) {
    }
}

static void give_back(void)
{
    if (!isendwin()) {
        signals_hold(); /* the shell may already have put this job in the background */
        ask_for_reports(false);
        endwin();
        signals_release();
    }
}

static int usable_colours(void)
{
    const char *refused = getenv("NO_COLOR");
    if ((refused != NULL && *refused != '\0') || !has_colors() || start_color() == ERR ||
        use_default_colors() == ERR || COLORS < BASIC_COLOURS) {
        return 0;
    }
    /*
     * Only a terminal with exactly 256 colours gets the rich palette. One with more takes RGB
     * values, and would show a palette number as a shade of blue.
     */
    return COLORS == RICH_COLOURS ? RICH_COLOURS : BASIC_COLOURS;
}

/* Starts curses with the terminal's own terminfo entry or, if there is none, with a common one. */
static SCREEN *start_curses(const char *name, Message *news)
{
    static const char *const common[] = {"xterm-256color", "xterm", "vt100"};
    SCREEN *screen = name[0] != '\0' ? newterm(name, stdout, stdin) : NULL;
    for (int i = 0; screen == NULL && i < COUNT_OF(common); i++) {
        screen = newterm(common[i], stdout, stdin);
        *news = message_of("TERM='%s' is not known here, so %s is used.", text_quote(name).text,
                           common[i]);
    }
    if (screen == NULL) {
        message_fail(news, "the game cannot find a terminfo entry for TERM='%s'; " INSTEAD,
                     text_quote(name).text);
    } else if (!has_capability("cup")) {
        endwin();
        delscreen(screen);
        screen = NULL;
        message_fail(news,
                     "the game needs a terminal that can move its cursor, not TERM='%s'; " INSTEAD,
                     text_quote(name).text);
    }
    return screen;
}

Terminal *terminal_open(Message *news)
{
    const char *name = getenv("TERM");
    name = name != NULL ? name : "";
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        message_fail(news, "the game needs a terminal; " INSTEAD);
        return NULL;
    }
    /* Exported sizes would override the real one, and go stale at the first resize. */
    if (read_size(&(struct winsize){0})) {
        unsetenv("LINES");
        unsetenv("COLUMNS");
    }
    text_use_locale();
    await_foreground();
    signals_catch();
    SCREEN *screen = start_curses(name, news);
    if (screen == NULL) {
        return NULL;
    }
    Terminal *terminal = memory_new(1, sizeof *terminal);
    terminal->screen = screen;
#ifdef HAVE_WADD_WCH
    /* The Linux console decodes UTF-8, but its fonts have no braille and few of our marks. */
    terminal->utf8 = text_locale_is_utf8() && strstr(name, "linux") == NULL;
#endif
    terminal->colours = usable_colours();
    /* Until it has been left once, ncurses flushes its output at every move of the cursor. */
    endwin();
    refresh();
    set_modes();
    keypad(stdscr, TRUE);
    curs_set(0);
    ask_for_reports(true);
    return terminal;
}

void terminal_close(Terminal *terminal)
{
    give_back();
    delscreen(terminal->screen);
    free(terminal);
}

void terminal_set_look(Terminal *terminal, const Theme *theme, bool ascii)
{
    terminal->ascii = ascii;
    terminal->coloured = false;
    terminal->pairs_used = 0;
    memset(terminal->pair, 0, sizeof terminal->pair);
    for (int ink = 0; ink < INK_COUNT; ink++) {
        terminal->colour[ink] = THEME_NO_COLOUR;
        if (terminal->colours == RICH_COLOURS) {
            terminal->colour[ink] = theme->colour[ink].rich;
        } else if (terminal->colours == BASIC_COLOURS) {
            terminal->colour[ink] = theme->colour[ink].basic;
        }
        terminal->coloured |= terminal->colour[ink] != THEME_NO_COLOUR;
    }
    terminal_force_repaint();
}

void terminal_prepare(const Terminal *terminal, Canvas *canvas)
{
    struct winsize size;
    if (read_size(&size) && (size.ws_row != LINES || size.ws_col != COLS)) {
        resize_term(size.ws_row, size.ws_col);
    }
    canvas->unicode = terminal->utf8 && !terminal->ascii;
    canvas->colour = terminal->coloured;
    canvas_reset(canvas, COLS, LINES);
}

static short pair_of(Terminal *terminal, Ink fore, Ink back)
{
    short *pair = &terminal->pair[fore][back];
    if (*pair == 0 && terminal->coloured && terminal->pairs_used + 1 < COLOR_PAIRS) {
        *pair = ++terminal->pairs_used;
        init_pair(*pair, terminal->colour[fore], terminal->colour[back]);
    }
    return *pair;
}

static void show_cell(Terminal *terminal, int x, int y, const Cell *cell)
{
    Style style = cell->style;
    attr_t attributes = style.bold ? A_BOLD : A_NORMAL;
    if (cell->glyph == U'█' && terminal->colour[style.fore] != THEME_NO_COLOUR) {
        style.back = style.fore; /* many fonts leave seams between blocks */
    }
    if (style.back != INK_PLAIN && terminal->colour[style.back] == THEME_NO_COLOUR) {
        /* The terminal's foreground can be had as a background only by reversing. */
        style = (Style){.back = style.fore == INK_LABEL ? INK_PLAIN : style.fore};
        attributes |= A_REVERSE;
    } else if (style.fore == INK_FAINT && terminal->colour[INK_FAINT] == THEME_NO_COLOUR) {
        attributes |= A_DIM;
    }
    const short pair = pair_of(terminal, style.fore, style.back);
#ifdef HAVE_WADD_WCH
    wchar_t text[CELL_MARKS_MAX + 2] = {(wchar_t)cell->glyph};
    for (int i = 0; i < CELL_MARKS_MAX; i++) {
        text[i + 1] = (wchar_t)cell->marks[i];
    }
    cchar_t character;
    setcchar(&character, text, attributes, pair, NULL);
    mvadd_wch(y, x, &character);
#else
    mvaddch(y, x, cell->glyph | attributes | (chtype)COLOR_PAIR(pair));
#endif
}

void terminal_show(Terminal *terminal, const Canvas *canvas)
{
    if (signals_ending()) {
        return; /* it may be in the background, where drawing would stop it */
    }
    erase();
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Cell *cell = &canvas->cells[y * canvas->width + x];
            if (cell->glyph != 0 &&
                (cell->glyph != ' ' || cell->marks[0] != 0 || cell->style.back != INK_PLAIN)) {
                show_cell(terminal, x, y, cell);
            }
        }
    }
    move(canvas->focus_y, canvas->focus_x);
    /* A large frame takes several writes. Mode 2026 has the terminal show them all at once. */
    send_modes("\033[?2026h");
    refresh();
    send_modes("\033[?2026l");
}

void terminal_force_repaint(void)
{
    clearok(curscr, TRUE);
}

void terminal_take_back(void)
{
    give_back();
    await_foreground();
    signals_take(SIGNAL_CONTINUE);
    if (!signals_ending()) {
        def_shell_mode(); /* the user may have run stty meanwhile */
        refresh();
        keypad(stdscr, TRUE);
        ask_for_reports(true);
        terminal_force_repaint();
    }
}

void terminal_suspend(void)
{
    signals_suspend(give_back);
    terminal_take_back();
}
