// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* OpenAirInterface. Meanings and defaults are those of RRC_nr_paramsvalues.h and gnb_config.c. */

#include <stdio.h>
#include <string.h>

#include "rrc/gnb/oai.h"
#include "rrc/gnb/pattern.h"
#include "rrc/bands.h"
#include "util/text.h"

#define MAX_ROWS 16
#define REFERENCE "referenceSubcarrierSpacing"

static const struct pattern_key pattern_keys[] = {
	{ "nrofDownlinkSlots", 7 },
	{ "nrofDownlinkSymbols", 6 },
	{ "nrofUplinkSlots", 2 },
	{ "nrofUplinkSymbols", 4 },
};

static json_t *spacing(struct gnb_reader *r, const char *key)
{
	return json_string(nrtdra_name(NRTDRA_SPACING, setting(r, key, 0, MAX_MU, 1, NULL)));
}

static int reference_mu(struct gnb_reader *r)
{
	return setting(r, REFERENCE, 0, MAX_MU, 1, "reference");
}

/* The second pattern's keys stand in a group of their own, or in older files beside the first's. */
static void read_tdd(struct gnb_reader *r, int mu)
{
	const char *group = has_setting(r, "pattern2") ? "pattern2." : "", *second;
	struct nr_tdra_tdd_pattern patterns[2] = { 0 };
	char key[64];

	snprintf(key, sizeof(key), "%sdl_UL_TransmissionPeriodicity2", group);
	second = setting_text(r, key);
	if (second && strcmp(second, "-1")) {
		patterns[1].period_us = period_us[setting(r, key, 0, PERIODS - 1, 0, "period 1")];
		read_pattern(r, group, pattern_keys, "2", 1, &patterns[1]);
	} else if (*group && !second) {
		fail("pattern2 has no dl_UL_TransmissionPeriodicity2; each of its keys ends in 2");
	}
	read_pattern(r, "", pattern_keys, "", 0, &patterns[0]);
	patterns[0].period_us = period_us[setting(r, "dl_UL_TransmissionPeriodicity", 0,
						  PERIODS - 1, 0, "period 0")];
	set_tdd(&r->cell->whole, mu, patterns, r->place);
}

static json_t *read_row(struct gnb_reader *r, bool uplink, int row)
{
	const char *side = uplink ? "initialULBWP" : "initialDLBWP", *k = uplink ? "k2" : "k0";
	char key[3][48], origin[32];
	int offset, mapping;

	snprintf(key[0], sizeof(*key), "%s%s_%d", side, k, row);
	snprintf(key[1], sizeof(*key), "%smappingType_%d", side, row);
	snprintf(key[2], sizeof(*key), "%sstartSymbolAndLength_%d", side, row);
	snprintf(origin, sizeof(origin), "%s row %d", uplink ? "ul" : "dl", row + 1);
	if (!setting_text(r, key[0]) && !setting_text(r, key[1]) && !setting_text(r, key[2]))
		return NULL;
	offset = setting(r, key[0], 0, 32, NO_DEFAULT, NULL);
	mapping = setting(r, key[1], 0, 1, NO_DEFAULT, NULL);
	return json_pack("{si ss si}", k, offset, "mappingType", mapping ? "typeB" : "typeA",
			 "startSymbolAndLength",
			 (int)setting(r, key[2], 0, 127, NO_DEFAULT, origin));
}

/* Files from before 2022 have the common lists. */
static void read_list(struct gnb_reader *r, bool uplink)
{
	json_t *list = must(json_array());
	const char *place = NULL;
	int row;

	for (row = 0; row < MAX_ROWS; row++)
		if (!json_array_append_new(list, read_row(r, uplink, row)))
			place = place ?: r->place;
	r->place = place;
	if (place)
		set_key(r, uplink ? "pusch-ConfigCommon" : "pdsch-ConfigCommon", 0,
			json_pack("{sO}",
				  uplink ? "pusch-TimeDomainAllocationList" :
					   "pdsch-TimeDomainAllocationList",
				  list));
	json_decref(list);
}

static void read_other_bwps(struct gnb_reader *r)
{
	char key[32];
	int id;

	for (id = 1; id < BWPS; id++) {
		snprintf(key, sizeof(key), "bwp_list.%d.scs", id - 1);
		if (!setting_text(r, key))
			break;
		set_key(r, "subcarrierSpacing", id, spacing(r, key));
		set_key(r, "uplinkSubcarrierSpacing", id, spacing(r, key));
	}
	if (id > 1 && setting_text(r, "first_active_bwp"))
		r->cell->first_active[DOWNLINK] =
			setting(r, "first_active_bwp", 0, id - 1, 0, NULL);
	r->cell->first_active[UPLINK] = r->cell->first_active[DOWNLINK];
}

static void read_ssbs(struct gnb_reader *r)
{
	long long bitmap;

	r->cell->carrier.ssb_mu = setting(r, "subcarrierSpacing", 0, MAX_MU, 1, NULL);
	set_key(r, "ssb-periodicityServingCell", 0,
		json_sprintf("ms%d", 5 << setting(r, "ssb_periodicityServingCell", 0, 5, 2, NULL)));
	bitmap = setting(r, "ssb_PositionsInBurst_Bitmap", LLONG_MIN + 1, LLONG_MAX, 0xff, "ssb");
	set_ssbs(r, bitmap);
	if (setting_text(r, "initialDLBWPcontrolResourceSetZero"))
		r->cell->carrier.coreset0 =
			setting(r, "initialDLBWPcontrolResourceSetZero", ANY, 15, ANY, NULL);
	if (setting_text(r, "initialDLBWPsearchSpaceZero"))
		r->cell->carrier.search_space0 =
			setting(r, "initialDLBWPsearchSpaceZero", ANY, 15, ANY, NULL);
}

