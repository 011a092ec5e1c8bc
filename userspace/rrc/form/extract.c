// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The one extractor: groups and lists. values.c reads what they hold. */

#include <stdio.h>
#include <string.h>

#include "rrc/form/extract.h"
#include "rrc/form/pucch_resources.h"
#include "rrc/read/tshark.h"

#define MAX_LIST 320
#define REL18 1800

static bool mentions(const struct node *node, const char *const *words)
{
	for (; *words; words++)
		if (strcasestr(node->name, *words))
			return true;
	return false;
}

#define MENTIONS(node, ...) mentions(node, (const char *const[]){ __VA_ARGS__, NULL })

static void refuse_key(const struct extractor *x, const struct key *keys, const struct node *node)
{
	struct nearest nearest = { .typed = node->name };
	unsigned int version;

	if (node->version >= REL18 && (!x->strict || find_key(keys, node->name)))
		fail_at(x, node, "this extension of Rel-%d is not supported", node->version / 100);
	for (; keys->name; keys++)
		offer(&nearest, keys->name,
		      node->version ? strlen(keys->name) :
				      name_base(keys->name, strlen(keys->name), &version));
	fail_at(x, node, "unknown key; did you mean \"%s\"?", nearest.name);
}

static unsigned int version_of(const struct key *key)
{
	unsigned int version;

	name_base(key->name, strlen(key->name), &version);
	return version;
}

const struct key *key_for(const struct extractor *x, const struct key *keys,
			  const struct node *node)
{
	const struct key *key = find_key(keys, node->name);
	const char *name;
	int value;

	if (key && (node->version < REL18 || node->version == version_of(key) ||
		    key->type == KEY_IGNORED || key->unsupported)) {
		/* In the short form a suffix may be left out, so it cannot tell versions apart. */
		if (x->strict && (key->flags & LATER_VERSION))
			return key - 1;
		/* With no suffix, a value that only the extension has picks the extension. */
		if (key->type == KEY_ENUM && key[1].name && node_is(node, key[1].name) &&
		    find_value(&key[1], node_word(node), 0, &name, &value))
			key++;
		return key;
	}
	/* A dump holds much else. It may not hold a time-domain rule that would be missed. */
	if (x->strict || key ||
	    (node->version >= REL18 && MENTIONS(node, "Repetition", "nrofSlots", "occ-")) ||
	    (MENTIONS(node, "TimeDomainAllocationList") && !node_is_release(node)))
		refuse_key(x, keys, node);
	return NULL;
}

static bool is_release(const struct extractor *x, const struct key *key, const struct node *node)
{
	/* In a choice, null is how JSON writes an alternative with no value. */
	if (key->type == KEY_NULL)
		return false;
	/* srsRAN writes a release as {}, and an empty setup as {{}}. */
	if (!x->strict && (key->flags & SETUP_RELEASE) && node->object && !node->child)
		return true;
	/* In a message, NULL is the value of some fields that only have to be there. */
	if (key->type == KEY_PRESENT && !x->strict && !(key->flags & SETUP_RELEASE))
		return false;
	return node_is_release(node) ||
	       (key->type == KEY_ENUM && !strcasecmp(node_word(node), "false") &&
		!strncmp(key->values, "enabled", 7));
}

/* An alternative given as the choice's own value: by its name or, as asn1c does, its content. */
static int take_bare_alternative(const struct extractor *x, const struct key *keys,
				 const struct node *node, json_t *group)
{
	const struct key *named = node->value ? find_key(keys, node->value) : NULL;
	char bits[65];

	if (named && (named->type == KEY_NULL || (named->type == KEY_GROUP && !x->strict)))
		return extract(x, named, node, group);
	for (; keys->name && !x->strict && !json_object_size(group); keys++) {
		if (keys->type == KEY_BITS && has_bits(node, keys->count, bits))
			return extract(x, keys, node, group);
		if (keys->type == KEY_GROUP && node->value &&
		    find_key(keys->members, node->child ? node->child->name : ""))
			return extract(x, keys, node, group);
	}
	return 0;
}

static bool has_member(const struct key *keys, const struct key *key, const json_t *group)
{
	return json_object_get(group, key->name) ||
	       (key[1].name && find_key(keys, key->name) == key &&
		!strncmp(key[1].name, key->name, strlen(key->name)) &&
		key[1].name[strlen(key->name)] == '-' && json_object_get(group, key[1].name));
}

static int check_members(const struct extractor *x, const struct key *key, const struct node *node,
			 const json_t *group)
{
	const struct key *member;

	for (member = key->members; member->name; member++)
		if ((member->flags & REQUIRED) && !has_member(key->members, member, group))
			return fail_at(x, node, "%s is missing%s", member->name,
				       x->strict ? "" : "; is the text cut off there?");
	if ((key->flags & CHOICE) && json_object_size(group) != 1 &&
	    (json_object_size(group) || !(key->flags & SETUP_RELEASE)))
		return fail_at(x, node, "expected one alternative, such as %s", key->members->name);
	return 0;
}

