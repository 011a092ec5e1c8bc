// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Completes a grant: the keys that it must have, and the defaults of those that it lacks. */

#include "grant_keys.h"
#include "util/report.h"

static unsigned int default_search_space(const struct nr_tdra_grant *g)
{
	static const uint8_t by_rnti[NR_TDRA_RNTI_MULTICAST_MCCH + 1] = {
		[NR_TDRA_RNTI_SI] = NR_TDRA_SS_TYPE0,	[NR_TDRA_RNTI_P] = NR_TDRA_SS_TYPE2,
		[NR_TDRA_RNTI_RA] = NR_TDRA_SS_TYPE1,	[NR_TDRA_RNTI_TC] = NR_TDRA_SS_TYPE1,
		[NR_TDRA_RNTI_MSGB] = NR_TDRA_SS_TYPE1,
	};

	if (is_mbs(g->format))
		return g->format == NR_TDRA_DCI_4_0 ? NR_TDRA_SS_TYPE0B : NR_TDRA_SS_TYPE3;
	return by_rnti[g->rnti];
}

static int check_readable(const struct request *request, const struct built *built)
{
	const struct nr_tdra_grant *g = &request->grant;
	const char *key = built->unreadable_for[g->format];

	if (!key && is_configured(g))
		key = built->unreadable_for[is_pusch(g->format) ? FOR_CG : FOR_SPS];
	if (!key && is_csi_only(g))
		key = built->unreadable_for[FOR_CSI];
	if (!key && has(request, SLOT_FORMATS))
		key = built->unreadable_for[FOR_SLOT_FORMATS];
	if (!key && (has(request, K1_INDEX) || (request->fit.flags & NR_TDRA_FIT_K1)))
		key = built->unreadable_for[FOR_ACK];
	return key ? fail(UNREADABLE_KEY, key) : 0;
}

int request_finish_kind(struct request *request, const struct built *built)
{
	struct nr_tdra_grant *g = &request->grant;
	int first_index = built->first_index[is_pusch(g->format)];

	if (!has(request, DCI))
		return fail("dci is missing: a DCI format such as 1_1, or rar, cg1 or msga");
	if (has(request, g->format == NR_TDRA_MSGA ? CONFIG_INDEX : MSGA_GROUP))
		return fail("msga-group is for dci = msga, and config-index for the others");
	if (!has(request, RNTI) && (g->flags & NR_TDRA_GRANT_NO_PDCCH))
		g->rnti = is_mbs(g->format) ? NR_TDRA_RNTI_G_CS :
			  g->csi_reports    ? NR_TDRA_RNTI_SP_CSI :
					      NR_TDRA_RNTI_CS;
	if (!has(request, SEARCH_SPACE))
		g->search_space = default_search_space(g);
	if (!has(request, CORESET))
		g->coreset = g->search_space == NR_TDRA_SS_UE;
	if (!has(request, CONFIG_INDEX) && is_configured(g) && !is_mbs(g->format) &&
	    first_index > 0)
		g->config_index = first_index;
	return check_readable(request, built);
}

static bool has_any(const struct request *request, unsigned int from, unsigned int to)
{
	return request->given & ((1ULL << to) - (1ULL << from));
}

static const struct type1_grant *type1_of(const struct nr_tdra_grant *g, const struct built *built)
{
	static const struct type1_grant none;

	return g->format == NR_TDRA_CG_TYPE1 && g->config_index < NR_TDRA_MAX_CG ?
		       &built->type1[g->config_index] :
		       &none;
}

static int finish_grant(struct request *request, const struct built *built)
{
	struct nr_tdra_timeline *timeline = &request->timeline;

	if (request_finish_kind(request, built))
		return -1;
	if (has(request, PUCCH_REPETITIONS) && !has(request, PUCCH))
		return fail("pucch-repetitions needs pucch-symbols");
	if (!has(request, SLOT) &&
	    !(request->grant.format == NR_TDRA_CG_TYPE1 && has(request, PERIOD)))
		return fail("slot is missing; give it as \"SFN.slot\"");
	/* TS 38.214 6.1.2.3: both sets, the first leading. */
	if (!has(request, SRS_RESOURCE_SET) && type1_of(&request->grant, built)->two_sets)
		request->grant.srs_resource_set = 2;
	if (!has(request, HOPPING) && timeline->dmrs_length)
		timeline->hopping = type1_of(&request->grant, built)->hopping;
	if (request->marks)
		timeline->ask |= NR_TDRA_ASK_MARKS;
	if (!built->unreadable)
		return 0;
	timeline->ask &= ~NR_TDRA_ASK_MARGIN;
	if (timeline->ask & ~(NR_TDRA_ASK_MARKS | NR_TDRA_ASK_SLOT_FORMATS) ||
	    timeline->dmrs_length || (request->fit.flags & NR_TDRA_FIT_K1))
		return fail(UNREADABLE_KEY, built->unreadable);
	return 0;
}

int request_finish(struct request *request, const struct built *built)
{
	struct nr_tdra_grant *g = &request->grant;

	if (has_any(request, TO, GRANT_KEYS))
		return fail("to, within, length and strict belong to 'tdra fit'");
	if (has(request, PUCCH) && !has(request, K1_INDEX))
		return fail("pucch-symbols needs k1-index");
	if (finish_grant(request, built))
		return -1;
	if (!has(request, M) && g->format != NR_TDRA_MSGA) {
		if (!type1_of(g, built)->has_m)
			return fail("m, the time domain resource assignment field, is missing");
		g->m = type1_of(g, built)->m;
	}
	/* TS 38.214 5.1.2.3: without prb-BundlingType, a PRG has 2 PRBs. */
	if (!has(request, PRG))
		request->split.prg = 2;
	return 0;
}

int request_finish_fit(struct request *request, const struct built *built)
{
	request->fit.flags = (has(request, M) ? NR_TDRA_FIT_K1 : 0) |
			     (has(request, TO) ? NR_TDRA_FIT_TO : 0) |
			     (request->strict ? NR_TDRA_FIT_STRICT : 0);
	if (has(request, M) && has(request, K1_INDEX))
		return fail("with both m and k1-index there is nothing to choose; leave out one");
	if (has(request, PUCCH) && !has(request, K1_INDEX) && !has(request, M))
		return fail("pucch-symbols needs m or k1-index");
	if (finish_grant(request, built))
		return -1;
	request->timeline.ask &= ~NR_TDRA_ASK_MARGIN;
	return 0;
}
