// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * NR_TDRA_IOC_RESOLVE. The kernel cannot touch user memory under RCU, so there
 * grants pass through the stack a chunk at a time: read, resolve, write.
 */

#include "core/resolve/resolve.h"
#include "core/spec/times.h"
#include "request/batch.h"

#define CHUNK_GRANTS 8
#define CHUNK_OCCASIONS 16

struct chunk {
	struct nr_tdra_grant grants[CHUNK_GRANTS];
	struct nr_tdra_result results[CHUNK_GRANTS];
	struct nr_tdra_occasion occasions[CHUNK_OCCASIONS];
};

struct run {
	struct nr_tdra_contexts *set;
	const struct nr_tdra_batch *batch;
	struct nr_tdra_occasion *buffer; /* the chunk's, until a grant outgrows it */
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
static __always_inline unsigned int resolve_some(struct run *run, const struct nr_tdra_grant *grant,
						 struct nr_tdra_result *result, unsigned int count,
						 u32 *used)
{
	u32 theirs = run->batch->room - run->written, room = min(theirs, run->capacity), n = 0;
	struct nr_tdra_contexts *set = run->set;
	unsigned int i;

	tdra_lock(set);
	for (i = 0; i < count; i++, grant++, result++) {
		int err = tdra_resolve(tdra_find(set, grant->context), grant, result,
				       run->buffer + n, room - n);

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

static noinline int write_times(const struct nr_tdra_batch *batch,
				const struct nr_tdra_result *result, unsigned int count,
				const struct nr_tdra_occasion *occasion)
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

static int read_grants(const struct run *run, struct nr_tdra_grant *to, unsigned int count)
{
	size_t size = run->batch->grant_size;
	const void __user *from = u64_to_user_ptr(run->batch->grants + run->answered * size);
	int err = 0;

	if (likely(size == sizeof(*to)))
		return copy_from_user(to, from, count * sizeof(*to)) ? -EFAULT : 0;
	for (; count && !err; count--, from += size)
		err = copy_struct_from_user(to++, sizeof(*to), from, size);
	return err;
}

static int write_answers(struct run *run, const struct nr_tdra_result *results, unsigned int count,
			 u32 used)
{
	u64 occasions = run->batch->occasions + run->written * sizeof(*run->buffer);
	u64 to = run->batch->results + run->answered * sizeof(*results);

	if (copy_to_user(u64_to_user_ptr(to), results, count * sizeof(*results)) ||
	    copy_to_user(u64_to_user_ptr(occasions), run->buffer, used * sizeof(*run->buffer)))
		return -EFAULT;
	return advance(run, results, count, used);
}

static int grow_buffer(struct run *run)
{
	run->capacity = NR_TDRA_MAX_OCCASIONS;
	run->buffer = kvmalloc_array(run->capacity, sizeof(*run->buffer), GFP_CALLER);
	return run->buffer ? 0 : -ENOMEM;
}

static int resolve_chunk(struct run *run, struct chunk *chunk)
{
	unsigned int count = min_t(u32, run->batch->n_grants - run->answered, CHUNK_GRANTS);
	const struct nr_tdra_grant *grants = chunk->grants;
	int err = read_grants(run, chunk->grants, count);

	while (!err && count) {
		u32 used;
		unsigned int done = resolve_some(run, grants, chunk->results, count, &used);

		err = likely(done) ? write_answers(run, chunk->results, done, used) :
				     grow_buffer(run);
		grants += done;
		count -= done;
	}
	return err;
}

static __always_inline int check_batch(const struct nr_tdra_batch *batch)
{
	if (batch->flags || batch->sample_rate > NR_TDRA_MAX_SAMPLE_RATE)
		return -EINVAL;
	if (batch->n_grants > NR_TDRA_MAX_GRANTS)
		return -E2BIG;
	return tdra_check_size(batch->grant_size, TDRA_FIRST_GRANT_SIZE);
}

static __always_inline int finish(const struct run *run, struct nr_tdra_batch __user *user)
{
	if (put_user(run->written + run->missing, &user->needed))
		return -EFAULT;
	return run->missing ? -ENOSPC : 0;
}

static noinline int run_in_chunks(struct nr_tdra_contexts *set, void __user *user, size_t size)
{
	struct nr_tdra_batch batch;
	struct chunk chunk;
	struct run run = { set, &batch, chunk.occasions, .capacity = CHUNK_OCCASIONS };
	int err;

	err = tdra_read_struct(&batch, sizeof(batch), user, size, TDRA_FIRST_SIZE(batch, needed)) ?:
		      check_batch(&batch);
	while (!err && run.answered < batch.n_grants) {
		if (run.answered) {
			cond_resched();
			err = fatal_signal_pending(current) ? -EINTR : 0;
		}
		err = err ?: resolve_chunk(&run, &chunk);
	}
	if (unlikely(run.buffer != chunk.occasions))
		kvfree(run.buffer);
	return err ?: finish(&run, user);
}

#if TDRA_IN_PLACE
/* The builtin engine works in the caller's own arrays, if they have its layout. */
static __always_inline bool suits_in_place(const struct nr_tdra_batch *batch, size_t size)
{
	return batch && size == sizeof(*batch) &&
	       batch->grant_size == sizeof(struct nr_tdra_grant) && !check_batch(batch) &&
	       batch->grants && batch->results && batch->occasions;
}

static __always_inline int run_in_place(struct nr_tdra_contexts *set, struct nr_tdra_batch *batch)
{
	struct run run = { set, batch, u64_to_user_ptr(batch->occasions), .capacity = batch->room };
	struct nr_tdra_result *results = u64_to_user_ptr(batch->results);
	u32 used;

	resolve_some(&run, u64_to_user_ptr(batch->grants), results, batch->n_grants, &used);
	return advance(&run, results, batch->n_grants, used) ?: finish(&run, batch);
}
#endif

int tdra_run_batch(struct nr_tdra_contexts *set, void __user *user, size_t size)
{
#if TDRA_IN_PLACE
	if (likely(suits_in_place(user, size)))
		return run_in_place(set, user);
#endif
	return run_in_chunks(set, user, size);
}
