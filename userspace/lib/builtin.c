// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The builtin engine. */

#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>

#include "builtin.h"
#include "core/core.h"

struct builtin {
	pthread_rwlock_t lock;
	struct tdra_tables **contexts;
	size_t places;
};

union argument {
	struct nr_tdra_info info;
	struct nr_tdra_set_context set;
	struct nr_tdra_delete_context delete;
	struct nr_tdra_batch batch;
	struct nr_tdra_table table;
	struct nr_tdra_slot slot;
	struct nr_tdra_split split;
};

static void *pointer(u64 field)
{
	return (void *)(uintptr_t)field;
}

/* As the kernel's copy_struct_from_user(). */
static int read_struct(void *to, size_t size, const u8 *from, size_t their_size)
{
	if (!from)
		return -EFAULT;
	if (their_size > size && memchr_inv(from + size, 0, their_size - size))
		return -E2BIG;
	if (their_size < size)
		memset(to, 0, size);
	memcpy(to, from, min(size, their_size));
	return 0;
}

static const struct tdra_tables *find(const struct builtin *engine, u32 id)
{
	return id < engine->places && engine->contexts[id] ? engine->contexts[id] :
							     &tdra_no_context;
}

static int make_place(struct builtin *engine, u32 id)
{
	size_t places = max(2 * engine->places, id + 1);
	struct tdra_tables **contexts;

	if (id < engine->places)
		return 0;
	contexts = reallocarray(engine->contexts, places, sizeof(*contexts));
	if (!contexts)
		return -ENOMEM;
	memset(contexts + engine->places, 0, (places - engine->places) * sizeof(*contexts));
	engine->contexts = contexts;
	engine->places = places;
	return 0;
}

static int do_info(struct builtin *engine, union argument *arg)
{
	(void)engine;
	tdra_info(&arg->info);
	return 0;
}

static int do_set(struct builtin *engine, union argument *arg)
{
	struct nr_tdra_set_context *set = &arg->set;
	struct nr_tdra_config config;
	struct tdra_source src = { .config = &config,
				   .items = pointer(set->items),
				   .n_items = set->n_items };
	struct tdra_tables *t;
	int err;

	err = tdra_check_set(set) ?:
		      read_struct(&config, sizeof(config), pointer(set->config), set->config_size);
	if (err)
		return err;
	if (src.n_items && !src.items)
		return -EFAULT;
	err = tdra_check(&src, &set->refusal) ?: make_place(engine, set->context);
	if (err)
		return err;

	t = calloc(1, src.size);
	if (!t)
		return -ENOMEM;
	tdra_compile(&src, t);
	free(engine->contexts[set->context]);
	engine->contexts[set->context] = t;
	return 0;
}

static int do_delete(struct builtin *engine, union argument *arg)
{
	u32 id = arg->delete.context;

	if (arg->delete.flags)
		return -EINVAL;
	if (find(engine, id) == &tdra_no_context)
		return -ENOENT;
	free(engine->contexts[id]);
	engine->contexts[id] = NULL;
	return 0;
}

static int do_resolve(struct builtin *engine, union argument *arg)
{
	struct nr_tdra_batch *batch = &arg->batch;
	struct nr_tdra_occasion *occasions = pointer(batch->occasions);
	struct nr_tdra_result *result = pointer(batch->results);
	struct nr_tdra_time *times = pointer(batch->times);
	const u8 *from = pointer(batch->grants);
	u32 i, n, written = 0, missing = 0;
	int err = tdra_check_batch(batch);

	if (err)
		return err;
	if (batch->n_grants &&
	    (!result || (batch->room && (!occasions || (batch->sample_rate && !times)))))
		return -EFAULT;
	for (i = 0; i < batch->n_grants; i++, result++, from += batch->grant_size) {
		struct nr_tdra_grant grant;

		if (batch->grant_size == sizeof(grant) && from)
			memcpy(&grant, from, sizeof(grant));
		else
			err = read_struct(&grant, sizeof(grant), from, batch->grant_size);
		if (err)
			return err;
		if (tdra_resolve(find(engine, grant.context), &grant, result,
				 written ? occasions + written : occasions,
				 batch->room - written) == -ENOSPC)
			missing += result->refusal.value;
		result->first = written;
		written += result->count;
		for (n = result->first; batch->sample_rate && n < written; n++)
			tdra_time(result->numerology, &occasions[n], batch->sample_rate, &times[n]);
	}
	batch->needed = written + missing;
	return missing ? -ENOSPC : 0;
}

