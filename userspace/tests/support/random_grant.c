// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Random grants, and questions about them. */

#include "kernel_compat.h"
#include "support/random.h"

static struct nr_tdra_grant usual_grant(struct dice *dice, const struct nr_tdra_config *config)
{
	struct nr_tdra_grant g = { .format = roll(dice, NR_TDRA_CG_TYPE1 + 1) };
	bool uplink = g.format >= NR_TDRA_DCI_0_0;

	g.sfn = ONE_IN(4) ? 1023 : roll(dice, 1024);
	g.slot = roll(dice, 10 << (g.format >= NR_TDRA_RAR ? config->ul_mu : config->pdcch_mu) % 7);
	g.m = roll(dice, PICK(2, 6, 17));
	g.rv = PICK(0, 2, 0, 2, 3, 1);
	g.coreset = roll(dice, 2);
	g.layers = PICK(0, 1, 1, 1, 2, 5);
	if (g.format == NR_TDRA_DCI_1_0 || g.format == NR_TDRA_DCI_0_0) {
		g.search_space = roll(dice, 6);
		g.rnti = ONE_IN(2) ? roll(dice, NR_TDRA_RNTI_G_CS) : 0;
	}
	if (ONE_IN(2)) {
		g.pdcch_length = roll(dice, 4);
		g.pdcch_start = PICK(0, 0, 0, 1, 2, 7, 11, 12);
		g.flags = ONE_IN(4) ? roll(dice, 32) & ~NR_TDRA_GRANT_NO_PDCCH : 0;
	}
	if (!ONE_IN(2))
		return g;

	if (ONE_IN(3)) {
		g.rnti = NR_TDRA_RNTI_CS;
		g.flags = roll(dice, 4);
		g.config_index = ONE_IN(4);
	}
	if (uplink) {
		g.flags |= ONE_IN(2) ? NR_TDRA_GRANT_INVALID_SYMBOLS : 0;
		g.srs_resource_set = ONE_IN(2) ? roll(dice, 4) : 0;
		g.msg3_repetitions = g.format == NR_TDRA_RAR ? PICK(1, 2, 16) : 0;
		g.csi_reports = ONE_IN(6);
	} else {
		g.tci_states = 1 + roll(dice, 2);
		g.cdm_groups = 1 + ONE_IN(4);
		g.code_blocks = roll(dice, 4);
		g.pdcch_length = roll(dice, 3);
		g.pdcch_start = g.pdcch_length ? PICK(0, 0, 1, 7) : 0;
	}
	return g;
}

/* Broadcast, multicast, several cells or MsgA. */
static void make_rare(struct dice *dice, struct nr_tdra_grant *g)
{
	*g = (struct nr_tdra_grant){ .sfn = g->sfn, .slot = g->slot, .m = g->m, .rv = g->rv };
	g->format = NR_TDRA_DCI_4_0 + roll(dice, 6);
	if (g->format <= NR_TDRA_DCI_4_2) {
		g->rnti = PICK(NR_TDRA_RNTI_G, NR_TDRA_RNTI_G, NR_TDRA_RNTI_G_CS, NR_TDRA_RNTI_MCCH,
			       NR_TDRA_RNTI_MULTICAST_MCCH);
		g->search_space = ONE_IN(3) ? NR_TDRA_SS_TYPE0B : NR_TDRA_SS_TYPE3;
		g->mbs_index = PICK(0, 0, 1, 2);
		g->flags = g->rnti == NR_TDRA_RNTI_G_CS ? roll(dice, 4) : 0;
	} else if (g->format == NR_TDRA_MSGA) {
		g->m = 0;
		g->config_index = ONE_IN(2);
	} else if (ONE_IN(8)) {
		g->m = roll(dice, NR_TDRA_MAX_FIELD_INDEXES);
	}
}

/* Mostly where the grant may have them. */
static void add_late_options(struct dice *dice, struct nr_tdra_grant *g)
{
	if (g->tci_states == 2)
		g->tci_selection = roll(dice, 5);
	if (g->flags & NR_TDRA_GRANT_NO_PDCCH)
		g->symbol_type = roll(dice, 3);
	if (g->csi_reports)
		g->flags |= NR_TDRA_GRANT_CSI_FIRST_ONLY;
	if (g->format == NR_TDRA_RAR)
		g->flags |= NR_TDRA_GRANT_SECOND_PRACH;
	if (g->format == NR_TDRA_DCI_1_0) {
		bool sib1 = ONE_IN(2);

		g->rnti = sib1 ? NR_TDRA_RNTI_SI : NR_TDRA_RNTI_TC;
		g->search_space = sib1 ? NR_TDRA_SS_TYPE0 : NR_TDRA_SS_TYPE1;
		g->flags = sib1 ? NR_TDRA_GRANT_SIB1_REPETITION : NR_TDRA_GRANT_MSG4_REPETITION;
	}
}

