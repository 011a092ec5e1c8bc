// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * NR_TDRA_IOC_RESOLVE. User memory cannot be touched under RCU, so grants pass
 * through the stack a chunk at a time: read, resolve, write.
 */

#include <linux/sched/signal.h>
#include <linux/slab.h>

#include "device.h"
#include "trace.h"
#include "user.h"

#define CHUNK_GRANTS 8
#define CHUNK_OCCASIONS 16

/* Older kernels have no way to opt out of CONFIG_INIT_STACK_ALL_ZERO. */
#ifndef __uninitialized
#define __uninitialized
#endif

/* The core writes every byte of each result and occasion that leaves from here. */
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

static noinline int read_resized_grants(struct nr_tdra_grant *to, const void __user *from,
					size_t size, unsigned int count)
{
	int err = 0;

	for (; count && !err; count--, from += size)
		err = copy_struct_from_user(to++, sizeof(*to), from, size);
	return err;
}

static int read_grants(const struct run *run, struct chunk *chunk, unsigned int count)
{
	size_t size = run->batch->grant_size;
	const void __user *from = u64_to_user_ptr(run->batch->grants) + run->answered * size;

	if (likely(size == sizeof(chunk->grants[0])))
		return read_words(chunk->grants, from, sizeof(chunk->grants[0]), count);
	return read_resized_grants(chunk->grants, from, size, count);
}

/* Resolves grants until the buffer is full. Returns how many, and their occasions in @used. */
static unsigned int resolve_some(struct run *run, const struct nr_tdra_grant *grant,
				 struct nr_tdra_result *result, unsigned int count, u32 *used)
{
	u32 room = min(run->batch->room - run->written, run->capacity), n = 0;
	unsigned int i;

	rcu_read_lock();
	for (i = 0; i < count; i++, grant++, result++) {
		int err = tdra_resolve(contexts_find(run->set, grant->context), grant, result,
				       run->buffer + n, room - n);

		if (unlikely(err == -ENOSPC)) {
			if (result->refusal.value <= run->batch->room - run->written - n)
				break;
			run->missing += result->refusal.value;
		}
		result->first = run->written + n;
		n += result->count;
		trace_answer(run->set, grant, result, err);
	}
	rcu_read_unlock();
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
			if (write_words(to + result->first + i, &time, sizeof(time), 1))
				return -EFAULT;
		}
	}
	return 0;
}

static int write_answers(struct run *run, const struct nr_tdra_result *results, unsigned int count,
			 u32 used)
{
	struct nr_tdra_occasion __user *occasions = u64_to_user_ptr(run->batch->occasions);
	struct nr_tdra_result __user *to = u64_to_user_ptr(run->batch->results);

	if (write_words(to + run->answered, results, sizeof(*to), count) ||
	    write_words(occasions + run->written, run->buffer, sizeof(*occasions), used))
		return -EFAULT;
	run->answered += count;
	run->written += used;
	if (unlikely(run->batch->sample_rate))
		return write_times(run->batch, results, count, run->buffer);
	return 0;
}

static int grow_buffer(struct run *run)
{
	run->capacity = NR_TDRA_MAX_OCCASIONS;
	run->buffer = kmalloc_array(run->capacity, sizeof(*run->buffer), GFP_CALLER);
	return run->buffer ? 0 : -ENOMEM;
}

static int resolve_chunk(struct run *run, struct chunk *chunk, unsigned int count)
{
	const struct nr_tdra_grant *grants = chunk->grants;
	int err = read_grants(run, chunk, count);

	while (!err) {
		u32 used;
		unsigned int done = resolve_some(run, grants, chunk->results, count, &used);

		err = likely(done) ? write_answers(run, chunk->results, done, used) :
				     grow_buffer(run);
		if (likely(done == count))
			break;
		grants += done;
		count -= done;
	}
	return err;
}

static int resolve_all(struct run *run, struct chunk *chunk, u32 left)
{
	while (likely(left)) {
		u32 count = min_t(u32, left, CHUNK_GRANTS);
		int err = resolve_chunk(run, chunk, count);

		left -= count;
		if (err || likely(!left))
			return err;
		cond_resched();
		if (fatal_signal_pending(current))
			return -EINTR;
	}
	return 0;
}

long ioctl_resolve(struct nr_tdra_contexts *set, unsigned int cmd,
		   struct nr_tdra_batch __user *user)
{
	struct nr_tdra_batch batch __uninitialized;
	struct chunk chunk __uninitialized;
	struct run run = { set, &batch, chunk.occasions, CHUNK_OCCASIONS };
	int err;

	err = read_arg(&batch, needed, cmd, user) ?: tdra_check_batch(&batch);
	if (err)
		return err;
	err = resolve_all(&run, &chunk, batch.n_grants);
	if (unlikely(run.buffer != chunk.occasions))
		kfree(run.buffer);

	if (err)
		return err;
	if (put_user(run.written + run.missing, &user->needed))
		return -EFAULT;
	return run.missing ? -ENOSPC : 0;
}
