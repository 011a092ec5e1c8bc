// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* From canonical short form to the structures of the ABI. */

#include <stdlib.h>
#include <string.h>

#include "rrc/bands.h"
#include "rrc/form/build.h"
#include "rrc/form/pucch_cell.h"
#include "rrc/form/schema.h"
#include "util/report.h"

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
		for (i = 0; text && text[i]; i++)
			bits |= (uint64_t)(text[i] == '1') << i;
		store(draft, key, bits);
		break;
	case KEY_TABLE:
		memcpy(bytes, &value, sizeof(const json_t *));
		break;
	default:
		if (key->named)
			key->named(draft, key->name);
		store(draft, key, json_is_true(value) ? 1 : json_integer_value(value));
	}
}

static void note_unreadable(const struct key *key, struct built *built)
{
	unsigned int format;

	if (!key->formats)
		built->unreadable = key->name;
	for (format = 0; format < USES; format++)
		if (key->formats >> format & 1)
			built->unreadable_for[format] = key->name;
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
			note_unreadable(key, draft->built);
			continue;
		}
		if (key->flags & FOR_OTHERS)
			return fail("%s is for several cells; give it in a file, not by --set",
				    key->name);
		/* pucch_cell.c builds that. */
		if (key->members == short_form)
			continue;
		if (key->mark_at && !((key->flags & OR_TRUE) && json_is_string(value)))
			((unsigned char *)draft)[key->mark_at] |= key->mark;
		if (key->type == KEY_LIST)
			err = build_list(key, value, draft);
		else if (key->type == KEY_GROUP)
			err = build_group(key->members, value, draft) ||
			      (key->done && key->done(draft));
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

static void refuse_unsupported(const struct key *keys, const json_t *group,
			       const struct nr_tdra_config *c, json_t *skipped)
{
	const json_t *item;
	size_t i;

	json_array_foreach(group, i, item)
		refuse_unsupported(keys, item, c, skipped);
	for (; keys->name; keys++) {
		item = json_object_get(group, keys->name);
		if (item && keys->members && keys->members != short_form)
			refuse_unsupported(keys->members, item, c, skipped);
		if (!item || !keys->unsupported || ((keys->flags & TYPE_B_ONLY) && !has_type_b(c)))
			continue;
		if (skipped)
			add_line(skipped, "warning: the answers leave out %s (%s)", keys->name,
				 keys->unsupported);
		else
			fail("%s: %s are not supported; --allow-partial answers without them",
			     keys->name, keys->unsupported);
	}
}

static int build_cell(const json_t *form, struct built *built, json_t *skipped)
{
	struct draft whole = {
		.config.rules = NR_TDRA_RULES_REL19,
		.built = built,
		.ul_mu = -1,
		.pdcch_mu = -1,
		.ul_extended_cp = -1,
		.ssb_groups = -1,
		.k = -1,
		.extended_k2 = -1,
		.sliv = -1,
		.start = -1,
	}, *draft = &whole;
	struct nr_tdra_config *c = &draft->config;
	unsigned int symbols;

	*built = (struct built){
		.items = must(malloc(NR_TDRA_MAX_ITEMS * sizeof(*built->items))),
		.first_index = { -1, -1 },
	};
	memset(draft->offsets, END_OF_INTS, sizeof(draft->offsets));
	memset(draft->k1, END_OF_INTS, sizeof(draft->k1));
	start_extras(draft);
	if (check_ssb_keys(form) || build_group(short_form, form, draft) || add_k1_and_dmrs(draft))
		return -1;

	c->ul_mu = draft->ul_mu < 0 ? c->dl_mu : draft->ul_mu;
	c->pdcch_mu = draft->pdcch_mu < 0 ? c->dl_mu : draft->pdcch_mu;
	c->ul_extended_cp = draft->ul_extended_cp < 0 ? c->dl_extended_cp && c->ul_mu == c->dl_mu :
							draft->ul_extended_cp;
	if (draft->ssb_groups >= 0)
		c->ssb.positions = spread_over_groups(c->ssb.positions, draft->ssb_groups);
	/* TS 38.331 6.3.2: with extended CP each slot has 12 bits, and the rest are ignored. */
	symbols = c->ul_extended_cp ? 12 : 14;
	c->pusch.invalid_symbols[0] = draft->invalid_symbols % (1U << symbols);
	if (c->pusch.invalid_slots > 1)
		c->pusch.invalid_symbols[1] = (draft->invalid_symbols >> symbols) % (1U << symbols);
	c->carrier.unpaired = !c->tdd[0].period_us && band_is_tdd(draft->mib.band);
	if (draft->mib.band != ANY)
		c->carrier.frequency_range = band_is_fr2(draft->mib.band) ? 2 : 1;
	built->config = *c;
	if (add_extras(draft))
		return -1;
	refuse_unsupported(short_form, form, c, skipped);
	return failure() ? -1 : 0;
}

int build_config(const json_t *form, struct built *built, json_t *skipped)
{
	json_t *own, *other;

	if (!json_is_object(json_object_get(form, PUCCH_CELL)))
		return build_cell(form, built, skipped);
	own = with_pucch_of_other_cell(form);
	other = keys_of_pucch_cell(json_object_get(form, PUCCH_CELL));
	if (!build_cell(own, built, skipped)) {
		built->pucch_cell = must(malloc(sizeof(*built)));
		if (!build_cell(other, built->pucch_cell, skipped))
			join_pucch_cell(built);
	}
	json_decref(own);
	json_decref(other);
	return failure() ? -1 : 0;
}

void free_built(struct built *built)
{
	if (built->pucch_cell)
		free_built(built->pucch_cell);
	free(built->pucch_cell);
	free(built->items);
}

json_t *unreadable_keys(const struct built *built)
{
	json_t *keys = must(json_array());
	size_t i;

	if (built->unreadable)
		add_line(keys, "%s", built->unreadable);
	for (i = 0; i < USES; i++)
		if (built->unreadable_for[i])
			add_line(keys, "%s", built->unreadable_for[i]);
	return keys;
}