struct nr_tdra_grant random_grant(struct dice *dice, const struct cell *cell)
{
	struct nr_tdra_grant g = usual_grant(dice, &cell->config);

	if (ONE_IN(find_item(cell, NR_TDRA_LIST_SFI, 0) ? 4 : 16))
		make_rare(dice, &g);
	if (ONE_IN(cell->config.rules >= NR_TDRA_RULES_REL18 ? 3 : 16))
		add_late_options(dice, &g);
	return g;
}

bool is_uplink(const struct nr_tdra_grant *g)
{
	return (g->format >= NR_TDRA_DCI_0_0 && g->format <= NR_TDRA_CG_TYPE1) ||
	       g->format == NR_TDRA_DCI_0_3 || g->format == NR_TDRA_MSGA;
}

static void add_slot_formats(struct dice *dice, struct nr_tdra_timeline *t)
{
	/* Long enough for any count that is accepted, should the timeline be damaged. */
	static const uint16_t formats[2 * NR_TDRA_MAX_SLOT_FORMATS] = {
		0,   1,	 2,  255, NR_TDRA_NO_SLOT_FORMAT, 45, 1,  1, 32, 46, 0,	 0, 10,
		255, 54, 55, 1,	  NR_TDRA_NO_SLOT_FORMAT, 7,  28, 1, 42, 0,  56,
	};

	t->ask |= NR_TDRA_ASK_SLOT_FORMATS;
	t->n_slot_formats = roll(dice, 9);
	t->slot_formats = (uintptr_t)(formats + roll(dice, 17));
}

struct nr_tdra_timeline random_timeline(struct dice *dice, const struct nr_tdra_grant *g)
{
	struct nr_tdra_timeline t = { .dmrs_length = PICK(0, 1, 1, 1, 2) };

	t.ask = PICK(0, 0, NR_TDRA_ASK_MARKS, NR_TDRA_ASK_MARGIN);
	if (is_uplink(g)) {
		t.hopping = ONE_IN(4);
		t.dmrs_only = ONE_IN(4);
	} else if (!ONE_IN(4)) {
		t.ask |= NR_TDRA_ASK_ACK;
		t.k1_index = roll(dice, PICK(2, 8));
		t.pucch_length = PICK(0, 0, 1, 4);
		t.pucch_start = t.pucch_length ? roll(dice, 12) : 0;
		t.pucch_repetitions = t.pucch_length ? PICK(0, 0, 1, 2, 8) : 0;
		if (ONE_IN(2)) {
			t.ask |= NR_TDRA_ASK_FEEDBACK;
			t.pdsch_process = roll(dice, 32);
		}
	}
	if (g->format == NR_TDRA_RAR && ONE_IN(2)) {
		t.ask |= NR_TDRA_ASK_RAR_MARGIN;
		t.rar_end = roll(dice, 14);
	}
	if ((g->format == NR_TDRA_CG_TYPE1 || g->rnti == NR_TDRA_RNTI_CS ||
	     g->rnti == NR_TDRA_RNTI_G_CS) &&
	    ONE_IN(2)) {
		t.ask |= NR_TDRA_ASK_PERIOD;
		t.period = roll(dice, 3) << roll(dice, 31);
	}
	if (ONE_IN(4))
		add_slot_formats(dice, &t);
	if (ONE_IN(16))
		mutate(dice, &t, offsetof(struct nr_tdra_timeline, slot_formats));
	return t;
}

/* The slot that it may name is near the grant's. */
struct nr_tdra_fit random_fit(struct dice *dice, const struct nr_tdra_grant *g)
{
	struct nr_tdra_fit fit = { .flags = ONE_IN(4) ? NR_TDRA_FIT_K1 : 0 };

	if (ONE_IN(3)) {
		fit.flags |= NR_TDRA_FIT_TO;
		fit.to_sfn = g->sfn;
		fit.to_slot = g->slot + roll(dice, 5);
	}
	if (!(fit.flags & NR_TDRA_FIT_K1) && ONE_IN(2)) {
		fit.flags |= ONE_IN(2) ? NR_TDRA_FIT_STRICT : 0;
		fit.length = ONE_IN(4) ? roll(dice, 15) : 0;
		fit.within_length = ONE_IN(2) ? roll(dice, 15) : 0;
		fit.within_start = fit.within_length ? roll(dice, 15 - fit.within_length) : 0;
	}
	if (g->format == NR_TDRA_DCI_0_3 && ONE_IN(4))
		fit.first_m = NR_TDRA_MAX_ROWS;
	if (ONE_IN(32))
		mutate(dice, &fit.flags,
		       offsetof(struct nr_tdra_fit, choices) - offsetof(struct nr_tdra_fit, flags));
	return fit;
}
