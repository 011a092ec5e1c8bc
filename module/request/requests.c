// SPDX-License-Identifier: GPL-2.0-only OR MIT
/*
 * The NR_TDRA_IOC_* requests, each described once. This builds into the module
 * and into the library's builtin engine.
 */

#include "core/query/clock.h"
#include "core/query/fit.h"
#include "core/query/info.h"
#include "core/query/prb_split.h"
#include "core/query/slot.h"
#include "core/query/table.h"
#include "request/batch.h"
#include "request/requests.h"
#include "request/slot_formats.h"

/* One request on its way through an engine. */
struct call {
	struct nr_tdra_contexts *set;
	void __user *user; /* the caller's argument, */
	size_t size; /* and how long it is */
};

/* The context is the first member of each argument that names one. */
union argument {
	u32 context;
	struct nr_tdra_info info;
	struct nr_tdra_set_context set;
	struct nr_tdra_delete_context delete;
	struct nr_tdra_table table;
	struct nr_tdra_slot slot;
	struct nr_tdra_split split;
	struct nr_tdra_fit fit;
	struct nr_tdra_clock_query clock;
};

/* Writes the argument back, then returns @status. */
static int answer(const struct call *call, const void *arg, size_t size, int status)
{
	return copy_to_user(call->user, arg, min(size, call->size)) ? -EFAULT : status;
}

static int run_info(const struct call *call, union argument *arg)
{
	if (clear_user(call->user, call->size))
		return -EFAULT;
	tdra_info(&arg->info);
	tdra_memory(call->set, &arg->info);
	return answer(call, arg, sizeof(arg->info), 0);
}

static int set_with_items(const struct call *call, struct nr_tdra_set_context *set,
			  const struct nr_tdra_config *config)
{
	const void __user *from = u64_to_user_ptr(set->items);
	struct nr_tdra_item *items;
	int err;

	items = kvmalloc_array(set->n_items, sizeof(*items), GFP_CALLER);
	if (!items)
		return -ENOMEM;
	if (copy_from_user(items, from, set->n_items * sizeof(*items)))
		err = -EFAULT;
	else
		err = tdra_set(call->set, set->context, config, items, set->n_items, &set->refusal);
	kvfree(items);
	return err;
}

static int run_set(const struct call *call, union argument *arg)
{
	struct nr_tdra_set_context *set = &arg->set;
	struct nr_tdra_config config;
	int err;

	if (set->flags || set->context >= NR_TDRA_MAX_CONTEXTS)
		return -EINVAL;
	if (set->n_items > NR_TDRA_MAX_ITEMS)
		return -E2BIG;
	err = tdra_read_struct(&config, sizeof(config), u64_to_user_ptr(set->config),
			       set->config_size, TDRA_FIRST_CONFIG_SIZE);
	if (err)
		return err;
	err = set_with_items(call, set, &config);

	/* Success writes nothing, so no error can follow a change. */
	return err == -EINVAL ? answer(call, set, sizeof(*set), err) : err;
}

static int run_delete(const struct call *call, union argument *arg)
{
	return arg->delete.flags ? -EINVAL : tdra_delete(call->set, arg->context);
}

static int run_table(const struct call *call, union argument *arg)
{
	struct nr_tdra_table *table = &arg->table;
	u32 room = min_t(u32, table->room, NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES);
	struct nr_tdra_entry *entries = kvmalloc_array(room, sizeof(*entries), GFP_CALLER);
	int err;

	if (!entries)
		return -ENOMEM;
	tdra_lock(call->set);
	err = tdra_read_table(tdra_find(call->set, arg->context), table, entries);
	tdra_unlock(call->set);
	if (copy_to_user(u64_to_user_ptr(table->entries), entries,
			 min(room, table->needed) * sizeof(*entries)))
		err = -EFAULT;
	kvfree(entries);
	return answer(call, table, sizeof(*table), err);
}

static int run_fit(const struct call *call, union argument *arg)
{
	struct nr_tdra_fit *fit = &arg->fit;
	struct nr_tdra_timeline timeline = {};
	struct tdra_formats formats;
	struct nr_tdra_grant grant;
	int err;

	err = tdra_read_struct(&grant, sizeof(grant), u64_to_user_ptr(fit->grant), fit->grant_size,
			       TDRA_FIRST_GRANT_SIZE);
	if (!err && fit->timeline_size)
		err = tdra_read_struct(&timeline, sizeof(timeline), u64_to_user_ptr(fit->timeline),
				       fit->timeline_size, TDRA_FIRST_TIMELINE_SIZE);
	err = err ?: tdra_copy_formats(&formats, &timeline);
	if (err)
		return err;
	tdra_lock(call->set);
	err = tdra_fit(tdra_find(call->set, grant.context), &grant,
		       fit->timeline_size ? &timeline : NULL, formats.copy, fit);
	tdra_unlock(call->set);
	return answer(call, fit, sizeof(*fit), err);
}

