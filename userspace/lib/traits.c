// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* The core's headers need the kernel's macros, so the tool reaches their rules through these. */

#include "core/compile/source.h"
#include "core/spec/grant.h"
#include "core/spec/row.h"
#include "core/spec/times.h"
#include "traits.h"

bool is_mbs(unsigned int format)
{
	return tdra_format_is_mbs(format);
}

bool is_pusch(unsigned int format)
{
	return tdra_format_is_uplink(format);
}

bool is_configured(const struct nr_tdra_grant *grant)
{
	return tdra_is_configured(grant);
}

bool is_csi_only(const struct nr_tdra_grant *grant)
{
	return tdra_is_csi_only(grant);
}

bool is_default_table(unsigned int list)
{
	return tdra_list_is_default(list);
}

bool is_multi_list(unsigned int list)
{
	return tdra_list_is_multi(list);
}

bool is_fr2(const struct nr_tdra_config *config)
{
	return tdra_is_fr2(config);
}

bool is_unpaired(const struct nr_tdra_config *config)
{
	return tdra_unpaired_us(config);
}

unsigned int tdd_us(const struct nr_tdra_config *config)
{
	return tdra_tdd_us(config);
}

unsigned int reference_slots(const struct nr_tdra_config *config, unsigned int us)
{
	return tdra_reference_slots(config, us);
}

unsigned int turnaround_tc(const struct nr_tdra_config *config)
{
	return tdra_turnaround_tc(tdra_is_fr2(config));
}
