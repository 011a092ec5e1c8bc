// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The short form is strict where a dump is not: valid JSON, and no key that is unknown. */

#include <stdlib.h>
#include <string.h>

#include "rrc/state/short_form.h"
#include "rrc/read/readers.h"
#include "util/report.h"

#define MAX_SLIPS 2

/* The containers of RRC, which the short form does without. */
static bool has_container(const struct node *node)
{
	static const char *const names[] = {
		/* clang-format off */
		"servingCellConfigCommon", "spCellConfig", "spCellConfigDedicated",
		"downlinkConfigCommon", "uplinkConfigCommon", "initialDownlinkBWP",
		"initialUplinkBWP", "genericParameters", "pdcch-Config",
		"carrierBandwidth", "locationAndBandwidth",
		/* clang-format on */
	};
	const struct node *pucch = node_find(node, "pucch-Config");
	size_t i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (node_find(node, names[i]))
			return true;
	/* The short form has a pucch-Config too, but none of its resources. */
	pucch = pucch ? node_setup(pucch) : NULL;
	return node_find(pucch, "resourceSetToAddModList") ||
	       node_find(pucch, "resourceToAddModList");
}

static bool has_only_keys(const struct node *top)
{
	const struct node *node;

	for_each_child(node, top)
		if (!find_key(short_form, node->name))
			return false;
	return true;
}

/* The short form has the MIB's fields too, but then a spacing or other keys beside them. */
static bool is_mib(const struct node *top)
{
	const struct node *node;

	if (!node_find(top, "subCarrierSpacingCommon") || node_find(top, "subcarrierSpacing"))
		return false;
	if (!has_only_keys(top))
		return true;
	for_each_child(node, top)
		if (!node_is(node, "dmrs-TypeA-Position") &&
		    !node_is(node, "ssb-SubcarrierOffset") &&
		    !node_is(node, "subCarrierSpacingCommon") && !node_is(node, "pdcch-ConfigSIB1"))
			return false;
	return node_find(top, "dmrs-TypeA-Position");
}

bool is_short_form(const struct message *message)
{
	const struct node *top = message->root.child, *node;
	const struct key *key;

	if (!top->object || *top->name || has_container(top) || is_mib(top))
		return false;
	for_each_child(node, top) {
		struct nearest nearest = { .typed = node->name };

		key = find_key(short_form, node->name);
		if (key && (!(key->flags & EVERYWHERE) || has_only_keys(top)))
			return true;
		if (key)
			continue;
		/* A misspelt key should get its suggestion. */
		for (key = short_form; key->name && node->base > 4 * MAX_SLIPS; key++)
			if (abs((int)strlen(key->name) - node->base) <= MAX_SLIPS)
				offer(&nearest, key->name, strlen(key->name));
		if (nearest.name && nearest.distance <= MAX_SLIPS)
			return true;
	}
	return false;
}

/* A file in capitals has TRUE and NULL, and its keys match without case anyway. */
static int check_syntax(const struct source *source, const struct message *message)
{
	unsigned long line = message->root.child->line;
	json_error_t error;
	json_t *json;
	char *text;
	size_t i;

	if (!message->json || message->too_big)
		return fail("%s: too large or too deeply nested for the short form",
			    place_at(source, line));
	text = must(malloc(message->json_length + 1));
	for (i = 0; i < message->json_length; i++)
		text[i] = message->json[i] +
			  (message->json[i] >= 'A' && message->json[i] <= 'Z' ? 'a' - 'A' : 0);
	json = json_loadb(text, message->json_length, JSON_REJECT_DUPLICATES, &error);
	free(text);
	json_decref(json);
	return json ? 0 :
		      fail("%s: not valid JSON: %s", place_at(source, line + error.line - 1),
			   error.text);
}

int apply_short_form(struct cell *cell, const struct source *source, const struct message *message)
{
	const struct extractor x = { source, true, cell->notes };
	const struct node *node;

	if (check_syntax(source, message))
		return -1;
	for_each_child(node, message->root.child) {
		const struct key *key = key_for(&x, short_form, node);

		if (!key || scope_apply(cell_scope(cell, key, ANY), &x, key, node))
			return -1;
	}
	return 0;
}

struct setting {
	struct source source;
	struct scope *form;
	json_t *unset, *notes;
};

static void take_setting(void *to, const struct message *message)
{
	const struct node *node = message->root.child->child;
	struct setting *s = to;
	const struct extractor x = { &s->source, true, s->notes };
	const struct key *key = key_for(&x, short_form, node);

	if (!key)
		return;
	json_object_del(s->form->values, key->name);
	scope_apply(s->form, &x, key, node);
	if (node_is_release(node))
		json_object_set_new(s->unset, key->name, json_true());
}

int apply_setting(struct scope *form, const char *setting, json_t *unset, json_t *notes)
{
	struct setting s = { .source.path = "--set", .form = form, .unset = unset, .notes = notes };
	const char *equals = strchr(setting, '='), *key;
	struct json_reader *reader;
	const unsigned long line = 0;
	json_t *value, *member;
	char *text;

	if (!equals || equals == setting)
		return fail("--set takes KEY=VALUE, not \"%s\"", setting);
	/* What is no JSON is a word, as in ssbCase=C. */
	value = json_loads(equals + 1, JSON_DECODE_ANY, NULL) ?: json_string(equals + 1);
	key = setting + strspn(setting, " ");
	member = json_pack("{s%o}", key, strcspn(key, " ="), value);
	if (!member)
		return fail("--set takes UTF-8, not \"%s\"", setting);
	text = must(json_dumps(member, JSON_ENSURE_ASCII));
	json_decref(member);

	reader = must(calloc(1, sizeof(*reader)));
	tree_init(&reader->tree, &line, take_setting, &s);
	json_line(reader, text);
	tree_discard(&reader->tree);
	free(reader->key.bytes);
	free(reader->source.bytes);
	free(reader);
	free(text);
	return failure() ? -1 : 0;
}
