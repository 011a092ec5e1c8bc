// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Numbers from a gNB's settings. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rrc/gnb/reader.h"
#include "rrc/bands.h"

/* A value in the place of a section, such as a template's placeholder, may hide the key. */
static void check_sections(const struct gnb_reader *r, char *path)
{
	char *dot;

	while ((dot = strrchr(path, '.'))) {
		const json_t *entry;
		const char *value;

		*dot = '\0';
		entry = json_object_get(r->settings->entries, path);
		value = json_string_value(json_array_get(entry, 0));
		if (value && strcmp(value, "~") && strcasecmp(value, "null"))
			fail("%s: %s = %.40s; expected the settings that belong under it",
			     json_string_value(json_array_get(entry, 1)), path, value);
	}
}

static const json_t *entry_of(struct gnb_reader *r, const char *key)
{
	const json_t *entry = NULL;
	char path[200], *at;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(r->sections) && !entry; i++) {
		snprintf(path, sizeof(path), "%.63s%s", r->sections[i], key);
		for (at = path; *at; at++)
			*at = tolower(*at);
		entry = json_object_get(r->settings->entries, path);
		if (!entry)
			check_sections(r, path);
	}
	return entry;
}

const char *setting_text(struct gnb_reader *r, const char *key)
{
	const json_t *entry = entry_of(r, key);

	r->place = json_string_value(json_array_get(entry, 1)) ?: "the stack's default";
	if (json_is_true(json_array_get(entry, 2)))
		fail("%s: %s is given twice, with different values", r->place, key);
	return json_string_value(json_array_get(entry, 0));
}

bool has_setting(struct gnb_reader *r, const char *section)
{
	char path[200];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(r->sections); i++) {
		snprintf(path, sizeof(path), "%.63s%s", r->sections[i], section);
		if (has_section(r->settings, path))
			return true;
	}
	return false;
}

/* Decimal or hex; "n78" for a band, "30kHz" for a spacing, and "3.0". A bitmap of 64 comes out negative. */
static bool read_number(const char *text, bool is_spacing, long long *number)
{
	char *end;

	text += strspn(text, " ");
	text += tolower(*text) == 'n';
	errno = 0;
	*number = strtoull(text, &end, strncasecmp(text, "0x", 2) ? 10 : 16);
	if (end == text || errno)
		return false;
	if (*end == '.')
		end += 1 + strspn(end + 1, "0");
	end += strspn(end, " ");
	return !*end || (is_spacing && !strcasecmp(end, "kHz"));
}

long long setting(struct gnb_reader *r, const char *key, long long least, long long most,
		  long long fallback, const char *origin)
{
	const char *text = setting_text(r, key),
		   *name = strrchr(key, '.') ? strrchr(key, '.') + 1 : key;
	long long number = fallback;

	if (!text && fallback == NO_DEFAULT)
		fail("the gNB's file has no %s", key);
	else if (!text)
		add_line(r->cell->notes, "assumed %s = %lld, the stack's default", key, fallback);
	else if (!read_number(text, !strcmp(name, "common_scs"), &number) || number < least ||
		 number > most)
		fail("%s: %s = %.40s; make it a whole number from %lld to %lld", r->place, name,
		     text, least, most);
	if (failure())
		return least;
	if (origin)
		name_origin(r, key, origin, json_integer(number));
	return number;
}

bool error_to_note(struct gnb_reader *r, const char *consequence)
{
	if (!failure())
		return false;
	add_line(r->cell->notes, "%s; until then, %s", failure(), consequence);
	clear_failure();
	return true;
}

void name_origin(struct gnb_reader *r, const char *key, const char *origin, json_t *value)
{
	json_object_set_new(r->gnb->origins, origin,
			    json_pack("[sos]", strrchr(key, '.') ? strrchr(key, '.') + 1 : key,
				      value, r->place));
}

void read_prach_index(struct gnb_reader *r, const char *key, int fallback)
{
	int index = setting(r, key, 0, 262, fallback, "prach");

	if (!error_to_note(r, "the PRACH is unknown"))
		set_key(r, "prach-ConfigurationIndex", 0, json_integer(index));
}

void set_key(struct gnb_reader *r, const char *name, int bwp, json_t *value)
{
	const struct key *key = find_key(short_form, name);

	scope_set(cell_scope(r->cell, key, bwp), key->name, value, r->place);
}

void set_ssbs(struct gnb_reader *r, unsigned long long bitmap)
{
	const struct carrier *c = &r->cell->carrier;
	unsigned int most =
		band_max_ssbs(c->band, *band_ssb_cases(c->band, c->ssb_mu), band_is_tdd(c->band));
	char bits[65] = "";
	unsigned int i;

	for (i = 0; i < most; i++)
		bits[i] = '0' + (bitmap >> i & 1);
	if (most < 64 && bitmap >> most)
		add_line(r->cell->notes, "%s: band n%d has %u SSBs; the higher bits are ignored",
			 r->place, c->band, most);
	set_key(r, "ssb-PositionsInBurst", 0,
		json_pack("{ss}",
			  most == 4 ? "shortBitmap" :
			  most == 8 ? "mediumBitmap" :
				      "longBitmap",
			  bits));
}

void read_pattern(struct gnb_reader *r, const char *prefix, const struct pattern_key *keys,
		  const char *suffix, int n, struct nr_tdra_tdd_pattern *pattern)
{
	char key[80], origin[32];
	long long number[4];
	int i;

	for (i = 0; i < 4; i++) {
		snprintf(key, sizeof(key), "%s%s%s", prefix, keys[i].name, suffix);
		snprintf(origin, sizeof(origin), "%s %s %d", i < 2 ? "dl" : "ul",
			 i % 2 ? "symbols" : "slots", n);
		number[i] = setting(r, key, 0, i % 2 ? 13 : 320,
				    n && r->settings->stack == OAI ? NO_DEFAULT : keys[i].fallback,
				    origin);
	}
	pattern->dl_slots = number[0];
	pattern->dl_symbols = number[1];
	pattern->ul_slots = number[2];
	pattern->ul_symbols = number[3];
}

bool has_tdd_band(struct gnb_reader *r, const char *key)
{
	int band = r->cell->carrier.band;

	if (!band_is_tdd(band) && has_setting(r, key))
		add_line(r->cell->notes, "band n%d is FDD, so the TDD keys are ignored", band);
	return band_is_tdd(band);
}

void start_whole_cell(struct gnb_reader *r)
{
	cell_drop_common(r->cell);
	r->cell->from_gnb = true;
	r->cell->carrier.has_common = true;
}

int start_pattern_alone(struct gnb_reader *r, int mu)
{
	const char *name = "subcarrierSpacing";
	const struct scope *bwp = cell_scope(r->cell, find_key(short_form, name), ANY);
	int known = r->set_mu == ANY ?
			    mu_of(json_string_value(json_object_get(bwp->values, name))) :
			    r->set_mu;

	r->cell->from_gnb |= !r->cell->carrier.has_common;
	r->gnb->has_cell = true;
	r->gnb->pattern_alone = true;
	add_line(r->cell->notes, "read a TDD pattern alone, with no band, SSBs or PRACH");
	if (known != ANY)
		return mu == ANY ? known : mu;
	if (mu == ANY) {
		mu = 1;
		r->place = "assumed";
		add_line(r->cell->notes, "assumed %s = kHz30; --set %s=... changes it", name, name);
	}
	set_key(r, name, 0, json_string(nrtdra_name(NRTDRA_SPACING, mu)));
	return mu;
}
