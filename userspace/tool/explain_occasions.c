// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The steps from the first slot to the occasions: repetition, TRPs and omission. */

#include <stdio.h>

#include "explanation.h"

/* With no clause, that of the channel's allocation applies. */
struct rule {
	const char *words, *clause;
};

static const struct rule schemes[] = {
	/* clang-format off */
	[NR_TDRA_SCHEME_SINGLE] = { "No repetition applies.", NULL },
	[NR_TDRA_SCHEME_FDM_A] = {
		"Under fdmSchemeA, two TCI states share the PRBs of one occasion.",
		"TS 38.214 5.1.2.3" },
	[NR_TDRA_SCHEME_FDM_B] = {
		"Under fdmSchemeB, each TCI state has an occasion on its own PRBs.",
		"TS 38.214 5.1.2.3" },
	[NR_TDRA_SCHEME_TDM_A] = {
		"Under tdmSchemeA, the second TCI state repeats L symbols after startingSymbolOffsetK.",
		NULL },
	[NR_TDRA_SCHEME_AGGREGATION] = {
		"pdsch-AggregationFactor repeats the symbols in consecutive slots.", NULL },
	[NR_TDRA_SCHEME_INTER_SLOT] = {
		"The row's repetitionNumber repeats the symbols in consecutive slots.", NULL },
	[NR_TDRA_SCHEME_REPETITION_A] = {
		"Repetition type A repeats the symbols in consecutive slots.", NULL },
	[NR_TDRA_SCHEME_AVAILABLE_SLOTS] = {
		"Repetition type A counts only slots whose symbols are neither DL nor SSB.", NULL },
	[NR_TDRA_SCHEME_TBOMS] = {
		"The TB spans numberOfSlotsTBoMS available slots, which share an RV.", NULL },
	[NR_TDRA_SCHEME_REPETITION_B] = {
		"Repetition type B runs back to back, split at slot ends and invalid symbols.",
		NULL },
	[NR_TDRA_SCHEME_MSGA] = {
		"Each slot of MsgA has nrofMsgA-PO-PerSlot occasions. A UE uses one, with RV 0.",
		"TS 38.213 8.1A" },
	[NR_TDRA_SCHEME_MULTI_CG] = {
		"Each of nrofSlotsInCG-Period consecutive slots has a TB of its own, with RV 0.",
		"TS 38.214 6.1.2.3" },
	[NR_TDRA_SCHEME_CG_CANDIDATES] = {
		"repK takes the earliest of the candidates that cg-nrofSlots and cg-nrofPUSCH-InSlot give.",
		"TS 38.214 6.1.2.3.1" },
	[NR_TDRA_SCHEME_OCC] = {
		"Under an orthogonal cover code, repetitions of type A form groups that share an RV.",
		NULL },
	[NR_TDRA_SCHEME_SIB1] = {
		"The PBCH repeats SIB1 in the next slot, with the same symbols and the same RV.",
		"TS 38.214 5.1" },
	/* clang-format on */
};

static const struct rule omissions[] = {
	/* clang-format off */
	[NR_TDRA_OMIT_UPLINK_SYMBOL] = { "it overlaps a semi-static UL symbol", "TS 38.213 11.1" },
	[NR_TDRA_OMIT_DOWNLINK_SYMBOL] = {
		"it overlaps a semi-static DL symbol", "TS 38.213 11.1" },
	[NR_TDRA_OMIT_SSB] = { "it overlaps an SSB", "TS 38.213 11.1" },
	[NR_TDRA_OMIT_PARTNER] = { "the other occasion of the pair collides", NULL },
	[NR_TDRA_OMIT_ONE_SYMBOL] = { "it is an actual repetition of one symbol", NULL },
	[NR_TDRA_OMIT_CSI_SPLIT] = { "a report without a transport block cannot be split", NULL },
	[NR_TDRA_OMIT_SLOT_FORMAT] = {
		"no slot format from DCI 2_0 lets it use its flexible symbols", "TS 38.213 11.1.1" },
	[NR_TDRA_OMIT_SBFD_MIXED] = { "it has both SBFD and non-SBFD symbols", "TS 38.213 11.1" },
	[NR_TDRA_OMIT_SBFD_TYPE] = { "its symbols are not of the valid type", "TS 38.213 11.1" },
	[NR_TDRA_OMIT_CELL_DTX] = {
		"it lies outside the active periods of cell DTX", "TS 38.214 5.1" },
	[NR_TDRA_OMIT_CELL_DRX] = { "it lies outside the active periods of cell DRX", NULL },
	[NR_TDRA_OMIT_OCC_GROUP] = { "cell DRX omits another repetition of its group", NULL },
	[NR_TDRA_OMIT_MSGA_INVALID] = {
		"it precedes an SSB of its slot, or follows an SSB or a DL symbol too closely",
		"TS 38.213 8.1A" },
	[NR_TDRA_OMIT_NO_CSI] = { "the report goes in the first repetition alone", NULL },
	[NR_TDRA_OMIT_NO_PDSCH] = {
		"every slot of its SPS PDSCH is lost, so there is nothing to report",
		"TS 38.213 9.1.2" },
	[NR_TDRA_OMIT_FEEDBACK_DISABLED] = {
		"its HARQ process has disabled feedback", "TS 38.213 9.2.3" },
	[NR_TDRA_OMIT_HALF_DUPLEX] = {
		"a half-duplex UE receives an SSB then, or needs the time to switch",
		"TS 38.213 17.2" },
	/* clang-format on */
};