static int ask_slot(const struct tdra_tables *t, union argument *arg)
{
	return tdra_read_slot(t, &arg->slot);
}

static int ask_split(const struct tdra_tables *t, union argument *arg)
{
	return tdra_split_prbs(t, &arg->split);
}

static int ask_locate(const struct tdra_tables *t, union argument *arg)
{
	struct nr_tdra_clock_query *q = &arg->clock;

	return tdra_locate(t, &q->clock, q->at, &q->span, &q->refusal);
}

static int ask_place(const struct tdra_tables *t, union argument *arg)
{
	struct nr_tdra_clock_query *q = &arg->clock;

	return tdra_place(t, &q->clock, &q->occasion, q->at, &q->span, &q->refusal);
}

static int ask_window(const struct tdra_tables *t, union argument *arg)
{
	struct nr_tdra_clock_query *q = &arg->clock;

	return tdra_window(t, &q->clock, q->at, &q->span, &q->refusal);
}

#define REQUEST(name, type, last, ...)                                                     \
	[_IOC_NR(NR_TDRA_IOC_##name)] = { NR_TDRA_IOC_##name, TDRA_FIRST_SIZE(type, last), \
					  __VA_ARGS__ }

/*
 * A query whose question and answer are all in its argument has .ask, a function
 * of the core. One that follows pointers or changes a context has .run.
 */
static const struct request {
	unsigned int number;
	unsigned int first_size;
	int (*ask)(const struct tdra_tables *t, union argument *arg);
	int (*run)(const struct call *call, union argument *arg);
} requests[] = {
	/* clang-format off */
	REQUEST(INFO,		info,		reserved,	.run = run_info),
	REQUEST(SET_CONTEXT,	set_context,	refusal,	.run = run_set),
	REQUEST(DELETE_CONTEXT,	delete_context,	flags,		.run = run_delete),
	REQUEST(TABLE,		table,		refusal,	.run = run_table),
	REQUEST(SLOT,		slot,		reserved,	.ask = ask_slot),
	REQUEST(SPLIT,		split,		refusal,	.ask = ask_split),
	REQUEST(FIT,		fit,		refusal,	.run = run_fit),
	REQUEST(LOCATE,		clock_query,	occasion,	.ask = ask_locate),
	REQUEST(PLACE,		clock_query,	occasion,	.ask = ask_place),
	REQUEST(WINDOW,		clock_query,	occasion,	.ask = ask_window),
	/* clang-format on */
};

#define ANY_SIZE(number) ((number) & ~IOCSIZE_MASK)

static int read_argument(const struct request *request, const struct call *call,
			 union argument *arg)
{
	if (!(_IOC_DIR(request->number) & _IOC_WRITE))
		return tdra_check_size(call->size, request->first_size);
	return tdra_read_struct(arg, min_t(size_t, _IOC_SIZE(request->number), sizeof(*arg)),
				call->user, call->size, request->first_size);
}

static int serve(struct nr_tdra_contexts *set, unsigned int number, void __user *user)
{
	const struct call call = { set, user, _IOC_SIZE(number) };
	const struct request *request = &TDRA_AT(requests, _IOC_NR(number));
	union argument arg;
	int err;

	if (!request->number || ANY_SIZE(number) != ANY_SIZE(request->number))
		return -ENOTTY;
	err = read_argument(request, &call, &arg);
	if (err)
		return err;
	if (request->run)
		return request->run(&call, &arg);

	tdra_lock(set);
	err = request->ask(tdra_find(set, arg.context), &arg);
	tdra_unlock(set);
	return answer(&call, &arg, _IOC_SIZE(request->number), err);
}

#ifndef __KERNEL__
/* Puts a query that has .ask to tables of the caller's own. */
int tdra_ask(const struct tdra_tables *t, unsigned int number, void *user, size_t size)
{
	const struct request *request = &requests[_IOC_NR(number)];
	const struct call call = { NULL, user, size };
	union argument arg;

	return read_argument(request, &call, &arg) ?:
		       answer(&call, &arg, _IOC_SIZE(number), request->ask(t, &arg));
}
#endif

int tdra_request(struct nr_tdra_contexts *set, unsigned int number, void __user *user)
{
	/* A batch comes every slot, and does not pay for the others' stack frame. */
	if (likely(ANY_SIZE(number) == ANY_SIZE(NR_TDRA_IOC_RESOLVE)))
		return tdra_run_batch(set, user, _IOC_SIZE(number));
	return _IOC_NR(number) < ARRAY_SIZE(requests) ? serve(set, number, user) : -ENOTTY;
}
