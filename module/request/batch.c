// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * NR_TDRA_IOC_RESOLVE. The kernel cannot touch user memory under RCU, so there
 * grants pass through the stack a chunk at a time: read, resolve, write.
 */

#include "core/resolve/resolve.h"
#include "core/resolve/timeline.h"
#include "core/spec/times.h"
#include "request/batch.h"
#include "request/slot_formats.h"

/* As many as suit a stack frame: 2 KiB with 64 bits, 1 KiB with 32. */
#define CHUNK_GRANTS (2 * sizeof(long))
#define CHUNK_OCCASIONS 16

/* The helpers that every chunk passes through are inlined, which makes their sizes constants. */

/* Where some grants and their answers stand while they are resolved. */
struct chunk {
	struct nr_tdra_grant *grants;
	struct nr_tdra_timeline *timelines; /* may be NULL */
	struct nr_tdra_result *results;
	unsigned int count;
	const u16 *formats; /* a timeline that has slot formats is a chunk by itself */
};

struct run {
	struct nr_tdra_contexts *set;
	const struct nr_tdra_batch *batch;
	struct nr_tdra_occasion *buffer; /* on the stack, until a grant outgrows it */
	u32 capacity;
	u32 answered; /* results written to the caller */
	u32 written; /* occasions written to the caller */
	u32 missing; /* occasions that the caller has no room for */
};

/*
 * Resolves grants until the buffer is full. Returns how many, and their occasions
 * in @used. An empty buffer of NR_TDRA_MAX_OCCASIONS takes at least one grant,
 * whatever that needs.
 */
static __always_inline int resolve_some(struct run *run, const struct chunk *chunk, u32 *used)
{
	u32 theirs = run->batch->room - run->written, room = min(theirs, run->capacity), n = 0;
	struct nr_tdra_contexts *set = run->set;
	const struct nr_tdra_grant *grant = chunk->grants;
	struct nr_tdra_timeline *timelines = chunk->timelines;
	struct nr_tdra_result *result = chunk->results;
	unsigned int count = chunk->count, i;

	tdra_lock(set);
	for (i = 0; i < count; i++, grant++, result++) {
		const struct tdra_tables *t = tdra_find(set, grant->context);
		int err;

		if (timelines)
			err = tdra_resolve_timeline(t, grant, timelines + i, chunk->formats, result,
						    run->buffer + n, room - n);
		else
			err = tdra_resolve(t, grant, result, run->buffer + n, room - n);
		tdra_relax(set, i, result->count);
		if (unlikely(err == -ENOSPC)) {
			u32 needed = result->refusal.value;

			if (room < theirs &&
			    needed <= min_t(u32, theirs - n, NR_TDRA_MAX_OCCASIONS))
				break;
			run->missing += needed;
		}
		result->first = run->written + n;
		n += result->count;
		tdra_trace_answer(set, grant, result, err);
	}
	tdra_unlock(set);
	*used = n;
	return i;
}

static int write_times(const struct nr_tdra_batch *batch, const struct nr_tdra_result *result,
		       unsigned int count, const struct nr_tdra_occasion *occasion)
{
	struct nr_tdra_time __user *to = u64_to_user_ptr(batch->times);
	struct nr_tdra_time time = { 0 };
	unsigned int i;

	for (; count; count--, result++) {
		for (i = 0; i < result->count; i++) {
			tdra_time(result->numerology, occasion++, batch->sample_rate, &time);
			if (!to || copy_to_user(to + result->first + i, &time, sizeof(time)))
				return -EFAULT;
		}
	}
	return 0;
}

/* Counts answers that the caller now has, and adds their times. */
static __always_inline int advance(struct run *run, const struct nr_tdra_result *results,
				   unsigned int count, u32 used)
{
	run->answered += count;
	run->written += used;
	if (unlikely(run->batch->sample_rate))
		return write_times(run->batch, results, count, run->buffer);
	return 0;
}

/* Reads @count structures that grow, from the first that has no answer on. */
static __always_inline int read_array(const struct run *run, void *to, size_t size, u64 array,
				      size_t their_size, unsigned int count)
{
	const void __user *from = u64_to_user_ptr(array + run->answered * their_size);
	int err = 0;

	if (likely(their_size == size))
		return copy_from_user(to, from, count * size) ? -EFAULT : 0;
	for (; count && !err; count--, to += size, from += their_size)
		err = copy_struct_from_user(to, size, from, their_size);
	return err;
}

static int write_timelines(const struct run *run, const struct nr_tdra_timeline *from,
			   unsigned int count)
{
	size_t size = run->batch->timeline_size;
	void __user *to = u64_to_user_ptr(run->batch->timelines + run->answered * size);

	for (; count; count--, from++, to += size)
		if (copy_to_user(to, from, min(size, sizeof(*from))))
			return -EFAULT;
	return 0;
}

static __always_inline int write_answers(struct run *run, const struct chunk *chunk,
					 unsigned int count, u32 used)
{
	u64 occasions = run->batch->occasions + run->written * sizeof(*run->buffer);
	u64 results = run->batch->results + run->answered * sizeof(*chunk->results);

	if (copy_to_user(u64_to_user_ptr(results), chunk->results,
			 count * sizeof(*chunk->results)) ||
	    copy_to_user(u64_to_user_ptr(occasions), run->buffer, used * sizeof(*run->buffer)) ||
	    (chunk->timelines && write_timelines(run, chunk->timelines, count)))
		return -EFAULT;
	return advance(run, chunk->results, count, used);
}

