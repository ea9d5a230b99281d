/* The pace of autoplay. The time is made up, so no clock is read. */
#include "game/autoplay.h"
#include "support/harness.h"
#include "support/samples.h"

/* Each is a whole number of 64ths of a second, so that no sum is rounded. */
static const double FRAME_SECONDS[] = {1.0 / 64, 3.0 / 64, 25.0 / 64, 75.0 / 64};

TEST_LOOP(the_speed_does_not_depend_on_how_often_frames_come, COUNT_OF(FRAME_SECONDS))
{
    const Puzzle puzzle = samples_towers(FAMILY_HANOI, 3, 0, 30);
    for (int speed = 0; speed < AUTOPLAY_SPEEDS; speed++) {
        Game *game = samples_game(&puzzle);
        Autoplay *autoplay = autoplay_new(game);
        for (int frame = 1; frame <= 50; frame++) {
            autoplay_run(autoplay, speed, FRAME_SECONDS[_i]);
            const long due = (long)(frame * FRAME_SECONDS[_i] * autoplay_rate(speed));
            REQUIRE(mpz_cmp_si(game->score.moves, due) == 0,
                    "speed %d, frame %d: %ld moves, not %ld", speed, frame,
                    mpz_get_si(game->score.moves), due);
        }
        autoplay_free(autoplay);
        game_free(game);
    }
}
