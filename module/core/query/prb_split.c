// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The PRBs of each TCI state under fdmSchemeA and B, TS 38.214 5.1.2.3. */

#include "core/query/prb_split.h"
#include "core/refuse.h"

static bool allocated(const struct nr_tdra_split *split, unsigned int prb)
{
	return split->prbs[prb / 64] & BIT_ULL(prb % 64);
}

static void assign(struct nr_tdra_split *split, unsigned int prb, bool second)
{
	(second ? split->second : split->first)[prb / 64] |= BIT_ULL(prb % 64);
}

/* The first ceil(n / 2) PRBs of a contiguous allocation go to the first TCI state. */
static int split_wideband(struct nr_tdra_split *split, unsigned int count)
{
	unsigned int prb, seen = 0;

	for (prb = 0; seen < count; prb++) {
		if (!allocated(split, prb))
			continue;
		if (seen && !allocated(split, prb - 1))
			return tdra_refuse(&split->refusal, NR_TDRA_ERR_PRB_GAP, IN_SPLIT(prbs),
					   prb, 0);
		assign(split, prb, seen++ >= (count + 1) / 2);
	}
	return 0;
}

/* The allocated PRGs, which are aligned to common RB 0, go to each in turn. */
static void split_prgs(struct nr_tdra_split *split, unsigned int bwp_start)
{
	unsigned int prb, prg = ~0U;
	bool second = true;

	for (prb = 0; prb < NR_TDRA_MAX_PRBS; prb++) {
		if (!allocated(split, prb))
			continue;
		if (prg != ((bwp_start + prb) & ~(split->prg - 1)))
			second = !second;
		prg = (bwp_start + prb) & ~(split->prg - 1);
		assign(split, prb, second);
	}
}

int tdra_split_prbs(const struct tdra_tables *t, struct nr_tdra_split *split)
{
	const unsigned int last = NR_TDRA_PRB_WORDS - 1;
	struct nr_tdra_refusal *why = &split->refusal;
	unsigned int i, count = 0;

	memset(split->first, 0, sizeof(split->first));
	memset(split->second, 0, sizeof(split->second));
	memset(why, 0, sizeof(*why));
	if (split->flags || split->reserved)
		return -EINVAL;
	if (t == &tdra_no_context)
		return -ENOENT;
	if (split->prg != NR_TDRA_PRG_WIDEBAND && split->prg != 2 && split->prg != 4)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_SPLIT(prg), split->prg, TDRA_A_SET);
	if (split->prbs[last] >> NR_TDRA_MAX_PRBS % 64)
		return tdra_refuse(why, NR_TDRA_ERR_RANGE, IN_SPLIT(prbs),
				   64 * last + fls64(split->prbs[last]) - 1, NR_TDRA_MAX_PRBS - 1);
	for (i = 0; i <= last; i++)
		count += hweight64(split->prbs[i]);
	if (!count)
		return tdra_refuse(why, NR_TDRA_ERR_NO_PRBS, IN_SPLIT(prbs), 0, 0);

	if (split->prg == NR_TDRA_PRG_WIDEBAND)
		return split_wideband(split, count);
	split_prgs(split, t->bwp_start);
	return 0;
}
