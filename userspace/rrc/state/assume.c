// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What a dump, or the MIB and the band, say only in a roundabout way. Each assumption is noted. */

#include <string.h>

#include "rrc/state/assume.h"
#include "rrc/bands.h"

#define FR2_MU 3

struct guess {
	const struct cell *cell;
	const struct carrier *carrier;
	struct scope *form;
	const json_t *unset;
	json_t *notes;
};

static const json_t *value_of(const struct guess *g, const char *name)
{
	return json_object_get(g->form->values, name);
}

static const char *text_of(const json_t *object, const char *name)
{
	return json_string_value(json_object_get(object, name));
}

static bool is_open(const struct guess *g, const char *name)
{
	return !value_of(g, name) && !json_object_get(g->unset, name);
}

static void assume(const struct guess *g, const char *name, const char *value, const char *why)
{
	scope_set(g->form, name, json_string(value), "assumed");
	add_line(g->notes, "assumed %s = %s (%s); --set %s=... changes it", name, value, why, name);
}

static void take_int(const json_t *object, const char *name, int *number)
{
	if (json_is_integer(json_object_get(object, name)))
		*number = json_integer_value(json_object_get(object, name));
}

/* What the short form says of the carrier wins over what a dump says. */
static void take_carrier_keys(const json_t *form, struct carrier *c)
{
	const char *common = text_of(form, "subCarrierSpacingCommon");

	take_int(form, "freqBandIndicatorNR", &c->band);
	take_int(form, "ssb-SubcarrierOffset", &c->k_ssb);
	take_int(json_object_get(form, "pdcch-ConfigSIB1"), "controlResourceSetZero", &c->coreset0);
	take_int(json_object_get(form, "pdcch-ConfigSIB1"), "searchSpaceZero", &c->search_space0);
	if (text_of(form, "ssbSubcarrierSpacing"))
		c->ssb_mu = mu_of(text_of(form, "ssbSubcarrierSpacing"));
	if (common)
		c->mib_mu = !strcmp(common, "scs30or120");
}

static bool looks_like_fr2(const struct guess *g)
{
	const json_t *ssb = value_of(g, "ssb-PositionsInBurst");

	return band_is_fr2(g->carrier->band) || g->carrier->ssb_mu >= FR2_MU ||
	       json_object_get(ssb, "groupPresence") || json_object_get(ssb, "longBitmap");
}

static bool looks_unpaired(const struct guess *g)
{
	return value_of(g, "tdd-UL-DL-ConfigurationCommon") ||
	       (band_is_tdd(g->carrier->band) && !json_object_get(g->unset, "freqBandIndicatorNR"));
}

static int assume_spacing(const struct guess *g)
{
	const char *uplink = text_of(g->form->values, "uplinkSubcarrierSpacing");
	const char *reference =
		text_of(value_of(g, "tdd-UL-DL-ConfigurationCommon"), "referenceSubcarrierSpacing");
	const char *name = "subcarrierSpacing";

	if (value_of(g, name))
		return 0;
	if (!g->cell->from_dump)
		return fail("subcarrierSpacing is missing; give it as, say, \"kHz30\"");
	if (uplink)
		assume(g, name, uplink, "that of the UL BWP");
	else if (reference)
		assume(g, name, reference, "that of the TDD pattern");
	else if (g->carrier->mib_mu != ANY)
		assume(g, name, nrtdra_name(NRTDRA_SPACING, g->carrier->mib_mu), "MIB, in FR1");
	else
		return fail(
			"the input does not give the subcarrier spacing; %s",
			"put the cell's SIB1 first with -c, or add --set subcarrierSpacing=kHz30");
	return 0;
}

