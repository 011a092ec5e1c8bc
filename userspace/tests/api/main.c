// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Tests of the library's API that hold for either engine. */

#include "../../../kunit/abi.h"
#include "api/suites.h"

int main(int argc, char **argv)
{
	static const struct test *const suites[] = { rule_tests,  call_tests,	context_tests,
						     word_tests,  output_tests, timetable_tests,
						     clock_tests, item_tests,	edge_tests,
						     cost_tests,  NULL };

	return run_tests(suites, argc, argv);
}
