/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What a grant's own fields say about it, whatever the cell. */
#ifndef NR_TDRA_SPEC_GRANT_H
#define NR_TDRA_SPEC_GRANT_H

#include "core/port.h"

/* Broadcast and multicast */
static inline bool tdra_format_is_mbs(unsigned int format)
{
	return format >= NR_TDRA_DCI_4_0 && format <= NR_TDRA_DCI_4_2;
}

static inline bool tdra_format_is_uplink(unsigned int format)
{
	return format >= NR_TDRA_DCI_0_0 && !tdra_format_is_mbs(format) &&
	       format != NR_TDRA_DCI_1_3;
}

/* Whether its slot is the channel's own first one, so that nothing is added to it. */
static inline bool tdra_is_placed(const struct nr_tdra_grant *g)
{
	return g->format == NR_TDRA_CG_TYPE1 || (g->flags & NR_TDRA_GRANT_NO_PDCCH);
}

/* SPS or a configured grant, or the DCI that activates one */
static inline bool tdra_is_configured(const struct nr_tdra_grant *g)
{
	if (g->format == NR_TDRA_CG_TYPE1)
		return true;
	return (g->rnti == NR_TDRA_RNTI_CS || g->rnti == NR_TDRA_RNTI_G_CS) &&
	       g->format != NR_TDRA_RAR && (tdra_is_placed(g) || !(g->flags & NR_TDRA_GRANT_NDI));
}

/* A PUSCH with CSI and no transport block */
static inline bool tdra_is_csi_only(const struct nr_tdra_grant *g)
{
	return g->csi_reports || (g->rnti == NR_TDRA_RNTI_SP_CSI && g->format < NR_TDRA_RAR);
}

/* A RAR UL grant, or its retransmission */
static inline bool tdra_grant_is_msg3(const struct nr_tdra_grant *g)
{
	return g->format == NR_TDRA_RAR ||
	       (g->format == NR_TDRA_DCI_0_0 && g->rnti == NR_TDRA_RNTI_TC);
}

/* The PDSCH that ends random access: Msg4, or MsgB */
static inline bool tdra_grant_is_msg4(const struct nr_tdra_grant *g)
{
	return g->format == NR_TDRA_DCI_1_0 &&
	       (g->rnti == NR_TDRA_RNTI_TC || g->rnti == NR_TDRA_RNTI_MSGB);
}

#endif