/* That of CORESET 0: by the MIB, or else the initial BWP's, or else the active one's. */
static int common_mu(const struct guess *g)
{
	int mu = mu_of(text_of(g->cell->bwp[DOWNLINK][0].values, "subcarrierSpacing"));

	if (mu == ANY)
		mu = mu_of(text_of(g->form->values, "subcarrierSpacing"));
	if (g->carrier->mib_mu == ANY || mu > FR2_MU)
		return mu;
	return g->carrier->mib_mu + (looks_like_fr2(g) || mu == FR2_MU ? 2 : 0);
}

/* Returns one letter, and whether the dump leaves no other. */
static const char *find_ssb_case(const struct guess *g, bool *certain)
{
	const struct carrier *c = g->carrier;
	const char *cases = band_ssb_cases(c->band, c->ssb_mu);
	int mu = common_mu(g);

	*certain = !cases[1] && (c->band != ANY || (c->ssb_mu != ANY && c->ssb_mu != 1));
	if (*certain || c->ssb_mu != ANY)
		return cases;
	return band_ssb_cases(c->band, looks_like_fr2(g) && mu < FR2_MU ? FR2_MU : mu);
}

static bool has_qcl(const struct guess *g)
{
	return value_of(g, "ssb-PositionQCL-r16") || value_of(g, "ssb-PositionQCL-r17");
}

/* TS 38.213 4.1: Q, where it is not signalled, by two fields that the MIB has to spare. */
static void derive_qcl(const struct guess *g)
{
	const struct carrier *c = g->carrier;

	if (is_open(g, "sharedSpectrum") &&
	    (has_qcl(g) || (value_of(g, "freqBandIndicatorNR") && band_is_shared(c->band))))
		scope_set(g->form, "sharedSpectrum", json_true(), "by band or ssb-PositionQCL");
	if (!json_is_true(value_of(g, "sharedSpectrum")) || has_qcl(g) ||
	    !value_of(g, "ssb-PositionsInBurst"))
		return;
	if (looks_like_fr2(g) && c->mib_mu != ANY)
		scope_set(g->form, "ssb-PositionQCL-r17", json_sprintf("n%d", 32 << c->mib_mu),
			  "by the MIB");
	else if (looks_like_fr2(g))
		assume(g, "ssb-PositionQCL-r17", "n64", "no MIB was read");
	else if (c->mib_mu != ANY && c->k_ssb != ANY)
		scope_set(g->form, "ssb-PositionQCL-r16",
			  json_sprintf("n%d", 1 << (2 * c->mib_mu + c->k_ssb % 2)), "by the MIB");
}

static void derive_ssb_case(const struct guess *g)
{
	bool unpaired = looks_unpaired(g), certain;
	const char *letter = find_ssb_case(g, &certain);

	/* In paired spectrum SSBs only mark a PDSCH, which is not worth a guess. */
	if (!value_of(g, "ssb-PositionsInBurst") || (!unpaired && g->carrier->band == ANY))
		return;
	if (json_is_true(value_of(g, "sharedSpectrum")) && !has_qcl(g))
		add_line(g->notes,
			 "SSBs are not considered: in shared spectrum they need the MIB, %s",
			 "or --set ssb-PositionQCL=...");
	else if (certain)
		scope_set(g->form, "ssbCase", json_string(letter), "by band and spacing");
	else
		assume(g, "ssbCase", letter,
		       g->carrier->ssb_mu == ANY ? "by the BWP's spacing" : "no band was read");
	if (value_of(g, "ssbCase") && unpaired && is_open(g, "ssbHalfFrame") &&
	    strcmp(text_of(g->form->values, "ssb-periodicityServingCell") ?: "ms5", "ms5"))
		add_line(g->notes, "assumed ssbHalfFrame = 0; --set ssbHalfFrame=1 changes it");
}

