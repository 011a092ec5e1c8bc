// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * A value may be read and still be one that the library refuses. If few grants use its key,
 * the others keep their answers. Which key it is, is found by trying each.
 */

#include <stdlib.h>
#include <string.h>

#include "rrc/form/build.h"
#include "rrc/form/faults.h"
#include "rrc/form/schema.h"
#include "util/report.h"
#include "util/text.h"

/* Returns whether the configuration is refused, and then says why. */
static bool is_refused(const json_t *form, char *text, size_t size)
{
	struct nrtdra_context *context = NULL;
	json_t *skipped = must(json_array());
	struct nr_tdra_refusal why = { 0 };
	struct built built;

	*text = '\0';
	if (build_config(form, &built, skipped))
		copy_text(text, size, failure());
	else if (nrtdra_compile(&built.config, built.items, built.n_items, &why, &context))
		nrtdra_describe(&why, text, size);
	nrtdra_free(context);
	free_built(&built);
	json_decref(skipped);
	clear_failure();
	return *text;
}

void set_aside_faults(json_t *form, json_t *notes)
{
	json_t *kept = must(json_copy(form));
	const struct key *key;
	char why[400];
	bool refused = is_refused(form, why, sizeof(why));

	for (key = short_form; refused && key->name; key++)
		if (key->formats)
			json_object_del(kept, key->name);
	/* A fault that remains without them refuses all grants anyway. */
	refused = refused && !is_refused(kept, why, sizeof(why));
	for (key = short_form; refused && key->name; key++) {
		if (!key->formats ||
		    json_object_set(kept, key->name, json_object_get(form, key->name)) ||
		    !is_refused(kept, why, sizeof(why)))
			continue;
		json_object_del(kept, key->name);
		json_object_set_new(form, key->name, json_string(UNREADABLE));
		add_line(notes, "%s: %s; so the grants that need it are refused", key->name, why);
	}
	json_decref(kept);
}
