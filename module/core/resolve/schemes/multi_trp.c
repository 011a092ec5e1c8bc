// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The single-DCI multi-TRP schemes of PDSCH, TS 38.214 5.1.2.1 and 5.1.2.3. */

#include "core/resolve/occasions/emit.h"
#include "core/resolve/schemes/multi_trp.h"
#include "core/resolve/occasions/omit.h"

/* repetitionNumber consecutive slots, which two TCI states take in turns. */
int tdra_inter_slot(struct tdra_job *job)
{
	const struct nr_tdra_pdsch_config *c = &job->t->pdsch;
	unsigned int count = job->row.repetitions;
	struct tdra_turns turns = tdra_one_trp(job->rvid, job->trp);

	if (job->trp == NR_TDRA_TRP_BOTH)
		turns = tdra_two_trps(job->rvid, tdra_trp_mapping(c->trp_mapping, count),
				      c->rv_offset, NR_TDRA_TRP_FIRST);
	return tdra_emit_slots(job, count, turns);
}

/* Two occasions in one slot, startingSymbolOffsetK apart. They stand or fall together. */
int tdra_tdm_scheme_a(struct tdra_job *job)
{
	unsigned int start = job->row.start, length = job->row.length;
	unsigned int next = start + length + job->t->pdsch.tdm_offset;
	unsigned int symbols = job->link->numerology.symbols;
	struct nr_tdra_occasion *first, *second;

	if (job->row.mapping != NR_TDRA_MAPPING_B)
		return tdra_fail(job, NR_TDRA_ERR_TDM_MAPPING, IN_ITEM(alloc.mapping), 0, 0);
	if (next + length > symbols)
		return tdra_fail(job, NR_TDRA_ERR_TDM_PAST_SLOT, IN_ITEM(alloc.sliv), next + length,
				 symbols);

	first = tdra_emit(job, start, length, tdra_rv(job->rvid, 0), NR_TDRA_TRP_FIRST);
	second = tdra_emit(job, next, length, tdra_rv(job->rvid, 1), NR_TDRA_TRP_SECOND);
	if (first->omitted || second->omitted) {
		u8 why = max(first->omitted, second->omitted);

		why = why == NR_TDRA_OMIT_SLOT_FORMAT ? why : NR_TDRA_OMIT_PARTNER;
		tdra_omit_too(first, why);
		tdra_omit_too(second, why);
	}
	return 0;
}

/* One occasion, whose PRBs the TCI states share. */
int tdra_fdm_scheme_a(struct tdra_job *job)
{
	tdra_emit(job, job->row.start, job->row.length, job->rvid, NR_TDRA_TRP_BOTH);
	return 0;
}

/* Two occasions on the same symbols, each on its TCI state's PRBs. */
int tdra_fdm_scheme_b(struct tdra_job *job)
{
	unsigned int start = job->row.start, length = job->row.length;
	unsigned int most = job->g->layers == 2 ? 1 : 2;

	if (job->g->code_blocks > most)
		return tdra_fail(job, NR_TDRA_ERR_CODE_BLOCKS, IN_GRANT(code_blocks),
				 job->g->code_blocks, most);
	tdra_emit(job, start, length, tdra_rv(job->rvid, 0), NR_TDRA_TRP_FIRST);
	tdra_emit(job, start, length, tdra_rv(job->rvid, 1), NR_TDRA_TRP_SECOND);
	return 0;
}
