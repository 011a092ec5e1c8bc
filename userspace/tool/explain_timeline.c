// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The steps to the answers of a timeline. */

#include <stdio.h>
#include <string.h>

#include "explanation.h"

void explain_period(struct explanation *x)
{
	const struct nr_tdra_timeline *t = &x->answer->timeline;
	const struct nr_tdra_occasion *o = x->answer->occasions;

	if (!(t->ask & NR_TDRA_ASK_PERIOD))
		return;
	if (x->answer->result.count)
		step(x, x->uplink ? "TS 38.321 5.8.2" : "TS 38.321 5.8.1",
		     "Period %u starts that many periods after period 0, with the SFN wrapping at 1024: at symbol %u of slot %u.%u.",
		     t->period, o->start, o->sfn, o->slot);
	if (t->has & NR_TDRA_HAS_HARQ_PROCESS)
		step(x, x->uplink ? "TS 38.321 5.4.1" : "TS 38.321 5.3.1",
		     "The periodicities since SFN 0%s, modulo nrofHARQ-Processes and plus their offset, give HARQ process %u.",
		     x->answer->result.scheme == NR_TDRA_SCHEME_MULTI_CG ?
			     ", times nrofSlotsInCG-Period" :
			     "",
		     t->harq_process);
}

static void explain_dmrs(struct explanation *x)
{
	const struct nr_tdra_occasion *o = x->answer->occasions;
	char symbols[4 * 14 + 1] = "";
	unsigned int i;

	if (!x->answer->timeline.dmrs_length || !x->answer->result.count)
		return;
	for (i = 0; i < 14; i++)
		if (o->dmrs >> i & 1)
			sprintf(symbols + strlen(symbols), "%s%u", *symbols ? ", " : "", i);
	step(x, x->uplink ? "TS 38.211 6.4.1.1.3" : "TS 38.211 7.4.1.1.2",
	     "DM-RS of mapping type %s. By its length and dmrs-AdditionalPosition, the first occasion has it in symbol%s %s: the mask 0x%04x.",
	     o->mapping == NR_TDRA_MAPPING_A ? "A counts from the start of the slot" :
					       "B counts from the occasion's first symbol",
	     strchr(symbols, ',') ? "s" : "", symbols, o->dmrs);
}

/* The entries of a row need not be in the order of time. */
static const struct nr_tdra_occasion *latest_occasion(const struct answer *answer)
{
	const struct nr_tdra_occasion *o, *latest = answer->occasions;

	for (o = latest; o < answer->occasions + answer->result.count; o++)
		if (o->sfn == latest->sfn ? o->slot > latest->slot :
					    (o->sfn + 1024 - latest->sfn) % 1024 < 512)
			latest = o;
	return latest;
}

static void explain_pucch(struct explanation *x)
{
	const struct nr_tdra_timeline *t = &x->answer->timeline;
	const struct nr_tdra_ack *each = t->n_pucch ? t->pucch : &t->ack;
	char slots[16 * NR_TDRA_MAX_PUCCH_REPETITIONS] = "";
	unsigned int i;

	for (i = 0; i < t->n_pucch; i++)
		sprintf(slots + strlen(slots), "%s%u.%u", i ? ", " : "", each[i].sfn, each[i].slot);
	if (t->n_pucch > 1)
		step(x, "TS 38.213 9.2.6", "From there the PUCCH takes %s: %s.",
		     read_pucch_slot(x->session, 0).period ?
			     "the first slots in which its symbols are neither DL nor SSB" :
			     "consecutive slots",
		     slots);
	for (i = 0; i < (t->n_pucch ?: 1U); i++)
		explain_omission(x, "PUCCH in", each[i].sfn, each[i].slot, each[i].omitted);
}

static void explain_ack(struct explanation *x)
{
	const struct nr_tdra_timeline *t = &x->answer->timeline;
	const struct nr_tdra_occasion *last;

	if (!(t->ask & NR_TDRA_ASK_ACK))
		return;
	if (!(t->has & NR_TDRA_HAS_ACK)) {
		step(x, "TS 38.213 9.1.3",
		     "Index %u selects the inapplicable K1, so a later DCI names the slot of the HARQ-ACK.",
		     t->k1_index);
		return;
	}
	if (x->session->loaded.built.pucch_cell)
		step(x, "TS 38.213 9",
		     "The PUCCH is on another cell. That cell gives the K1 values and the slots, at %d kHz, and ca-SlotOffset shifts the two cells against each other.",
		     15 << read_pucch_slot(x->session, 0).numerology.mu);
	last = latest_occasion(x->answer);
	step(x, x->g->rnti == NR_TDRA_RNTI_MSGB ? "TS 38.213 8.2A" : "TS 38.213 9.2.3",
	     "Index %u selects K1 = %u %s. It counts, with any K_offset%s, from the last UL slot that overlaps slot %u.%u, where the PDSCH ends: the HARQ-ACK is in slot %u.%u.",
	     t->k1_index, t->ack.k1,
	     x->g->format == NR_TDRA_DCI_1_0 ? "of the fixed values" : "of dl-DataToUL-ACK",
	     x->g->rnti == NR_TDRA_RNTI_MSGB ? " and Delta" : "", last->sfn, last->slot, t->ack.sfn,
	     t->ack.slot);
	explain_pucch(x);
}

static void explain_margins(struct explanation *x)
{
	const struct nr_tdra_timeline *t = &x->answer->timeline;
	bool random_access = x->g->rnti == NR_TDRA_RNTI_TC || x->g->rnti == NR_TDRA_RNTI_MSGB;

	if (t->ask & NR_TDRA_ASK_RAR_MARGIN)
		step(x, "TS 38.213 8.3",
		     "After the RAR PDSCH, N1 + N2 symbols and 0.5 ms leave %lld Tc before Msg3.",
		     t->margin);
	else if ((t->has & NR_TDRA_HAS_MARGIN) && x->uplink)
		step(x, "TS 38.214 6.4",
		     "After the PDCCH, N2 + d2,1 symbols leave %lld Tc before the PUSCH.",
		     t->margin);
	else if (t->has & NR_TDRA_HAS_MARGIN)
		step(x, "TS 38.214 5.5",
		     "After the PDCCH on another spacing, Npdsch symbols leave %lld Tc before the PDSCH.",
		     t->margin);
	if (t->has & NR_TDRA_HAS_ACK_MARGIN)
		step(x, random_access ? "TS 38.213 8.4" : "TS 38.214 5.3",
		     "After the PDSCH, %s leave %lld Tc before the PUCCH.",
		     random_access ? "N1 symbols and 0.5 ms" : "N1 + d1,1 symbols", t->ack_margin);
}

void explain_timeline(struct explanation *x)
{
	explain_dmrs(x);
	explain_ack(x);
	explain_margins(x);
}
