// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* srsRAN Project and OCUDU. Meanings and defaults are those of du_high_config.h. */

#include <stdio.h>
#include <stdlib.h>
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

static bool has_band(struct gnb_reader *r)
{
	return strcasecmp(setting_text(r, "band") ?: "auto", "auto");
}

static int read_band(struct gnb_reader *r)
{
	bool on_raster;
	int band;

	if (has_band(r))
		return setting(r, "band", 1, MAX_BAND, NO_DEFAULT, NULL);
	if (!setting_text(r, "dl_arfcn"))
		return fail("the gNB's file has no band or dl_arfcn; %s",
			    "if it is an overlay, put the main file before it");
	band = band_of_arfcn(setting(r, "dl_arfcn", 0, 3279165, NO_DEFAULT, NULL), &on_raster);
	if (band == ANY)
		return fail("%s: dl_arfcn is in no band that tdra knows; add band", r->place);
	add_line(r->cell->notes, "assumed band = %d, the first that has dl_arfcn%s", band,
		 on_raster ? "" : "; warning: it is on no band's channel raster");
	return band;
}

/* The key's number, which is @unit times a power of two; returns the power. */
static int read_power(struct gnb_reader *r, const char *key, int unit, int powers, int fallback)
{
	long long number = setting(r, key, 0, 9999, fallback, key);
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
		fail("%s: dl_ul_tx_period = %d is not a period that RRC allows at %d kHz; make it one of %s",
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

static void read_tdd(struct gnb_reader *r, int mu)
{
	struct nr_tdra_tdd_pattern patterns[2] = { 0 };
	const char *place;

	read_one_pattern(r, mu, 0, patterns);
	place = r->place;
	if (has_setting(r, TDD ".pattern2"))
		read_one_pattern(r, mu, 1, patterns);
	if (!failure())
		set_tdd(&r->cell->whole, mu, patterns, place);
	r->gnb->period_in_slots = true;
}

static int read_spacing(struct gnb_reader *r)
{
	return read_power(r, "common_scs", 15, 4, 15);
}

/* The stack uses only mapping type A. */
static void read_dmrs(struct gnb_reader *r, const char *key, const char *group, const char *dmrs)
{
	int position;

	if (!setting_text(r, key) && !failure())
		return;
	position = setting(r, key, 0, 3, 2, group);
	set_key(r, group, 0,
		json_pack("{so}", dmrs,
			  error_to_note(r, "DM-RS and margins are refused") ?
				  json_string(UNREADABLE) :
				  json_pack("{so}", "dmrs-AdditionalPosition",
					    json_sprintf("pos%d", position))));
}

/* The stack moves the first DM-RS to symbol 3 if CORESET 0 takes three symbols. */
static void read_coreset0(struct gnb_reader *r, int mu)
{
	const char *key = "pdcch.common.coreset0_index";
	struct carrier *c = &r->cell->carrier;
	int symbols;

	if (!setting_text(r, key) && !failure())
		return;
	symbols = coreset0_symbols(c->band, *band_ssb_cases(c->band, mu), false, mu,
				   setting(r, key, 0, 15, 0, NULL));
	if (!error_to_note(r, "dmrs-TypeA-Position is assumed"))
		set_key(r, "dmrs-TypeA-Position", 0, json_string(symbols == 3 ? "pos3" : "pos2"));
}

/* The default index does not depend on the pattern. Short preambles have the cell's spacing. */
static void read_random_access(struct gnb_reader *r, int mu)
{
	int band = r->cell->carrier.band, offset;

	read_prach_index(r, "prach.prach_config_index",
			 band_is_fr2(band) ? 112 :
			 band_is_tdd(band) ? 159 :
					     16);
	set_key(r, "msg1-SubcarrierSpacing", 0, json_string(nrtdra_name(NRTDRA_SPACING, mu)));
	if (!has_setting(r, "prach.two_step"))
		return;
	offset = setting(r, "prach.two_step.td_offset", 1, 32, 1, "msga");
	if (error_to_note(r, "MsgA is refused")) {
		set_key(r, "msgA-PUSCH-Config", 0, json_string(UNREADABLE));
		return;
	}
	add_line(r->cell->notes, "assumed that the PUSCH of MsgA takes a whole slot");
	set_key(r, "msgA-PUSCH-Config", 0,
		json_pack("{s{si si ss}}", "msgA-PUSCH-ResourceGroupA-r16",
			  "msgA-PUSCH-TimeDomainOffset-r16", offset,
			  "startSymbolAndLengthMsgA-PO-r16", nrtdra_sliv_encode(0, SLOT_SYMBOLS),
			  "mappingTypeMsgA-PUSCH-r16", "typeA"));
}

/* These two bear on no answer. 'tdra check' holds them against the stack's own limits. */
static void read_limited_keys(struct gnb_reader *r)
{
	const char *csi = "csi.csi_rs_enabled", *sr = "pucch.sr_period_ms";
	const char *text = setting_text(r, csi) ?: "true";
	bool off = !strcasecmp(text, "false") || !strcmp(text, "0");
	double ms;
	char *end;

	if (!failure() && (off || !strcasecmp(text, "true") || !strcmp(text, "1")))
		name_origin(r, csi, "csi-rs", json_boolean(!off));
	ms = strtod(setting_text(r, sr) ?: "20", &end);
	if (!failure() && !*end && ms > 0 && ms < 1e6)
		name_origin(r, sr, "sr period", ms == (int)ms ? json_integer(ms) : json_real(ms));
	clear_failure();
}

void read_srsran(struct gnb_reader *r, const char *wanted)
{
	const char *offset = "ntn.cell_specific_koffset";
	int mu;

	pick_cell(r, wanted);
	if (!has_band(r) && !setting_text(r, "dl_arfcn") && has_setting(r, TDD)) {
		read_tdd(r, start_pattern_alone(r, setting_text(r, "common_scs") ? read_spacing(r) :
										   ANY));
		return;
	}
	start_whole_cell(r);
	r->cell->carrier.band = read_band(r);
	mu = read_spacing(r);
	r->cell->carrier.ssb_mu = mu;
	set_key(r, "subcarrierSpacing", 0, json_string(nrtdra_name(NRTDRA_SPACING, mu)));
	read_ssbs(r);
	if (has_tdd_band(r, TDD))
		read_tdd(r, mu);
	if (setting_text(r, offset))
		set_key(r, "cellSpecificKoffset", 0,
			json_integer(setting(r, offset, 0, 1023, 0, NULL)));
	r->gnb->min_k1 = setting(r, "pucch.min_k1", 0, 15, 4, "min k1");
	r->gnb->min_k2 = setting(r, "pusch.min_k2", 0, 32, 4, "min k2");
	if (failure())
		return;
	read_coreset0(r, mu);
	read_dmrs(r, "pdsch.dmrs_additional_position", "pdsch-Config",
		  "dmrs-DownlinkForPDSCH-MappingTypeA");
	read_dmrs(r, "pusch.dmrs_additional_position", "pusch-Config",
		  "dmrs-UplinkForPUSCH-MappingTypeA");
	read_random_access(r, mu);
	read_limited_keys(r);
	r->gnb->ntn = has_setting(r, "ntn") || band_is_ntn(r->cell->carrier.band);
}
