// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * What a gNB's stack refuses at start-up, though the specification allows it. These are the
 * limits that people have reported meeting; each stack has more.
 */

#include "check.h"

#define PER_PATTERN 1 /* it holds for each TDD pattern, and the key is that pattern's */
#define OF_PRACH 2

/* What a limit looks at. */
struct subject {
	const struct session *s;
	const struct nr_tdra_config *config;
	const struct prach *prach;
	const struct nr_tdra_tdd_pattern *pattern;
};

struct limit {
	bool (*is_broken)(const struct subject *it);
	const char *key; /* as gnb_origin() names it. Without that key, the limit is not checked. */
	unsigned int flags;
	const char *since; /* the first release that has it */
	const char *wants;
};

static double value_of(const struct subject *it, const char *name)
{
	return gnb_value(&it->s->loaded, name, ANY);
}

static unsigned int pattern_slots(const struct subject *it)
{
	return reference_slots(it->config, it->pattern->period_us);
}

static bool prach_touches_other_slots(const struct subject *it)
{
	unsigned int slots = 10U << it->config->ul_mu, n;
	const struct prach_occasion *o = it->prach->occasions;

	/* A PRACH with no valid occasion is an error already. */
	for (; it->prach->valid && o < it->prach->occasions + it->prach->count; o++)
		for (n = 0; SLOT_SYMBOLS * n < o->start + o->length; n++)
			if (!(symbols_for(it->s, true, o->sfn * slots + o->slot + n) & 1))
				return true;
	return false;
}

static bool prach_reaches_last_symbol(const struct subject *it)
{
	const struct prach_row *row = it->prach->row;

	return it->prach->count && !prach_is_long(row) &&
	       row->start + row->occasions * prach_symbols(row, it->prach->mu) >= SLOT_SYMBOLS;
}

static bool period_outlasts_frame(const struct subject *it)
{
	return tdd_us(it->config) && 10000 % tdd_us(it->config);
}

static bool lacks_special_slot(const struct subject *it)
{
	return it->pattern->ul_slots &&
	       it->pattern->dl_slots + it->pattern->ul_slots >= (int)pattern_slots(it);
}

static bool has_flexible_slots_for_uplink(const struct subject *it)
{
	return !it->pattern->ul_slots && it->pattern->dl_slots + 1U < pattern_slots(it);
}

static bool lacks_guard(const struct subject *it)
{
	return it->pattern->dl_symbols + it->pattern->ul_symbols > 12;
}

static bool lacks_room_for_csi_rs(const struct subject *it)
{
	return value_of(it, "csi-rs") && tdd_us(it->config) && it->pattern->dl_slots < 2 &&
	       it->pattern->dl_symbols < (value_of(it, "pdsch-Config") == 3 ? 11 : 9);
}

static bool k1_is_out_of_range(const struct subject *it)
{
	return value_of(it, "min k1") < 1 || value_of(it, "min k1") > 4;
}

static bool k2_is_out_of_range(const struct subject *it)
{
	return value_of(it, "min k2") < 1 || value_of(it, "min k2") > 4;
}

static bool k2_exceeds_k1(const struct subject *it)
{
	return value_of(it, "min k2") > value_of(it, "min k1");
}

static unsigned int sr_slots(const struct subject *it)
{
	return value_of(it, "sr period") * (1 << it->config->ul_mu);
}

static bool sr_drifts_on_pattern(const struct subject *it)
{
	return tdd_us(it->config) &&
	       (unsigned int)(value_of(it, "sr period") * 1000) % tdd_us(it->config);
}

/* TS 38.331 6.3.2, SchedulingRequestResourceConfig: the periods in slots, by spacing. */
static bool sr_period_is_not_in_rrc(const struct subject *it)
{
	static const unsigned short periods[][11] = {
		{ 1, 2, 4, 5, 8, 10, 16, 20, 40, 80 },
		{ 1, 2, 4, 8, 10, 16, 20, 40, 80, 160 },
		{ 1, 2, 4, 8, 16, 20, 40, 80, 160, 320 },
		{ 1, 2, 4, 8, 16, 40, 80, 160, 320, 640 },
	};
	const unsigned short *period;

	if (it->s->loaded.gnb.ntn || it->config->ul_mu >= ARRAY_SIZE(periods))
		return false;
	for (period = periods[it->config->ul_mu]; *period && *period != sr_slots(it);)
		period++;
	return !*period;
}

