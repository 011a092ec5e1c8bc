// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols that SS/PBCH blocks take, TS 38.213 4.1. */

#include "core/compile/ssb.h"
#include "core/refuse.h"
#include "core/spec/ssb_cases.h"
#include "core/spec/times.h"

/* In shared spectrum an SSB index stands for several candidates, which Q picks. */
static int check_shared(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_ssb_config *ssb = &c->ssb;

	if (!ssb->qcl && tdra_unpaired_us(c))
		return tdra_refuse(why, NR_TDRA_ERR_UNSUPPORTED_SHARED_SSB, IN_CONFIG(ssb.ssb_case),
				   ssb->ssb_case, 0);
	if (ssb->qcl && !tdra_ssb_case(ssb->ssb_case)->shared_candidates)
		return tdra_refuse(why, NR_TDRA_ERR_SHARED_SSB_CASE, IN_CONFIG(ssb.ssb_case),
				   ssb->ssb_case, 0);
	return 0;
}

int tdra_check_ssb(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_ssb_config *ssb = &c->ssb;
	unsigned int candidates = tdra_ssb_case(ssb->ssb_case)->candidates;

	if (ssb->qcl & (ssb->qcl - 1) || ssb->qcl == 16)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_CONFIG(ssb.qcl), ssb->qcl,
				   TDRA_A_SET);
	if (ssb->qcl && !c->shared_spectrum)
		return tdra_refuse(why, NR_TDRA_ERR_MISSING, IN_CONFIG(shared_spectrum), 0, 0);
	if (ssb->period_ms % 5 || hweight32(ssb->period_ms / 5) > 1)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_CONFIG(ssb.period_ms), ssb->period_ms,
				   TDRA_A_SET);
	if (!ssb->ssb_case || !ssb->positions)
		return 0;
	if (candidates < 64 && ssb->positions >> candidates)
		return tdra_refuse(why, NR_TDRA_ERR_SSB_POSITION, IN_CONFIG(ssb.positions),
				   fls64(ssb->positions) - 1, candidates);
	return c->shared_spectrum ? check_shared(c, why) : 0;
}

static bool has_burst(const struct nr_tdra_ssb_config *ssb, unsigned int half_frame)
{
	return ssb->half_frame == half_frame || ssb->period_ms <= 5;
}

/* Marks, in a frame with a burst, every normal-CP symbol that an SSB overlaps. */
void tdra_map_ssb(const struct nr_tdra_ssb_config *ssb, unsigned int mu, struct tdra_symbols *frame)
{
	const struct tdra_ssb_case *c = tdra_ssb_case(ssb->ssb_case);
	unsigned int half = tdra_frame_slots(mu) / 2, symbol;
	u64 left;

	for (left = tdra_ssb_candidates(ssb); left; left &= left - 1) {
		unsigned int first = tdra_ssb_first_symbol(c, __ffs64(left));
		struct tdra_span span = tdra_overlap(first, TDRA_SSB_SYMBOLS, c->mu, mu);

		for (symbol = span.first; symbol <= span.last; symbol++) {
			unsigned int slot = array_index_nospec(symbol / TDRA_SYMBOLS, half);

			if (has_burst(ssb, 0))
				frame[slot].ssb |= BIT(symbol % TDRA_SYMBOLS);
			if (has_burst(ssb, 1))
				frame[half + slot].ssb |= BIT(symbol % TDRA_SYMBOLS);
		}
	}
}

/* Marks as DL each symbol of a frame that lies, wholly or in part, between these times. */
static void mark_times(const struct tdra_link *link, s64 from, s64 to, struct tdra_symbols *frame)
{
	unsigned int symbols = link->numerology.symbols, n;
	s64 start = 0, end;

	for (n = 0; n < link->slots * symbols && start < to; n++, start = end) {
		end = tdra_symbol_tc(link->numerology, 0, 0, n + 1);
		if (end > from)
			frame[n / symbols].downlink |= BIT(n % symbols);
	}
}

/* TS 38.213 17.2: a half-duplex UE cannot send on an SSB, or while it turns round beside one. */
void tdra_map_turnaround(const struct nr_tdra_config *c, const struct tdra_link *link,
			 struct tdra_symbols *frame)
{
	const struct tdra_ssb_case *ssbs = tdra_ssb_case(c->ssb.ssb_case);
	const struct nr_tdra_numerology grid = { ssbs->mu, TDRA_SYMBOLS };
	s64 gap = tdra_turnaround_tc(tdra_is_fr2(c));
	unsigned int half;
	u64 left;

	for (left = tdra_ssb_candidates(&c->ssb); left; left &= left - 1) {
		unsigned int first = tdra_ssb_first_symbol(ssbs, __ffs64(left));

		for (half = 0; half < 2; half++) {
			unsigned int slot = half * tdra_frame_slots(grid.mu) / 2;

			if (has_burst(&c->ssb, half))
				mark_times(link, tdra_symbol_tc(grid, 0, slot, first) - gap,
					   tdra_symbol_tc(grid, 0, slot, first + TDRA_SSB_SYMBOLS) +
						   gap,
					   frame);
		}
	}
}
