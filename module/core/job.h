/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One grant on its way to occasions, as the repetition schemes see it. */
#ifndef NR_TDRA_CORE_JOB_H
#define NR_TDRA_CORE_JOB_H

#include "refuse.h"
#include "rv.h"
#include "tables.h"

struct tdra_job {
	const struct tdra_tables *t;
	const struct nr_tdra_grant *g;
	const struct tdra_plan *plan;
	const struct tdra_link *link;
	struct nr_tdra_result *result;
	struct nr_tdra_occasion *out;
	unsigned int room;
	unsigned int count; /* occasions so far; it counts on past .room */
	bool no_pdcch;
	bool configured; /* SPS or a configured grant, or the DCI that activates one */

	/* The PDSCH or PUSCH at hand. */
	u8 rvid;
	struct tdra_row row;
	struct tdra_slot at;

	struct nr_tdra_occasion overflow; /* takes what .out has no room for */
};

/*
 * TS 38.213 11.1: the one place where an occasion meets the slot configuration.
 * Callers on a hot path make @uplink a constant.
 */
static __always_inline enum nr_tdra_omission tdra_judge(struct tdra_frame frame, bool uplink,
							size_t slot, u16 symbols)
{
	if (frame.tdd[slot].mask[!uplink] & symbols)
		return uplink ? NR_TDRA_OMIT_DOWNLINK_SYMBOL : NR_TDRA_OMIT_UPLINK_SYMBOL;
	if (uplink && frame.has_burst && (frame.ssb[slot] & symbols))
		return NR_TDRA_OMIT_SSB;
	return NR_TDRA_KEPT;
}

/* Starts an occasion: where it lies, and zeros for the rest. */
static __always_inline void tdra_place(struct nr_tdra_occasion *out, struct tdra_slot at,
				       const struct tdra_row *row)
{
	const size_t head = offsetof(struct nr_tdra_occasion, start);
	const size_t tail = offsetof(struct nr_tdra_occasion, rv);

	BUILD_BUG_ON(offsetof(struct nr_tdra_occasion, k) !=
		     offsetof(struct nr_tdra_occasion, start) + offsetof(struct tdra_row, k));
	out->sfn = at.sfn;
	out->slot = at.slot;
	memcpy((u8 *)out + head, row, tail - head);
	memset((u8 *)out + tail, 0, sizeof(*out) - tail);
}

static inline int tdra_fail(struct tdra_job *job, enum nr_tdra_reason reason, u32 field, s32 value,
			    s32 limit)
{
	return tdra_refuse(&job->result->refusal, reason, field, value, limit);
}

static inline int tdra_limit_layers(struct tdra_job *job, unsigned int most)
{
	if (job->g->layers > most)
		return tdra_fail(job, NR_TDRA_ERR_LAYERS, IN_GRANT(layers), job->g->layers, most);
	return 0;
}

/* emit.c */
struct nr_tdra_occasion *tdra_emit(struct tdra_job *job, unsigned int start, unsigned int length,
				   u8 rv, u8 trp);
void tdra_emit_slots(struct tdra_job *job, unsigned int count, struct tdra_turns turns);

/* check_grant.c */
int tdra_check_grant(struct tdra_job *job);

/* pdsch.c, multi_trp.c */
int tdra_pdsch(struct tdra_job *job);
int tdra_inter_slot(struct tdra_job *job);
int tdra_tdm_scheme_a(struct tdra_job *job);
int tdra_fdm_scheme_a(struct tdra_job *job);
int tdra_fdm_scheme_b(struct tdra_job *job);

/* How a PUSCH repeats, whatever its repetition type. */
struct tdra_repetitions {
	unsigned int count;
	u8 sequence; /* of RVs */
	u8 leader; /* the SRS resource set of the first repetition */
	u8 mapping; /* enum nr_tdra_trp_mapping with two sets, else 0 */
	u8 rv_s;
};

/* pusch.c, pusch_type_a.c, pusch_type_b.c, csi.c */
int tdra_pusch(struct tdra_job *job);
int tdra_type_a(struct tdra_job *job, const struct tdra_repetitions *reps);
int tdra_tboms(struct tdra_job *job, const struct tdra_repetitions *reps);
int tdra_type_b(struct tdra_job *job, const struct tdra_repetitions *reps);
int tdra_csi_k2(struct tdra_job *job);

/* A PUSCH with CSI and no transport block. */
static inline bool tdra_is_csi_only(const struct nr_tdra_grant *g)
{
	return g->csi_reports || (g->rnti == NR_TDRA_RNTI_SP_CSI && g->format < NR_TDRA_RAR);
}

/* The eight bytes of a grant from a member on. */
static __always_inline u64 tdra_grant_word(const struct nr_tdra_grant *g, size_t offset)
{
	u64 word;

	memcpy(&word, (const u8 *)g + offset, sizeof(word));
	return word;
}

#define TDRA_GRANT_WORD(g, member) tdra_grant_word(g, offsetof(struct nr_tdra_grant, member))

/* Not zero if any field from .flags on is. */
static __always_inline u64 tdra_options(const struct nr_tdra_grant *g)
{
	BUILD_BUG_ON(sizeof(*g) != offsetof(struct nr_tdra_grant, flags) + 3 * sizeof(u64));
	return TDRA_GRANT_WORD(g, flags) | g->csi_reports | TDRA_GRANT_WORD(g, rv_list);
}

static inline bool tdra_is_msg3(const struct tdra_plan *plan)
{
	return plan->kind >= TDRA_RAR && plan->kind <= TDRA_TC;
}

#endif
