// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A round-robin scheduler that holds no time-domain rule of its own: it asks which
 * rows fit, and prints what the library makes of its choice, under FAPI's names.
 * PRBs are not modelled; a slot has room for PER_SLOT UEs in each direction.
 *
 * usage: scheduler dddsu|7ds2u|two-patterns|fdd UES SLOTS [quiet]
 */

#include <err.h>
#include <nrtdra.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define MU 1
#define FRAME_SLOTS (10 << MU)
#define PER_SLOT 4
/* The CORESET takes the first symbols of a slot, and the PUCCH the last. */
#define PDCCH_SYMBOLS 2
#define PUCCH_START 12
#define PUCCH_SYMBOLS 2

static const struct cell {
	const char *name;
	struct nr_tdra_tdd_pattern tdd[2]; /* us; DL and UL slots; DL and UL symbols */
} cells[] = {
	{ "dddsu", { { 2500, 3, 1, 10, 2 } } },
	{ "7ds2u", { { 5000, 7, 2, 6, 4 } } },
	{ "two-patterns", { { 2500, 3, 1, 10, 2 }, { 2500, 2, 2, 10, 2 } } },
	{ "fdd", { { 0, 0, 0, 0, 0 } } },
};

/* A UE has one HARQ process in each direction. */
struct process {
	long busy_until; /* the slot of its PUCCH or PUSCH */
	unsigned int tries; /* of the transport block at hand */
	unsigned int length; /* which a retransmission keeps */
};

struct ue {
	enum { WANTS_RAR, WANTS_MSG4, CONNECTED } state;
	struct nrtdra_context *context;
	struct process dl, ul;
	unsigned int rnti;
};

/* A grant, and all that the library says of it. */
struct pdu {
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_occasion occasion;
};

static long now;
static bool quiet;

static struct nr_tdra_item row(enum nr_tdra_list list, int index, int k, int start, int length)
{
	struct nr_tdra_item item = { .list = list, .row = index };

	item.alloc.flags = NR_TDRA_ALLOC_K | NR_TDRA_ALLOC_SLIV;
	item.alloc.k = k;
	item.alloc.mapping = NR_TDRA_MAPPING_A;
	item.alloc.sliv = nrtdra_sliv_encode(start, length);
	return item;
}

static struct nrtdra_context *compile(const struct cell *cell)
{
	struct nrtdra_context *context;
	struct nr_tdra_config config;
	struct nr_tdra_item items[20];
	int i, n = 0;

	nrtdra_config_init(&config, NR_TDRA_RULES_REL17, MU);
	memcpy(config.tdd, cell->tdd, sizeof(config.tdd));
	for (i = 0; i < 3; i++)
		items[n++] = row(NR_TDRA_LIST_PDSCH_COMMON, i, 0, PDCCH_SYMBOLS, 12 - 4 * i);
	for (i = 0; i < 8; i++)
		items[n++] = row(NR_TDRA_LIST_PUSCH_COMMON, i, 1 + i, 0, PUCCH_START);
	for (i = 0; i < NR_TDRA_MAX_K1; i++)
		items[n++] = (struct nr_tdra_item){ NR_TDRA_LIST_K1_DCI_1_1, i, .k1.slots = 1 + i };
	if (nrtdra_compile(&config, items, n, NULL, &context))
		errx(1, "the cell is refused");
	return context;
}

/* A slot that the library named, on this program's own count. */
static long count_of(unsigned int sfn, unsigned int slot)
{
	const long round = 1024 * FRAME_SLOTS;

	return now + (sfn * FRAME_SLOTS + slot + round - now % round) % round;
}

static struct pdu start_pdu(enum nr_tdra_format format, enum nr_tdra_rnti rnti,
			    const struct process *process)
{
	return (struct pdu){
		.grant = { .sfn = now / FRAME_SLOTS % 1024,
			   .slot = now % FRAME_SLOTS,
			   .format = format,
			   .rnti = rnti,
			   .search_space = rnti == NR_TDRA_RNTI_C ? NR_TDRA_SS_UE :
								    NR_TDRA_SS_TYPE1,
			   .rv = "0231"[process->tries % 4] - '0',
			   .pdcch_length = PDCCH_SYMBOLS },
		.timeline.dmrs_length = 1,
	};
}

