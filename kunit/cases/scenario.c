// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Scenarios and their outcomes as text, so that a failure shows both. */

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/string.h>
#else
#include <stdio.h>
#include <string.h>
#endif

#include "scenario.h"

/* clang-format off */
const struct scenario *const scenario_families[] = {
	slot_scenarios, omission_scenarios, pdsch_scenarios, pusch_scenarios, bad_config_scenarios,
	bad_grant_scenarios, ack_scenarios, dmrs_scenarios, period_scenarios, margin_scenarios,
	fit_scenarios, mbs_scenarios, msga_scenarios, multi_cell_scenarios, cg_occasion_scenarios,
	unified_tci_scenarios, cell_dtx_scenarios, sbfd_scenarios, occ_scenarios,
	common_pdsch_scenarios, slot_format_scenarios, coreset0_scenarios, shared_ssb_scenarios,
	pucch_scenarios, carrier_scenarios, refusal_scenarios,
	NULL,
};

/* clang-format on */

/* The longest text of one occasion, or of what follows them. */
#define ROOM 256

unsigned int scenario_config(const struct scenario *s, struct nr_tdra_config *config)
{
	unsigned int n = 0;

	*config = s->config;
	config->rules = config->rules ?: NR_TDRA_RULES_REL17;
	while (n < SCENARIO_ITEMS && s->items[n].list)
		n++;
	return n;
}

/* Writes those parts of @why that the scenario compares. */
static void write_refusal(char *text, const struct scenario *s, int of_config,
			  const struct nr_tdra_refusal *why)
{
	sprintf(text,
		"%s refused for reason %u, value %d, limit %d, list %u, row %u, entry %u, field %u",
		of_config ? "configuration" : "grant", why->reason, why->value,
		s->limit ? why->limit : 0, s->list ? why->list : 0, s->row ? why->row : 0,
		s->entry ? why->entry : 0, s->field ? why->field : 0);
}

void scenario_expected(const struct scenario *s, char *text)
{
	const struct nr_tdra_refusal why = { .reason = s->reason,
					     .value = s->value,
					     .limit = s->limit,
					     .list = s->list,
					     .row = s->row,
					     .entry = s->entry,
					     .field = s->field };

	if (s->reason)
		write_refusal(text, s, s->of_config, &why);
	else
		snprintf(text, SCENARIO_TEXT, "%s; warnings %u", s->occasions, s->warnings);
}

struct nr_tdra_timeline *scenario_start(const struct scenario *s, struct outcome *outcome)
{
	static const struct nr_tdra_timeline none;

	*outcome = (struct outcome){ .timeline = s->timeline, .fit = s->fit };
	if (s->timeline.n_slot_formats)
		outcome->timeline.slot_formats = (unsigned long)s->slot_formats;
	return memcmp(&s->timeline, &none, sizeof(none)) ? &outcome->timeline : NULL;
}

static const char *const omissions[] = { "",	  "!ul",       "!dl",	  "!ssb",   "!pair",
					 "!one",  "!csi",      "!format", "!mixed", "!type",
					 "!dtx",  "!drx",      "!group",  "!gap",   "!empty",
					 "!lost", "!disabled", "!half" };

static int write_occasion(char *text, const struct nr_tdra_occasion *o)
{
	static const char *const trps[] = { "", "t2", "t12" }, *const marks[] = { "", "f", "s",
										  "fs" };
	int used = sprintf(text, "%u.%u:%u+%ur%u%s", o->sfn, o->slot, o->start, o->length, o->rv,
			   trps[o->trp]);

	if (o->harq_offset && o->harq_offset != NR_TDRA_NO_HARQ)
		used += sprintf(text + used, "h%u", o->harq_offset);
	used += sprintf(text + used, "%s%s", o->harq_offset == NR_TDRA_NO_HARQ ? "h-" : "",
			marks[o->marks]);
	if (o->dmrs)
		used += sprintf(text + used, "d%x", o->dmrs);
	return used + sprintf(text + used, "%s", omissions[o->omitted]);
}

static int write_timeline(char *text, const struct nr_tdra_timeline *t)
{
	int used = 0, i;

	if (t->has & NR_TDRA_HAS_ACK)
		used += sprintf(text, " ack %u.%uk%u%s", t->ack.sfn, t->ack.slot, t->ack.k1,
				omissions[t->ack.omitted]);
	for (i = 0; i < t->n_pucch; i++)
		used += sprintf(text + used, " p%u.%u%s", t->pucch[i].sfn, t->pucch[i].slot,
				omissions[t->pucch[i].omitted]);
	if (t->has & NR_TDRA_HAS_ACK_MARGIN)
		used += sprintf(text + used, " m%lld", t->ack_margin);
	if (t->has & NR_TDRA_HAS_MARGIN)
		used += sprintf(text + used, " margin %lld", t->margin);
	if (t->has & NR_TDRA_HAS_HARQ_PROCESS)
		used += sprintf(text + used, " process %u", t->harq_process);
	return used;
}

void scenario_outcome(const struct scenario *s, const struct outcome *outcome, char *text)
{
	const struct nr_tdra_result *result = &outcome->result;
	const struct nr_tdra_refusal *why = s->asks_fit ? &outcome->fit.refusal : &result->refusal;
	unsigned int i, used = 0;

	if (outcome->of_config.reason)
		why = &outcome->of_config;
	if (why->reason) {
		write_refusal(text, s, outcome->of_config.reason, why);
		return;
	}
	if (s->asks_fit)
		used = sprintf(text, "fit %llx", outcome->fit.choices);
	for (i = 0; i < result->count && used < SCENARIO_TEXT - 2 * ROOM; i++) {
		used += sprintf(text + used, "%s", i ? " " : "");
		used += write_occasion(text + used, &outcome->occasions[i]);
	}
	if (result->row)
		used += sprintf(text + used, " row %u", result->row);
	used += write_timeline(text + used, &outcome->timeline);
	sprintf(text + used, "; warnings %u", result->warnings);
}
