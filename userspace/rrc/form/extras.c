// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Makes the items that few cells have. */

#include <stdlib.h>
#include <string.h>

#include "prach/tables.h"
#include "rrc/bands.h"
#include "rrc/form/draft.h"
#include "util/report.h"

void start_extras(struct draft *draft)
{
	/* Each of these ints is then -1, for absent. */
	memset(draft->sbfd, 0xff, sizeof(draft->sbfd));
	memset(&draft->mib, 0xff, sizeof(draft->mib));
	memset(draft->field_position, 0xff, sizeof(draft->field_position));
	draft->prach = (struct prach_config){ ANY, ANY };
	draft->msga_prach = draft->prach;
}

int add_msga(struct draft *draft)
{
	struct nr_tdra_item item = { NR_TDRA_LIST_MSGA, draft->msga_group, .msga = draft->msga };

	memset(&draft->msga, 0, sizeof(draft->msga));
	return add_this(draft, item);
}

/* Both take a name such as "ms20". */
void set_on_duration(struct draft *draft, const char *name)
{
	draft->cell_dtx.on_duration = 32 * atoi(name + strlen("ms"));
}

void set_cycle(struct draft *draft, const char *name)
{
	draft->cell_dtx.cycle_ms = atoi(name + strlen("ms"));
}

/* Takes "n4". More ports only add symbols, so the most count. */
void set_crs_ports(struct draft *draft, const char *name)
{
	if (draft->config.carrier.lte_crs_ports < atoi(name + 1))
		draft->config.carrier.lte_crs_ports = atoi(name + 1);
}

int add_cell_dtx(struct draft *draft)
{
	if (draft->cell_dtx_activated && !draft->cell_dtx.active)
		return fail(
			"cellDTX-DRX-Config is activated, but cellDTX-DRX-ConfigType is missing");
	if (!draft->cell_dtx_activated)
		draft->cell_dtx.active = 0;
	return add_this(draft, (struct nr_tdra_item){ NR_TDRA_LIST_CELL_DTX,
						      .cell_dtx = draft->cell_dtx });
}

int add_sfi(struct draft *draft)
{
	return add_this(draft, (struct nr_tdra_item){ NR_TDRA_LIST_SFI, .sfi = draft->sfi });
}

/* An absent symbol index takes in the whole slot. */
static int add_sbfd(struct draft *draft, unsigned int pattern)
{
	typeof(*draft->sbfd) *run = &draft->sbfd[pattern];

	if (run->start_slot == ANY && run->end_slot == ANY && run->start_symbol == ANY &&
	    run->end_symbol == ANY)
		return 0;
	if (run->start_slot == ANY || run->end_slot == ANY)
		return fail("pattern%u: SBFD needs sbfd-StartingSlotIndex and sbfd-EndingSlotIndex",
			    pattern + 1);
	return add_this(
		draft,
		(struct nr_tdra_item){
			NR_TDRA_LIST_SBFD, pattern,
			.sbfd = { .start_slot = run->start_slot,
				  .end_slot = run->end_slot,
				  .start_symbol = run->start_symbol == ANY ? 0 : run->start_symbol,
				  .end_symbol = run->end_symbol == ANY ? 13 : run->end_symbol } });
}

/* With no position there are no items, and the engine refuses the grants that need them. */
static int add_field_indexes(struct draft *draft, bool uplink)
{
	unsigned int list = NR_TDRA_LIST_FIELD_INDEX_DCI_1_3 + uplink;
	struct nr_tdra_item item = { .list = list };
	int position = draft->field_position[uplink];
	size_t row;

	for (row = 0; position != ANY && row < json_array_size(draft->field_indexes[uplink]);
	     row++) {
		const json_t *index =
			json_array_get(json_array_get(draft->field_indexes[uplink], row), position);

		if (!index)
			return fail("entry %zu of %s has no index at position %d", row + 1,
				    nrtdra_name(NRTDRA_LIST, list), position);
		item.row = row;
		item.field_index.index = json_integer_value(index);
		if (add_this(draft, item))
			return -1;
	}
	return 0;
}

static bool has_items(const struct built *built, unsigned int list)
{
	unsigned int i;

	for (i = 0; i < built->n_items; i++)
		if (built->items[i].list == list)
			return true;
	return false;
}

/* A pdsch-ConfigMTCH that is there, however empty, takes no factor from that of the MCCH. */
static int mark_mtch(struct draft *draft, bool inactive)
{
	unsigned int list = inactive ? NR_TDRA_LIST_PTM_MTCH_INACTIVE : NR_TDRA_LIST_PTM_MTCH;

	if (!draft->has_mtch[inactive] || has_items(draft->built, list))
		return 0;
	return add_this(draft, (struct nr_tdra_item){ .list = list });
}

/* Only repetition type B in unpaired spectrum reads it. */
static int add_coreset0(struct draft *draft)
{
	const struct nr_tdra_config *c = &draft->config;
	struct nr_tdra_item item = { .list = NR_TDRA_LIST_CORESET0 };
	char letter = 'A' + c->ssb.ssb_case - NR_TDRA_SSB_A;
	typeof(draft->mib) *mib = &draft->mib;

	if (!has_type_b(c) || !is_unpaired(c) || !c->ssb.ssb_case || mib->coreset0 == ANY ||
	    !has_coreset0(letter, mib->k_ssb))
		return 0;
	if (mib->search_space0 == ANY)
		return fail(
			"pdcch-ConfigSIB1: searchSpaceZero is missing, and repetition type B needs it");
	item.coreset0.mu = coreset0_mu(mib->band, letter, c->shared_spectrum,
				       mib->spacing == ANY ? c->dl_mu % 2 : mib->spacing);
	item.coreset0.symbols = coreset0_symbols(mib->band, letter, c->shared_spectrum,
						 item.coreset0.mu, mib->coreset0);
	item.coreset0.search_space_zero = mib->search_space0;
	if (!item.coreset0.symbols)
		return fail(
			"controlResourceSetZero = %d is reserved for SSB case %c and a PDCCH of %d kHz",
			mib->coreset0, letter, 15 << item.coreset0.mu);
	return add_this(draft, item);
}

/* TS 38.331 6.3.2: two-step random access shares what it leaves out with four-step. */
static void finish_random_access(struct draft *draft)
{
	struct prach_config *msga = &draft->msga_prach;
	struct built *built = draft->built;
	const struct prach_row *row;
	unsigned int i;
	int mu;

	msga->index = msga->index == ANY ? draft->prach.index : msga->index;
	msga->mu = msga->mu == ANY ? draft->prach.mu : msga->mu;
	built->prach = draft->prach;
	built->msga_prach = *msga;
	row = prach_row(prach_table_of(&draft->config, msga->mu), msga->index);
	mu = !row ? msga->mu : prach_is_long(row) ? ANY : preamble_mu(&draft->config, msga);
	for (i = 0; i < built->n_items && mu != ANY; i++) {
		if (built->items[i].list != NR_TDRA_LIST_MSGA)
			continue;
		built->items[i].msga.flags |= NR_TDRA_MSGA_SHORT;
		built->items[i].msga.preamble_mu = mu;
	}
}

int add_extras(struct draft *draft)
{
	unsigned int i;

	finish_random_access(draft);
	for (i = 0; i < 2; i++)
		if (add_sbfd(draft, i) || add_field_indexes(draft, i) || mark_mtch(draft, i))
			return -1;
	return add_coreset0(draft);
}
