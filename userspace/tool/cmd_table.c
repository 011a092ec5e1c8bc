// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra table */

#include <stdio.h>
#include <string.h>

#include "tool.h"

static json_t *entry_json(const struct nr_tdra_entry *e)
{
	int sliv = nrtdra_sliv_encode(e->start, e->length);
	json_t *json = json_pack("{si si}", "row", e->row, "entry", e->entry);

	if (e->length)
		json_object_update_new(json,
				       json_pack("{s:s?, s:i, s:i, s:i}", "mapping",
						 nrtdra_name(NRTDRA_MAPPING, e->mapping), "k", e->k,
						 "start", e->start, "length", e->length));
	if (sliv >= 0)
		json_object_set_new(json, "sliv", json_integer(sliv));
	if (e->repetitions)
		json_object_set_new(json, "repetitions", json_integer(e->repetitions));
	if (e->tboms_slots > 1)
		json_object_set_new(json, "tboms_slots", json_integer(e->tboms_slots));
	if (e->occ_length)
		json_object_set_new(json, "occ_length", json_integer(e->occ_length));
	if (e->warnings)
		json_object_set_new(json, "warnings", json_pack("[s]", warning_words(0)[0]));
	if (e->refusal.reason)
		json_object_update_new(json, refusal_json(&e->refusal));
	return json;
}

static void print_entry(const struct nr_tdra_entry *e, unsigned int symbols)
{
	int sliv = nrtdra_sliv_encode(e->start, e->length);
	struct nr_tdra_refusal why = e->refusal;
	char text[16] = "-";

	if (e->entry)
		printf("%7s", "");
	else
		printf("%3u %3u", e->row - 1, e->row);
	if (sliv >= 0)
		snprintf(text, sizeof(text), "%d", sliv);
	if (e->length) {
		printf("     %c %3u %3u %3u %5s  ", 'A' + e->mapping - 1, e->k, e->start, e->length,
		       text);
		draw_symbols(e->start, e->length, symbols);
		printf("%s", e->start + e->length > symbols ? ">" : "");
	}
	if (e->repetitions)
		printf("  x%u", e->repetitions);
	if (e->tboms_slots > 1)
		printf("  TB over %u slots", e->tboms_slots);
	if (e->occ_length)
		printf("  OCC of %u", e->occ_length);
	printf("%s", e->warnings ? "  not for SIB1" : "");

	why.list = NR_TDRA_LIST_NONE;
	if (why.reason == NR_TDRA_ERR_RESERVED_ROW)
		printf("  reserved");
	printf("\n");
	if (why.reason && why.reason != NR_TDRA_ERR_RESERVED_ROW &&
	    e->entry + !!why.entry == why.entry)
		paragraph("         invalid: ", "%s", describe(&why));
}

/* In DCI 0_3 and 1_3, m selects an index, which is what the first column then holds. */
static void show_field_indexes(const struct session *s, unsigned int format)
{
	char text[4 * NR_TDRA_MAX_FIELD_INDEXES + 1] = "";
	const struct nr_tdra_item *items;
	unsigned int count = find_field_indexes(s, format, &items), i;

	for (i = 0; i < count; i++)
		sprintf(text + strlen(text), " %u", items[i].field_index.index + 1);
	if (count)
		paragraph("", "From m = 0 on, the field selects row%s.", text);
}

static json_t *field_rows_json(const struct session *s, unsigned int format)
{
	const struct nr_tdra_item *items;
	unsigned int count = find_field_indexes(s, format, &items), i;
	json_t *rows = count ? json_array() : NULL;

	for (i = 0; i < count; i++)
		json_array_append_new(rows, json_integer(items[i].field_index.index + 1));
	return rows;
}

void show_table(const struct session *s, const struct nr_tdra_grant *kind,
		const struct table *table)
{
	const struct nr_tdra_table *t = &table->head;
	bool uplink = is_uplink(t);
	unsigned int i;

	paragraph("", "%s for %s: %s, %u row%s; the field has %u bit%s (%s engine)",
		  uplink ? "PUSCH" : "PDSCH", kind_words(kind), nrtdra_name(NRTDRA_LIST, t->list),
		  t->rows, t->rows == 1 ? "" : "s", t->field_bits, t->field_bits == 1 ? "" : "s",
		  s->engine_name);
	if (t->format == NR_TDRA_MSGA)
		printf("MsgA has an offset of %u slots in the place of K2.\n", t->delta);
	else if (t->delta)
		printf("Msg3 adds Delta = %u slots to K2.\n", t->delta);
	show_field_indexes(s, t->format);
	printf("\n%s  %c row  type  K%d   S   L  SLIV  symbols%s\n", colour(BOLD),
	       t->format >= NR_TDRA_DCI_0_3 ? 'i' : 'm', uplink ? 2 : 0, colour(PLAIN));
	for (i = 0; i < t->needed; i++)
		print_entry(&table->entries[i], t->numerology.symbols);
}

int run_table(struct session *s)
{
	struct request request = s->options->request;
	static struct table table;
	const struct nr_tdra_table *t = &table.head;
	json_t *rows;
	unsigned int i;

	if (request_finish_kind(&request, &s->loaded.built) || check_lists(s, &request))
		return CANNOT_RUN;
	read_table(s, &request.grant, &table);
	if (t->refusal.reason)
		return report_refusal(s, &t->refusal);

	if (s->options->json) {
		rows = json_array();
		for (i = 0; i < t->needed; i++)
			json_array_append_new(rows, entry_json(&table.entries[i]));
		print_json(json_pack("{ss? si so s:o*}", "table",
				     nrtdra_name(NRTDRA_TABLE, t->list), "field_bits",
				     t->field_bits, "rows", rows, "field_rows",
				     field_rows_json(s, t->format)),
			   false);
		return ALL_WELL;
	}

	show_table(s, &request.grant, &table);
	return ALL_WELL;
}
