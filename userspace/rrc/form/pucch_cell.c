// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What a cell takes from the one that carries its HARQ-ACK, TS 38.213 9 and 9.2.3. */

#include "rrc/form/pucch_cell.h"
#include "rrc/form/draft.h"
#include "util/report.h"

static const char *const grid_keys[] = {
	"subcarrierSpacing",
	"cyclicPrefix",
	"uplinkSubcarrierSpacing",
	"uplinkCyclicPrefix",
	"sharedSpectrum",
	"tdd-UL-DL-ConfigurationCommon",
	"tdd-UL-DL-ConfigurationDedicated",
	"tdd-UL-DL-ConfigurationDedicated-IAB-MT-r16",
	"ssb-PositionsInBurst",
	"ssb-periodicityServingCell",
	"ssbCase",
	"ssbHalfFrame",
	"ssb-PositionQCL-r16",
	"ssb-PositionQCL-r17",
	"discoveryBurstWindowLength-r16",
	"discoveryBurstWindowLength-r17",
	"freqBandIndicatorNR",
	"cellSpecificKoffset-r17",
	"ca-SlotOffset-r16",
	"sbfd-Config2-Transmission-r19",
};

static const char *const pucch_keys[] = { "pucch-Config", "pucch-ConfigurationList-r16" };

#define SWITCHING "pucch-sSCell-r17"

/* A key that @from lacks stays as it is. */
static void copy_key(json_t *to, const json_t *from, const char *name)
{
	if (json_object_get(from, name))
		json_object_set(to, name, json_object_get(from, name));
}

json_t *keys_of_pucch_cell(const json_t *form)
{
	json_t *kept = must(json_object());
	size_t i;

	for (i = 0; i < ARRAY_SIZE(grid_keys); i++)
		copy_key(kept, form, grid_keys[i]);
	for (i = 0; i < ARRAY_SIZE(pucch_keys); i++)
		copy_key(kept, form, pucch_keys[i]);
	copy_key(kept, form, SWITCHING);
	return kept;
}

json_t *with_pucch_of_other_cell(const json_t *form)
{
	const char *name = "pdsch-ServingCellConfig";
	const json_t *other = json_object_get(form, PUCCH_CELL);
	json_t *own = must(json_copy((json_t *)form));
	size_t i;

	for (i = 0; i < ARRAY_SIZE(pucch_keys); i++) {
		json_object_del(own, pucch_keys[i]);
		copy_key(own, other, pucch_keys[i]);
	}
	copy_key(own, other, SWITCHING);
	/* By itself, pucch-Cell refuses the HARQ-ACK. */
	if (json_is_object(json_object_get(own, name))) {
		json_object_set_new(own, name, json_copy(json_object_get(own, name)));
		json_object_del(json_object_get(own, name), "pucch-Cell");
	}
	return own;
}

int join_pucch_cell(struct built *built)
{
	struct built *other = built->pucch_cell;
	struct nr_tdra_config *c = &other->config;
	struct draft draft = { .built = built };
	unsigned int i;

	if (c->k_offset && c->k_offset != built->config.k_offset)
		return fail("pucchCell: a cellSpecificKoffset of its own is not supported");
	/* Only its uplink counts. */
	c->dl_mu = c->ul_mu;
	c->pdcch_mu = c->ul_mu;
	c->dl_extended_cp = c->ul_extended_cp;
	built->unreadable = built->unreadable ?: other->unreadable;
	built->config.pucch_cell = (struct nr_tdra_pucch_cell){
		.present = 1,
		.ul_mu = c->ul_mu,
		.ul_extended_cp = c->ul_extended_cp,
		.tdd_mu = c->tdd_mu,
		.unpaired = c->carrier.unpaired,
		.shared_spectrum = c->shared_spectrum,
		.sbfd_config2 = c->pusch.sbfd_config2,
		.tdd = { c->tdd[0], c->tdd[1] },
		.ssb = c->ssb,
		.ca = c->ca,
	};
	for (i = 0; i < other->n_items; i++) {
		struct nr_tdra_item item = other->items[i];

		if (item.list != NR_TDRA_LIST_TDD_SLOTS && item.list != NR_TDRA_LIST_SBFD)
			continue;
		item.list = item.list == NR_TDRA_LIST_SBFD ? NR_TDRA_LIST_PUCCH_SBFD :
							     NR_TDRA_LIST_PUCCH_CELL;
		if (add_this(&draft, item))
			return -1;
	}
	return 0;
}
