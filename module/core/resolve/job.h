/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One grant on its way to occasions, as the repetition schemes see it. */
#ifndef NR_TDRA_RESOLVE_JOB_H
#define NR_TDRA_RESOLVE_JOB_H

#include "core/refuse.h"
#include "core/tables.h"

/* What may omit an occasion beside the TDD pattern. omit.c puts each to work. */
enum tdra_omission_rules {
	TDRA_BY_SBFD = BIT(0),
	TDRA_BY_MSGA = BIT(1),
	TDRA_BY_NO_CSI = BIT(2),
	TDRA_BY_CELL_DTX = BIT(3), /* or DRX */
	TDRA_BY_SLOT_FORMAT = BIT(4),
	TDRA_BY_HALF_DUPLEX = BIT(5),
};

/* Both of enum nr_tdra_symbol_type: as an occasion's type, it is mixed. */
#define TDRA_BOTH_TYPES (NR_TDRA_SYMBOLS_SBFD | NR_TDRA_SYMBOLS_NON_SBFD)

struct tdra_job {
	const struct tdra_tables *t;
	const struct nr_tdra_grant *g;
	const struct nr_tdra_timeline *timeline; /* may be NULL */
	const u16 *formats; /* the timeline's slot formats; its own pointer is never followed */
	const struct tdra_plan *plan;
	const struct tdra_link *link;
	struct nr_tdra_result *result;
	struct nr_tdra_occasion *out;
	unsigned int room;
	unsigned int count; /* occasions so far; it counts on past .room */
	bool uplink;
	bool placed; /* the grant's slot is the channel's first: nothing is added to it */
	bool no_pdcch; /* so, or a period after the one that a DCI starts */
	bool configured; /* SPS or a configured grant, or the DCI that activates one */
	bool any_k1; /* the caller tries each K1 index itself */
	bool csi_only; /* a PUSCH with CSI and no transport block */
	u8 omission_rules; /* enum tdra_omission_rules */
	u8 trp; /* the TCI states of a PDSCH, enum nr_tdra_trp */
	u8 srs_resource_set; /* the indicator of a PUSCH, or what stands for it */

	/* The PDSCH or PUSCH at hand. */
	u8 m; /* its row, from 0 */
	bool several; /* its row has others */
	u8 rvid;
	struct tdra_row row;
	struct tdra_slot at;

	/* What the row has come to so far. .out may not hold all of its occasions. */
	u32 omissions; /* a bit for each enum nr_tdra_omission of the entry at hand */
	u8 processes; /* the HARQ processes that its entries take */
	u8 latest_k;
	struct tdra_slot latest; /* the slot in which the entry with that K ends */

	/* With a DM-RS length, for mapping types A and B */
	struct tdra_dmrs_column dmrs[2];
	u8 dmrs_len2;
	bool hopping; /* within the slot */

	/* With TDRA_BY_SBFD */
	u8 valid_types;
	bool type_is_open; /* the first occasion of one type will make that the valid one */
	bool first_is_mixed;

	/* With TDRA_BY_CELL_DTX or _SLOT_FORMAT: what they rule out in the slot last examined */
	u16 inactive;
	u16 against_format;
	u32 examined_slot; /* from SFN 0, plus 1 */
	u32 first_format; /* the reference slot of the first slot format, from SFN 0 */
	u8 format_mu;

	/* With NR_TDRA_ASK_PERIOD */
	u32 period_index;
	u32 period; /* in symbols */
	u32 position; /* of the period's first symbol, from SFN 0 */

	struct nr_tdra_occasion overflow; /* takes what .out has no room for */
};

/* The configurations that a grant names; checking it has found that they exist. */
static inline const struct nr_tdra_sps *tdra_sps_of(const struct tdra_job *job)
{
	if (unlikely(job->g->rnti == NR_TDRA_RNTI_G_CS))
		return &TDRA_AT(job->t->extras->multicast_sps, job->g->mbs_index);
	return job->t->sps + array_index_nospec(job->g->config_index, fls64(job->t->sps_ids));
}

static inline const struct tdra_cg *tdra_cg_of(const struct tdra_tables *t,
					       const struct nr_tdra_grant *g)
{
	return t->cg + array_index_nospec(g->config_index, fls64(t->cg_ids));
}

static inline const struct nr_tdra_msga *tdra_msga_of(const struct tdra_job *job)
{
	return &job->t->extras->msga[job->plan->kind - TDRA_MSGA_A];
}

static inline int tdra_fail(struct tdra_job *job, enum nr_tdra_reason reason, u32 field, s32 value,
			    s32 limit)
{
	return tdra_refuse(&job->result->refusal, reason, field, value, limit);
}

static inline int tdra_not_applicable(struct tdra_job *job, u32 field, unsigned int value)
{
	return tdra_fail(job, NR_TDRA_ERR_NOT_APPLICABLE, field, value, job->g->format);
}

static inline int tdra_limit_layers(struct tdra_job *job, unsigned int most)
{
	if (job->g->layers > most)
		return tdra_fail(job, NR_TDRA_ERR_LAYERS, IN_GRANT(layers), job->g->layers, most);
	return 0;
}

#endif