static int grow_buffer(struct run *run)
{
	run->capacity = NR_TDRA_MAX_OCCASIONS;
	run->buffer = kvmalloc_array(run->capacity, sizeof(*run->buffer), GFP_CALLER);
	return run->buffer ? 0 : -ENOMEM;
}

/* Out of line, so that only a grant with slot formats has their buffer on the stack. */
static noinline int resolve_with_formats(struct run *run, struct chunk *one, u32 *used)
{
	struct tdra_formats formats;
	int done = tdra_copy_formats(&formats, one->timelines);

	one->formats = formats.copy;
	done = done ?: resolve_some(run, one, used);
	one->formats = NULL;
	return done;
}

/*
 * Resolves the grants before the first that has slot formats, or else that one alone.
 * Returns as resolve_some(), or -EFAULT.
 */
static int resolve_timelines(struct run *run, const struct chunk *chunk, u32 *used)
{
	struct chunk part = *chunk;

	for (part.count = 0; part.count < chunk->count; part.count++)
		if (chunk->timelines[part.count].n_slot_formats)
			break;
	if (part.count)
		return resolve_some(run, &part, used);
	part.count = 1;
	return resolve_with_formats(run, &part, used);
}

static int resolve_chunk(struct run *run, struct chunk chunk)
{
	const struct nr_tdra_batch *batch = run->batch;
	int err;

	chunk.count = min(chunk.count, batch->n_grants - run->answered);
	err = read_array(run, chunk.grants, sizeof(*chunk.grants), batch->grants, batch->grant_size,
			 chunk.count);
	if (!err && chunk.timelines)
		err = read_array(run, chunk.timelines, sizeof(*chunk.timelines), batch->timelines,
				 batch->timeline_size, chunk.count);
	while (!err && chunk.count) {
		u32 used;
		int done = chunk.timelines ? resolve_timelines(run, &chunk, &used) :
					     resolve_some(run, &chunk, &used);

		if (unlikely(done < 0))
			return done;
		err = likely(done) ? write_answers(run, &chunk, done, used) : grow_buffer(run);
		chunk.grants += done;
		chunk.count -= done;
		if (chunk.timelines)
			chunk.timelines += done;
	}
	return err;
}

static int resolve_chunks(struct run *run, const struct chunk *chunk)
{
	struct nr_tdra_occasion occasions[CHUNK_OCCASIONS];
	int err = 0;

	run->buffer = occasions;
	run->capacity = ARRAY_SIZE(occasions);
	while (!err && run->answered < run->batch->n_grants) {
		if (run->answered) {
			cond_resched();
			err = fatal_signal_pending(current) ? -EINTR : 0;
		}
		err = err ?: resolve_chunk(run, *chunk);
	}
	if (unlikely(run->buffer != occasions))
		kvfree(run->buffer);
	run->buffer = NULL;
	return err;
}

/* These two are out of line, so that their arrays are never on the stack together. */
static noinline int resolve_many(struct run *run)
{
	struct nr_tdra_result results[CHUNK_GRANTS];
	struct nr_tdra_grant grants[CHUNK_GRANTS];

	return resolve_chunks(run,
			      &(struct chunk){ grants, NULL, results, ARRAY_SIZE(grants), NULL });
}

static noinline int resolve_with_timelines(struct run *run)
{
	struct nr_tdra_timeline timelines[CHUNK_GRANTS / 2];
	struct nr_tdra_result results[CHUNK_GRANTS / 2];
	struct nr_tdra_grant grants[CHUNK_GRANTS / 2];

	return resolve_chunks(run, &(struct chunk){ grants, timelines, results, ARRAY_SIZE(grants),
						    NULL });
}

static int check_batch(const struct nr_tdra_batch *batch)
{
	if (batch->flags || batch->reserved || batch->sample_rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;
	if (batch->n_grants > NR_TDRA_MAX_GRANTS)
		return -E2BIG;
	return tdra_check_size(batch->grant_size, TDRA_FIRST_GRANT_SIZE) ?:
		       tdra_check_size(batch->timeline_size ?: TDRA_FIRST_TIMELINE_SIZE,
				       TDRA_FIRST_TIMELINE_SIZE);
}

#if TDRA_IN_PLACE
/* The builtin engine works in the caller's own arrays, if they have its layout. */
static int resolve_in_place(struct run *run)
{
	const struct nr_tdra_batch *batch = run->batch;
	const struct chunk all = {
		.grants = u64_to_user_ptr(batch->grants),
		.results = u64_to_user_ptr(batch->results),
		.count = batch->n_grants,
	};
	u32 used;

	run->buffer = u64_to_user_ptr(batch->occasions);
	run->capacity = batch->room;
	resolve_some(run, &all, &used);
	return advance(run, all.results, all.count, used);
}
#endif

static int resolve_all(struct run *run)
{
	const struct nr_tdra_batch *batch = run->batch;

	if (batch->timeline_size)
		return resolve_with_timelines(run);
#if TDRA_IN_PLACE
	if (batch->grant_size == sizeof(struct nr_tdra_grant) && batch->grants && batch->results &&
	    batch->occasions)
		return resolve_in_place(run);
#endif
	return resolve_many(run);
}

int tdra_run_batch(struct nr_tdra_contexts *set, struct nr_tdra_batch __user *user, size_t size)
{
	struct nr_tdra_batch batch;
	struct run run = { .set = set, .batch = &batch };
	int err;

	err = tdra_read_struct(&batch, sizeof(batch), user, size, TDRA_FIRST_SIZE(batch, needed));
	err = err ?: check_batch(&batch) ?: resolve_all(&run);
	if (err)
		return err;
	if (put_user(run.written + run.missing, &user->needed))
		return -EFAULT;
	return run.missing ? -ENOSPC : 0;
}
