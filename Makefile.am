# config.h chooses what the system's headers declare, so it comes first in every file.
AM_CPPFLAGS = -include config.h -I$(srcdir)/src $(GMP_CFLAGS) $(LIBCONFIG_CFLAGS) $(JANSSON_CFLAGS) \
	$(CURSES_CFLAGS) -DDATA_DIRECTORY='"$(pkgdatadir)"' -DSOURCE_DIRECTORY='"$(srcdir)"'
AM_CFLAGS = -std=c11 -Wall -Wextra
LDADD = libtowerspin.a $(GMP_LIBS) $(LIBCONFIG_LIBS) $(JANSSON_LIBS) $(CURSES_LIBS) $(ICONV_LIBS)

# This file holds DATA_DIRECTORY, which configuring again may change.
src/store/paths.$(OBJEXT): Makefile

bin_PROGRAMS = towerspin
towerspin_SOURCES = src/main.c

noinst_LIBRARIES = libtowerspin.a
libtowerspin_a_SOURCES = \
	src/base/big_count.c src/base/big_count.h \
	src/base/buffer.c src/base/buffer.h \
	src/base/date.c src/base/date.h \
	src/base/hash.h \
	src/base/hash_table.c src/base/hash_table.h \
	src/base/memory.c src/base/memory.h \
	src/base/message.c src/base/message.h \
	src/base/number.c src/base/number.h \
	src/base/progress.h \
	src/base/random.c src/base/random.h \
	src/base/text.c src/base/text.h \
	src/cli/cli.c src/cli/cli.h \
	src/cli/commands.c src/cli/commands.h \
	src/cli/commands/batch.c src/cli/commands/batch.h \
	src/cli/commands/command_distance.c \
	src/cli/commands/command_graph.c \
	src/cli/commands/command_history.c \
	src/cli/commands/command_index.c \
	src/cli/commands/command_levels.c \
	src/cli/commands/command_play.c \
	src/cli/commands/command_score.c \
	src/cli/commands/command_solve.c \
	src/cli/commands/command_stats.c \
	src/cli/commands/explain.c src/cli/commands/explain.h \
	src/cli/commands/graph.c src/cli/commands/graph.h \
	src/cli/commands/graph_svg.c src/cli/commands/graph_svg.h \
	src/cli/commands/route_writer.c src/cli/commands/route_writer.h \
	src/cli/help.c src/cli/help.h \
	src/cli/options.c src/cli/options.h \
	src/cli/output.c src/cli/output.h \
	src/cli/progress_bar.c src/cli/progress_bar.h \
	src/cli/request.c src/cli/request.h \
	src/cli/score/input_files.c src/cli/score/input_files.h \
	src/cli/score/marking.c src/cli/score/marking.h \
	src/cli/score/movelist_file.c src/cli/score/movelist_file.h \
	src/cli/score/record.c src/cli/score/record.h \
	src/cli/score/record_lines.c src/cli/score/record_lines.h \
	src/cli/score/record_puzzle.c src/cli/score/record_puzzle.h \
	src/cli/score/score_row.c src/cli/score/score_row.h \
	src/cli/score/table.c src/cli/score/table.h \
	src/controller/autosave.c src/controller/autosave.h \
	src/controller/controller.c src/controller/controller.h \
	src/controller/learnt.c src/controller/learnt.h \
	src/controller/next_game.c src/controller/next_game.h \
	src/controller/progress_report.c src/controller/progress_report.h \
	src/controller/quiz.c src/controller/quiz.h \
	src/controller/reply_words.c src/controller/reply_words.h \
	src/controller/stakes.c src/controller/stakes.h \
	src/controller/training.c src/controller/training.h \
	src/controller/win_words.c src/controller/win_words.h \
	src/game/attempt.h \
	src/game/autoplay.c src/game/autoplay.h \
	src/game/ban_deal.c src/game/ban_deal.h \
	src/game/carry.c src/game/carry.h \
	src/game/coach.c src/game/coach.h \
	src/game/coach_text.c \
	src/game/daily.c src/game/daily.h \
	src/game/deal.c src/game/deal.h \
	src/game/duration.c src/game/duration.h \
	src/game/game.c src/game/game.h \
	src/game/history.c src/game/history.h \
	src/game/history_route.c src/game/history_route.h \
	src/game/origin.c src/game/origin.h \
	src/game/rated_deal.c src/game/rated_deal.h \
	src/game/rating.c src/game/rating.h \
	src/game/recent.c src/game/recent.h \
	src/game/referee.c src/game/referee.h \
	src/game/review.c src/game/review.h \
	src/game/review_text.c src/game/review_text.h \
	src/game/score.c src/game/score.h \
	src/game/skill.c src/game/skill.h \
	src/game/stream.c src/game/stream.h \
	src/game/tour_rescue.c src/game/tour_rescue.h \
	src/game/tour_visits.c src/game/tour_visits.h \
	src/movelist/answer/answer.c src/movelist/answer/answer.h \
	src/movelist/answer/answer_search.h \
	src/movelist/answer/brackets.c src/movelist/answer/brackets.h \
	src/movelist/answer/fences.c src/movelist/answer/fences.h \
	src/movelist/answer/marks.c src/movelist/answer/marks.h \
	src/movelist/answer/paragraphs.c src/movelist/answer/paragraphs.h \
	src/movelist/english/asides.c src/movelist/english/asides.h \
	src/movelist/english/clause.c src/movelist/english/clause.h \
	src/movelist/english/fillers.c src/movelist/english/fillers.h \
	src/movelist/english/keywords.c src/movelist/english/keywords.h \
	src/movelist/english/pending.c src/movelist/english/pending.h \
	src/movelist/english/phrase.c src/movelist/english/phrase.h \
	src/movelist/english/prose.c src/movelist/english/prose.h \
	src/movelist/english/row.c src/movelist/english/row.h \
	src/movelist/english/table.c src/movelist/english/table.h \
	src/movelist/english/wording.c src/movelist/english/wording.h \
	src/movelist/filter/filter.c src/movelist/filter/filter.h \
	src/movelist/filter/retellings.c src/movelist/filter/retellings.h \
	src/movelist/filter/runs.c src/movelist/filter/runs.h \
	src/movelist/line_cache.c src/movelist/line_cache.h \
	src/movelist/line_reader.c src/movelist/line_reader.h \
	src/movelist/line_splitter.c src/movelist/line_splitter.h \
	src/movelist/pattern/grid.c src/movelist/pattern/grid.h \
	src/movelist/pattern/learner.c src/movelist/pattern/learner.h \
	src/movelist/pattern/merit.c src/movelist/pattern/merit.h \
	src/movelist/pattern/pattern.c src/movelist/pattern/pattern.h \
	src/movelist/pattern/sample.c src/movelist/pattern/sample.h \
	src/movelist/pattern/trial.c src/movelist/pattern/trial.h \
	src/movelist/reader.c src/movelist/reader.h \
	src/movelist/remarks.c src/movelist/remarks.h \
	src/movelist/replay/disc_names.c src/movelist/replay/disc_names.h \
	src/movelist/replay/doubts.c src/movelist/replay/doubts.h \
	src/movelist/replay/other_readings.c src/movelist/replay/other_readings.h \
	src/movelist/replay/peg_names.c src/movelist/replay/peg_names.h \
	src/movelist/replay/replay.c src/movelist/replay/replay.h \
	src/movelist/replay/trace.c src/movelist/replay/trace.h \
	src/movelist/scorer.c src/movelist/scorer.h \
	src/movelist/token.c src/movelist/token.h \
	src/movelist/tokenizer.c src/movelist/tokenizer.h \
	src/movelist/written_move.c src/movelist/written_move.h \
	src/puzzle/bans.c src/puzzle/bans.h \
	src/puzzle/blanks.c src/puzzle/blanks.h \
	src/puzzle/bridge.c src/puzzle/bridge.h \
	src/puzzle/family.c src/puzzle/family.h \
	src/puzzle/lanes.c src/puzzle/lanes.h \
	src/puzzle/notation.c src/puzzle/notation.h \
	src/puzzle/parse_position.c src/puzzle/parse_position.h \
	src/puzzle/position.c src/puzzle/position.h \
	src/puzzle/puzzle.c src/puzzle/puzzle.h \
	src/puzzle/rule.c src/puzzle/rule.h \
	src/puzzle/shape.h \
	src/puzzle/words.c src/puzzle/words.h \
	src/rules/bans.c src/rules/bans.h \
	src/rules/classic.c src/rules/classic.h \
	src/rules/free_pegs.c src/rules/free_pegs.h \
	src/rules/jumble.c src/rules/jumble.h \
	src/rules/lanes.c src/rules/lanes.h \
	src/rules/puzzle_spec.c src/rules/puzzle_spec.h \
	src/rules/rules.c src/rules/rules.h \
	src/rules/stacking.c src/rules/stacking.h \
	src/solve/classic_distance.c src/solve/classic_distance.h \
	src/solve/classic_route.c src/solve/classic_route.h \
	src/solve/classic_solver.c src/solve/classic_solver.h \
	src/solve/distance_counts.c src/solve/distance_counts.h \
	src/solve/distance_table.c src/solve/distance_table.h \
	src/solve/frame_stewart.c src/solve/frame_stewart.h \
	src/solve/graph_layout.c src/solve/graph_layout.h \
	src/solve/graph_search.c src/solve/graph_search.h \
	src/solve/jumble_route.c src/solve/jumble_route.h \
	src/solve/jumble_solver.c src/solve/jumble_solver.h \
	src/solve/lanes_solver.c src/solve/lanes_solver.h \
	src/solve/methods/bit_counter.c src/solve/methods/bit_counter.h \
	src/solve/methods/counting.c \
	src/solve/methods/iterative.c \
	src/solve/methods/method.c src/solve/methods/method.h \
	src/solve/methods/method_route.c src/solve/methods/method_route.h \
	src/solve/methods/parallel.c \
	src/solve/methods/recursive.c \
	src/solve/methods/walsh.c \
	src/solve/notes.c src/solve/notes.h \
	src/solve/perfect_code.c src/solve/perfect_code.h \
	src/solve/route.c src/solve/route.h \
	src/solve/route_index.c src/solve/route_index.h \
	src/solve/search_solver.c src/solve/search_solver.h \
	src/solve/solver.c src/solve/solver.h \
	src/solve/solver_cache.c src/solve/solver_cache.h \
	src/solve/stats.c src/solve/stats.h \
	src/solve/tour.c src/solve/tour.h \
	src/store/cache.c src/store/cache.h \
	src/store/clock.c src/store/clock.h \
	src/store/config/document.c src/store/config/document.h \
	src/store/config/document_edit.c src/store/config/document_edit.h \
	src/store/config/lexer.c src/store/config/lexer.h \
	src/store/config/origin_keys.c src/store/config/origin_keys.h \
	src/store/config/puzzle_keys.c src/store/config/puzzle_keys.h \
	src/store/config/syntax_check.c src/store/config/syntax_check.h \
	src/store/daily_level.c src/store/daily_level.h \
	src/store/daily_log.c src/store/daily_log.h \
	src/store/descriptor.c src/store/descriptor.h \
	src/store/export.c src/store/export.h \
	src/store/files.c src/store/files.h \
	src/store/game_log.c src/store/game_log.h \
	src/store/launch.h \
	src/store/level_pack.c src/store/level_pack.h \
	src/store/level_progress.c src/store/level_progress.h \
	src/store/levels.c src/store/levels.h \
	src/store/mistakes.c src/store/mistakes.h \
	src/store/paths.c src/store/paths.h \
	src/store/records.c src/store/records.h \
	src/store/save_catalogue.c src/store/save_catalogue.h \
	src/store/save_files.c src/store/save_files.h \
	src/store/save_format.c src/store/save_format.h \
	src/store/seen.c src/store/seen.h \
	src/store/settings.c src/store/settings.h \
	src/store/text_reader.c src/store/text_reader.h \
	src/store/theme.c src/store/theme.h \
	src/store/towers.c src/store/towers.h \
	src/store/training_log.c src/store/training_log.h \
	src/ui/action.h \
	src/ui/app.h \
	src/ui/apply_settings.c src/ui/apply_settings.h \
	src/ui/board/ban_tags.c src/ui/board/ban_tags.h \
	src/ui/board/board.c src/ui/board/board.h \
	src/ui/board/disc.c src/ui/board/disc.h \
	src/ui/board/goal.c src/ui/board/goal.h \
	src/ui/board/lane_arrows.c src/ui/board/lane_arrows.h \
	src/ui/board/local_map.c src/ui/board/local_map.h \
	src/ui/board/map.c src/ui/board/map.h \
	src/ui/board/map_scene.h \
	src/ui/board/move_input.c src/ui/board/move_input.h \
	src/ui/board/peg_board.c src/ui/board/peg_board.h \
	src/ui/board/peg_layout.c src/ui/board/peg_layout.h \
	src/ui/board/scene.h \
	src/ui/board/spinner.c src/ui/board/spinner.h \
	src/ui/board/spinout_board.c src/ui/board/spinout_board.h \
	src/ui/game_choice.c src/ui/game_choice.h \
	src/ui/keymap.c src/ui/keymap.h \
	src/ui/main_loop.c src/ui/main_loop.h \
	src/ui/plain/plain_commands.c src/ui/plain/plain_commands.h \
	src/ui/plain/plain_line.c src/ui/plain/plain_line.h \
	src/ui/plain/plain_play.c src/ui/plain/plain_play.h \
	src/ui/plain/plain_progress.c src/ui/plain/plain_progress.h \
	src/ui/plain/plain_report.c src/ui/plain/plain_report.h \
	src/ui/plain/plain_state.c src/ui/plain/plain_state.h \
	src/ui/plain/plain_training.c src/ui/plain/plain_training.h \
	src/ui/plain/plain_words.c src/ui/plain/plain_words.h \
	src/ui/screen.c src/ui/screen.h \
	src/ui/screen_stack.c src/ui/screen_stack.h \
	src/ui/screens/calendar_screen.c src/ui/screens/calendar_screen.h \
	src/ui/screens/deal_screen.c src/ui/screens/deal_screen.h \
	src/ui/screens/dialog.c src/ui/screens/dialog.h \
	src/ui/screens/editor.c src/ui/screens/editor.h \
	src/ui/screens/editor_draft.c src/ui/screens/editor_draft.h \
	src/ui/screens/help_keys.c src/ui/screens/help_keys.h \
	src/ui/screens/help_pages.c src/ui/screens/help_pages.h \
	src/ui/screens/help_screen.c src/ui/screens/help_screen.h \
	src/ui/screens/keys_screen.c src/ui/screens/keys_screen.h \
	src/ui/screens/level_browser.c src/ui/screens/level_browser.h \
	src/ui/screens/level_overview.c src/ui/screens/level_overview.h \
	src/ui/screens/menu.c src/ui/screens/menu.h \
	src/ui/screens/menu_progress.c src/ui/screens/menu_progress.h \
	src/ui/screens/page_tabs.c src/ui/screens/page_tabs.h \
	src/ui/screens/play/guidance.c src/ui/screens/play/guidance.h \
	src/ui/screens/play/notes_panel.c src/ui/screens/play/notes_panel.h \
	src/ui/screens/play/play.c src/ui/screens/play/play.h \
	src/ui/screens/play/play_draw.c src/ui/screens/play/play_draw.h \
	src/ui/screens/play/play_keys.c src/ui/screens/play/play_keys.h \
	src/ui/screens/play/play_moves.c src/ui/screens/play/play_moves.h \
	src/ui/screens/play/play_panels.c src/ui/screens/play/play_panels.h \
	src/ui/screens/play/play_state.c src/ui/screens/play/play_state.h \
	src/ui/screens/play/play_training.c src/ui/screens/play/play_training.h \
	src/ui/screens/play/play_watch.c src/ui/screens/play/play_watch.h \
	src/ui/screens/play/play_won.c src/ui/screens/play/play_won.h \
	src/ui/screens/play/win_card.c src/ui/screens/play/win_card.h \
	src/ui/screens/progress_overview.c src/ui/screens/progress_overview.h \
	src/ui/screens/progress_screen.c src/ui/screens/progress_screen.h \
	src/ui/screens/review_chart.c src/ui/screens/review_chart.h \
	src/ui/screens/review_screen.c src/ui/screens/review_screen.h \
	src/ui/screens/saved_games.c src/ui/screens/saved_games.h \
	src/ui/screens/settings_screen.c src/ui/screens/settings_screen.h \
	src/ui/screens/training_screen.c src/ui/screens/training_screen.h \
	src/ui/term/canvas.c src/ui/term/canvas.h \
	src/ui/term/clipboard.c src/ui/term/clipboard.h \
	src/ui/term/decoder.c src/ui/term/decoder.h \
	src/ui/term/glyph.c src/ui/term/glyph.h \
	src/ui/term/input.c src/ui/term/input.h \
	src/ui/term/key.c src/ui/term/key.h \
	src/ui/term/signals.c src/ui/term/signals.h \
	src/ui/term/terminal.c src/ui/term/terminal.h \
	src/ui/ui.c src/ui/ui.h \
	src/ui/widgets/big_text.c src/ui/widgets/big_text.h \
	src/ui/widgets/calendar.c src/ui/widgets/calendar.h \
	src/ui/widgets/frame.c src/ui/widgets/frame.h \
	src/ui/widgets/key_bar.c src/ui/widgets/key_bar.h \
	src/ui/widgets/list.c src/ui/widgets/list.h \
	src/ui/widgets/notice.c src/ui/widgets/notice.h \
	src/ui/widgets/plot.c src/ui/widgets/plot.h \
	src/ui/widgets/score_header.c src/ui/widgets/score_header.h \
	src/ui/widgets/search_progress.c src/ui/widgets/search_progress.h \
	src/ui/widgets/size_picker.c src/ui/widgets/size_picker.h

