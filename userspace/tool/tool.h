/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the commands share. Each returns the exit status. */
#ifndef NR_TDRA_TOOL_TOOL_H
#define NR_TDRA_TOOL_TOOL_H

#include "rrc/rrc.h"
#include "grant.h"
#include "util/report.h"

#define MAX_PERIOD (20 << 6) /* slots of a TDD pattern: 20 ms at 960 kHz */

/* What a plan keeps to. Each is ANY unless it was given. */
struct minimums {
	int k1, k2, coreset_symbols;
};

/* The options of 'tdra clock' and 'tdra windows'. They share sample-rate and slot with a grant. */
struct clock_options {
	long long at, origin, advance, count, lead, lag;
	unsigned char start, length; /* of --symbols */
	bool tai, uplink, flexible;
};

struct options {
	struct clock_options clock;
	struct sources sources;
	struct request request;
	struct minimums least;
	enum nrtdra_engine engine; /* 0 for the device if it exists */
	const char *batch;
	bool json;
	bool as_c; /* --format c */
	bool explain;
	char **words; /* after the options */
	int n_words;
};

/* The configuration, as context 0 of an engine. */
struct session {
	const struct options *options;
	struct loaded loaded;
	struct nrtdra *engine;
	const char *engine_name;
	struct nr_tdra_refusal refusal; /* of the configuration, for the commands that go on */
	char *bad_setting; /* likewise: why a gNB's file gives no configuration */
};

struct answer {
	struct nr_tdra_result result;
	struct nr_tdra_timeline timeline;
	struct nr_tdra_occasion occasions[NR_TDRA_MAX_OCCASIONS];
	struct nr_tdra_time times[NR_TDRA_MAX_OCCASIONS];
	struct nr_tdra_split split;
	bool has_split;
};

struct table {
	struct nr_tdra_table head;
	struct nr_tdra_entry entries[NR_TDRA_MAX_ROWS * NR_TDRA_MAX_ENTRIES];
};

static inline bool is_uplink(const struct nr_tdra_table *table)
{
	return is_pusch(table->format);
}

/* The row that an answer came from, from 1. */
static inline unsigned int row_of(const struct nr_tdra_grant *g, const struct nr_tdra_result *r)
{
	return r->row ?: g->m + 1;
}

/* session.c. A refusal is in the answer; these exit if the engine itself fails. */
int session_open(struct session *s, const struct options *options);
void session_close(struct session *s);
void ask(const struct session *s, const struct request *request, struct answer *answer);
void read_table(const struct session *s, const struct nr_tdra_grant *kind, struct table *table);
#define NO_LISTS \
	"this gNB builds its lists at run time, so they must come from its log or from 'tdra plan'"
/* Whether this is a default table that stands in for a gNB's own list. */
bool is_guess(const struct session *s, const struct nr_tdra_table *table);
/* Returns 0, or -1 after fail() if the request's table is that. */
int check_lists(const struct session *s, struct request *request);
/* Why the configuration was refused. */
const char *describe_config(const struct session *s);
/* Slot @index from the start of SFN 0, in the numerology of the DL or the UL BWP. */
struct nr_tdra_slot read_slot(const struct session *s, bool uplink, unsigned int index);
/* Likewise, in the UL BWP that has the PUCCH. */
struct nr_tdra_slot read_pucch_slot(const struct session *s, unsigned int index);
/* The slot's semi-static symbols of this direction; all of them in a cell with no pattern. */
unsigned int symbols_for(const struct session *s, bool uplink, unsigned int index);
/* Asks one of a clock's three questions. Returns false if it has a refusal. */
bool ask_clock(const struct session *s, unsigned long request, struct nr_tdra_clock_query *query);
/* The request's choices, or its refusal. */
struct nr_tdra_fit ask_fit(const struct session *s, const struct request *request);
/* The items of one of the configuration's lists stand together: their number, and the first. */
unsigned int find_items(const struct session *s, unsigned int list,
			const struct nr_tdra_item **first);
/* For DCI 0_3 and 1_3, as find_items() with the entries that m selects; else 0. */
unsigned int find_field_indexes(const struct session *s, unsigned int format,
				const struct nr_tdra_item **first);

/* refusal.c: the refusal in words, until the next call. */
const char *describe(const struct nr_tdra_refusal *why);
json_t *refusal_json(const struct nr_tdra_refusal *why);
/* For --json the error object on stdout, else the message on stderr. Returns SOME_REFUSED. */
int report_refusal(const struct session *s, const struct nr_tdra_refusal *why);

/*
 * batch.c: has @answer print a line for each of --batch. That returns 0, 1 if
 * refused, or -1 after fail().
 */
int run_batch(const struct session *s,
	      int (*answer)(const struct session *s, struct request *request));

/* answer_json.c */
json_t *answer_json(const struct request *request, const struct answer *answer);
/* NULL for an occasion that is sent. */
const char *omission_name(unsigned int omitted);
json_t *bits_json(uint64_t bits);
const char *prb_runs(const __u64 *prbs, char *text);
#define PRB_TEXT (4 * NR_TDRA_MAX_PRBS + 8)
/* The name and the sentence for one of NR_TDRA_WARN_*; NULL past the last. */
const char *const *warning_words(unsigned int bit);

/* draw.c */
char symbol_letter(const struct nr_tdra_slot *slot, unsigned int symbol);
enum colour letter_colour(char letter);
void draw_symbols(unsigned int start, unsigned int length, unsigned int symbols);
void draw_ruler(unsigned int symbols);
void draw_slot(const struct nr_tdra_slot *slot, const struct nr_tdra_occasion *occasion);
void draw_answer(const struct session *s, const struct request *request,
		 const struct answer *answer, const struct table *table);
/* What the letters of a picture mean, until the next call. */
const char *legend(const struct session *s, bool unpaired);
const char *omission_word(unsigned int omitted);
/* "DCI 1_1 with C-RNTI", until the next call. */
const char *kind_words(const struct nr_tdra_grant *g);

/* explain.c: pairs of "step" and "clause". */
json_t *explain(const struct session *s, const struct request *request, const struct answer *answer,
		const struct table *table);

/* config_c.c. Returns 0, or -1 after fail(). */
int print_config_as_c(const struct loaded *loaded);

/* cmd_clock.c: the counter and the count that the options give. Returns 0, or -1 after fail(). */
int start_query(const struct session *s, struct nr_tdra_clock_query *query);

char slot_letter(const struct nr_tdra_slot *slot);
void show_table(const struct session *s, const struct nr_tdra_grant *kind,
		const struct table *table);

int run_resolve(struct session *s);
int run_fit(struct session *s);
int run_table(struct session *s);
int run_config(struct session *s);
int run_tdd(struct session *s);
int run_check(struct session *s);
int run_prach(struct session *s);
int run_clock(struct session *s);
int run_windows(struct session *s);
int run_plan(struct session *s);
int run_summary(struct session *s);
int run_sliv(struct session *s);

/* help.c */
void print_help(const char *command);

#endif
