// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra tdd */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tool.h"

char slot_letter(const struct nr_tdra_slot *slot)
{
	unsigned int all = (1U << slot->numerology.symbols) - 1;

	if (slot->sbfd)
		return slot->sbfd == all ? 'X' : 'S';
	if (slot->downlink == all || slot->uplink == all)
		return slot->uplink ? 'U' : 'D';
	return slot->downlink || slot->uplink ? 'S' : 'F';
}

static json_t *slot_json(struct nr_tdra_slot slot)
{
	json_t *ssb = bits_json(slot.ssb),
	       *sbfd = slot.flags & NR_TDRA_SLOT_SBFD ? bits_json(slot.sbfd) : NULL;
	char symbols[15] = "";
	unsigned int i;

	slot.ssb = 0;
	slot.sbfd = 0;
	for (i = 0; i < slot.numerology.symbols; i++)
		symbols[i] = symbol_letter(&slot, i);
	return json_pack("{si si ss so s:o*}", "sfn", slot.sfn, "slot", slot.slot, "symbols",
			 symbols, "ssb", ssb, "sbfd", sbfd);
}

static bool looks_alike(const struct nr_tdra_slot *a, const struct nr_tdra_slot *b)
{
	return a->downlink == b->downlink && a->uplink == b->uplink && a->ssb == b->ssb &&
	       a->sbfd == b->sbfd;
}

static void draw_slots(const struct session *s, const struct nr_tdra_slot *slots,
		       unsigned int period)
{
	unsigned int i, same;

	draw_ruler(slots[0].numerology.symbols);
	for (i = 0; i < period; i++) {
		draw_slot(&slots[i], NULL);
		printf("\n");
		for (same = 0; i + same + 1 < period; same++)
			if (!looks_alike(&slots[i], &slots[i + same + 1]))
				break;
		/* Long periods fit a screen when runs are folded. */
		if (period > 20 && same > 2) {
			printf("%8s  %u more like it\n", "...", same);
			i += same;
		}
	}
	printf("\n%s%s; a slot with both kinds is S%s\n", colour(DIM), legend(s, true),
	       colour(PLAIN));
}

int run_tdd(struct session *s)
{
	static struct nr_tdra_slot slots[MAX_PERIOD];
	const struct nr_tdra_slot first = read_slot(s, false, 0);
	unsigned int mu = first.numerology.mu, i;
	double ms = (double)first.period / (1 << mu);
	char letters[MAX_PERIOD + 1] = "";

	for (i = 0; i < first.period && i < MAX_PERIOD; i++) {
		slots[i] = read_slot(s, false, i);
		letters[i] = slot_letter(&slots[i]);
	}
	if (s->options->json) {
		json_t *list = json_array();

		for (i = 0; letters[i]; i++)
			json_array_append_new(list, slot_json(slots[i]));
		print_json(json_pack("{sb ss sf ss so}", "paired", !first.period,
				     "subcarrierSpacing", nrtdra_name(NRTDRA_SPACING, mu),
				     "period_ms", ms, "pattern", letters, "slots", list),
			   false);
		return ALL_WELL;
	}
	if (!first.period) {
		paragraph("", "No TDD pattern: the cell is taken as paired (FDD), %s",
			  "and every symbol serves either direction.");
		return ALL_WELL;
	}
	if (s->loaded.built.config.carrier.unpaired)
		paragraph("", "No TDD pattern: the band is TDD, so every symbol is flexible.");

	for (i = 0; letters[i]; i++)
		printf("%s%s%c%s", i && i % 60 == 0 ? "\n" : "", colour(letter_colour(letters[i])),
		       letters[i], colour(PLAIN));
	printf("\n%g ms, %u slot%s at %d kHz (%s engine)\n\n", ms, i, i == 1 ? "" : "s", 15 << mu,
	       s->engine_name);
	draw_slots(s, slots, i);
	return ALL_WELL;
}