levelsdir = $(pkgdatadir)/levels
dist_levels_DATA = \
	levels/1-hanoi.cfg \
	levels/2-sf.cfg \
	levels/3-spinout.cfg \
	levels/4-combination.cfg \
	levels/40-bans.cfg \
	levels/5-famous.cfg \
	levels/6-jumbled.cfg \
	levels/7-reve.cfg \
	levels/8-tours.cfg \
	levels/9-lanes.cfg \
	levels/99-challenges.cfg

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

# The pages that a player needs, and the pictures that they show.
dist_doc_DATA = \
	docs/difficulty.md docs/formats.md docs/methods.md docs/move-lists.md docs/playing.md \
	docs/rules.md docs/upgrading.md
picturesdir = $(docdir)/pictures
dist_pictures_DATA = \
	docs/pictures/ban.png docs/pictures/carry.png docs/pictures/combination.png \
	docs/pictures/graph.svg docs/pictures/review.png docs/pictures/sf.png \
	docs/pictures/spinout.png

# These directories are ours alone. One that somebody has added to is left.
uninstall-hook:
	-rmdir '$(DESTDIR)$(themesdir)' '$(DESTDIR)$(pkgdatadir)/assets' '$(DESTDIR)$(levelsdir)' \
		'$(DESTDIR)$(pkgdatadir)' '$(DESTDIR)$(picturesdir)' '$(DESTDIR)$(docdir)'

