// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Random access: whether a UE has a PRACH occasion, and after it a PUSCH occasion for MsgA. */

#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "tool/slot_list.h"
#include "util/text.h"

#define SUGGESTIONS 3

static bool works(const struct session *s, int index)
{
	const struct built *built = &s->loaded.built;
	struct prach prach;
	bool works = !find_prach(&built->config, &(struct prach_config){ index, built->prach.mu },
				 &prach) &&
		     prach.valid && stack_takes_prach(s, &prach);

	clear_failure();
	free(prach.occasions);
	return works;
}

/* The nearest indexes that work: those of the same format, or else of any other. */
static struct slot_list suggest(const struct session *s, const struct prach *p, bool same_format)
{
	struct slot_list found = { 0 };
	int own = s->loaded.built.prach.index, step;

	for (step = 2; step < 2 * p->table->count && found.count < SUGGESTIONS; step++) {
		int index = own + (step % 2 ? step / 2 : -step / 2);
		const struct prach_row *row = prach_row(p->table, index);

		if (row && index < 256 && (row->format == p->row->format) == same_format &&
		    works(s, index))
			add_slot(&found, index);
	}
	return found;
}

static void advise(struct check *c, const struct prach *p)
{
	struct slot_list same = suggest(c->s, p, true), other = { 0 };
	const char *format = prach_format_name(p->row);

	if (!same.count)
		other = suggest(c->s, p, false);
	if (same.count)
		snprintf(c->prach_advice, sizeof(c->prach_advice),
			 "The nearest indexes of format %s that work with this pattern: %s", format,
			 same.text);
	else if (other.count)
		snprintf(
			c->prach_advice, sizeof(c->prach_advice),
			"No index of format %s works with this pattern. The nearest that do, in other formats: %s",
			format, other.text);
	else
		set_text(c->prach_advice, "No index works with this pattern; give it more uplink");
}

static void report_no_occasion(struct check *c, const struct prach *p)
{
	const char *origin = gnb_origin(&c->s->loaded, "prach", ANY);
	const struct prach_occasion *o = p->occasions;
	char key[48];

	snprintf(key, sizeof(key), "prach-ConfigurationIndex = %d", c->s->loaded.built.prach.index);
	find(c, true, "no-prach-occasion",
	     "%s has no valid PRACH occasion, so no UE can attach: the first, in slot %u.%u, is on or too near %s. %s",
	     origin ?: key, o->sfn, o->slot,
	     o->omitted == NR_TDRA_OMIT_SSB ? "an SSB" : "downlink symbols", c->prach_advice);
}

void check_prach(struct check *c, struct prach *p)
{
	const struct built *built = &c->s->loaded.built;

	*p = (struct prach){ 0 };
	if (built->prach.index == ANY || built->unreadable_for[FOR_PRACH]) {
		add_line(c->unchecked, "PRACH");
	} else if (!find_prach(&built->config, &built->prach, p)) {
		if (!p->valid || !stack_takes_prach(c->s, p))
			advise(c, p);
		if (!p->valid)
			report_no_occasion(c, p);
	} else if (p->row) {
		add_line(c->unchecked, "PRACH");
	} else {
		find(c, true, "no-prach-occasion", "%s", failure());
		point_at(c, "prach", ANY, "choose an index of that table");
	}
	clear_failure();
}

static bool msga_fits(struct check *c, unsigned int group, unsigned int sfn, unsigned int slot)
{
	const struct request request = {
		.grant = { .format = NR_TDRA_MSGA, .config_index = group, .sfn = sfn, .slot = slot }
	};
	unsigned int i;

	ask(c->s, &request, &c->answer);
	for (i = 0; i < c->answer.result.count; i++)
		if (!c->answer.occasions[i].omitted)
			return true;
	return false;
}

/* TS 38.213 8.1A. With no index, any slot that is not all downlink may be a PRACH slot. */
static bool try_msga(struct check *c, unsigned int group, const struct prach *p)
{
	unsigned int slots = 10U << c->s->loaded.built.config.ul_mu, i;
	const struct prach_occasion *o;

	c->answer.result.refusal.reason = 0;
	for (i = 0; i < p->count; i++) {
		o = &p->occasions[i];
		if (!o->omitted && msga_fits(c, group, o->sfn, o->prach_slot))
			return true;
	}
	for (i = 0; !p->count && i < PRACH_FRAMES * slots; i++) {
		struct nr_tdra_slot slot = read_slot(c->s, true, i);

		if (slot.downlink != (1U << slot.numerology.symbols) - 1 &&
		    msga_fits(c, group, slot.sfn, slot.slot))
			return true;
	}
	return false;
}

static void check_group(struct check *c, unsigned int group, const struct prach *p)
{
	const struct nr_tdra_grant kind = { .format = NR_TDRA_MSGA, .config_index = group };
	char what[100];

	read_table(c->s, &kind, &c->table);
	if (c->table.head.refusal.reason) {
		find(c, true, "no-table", "%s", describe(&c->table.head.refusal));
		return;
	}
	if (try_msga(c, group, p))
		return;
	snprintf(what, sizeof(what), "%s%s", kind_words(&kind),
		 p->count && !c->answer.result.refusal.reason ?
			 ", counted from the valid PRACH occasions" :
			 "");
	report_useless(c, true, "no-msga-occasion", what);
	if (c->answer.result.refusal.reason)
		point_at(c, "msga symbols", ANY, "change it, or the mapping type");
	else
		point_at(c, "msga", ANY, "make it reach uplink symbols from a PRACH slot");
}

void check_msga(struct check *c)
{
	const struct built *built = &c->s->loaded.built;
	const struct nr_tdra_item *msga;
	unsigned int groups = find_items(c->s, NR_TDRA_LIST_MSGA, &msga), i;
	struct prach prach = { 0 };

	if (groups && built->msga_prach.index != ANY)
		find_prach(&built->config, &built->msga_prach, &prach);
	clear_failure();
	for (i = 0; i < groups; i++)
		check_group(c, msga[i].row, &prach);
	free(prach.occasions);
}
