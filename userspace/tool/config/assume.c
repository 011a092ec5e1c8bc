// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* What a dump does not say. Each assumption is noted, and --set overrides it. */

#include <string.h>

#include "config/cell.h"
#include "report.h"

#define FR2_MU 3

static const char *text_of(const json_t *object, const char *name)
{
	return json_string_value(json_object_get(object, name));
}

static void assume(const struct cell *cell, struct scope *form, const char *name, const char *value,
		   const char *why)
{
	scope_set(form, name, json_string(value), "assumed");
	add_line(cell->notes, "assumed %s = %s (%s); --set %s=... changes it", name, value, why,
		 name);
}

static int assume_spacing(const struct cell *cell, struct scope *form)
{
	const json_t *tdd = json_object_get(form->values, "tdd-UL-DL-ConfigurationCommon");
	const char *uplink = text_of(form->values, "uplinkSubcarrierSpacing");
	const char *reference = text_of(tdd, "referenceSubcarrierSpacing");
	const char *name = "subcarrierSpacing";

	if (json_object_get(form->values, name))
		return 0;
	if (!cell->from_dump)
		return fail("subcarrierSpacing is missing; give it as, say, \"kHz30\"");
	if (uplink)
		assume(cell, form, name, uplink, "that of the UL BWP");
	else if (reference)
		assume(cell, form, name, reference, "that of the TDD pattern");
	else if (cell->mib_mu != ANY)
		assume(cell, form, name, nrtdra_name(NRTDRA_SPACING, cell->mib_mu), "MIB, in FR1");
	else
		return fail(
			"nothing read gives the subcarrier spacing; %s",
			"put the cell's SIB1 first with -c, or add --set subcarrierSpacing=kHz30");
	return 0;
}

/* TS 38.213 4.1. At 30 kHz, TS 38.101-1 Table 5.4.3.3-1 gives the TDD bands case C. */
static void assume_ssb_case(const struct cell *cell, struct scope *form, int mu)
{
	static const char *const by_mu[] = { "A", "C", "C", "D", "E", "F", "G" };
	const json_t *ssb = json_object_get(form->values, "ssb-PositionsInBurst");
	bool fr2 = json_object_get(ssb, "groupPresence") || json_object_get(ssb, "longBitmap");

	if (!ssb || !json_object_get(form->values, "tdd-UL-DL-ConfigurationCommon"))
		return;
	if (json_is_true(json_object_get(form->values, "sharedSpectrum")))
		add_line(cell->notes, "SSBs are not considered in shared spectrum");
	else if (cell->ssb_mu != ANY)
		assume(cell, form, "ssbCase", by_mu[cell->ssb_mu],
		       "by ssbSubcarrierSpacing, in the first half frame");
	else
		assume(cell, form, "ssbCase", by_mu[fr2 && mu < FR2_MU ? FR2_MU : mu],
		       "by the BWP's spacing, in the first half frame");
}

static bool is_open(const struct scope *form, const json_t *unset, const char *name)
{
	return !json_object_get(form->values, name) && !json_object_get(unset, name);
}

int cell_assume(const struct cell *cell, struct scope *form, const json_t *unset)
{
	const char *spacing;
	int mu = 0;

	if (assume_spacing(cell, form))
		return -1;
	if (!cell->from_dump)
		return 0;
	find_value(find_key(short_form, "subcarrierSpacing"),
		   text_of(form->values, "subcarrierSpacing"), 0, &spacing, &mu);

	if (is_open(form, unset, "dmrs-TypeA-Position"))
		assume(cell, form, "dmrs-TypeA-Position", "pos2", "no MIB was read");
	if (is_open(form, unset, "ssbCase"))
		assume_ssb_case(cell, form, mu);
	if (mu >= FR2_MU && is_open(form, unset, "multiplexingPattern"))
		add_line(
			cell->notes,
			"assumed multiplexingPattern = 1; --set multiplexingPattern=... changes it");
	return 0;
}
