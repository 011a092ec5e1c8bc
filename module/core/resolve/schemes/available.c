// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Counts the slots that are available to a PUSCH, TS 38.214 6.1.2.1. */

#include "core/resolve/schemes/available.h"
#include "core/resolve/occasions/period.h"
#include "core/resolve/occasions/sbfd.h"

/*
 * The TDD pattern repeats within 20 ms, and a burst either does so too or spares
 * one of any two such periods. So a slot not found in four frames is never found.
 */
#define SEARCH_FRAMES 4

/* What a whole frame has added to the slots found. */
struct frame_result {
	bool known;
	u8 first;
	u8 count;
};

/* A slot passes if, of the symbols that are looked at, it has just those that are wanted. */
struct test {
	u64 looked_at, wanted; /* each a struct tdra_symbols, as one word */
};

#define WORD(...) tdra_word(&(struct tdra_symbols){ __VA_ARGS__ })

/*
 * A slot is available if it passes either test. With SBFD, TS 38.214 6.1.2.1a, the symbols
 * are also all of one type that is valid; and if that is SBFD, they may be DL.
 */
static void choose_tests(const struct tdra_search *search, struct test *tests)
{
	u16 on = search->symbols, typed = search->types ? on : 0;
	const struct test plain = { WORD(.downlink = on, .ssb = on, .sbfd = typed), 0 };
	const struct test sbfd = { WORD(.ssb = on, .sbfd = on), WORD(.sbfd = on) };

	tests[0] = search->types == NR_TDRA_SYMBOLS_SBFD ? sbfd : plain;
	tests[1] = search->types & NR_TDRA_SYMBOLS_SBFD ? sbfd : plain;
}

static bool passes(struct test test, const struct tdra_symbols *slot)
{
	return (tdra_word(slot) & test.looked_at) == test.wanted;
}

/* The first slot from @slot on that is available, or @end. */
static const struct tdra_symbols *next_available(const struct tdra_symbols *slot,
						 const struct tdra_symbols *end,
						 const struct test *tests)
{
	const struct test first = tests[0], second = tests[1];

	if (first.looked_at == second.looked_at) {
		while (slot < end && !passes(first, slot))
			slot++;
		return slot;
	}
	while (slot < end && !passes(first, slot) && !passes(second, slot))
		slot++;
	return slot;
}

/*
 * Finds up to @count available slots. Each goes to @found, counted from the start of the
 * frame in which the search starts. Returns how many there are.
 *
 * A sparse pattern at 960 kHz would have this walk 80,000 slots. But only three
 * frames differ, so each is walked once and then recalled.
 */
unsigned int tdra_find_slots(const struct tdra_search *search, unsigned int count, u32 *found)
{
	const struct tdra_link *link = search->link;
	struct frame_result seen[TDRA_DISTINCT_FRAMES] = {};
	struct tdra_slot at = search->from;
	struct test tests[2];
	unsigned int n = 0, frames, empty = 0, i;

	choose_tests(search, tests);
	for (frames = 0; n < count && empty <= SEARCH_FRAMES; frames++, at.slot = 0) {
		unsigned int start = link->frame[(at.sfn + frames) % TDRA_MAP_FRAMES];
		struct frame_result *result = &seen[start / link->slots];
		unsigned int base = frames * link->slots, before = n;

		if (result->known) {
			for (i = 0; i < result->count && n < count; i++)
				found[n++] = base + found[result->first + i] % link->slots;
		} else {
			const struct tdra_symbols *frame = search->map + start,
						  *end = frame + link->slots;
			const struct tdra_symbols *slot =
				frame + array_index_nospec(at.slot, link->slots);

			while (n < count && (slot = next_available(slot, end, tests)) < end)
				found[n++] = base + (slot++ - frame);
			*result = (struct frame_result){ !at.slot, before, n - before };
		}
		empty = n > before ? 0 : empty + 1;
	}
	return n;
}

static unsigned int find(const struct tdra_job *job, unsigned int count, u32 *found)
{
	const struct tdra_link *link = job->t->half_duplex && !tdra_is_msg3(job->plan->kind) ?
					       job->t->half_duplex :
					       job->link;
	const struct tdra_search search = {
		.link = link,
		/* Msg3 goes by the common pattern alone. */
		.map = tdra_is_msg3(job->plan->kind) ? job->t->common_map : link->map,
		.from = job->at,
		.symbols = job->row.mask,
		.types = job->omission_rules & TDRA_BY_SBFD ? job->valid_types : 0,
	};

	return tdra_find_slots(&search, count, found);
}

/* The first slot that is indicated sets the valid type, even if it is passed over. */
static void settle_type(struct tdra_job *job)
{
	u32 first;

	tdra_note_type(job, tdra_symbols_at(job->link, job->at), job->row.mask);
	if (job->type_is_open && find(job, 1, &first))
		tdra_note_type(job,
			       tdra_symbols_at(job->link,
					       tdra_slot_at(job->link, job->at.sfn, first)),
			       job->row.mask);
}

/*
 * Fills in @slots, counted from the start of the job's frame. Returns how many: @count,
 * or those before the next period starts; or -EINVAL.
 */
int tdra_available_slots(struct tdra_job *job, unsigned int count, u32 *slots)
{
	u32 end = job->at.slot + job->period / job->link->numerology.symbols;
	unsigned int found;

	if (tdra_check_slots_fit_period(job, count))
		return -EINVAL;
	if (unlikely(job->type_is_open))
		settle_type(job);
	found = find(job, count, slots);
	if (found < count)
		return tdra_fail(job, NR_TDRA_ERR_NO_AVAILABLE_SLOT, IN_GRANT(m), found, count);
	while (job->period && found && slots[found - 1] >= end)
		found--;
	return found;
}
