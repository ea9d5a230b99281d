# ncurses's flags ask for an older _XOPEN_SOURCE than ours, so that one is undone.
AM_CPPFLAGS = -I$(srcdir)/src $(GMP_CFLAGS) $(LIBCONFIG_CFLAGS) $(CURSES_CFLAGS) \
	-U_XOPEN_SOURCE -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE \
	-DDATA_DIRECTORY='"$(pkgdatadir)"' -DSOURCE_DIRECTORY='"$(srcdir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra
LDADD = libtowerspin.a $(GMP_LIBS) $(LIBCONFIG_LIBS) $(CURSES_LIBS)

bin_PROGRAMS = towerspin
towerspin_SOURCES = src/main.c

noinst_LIBRARIES = libtowerspin.a
libtowerspin_a_SOURCES = \
	src/base/buffer.c src/base/buffer.h \
	src/base/matcher.c src/base/matcher.h \
	src/base/memory.c src/base/memory.h \
	src/base/message.c src/base/message.h \
	src/base/number.c src/base/number.h \
	src/base/random.c src/base/random.h \
	src/base/table.c src/base/table.h \
	src/base/text.c src/base/text.h \
	src/cli/atlas.c src/cli/atlas.h \
	src/cli/atlas_svg.c \
	src/cli/batch.c src/cli/batch.h \
	src/cli/cli.c src/cli/cli.h \
	src/cli/command_distance.c \
	src/cli/command_graph.c \
	src/cli/command_index.c \
	src/cli/command_levels.c \
	src/cli/command_play.c \
	src/cli/command_score.c \
	src/cli/command_solve.c \
	src/cli/command_stats.c \
	src/cli/commands.c src/cli/commands.h \
	src/cli/explain.c src/cli/explain.h \
	src/cli/help.c src/cli/help.h \
	src/cli/list_file.c src/cli/list_file.h \
	src/cli/listing.c src/cli/listing.h \
	src/cli/meter.c src/cli/meter.h \
	src/cli/options.c src/cli/options.h \
	src/cli/output.c src/cli/output.h \
	src/cli/request.c src/cli/request.h \
	src/game/coach.c src/game/coach.h \
	src/game/coach_words.c \
	src/game/deal.c src/game/deal.h \
	src/game/duration.c src/game/duration.h \
	src/game/game.c src/game/game.h \
	src/game/history.c src/game/history.h \
	src/game/marking.c src/game/marking.h \
	src/game/origin.c src/game/origin.h \
	src/game/playback.c src/game/playback.h \
	src/game/referee.c src/game/referee.h \
	src/game/refusal.c src/game/refusal.h \
	src/game/replay.c src/game/replay.h \
	src/game/score.c src/game/score.h \
	src/game/visits.c src/game/visits.h \
	src/game/words.c src/game/words.h \
	src/puzzle/family.c src/puzzle/family.h \
	src/puzzle/grammar.c src/puzzle/grammar.h \
	src/puzzle/naming.c src/puzzle/naming.h \
	src/puzzle/notation.c src/puzzle/notation.h \
	src/puzzle/parse.c src/puzzle/parse.h \
	src/puzzle/phrases.c src/puzzle/phrases.h \
	src/puzzle/position.c src/puzzle/position.h \
	src/puzzle/puzzle.c src/puzzle/puzzle.h \
	src/puzzle/reader.c src/puzzle/reader.h \
	src/puzzle/rows.c src/puzzle/rows.h \
	src/puzzle/rules.c src/puzzle/rules.h \
	src/puzzle/sequel.c src/puzzle/sequel.h \
	src/puzzle/shape.h \
	src/puzzle/tokens.c src/puzzle/tokens.h \
	src/solve/census.c src/solve/census.h \
	src/solve/code.c src/solve/code.h \
	src/solve/counter.c src/solve/counter.h \
	src/solve/counting.c \
	src/solve/distance.c src/solve/distance.h \
	src/solve/index.c src/solve/index.h \
	src/solve/iterative.c \
	src/solve/journey.c src/solve/journey.h \
	src/solve/jumble.c src/solve/jumble.h \
	src/solve/layout.c src/solve/layout.h \
	src/solve/legs.c src/solve/legs.h \
	src/solve/method.c src/solve/method.h \
	src/solve/notes.c src/solve/notes.h \
	src/solve/parallel.c \
	src/solve/recursive.c \
	src/solve/reve.c src/solve/reve.h \
	src/solve/route.c src/solve/route.h \
	src/solve/search.c src/solve/search.h \
	src/solve/shortest.c src/solve/shortest.h \
	src/solve/solver.c src/solve/solver.h \
	src/solve/stewart.c src/solve/stewart.h \
	src/solve/tour.c src/solve/tour.h \
	src/solve/walsh.c \
	src/store/amend.c src/store/amend.h \
	src/store/calendar.c src/store/calendar.h \
	src/store/disk.c src/store/disk.h \
	src/store/document.c src/store/document.h \
	src/store/export.c src/store/export.h \
	src/store/launch.h \
	src/store/lexer.c src/store/lexer.h \
	src/store/library.c src/store/library.h \
	src/store/pack.c src/store/pack.h \
	src/store/paths.c src/store/paths.h \
	src/store/puzzle_keys.c src/store/puzzle_keys.h \
	src/store/records.c src/store/records.h \
	src/store/saved.c src/store/saved.h \
	src/store/saves.c src/store/saves.h \
	src/store/settings.c src/store/settings.h \
	src/store/source.c src/store/source.h \
	src/store/tally.c src/store/tally.h \
	src/store/theme.c src/store/theme.h \
	src/store/vetting.c src/store/vetting.h \
	src/ui/action.h \
	src/ui/app.c src/ui/app.h \
	src/ui/browser.c src/ui/browser.h \
	src/ui/canvas.c src/ui/canvas.h \
	src/ui/chrome.c src/ui/chrome.h \
	src/ui/dealer.c src/ui/dealer.h \
	src/ui/dialog.c src/ui/dialog.h \
	src/ui/disc.c src/ui/disc.h \
	src/ui/draft.c src/ui/draft.h \
	src/ui/editor.c src/ui/editor.h \
	src/ui/glyph.c src/ui/glyph.h \
	src/ui/goal.c src/ui/goal.h \
	src/ui/guidance.c src/ui/guidance.h \
	src/ui/hall.c src/ui/hall.h \
	src/ui/hand.c src/ui/hand.h \
	src/ui/input.c src/ui/input.h \
	src/ui/keeper.c src/ui/keeper.h \
	src/ui/keymap.c src/ui/keymap.h \
	src/ui/lessons.c src/ui/lessons.h \
	src/ui/lettering.c src/ui/lettering.h \
	src/ui/list.c src/ui/list.h \
	src/ui/manual.c src/ui/manual.h \
	src/ui/map.c src/ui/map.h \
	src/ui/menu.c src/ui/menu.h \
	src/ui/panel.c src/ui/panel.h \
	src/ui/play.c src/ui/play.h \
	src/ui/play_aside.c \
	src/ui/play_draw.c \
	src/ui/play_keys.c \
	src/ui/play_moves.c \
	src/ui/play_state.h \
	src/ui/play_watch.c \
	src/ui/play_won.c \
	src/ui/plot.c src/ui/plot.h \
	src/ui/preferences.c src/ui/preferences.h \
	src/ui/rack.c src/ui/rack.h \
	src/ui/scene.h \
	src/ui/setup.c src/ui/setup.h \
	src/ui/shelf.c src/ui/shelf.h \
	src/ui/signals.c src/ui/signals.h \
	src/ui/sizer.c src/ui/sizer.h \
	src/ui/terminal.c src/ui/terminal.h \
	src/ui/ui.c src/ui/ui.h \
	src/ui/view.c src/ui/view.h \
	src/ui/view_pegs.c \
	src/ui/view_spinners.c \
	src/ui/waiting.c src/ui/waiting.h \
	src/ui/win.c src/ui/win.h