dist_man6_MANS = man/towerspin.6
EXTRA_DIST = LICENSE README.md quickstart debian docs tests/fixtures tests/fuzz tests/leaks.supp \
	tools/check-includes tools/install-packages .ci/run .clang-format .clang-tidy

# `make find-challenges` builds the search for new challenges. See docs/difficulty.md.
EXTRA_PROGRAMS = find-challenges
find_challenges_SOURCES = tools/challenges.c

# Tests and benchmarks drive the real binary, and share the code that does so.
TESTING_FLAGS = $(AM_CPPFLAGS) -I$(srcdir)/tests $(TESTING_CFLAGS) \
	-DPROGRAM='"$(abs_builddir)/towerspin"' -DSOURCE_ROOT='"$(abs_srcdir)"'
SUPPORT = \
	tests/support/ban_oracle.c tests/support/ban_oracle.h \
	tests/support/brute_carry.c tests/support/brute_carry.h \
	tests/support/brute_par.c tests/support/brute_par.h \
	tests/support/console.c tests/support/console.h \
	tests/support/driver.c tests/support/driver.h \
	tests/support/examples.c tests/support/examples.h \
	tests/support/gestures.c tests/support/gestures.h \
	tests/support/harness.h \
	tests/support/heaps.c tests/support/heaps.h \
	tests/support/lane_oracle.c tests/support/lane_oracle.h \
	tests/support/lists.c tests/support/lists.h \
	tests/support/monkey.c tests/support/monkey.h \
	tests/support/oracle.c tests/support/oracle.h \
	tests/support/pipes.c tests/support/pipes.h \
	tests/support/reachable.c tests/support/reachable.h \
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
	tests/base/test_date.c \
	tests/base/test_locales.c \
	tests/base/test_memory.c \
	tests/base/test_text.c \
	tests/cli/test_commands.c \
	tests/cli/test_completion.c \
	tests/cli/test_documents.c \
	tests/cli/test_input.c \
	tests/cli/test_limits.c \
	tests/cli/test_marking.c \
	tests/cli/test_output.c \
	tests/cli/test_record_puzzle.c \
	tests/cli/test_seeking.c \
	tests/controller/test_carrying.c \
	tests/controller/test_controller.c \
	tests/controller/test_thinking.c \
	tests/controller/test_training.c \
	tests/game/test_autoplay.c \
	tests/game/test_coach.c \
	tests/game/test_daily.c \
	tests/game/test_deal.c \
	tests/game/test_game.c \
	tests/game/test_history_route.c \
	tests/game/test_random_games.c \
	tests/game/test_rated_deal.c \
	tests/game/test_rating.c \
	tests/game/test_review.c \
	tests/game/test_stars.c \
	tests/game/test_stream.c \
	tests/main.c \
	tests/movelist/test_english.c \
	tests/movelist/test_reading.c \
	tests/movelist/test_score.c \
	tests/puzzle/test_notation.c \
	tests/puzzle/test_rule.c \
	tests/rules/test_bans.c \
	tests/rules/test_classic.c \
	tests/rules/test_conformance.c \
	tests/rules/test_lanes.c \
	tests/rules/test_stacking.c \
	tests/rules/test_wording.c \
	tests/solve/methods/test_methods.c \
	tests/solve/test_allocation.c \
	tests/solve/test_distance_counts.c \
	tests/solve/test_distance_table.c \
	tests/solve/test_graph.c \
	tests/solve/test_notes.c \
	tests/solve/test_other_route.c \
	tests/solve/test_shortest.c \
	tests/solve/test_solver_cache.c \
	tests/solve/test_ties.c \
	tests/solve/test_tours.c \
	tests/store/test_challenges.c \
	tests/store/test_clock.c \
	tests/store/test_daily_log.c \
	tests/store/test_descriptor.c \
	tests/store/test_files.c \
	tests/store/test_level_order.c \
	tests/store/test_level_progress.c \
	tests/store/test_levels.c \
	tests/store/test_paths.c \
	tests/store/test_records.c \
	tests/store/test_save_catalogue.c \
	tests/store/test_saves.c \
	tests/store/test_seen.c \
	tests/store/test_text_reader.c \
	tests/test_layers.c \
	tests/ui/board/test_board.c \
	tests/ui/board/test_map.c \
	tests/ui/plain/test_plain.c \
	tests/ui/plain/test_plain_monkey.c \
	tests/ui/screens/play/test_play.c \
	tests/ui/screens/play/test_play_confirm.c \
	tests/ui/screens/play/test_play_lanes.c \
	tests/ui/screens/play/test_play_stacking.c \
	tests/ui/screens/play/test_watch.c \
	tests/ui/screens/test_ban_screens.c \
	tests/ui/screens/test_deal_screen.c \
	tests/ui/screens/test_help.c \
	tests/ui/screens/test_lessons_and_dailies.c \
	tests/ui/screens/test_menu.c \
	tests/ui/screens/test_progress.c \
	tests/ui/screens/test_review_screen.c \
	tests/ui/screens/test_saying_once.c \
	tests/ui/screens/test_screens.c \
	tests/ui/screens/test_spin_words.c \
	tests/ui/screens/test_training_screen.c \
	tests/ui/term/test_clipboard.c \
	tests/ui/term/test_keyboard.c \
	tests/ui/term/test_terminal.c \
	tests/ui/test_autosave.c \
	tests/ui/test_monkey.c \
	tests/ui/test_notice.c \
	tests/ui/test_walkthrough.c