/* Picks a node for each member: a setup over a release, and a later version over an earlier. */
static int pick_members(const struct extractor *x, const struct key *keys, const struct node *node,
			const struct node **picked)
{
	const struct node *child;

	for_each_child(child, node) {
		const struct key *key = key_for(x, keys, child);
		const struct node **pick;

		if (failure())
			return -1;
		if (!key)
			continue;
		pick = &picked[key - keys];
		if (*pick && !is_release(x, key, *pick)) {
			if (is_release(x, key, child))
				continue;
			if (key->type == KEY_LIST || child->version == (*pick)->version)
				return fail_at(x, child, "given twice, also on line %lu",
					       (*pick)->line);
			if (child->version < (*pick)->version)
				continue;
		}
		*pick = child;
	}
	return 0;
}

int check_decoded(const struct extractor *x, const struct node *node, bool harmless)
{
	const char *decoder = x->source->by_tshark && node->undecoded ?
				      tshark_version() :
				      "the Wireshark that wrote this";

	if (!node->undecoded)
		return 0;
	if (!x->source->allow_partial && !harmless)
		return fail_at(x, node, "it has an extension that %s cannot decode, %s; %s",
			       decoder, "so a list or setting may be missing",
			       "use a newer one, or go on with --allow-partial");
	add_line(x->notes, "%s: warning: %s has an extension that %s cannot decode",
		 place_at(x->source, node->line), node->name, decoder);
	return 0;
}

/* A setup wins over a release. */
static const struct node *find_deep(const struct extractor *x, const struct key *key,
				    const struct node *node)
{
	const struct node *child, *found = NULL;

	for_each_child(child, node)
		if (!found || is_release(x, key, found))
			found = (strcasecmp(child->name, key->name) ? find_deep(x, key, child) : child) ?:
					found;
	return found;
}

static int extract_members(const struct extractor *x, const struct key *key,
			   const struct node *node, const json_t *old, json_t *group)
{
	const struct node *picked[MAX_MEMBERS] = { 0 };
	const struct key *member;

	if (node->array || (x->strict && node->value && !(key->flags & CHOICE)))
		return fail_at(x, node, "expected an object");
	if (!node->child && !strcasecmp(node_word(node), "setup"))
		return fail_at(
			x, node,
			"its content is not shown; export it again with all packet details expanded");
	if (check_decoded(x, node, false) || pick_members(x, key->members, node, picked))
		return -1;

	for (member = key->members; member->name; member++) {
		json_t *kept = json_object_get(old, member->name);
		const struct node *child = picked[member - key->members];

		if (!child && (member->flags & DEEP))
			child = find_deep(x, member, node);
		if (x->strict && (member->flags & LATER_VERSION) &&
		    picked[member - key->members - 1])
			continue;
		if (kept && (child || (is_kept(member) && !(key->flags & CHOICE))))
			json_object_set(group, member->name, kept);
		if (member->type == KEY_LIST && member->need == NEED_N)
			release_items(member, kept, node_find(node, member[1].name));
		if (member->flags & OF_RESOURCES)
			update_repeated_resources(member, node, group);
		else if (child && extract(x, member, child, group))
			return -1;
	}
	if (!json_object_size(group) && take_bare_alternative(x, key->members, node, group))
		return -1;
	return check_members(x, key, node, group);
}

static json_t *extract_group(const struct extractor *x, const struct key *key,
			     const struct node *node, const json_t *old)
{
	json_t *group = json_object();

	if (!extract_members(x, key, node, old, group))
		return group;
	json_decref(group);
	return NULL;
}

static bool is_updated_by_item(const struct key *key)
{
	return key->need == NEED_N;
}

size_t find_item(const struct key *key, const json_t *list, long id)
{
	size_t i;

	for (i = 0; i < json_array_size(list); i++)
		if (json_integer_value(
			    json_object_get(json_array_get(list, i), key->members->name)) == id)
			break;
	return i;
}

void release_items(const struct key *key, json_t *list, const struct node *release)
{
	const struct node *item;
	long id;

	for (item = release ? release->child : NULL; item; item = item->next)
		if (node_number(item, &id))
			json_array_remove(list, find_item(key, list, id));
}

/*
 * Puts the items of @list in the place of those in @old that have their ids, and
 * the rest after them.
 */
static int merge_items(const struct extractor *x, const struct key *key, const struct node *node,
		       const json_t *old, json_t *list)
{
	json_t *merged = json_is_array(old) ? json_copy((json_t *)old) : json_array(), *item;
	size_t i;

	json_array_foreach(list, i, item) {
		long id = json_integer_value(json_object_get(item, key->members->name));

		if (find_item(key, list, id) != i)
			fail_at(x, node, "%s %ld is given twice", key->members->name, id);
		if (json_array_set(merged, find_item(key, merged, id), item))
			json_array_append(merged, item);
	}
	json_array_clear(list);
	json_array_extend(list, merged);
	json_decref(merged);
	return failure() ? -1 : 0;
}

