// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A round-robin scheduler that holds no time-domain rule of its own. It prepares a
 * timetable for each kind of grant, and prints each decision under FAPI's names.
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
	unsigned int length; /* its L, which a retransmission keeps */
};

struct ue {
	enum { WANTS_RAR, WANTS_MSG4, CONNECTED } state;
	struct process dl, ul;
	unsigned int rnti;
};

/* The kinds of grant. All UEs have one configuration, so they share the timetables. */
enum grant_kind { RAR, MSG3, MSG4, DL_DATA, UL_DATA, KINDS };

/* clang-format off */
#define DCI(dci, type, space)	{ .format = NR_TDRA_DCI_##dci, .rnti = NR_TDRA_RNTI_##type, \
				  .search_space = NR_TDRA_SS_##space, \
				  .pdcch_length = PDCCH_SYMBOLS }
#define ACK			.ask = NR_TDRA_ASK_ACK, .pucch_start = PUCCH_START, \
				.pucch_length = PUCCH_SYMBOLS

static struct {
	const char *name;
	struct nr_tdra_grant grant;
	struct nr_tdra_timeline timeline;
	struct nrtdra_timetable *timetable;
} kinds[KINDS] = {
	[RAR]	  = { .name = "RAR", DCI(1_0, RA, TYPE1) },
	/* Its margin holds even after a RAR that ends with its slot. */
	[MSG3]	  = { .name = "Msg3", { .format = NR_TDRA_RAR },
		      { .ask = NR_TDRA_ASK_RAR_MARGIN, .rar_end = 13 } },
	[MSG4]	  = { .name = "Msg4", DCI(1_0, TC, TYPE1), { ACK } },
	[DL_DATA] = { .name = "data", DCI(1_1, C, UE), { ACK } },
	[UL_DATA] = { .name = "data", DCI(0_1, C, UE), { .ask = NR_TDRA_ASK_MARGIN } },
};

/* clang-format on */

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

static void prepare(const struct cell *cell)
{
	const struct nr_tdra_fit strict = { .flags = NR_TDRA_FIT_STRICT };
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
	/* A real cell would ask for a margin that covers its timing advance, not for 0. */
	for (i = 0; i < KINDS; i++) {
		kinds[i].timeline.dmrs_length = 1;
		if (nrtdra_prepare(context, &kinds[i].grant, &kinds[i].timeline, &strict, 0, NULL,
				   &kinds[i].timetable))
			errx(1, "there is no timetable for %s", kinds[i].name);
	}
	nrtdra_free(context);
}

/* A slot that the library named, on this program's own count. */
static long count_of(unsigned int sfn, unsigned int slot)
{
	const long round = 1024 * FRAME_SLOTS;

	return now + (sfn * FRAME_SLOTS + slot + round - now % round) % round;
}

/* The lists are in order of preference, so the lowest row and K1 that work are the best. */
static bool decide(enum grant_kind kind, long slot, const struct process *process,
		   struct nr_tdra_decision *d)
{
	const struct nrtdra_timetable *timetable = kinds[kind].timetable;
	uint64_t rows = process->tries ? nrtdra_rows_with_length(timetable, process->length) :
					 ~0ULL;

	return !nrtdra_decide(timetable, slot / FRAME_SLOTS % 1024, slot % FRAME_SLOTS, rows, ~0U,
			      d);
}

static void print(const struct ue *ue, enum grant_kind kind, const struct nr_tdra_decision *d,
		  char rv)
{
	const struct nr_tdra_occasion *o = &d->occasion;
	bool uplink = kind == MSG3 || kind == UL_DATA;

	if (kind != MSG3)
		printf("%ld.%ld PDCCH RNTI=%u StartSymbolIndex=0 DurationSymbols=%d\n",
		       now / FRAME_SLOTS % 1024, now % FRAME_SLOTS, ue->rnti, PDCCH_SYMBOLS);
	printf("%u.%u %s RNTI=%u StartSymbolIndex=%u NrOfSymbols=%u %sDmrsSymbPos=0x%04x rvIndex=%c (%s)\n",
	       o->sfn, o->slot, uplink ? "PUSCH" : "PDSCH", ue->rnti, o->start, o->length,
	       uplink ? "ul" : "dl", o->dmrs, rv, kinds[kind].name);
	if (kinds[kind].timeline.ask & NR_TDRA_ASK_ACK)
		printf("%u.%u PUCCH RNTI=%u StartSymbolIndex=%d NrOfSymbols=%d\n", d->ack.sfn,
		       d->ack.slot, ue->rnti, PUCCH_START, PUCCH_SYMBOLS);
}

/* Hands a decision to the PHY. Returns whether it will arrive: one in seven does not. */
static bool send(const struct ue *ue, enum grant_kind kind, const struct nr_tdra_decision *d,
		 struct process *process)
{
	static unsigned int sent;
	bool arrives = ++sent % 7;

	if (!quiet)
		print(ue, kind, d, "0231"[process->tries % 4]);
	process->busy_until = kinds[kind].timeline.ask & NR_TDRA_ASK_ACK ?
				      count_of(d->ack.sfn, d->ack.slot) :
				      count_of(d->occasion.sfn, d->occasion.slot);
	process->length = d->occasion.length;
	process->tries = arrives ? 0 : process->tries + 1;
	return arrives;
}

/* A RAR is of use only with a Msg3 that it can reach. If either is lost, the UE starts again. */
static bool schedule_rar(struct ue *ue)
{
	struct process down = { 0 }, up = { 0 };
	struct nr_tdra_decision rar, msg3;
	bool heard;

	if (!decide(RAR, now, &down, &rar) ||
	    !decide(MSG3, count_of(rar.occasion.sfn, rar.occasion.slot), &up, &msg3))
		return false;
	heard = send(ue, RAR, &rar, &down);
	if (send(ue, MSG3, &msg3, &up) && heard)
		ue->state = WANTS_MSG4;
	ue->dl.busy_until = up.busy_until;
	return true;
}

static bool schedule_downlink(struct ue *ue)
{
	enum grant_kind kind = ue->state == WANTS_MSG4 ? MSG4 : DL_DATA;
	struct nr_tdra_decision d;

	if (now <= ue->dl.busy_until)
		return false;
	if (ue->state == WANTS_RAR)
		return schedule_rar(ue);
	if (!decide(kind, now, &ue->dl, &d))
		return false;
	if (send(ue, kind, &d, &ue->dl) && kind == MSG4) {
		ue->state = CONNECTED;
		ue->ul.busy_until = ue->dl.busy_until;
	}
	return true;
}

static bool schedule_uplink(struct ue *ue)
{
	struct nr_tdra_decision d;

	if (ue->state != CONNECTED || now <= ue->ul.busy_until ||
	    !decide(UL_DATA, now, &ue->ul, &d))
		return false;
	send(ue, UL_DATA, &d, &ue->ul);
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
	static const struct process fresh;
	static unsigned int next[2];
	struct nr_tdra_decision d;

	/* No UE need be asked in a slot where no row works, such as one with no PDCCH. */
	if (decide(RAR, now, &fresh, &d))
		round_robin(ues, count, &next[0], schedule_downlink);
	if (decide(UL_DATA, now, &fresh, &d))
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
	prepare(cell);
	for (i = 0; i < count; i++)
		ues[i] = (struct ue){ .dl.busy_until = -1, .rnti = 1 + i };
	for (now = 0; now < atol(argv[3]); now++)
		schedule_slot(ues, count);
	for (i = 0; i < KINDS; i++)
		nrtdra_timetable_free(kinds[i].timetable);
	free(ues);
	return 0;
}
