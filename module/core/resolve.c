// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * From a grant to its occasions: plan, row, first slot, then the channel's
 * repetition scheme. Where compiling found that a row gives one occasion, a grant
 * that asks for nothing more goes straight from the slot to that occasion.
 */

#include "compile.h"
#include "job.h"
#include "select.h"

/* Slot @slots of frame @sfn, where @slots may lie frames ahead. */
static __always_inline struct tdra_slot slot_at(const struct tdra_link *link, unsigned int sfn,
						unsigned int slots)
{
	if (unlikely(slots >= link->slots)) {
		unsigned int frames = (slots >> link->numerology.mu) / 10;

		slots -= frames * link->slots;
		sfn = (sfn + frames) % TDRA_FRAMES;
	}
	return (struct tdra_slot){ sfn, slots };
}

/* TS 38.214 5.1.2.1 and 6.1.2.1: floor(n * 2^mu / 2^mu_PDCCH) + K + the plan's terms. */
static __always_inline struct tdra_slot scheduled_slot(const struct tdra_link *link,
						       const struct tdra_plan *plan,
						       const struct nr_tdra_grant *g,
						       unsigned int k)
{
	return slot_at(link, g->sfn, (g->slot * plan->scale >> TDRA_MAX_MU) + k + plan->offset);
}

static __always_inline struct nr_tdra_result
make_result(const struct tdra_link *link, bool uplink, const struct tdra_plan *plan, u16 count)
{
	return (struct nr_tdra_result){
		.count = count,
		.numerology = link->numerology,
		.list = plan->list,
		.uplink = uplink,
	};
}

/* TS 38.214 5.1.2.1 and 6.1.2.1: K0min or K2min, where it applies. */
static unsigned int min_k(const struct tdra_tables *t, const struct tdra_plan *plan,
			  unsigned int flags)
{
	bool second = flags & NR_TDRA_GRANT_MIN_OFFSET;

	if (plan->link == TDRA_LINK_UL)
		return tdra_is_msg3(plan) ? 0 : t->pusch.min_k[second];
	if (plan->kind < TDRA_1_0_CORESET0 || (flags & NR_TDRA_GRANT_RECOVERY) ||
	    (plan->kind == TDRA_1_0_CORESET0 && tdra_list_is_default(plan->list)))
		return 0;
	return t->pdsch.min_k[second];
}

/* The rows for which run() would give a plain grant one occasion and no warning. */
u16 tdra_single_rows(const struct tdra_tables *t, const struct tdra_plan *plan)
{
	const struct tdra_row *row = tdra_first_entry(t, plan, 0);
	unsigned int m, least = min_k(t, plan, 0);
	u16 single = 0;

	if (plan->aggregation > 1 || plan->link == TDRA_LINK_SIB1 || tdra_is_type_b(t, plan) ||
	    (plan->kind == TDRA_1_2 && t->pdsch.sliv_reference))
		return 0;
	for (m = 0; m < min_t(u8, plan->rows, BITS_PER_TYPE(single)); m++, row++)
		if (row->usable && !row->more && !row->starred && !row->tboms_shift &&
		    row->repetitions <= 1 && row->k >= least)
			single |= BIT(m);
	return single;
}

static int run_entry(struct tdra_job *job, const struct tdra_row *row, unsigned int entry)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int least = min_k(job->t, job->plan, g->flags);

	job->row = *row;
	job->rvid = g->rv_count ? g->rv_list >> 2 * entry & 3 : g->rv;
	/* TS 38.214 5.1.2.1 for SPS, TS 38.213 8.3 for Msg3 */
	if (job->no_pdcch || g->format == NR_TDRA_RAR)
		job->rvid = 0;
	if (tdra_is_csi_only(g) && tdra_csi_k2(job))
		return -EINVAL;

	if (job->no_pdcch)
		job->at = (struct tdra_slot){ g->sfn, g->slot };
	else if (job->row.k < least)
		return tdra_fail(job, NR_TDRA_ERR_MIN_OFFSET, IN_GRANT(m), job->row.k, least);
	else
		job->at = scheduled_slot(job->link, job->plan, g, job->row.k);
	return job->link->uplink ? tdra_pusch(job) : tdra_pdsch(job);
}

/*
 * TS 38.214 5.1 and 6.1: in a row of several, a skipped PDSCH or PUSCH takes no
 * HARQ process. Labels the occasions from @first on; returns the processes taken.
 */
static unsigned int label_entry(struct tdra_job *job, unsigned int first, unsigned int entry,
				unsigned int harq)
{
	bool skipped = true;
	unsigned int i;

	if (job->count > job->room)
		return 0;
	for (i = first; i < job->count; i++)
		skipped &= job->out[i].omitted != NR_TDRA_KEPT;
	for (i = first; i < job->count; i++) {
		job->out[i].entry = entry;
		job->out[i].harq_offset = skipped ? NR_TDRA_NO_HARQ : harq;
	}
	return !skipped;
}

static int check_entries(struct tdra_job *job, const struct tdra_row *row)
{
	const struct nr_tdra_grant *g = job->g;
	unsigned int entries = 1;

	while ((row = tdra_next_entry(job->plan, row)))
		entries++;
	if (entries > 1 && (g->rnti == NR_TDRA_RNTI_CS || tdra_is_csi_only(g)))
		return tdra_fail(job, NR_TDRA_ERR_SINGLE_ENTRY, IN_GRANT(m), entries, 1);
	if (g->rv_count && g->rv_count != entries)
		return tdra_fail(job, NR_TDRA_ERR_RV_COUNT, IN_GRANT(rv_count), g->rv_count,
				 entries);
	return 0;
}

