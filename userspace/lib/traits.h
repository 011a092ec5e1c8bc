/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* The core's rules about a cell, a grant or a list, for the tool. The library does not export them. */
#ifndef NR_TDRA_LIB_TRAITS_H
#define NR_TDRA_LIB_TRAITS_H

#include <stdbool.h>

#include "core/spec/sbfd_rule.h"

#define SLOT_SYMBOLS 14 /* with normal CP */

bool is_mbs(unsigned int format);
bool is_pusch(unsigned int format);
/* SPS or a configured grant, or the DCI that activates one */
bool is_configured(const struct nr_tdra_grant *grant);
bool is_csi_only(const struct nr_tdra_grant *grant);
/* One of the specification's own tables */
bool is_default_table(unsigned int list);
/* A list whose rows may have several PDSCHs or PUSCHs */
bool is_multi_list(unsigned int list);
bool is_fr2(const struct nr_tdra_config *config);
bool is_unpaired(const struct nr_tdra_config *config);
/* How long both TDD patterns last together, in microseconds; 0 with no pattern. */
unsigned int tdd_us(const struct nr_tdra_config *config);
/* The slots of the pattern's reference spacing that last @us. */
unsigned int reference_slots(const struct nr_tdra_config *config, unsigned int us);
/* N_Rx-Tx of TS 38.211 4.3.2, in Tc: the time that a UE takes from receiving to sending. */
unsigned int turnaround_tc(const struct nr_tdra_config *config);

#endif