/* TS 38.331 6.3.2: where a burst has four SSBs, the UE ignores the other bits of inOneGroup. */
static void limit_ssbs(const struct guess *g)
{
	json_t *ssb = json_object_get(g->form->values, "ssb-PositionsInBurst");
	const char *bits = text_of(ssb, "inOneGroup"),
		   *letter = text_of(g->form->values, "ssbCase");

	if (bits && letter && g->carrier->band != ANY &&
	    band_max_ssbs(g->carrier->band, *letter, looks_unpaired(g)) == 4)
		json_object_set_new(ssb, "inOneGroup", json_sprintf("%.4s0000", bits));
}

static void derive_pattern(const struct guess *g)
{
	bool certain;
	const char *letter = text_of(g->form->values, "ssbCase") ?: find_ssb_case(g, &certain);
	int pattern;

	if (*letter < 'D')
		return;
	if (g->carrier->coreset0 == ANY || !has_coreset0(*letter, g->carrier->k_ssb)) {
		add_line(g->notes, "assumed multiplexingPattern = 1 (no MIB was read); %s",
			 "--set multiplexingPattern=... changes it");
		return;
	}
	pattern =
		multiplexing_pattern(g->carrier->band, *letter, common_mu(g), g->carrier->coreset0);
	if (pattern > 1)
		scope_set(g->form, "multiplexingPattern", json_integer(pattern),
			  "by controlResourceSetZero");
}

static bool uses_type_b(const struct guess *g)
{
	const json_t *pusch = value_of(g, "pusch-Config");

	return !strcmp(text_of(pusch, "pusch-RepTypeIndicatorDCI-0-1-r16") ?: "",
		       "pusch-RepTypeB") ||
	       !strcmp(text_of(pusch, "pusch-RepTypeIndicatorDCI-0-2-r16") ?: "", "pusch-RepTypeB");
}

static void keep(const struct guess *g, const char *name, json_t *value)
{
	if (is_open(g, name))
		scope_set(g->form, name, value, "for repetition type B");
	else
		json_decref(value);
}

/* Only repetition type B in unpaired spectrum reads CORESET 0, so only then is it kept. */
static void keep_coreset0(const struct guess *g)
{
	const char *letter = text_of(g->form->values, "ssbCase");
	bool shared = json_is_true(value_of(g, "sharedSpectrum")), higher = common_mu(g) % 2;
	const struct carrier *c = g->carrier;

	if (!uses_type_b(g) || !looks_unpaired(g) ||
	    json_object_get(g->unset, "pdcch-ConfigSIB1") ||
	    (letter && !has_coreset0(*letter, c->k_ssb)))
		return;
	if (!letter || c->coreset0 == ANY || c->search_space0 == ANY ||
	    !coreset0_symbols(c->band, *letter, shared,
			      coreset0_mu(c->band, *letter, shared, higher), c->coreset0)) {
		add_line(g->notes, "repetition type B does not avoid CORESET 0, %s",
			 "which needs the SSBs and the MIB's pdcch-ConfigSIB1");
		return;
	}
	keep(g, "pdcch-ConfigSIB1",
	     json_pack("{si si}", "controlResourceSetZero", c->coreset0, "searchSpaceZero",
		       c->search_space0));
	keep(g, "subCarrierSpacingCommon", json_string(higher ? "scs30or120" : "scs15or60"));
	if (c->band != ANY)
		keep(g, "freqBandIndicatorNR", json_integer(c->band));
}

/* TS 38.213 11.1: the pattern is optional, so only the band says that such a cell is unpaired. */
static void keep_tdd_band(const struct guess *g)
{
	if (value_of(g, "tdd-UL-DL-ConfigurationCommon") || !looks_unpaired(g))
		return;
	if (is_open(g, "freqBandIndicatorNR"))
		scope_set(g->form, "freqBandIndicatorNR", json_integer(g->carrier->band),
			  "a TDD band");
	add_line(g->notes,
		 "band n%d is TDD, but the cell has no pattern; so every symbol is flexible",
		 g->carrier->band);
}