static void explain_rvs(struct explanation *x)
{
	const struct nr_tdra_result *r = &x->answer->result;
	const char *clause = r->scheme == NR_TDRA_SCHEME_OCC ? "TS 38.214 Table 6.1.2.1-2A" :
			     x->uplink			     ? "TS 38.214 Table 6.1.2.1-2" :
							       "TS 38.214 Table 5.1.2.1-2";
	char rvs[2 * NR_TDRA_MAX_OCCASIONS + 1] = "";
	unsigned int i;

	/* Some schemes have no sequence. */
	if (r->count < 2 || !r->scheme || r->scheme == NR_TDRA_SCHEME_MSGA ||
	    r->scheme == NR_TDRA_SCHEME_MULTI_CG || r->scheme == NR_TDRA_SCHEME_SIB1)
		return;
	for (i = 0; i < r->count; i++)
		sprintf(rvs + 2 * i, " %u", x->answer->occasions[i].rv & 3);
	step(x, clause, "The %u occasions take RV%s. One that is omitted still takes its turn.",
	     r->count, rvs);
}

static void explain_trps(struct explanation *x)
{
	static const char *const states[] = { "", "the first applies", "the second applies",
					      "both apply" };
	const struct answer *answer = x->answer;

	if (x->g->tci_selection)
		step(x, "TS 38.214 5.1.5", "Of the two indicated TCI states, %s.",
		     states[x->g->tci_selection]);
	if (x->uplink && answer->result.count && answer->occasions[0].trp == NR_TDRA_TRP_BOTH)
		step(x, own_clause(x),
		     "Two panels send each occasion on both SRS resource sets at once.");
}

/* Where the valid symbol type comes from. */
static const char *sbfd_rule(const struct explanation *x)
{
	static const char *const words[] = {
		[TDRA_SBFD_IGNORED] =
			"After a preamble in a first PRACH occasion, they are plain DL or flexible symbols.",
		[TDRA_SBFD_EACH_SLOT] =
			"Each slot of SIB1 has its own DCI, so either type of symbol serves.",
		[TDRA_SBFD_EITHER_TYPE] =
			"Under Configuration 2 an occasion may lie on them or on the others, but not on both.",
		[TDRA_SBFD_CONFIGURED_TYPE] =
			"Under Configuration 1 only one type is valid: symbolType, or else non-SBFD.",
		[TDRA_SBFD_GIVEN_TYPE] =
			"Under Configuration 1 only one type is valid: that of the activation's first occasion.",
		[TDRA_SBFD_FIRST_TYPE] =
			"Under Configuration 1 only one type is valid: that of the first occasion, in period 0 if there are periods.",
	};
	const struct nr_tdra_config *c = &x->session->loaded.built.config;

	return words[tdra_sbfd_rule(&c->pdsch, &c->pusch, x->g)];
}

void explain_omission(struct explanation *x, const char *what, unsigned int sfn, unsigned int slot,
		      unsigned int why)
{
	if (why && why < ARRAY_SIZE(omissions))
		step(x, omissions[why].clause ?: own_clause(x), "The %s slot %u.%u is omitted: %s.",
		     what, sfn, slot, omissions[why].words);
}

static void explain_omissions(struct explanation *x)
{
	const struct nr_tdra_occasion *o = x->answer->occasions;
	char what[40];

	for (; o < x->answer->occasions + x->answer->result.count; o++) {
		sprintf(what, "occasion at symbol %u of", o->start);
		explain_omission(x, what, o->sfn, o->slot, o->omitted);
	}
}

static void explain_half_duplex(struct explanation *x)
{
	unsigned int scheme = x->answer->result.scheme;

	if (!x->uplink || !x->session->loaded.built.config.carrier.half_duplex ||
	    read_slot(x->session, true, 0).period)
		return;
	if (scheme == NR_TDRA_SCHEME_REPETITION_B)
		step(x, own_clause(x),
		     "The UE is half-duplex, so the symbols on an SSB, or too near one to switch, are invalid.");
	else if (scheme == NR_TDRA_SCHEME_AVAILABLE_SLOTS || scheme == NR_TDRA_SCHEME_TBOMS)
		step(x, own_clause(x),
		     "The UE is half-duplex, so a slot does not count if the PUSCH would lie on an SSB, or too near one to switch.");
}

void explain_occasions(struct explanation *x)
{
	unsigned int scheme = x->answer->result.scheme;

	explain_trps(x);
	if (scheme < ARRAY_SIZE(schemes))
		step(x, schemes[scheme].clause ?: own_clause(x), "%s", schemes[scheme].words);
	explain_half_duplex(x);
	explain_rvs(x);
	if (find_items(x->session, NR_TDRA_LIST_SBFD, NULL))
		step(x, x->uplink ? "TS 38.214 6.1.2.1a" : "TS 38.214 5.1.2.1a",
		     "The cell has SBFD symbols%s. %s",
		     x->uplink ? ", which the uplink may use even where they are DL" : "",
		     sbfd_rule(x));
	explain_omissions(x);
}
