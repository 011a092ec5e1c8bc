// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* srsRAN Project and OCUDU. Meanings and defaults are those of du_high_config.h. */

#include <stdio.h>
#include <string.h>

#include "rrc/gnb/pattern.h"
#include "rrc/gnb/srsran.h"
#include "rrc/bands.h"
#include "util/text.h"

#define MAX_CELLS 32
#define TDD "tdd_ul_dl_cfg"

static const struct pattern_key pattern_keys[] = {
	{ "nof_dl_slots", 6 },
	{ "nof_dl_symbols", 8 },
	{ "nof_ul_slots", 3 },
	{ "nof_ul_symbols", 0 },
};

/* An entry of cells: lies over cell_cfg. Returns whether there is one with this index. */
static bool enter_cell(struct gnb_reader *r, int index)
{
	char section[32];

	snprintf(section, sizeof(section), "cells.%d", index);
	snprintf(r->sections[0], sizeof(*r->sections), "%s.", section);
	set_text(r->sections[1], "cell_cfg.");
	return !index || has_section(r->settings, section);
}

/* By its index, as the stack's log numbers cells; or else by its PCI. */
static void pick_cell(struct gnb_reader *r, const char *wanted)
{
	int cells, by_index = wanted ? ANY : 0, by_pci = ANY;
	char label[16];

	for (cells = 0; cells < MAX_CELLS && enter_cell(r, cells); cells++) {
		sprintf(label, "%d", cells);
		if (wanted && !strcmp(wanted, label))
			by_index = cells;
		if (wanted && by_pci == ANY && !strcmp(wanted, setting_text(r, "pci") ?: "1"))
			by_pci = cells;
	}
	by_index = by_index == ANY ? by_pci : by_index;
	r->gnb->has_cell = by_index != ANY;
	enter_cell(r, r->gnb->has_cell ? by_index : 0);
	if (cells > 1 && r->gnb->has_cell)
		add_line(r->cell->notes,
			 "took cell %d (pci %.8s) of cells: 0 to %d; --cell picks another",
			 by_index, setting_text(r, "pci") ?: "1", cells - 1);
}

static int read_band(struct gnb_reader *r)
{
	const char *text = setting_text(r, "band");
	int band;

	if (text && strcasecmp(text, "auto"))
		return setting(r, "band", 1, MAX_BAND, NO_DEFAULT, NULL);
	if (!setting_text(r, "dl_arfcn"))
		return fail("the gNB's file has no band or dl_arfcn; %s",
			    "if it is an overlay, put the main file before it");
	band = band_of_arfcn(setting(r, "dl_arfcn", 0, 3279165, NO_DEFAULT, NULL));
	if (band == ANY)
		return fail("%s: dl_arfcn is in no band that tdra knows; add band", r->place);
	add_line(r->cell->notes, "assumed band = %d, the first that has dl_arfcn", band);
	return band;
}

/* The key's number, which is @unit times a power of two; returns the power. */
static int read_power(struct gnb_reader *r, const char *key, int unit, int powers, int fallback)
{
	long long number = setting(r, key, 0, 9999, fallback, NULL);
	int power;

	for (power = 0; power < powers; power++)
		if (number == unit << power)
			return power;
	fail("%s: %s = %lld; make it %d, %d, %d or so on up to %d", r->place, key, number, unit,
	     2 * unit, 4 * unit, unit << (powers - 1));
	return 0;
}

static void read_one_pattern(struct gnb_reader *r, int mu, int n, struct nr_tdra_tdd_pattern *p)
{
	const char *prefix = n ? TDD ".pattern2." : TDD ".";
	char key[64];
	int slots;

	read_pattern(r, prefix, pattern_keys, "", n, &p[n]);
	snprintf(key, sizeof(key), "%sdl_ul_tx_period", prefix);
	slots = setting(r, key, 1, 9999, 10, n ? "period 1" : "period 0");
	if (period_of_slots(slots, mu) != ANY)
		p[n].period_us = period_us[period_of_slots(slots, mu)];
	else
		fail("%s: dl_ul_tx_period = %d is no period that RRC has at %d kHz; make it one of %s",
		     r->place, slots, 15 << mu, periods_in_slots(mu, n ? p->period_us : 0));
}

static void read_ssbs(struct gnb_reader *r)
{
	const char *bits;
	unsigned long long bitmap = 0;
	size_t i;

	set_key(r, "ssb-periodicityServingCell", 0,
		json_sprintf("ms%d", 5 << read_power(r, "ssb.ssb_period", 5, 6, 10)));
	bits = setting_text(r, "ssb.ssb_bitmap");
	if (bits && (bits[strspn(bits, "01")] || strlen(bits) < 4 || strlen(bits) > 64))
		fail("%s: ssb_bitmap = %.40s; expected 4, 8 or 64 bits", r->place, bits);
	for (i = 0; bits && bits[i] && i < 64; i++)
		bitmap |= (unsigned long long)(bits[i] == '1') << i;
	if (!bits)
		add_line(r->cell->notes, "assumed that SSB 0 alone is sent, the stack's default");
	set_ssbs(r, bits ? bitmap : 1);
}

void read_srsran(struct gnb_reader *r, const char *wanted)
{
	const char *offset = "ntn.cell_specific_koffset";
	struct nr_tdra_tdd_pattern patterns[2] = { 0 };
	int mu;

	pick_cell(r, wanted);
	r->cell->carrier.band = read_band(r);
	mu = read_power(r, "common_scs", 15, 4, 15);
	r->cell->carrier.ssb_mu = mu;
	set_key(r, "subcarrierSpacing", 0, json_string(nrtdra_name(NRTDRA_SPACING, mu)));
	read_ssbs(r);
	if (is_unpaired(r, TDD)) {
		const char *place;

		read_one_pattern(r, mu, 0, patterns);
		place = r->place;
		if (has_setting(r, TDD ".pattern2"))
			read_one_pattern(r, mu, 1, patterns);
		if (!failure())
			set_tdd(&r->cell->whole, mu, patterns, place);
	}
	if (setting_text(r, offset))
		set_key(r, "cellSpecificKoffset", 0,
			json_integer(setting(r, offset, 0, 1023, 0, NULL)));
	r->gnb->min_k1 = setting(r, "pucch.min_k1", 0, 15, 4, NULL);
	r->gnb->min_k2 = setting(r, "pusch.min_k2", 0, 32, 4, NULL);
	r->gnb->period_in_slots = true;
}
