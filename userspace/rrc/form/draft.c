// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Makes the items of the ABI's lists. */

#include <stdlib.h>
#include <string.h>

#include "rrc/form/draft.h"
#include "util/report.h"

/* Adds the item at hand, and keeps only its list and row for the next. */
int add_item(struct draft *draft)
{
	struct nr_tdra_item item = draft->item;
	unsigned int at = draft->built->n_items;

	if (at == NR_TDRA_MAX_ITEMS)
		return fail("the lists have more than %d elements in all", NR_TDRA_MAX_ITEMS);
	/* The items of some lists come in turns, but each list must stand together. */
	while (at && draft->built->items[at - 1].list > item.list)
		at--;
	memmove(&draft->built->items[at + 1], &draft->built->items[at],
		(draft->built->n_items++ - at) * sizeof(item));
	draft->built->items[at] = item;
	draft->item = (struct nr_tdra_item){ .list = item.list, .row = item.row };
	return 0;
}

int add_alloc(struct draft *draft)
{
	struct nr_tdra_alloc *alloc = &draft->item.alloc;

	if (draft->extended_k2 >= 0) {
		alloc->flags |= NR_TDRA_ALLOC_EXTENDED_K2;
		alloc->k = draft->extended_k2;
	} else if (draft->k >= 0) {
		alloc->flags |= NR_TDRA_ALLOC_K;
		alloc->k = draft->k;
	}
	if (draft->sliv >= 0) {
		alloc->flags |= NR_TDRA_ALLOC_SLIV;
		alloc->sliv = draft->sliv;
	}
	if ((draft->start >= 0) != !!alloc->length)
		return fail("row %d of %s: startSymbol and length go together", draft->item.row + 1,
			    nrtdra_name(NRTDRA_LIST, draft->item.list));
	alloc->start = alloc->length ? draft->start : 0;

	draft->k = -1;
	draft->extended_k2 = -1;
	draft->sliv = -1;
	draft->start = -1;
	return add_item(draft);
}

int add_report(struct draft *draft)
{
	unsigned int id = draft->item.report.id, list, row;

	for (list = 0; list < ARRAY_SIZE(draft->offsets); list++) {
		for (row = 0; row < NR_TDRA_MAX_ROWS && draft->offsets[list][row] != END_OF_INTS;
		     row++) {
			draft->item = (struct nr_tdra_item){
				.list = NR_TDRA_LIST_REPORT + list,
				.row = row,
				.report = { .id = id, .offset = draft->offsets[list][row] },
			};
			if (add_item(draft))
				return -1;
		}
	}
	memset(draft->offsets, END_OF_INTS, sizeof(draft->offsets));
	memset(&draft->item, 0, sizeof(draft->item));
	return 0;
}

/* "ms10", "sym7" or "sym20x14" */
void set_periodicity(struct draft *draft, const char *name)
{
	struct nr_tdra_period *period = &draft->periodic.period;
	char *end;

	period->length = strtoul(name + strcspn(name, "123456789"), &end, 10);
	if (*name == 'm')
		period->unit = NR_TDRA_PERIOD_MS;
	else if (!*end)
		period->unit = NR_TDRA_PERIOD_SYMBOLS;
	else
		period->unit = strcmp(end, "x12") ? NR_TDRA_PERIOD_X14 : NR_TDRA_PERIOD_X12;
}

int add_this(struct draft *draft, struct nr_tdra_item item)
{
	draft->item = item;
	return add_item(draft);
}

static struct periodic take_periodic(struct draft *draft)
{
	struct periodic p = draft->periodic;

	memset(&draft->periodic, 0, sizeof(p));
	if (p.slots) {
		p.period.length = p.slots;
		p.period.unit = NR_TDRA_PERIOD_SLOTS;
	}
	p.sps.period = p.period;
	p.options.candidate_slots = p.candidate_slots < UINT8_MAX ? p.candidate_slots : UINT8_MAX;
	return p;
}

/* The lists are built first, so a lone configuration whose index they have is left out. */
static bool takes_index(struct draft *draft, unsigned int list, const struct periodic *p)
{
	int *first = &draft->built->first_index[list == NR_TDRA_LIST_CG];
	unsigned int i;

	for (i = 0; i < draft->built->n_items; i++)
		if (draft->built->items[i].list == list && draft->built->items[i].row == p->index)
			return false;
	if (*first < 0)
		*first = p->index;
	return true;
}

int add_sps(struct draft *draft)
{
	struct periodic p = take_periodic(draft);

	if (!takes_index(draft, NR_TDRA_LIST_SPS, &p))
		return 0;
	if (!p.index)
		draft->config.pdsch.sps_aggregation = p.sps.aggregation;
	return add_this(draft, (struct nr_tdra_item){ NR_TDRA_LIST_SPS, p.index, .sps = p.sps });
}

int add_multicast_sps(struct draft *draft)
{
	draft->item.sps = take_periodic(draft).sps;
	return add_item(draft);
}

int add_cg(struct draft *draft)
{
	static const struct nr_tdra_cg_options no_options;
	struct nr_tdra_item options = { .list = NR_TDRA_LIST_CG_OPTIONS };
	struct nr_tdra_item period = { .list = NR_TDRA_LIST_CG_PERIOD };
	struct periodic p = take_periodic(draft);

	if (!takes_index(draft, NR_TDRA_LIST_CG, &p))
		return 0;
	/* applyIndicatedTCI-State says which SRS resource sets are used. */
	p.type1.two_sets &= !p.options.tci_selection;
	draft->built->type1[p.index] = p.type1;
	options.row = p.index;
	options.cg_options = p.options;
	if (memcmp(&p.options, &no_options, sizeof(no_options)) && add_this(draft, options))
		return -1;
	if (!p.index)
		draft->config.cg = p.cg.config;
	period.row = p.index;
	period.period = p.period;
	return add_this(draft, (struct nr_tdra_item){ NR_TDRA_LIST_CG, p.index, .cg = p.cg }) ?:
		       add_this(draft, period);
}

/* The lists that several keys fill in. */
int add_k1_and_dmrs(struct draft *draft)
{
	unsigned int list, row;

	for (list = 0; list < ARRAY_SIZE(draft->k1); list++)
		for (row = 0;
		     row < NR_TDRA_MAX_K1 && draft->k1[list][row] != (signed char)END_OF_INTS;
		     row++)
			add_this(draft, (struct nr_tdra_item){ NR_TDRA_LIST_K1_DCI_1_1 + list, row,
							       .k1.slots = draft->k1[list][row] });
	for (row = 0; row < ARRAY_SIZE(draft->dmrs); row++) {
		struct nr_tdra_item item = { .list = NR_TDRA_LIST_DMRS, .row = row };

		item.dmrs = draft->dmrs[row];
		if (draft->has_dmrs[row])
			add_this(draft, item);
	}
	return failure() ? -1 : 0;
}
