// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * Switches the TX and RX lines by the cell's windows. Each call works out afresh which one line
 * should be on. So neither a late timer nor a new configuration can leave both on.
 */

#include "radio.h"

/* Where a lead or a lag overlaps the other direction's window, the window wins. */
enum claim { NO_CLAIM, IN_LEAD_OR_LAG, IN_WINDOW };

struct window {
	enum claim claim;
	s64 on, off;
	s64 next; /* the count at which its claim changes */
};

static struct window find_window(struct radio *radio, unsigned int line, s64 now)
{
	struct nr_tdra_span span;
	struct window w = { .next = S64_MAX };
	s64 end;

	/* It fails in paired spectrum, and if the daemon has deleted the context. */
	if (nr_tdra_window(radio->contexts, &radio->clock[line], now - radio->lag, &span, NULL))
		return w;
	end = span.sample + span.samples;
	w.on = span.sample - radio->lead;
	w.off = end + radio->lag;
	if (now < w.on) {
		w.next = w.on;
	} else if (now >= span.sample && now < end) {
		w.claim = IN_WINDOW;
		w.next = end;
	} else {
		w.claim = IN_LEAD_OR_LAG;
		w.next = now < end ? span.sample : w.off;
	}
	return w;
}

static void switch_line(struct radio *radio, unsigned int line, bool on, s64 due, s64 now)
{
	struct nr_tdra_sample_event event = {
		.sample = due,
		.now = now,
		.kind = on ? NR_TDRA_SAMPLE_ON : NR_TDRA_SAMPLE_OFF,
		.receive = line,
	};

	set_line(line, on);
	kfifo_put(&radio->events, event);
}

/* Returns the count at which it has to be called again. */
s64 switch_front_end(struct radio *radio, s64 now)
{
	const struct window w[LINES] = { find_window(radio, TX, now), find_window(radio, RX, now) };
	int line = w[RX].claim > w[TX].claim ? RX : w[TX].claim ? TX : LINES;

	/* The one goes off before the other goes on. */
	if (radio->line_on != line && radio->line_on != LINES)
		switch_line(radio, radio->line_on, false, radio->line_off_at, now);
	if (radio->line_on != line && line != LINES)
		switch_line(radio, line, true, w[line].on, now);
	radio->line_on = line;
	if (line != LINES)
		radio->line_off_at = w[line].off;
	return min(w[TX].next, w[RX].next);
}
