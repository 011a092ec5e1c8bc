// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The symbols that SS/PBCH blocks take, TS 38.213 4.1. */

#include "core/compile/ssb.h"
#include "core/refuse.h"
#include "core/spec/ssb_cases.h"

/* In shared spectrum an SSB index stands for several candidates, which Q picks. */
static int check_shared(const struct nr_tdra_config *c, struct nr_tdra_refusal *why)
{
	const struct nr_tdra_ssb_config *ssb = &c->ssb;

	if (!ssb->qcl && tdra_tdd_us(c))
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

			if (!ssb->half_frame || ssb->period_ms <= 5)
				frame[slot].ssb |= BIT(symbol % TDRA_SYMBOLS);
			if (ssb->half_frame || ssb->period_ms <= 5)
				frame[half + slot].ssb |= BIT(symbol % TDRA_SYMBOLS);
		}
	}
}