static uint64_t rows_that_fit(const struct ue *ue, const struct pdu *pdu,
			      const struct process *process)
{
	struct nr_tdra_fit fit = { .flags = NR_TDRA_FIT_STRICT,
				   .length = process->tries ? process->length : 0 };

	if (nrtdra_context_fit(ue->context, &pdu->grant, NULL, &fit))
		errx(1, "no row can fit, for reason %u", fit.refusal.reason);
	return fit.choices;
}

/* Returns whether the UE has the time to process it. */
static bool resolve(const struct ue *ue, struct pdu *pdu)
{
	struct nr_tdra_result result;

	if (nrtdra_resolve_timeline(ue->context, &pdu->grant, &pdu->timeline, &result,
				    &pdu->occasion, 1))
		errx(1, "a grant that fits is refused, for reason %u", result.refusal.reason);
	return pdu->timeline.margin >= 0 && pdu->timeline.ack_margin >= 0;
}

/* The lists are in order of preference, so the first choice that works is taken. */
static bool choose_row(const struct ue *ue, struct pdu *pdu, const struct process *process)
{
	uint64_t rows;

	for (rows = rows_that_fit(ue, pdu, process); rows; rows &= rows - 1) {
		pdu->grant.m = __builtin_ctzll(rows);
		if (resolve(ue, pdu))
			return true;
	}
	return false;
}

static bool choose_k1(const struct ue *ue, struct pdu *pdu)
{
	struct nr_tdra_fit fit = { .flags = NR_TDRA_FIT_K1 };

	pdu->timeline.ask = NR_TDRA_ASK_ACK;
	pdu->timeline.pucch_start = PUCCH_START;
	pdu->timeline.pucch_length = PUCCH_SYMBOLS;
	if (nrtdra_context_fit(ue->context, &pdu->grant, &pdu->timeline, &fit))
		errx(1, "no K1 can fit, for reason %u", fit.refusal.reason);
	for (; fit.choices; fit.choices &= fit.choices - 1) {
		pdu->timeline.k1_index = __builtin_ctzll(fit.choices);
		if (resolve(ue, pdu))
			return true;
	}
	return false;
}

static void print_pdu(const struct ue *ue, const struct pdu *pdu, const char *what)
{
	const struct nr_tdra_occasion *o = &pdu->occasion;
	const struct nr_tdra_ack *ack = &pdu->timeline.ack;
	bool uplink = pdu->grant.format >= NR_TDRA_DCI_0_0;

	if (pdu->grant.format != NR_TDRA_RAR)
		printf("%u.%u PDCCH RNTI=%u StartSymbolIndex=0 DurationSymbols=%d\n",
		       pdu->grant.sfn, pdu->grant.slot, ue->rnti, PDCCH_SYMBOLS);
	printf("%u.%u %s RNTI=%u StartSymbolIndex=%u NrOfSymbols=%u %sDmrsSymbPos=0x%04x rvIndex=%u (%s)\n",
	       o->sfn, o->slot, uplink ? "PUSCH" : "PDSCH", ue->rnti, o->start, o->length,
	       uplink ? "ul" : "dl", o->dmrs, o->rv, what);
	if (pdu->timeline.has & NR_TDRA_HAS_ACK)
		printf("%u.%u PUCCH RNTI=%u StartSymbolIndex=%d NrOfSymbols=%d\n", ack->sfn,
		       ack->slot, ue->rnti, PUCCH_START, PUCCH_SYMBOLS);
}

/* Hands a PDU to the PHY. Returns whether it will arrive: one in seven does not. */
static bool send(const struct ue *ue, const struct pdu *pdu, struct process *process,
		 const char *what)
{
	static unsigned int sent;
	const struct nr_tdra_ack *ack = &pdu->timeline.ack;
	bool arrives = ++sent % 7;

	if (!quiet)
		print_pdu(ue, pdu, what);
	process->busy_until = pdu->timeline.has & NR_TDRA_HAS_ACK ?
				      count_of(ack->sfn, ack->slot) :
				      count_of(pdu->occasion.sfn, pdu->occasion.slot);
	process->length = pdu->occasion.length;
	process->tries = arrives ? 0 : process->tries + 1;
	return arrives;
}

