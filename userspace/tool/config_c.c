// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra config --format c */

#include <stdio.h>
#include <string.h>

#include "c_names.h"
#include "tool.h"

static long long read_field(const struct c_field *field, const void *in)
{
	const void *at = (const char *)in + field->at;

	if (field->size == 1)
		return field->is_signed ? *(const __s8 *)at : *(const __u8 *)at;
	if (field->size == 2)
		return *(const __u16 *)at;
	return field->size == 4 ? *(const __u32 *)at : (long long)*(const __u64 *)at;
}

static const char *name_of(const struct name *names, long long value)
{
	while (names && names->text && names->value != value)
		names++;
	return names ? names->text : NULL;
}

/* The fields of four bytes or more are all masks. */
static void print_value(const struct c_field *field, long long value)
{
	const struct name *flag = field->flags;
	const char *bar = "";

	for (; flag && flag->text; flag++) {
		if (!(value & flag->value))
			continue;
		printf("%s%s", bar, flag->text);
		bar = " | ";
	}
	if (name_of(field->names, value))
		printf("%s", name_of(field->names, value));
	else if (!flag)
		printf(field->size < 4 ? "%lld" : "%#llx", value);
}

/* Prints the fields that are not zero, and zeroes them. */
static void print_fields(const struct c_field *field, void *in, const char *indent)
{
	uint8_t start, length;

	for (; field->text; field++) {
		long long value = read_field(field, in);

		if (!value)
			continue;
		printf("%s.%s = ", indent, field->text);
		print_value(field, value);
		printf(",");
		if (!strcmp(strrchr(field->text, '.') ?: "", ".sliv") &&
		    !nrtdra_sliv_decode(value, &start, &length))
			printf(" /* S = %u, L = %u */", start, length);
		printf("\n");
		memset((char *)in + field->at, 0, field->size);
	}
}

/* Returns whether all of it has a name. */
static bool print_item(struct nr_tdra_item item)
{
	const struct nr_tdra_item head = { .list = item.list, .row = item.row };

	printf("    {\n        .list = %s,\n", c_lists[item.list].text);
	if (item.list == NR_TDRA_LIST_DMRS)
		printf("        .row = %s,\n", name_of(c_dmrs_uses, item.row));
	else
		printf("        .row = %u,\n", item.row);
	print_fields(c_lists[item.list].fields, &item, "        ");
	printf("    },\n");
	return !memcmp(&item, &head, sizeof(item));
}

/* The tool refuses the grants that need these. A program would get answers without them. */
static void warn_of_gaps(const struct loaded *loaded)
{
	json_t *keys = unreadable_keys(&loaded->built), *key;
	size_t i;

	json_array_foreach(keys, i, key) {
		printf("/* Warning: %s could not be read, and is left out. */\n",
		       json_string_value(key));
		fprintf(stderr, "tdra: note: warning: %s is left out\n", json_string_value(key));
	}
	json_decref(keys);
	if (!loaded->gnb.lacks_list[false] && !loaded->gnb.lacks_list[true])
		return;
	printf("/* Warning: the gNB's own lists are not known, so the default tables apply. */\n");
	complain("tdra: note: warning: ", NO_LISTS);
}

int print_config_as_c(const struct loaded *loaded)
{
	static const struct nr_tdra_config zeros;
	struct nr_tdra_config config = loaded->built.config;
	unsigned int n_items = loaded->built.n_items, i;
	bool whole;

	printf("/* Written by tdra %s. */\n", nrtdra_version());
	warn_of_gaps(loaded);
	printf("#include <linux/nr_tdra.h>\n\nstatic const struct nr_tdra_config cell_config = {\n");
	print_fields(c_config, &config, "    ");
	whole = !memcmp(&config, &zeros, sizeof(config));
	/* An array with no elements is an extension of gcc and clang. */
	printf("};\n\n%sstatic const struct nr_tdra_item cell_items[%s] = {\n",
	       n_items ? "" : "__extension__ ", n_items ? "" : "0");
	for (i = 0; i < n_items; i++)
		whole &= print_item(loaded->built.items[i]);
	printf("};\n");
	return whole ? 0 : fail("a field of this cell has no name in c_names.c, and is left out");
}