static int run_row(struct tdra_job *job)
{
	struct nr_tdra_refusal *why = &job->result->refusal;
	const struct tdra_plan *plan = job->plan;
	unsigned int m = job->g->m, entry, harq = 0;
	const struct tdra_row *row;
	bool several;

	if (m >= plan->rows) {
		tdra_fail(job, NR_TDRA_ERR_INDEX_PAST_LIST, IN_GRANT(m), m, plan->rows);
		return tdra_refused_at(why, plan->list, 0, 0);
	}
	row = tdra_first_entry(job->t, plan, m);
	if (!row->usable)
		return tdra_check_row(job->t, plan, m, why);
	if (check_entries(job, row))
		return tdra_refused_at(why, plan->list, m + 1, 0);

	several = row->more;
	for (entry = 0; row; row = tdra_next_entry(plan, row), entry++) {
		unsigned int first = job->count;

		if (run_entry(job, row, entry))
			return tdra_refused_at(why, plan->list, m + 1, several ? entry + 1 : 0);
		if (several)
			harq += label_entry(job, first, entry, harq);
	}
	return 0;
}

static int run(struct tdra_job *job)
{
	const struct nr_tdra_grant *g = job->g;
	bool type1 = g->format == NR_TDRA_CG_TYPE1;

	if (!job->t) {
		tdra_fail(job, NR_TDRA_ERR_NO_CONTEXT, IN_GRANT(context), g->context, 0);
		return -ENOENT;
	}
	job->plan = tdra_select(job->t, g, &job->result->refusal);
	if (!job->plan)
		return -EINVAL;
	job->link = &job->t->link[job->plan->link];
	job->no_pdcch = type1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH);
	job->configured = type1 || (g->rnti == NR_TDRA_RNTI_CS && g->format != NR_TDRA_RAR &&
				    (job->no_pdcch || !(g->flags & NR_TDRA_GRANT_NDI)));

	*job->result = make_result(job->link, job->link->uplink, job->plan, 0);
	if (tdra_check_grant(job) || run_row(job))
		return -EINVAL;
	if (job->count > job->room) {
		tdra_fail(job, NR_TDRA_ERR_NO_ROOM, NO_FIELD, job->count, 0);
		return -ENOSPC;
	}
	job->result->count = job->count;
	return 0;
}

static noinline int resolve_any(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				unsigned int room)
{
	struct tdra_job job = { .t = t, .g = g, .result = result, .out = out, .room = room };
	int err = run(&job);

	if (err)
		memset(result, 0, offsetof(struct nr_tdra_result, refusal));
	return err;
}

/* The eight bytes of a grant from @offset on. */
static __always_inline u64 grant_word(const struct nr_tdra_grant *g, size_t offset)
{
	u64 word;

	memcpy(&word, (const u8 *)g + offset, sizeof(word));
	return word;
}

#define GRANT_WORD(g, member) grant_word(g, offsetof(struct nr_tdra_grant, member))

/*
 * A plain grant has every field in range, no RNTI with rules of its own, and
 * none of the fields from .flags on.
 */
static __always_inline bool is_plain(const struct nr_tdra_grant *g)
{
	/* Adding 127 - limit to a byte below 128 sets its top bit if it is past the limit. */
	const struct nr_tdra_grant headroom = {
		.format = 127 - NR_TDRA_RAR,
		.rnti = 127 - NR_TDRA_RNTI_SI,
		.search_space = 127 - NR_TDRA_SS_TYPE3,
		.coreset = 127 - 15,
		.m = 127 - 15,
		.rv = 127 - 3,
		.layers = 127 - 4,
	};
	u64 bytes = GRANT_WORD(g, format);
	u64 past = ((bytes + GRANT_WORD(&headroom, format)) | bytes) & TDRA_EACH_BYTE(0x80);

	BUILD_BUG_ON(sizeof(*g) != offsetof(struct nr_tdra_grant, format) + 4 * sizeof(u64));
	return !(past | GRANT_WORD(g, flags) | g->csi_reports | GRANT_WORD(g, rv_list)) &&
	       g->sfn < TDRA_FRAMES;
}

static __always_inline int emit_single(const struct tdra_tables *t, const struct tdra_plan *plan,
				       const struct nr_tdra_grant *g, bool uplink,
				       struct nr_tdra_result *result, struct nr_tdra_occasion *out)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *row = tdra_first_entry(t, plan, g->m);

	tdra_write(out, link, uplink, scheduled_slot(link, plan, g, row->k), row,
		   uplink && g->format == NR_TDRA_RAR ? 0 : g->rv, NR_TDRA_TRP_FIRST);
	*result = make_result(link, uplink, plan, 1);
	return 0;
}

int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room)
{
	const struct tdra_plan *plan;

	if (unlikely(!t || !room || !is_plain(g)))
		return resolve_any(t, g, result, out, room);
	plan = tdra_plan_of(t, g);
	if (unlikely(!(plan->single & 1U << g->m) || g->slot >= plan->grant_slots))
		return resolve_any(t, g, result, out, room);
	if (g->format >= NR_TDRA_DCI_0_0)
		return emit_single(t, plan, g, true, result, out);
	return emit_single(t, plan, g, false, result, out);
}
