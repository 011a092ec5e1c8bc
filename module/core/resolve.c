// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * From a grant to its occasions: plan, row, first slot, then the channel's
 * repetition scheme. Where compiling found that a row gives one occasion, a grant
 * that asks for nothing more goes straight from the slot to that occasion.
 */

#include "compile.h"
#include "job.h"
#include "select.h"

/* TS 38.214 5.1.2.1 and 6.1.2.1: floor(n * 2^mu / 2^mu_PDCCH) + K + the plan's terms. */
static __always_inline struct tdra_slot scheduled_slot(const struct tdra_link *link,
						       const struct tdra_plan *plan,
						       const struct nr_tdra_grant *g,
						       unsigned int k)
{
	unsigned int slot = ((u32)g->slot * plan->scale >> TDRA_MAX_MU) + plan->slots;
	unsigned int sfn = g->sfn + plan->frames;

	/* K is at most 128, so this is mostly not entered and never long. */
	for (slot += k; unlikely(slot >= link->slots); slot -= link->slots)
		sfn++;
	return (struct tdra_slot){ sfn % TDRA_FRAMES, slot };
}

static __always_inline void start_result(struct nr_tdra_result *result,
					 const struct tdra_link *link, bool uplink,
					 const struct tdra_plan *plan)
{
	memset(result, 0, sizeof(*result));
	result->numerology = link->numerology;
	result->list = plan->list;
	result->uplink = uplink;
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

/* The rows that ask for one occasion and earn no warning, whatever kind of grant reads them. */
u16 tdra_simple_rows(const struct tdra_row *row, unsigned int count)
{
	unsigned int m;
	u16 simple = 0;

	for (m = 0; m < min_t(u8, count, BITS_PER_TYPE(simple)); m++, row++)
		if (row->usable && !row->more && !row->starred && !row->tboms_shift &&
		    row->repetitions <= 1)
			simple |= BIT(m);
	return simple;
}

/* Those of them for which run() would give a plain grant of this kind one occasion. */
u16 tdra_single_rows(const struct tdra_tables *t, const struct tdra_plan *plan, u16 simple)
{
	unsigned int m, least = min_k(t, plan, 0);

	if (plan->aggregation > 1 || plan->link == TDRA_LINK_SIB1 || tdra_is_type_b(t, plan) ||
	    (plan->kind == TDRA_1_2 && t->pdsch.sliv_reference))
		return 0;
	for (m = 0; least && simple >> m; m++)
		if (tdra_first_entry(t, plan, m)->k < least)
			simple &= ~BIT(m);
	return simple;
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

	if (job->row.k < least && !job->no_pdcch)
		return tdra_fail(job, NR_TDRA_ERR_MIN_OFFSET, IN_GRANT(m), job->row.k, least);

	if (job->no_pdcch)
		job->at = (struct tdra_slot){ g->sfn, g->slot };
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

	if (job->t == &tdra_no_context) {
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

	start_result(job->result, job->link, job->link->uplink, job->plan);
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

/*
 * A plain grant has none of the options, and no bit but these in its other bytes.
 * That keeps out each RNTI with rules of its own, and bounds the look-ups. Among
 * the values left, those that mean nothing lead to a plan with no rows.
 */
static __always_inline bool is_plain(const struct nr_tdra_grant *g)
{
	const struct nr_tdra_grant allowed = {
		.format = 7,
		.rnti = NR_TDRA_RNTI_CS - 1,
		.search_space = 7,
		.coreset = 15,
		.m = 15,
		.rv = 3,
		.layers = TDRA_PDSCH_LAYERS - 1,
		.code_blocks = 255,
	};

	return !((TDRA_GRANT_WORD(g, format) & ~TDRA_GRANT_WORD(&allowed, format)) |
		 tdra_options(g)) &&
	       g->sfn < TDRA_FRAMES;
}

static __always_inline int emit_single(const struct tdra_tables *t, const struct nr_tdra_grant *g,
				       struct nr_tdra_result *result, struct nr_tdra_occasion *out,
				       const struct tdra_plan *plan, bool uplink)
{
	const struct tdra_link *link = &t->link[uplink ? TDRA_LINK_UL : TDRA_LINK_DL];
	const struct tdra_row *row = tdra_first_entry(t, plan, g->m);
	struct tdra_slot at;

	start_result(result, link, uplink, plan);
	result->count = 1;
	at = scheduled_slot(link, plan, g, row->k);
	tdra_place(out, at, row);
	if (!uplink || g->format != NR_TDRA_RAR)
		out->rv = g->rv;
	out->omitted = tdra_judge(tdra_frame(link, at.sfn), uplink, at.slot, row->mask);
	return 0;
}

int tdra_resolve(const struct tdra_tables *t, const struct nr_tdra_grant *g,
		 struct nr_tdra_result *result, struct nr_tdra_occasion *out, unsigned int room)
{
	if (likely(room && is_plain(g))) {
		const struct tdra_plan *plan = tdra_plan_of(t, g);

		if (likely((plan->single & 1U << g->m) && g->slot < plan->grant_slots)) {
			if (!tdra_list_is_uplink(plan->list))
				return emit_single(t, g, result, out, plan, false);
			if (likely(g->layers <= TDRA_PUSCH_LAYERS))
				return emit_single(t, g, result, out, plan, true);
		}
	}
	return resolve_any(t, g, result, out, room);
}
