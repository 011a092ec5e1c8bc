// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Records findings. */

#include <stdarg.h>

#include "check.h"

void find(struct check *c, bool error, const char *name, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	json_array_append_new(c->findings,
			      json_pack("{ss ss so}", "severity", error ? "error" : "warning",
					"finding", name, "message", json_vsprintf(fmt, args)));
	va_end(args);
	c->errors += error;
}

void point_at(struct check *c, const char *name, int n, const char *fix)
{
	json_t *finding = json_array_get(c->findings, json_array_size(c->findings) - 1);
	const char *origin = gnb_origin(&c->s->loaded, name, n);

	if (origin)
		json_object_set_new(
			finding, "message",
			json_sprintf("%s. See %s: %s",
				     json_string_value(json_object_get(finding, "message")), origin,
				     fix));
}

void report_useless(struct check *c, bool error, const char *name, const char *what)
{
	const struct nr_tdra_refusal *why = &c->answer.result.refusal;

	find(c, error || why->reason, why->reason ? "invalid-row" : name, "%s: %s", what,
	     why->reason ? describe(why) : "no occasion ever fits the TDD pattern");
}
