// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From canonical short form to the structures of the ABI. */

#include <stdlib.h>
#include <string.h>

#include "config/schema.h"
#include "report.h"

static void store(struct draft *draft, const struct key *key, uint64_t value)
{
	void *to = (char *)draft + key->at;

	if (key->size == 1)
		*(uint8_t *)to = value;
	else if (key->size == 2)
		*(uint16_t *)to = value;
	else if (key->size == 4)
		*(uint32_t *)to = value;
	else if (key->size == 8)
		*(__u64 *)to = value;
}

/* Adds the item at hand, and keeps only its list and row for the next. */
int add_item(struct draft *draft)
{
	struct nr_tdra_item item = draft->item;
	unsigned int at = draft->n_items;

	if (at == NR_TDRA_MAX_ITEMS)
		return fail("the lists have more than %d elements in all", NR_TDRA_MAX_ITEMS);
	/* The items of some lists come in turns, but each list must stand together. */
	while (at && draft->items[at - 1].list > item.list)
		at--;
	memmove(&draft->items[at + 1], &draft->items[at], (draft->n_items++ - at) * sizeof(item));
	draft->items[at] = item;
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

static int add(struct draft *draft, struct nr_tdra_item item)
{
	draft->item = item;
	return add_item(draft);
}

/*
 * Takes the configuration at hand. The lists are built first, so a lone one whose
 * index they have is left out: returns false.
 */
static bool take_periodic(struct draft *draft, unsigned int list, struct periodic *p)
{
	int *first = &draft->first_index[list == NR_TDRA_LIST_CG];
	unsigned int i;

	*p = draft->periodic;
	memset(&draft->periodic, 0, sizeof(*p));
	if (p->slots) {
		p->period.length = p->slots;
		p->period.unit = NR_TDRA_PERIOD_SLOTS;
	}
	for (i = 0; i < draft->n_items; i++)
		if (draft->items[i].list == list && draft->items[i].row == p->index)
			return false;
	if (*first < 0)
		*first = p->index;
	return true;
}

int add_sps(struct draft *draft)
{
	struct periodic p;

	if (!take_periodic(draft, NR_TDRA_LIST_SPS, &p))
		return 0;
	p.sps.period = p.period;
	if (!p.index)
		draft->config.pdsch.sps_aggregation = p.sps.aggregation;
	return add(draft, (struct nr_tdra_item){ NR_TDRA_LIST_SPS, p.index, .sps = p.sps });
}

int add_cg(struct draft *draft)
{
	struct nr_tdra_item period = { .list = NR_TDRA_LIST_CG_PERIOD };
	struct periodic p;

	if (!take_periodic(draft, NR_TDRA_LIST_CG, &p))
		return 0;
	draft->cg_m[p.index] = p.has_m ? p.m : -1;
	if (!p.index)
		draft->config.cg = p.cg.config;
	period.row = p.index;
	period.period = p.period;
	return add(draft, (struct nr_tdra_item){ NR_TDRA_LIST_CG, p.index, .cg = p.cg }) ?:
		       add(draft, period);
}

/* The lists that several keys fill in. */
static int add_k1_and_dmrs(struct draft *draft)
{
	unsigned int list, row;

	for (list = 0; list < ARRAY_SIZE(draft->k1); list++)
		for (row = 0;
		     row < NR_TDRA_MAX_K1 && draft->k1[list][row] != (signed char)END_OF_INTS;
		     row++)
			add(draft, (struct nr_tdra_item){ NR_TDRA_LIST_K1_DCI_1_1 + list, row,
							  .k1.slots = draft->k1[list][row] });
	for (row = 0; row < ARRAY_SIZE(draft->dmrs); row++) {
		struct nr_tdra_item item = { .list = NR_TDRA_LIST_DMRS, .row = row };

		item.dmrs = draft->dmrs[row];
		if (draft->has_dmrs[row])
			add(draft, item);
	}
	return failure() ? -1 : 0;
}

int refuse_slot_formats(struct draft *draft)
{
	(void)draft;
	return fail("slotFormatIndicator: DCI 2_0 slot formats are not supported; %s",
		    "--set slotFormatIndicator=null answers by the semi-static pattern alone");
}

static int build_group(const struct key *keys, const json_t *group, struct draft *draft);

static int build_list(const struct key *key, const json_t *list, struct draft *draft)
{
	const json_t *item;
	size_t i;

	json_array_foreach(list, i, item) {
		if (key->list)
			draft->item = (struct nr_tdra_item){ .list = key->list, .row = i };
		if (build_group(key->members, item, draft) || (key->done && key->done(draft)))
			return -1;
	}
	return 0;
}

static void build_value(const struct key *key, const json_t *value, struct draft *draft)
{
	const char *text = json_string_value(value);
	unsigned char *bytes = (unsigned char *)draft + key->at;
	uint64_t bits = 0;
	int number = 0;
	size_t i;

	switch (key->type) {
	case KEY_INTS:
		memset(bytes, key->count > 2 ? END_OF_INTS : 0, key->size);
		for (i = 0; i < json_array_size(value); i++)
			bytes[i] = json_integer_value(json_array_get(value, i));
		break;
	case KEY_ENUM:
		if (key->named)
			key->named(draft, text);
		find_value(key, text, 0, &text, &number);
		store(draft, key, number);
		break;
	case KEY_BITS:
		for (i = 0; text[i]; i++)
			bits |= (uint64_t)(text[i] == '1') << i;
		store(draft, key, bits);
		break;
	default:
		store(draft, key, json_is_true(value) ? 1 : json_integer_value(value));
	}
}

static int build_group(const struct key *keys, const json_t *group, struct draft *draft)
{
	const struct key *key;

	for (key = keys; key->name; key++) {
		const json_t *value = json_object_get(group, key->name);
		int err = 0;

		if (!value)
			continue;
		if (!strcmp(json_string_value(value) ?: "", UNREADABLE)) {
			draft->unreadable = key->name;
			continue;
		}
		if (key->mark_at)
			((unsigned char *)draft)[key->mark_at] |= key->mark;
		if (key->type == KEY_LIST)
			err = build_list(key, value, draft);
		else if (key->type == KEY_GROUP)
			err = build_group(key->members, value, draft) ||
			      (key->done && key->done(draft));
		else if (key->done)
			err = key->done(draft);
		else
			build_value(key, value, draft);
		if (err)
			return err;
	}
	return 0;
}

/* TS 38.331 6.3.2: SSB 8g + i is sent if groupPresence has bit g and inOneGroup has bit i. */
static uint64_t spread_over_groups(uint64_t in_one_group, unsigned int groups)
{
	uint64_t positions = 0;
	unsigned int g;

	for (g = 0; g < 8; g++)
		if (groups >> g & 1)
			positions |= in_one_group << 8 * g;
	return positions;
}

static int check_ssb_keys(const json_t *form)
{
	const json_t *ssb = json_object_get(form, "ssb-PositionsInBurst");
	bool grouped = json_object_get(ssb, "groupPresence");

	if (ssb && (json_object_size(ssb) != 1U + grouped ||
		    (grouped && !json_object_get(ssb, "inOneGroup"))))
		return fail("ssb-PositionsInBurst takes one of shortBitmap, mediumBitmap, %s",
			    "longBitmap and inOneGroup; the last may have groupPresence");
	return 0;
}

int build_config(const json_t *form, struct draft *draft)
{
	struct nr_tdra_config *c = &draft->config;

	*draft = (struct draft){
		.config.rules = NR_TDRA_RULES_REL17,
		.items = must(malloc(NR_TDRA_MAX_ITEMS * sizeof(*draft->items))),
		.first_index = { -1, -1 },
		.ul_mu = -1,
		.pdcch_mu = -1,
		.ul_extended_cp = -1,
		.ssb_groups = -1,
		.k = -1,
		.extended_k2 = -1,
		.sliv = -1,
		.start = -1,
	};
	memset(draft->offsets, END_OF_INTS, sizeof(draft->offsets));
	memset(draft->k1, END_OF_INTS, sizeof(draft->k1));
	memset(draft->cg_m, -1, sizeof(draft->cg_m));
	if (check_ssb_keys(form) || build_group(short_form, form, draft) || add_k1_and_dmrs(draft))
		return -1;

	c->ul_mu = draft->ul_mu < 0 ? c->dl_mu : draft->ul_mu;
	c->pdcch_mu = draft->pdcch_mu < 0 ? c->dl_mu : draft->pdcch_mu;
	c->ul_extended_cp = draft->ul_extended_cp < 0 ? c->dl_extended_cp && c->ul_mu == c->dl_mu :
							draft->ul_extended_cp;
	if (draft->ssb_groups >= 0)
		c->ssb.positions = spread_over_groups(c->ssb.positions, draft->ssb_groups);
	c->pusch.invalid_symbols[0] = draft->invalid_symbols & 0x3fff;
	c->pusch.invalid_symbols[1] = draft->invalid_symbols >> 14;
	return 0;
}