levelsdir = $(pkgdatadir)/levels
dist_levels_DATA = \
	levels/1-hanoi.cfg \
	levels/2-sf.cfg \
	levels/3-spinout.cfg \
	levels/4-combination.cfg \
	levels/5-famous.cfg \
	levels/6-jumbled.cfg \
	levels/7-reve.cfg \
	levels/8-tours.cfg

themesdir = $(pkgdatadir)/assets/themes
dist_themes_DATA = \
	assets/themes/colour-blind.cfg \
	assets/themes/default.cfg \
	assets/themes/monochrome.cfg

bashdir = $(datadir)/bash-completion/completions
zshdir = $(datadir)/zsh/site-functions
fishdir = $(datadir)/fish/vendor_completions.d
dist_bash_DATA = assets/completions/towerspin.bash
dist_zsh_DATA = assets/completions/_towerspin
dist_fish_DATA = assets/completions/towerspin.fish

# These directories are ours alone. One that somebody has added to is left.
uninstall-hook:
	-rmdir '$(DESTDIR)$(themesdir)' '$(DESTDIR)$(pkgdatadir)/assets' '$(DESTDIR)$(levelsdir)' \
		'$(DESTDIR)$(pkgdatadir)'

dist_man6_MANS = man/towerspin.6
EXTRA_DIST = LICENSE README.md quickstart debian docs tests/fixtures tests/fuzz tests/leaks.supp \
	tools/check-includes tools/install-packages .ci/run .clang-format .clang-tidy

# Tests and benchmarks drive the real binary, and share the code that does so.
TESTING_FLAGS = $(AM_CPPFLAGS) -I$(srcdir)/tests $(TESTING_CFLAGS) \
	-DPROGRAM='"$(abs_builddir)/towerspin"' -DSOURCE_ROOT='"$(abs_srcdir)"'