EXTRA_PROGRAMS += run-bench take-pictures
run_bench_CPPFLAGS = $(TESTING_FLAGS)
run_bench_LDADD = $(LDADD) $(TESTING_LIBS)
run_bench_SOURCES = $(SUPPORT) \
	bench/bench.c bench/bench.h \
	bench/bench_bans.c \
	bench/bench_commands.c \
	bench/bench_deals.c \
	bench/bench_graphs.c \
	bench/bench_history.c \
	bench/bench_review.c \
	bench/bench_routes.c \
	bench/bench_saves.c \
	bench/bench_score.c \
	bench/bench_screen.c \
	bench/bench_searches.c \
	bench/bench_training.c

take_pictures_CPPFLAGS = $(TESTING_FLAGS)
take_pictures_LDADD = $(LDADD) $(TESTING_LIBS)
take_pictures_SOURCES = $(SUPPORT) \
	tools/pictures/cell_art.c tools/pictures/cell_art.h \
	tools/pictures/film.c tools/pictures/film.h \
	tools/pictures/main.c \
	tools/pictures/photo.c tools/pictures/photo.h

# Photographs the real program for the README and docs/. Needs rsvg-convert and ImageMagick.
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
	cd fuzz && $(MAKE) libtowerspin.a
	set -e; for target in $(FUZZ_TARGETS); do \
		clang -O1 -g -fsanitize=fuzzer,address,undefined $(TESTING_FLAGS) -o fuzz/$$target \
			$(srcdir)/tests/fuzz/fuzz_$$target.c $(srcdir)/tests/support/sandbox.c \
			fuzz/$(LDADD) $(LIBS); \
		mkdir -p fuzz/corpus-$$target; \
		$(TESTS_ENVIRONMENT) fuzz/$$target -max_total_time=$(FUZZ_SECONDS) -timeout=10 \
			-dict=$(srcdir)/tests/fuzz/words.dict -artifact_prefix=fuzz/ fuzz/corpus-$$target \
			$(srcdir)/tests/fixtures $(srcdir)/levels; \
	done

tidy:
	cd $(srcdir) && find src tests bench tools -name '*.c' | sort | \
		xargs -P "$$(getconf _NPROCESSORS_ONLN || echo 2)" -I FILE clang-tidy --quiet FILE -- \
		-fno-caret-diagnostics -isystem $(abs_builddir) -Isrc -Itests $(TESTING_FLAGS) $(AM_CFLAGS)
else
check-local fuzz bench pictures tidy:
	@echo "This needs Check and libvterm: install them and configure again." >&2; exit 1
endif

clean-local:
	rm -rf fuzz

CLEANFILES = find-challenges run-bench take-pictures
.PHONY: fuzz bench pictures tidy
