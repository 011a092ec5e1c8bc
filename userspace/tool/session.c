// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Opens an engine, gives it the configuration, and asks it. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tool.h"

/* The cell of pucchCell is a context too, so that its slots can be drawn. */
#define PUCCH_CONTEXT 1

/* After an upgrade the old module stays loaded for as long as a driver holds it. */
static bool is_older(struct nrtdra *device, struct nrtdra *builtin)
{
	struct nr_tdra_info its, own;

	return nrtdra_info(device, &its) || nrtdra_info(builtin, &own) ||
	       (own.features & ~its.features);
}

/* The session has the builtin engine so far. */
static int try_device(struct session *s, bool wanted)
{
	const char *older = "the loaded module is older than this tool";
	struct nrtdra *device;
	int err = nrtdra_open(NRTDRA_DEVICE, &device);

	if (!err && !is_older(device, s->engine)) {
		nrtdra_close(s->engine);
		s->engine = device;
		s->engine_name = "device";
		return 0;
	}
	nrtdra_close(device);
	if (wanted && !err)
		return fail("%s; load the new one, or use --engine builtin", older);
	if (wanted)
		return fail("cannot open %s: %s; %s, or use --engine builtin", NR_TDRA_DEVICE,
			    strerror(-err),
			    err == -EACCES ? "join the group that owns it" :
					     "try 'modprobe nr_tdra'");
	if (err != -ENOENT)
		fprintf(stderr, "tdra: note: using the builtin engine; %s: %s\n", NR_TDRA_DEVICE,
			err ? strerror(-err) : older);
	return 0;
}

static int open_engine(struct session *s, enum nrtdra_engine wanted)
{
	int err = nrtdra_open(NRTDRA_BUILTIN, &s->engine);

	s->engine_name = "builtin";
	if (err)
		return fail("cannot start the builtin engine: %s", strerror(-err));
	return wanted == NRTDRA_BUILTIN ? 0 : try_device(s, wanted);
}

int session_open(struct session *s, const struct options *options)
{
	const struct built *built = &s->loaded.built;
	int err;

	if (!options->sources.n_files && !options->sources.n_settings && !options->sources.tdd)
		return fail("no configuration; name a file with -c, or start with %s",
			    "--set subcarrierSpacing=kHz30 or --tdd DDDSU");
	if (load(&options->sources, &s->loaded) || open_engine(s, options->engine))
		return -1;
	err = nrtdra_set_context(s->engine, 0, &built->config, built->items, built->n_items,
				 &s->refusal);
	built = built->pucch_cell;
	if (!err && built)
		err = nrtdra_set_context(s->engine, PUCCH_CONTEXT, &built->config, built->items,
					 built->n_items, &s->refusal);
	if (err && !s->refusal.reason)
		return fail("the %s engine could not take the configuration: %s", s->engine_name,
			    strerror(-err));
	return 0;
}

void session_close(struct session *s)
{
	nrtdra_close(s->engine);
	free(s->bad_setting);
	unload(&s->loaded);
}

static void must_answer(const struct session *s, int err, const struct nr_tdra_refusal *why)
{
	if (!err || (why && why->reason))
		return;
	fail("the %s engine failed: %s", s->engine_name, strerror(-err));
	complain("tdra: ", failure());
	exit(CANNOT_RUN);
}

/* Returns @timeline, or NULL if the request has none. */
static struct nr_tdra_timeline *take_timeline(const struct request *request,
					      struct nr_tdra_timeline *timeline)
{
	static const struct nr_tdra_timeline none;

	*timeline = request->timeline;
	if (timeline->n_slot_formats)
		timeline->slot_formats = (uintptr_t)request->slot_formats;
	return memcmp(timeline, &none, sizeof(none)) ? timeline : NULL;
}

struct nr_tdra_fit ask_fit(const struct session *s, const struct request *request)
{
	struct nr_tdra_fit fit = request->fit;
	struct nr_tdra_timeline timeline;

	must_answer(s,
		    nrtdra_fit(s->engine, &request->grant, take_timeline(request, &timeline), &fit),
		    &fit.refusal);
	return fit;
}

