// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra plan */

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "plan.h"

static json_t *list_json(const struct plan_side *side, const char *name, const char *k)
{
	json_t *list = must(json_array());
	const struct plan_row *row;

	for (row = side->rows; row < side->rows + side->n_rows; row++)
		json_array_append_new(list, json_pack("{si ss si}", k, row->k, "mappingType",
						      row->mapping == NR_TDRA_MAPPING_A ? "typeA" :
											  "typeB",
						      "startSymbolAndLength",
						      nrtdra_sliv_encode(row->start, row->length)));
	if (side->n_rows)
		return json_pack("{so}", name, list);
	json_decref(list);
	return json_object();
}

static json_t *k1_json(const struct session *s, const struct plan *plan)
{
	json_t *pucch = must(json_object()), *list = must(json_array()), *value;
	const char *name;
	unsigned int i;

	/* The cell's own lists of a later release would come before this one. */
	json_object_foreach(json_object_get(s->loaded.form.values, "pucch-Config"), name, value)
		if (!strncmp(name, "dl-DataToUL-ACK", 15) && !strstr(name, "DCI"))
			json_object_set_new(pucch, name, json_null());
	for (i = 0; i < plan->n_k1; i++)
		json_array_append_new(list, json_integer(plan->k1[i]));
	if (i)
		json_object_set(pucch,
				plan->k1[i - 1] > 15 ? "dl-DataToUL-ACK-r17" : "dl-DataToUL-ACK",
				list);
	json_decref(list);
	return pucch;
}

static void show_rows(const struct plan_side *side, const char *channel, int k)
{
	unsigned int m;

	printf("%s%s   m  type  K%d   S   L  SLIV%s\n", colour(BOLD), channel, k, colour(PLAIN));
	for (m = 0; m < side->n_rows; m++) {
		const struct plan_row *row = &side->rows[m];

		printf("%9u %5c %3u %3u %3u %5d\n", m,
		       row->mapping == NR_TDRA_MAPPING_A ? 'A' : 'B', row->k, row->start,
		       row->length, nrtdra_sliv_encode(row->start, row->length));
	}
	printf("\n");
}

static int show_downlink(const struct plan_slot *slot)
{
	if (slot->row < 0)
		return printf("%s", slot->length ? "no row" : "");
	if (slot->k1 < 0)
		return printf("m = %d, no K1", slot->row);
	return printf("m = %d, ACK in slot %u (K1 = %d)", slot->row, slot->other, slot->k1);
}

static void show_uplink(const struct plan_side *ul, const struct plan_slot *slot)
{
	if (slot->row < 0)
		printf("no K2");
	else
		printf("m = %d, from slot %u (K2 = %u)", slot->row, slot->other,
		       ul->rows[slot->row].k);
}

/* Where the two spacings differ, a line holds the slots of one number, not of one time. */
static void show_slots(const struct session *s, const struct plan *plan)
{
	unsigned int i;

	printf("%sslot    PDSCH                             PUSCH%s\n", colour(BOLD),
	       colour(PLAIN));
	for (i = 0; i < MAX(plan->dl.period, plan->ul.period); i++) {
		struct nr_tdra_slot slot = read_slot(s, i >= plan->dl.period, i);
		bool has_dl = i < plan->dl.period && plan->dl.slots[i].length;
		bool has_ul = i < plan->ul.period && plan->ul.slots[i].length;
		int width;

		printf("%4u %c%s", i, slot.period ? slot_letter(&slot) : ' ',
		       has_dl || has_ul ? "  " : "");
		width = has_dl ? show_downlink(&plan->dl.slots[i]) : 0;
		if (has_ul) {
			printf("%*s", MAX(34 - width, 2), "");
			show_uplink(&plan->ul, &plan->ul.slots[i]);
		}
		printf("\n");
	}
}

static void show_plan(const struct session *s, const struct plan *plan)
{
	const struct nr_tdra_config *c = &s->loaded.built.config;
	unsigned int k1 = plan->n_k1 ? plan->k1[plan->n_k1 - 1] : 0, k2 = 0, i;

	paragraph("", "A plan for K1 >= %d, K2 >= %d and a CORESET of %d symbol%s. %s",
		  plan->least.k1, plan->least.k2, plan->least.coreset_symbols,
		  plan->least.coreset_symbols > 1 ? "s" : "",
		  "Save it with --json, and give that file with another -c.");
	printf("\n");
	show_rows(&plan->dl, "PDSCH", 0);
	show_rows(&plan->ul, "PUSCH", 2);
	printf("K1 list:");
	for (i = 0; i < plan->n_k1; i++)
		printf(" %u", plan->k1[i]);
	if (plan->msg3_row >= 0)
		printf("%s; Msg3 takes PUSCH row m = %d", i ? "" : " none", plan->msg3_row);
	printf("\n\n");
	show_slots(s, plan);
	for (i = 0; i < plan->ul.period; i++)
		if (plan->ul.slots[i].row >= 0)
			k2 = MAX(k2, plan->ul.rows[plan->ul.slots[i].row].k);
	printf("\n");
	paragraph(
		"",
		"Worst DL delay, from PDSCH to ACK: %u slots (%g ms). Worst UL delay, from DCI to PUSCH: %u slots (%g ms).%s",
		k1, (double)k1 / (1 << c->ul_mu), k2, (double)k2 / (1 << c->ul_mu),
		c->k_offset ? " K_offset adds to both." : "");
}

static void note_dedicated_list(const struct session *s, const char *group)
{
	const char *name;
	json_t *value;

	json_object_foreach(json_object_get(s->loaded.form.values, group), name, value)
		if (strstr(name, "TimeDomainAllocationList"))
			fprintf(stderr, "tdra: note: %s takes precedence over the plan's list\n",
				name);
}

int run_plan(struct session *s)
{
	struct gaps gaps;
	static struct plan plan;
	size_t i;

	plan.least = s->options->least;
	if (make_plan(s, &plan))
		return CANNOT_RUN;
	note_dedicated_list(s, "pdsch-Config");
	note_dedicated_list(s, "pusch-Config");
	if (s->options->json)
		print_json(json_pack("{so so so}", "pdsch-ConfigCommon",
				     list_json(&plan.dl, "pdsch-TimeDomainAllocationList", "k0"),
				     "pusch-ConfigCommon",
				     list_json(&plan.ul, "pusch-TimeDomainAllocationList", "k2"),
				     "pucch-Config", k1_json(s, &plan)),
			   true);
	else
		show_plan(s, &plan);
	find_gaps(&plan, &gaps);
	fflush(stdout);
	if (s->loaded.built.pucch_cell)
		complain("tdra: note: ",
			 "the K1 list is for this cell's own uplink; pucchCell is not considered");
	for (i = 0; i < gaps.count; i++)
		complain("tdra: not reached: ", gaps.list[i].words);
	return gaps.count ? SOME_REFUSED : ALL_WELL;
}