/* MsgA is off while its offset is 0. It shares the preambles of four-step random access. */
static void read_msga(struct gnb_reader *r)
{
	static const char *const per_slot[] = { "one", "two", "three", "six" };
	const char *key = "msgA_PUSCH_TimeDomainOffset_r16";
	int offset = setting_text(r, key) ? setting(r, key, 0, 32, 0, "msga") : 0;
	int slots, occasions, sliv, type_b;

	if (!offset)
		return;
	slots = setting(r, "nrofSlotsMsgA_PUSCH_r16", 1, 4, 1, NULL);
	occasions = setting(r, "nrofMsgA_PO_PerSlot_r16", 0, 3, 0, NULL);
	sliv = setting(r, "startSymbolAndLengthMsgA_PO_r16", 0, 127, 38, "msga symbols");
	type_b = setting(r, "mappingTypeMsgA_PUSCH_r16", 0, 1, 0, "msga mapping");
	set_key(r, "msgA-PUSCH-Config", 0,
		json_pack("{s{si si ss si ss}}", "msgA-PUSCH-ResourceGroupA-r16",
			  "msgA-PUSCH-TimeDomainOffset-r16", offset, "nrofSlotsMsgA-PUSCH-r16",
			  slots, "nrofMsgA-PO-PerSlot-r16", per_slot[occasions],
			  "startSymbolAndLengthMsgA-PO-r16", sliv, "mappingTypeMsgA-PUSCH-r16",
			  type_b ? "typeB" : "typeA"));
}

static void read_random_access(struct gnb_reader *r)
{
	const char *key = "msg1_SubcarrierSpacing";
	int mu;

	read_prach_index(r, "prach_ConfigurationIndex", 98);
	mu = setting_text(r, key) ? setting(r, key, ANY, MAX_MU, ANY, NULL) : ANY;
	if (error_to_note(r, "the PRACH is unknown"))
		set_key(r, "prach-ConfigurationIndex", 0, json_string(UNREADABLE));
	else if (mu != ANY)
		set_key(r, "msg1-SubcarrierSpacing", 0,
			json_string(nrtdra_name(NRTDRA_SPACING, mu)));
	read_msga(r);
	if (error_to_note(r, "MsgA is refused"))
		set_key(r, "msgA-PUSCH-Config", 0, json_string(UNREADABLE));
}

/* The key holds the index of RRC's value, or -1 for none. */
static void read_ta_offset(struct gnb_reader *r)
{
	static const char *const names[] = { "n0", "n25600", "n39936" };
	const char *key = "n_TimingAdvanceOffset";
	int index = setting_text(r, key) ? setting(r, key, ANY, 2, ANY, NULL) : ANY;

	if (error_to_note(r, "uplink times are refused"))
		set_key(r, "n-TimingAdvanceOffset", 0, json_string(UNREADABLE));
	else if (index != ANY)
		set_key(r, "n-TimingAdvanceOffset", 0, json_string(names[index]));
}

void read_oai(struct gnb_reader *r, const char *wanted)
{
	const char *offset = "cellSpecificKoffset_r17";
	struct gnb *gnb = r->gnb;
	long long number;

	set_text(r->sections[0], OAI_CELL ".");
	set_text(r->sections[1], "gNBs.0.");
	set_text(r->sections[2], "gNBs.0.");
	if (!has_section(r->settings, OAI_CELL)) {
		fail("the gNB's file has no servingCellConfigCommon; for a split gNB, give the DU's file");
		return;
	}
	if (!r->settings->is_whole && !setting_text(r, "dl_frequencyBand")) {
		read_tdd(r, start_pattern_alone(r, setting_text(r, REFERENCE) ? reference_mu(r) :
										ANY));
		return;
	}
	start_whole_cell(r);
	gnb->has_cell = !wanted || !strcmp(wanted, "0") ||
			!strcmp(wanted, setting_text(r, "physCellId") ?: "0");
	r->cell->carrier.band = setting(r, "dl_frequencyBand", 1, MAX_BAND, 78, NULL);
	set_key(r, "subcarrierSpacing", 0, spacing(r, "initialDLBWPsubcarrierSpacing"));
	set_key(r, "uplinkSubcarrierSpacing", 0, spacing(r, "initialULBWPsubcarrierSpacing"));
	set_key(r, "dmrs-TypeA-Position", 0,
		json_string(setting(r, "dmrs_TypeA_Position", 0, 1, 0, NULL) ? "pos3" : "pos2"));
	read_ssbs(r);
	if (has_tdd_band(r, "nrofDownlinkSlots"))
		read_tdd(r, reference_mu(r));
	number = setting_text(r, offset) ? setting(r, offset, 0, 1023, 0, NULL) : 0;
	if (number)
		set_key(r, "cellSpecificKoffset", 0, json_integer(number));
	read_list(r, false);
	read_list(r, true);
	read_other_bwps(r);
	gnb->min_k2 = setting(r, "min_rxtxtime", 0, 32, 2, NULL);
	gnb->min_k1 = gnb->min_k2;
	if (failure())
		return;
	read_random_access(r);
	read_ta_offset(r);
}
