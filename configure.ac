AC_INIT([Towerspin], [1.2.0], [], [towerspin])
AC_CONFIG_SRCDIR([src/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
dnl serial-tests lets Check's own summary through.
AM_INIT_AUTOMAKE([foreign subdir-objects serial-tests -Wall -Werror])
AM_SILENT_RULES([yes])

dnl The probes draw warnings, which -Werror would turn into wrong answers.
strict_CFLAGS=
AS_CASE([$CFLAGS], [*-Werror*], [strict_CFLAGS=$CFLAGS; CFLAGS="$CFLAGS -w"])
AC_PROG_CC

dnl These define macros that must come before any system header, so Makefile.am puts config.h first
dnl in every file.
AC_USE_SYSTEM_EXTENSIONS
AC_SYS_LARGEFILE
AC_DEFINE([NCURSES_WIDECHAR], [1], [Define to see the wide functions of ncurses.])

dnl 32-bit glibc has times after 2038 only on request. No library of ours passes a time_t.
m4_define([WIDE_TIME_PROGRAM], [AC_LANG_PROGRAM([[$1
#include <time.h>]], [[char wide[sizeof(time_t) >= 8 ? 1 : -1];]])])
AC_MSG_CHECKING([for 64-bit time])
AC_COMPILE_IFELSE([WIDE_TIME_PROGRAM([])], [AC_MSG_RESULT([yes])],
    [AC_COMPILE_IFELSE([WIDE_TIME_PROGRAM([#define _TIME_BITS 64])],
        [AC_MSG_RESULT([with _TIME_BITS])
         AC_DEFINE([_TIME_BITS], [64], [Define to 64 where time_t is otherwise narrower.])],
        [AC_MSG_RESULT([no])])])

: ${ARFLAGS=cr}
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB
LIBS="$LIBS -lm"

PKG_CHECK_MODULES([GMP], [gmp])
PKG_CHECK_MODULES([LIBCONFIG], [libconfig >= 1.5])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.7])
PKG_CHECK_MODULES([CURSES], [ncursesw], [], [PKG_CHECK_MODULES([CURSES], [ncurses], [], [:])])

dnl ncurses's flags may ask for a strict standard, which on the BSDs hides flock and SIGWINCH.
offered_flags=$CURSES_CFLAGS
CURSES_CFLAGS=
for flag in $offered_flags; do
    AS_CASE([$flag], [-D_*_SOURCE*|-DNCURSES_WIDECHAR*], [], [CURSES_CFLAGS="$CURSES_CFLAGS $flag"])
done

dnl The next probes search the directories that the build will, and so find the same headers.
saved_CPPFLAGS=$CPPFLAGS
saved_LIBS=$LIBS
CPPFLAGS="$GMP_CFLAGS $LIBCONFIG_CFLAGS $JANSSON_CFLAGS $CURSES_CFLAGS $CPPFLAGS"

dnl An ncurses that comes with the system may be unknown to pkg-config. Where tinfo is separate,
dnl pkg-config does not always say so.
LIBS=$CURSES_LIBS
AC_SEARCH_LIBS([newterm], [ncursesw ncurses curses], [],
    [AC_MSG_ERROR([ncurses was not found; install it, or set CURSES_CFLAGS and CURSES_LIBS])])
AC_SEARCH_LIBS([tigetstr], [tinfow tinfo])
dnl Plain ncurses has the wide functions on some systems, such as macOS.
AC_MSG_CHECKING([whether curses has wide characters])
AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <curses.h>]], [[cchar_t cell; wadd_wch(stdscr, &cell);]])],
    [AC_MSG_RESULT([yes])
     AC_DEFINE([HAVE_WADD_WCH], [1], [Define if curses has wide characters.])],
    [AC_MSG_RESULT([no, so the game is drawn in ASCII])])
CURSES_LIBS=$LIBS

dnl iconv is in the C library or in libiconv, whose header may rename the functions.
AC_MSG_CHECKING([for iconv])
have_iconv=no
for ICONV_LIBS in '' -liconv; do
    LIBS="$GMP_LIBS $LIBCONFIG_LIBS $JANSSON_LIBS $CURSES_LIBS $ICONV_LIBS $saved_LIBS"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <iconv.h>]], [[iconv_close(iconv_open("", ""));]])],
        [have_iconv=yes])
    test "$have_iconv" = yes && break
done
AS_IF([test "$have_iconv" = yes], [AC_MSG_RESULT([${ICONV_LIBS:-yes}])],
    [AC_MSG_RESULT([no])
     AC_MSG_ERROR([iconv was not found; install libiconv, or set CPPFLAGS and LDFLAGS])])
AC_SUBST([ICONV_LIBS])
CPPFLAGS=$saved_CPPFLAGS
LIBS=$saved_LIBS

PKG_CHECK_MODULES([TESTING], [check >= 0.15 vterm], [have_testing=yes], [have_testing=no])
AM_CONDITIONAL([HAVE_TESTING], [test "$have_testing" = yes])

dnl The tests count allocations by wrapping them, where the linker can.
AC_MSG_CHECKING([whether the linker can wrap functions])
saved_LDFLAGS=$LDFLAGS
LDFLAGS="$LDFLAGS -Wl,--wrap=towerspin_probe"
AC_LINK_IFELSE([AC_LANG_PROGRAM([], [])],
    [AC_MSG_RESULT([yes])
     AC_DEFINE([HAVE_LINKER_WRAP], [1], [Define if the linker takes --wrap.])
     AC_SUBST([WRAP_LDFLAGS], [-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc])],
    [AC_MSG_RESULT([no])])
LDFLAGS=$saved_LDFLAGS

CFLAGS=${strict_CFLAGS:-$CFLAGS}
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