void ask(const struct session *s, const struct request *request, struct answer *answer)
{
	struct nr_tdra_result *result = &answer->result;
	uint32_t room = NR_TDRA_MAX_OCCASIONS;

	must_answer(s,
		    nrtdra_resolve_timelines(s->engine, &request->grant,
					     take_timeline(request, &answer->timeline), result, 1,
					     answer->occasions, &room, answer->times,
					     request->sample_rate),
		    NULL);
	answer->has_split = request->has_prbs && (result->scheme == NR_TDRA_SCHEME_FDM_A ||
						  result->scheme == NR_TDRA_SCHEME_FDM_B);
	if (!answer->has_split)
		return;
	answer->split = request->split;
	must_answer(s, nrtdra_split_prbs(s->engine, &answer->split), &answer->split.refusal);
	result->refusal = answer->split.refusal;
}

bool ask_clock(const struct session *s, unsigned long request, struct nr_tdra_clock_query *query)
{
	query->refusal.reason = 0;
	must_answer(s, nrtdra_call(s->engine, request, query), &query->refusal);
	return !query->refusal.reason;
}

void read_table(const struct session *s, const struct nr_tdra_grant *kind, struct table *table)
{
	table->head = (struct nr_tdra_table){
		.format = kind->format,
		.rnti = kind->rnti,
		.search_space = kind->search_space,
		.coreset = kind->coreset,
		.config_index = kind->format == NR_TDRA_CG_TYPE1 || kind->format == NR_TDRA_MSGA ?
					kind->config_index :
					0,
	};
	must_answer(s,
		    nrtdra_read_table(s->engine, &table->head, table->entries,
				      ARRAY_SIZE(table->entries)),
		    &table->head.refusal);
}

bool is_guess(const struct session *s, const struct nr_tdra_table *table)
{
	return !table->refusal.reason && s->loaded.gnb.lacks_list[is_uplink(table)] &&
	       is_default_table(table->list);
}

int check_lists(const struct session *s, struct request *request)
{
	static struct table table;

	if (!s->loaded.gnb.lacks_list[0] && !s->loaded.gnb.lacks_list[1])
		return 0;
	read_table(s, &request->grant, &table);
	request->lacks_list = is_guess(s, &table.head);
	return request->lacks_list ? fail("%s; add either file with another -c", NO_LISTS) : 0;
}

unsigned int find_items(const struct session *s, unsigned int list,
			const struct nr_tdra_item **first)
{
	const struct built *built = &s->loaded.built;
	unsigned int i = built->n_items, count = 0;

	/* They are in the order of their lists. */
	while (i && built->items[i - 1].list >= list)
		count += built->items[--i].list == list;
	if (first)
		*first = &built->items[i];
	return count;
}

unsigned int find_field_indexes(const struct session *s, unsigned int format,
				const struct nr_tdra_item **first)
{
	if (format != NR_TDRA_DCI_0_3 && format != NR_TDRA_DCI_1_3)
		return 0;
	return find_items(s, NR_TDRA_LIST_FIELD_INDEX_DCI_1_3 + is_pusch(format), first);
}

static struct nr_tdra_slot read_slot_of(const struct session *s, unsigned int context,
					unsigned int flags, unsigned int mu, unsigned int index)
{
	struct nr_tdra_slot slot = {
		.context = context,
		.flags = flags,
		.sfn = index / (10U << mu) % 1024,
		.slot = index % (10U << mu),
	};

	must_answer(s, nrtdra_read_slot(s->engine, &slot), NULL);
	return slot;
}

struct nr_tdra_slot read_slot(const struct session *s, bool uplink, unsigned int index)
{
	const struct nr_tdra_config *c = &s->loaded.built.config;
	unsigned int sbfd = find_items(s, NR_TDRA_LIST_SBFD, NULL) ? NR_TDRA_SLOT_SBFD : 0;

	return read_slot_of(s, 0, (uplink ? NR_TDRA_SLOT_UL_BWP : 0) | sbfd,
			    uplink ? c->ul_mu : c->dl_mu, index);
}

struct nr_tdra_slot read_pucch_slot(const struct session *s, unsigned int index)
{
	const struct built *other = s->loaded.built.pucch_cell;

	if (!other)
		return read_slot(s, true, index);
	return read_slot_of(s, PUCCH_CONTEXT, NR_TDRA_SLOT_UL_BWP | NR_TDRA_SLOT_SBFD,
			    other->config.ul_mu, index);
}

unsigned int symbols_for(const struct session *s, bool uplink, unsigned int index)
{
	struct nr_tdra_slot slot = read_slot(s, uplink, index);

	if (!s->loaded.built.config.tdd[0].period_us)
		return (1U << slot.numerology.symbols) - 1;
	return uplink ? slot.uplink : slot.downlink;
}