SUPPORT = \
	tests/support/console.c tests/support/console.h \
	tests/support/examples.c tests/support/examples.h \
	tests/support/harness.h \
	tests/support/heaps.c tests/support/heaps.h \
	tests/support/oracle.c tests/support/oracle.h \
	tests/support/samples.c tests/support/samples.h \
	tests/support/sandbox.c tests/support/sandbox.h

if HAVE_TESTING
check_PROGRAMS = run-tests
TESTS = run-tests
TESTS_ENVIRONMENT = LSAN_OPTIONS=suppressions=$(abs_srcdir)/tests/leaks.supp:print_suppressions=0
run_tests_CPPFLAGS = $(TESTING_FLAGS)
run_tests_LDFLAGS = $(WRAP_LDFLAGS)
run_tests_LDADD = $(LDADD) $(TESTING_LIBS)
run_tests_SOURCES = $(SUPPORT) \
	tests/base/test_matcher.c \
	tests/base/test_text.c \
	tests/cli/test_commands.c \
	tests/cli/test_documents.c \
	tests/cli/test_limits.c \
	tests/cli/test_score.c \
	tests/cli/test_seeking.c \
	tests/game/test_coach.c \
	tests/game/test_deal.c \
	tests/game/test_game.c \
	tests/game/test_replay.c \
	tests/game/test_words.c \
	tests/main.c \
	tests/puzzle/test_notation.c \
	tests/puzzle/test_rules.c \
	tests/solve/test_allocation.c \
	tests/solve/test_graph.c \
	tests/solve/test_methods.c \
	tests/solve/test_shortest.c \
	tests/solve/test_stacking.c \
	tests/solve/test_tours.c \
	tests/store/test_levels.c \
	tests/store/test_saves.c \
	tests/store/test_source.c \
	tests/ui/test_keeping.c \
	tests/ui/test_map.c \
	tests/ui/test_monkey.c \
	tests/ui/test_play.c \
	tests/ui/test_screens.c \
	tests/ui/test_stacks.c \
	tests/ui/test_terminal.c \
	tests/ui/test_walkthrough.c \
	tests/ui/test_watch.c

EXTRA_PROGRAMS = run-bench take-pictures
run_bench_CPPFLAGS = $(TESTING_FLAGS)
run_bench_LDADD = $(LDADD) $(TESTING_LIBS)
run_bench_SOURCES = $(SUPPORT) \
	bench/bench.c bench/bench.h \
	bench/bench_commands.c \
	bench/bench_graphs.c \
	bench/bench_routes.c \
	bench/bench_saves.c \
	bench/bench_score.c \
	bench/bench_screen.c \
	bench/bench_searches.c

take_pictures_CPPFLAGS = $(TESTING_FLAGS)
take_pictures_LDADD = $(LDADD) $(TESTING_LIBS)
take_pictures_SOURCES = $(SUPPORT) tools/pictures.c

# Photographs the real program for the README and docs/. Needs rsvg-convert.
pictures: towerspin take-pictures
	./take-pictures $(abs_srcdir)/docs/pictures

bench: towerspin run-bench
	./run-bench $(ONLY)

# Runs each libFuzzer target for FUZZ_SECONDS, under ASan and UBSan. Needs clang and its runtime.
FUZZ_SECONDS = 60
FUZZ_TARGETS = position list files
fuzz:
	mkdir -p fuzz && cd fuzz && $(abs_srcdir)/configure --quiet CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	$(MAKE) -C fuzz libtowerspin.a
	set -e; for target in $(FUZZ_TARGETS); do \
		clang -O1 -g -fsanitize=fuzzer,address,undefined $(AM_CPPFLAGS) -o fuzz/$$target \
			$(srcdir)/tests/fuzz/fuzz_$$target.c fuzz/$(LDADD) $(LIBS); \
		mkdir -p fuzz/corpus-$$target; \
		$(TESTS_ENVIRONMENT) fuzz/$$target -max_total_time=$(FUZZ_SECONDS) -timeout=10 \
			-dict=$(srcdir)/tests/fuzz/words.dict -artifact_prefix=fuzz/ fuzz/corpus-$$target \
			$(srcdir)/tests/fixtures/format-1 $(srcdir)/levels; \
	done

tidy:
	cd $(srcdir) && find src tests bench tools -name '*.c' | sort | \
		xargs -P "$$(getconf _NPROCESSORS_ONLN)" -I FILE clang-tidy --quiet FILE -- \
		-fno-caret-diagnostics -I$(abs_builddir) -Isrc -Itests $(TESTING_FLAGS) $(AM_CFLAGS)
else
check-local fuzz bench pictures tidy:
	@echo "This needs Check and libvterm: install them and configure again." >&2; exit 1
endif

clean-local:
	rm -rf fuzz

CLEANFILES = run-bench take-pictures
.PHONY: fuzz bench pictures tidy
