// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* tdra windows */

#include <limits.h>
#include <stdio.h>

#include "tool.h"

#define TC_PER_SECOND 1966080000
#define TC_PER_US (TC_PER_SECOND / 1e6)
#define KM_PER_US 0.299792458
#define WIDTH 70 /* of the picture */

struct window {
	long long start, end;
};

/* The first that ends after @at. Windows repeat each second, so the engine is asked near 0. */
static bool next_window(const struct session *s, struct nr_tdra_clock clock, long long at,
			struct window *w)
{
	struct nr_tdra_clock_query query = { .clock = clock, .at = at % clock.rate };

	if (!ask_clock(s, NR_TDRA_IOC_WINDOW, &query))
		return false;
	w->start = query.span.sample + (at - query.at);
	w->end = w->start + query.span.samples;
	return true;
}

/* A pattern's edges repeat when its period meets the longer prefix of each half millisecond. */
static unsigned int repeat_us(const struct session *s)
{
	unsigned int period = tdd_us(&s->loaded.built.config), us = period;

	while (us % 500)
		us += period;
	return us;
}

/* In counts; 0 if that is no whole number. */
static long long repeat_counts(const struct session *s, uint32_t rate)
{
	long long product = (long long)repeat_us(s) * rate;

	return product % 1000000 ? 0 : product / 1000000;
}

static void print_windows_json(const struct session *s, const struct nr_tdra_clock *clock)
{
	const struct clock_options *o = &s->options->clock;
	long long repeat = repeat_counts(s, clock->rate), n;
	struct window w = { .end = o->at - o->lag };
	json_t *list = json_array();

	for (n = 0; n < (o->count ?: 1) && next_window(s, *clock, w.end, &w); n++)
		json_array_append_new(list, json_pack("{sI sI}", "on", w.start - o->lead, "off",
						      w.end + o->lag));
	print_json(json_pack("{so so}", "repeat", repeat ? json_integer(repeat) : json_null(),
			     "windows", list),
		   false);
}

/* The counts of the period that holds --at, in the downlink's time. */
static struct window find_period(const struct session *s, struct nr_tdra_clock clock)
{
	const long long rate = clock.rate, at = s->options->clock.at, us = repeat_us(s);
	long long second = at - ((at % rate - clock.origin % rate) % rate + rate) % rate, n = 1;

	while (second + n * us * rate / 1000000 <= at)
		n++;
	return (struct window){ second + (n - 1) * us * rate / 1000000,
				second + n * us * rate / 1000000 };
}

/* --advance and --flexible are for the direction that the options name. */
static struct nr_tdra_clock clock_for(const struct session *s, struct nr_tdra_clock clock,
				      bool uplink)
{
	if (uplink != s->options->clock.uplink) {
		clock.flags = uplink ? NR_TDRA_CLOCK_UPLINK : 0;
		clock.advance = 0;
	}
	return clock;
}

static void draw_period(const struct session *s, const struct nr_tdra_clock *clock,
			struct window period)
{
	const struct clock_options *o = &s->options->clock;
	unsigned int slots = (repeat_us(s) << s->loaded.built.config.dl_mu) / 1000, i, uplink;
	struct window w;

	printf("slots ");
	for (i = 0; i < WIDTH; i++) {
		struct nr_tdra_slot slot = read_slot(s, false, i * slots / WIDTH);

		putchar(!i || i * slots / WIDTH != (i - 1) * slots / WIDTH ? slot_letter(&slot) :
									     ' ');
	}
	for (uplink = 0; uplink < 2; uplink++) {
		printf("\n%s    %s", uplink ? "RX" : "TX", colour(uplink ? YELLOW : BLUE));
		for (i = 0; i < WIDTH; i++) {
			long long at = period.start +
				       (period.end - period.start) * (2 * i + 1) / (2 * WIDTH);
			bool on = next_window(s, clock_for(s, *clock, uplink), at - o->lag, &w) &&
				  w.start - o->lead <= at;

			putchar(on ? '#' : '.');
		}
		printf("%s", colour(PLAIN));
	}
	printf("\n\n");
}

