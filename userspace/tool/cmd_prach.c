// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra prach */

#include <stdio.h>
#include <stdlib.h>

#include "prach/occasions.h"
#include "tool.h"

#define MOST_DRAWN 40 /* occasions */

static json_t *occasion_json(const struct prach_occasion *o)
{
	return json_pack("{s:i, s:i, s:i, s:i, s:s?}", "sfn", o->sfn, "slot", o->slot, "start",
			 o->start, "length", o->length, "omitted", omission_name(o->omitted));
}

/* One line for each slot that it touches. */
static void draw_occasion(const struct session *s, const struct prach_occasion *o)
{
	unsigned int index = o->sfn * (10U << s->loaded.built.config.ul_mu) + o->slot;
	struct nr_tdra_occasion part = { .start = o->start, .omitted = o->omitted };
	unsigned int left = o->length, room;

	for (; left; left -= part.length, part.start = 0) {
		struct nr_tdra_slot slot = read_slot(s, true, index++);

		/* The occasion counts normal-CP symbols, so the directions of others would mislead. */
		if (slot.numerology.symbols != SLOT_SYMBOLS)
			slot.period = 0;
		slot.numerology.symbols = SLOT_SYMBOLS;
		room = SLOT_SYMBOLS - part.start;
		part.length = left < room ? left : room;
		draw_slot(&slot, &part);
		if (left == o->length)
			printf(" %s%s%s%s", colour(o->omitted ? RED : GREEN),
			       o->omitted ? "invalid: " : "valid", omission_word(o->omitted),
			       colour(PLAIN));
		printf("\n");
	}
}

static void show_prach(const struct session *s, const struct prach *p, unsigned int count)
{
	unsigned int valid = 0, i;

	for (i = 0; i < count; i++)
		valid += !p->occasions[i].omitted;
	paragraph(
		"",
		"PRACH index %d of TS 38.211 Table %s has format %s. %u of its %u occasion%s in each %u ms %s valid.",
		s->loaded.built.prach.index, p->table->name, prach_format_name(p->row), valid,
		count, count == 1 ? "" : "s", 10 * p->frames, valid == 1 ? "is" : "are");
	printf("\n");
	draw_ruler(SLOT_SYMBOLS);
	for (i = 0; i < count && i < MOST_DRAWN; i++)
		draw_occasion(s, &p->occasions[i]);
	if (i < count)
		printf("%8s  %u more, which --json lists\n", "...", count - i);
	printf("\n%s[==] valid, (--) invalid; %s%s\n", colour(DIM),
	       legend(s, read_slot(s, true, 0).period), colour(PLAIN));
}

static void print_prach(const struct session *s, const struct prach *p)
{
	json_t *list;
	unsigned int count = 0, i;

	while (count < p->count && p->occasions[count].sfn < p->frames)
		count++;
	if (!prach_is_long(p->row) && s->loaded.built.prach.mu == ANY)
		fprintf(stderr,
			"tdra: note: assumed msg1-SubcarrierSpacing = %s (that of the UL BWP)\n",
			nrtdra_name(NRTDRA_SPACING, p->mu));
	if (!s->options->json) {
		show_prach(s, p, count);
		return;
	}
	list = json_array();
	for (i = 0; i < count; i++)
		json_array_append_new(list, occasion_json(&p->occasions[i]));
	print_json(json_pack("{ss ss si so}", "table", p->table->name, "format",
			     prach_format_name(p->row), "frames", p->frames, "occasions", list),
		   false);
}

int run_prach(struct session *s)
{
	const struct built *built = &s->loaded.built;
	struct prach prach = { 0 };

	if (built->unreadable_for[FOR_PRACH])
		fail(UNREADABLE_KEY, built->unreadable_for[FOR_PRACH]);
	else if (built->prach.index == ANY)
		fail("the input does not give the PRACH; add the cell's SIB1, or %s",
		     "--set prach-ConfigurationIndex=N");
	else if (!find_prach(&built->config, &built->prach, &prach))
		print_prach(s, &prach);
	free(prach.occasions);
	return failure() ? CANNOT_RUN : ALL_WELL;
}
