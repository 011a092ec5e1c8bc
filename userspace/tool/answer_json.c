// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* An answer for programs. Keys may be added here, but never removed or renamed. */

#include <stdio.h>
#include <string.h>

#include "tool.h"

const char *const *warning_words(unsigned int bit)
{
	static const char *const words[][2] = {
		{ "sib1-row", "A UE may assume that this row is never used for SI-RNTI in Type0." },
		{ "s0-assumed",
		  "S counts from the PDCCH, which is assumed to start at symbol 0; --pdcch-symbols changes that." },
		{ "ue-picks-rv", "With cg-RetransmissionTimer, the UE picks the RVs." },
		{ "k2-assumed",
		  "The row's K2 is assumed; name the report with --csi-only to get its own K2." },
		{ "activation-rv", "A UE accepts a DCI as an activation only if its RV is 0." },
		{ "type1-set-2", "A Type 1 configured grant cannot start on SRS resource set 2." },
		{ "bundling-layers", "Repetition type B with DM-RS bundling allows one layer." },
		{ "multi-aggregation",
		  "pusch-AggregationFactor is not allowed together with a multi-PUSCH list with no extendedK2." },
		{ "symbol-type-assumed",
		  "The valid symbol type is taken from the first occasion; --symbol-type gives it." },
		{ "more-candidates",
		  "The period has further candidates after these, where the UE may also send." },
	};

	return bit < ARRAY_SIZE(words) ? words[bit] : NULL;
}

/* "0:5,10:2" */
const char *prb_runs(const __u64 *prbs, char *text)
{
	unsigned int prb, run = 0;
	char *at = text;

	*at = '\0';
	for (prb = 0; prb <= NR_TDRA_MAX_PRBS; prb++) {
		if (prbs[prb / 64] >> prb % 64 & 1) {
			run++;
		} else if (run) {
			at += sprintf(at, "%s%u:%u", at == text ? "" : ",", prb - run, run);
			run = 0;
		}
	}
	return text;
}

/* The numbers of the bits that are set, ascending. */
json_t *bits_json(uint64_t bits)
{
	json_t *list = json_array();

	for (; bits; bits &= bits - 1)
		json_array_append_new(list, json_integer(__builtin_ctzll(bits)));
	return list;
}

const char *omission_name(unsigned int omitted)
{
	return omitted ? nrtdra_name(NRTDRA_OMISSION, omitted) ?: "other" : NULL;
}

static json_t *pucch_json(const struct nr_tdra_timeline *t)
{
	json_t *list = json_array();
	const struct nr_tdra_ack *p;

	for (p = t->pucch; p < t->pucch + t->n_pucch; p++)
		json_array_append_new(list, json_pack("{s:i, s:i, s:i, s:i, s:s?}", "sfn", p->sfn,
						      "slot", p->slot, "start", t->pucch_start,
						      "length", t->pucch_length, "omitted",
						      omission_name(p->omitted)));
	return list;
}

static json_t *ack_json(const struct nr_tdra_timeline *t)
{
	json_t *json;

	if (!(t->has & NR_TDRA_HAS_ACK))
		return json_null();
	json = json_pack("{s:i, s:i, s:i, s:s?}", "sfn", t->ack.sfn, "slot", t->ack.slot, "k1",
			 t->ack.k1, "omitted", omission_name(t->ack.omitted));
	if (t->has & NR_TDRA_HAS_ACK_MARGIN)
		json_object_set_new(json, "margin_tc", json_integer(t->ack_margin));
	if (t->pucch_repetitions)
		json_object_set_new(json, "pucch", pucch_json(t));
	return json;
}

static void add_timeline(json_t *json, const struct nr_tdra_timeline *t)
{
	if (t->ask & NR_TDRA_ASK_ACK)
		json_object_set_new(json, "ack", ack_json(t));
	if (t->ask & NR_TDRA_ASK_PERIOD)
		json_object_set_new(json, "harq_process",
				    t->has & NR_TDRA_HAS_HARQ_PROCESS ?
					    json_integer(t->harq_process) :
					    json_null());
	if (t->has & NR_TDRA_HAS_MARGIN)
		json_object_set_new(json, "margin_tc", json_integer(t->margin));
}

static json_t *occasion_json(const struct nr_tdra_occasion *o, const struct nr_tdra_time *time,
			     bool multi, bool marks)
{
	json_t *json = json_pack("{s:i, s:i, s:i, s:i, s:i, s:s?, s:s?, s:s?, s:i}", "sfn", o->sfn,
				 "slot", o->slot, "start", o->start, "length", o->length, "rv",
				 o->rv, "trp", nrtdra_name(NRTDRA_TRP, o->trp), "omitted",
				 omission_name(o->omitted), "mapping",
				 nrtdra_name(NRTDRA_MAPPING, o->mapping), "k", o->k);

	if (multi)
		json_object_set_new(json, "harq_offset",
				    o->harq_offset == NR_TDRA_NO_HARQ ?
					    json_null() :
					    json_integer(o->harq_offset));
	if (marks)
		json_object_update_new(json, json_pack("{sb sb}", "flexible",
						       o->marks & NR_TDRA_MARK_FLEXIBLE, "ssb",
						       o->marks & NR_TDRA_MARK_SSB));
	if (o->dmrs)
		json_object_set_new(json, "dmrs", bits_json(o->dmrs));
	if (time)
		json_object_update_new(json, json_pack("{sI sI sI sI}", "tc", (json_int_t)time->tc,
						       "tc_length", (json_int_t)time->tc_length,
						       "sample", (json_int_t)time->sample,
						       "samples", (json_int_t)time->samples));
	return json;
}

json_t *answer_json(const struct request *request, const struct answer *answer)
{
	const struct nr_tdra_result *r = &answer->result;
	bool multi = r->scheme == NR_TDRA_SCHEME_MULTI_CG || is_multi_list(r->list);
	char first[PRB_TEXT], second[PRB_TEXT];
	json_t *json, *list;
	unsigned int i;

	if (r->refusal.reason)
		return refusal_json(&r->refusal);
	json = json_pack("{ss? si ss?}", "table", nrtdra_name(NRTDRA_TABLE, r->list), "row",
			 row_of(&request->grant, r), "scheme",
			 nrtdra_name(NRTDRA_SCHEME, r->scheme));
	if (answer->has_split)
		json_object_set_new(json, "prbs",
				    json_pack("{ss ss}", "first",
					      prb_runs(answer->split.first, first), "second",
					      prb_runs(answer->split.second, second)));
	if (r->warnings) {
		list = json_array();
		for (i = 0; warning_words(i); i++)
			if (r->warnings >> i & 1)
				json_array_append_new(list, json_string(warning_words(i)[0]));
		json_object_set_new(json, "warnings", list);
	}

	list = json_array();
	for (i = 0; i < r->count; i++)
		json_array_append_new(list,
				      occasion_json(&answer->occasions[i],
						    request->sample_rate ? &answer->times[i] : NULL,
						    multi, request->marks));
	json_object_set_new(json, "occasions", list);
	add_timeline(json, &answer->timeline);
	return json;
}