static bool ssb_period_is_long(const struct subject *it)
{
	return value_of(it, "ssb.ssb_period") > 20;
}

/* clang-format off */
static const struct limit srsran[] = {
	{ prach_touches_other_slots, "prach", OF_PRACH, "23.10",
	  "every slot that a PRACH occasion touches is wholly uplink" },
	{ period_outlasts_frame, "period 0", 0, "23.10",
	  "the TDD periods together divide 10 ms" },
	{ lacks_special_slot, "dl slots", PER_PATTERN, "25.04",
	  "a pattern with uplink slots has nof_dl_slots + nof_ul_slots below dl_ul_tx_period" },
	{ has_flexible_slots_for_uplink, "ul slots", PER_PATTERN, "25.04",
	  "a pattern with no uplink slot has at most one slot that is not downlink" },
	{ lacks_guard, "dl symbols", PER_PATTERN, "25.04",
	  "nof_dl_symbols and nof_ul_symbols together are at most 12" },
	{ lacks_room_for_csi_rs, "csi-rs", 0, "25.04",
	  "the first pattern has room for CSI-RS: nof_dl_slots of 2, or nof_dl_symbols of 9, or of 11 with the PDSCH's dmrs_additional_position 3" },
	{ k1_is_out_of_range, "min k1", 0, "23.10", "min_k1 is 1 to 4" },
	{ k2_is_out_of_range, "min k2", 0, "23.10", "min_k2 is 1 to 4" },
	{ k2_exceeds_k1, "min k2", 0, "25.04", "min_k2 is at most min_k1" },
	{ sr_drifts_on_pattern, "sr period", 0, "23.10",
	  "the SR period is a multiple of the TDD period" },
	{ sr_period_is_not_in_rrc, "sr period", 0, "24.04",
	  "the SR period, in slots, is one that RRC has for this spacing" },
	{ ssb_period_is_long, "ssb.ssb_period", 0, "23.10", "ssb_period is 5, 10 or 20" },
	{ 0 }
};

static const struct limit oai[] = {
	{ prach_reaches_last_symbol, "prach", OF_PRACH, "2025.w19",
	  "the PRACH occasions leave the last symbol of their slot free" },
	{ 0 }
};

/* clang-format on */

static const struct stack_limits {
	const char *name;
	const struct limit *limits;
} stacks[] = {
	[OAI] = { "OpenAirInterface", oai },
	[SRSRAN] = { "srsRAN Project and OCUDU", srsran },
};

static struct subject subject_of(const struct session *s, const struct prach *prach, int pattern)
{
	const struct nr_tdra_config *config = &s->loaded.built.config;

	return (struct subject){ s, config, prach, &config->tdd[pattern] };
}

bool stack_takes_prach(const struct session *s, const struct prach *prach)
{
	const struct limit *limit = stacks[s->loaded.gnb.stack].limits;
	const struct subject it = subject_of(s, prach, 0);

	for (; limit && limit->key; limit++)
		if ((limit->flags & OF_PRACH) && limit->is_broken(&it))
			return false;
	return true;
}

static void check_limit(struct check *c, const struct limit *limit, const struct prach *prach,
			int n)
{
	const struct loaded *loaded = &c->s->loaded;
	const char *origin = gnb_origin(loaded, limit->key, limit->flags & PER_PATTERN ? n : ANY);
	const struct subject it = subject_of(c->s, prach, n);

	/* A pattern that replaces the file's has other values than its keys. */
	if (!origin || ((limit->flags & PER_PATTERN) && !gnb_origin(loaded, "period", 0)) ||
	    !limit->is_broken(&it))
		return;
	find(c, false, "stack-limit", "%s: from release %s on, a gNB of %s starts only if %s%s%s",
	     origin, limit->since, stacks[loaded->gnb.stack].name, limit->wants,
	     limit->flags & OF_PRACH ? ". " : "", limit->flags & OF_PRACH ? c->prach_advice : "");
}

void check_limits(struct check *c, const struct prach *prach)
{
	const struct limit *limit = stacks[c->s->loaded.gnb.stack].limits;

	add_line(c->unchecked, limit ? "other stack limits" : "stack limits");
	for (; limit && limit->key; limit++) {
		check_limit(c, limit, prach, 0);
		if (limit->flags & PER_PATTERN)
			check_limit(c, limit, prach, 1);
	}
}