static int do_table(struct builtin *engine, union argument *arg)
{
	if (arg->table.room && !arg->table.entries)
		return -EFAULT;
	return tdra_read_table(find(engine, arg->table.context), &arg->table,
			       pointer(arg->table.entries));
}

static int do_slot(struct builtin *engine, union argument *arg)
{
	return tdra_read_slot(find(engine, arg->slot.context), &arg->slot);
}

static int do_split(struct builtin *engine, union argument *arg)
{
	return tdra_split_prbs(find(engine, arg->split.context), &arg->split);
}

#define V1(type, last) offsetofend(struct type, last)

/* By _IOC_NR(). */
static const struct request {
	unsigned int number;
	size_t first_size;
	bool changes;
	int (*run)(struct builtin *engine, union argument *arg);
} requests[] = {
	{ NR_TDRA_IOC_INFO, V1(nr_tdra_info, reserved), false, do_info },
	{ NR_TDRA_IOC_SET_CONTEXT, V1(nr_tdra_set_context, refusal), true, do_set },
	{ NR_TDRA_IOC_DELETE_CONTEXT, V1(nr_tdra_delete_context, flags), true, do_delete },
	{ NR_TDRA_IOC_RESOLVE, V1(nr_tdra_batch, needed), false, do_resolve },
	{ NR_TDRA_IOC_TABLE, V1(nr_tdra_table, refusal), false, do_table },
	{ NR_TDRA_IOC_SLOT, V1(nr_tdra_slot, reserved), false, do_slot },
	{ NR_TDRA_IOC_SPLIT, V1(nr_tdra_split, refusal), false, do_split },
};

int builtin_call(struct builtin *engine, unsigned long number, void *user)
{
	size_t their_size = _IOC_SIZE(number), size;
	const struct request *request;
	union argument arg;
	int err;

	if (_IOC_NR(number) >= ARRAY_SIZE(requests))
		return -ENOTTY;
	request = &requests[_IOC_NR(number)];
	if (TDRA_ANY_SIZE((unsigned int)number) != TDRA_ANY_SIZE(request->number))
		return -ENOTTY;
	err = tdra_check_size(their_size, request->first_size);
	if (err)
		return err;
	if (user && _IOC_DIR(number) == _IOC_READ)
		memset(user, 0, their_size);
	size = _IOC_SIZE(request->number);
	err = read_struct(&arg, size, user, their_size);
	if (err)
		return err;

	err = request->changes ? pthread_rwlock_wrlock(&engine->lock) :
				 pthread_rwlock_rdlock(&engine->lock);
	if (err)
		return -err;
	err = request->run(engine, &arg);
	pthread_rwlock_unlock(&engine->lock);

	if ((_IOC_DIR(number) & _IOC_READ) && (!request->changes || err == -EINVAL))
		memcpy(user, &arg, min(size, their_size));
	return err;
}

struct builtin *builtin_create(void)
{
	struct builtin *engine = calloc(1, sizeof(*engine));

	/* By default, readers that overlap would keep a writer out for ever. */
	if (engine)
		engine->lock = (pthread_rwlock_t)PTHREAD_RWLOCK_WRITER_NONRECURSIVE_INITIALIZER_NP;
	return engine;
}

void builtin_destroy(struct builtin *engine)
{
	size_t i;

	for (i = 0; i < engine->places; i++)
		free(engine->contexts[i]);
	free(engine->contexts);
	pthread_rwlock_destroy(&engine->lock);
	free(engine);
}
