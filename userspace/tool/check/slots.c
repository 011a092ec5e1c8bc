// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Finds the slots that no K2 reaches or no K1 serves, and SSBs on the uplink. */

#include <stdio.h>

#include "check.h"
#include "tool/slot_list.h"

#define MAX_ADDITIONS 6

/* It has no slots if the cell allows no plan. */
static struct plan plan;

/* "; add K1 = 5 for slot 3, 4 for slot 4", for those of the slots that a value would serve. */
static const char *additions(bool uplink, const bool *missed)
{
	const struct plan_side *side = uplink ? &plan.ul : &plan.dl;
	unsigned int i, named = 0;
	static char text[400];
	char *at = text;

	*text = '\0';
	for (i = 0; i < side->period && named < MAX_ADDITIONS; i++) {
		const struct plan_slot *slot = &side->slots[i];

		if (!missed[i] || slot->least_k < 0)
			continue;
		at += sprintf(at, "%s %s = %d", named++ ? "," : "; add",
			      uplink ? "a row with k2" : "K1", slot->least_k);
		if (uplink)
			at += sprintf(at, " and SLIV %d",
				      nrtdra_sliv_encode(slot->start, slot->length));
		at += sprintf(at, " for slot %u", i);
	}
	return text;
}

static void check_uplink_slots(struct check *c)
{
	struct slot_list missed = { 0 };
	bool is_missed[MAX_PERIOD] = { 0 };
	unsigned int i;

	for (i = 0; i < c->ul_period; i++) {
		struct nr_tdra_slot slot = read_slot(c->s, true, i);

		is_missed[i] = slot.uplink == (1U << slot.numerology.symbols) - 1 && !c->reached[i];
		if (is_missed[i])
			add_slot(&missed, i);
	}
	if (missed.count)
		find(c, false, "unreachable-slot",
		     "no K2 reaches uplink slot%s %s of the pattern from any downlink slot%s",
		     missed.count == 1 ? "" : "s", missed.text, additions(true, is_missed));
}

/*
 * Notes the slots where a PDSCH of this grant lands on DL symbols, and those of
 * them that a K1 serves.
 */
static void try_acks(struct check *c, struct request *request, unsigned int period, bool *carries,
		     bool *served)
{
	const struct nr_tdra_result *r = &c->answer.result;
	bool has_ack;
	unsigned int i;

	ask(c->s, request, &c->answer);
	has_ack = r->count && ask_fit(c->s, request).choices;
	for (i = 0; i < r->count; i++) {
		const struct nr_tdra_occasion *o = &c->answer.occasions[i];
		unsigned int slot = (o->sfn * (10U << r->numerology.mu) + o->slot) % period;

		carries[slot] |=
			!(~symbols_for(c->s, false, slot) >> o->start & ((1U << o->length) - 1));
		served[slot] |= !o->omitted && has_ack;
	}
}

/* The DL slots after which this cell's pattern and that of the PUCCH's cell both repeat; or 0. */
static unsigned int ack_period(const struct session *s)
{
	const struct nr_tdra_slot own = read_slot(s, false, 0), pucch = read_pucch_slot(s, 0);
	unsigned int step = own.period ?: 1, period = step;

	if (!pucch.period)
		return 0;
	while ((period << pucch.numerology.mu) % (pucch.period << own.numerology.mu))
		period += step;
	return period;
}

/* Returns false if the format has no K1 values, or none that the engine supports. */
static bool check_k1(struct check *c, unsigned int format)
{
	struct request request = { .grant = { .format = format, .coreset = 1 },
				   .fit.flags = NR_TDRA_FIT_K1 };
	const struct built *built = &c->s->loaded.built;
	unsigned int period = ack_period(c->s), slots, index, reason;
	bool carries[MAX_PERIOD] = { 0 }, served[MAX_PERIOD] = { 0 };
	struct slot_list missed = { 0 };

	/* Any process that has feedback will do. */
	if (built->config.feedback.disabled && ~built->config.feedback.disabled) {
		request.timeline.ask = NR_TDRA_ASK_FEEDBACK;
		request.timeline.pdsch_process = __builtin_ctz(~built->config.feedback.disabled);
	}
	reason = ask_fit(c->s, &request).refusal.reason;
	read_table(c->s, &request.grant, &c->table);
	if (!period || is_guess(c->s, &c->table.head) || built->unreadable ||
	    built->unreadable_for[FOR_ACK] || reason == NR_TDRA_ERR_NO_HARQ_PROCESS ||
	    reason == NR_TDRA_ERR_NO_K1_LIST || reason == NR_TDRA_ERR_UNSUPPORTED_ACK ||
	    reason == NR_TDRA_ERR_LATER_RULES)
		return false;
	slots = 10U << c->table.head.grant_mu;
	for (index = 0; index < 2 * slots; index++) {
		request.grant.sfn = index / slots;
		request.grant.slot = index % slots;
		for (request.grant.m = 0;
		     request.grant.m < c->table.head.rows && can_schedule(c, &c->table.head, index);
		     request.grant.m++)
			try_acks(c, &request, period, carries, served);
	}
	for (index = 0; index < period; index++) {
		carries[index] &= !served[index];
		if (carries[index])
			add_slot(&missed, index);
	}
	if (missed.count)
		find(c, false, "no-k1",
		     "no K1 of DCI %s serves downlink slot%s %s of the pattern: every HARQ-ACK would fall in a downlink slot%s",
		     nrtdra_name(NRTDRA_FORMAT, format), missed.count == 1 ? "" : "s", missed.text,
		     built->pucch_cell ? " of the PUCCH's cell" : additions(false, carries));
	return true;
}

static void check_ssbs(struct check *c)
{
	unsigned int i;

	for (i = 0; i < 20U << c->s->loaded.built.config.dl_mu; i++) {
		struct nr_tdra_slot slot = read_slot(c->s, false, i);

		if (!(slot.ssb & slot.uplink))
			continue;
		find(c, false, "ssb-on-uplink",
		     "an SSB lies on uplink symbols of slot %u.%u, if ssbCase and ssbHalfFrame are right",
		     slot.sfn, slot.slot);
		point_at(c, "ssb", ANY, "send only the SSBs of downlink slots");
		return;
	}
}

/* With a gNB's lists unknown, what is left to find is what no list would reach. */
static void check_by_plan(struct check *c, bool uplink)
{
	const struct gap *gap;
	struct gaps gaps;

	if (!plan.dl.period)
		return;
	find_gaps(&plan, &gaps);
	for (gap = gaps.list; gap < gaps.list + gaps.count; gap++) {
		if (gap->uplink != uplink)
			continue;
		find(c, gap->error, gap->finding, "%s", gap->words);
		point_at(c, uplink ? "ul slots" : "dl slots", 0,
			 "shorten the pattern, or give it symbols of both directions");
	}
}

void check_slots(struct check *c)
{
	const bool *lacks = c->s->loaded.gnb.lacks_list;

	plan = (struct plan){ .least = { ANY, ANY, ANY } };
	make_plan(c->s, &plan);
	clear_failure();
	if (lacks[true])
		check_by_plan(c, true);
	else
		check_uplink_slots(c);
	if (lacks[false])
		check_by_plan(c, false);
	if (!check_k1(c, NR_TDRA_DCI_1_1))
		check_k1(c, NR_TDRA_DCI_1_0);
	check_k1(c, NR_TDRA_DCI_1_2);
	check_ssbs(c);
}
