/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* One grant on its way to occasions, as the repetition schemes see it. */
#ifndef NR_TDRA_RESOLVE_JOB_H
#define NR_TDRA_RESOLVE_JOB_H

#include "core/refuse.h"
#include "core/tables.h"

struct tdra_job {
	const struct tdra_tables *t;
	const struct nr_tdra_grant *g;
	const struct tdra_plan *plan;
	const struct tdra_link *link;
	struct nr_tdra_result *result;
	struct nr_tdra_occasion *out;
	unsigned int room;
	unsigned int count; /* occasions so far; it counts on past .room */
	bool uplink;
	bool no_pdcch;
	bool configured; /* SPS or a configured grant, or the DCI that activates one */
	bool csi_only; /* a PUSCH with CSI and no transport block */

	/* The PDSCH or PUSCH at hand. */
	bool several; /* its row has others */
	u8 rvid;
	struct tdra_row row;
	struct tdra_slot at;

	struct nr_tdra_occasion overflow; /* takes what .out has no room for */
};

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

#endif