/* A RAR is of use only with a Msg3 that it can reach. If either is lost, the UE starts again. */
static bool schedule_rar(struct ue *ue)
{
	struct process first = { 0 };
	struct pdu rar = start_pdu(NR_TDRA_DCI_1_0, NR_TDRA_RNTI_RA, &first);
	struct pdu msg3 = start_pdu(NR_TDRA_RAR, NR_TDRA_RNTI_TC, &first);
	bool heard;

	if (!choose_row(ue, &rar, &first))
		return false;
	msg3.grant.sfn = rar.occasion.sfn;
	msg3.grant.slot = rar.occasion.slot;
	msg3.timeline.ask = NR_TDRA_ASK_RAR_MARGIN;
	msg3.timeline.rar_end = rar.occasion.start + rar.occasion.length - 1;
	if (!choose_row(ue, &msg3, &first))
		return false;
	heard = send(ue, &rar, &first, "RAR");
	if (send(ue, &msg3, &first, "Msg3") && heard)
		ue->state = WANTS_MSG4;
	ue->dl.busy_until = first.busy_until;
	return true;
}

static bool schedule_downlink(struct ue *ue)
{
	bool msg4 = ue->state == WANTS_MSG4;
	struct pdu pdu;

	if (now <= ue->dl.busy_until)
		return false;
	if (ue->state == WANTS_RAR)
		return schedule_rar(ue);
	pdu = start_pdu(msg4 ? NR_TDRA_DCI_1_0 : NR_TDRA_DCI_1_1,
			msg4 ? NR_TDRA_RNTI_TC : NR_TDRA_RNTI_C, &ue->dl);
	if (!choose_row(ue, &pdu, &ue->dl) || !choose_k1(ue, &pdu))
		return false;
	if (send(ue, &pdu, &ue->dl, msg4 ? "Msg4" : "data") && msg4) {
		ue->state = CONNECTED;
		ue->ul.busy_until = ue->dl.busy_until;
	}
	return true;
}

static bool schedule_uplink(struct ue *ue)
{
	struct pdu pdu;

	if (ue->state != CONNECTED || now <= ue->ul.busy_until)
		return false;
	pdu = start_pdu(NR_TDRA_DCI_0_1, NR_TDRA_RNTI_C, &ue->ul);
	pdu.timeline.ask = NR_TDRA_ASK_MARGIN;
	if (!choose_row(ue, &pdu, &ue->ul))
		return false;
	send(ue, &pdu, &ue->ul, "data");
	return true;
}

/* Offers the slot to each UE in turn, from *@next on, until enough have taken it. */
static void round_robin(struct ue *ues, unsigned int count, unsigned int *next,
			bool (*schedule)(struct ue *ue))
{
	unsigned int served = 0, i;

	for (i = 0; i < count && served < PER_SLOT; i++, *next = (*next + 1) % count)
		served += schedule(&ues[*next]);
}

static __attribute__((noinline)) void schedule_slot(struct ue *ues, unsigned int count)
{
	uint16_t sfn = now / FRAME_SLOTS % 1024, slot = now % FRAME_SLOTS;
	static unsigned int next[2];

	/* Only a slot with DL symbols has a PDCCH. */
	if (nrtdra_next_slot(ues->context, NR_TDRA_SLOT_NEXT_DL, &sfn, &slot) ||
	    count_of(sfn, slot) != now)
		return;
	round_robin(ues, count, &next[0], schedule_downlink);
	round_robin(ues, count, &next[1], schedule_uplink);
}

int main(int argc, char **argv)
{
	const struct cell *cell = cells, *end = cells + sizeof(cells) / sizeof(*cells);
	int count = argc > 3 ? atoi(argv[2]) : 0, i;
	struct ue *ues = count > 0 ? calloc(count, sizeof(*ues)) : NULL;

	while (ues && cell < end && strcmp(cell->name, argv[1]))
		cell++;
	if (!ues || cell == end)
		errx(2, "usage: scheduler dddsu|7ds2u|two-patterns|fdd UES SLOTS [quiet]");
	quiet = argc > 4;
	for (i = 0; i < count; i++)
		ues[i] =
			(struct ue){ .context = compile(cell), .dl.busy_until = -1, .rnti = 1 + i };
	for (now = 0; now < atol(argv[3]); now++)
		schedule_slot(ues, count);
	for (i = 0; i < count; i++)
		nrtdra_free(ues[i].context);
	free(ues);
	return 0;
}