/* Those that end in the period; with --count, that many from --at on. */
static void list_windows(const struct session *s, struct nr_tdra_clock clock, struct window period)
{
	const struct clock_options *o = &s->options->clock;
	const char *name = clock.flags & NR_TDRA_CLOCK_UPLINK ? "RX" : "TX";
	struct window w = { .end = o->count ? o->at - o->lag : period.start };
	const double us = 1e6 / clock.rate;
	long long n;

	for (n = 0; next_window(s, clock, w.end, &w); n++) {
		if (o->count ? n == o->count : w.end > period.end)
			return;
		printf("%s %20lld %20lld %12.3f %12.3f\n", name, w.start - o->lead, w.end + o->lag,
		       (w.start - period.start - o->lead) * us,
		       (w.end - period.start + o->lag) * us);
	}
	printf("%s never switches.\n", name);
}

/* The shortest time from the end of a DL window to the start of the next UL one. */
static void print_guard(const struct session *s)
{
	const struct nr_tdra_clock dl = { .rate = TC_PER_SECOND };
	struct nr_tdra_clock_query ul = {
		.clock = { .flags = NR_TDRA_CLOCK_UPLINK, .rate = dl.rate }, .occasion.length = 1
	};
	long long guard = LLONG_MAX, offset, spare;
	struct window tx = { 0 }, rx;

	ask_clock(s, NR_TDRA_IOC_PLACE, &ul);
	offset = -ul.span.sample;
	while (tx.end < repeat_us(s) * TC_PER_US && next_window(s, dl, tx.end, &tx) &&
	       next_window(s, ul.clock, tx.end - offset, &rx))
		if (rx.start + offset - tx.end < guard)
			guard = rx.start + offset - tx.end;
	if (guard == LLONG_MAX)
		return;
	spare = guard - offset - turnaround_tc(&s->loaded.built.config);
	paragraph(
		"",
		"The guard from DL to UL is %.2f us. The uplink is early by N_TA,offset = %.2f us, so the gNB has %.2f us to turn to RX, and %.2f us to turn back.",
		guard / TC_PER_US, offset / TC_PER_US, (guard - offset) / TC_PER_US,
		offset / TC_PER_US);
	if (spare > 0)
		paragraph("", "That allows a cell range of %.2f km.",
			  spare / TC_PER_US * KM_PER_US / 2);
	else
		paragraph(
			"",
			"That allows no range: a UE cannot use both the last DL symbol and the first UL one.");
}

static void show_windows(const struct session *s, const struct nr_tdra_clock *clock)
{
	long long repeat = repeat_counts(s, clock->rate);
	struct window period = find_period(s, *clock);

	printf("%g ms from count %lld, at %u counts a second (%s engine)\n\n",
	       repeat_us(s) / 1000.0, period.start, clock->rate, s->engine_name);
	draw_period(s, clock, period);
	printf("%s%23s %20s %12s %12s%s\n", colour(BOLD), "on", "off", "on, us", "off, us",
	       colour(PLAIN));
	list_windows(s, clock_for(s, *clock, false), period);
	list_windows(s, clock_for(s, *clock, true), period);
	if (repeat)
		printf("\nThe edges repeat every %lld counts.\n", repeat);
	else
		printf("\nThe period is not a whole number of counts, so a fixed frame length would drift.\n");
	print_guard(s);
}

int run_windows(struct session *s)
{
	const char *unreadable = s->loaded.built.unreadable_for[FOR_CLOCK];
	struct nr_tdra_clock_query query;

	/* People are shown both directions. */
	if (unreadable && !s->options->json)
		fail(UNREADABLE_KEY, unreadable);
	if (failure() || start_query(s, &query))
		return CANNOT_RUN;
	if (s->options->json)
		print_windows_json(s, &query.clock);
	else if (repeat_us(s))
		show_windows(s, &query.clock);
	else
		printf("The cell has no TDD pattern, so neither direction has windows.\n");
	return ALL_WELL;
}
