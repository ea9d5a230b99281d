/*
 * The search for a deal of a wanted difficulty. What it finds is an ordinary deal, which its kind,
 * seed and size recreate, so the search is free to change between releases.
 */
#ifndef GAME_RATED_DEAL_H
#define GAME_RATED_DEAL_H

#include "game/deal.h"
#include "game/rating.h"
#include "game/recent.h"

enum { RATED_DEAL_PIECES_LEAST = 3 };

typedef struct {
    Deal deal;
    Puzzle puzzle;
    Rating rating;
} RatedDeal;

/*
 * Finds a deal in a band, with a par of at most 30. It chooses the number of pieces, and draws the
 * seeds that it tries from `deal`'s. The search is bounded, and some kinds have no deals in some
 * bands, so the result may be only the nearest found. deal_fits must be true of the shape with
 * RATED_DEAL_PIECES_LEAST pieces. It keeps the shape's bans, and prefers a deal that they make
 * longer. If they allow no deal at all, the result's par is 0.
 */
RatedDeal rated_deal_in_band(const Shape *shape, Deal deal, Band band);

/* The score, but at most 2 under par: in a few moves, a detour, a choice and a lure are one idea.
 */
int rated_deal_short_score(const Rating *rating);

/* Finds a small deal with these short scores and pars that is not recent, in milliseconds. */
RatedDeal rated_deal_at_once(const Shape *shape, Deal deal, Interval scores, Interval pars,
                             const Recent *recent);

/* Likewise finds a deal with at least this par, or else the longest. Only its par is rated. */
RatedDeal rated_deal_of_length(const Shape *shape, Deal deal, int least_par);

#endif
