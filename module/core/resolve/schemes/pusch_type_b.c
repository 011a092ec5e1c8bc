// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* PUSCH repetition type B, TS 38.214 6.1.2.1. */

#include "core/resolve/occasions/emit.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/schemes/pusch_type_b.h"
#include "core/resolve/occasions/sbfd.h"

struct type_b {
	struct tdra_job *job;
	const struct tdra_repetitions *reps;
	bool pattern; /* invalidSymbolPattern applies */
	u8 panels; /* NR_TDRA_TRP_BOTH where two send at once, else 0 */
	unsigned int symbol; /* the next one of the job's slot */
	/* Each SRS resource set numbers its own actual repetitions, the omitted ones too. */
	u64 rvs[2];
};

static bool pattern_applies(const struct tdra_job *job)
{
	const struct nr_tdra_pusch_config *c = &job->t->pusch;

	if (!c->invalid_slots)
		return false;
	return job->g->format == NR_TDRA_CG_TYPE1 ||
	       !c->invalid_indicator[job->plan->kind - TDRA_0_1] ||
	       (job->g->flags & NR_TDRA_GRANT_INVALID_SYMBOLS);
}

static u16 pattern_symbols(const struct tdra_job *job)
{
	const struct nr_tdra_pusch_config *c = &job->t->pusch;
	unsigned int slot = job->at.sfn % 4 * job->link->slots + job->at.slot;
	unsigned int two = c->invalid_slots == 2;

	if (!(c->invalid_pattern & BIT_ULL((slot >> two) % 40)))
		return 0;
	return c->invalid_symbols[slot & two];
}

/* The switching symbols and CORESET 0 */
static u16 gap_symbols(const struct tdra_job *job)
{
	unsigned int frame = job->at.sfn % 2 ? 1 : job->at.sfn & job->link->burst_mask ? 2 : 0;

	return job->t->gaps[frame * job->link->slots +
			    array_index_nospec(job->at.slot, job->link->slots)];
}

static u16 invalid_symbols(const struct type_b *b, const struct tdra_symbols *slot)
{
	const struct tdra_link *half_duplex = b->job->t->half_duplex;
	const struct tdra_symbols seen =
		tdra_with_sbfd(half_duplex ? tdra_symbols_at(half_duplex, b->job->at) : slot);

	return tdra_blocked(&seen, true) | (b->job->t->gaps ? gap_symbols(b->job) : 0) |
	       (b->pattern ? pattern_symbols(b->job) : 0);
}

static void emit_actual(struct type_b *b, unsigned int set, unsigned int start, unsigned int length)
{
	struct tdra_job *job = b->job;
	u8 rv = b->rvs[set], trp = set | b->panels;

	b->rvs[set] = ror64(b->rvs[set], 8);
	if (length != job->row.length && (job->csi_only || length == 1))
		tdra_emit_dropped(job, start, length, rv, trp,
				  job->csi_only ? NR_TDRA_OMIT_CSI_SPLIT : NR_TDRA_OMIT_ONE_SYMBOL);
	else
		tdra_emit(job, start, length, rv, trp);
}

/*
 * The first actual repetition, omitted or not, gives the valid type and the set
 * that adds no rv_s.
 */
static void lead(struct type_b *b, unsigned int set, const struct tdra_symbols *slot, u16 symbol)
{
	b->rvs[set] = tdra_rvs(b->reps->sequence, 0);
	b->rvs[!set] = tdra_rvs(b->reps->sequence, b->reps->rv_s);
	tdra_note_type(b->job, slot, symbol);
}

/*
 * The next L symbols. Each run of valid ones inside a slot, and of one symbol type, is an
 * actual repetition. Returns whether one run held them all.
 */
static bool emit_nominal(struct type_b *b, unsigned int set)
{
	struct tdra_job *job = b->job;
	unsigned int symbols = job->link->numerology.symbols;
	unsigned int left = job->row.length, run = 0;

	while (left) {
		unsigned int here = min(left, symbols - b->symbol);
		const struct tdra_symbols *slot = tdra_symbols_at(job->link, job->at);
		u32 valid = tdra_mask(b->symbol, here) & ~invalid_symbols(b, slot);
		u32 last = ~valid >> 1 | (slot->sbfd ^ slot->sbfd >> 1); /* of each run */

		if (!job->count && valid)
			lead(b, set, slot, valid & -valid);
		while (valid) {
			unsigned int start = __ffs(valid);

			run = __ffs(last >> start) + 1;
			emit_actual(b, set, start, run);
			valid &= ~tdra_mask(start, run);
		}
		left -= here;
		b->symbol += here;
		if (b->symbol == symbols) {
			b->symbol = 0;
			tdra_next_slot(job->link, &job->at);
		}
	}
	return run == job->row.length;
}

int tdra_type_b(struct tdra_job *job, const struct tdra_repetitions *reps)
{
	struct type_b b = { .job = job,
			    .reps = reps,
			    .pattern = pattern_applies(job),
			    .panels = reps->leader & NR_TDRA_TRP_BOTH,
			    .symbol = job->row.start };
	u64 other = TDRA_AT(tdra_other_trp, reps->mapping);
	unsigned int n;

	if (job->t->pusch.dmrs_bundling && reps->count > 1 && tdra_limit_layers(job, 1))
		return -EINVAL;
	if (job->t->pusch.dmrs_bundling && job->g->layers > 1)
		job->result->warnings |= NR_TDRA_WARN_BUNDLING_LAYERS;
	if (tdra_check_fits_period(job, reps->count * job->row.length))
		return -EINVAL;
	job->result->scheme = NR_TDRA_SCHEME_REPETITION_B;
	for (n = 0; n < reps->count; n++, other = ror64(other, 8))
		if (!emit_nominal(&b, (reps->leader ^ other) & 1) && job->csi_only &&
		    !job->no_pdcch)
			return tdra_fail(job, NR_TDRA_ERR_CSI_SPLIT, IN_GRANT(m), 0, 0);
	/* The ends of SBFD runs, on top of a dense invalidSymbolPattern, can make more. */
	if (job->count > NR_TDRA_MAX_OCCASIONS)
		return tdra_fail(job, NR_TDRA_ERR_TOO_MANY_OCCASIONS, IN_GRANT(m), job->count,
				 NR_TDRA_MAX_OCCASIONS);
	return 0;
}