/* An item that modifies one of @old keeps that one's Need M fields. */
static json_t *extract_item(const struct extractor *x, const struct key *key,
			    const struct node *item, const json_t *old)
{
	const struct key row = { .members = key->members };
	const struct node *only = item->child == item->last ? item->child : NULL;
	const json_t *before = NULL;
	long id = 0;

	/* Some notations name the item's type. */
	if (only && only->child && !x->strict && !find_key(key->members, only->name))
		item = only;
	if (is_updated_by_item(key)) {
		node_number(node_find(item, key->members->name), &id);
		before = json_array_get(old, find_item(key, old, id));
	}
	return extract_group(x, &row, item, before);
}

static bool lacks_ids(const struct key *key, const json_t *list)
{
	size_t i;

	for (i = 0; (key->flags & BY_POSITION) && i < json_array_size(list); i++)
		if (!json_object_get(json_array_get(list, i), key->members->name))
			return true;
	return false;
}

static json_t *extract_list(const struct extractor *x, const struct key *key,
			    const struct node *node, const json_t *old)
{
	json_t *list = json_array();
	const struct node *item;

	if (x->strict && !node->array)
		fail_at(x, node, "expected a list");
	for (item = node->child; item && !failure(); item = item->next)
		json_array_append_new(list, extract_item(x, key, item, old));
	if (!failure() && is_updated_by_item(key) && json_array_size(list) <= MAX_LIST &&
	    !lacks_ids(key, list))
		merge_items(x, key, node, old, list);
	if (json_array_size(list) > MAX_LIST)
		fail_at(x, node, "the list has more than %d items", MAX_LIST);
	if (!json_array_size(list) && !is_updated_by_item(key))
		fail_at(x, node, "the list is empty; leave it out, or release it");
	if (!failure())
		return list;
	json_decref(list);
	return NULL;
}

/* Without the end of these, the answer would be wrong. Without that of the others, it may be. */
static int check_whole(const struct extractor *x, const struct key *key, const struct node *node)
{
	bool list = key->type == KEY_LIST || key->type == KEY_INTS || key->type == KEY_TABLE;
	unsigned int items = 0;
	const struct node *item;

	for_each_child(item, node)
		items++;
	if (list ? !node->cut && items >= node->announced : !node->cut)
		return 0;
	if (list || x->strict || !(key->flags & SETUP_RELEASE))
		return fail_at(x, node, "%s is cut off; give the whole message",
			       list ? "the list" : "it");
	add_line(x->notes, "%s: %s is cut off, so settings in it may be missing",
		 place_at(x->source, node->line), key->name);
	return 0;
}

static int extract_strictly(const struct extractor *x, const struct key *key,
			    const struct node *node, json_t *parent)
{
	const json_t *old = json_object_get(parent, key->name);
	struct node content = *node_setup(node);
	json_t *value;

	if (key->type == KEY_IGNORED)
		return 0;
	if (is_release(x, key, node)) {
		json_object_del(parent, key->name);
		return 0;
	}
	content.name = node->name;
	if (key->type != KEY_PRESENT && check_whole(x, key, &content))
		return -1;

	if (key->type == KEY_GROUP)
		value = extract_group(x, key, &content, old);
	else if (key->type == KEY_LIST)
		value = extract_list(x, key, &content, old);
	else
		value = extract_value(x, key, &content);
	if (!value)
		return -1;
	json_object_set_new(parent, key->name, value);
	if ((key->flags & PRUNED) && !json_object_size(value))
		json_object_del(parent, key->name);
	return 0;
}

int extract(const struct extractor *x, const struct key *key, const struct node *node,
	    json_t *parent)
{
	bool lenient = x->strict ? key->flags & ANY_VALUE : may_be_unreadable(key);

	if (!may_be_unreadable(key) || strcmp(node_word(node), UNREADABLE)) {
		if (!extract_strictly(x, key, node, parent))
			return 0;
		if (!lenient)
			return -1;
		add_line(x->notes, "%s; so %s are refused", failure(),
			 key->formats ? "the grants that need it" :
					"HARQ-ACKs, DM-RS, periods and margins");
		clear_failure();
	}
	return json_object_set_new(parent, key->name, json_string(UNREADABLE));
}

void merge_versions(const struct key *keys, json_t *group)
{
	json_t *value;
	size_t i;

	json_array_foreach(group, i, value)
		merge_versions(keys, value);
	for (; keys->name; keys++) {
		value = json_object_get(group, keys->name);
		if (value && keys->members)
			merge_versions(keys->members, value);
		if (value && (keys->flags & OF_RESOURCES))
			json_object_set_new(group, keys->name, json_true());
		if (value && (keys->flags & LATER_VERSION)) {
			json_object_set(group, keys[-1].name, value);
			json_object_del(group, keys->name);
		}
	}
}
