/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/*
 * libnrtdra: the ioctls of <linux/nr_tdra.h> on either of two engines, and words
 * for their answers. Functions return 0 or a negative errno. Threads may share
 * a handle.
 */
#ifndef NR_TDRA_LIB_NRTDRA_H
#define NR_TDRA_LIB_NRTDRA_H

#include <linux/nr_tdra.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __cplusplus
extern "C" {
#endif

struct nrtdra;

enum nrtdra_engine {
	NRTDRA_DEVICE = 1, /* the module, through /dev/nr_tdra */
	NRTDRA_BUILTIN = 2, /* the same resolver, in this process */
};

int nrtdra_open(enum nrtdra_engine engine, struct nrtdra **handle);
void nrtdra_close(struct nrtdra *handle);

/* The descriptor to hand to a driver; it stays the handle's. -ENODEV on the builtin engine. */
int nrtdra_fd(const struct nrtdra *handle);

/*
 * Runs one NR_TDRA_IOC_* request. The functions below wrap it inline, so that
 * the sizes of structures are those that the program was compiled with.
 */
int nrtdra_call(struct nrtdra *handle, unsigned long request, void *arg);

static inline int nrtdra_info(struct nrtdra *handle, struct nr_tdra_info *info)
{
	return nrtdra_call(handle, NR_TDRA_IOC_INFO, info);
}

/* @why may be NULL. It has a reason if the configuration was refused. */
static inline int nrtdra_set_context(struct nrtdra *handle, uint32_t context,
				     const struct nr_tdra_config *config,
				     const struct nr_tdra_item *items, uint32_t n_items,
				     struct nr_tdra_refusal *why)
{
	struct nr_tdra_set_context arg;
	int err;

	memset(&arg, 0, sizeof(arg));
	arg.context = context;
	arg.config = (uintptr_t)config;
	arg.config_size = sizeof(*config);
	arg.items = (uintptr_t)items;
	arg.n_items = n_items;
	err = nrtdra_call(handle, NR_TDRA_IOC_SET_CONTEXT, &arg);
	if (why)
		*why = arg.refusal;
	return err;
}

static inline int nrtdra_delete_context(struct nrtdra *handle, uint32_t context)
{
	struct nr_tdra_delete_context arg;

	memset(&arg, 0, sizeof(arg));
	arg.context = context;
	return nrtdra_call(handle, NR_TDRA_IOC_DELETE_CONTEXT, &arg);
}

/*
 * Resolves a batch. A refused grant has a reason in its result and is no error.
 * @room gives the elements of @occasions, and takes the number needed: after
 * -ENOSPC, more than it gave. @times is as long as @occasions, or NULL with a
 * @sample_rate of 0.
 */
static inline int nrtdra_resolve(struct nrtdra *handle, const struct nr_tdra_grant *grants,
				 struct nr_tdra_result *results, uint32_t n_grants,
				 struct nr_tdra_occasion *occasions, uint32_t *room,
				 struct nr_tdra_time *times, uint32_t sample_rate)
{
	struct nr_tdra_batch arg;
	int err;

	memset(&arg, 0, sizeof(arg));
	arg.grants = (uintptr_t)grants;
	arg.grant_size = sizeof(*grants);
	arg.n_grants = n_grants;
	arg.results = (uintptr_t)results;
	arg.occasions = (uintptr_t)occasions;
	arg.room = *room;
	arg.times = (uintptr_t)times;
	arg.sample_rate = sample_rate;
	err = nrtdra_call(handle, NR_TDRA_IOC_RESOLVE, &arg);
	*room = arg.needed;
	return err;
}

static inline int nrtdra_read_table(struct nrtdra *handle, struct nr_tdra_table *table,
				    struct nr_tdra_entry *entries, uint32_t room)
{
	table->entries = (uintptr_t)entries;
	table->room = room;
	return nrtdra_call(handle, NR_TDRA_IOC_TABLE, table);
}

static inline int nrtdra_read_slot(struct nrtdra *handle, struct nr_tdra_slot *slot)
{
	return nrtdra_call(handle, NR_TDRA_IOC_SLOT, slot);
}

static inline int nrtdra_split_prbs(struct nrtdra *handle, struct nr_tdra_split *split)
{
	return nrtdra_call(handle, NR_TDRA_IOC_SPLIT, split);
}

/* Returns the SLIV, or -EINVAL unless 0 < L <= 14 - S. */
int nrtdra_sliv_encode(unsigned int start, unsigned int length);
int nrtdra_sliv_decode(unsigned int sliv, uint8_t *start, uint8_t *length);

/* Puts a refusal into a sentence. As snprintf(), returns the length of all of it. */
int nrtdra_describe(const struct nr_tdra_refusal *why, char *text, size_t size);

enum nrtdra_names {
	NRTDRA_REASON = 0, /* "index-past-list" */
	NRTDRA_RULES = 1, /* "rel17" */
	NRTDRA_TABLE = 2, /* of enum nr_tdra_list: "dedicated" */
	NRTDRA_LIST = 3, /* of the same: "pdsch-Config" */
	NRTDRA_FORMAT = 4, /* "1_1" */
	NRTDRA_RNTI = 5, /* "mcs-c" */
	NRTDRA_SEARCH_SPACE = 6, /* "type0a" */
	NRTDRA_SCHEME = 7, /* "tdmSchemeA" */
	NRTDRA_TRP = 8, /* "first" */
	NRTDRA_OMISSION = 9, /* "uplink-symbol" */
	NRTDRA_MAPPING = 10, /* "typeA" */
	NRTDRA_SPACING = 11, /* of mu: "kHz30" */
	NRTDRA_SSB_CASE = 12, /* "C" */
};

/* The name of a value of the ABI, or NULL if it has none. */
const char *nrtdra_name(enum nrtdra_names kind, unsigned int value);

const char *nrtdra_version(void);

#ifdef __cplusplus
}
#endif

#endif