/* Both frequency ranges have 60 kHz, so there only the band tells them apart. */
static void keep_fr2_band(const struct guess *g)
{
	const char *spacing = text_of(g->form->values, "uplinkSubcarrierSpacing") ?:
				      text_of(g->form->values, "subcarrierSpacing");

	if (band_is_fr2(g->carrier->band) && mu_of(spacing) < FR2_MU &&
	    is_open(g, "freqBandIndicatorNR"))
		scope_set(g->form, "freqBandIndicatorNR", json_integer(g->carrier->band),
			  "a band of FR2");
}

/* TS 38.211 7.4.1.1.2: only beside LTE, and with pos3, does this capability move a DM-RS. */
static void note_capability(const struct guess *g)
{
	const char *name = "additionalDMRS-DL-Alt", *key;
	json_t *value;

	if (!is_open(g, name) ||
	    strcmp(text_of(g->form->values, "dmrs-TypeA-Position") ?: "", "pos3"))
		return;
	json_object_foreach(g->form->values, key, value)
		if (!strncmp(key, "lte-CRS-", 8))
			add_line(
				g->notes,
				"assumed %s = false (a capability of the UE); --set %s=true changes it",
				name, name);
}

static void note_missing_common(const struct guess *g)
{
	bool pattern = !looks_unpaired(g) && g->carrier->band == ANY;
	bool lists = !value_of(g, "pdsch-ConfigCommon") || !value_of(g, "pusch-ConfigCommon");

	if (g->carrier->has_common || g->cell->from_gnb || !(pattern || lists))
		return;
	add_line(
		g->notes,
		"warning: no SIB1 was read, so %s%s%s unknown; %s%s%s. Give the cell's SIB1 first, with -c",
		lists ? "the common lists" : "", lists && pattern ? " and " : "",
		!pattern ? " are" :
		lists	 ? "the TDD pattern are" :
			   "the TDD pattern is",
		lists ? "the default tables are used instead" : "",
		lists && pattern ? ", and " : "", pattern ? "the cell is taken as FDD" : "");
}

/* Under rules that lack the grants which would read them, these must not get the other grants refused. */
static void pass_over_later_keys(const struct guess *g)
{
	const char *name = text_of(g->form->values, "rules");
	const struct key *key;
	int rules;

	if (!name || !find_value(find_key(short_form, "rules"), name, 0, &name, &rules))
		return;
	for (key = short_form; key->name; key++)
		if (key->since > rules)
			json_object_del(g->form->values, key->name);
}

int cell_assume(const struct cell *cell, struct scope *form, const json_t *unset, json_t *notes)
{
	struct carrier carrier = cell->carrier;
	const struct guess guess = { cell, &carrier, form, unset, notes }, *g = &guess;

	take_carrier_keys(form->values, &carrier);
	if (assume_spacing(g))
		return -1;
	if (cell->from_dump && is_open(g, "dmrs-TypeA-Position"))
		assume(g, "dmrs-TypeA-Position", "pos2", "no MIB was read");
	derive_qcl(g);
	if (is_open(g, "ssbCase") &&
	    (cell->from_dump || carrier.band != ANY || carrier.ssb_mu != ANY))
		derive_ssb_case(g);
	limit_ssbs(g);
	if (is_open(g, "multiplexingPattern") && (cell->from_dump || carrier.coreset0 != ANY))
		derive_pattern(g);
	if (cell->from_dump || carrier.coreset0 != ANY)
		keep_coreset0(g);
	keep_tdd_band(g);
	keep_fr2_band(g);
	note_capability(g);
	if (!cell->from_dump)
		return 0;
	note_missing_common(g);
	pass_over_later_keys(g);
	if ((cell->carrier.ntn || band_is_ntn(cell->carrier.band)) &&
	    is_open(g, "cellSpecificKoffset-r17"))
		add_line(
			notes,
			"warning: this NTN cell has no K_offset, so every PUSCH and HARQ-ACK may be early; %s",
			"give its SIB19, or add --set cellSpecificKoffset=N");
	return 0;
}
