/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* A TDD pattern in numbers, as gNB files and --tdd give it. */
#ifndef NR_TDRA_GNB_PATTERN_H
#define NR_TDRA_GNB_PATTERN_H

#include "rrc/state/cell.h"

#define MAX_MU 6

/* In the order of OpenAirInterface's index. */
#define PERIODS 10
extern const unsigned int period_us[PERIODS];

/* The period of this many slots at @mu, as an index of period_us[]; ANY if RRC has none. */
int period_of_slots(long slots, int mu);
/* "1, 2, 4 or 5": the periods, in slots, that can follow @before_us. Until the next call. */
const char *periods_in_slots(int mu, unsigned int before_us);
bool period_goes_with(int period, int mu, unsigned int before_us);

void set_tdd(struct scope *scope, int mu, const struct nr_tdra_tdd_pattern *patterns,
	     const char *place);

/* "DDDSU" or "7DS2U:6:4:4". Returns 0, or -1 after fail(). */
int apply_tdd_letters(struct scope *form, const char *text, json_t *notes);

#endif
