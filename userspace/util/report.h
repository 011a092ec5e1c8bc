/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* What the tool says to people. Nothing but printable ASCII gets through. */
#ifndef NR_TDRA_UTIL_REPORT_H
#define NR_TDRA_UTIL_REPORT_H

#include <jansson.h>
#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(a) (sizeof(a) / sizeof(*(a)))
#define __printf(a, b) __attribute__((__format__(__printf__, a, b)))

#define COLUMNS 79

/* The exit status */
enum { ALL_WELL, SOME_REFUSED, CANNOT_RUN };

/* Keeps the first error until clear_failure(), and returns -1. */
__printf(1, 2) int fail(const char *fmt, ...);
const char *failure(void);
void clear_failure(void);

/* Appends a sentence to a JSON array, unless it is there already, if for another line. */
__printf(2, 3) void add_line(json_t *lines, const char *fmt, ...);

/* A paragraph on stdout, wrapped for 80 columns. Later lines align with the end of @head. */
__printf(2, 3) void paragraph(const char *head, const char *fmt, ...);
void complain(const char *head, const char *text);

enum colour { PLAIN, BOLD, DIM, RED, GREEN, YELLOW, BLUE };

/* The escape sequence, or "" off a terminal and under NO_COLOR. */
const char *colour(enum colour c);

/* Prints and releases @json: one line, or indented. */
void print_json(json_t *json, bool indent);

/* Exits if an allocation failed. */
void *must(void *allocated);

/* Finds the name nearest to a misspelt one: offer each, then read .name. */
struct nearest {
	const char *typed;
	const char *name;
	unsigned int distance;
};

void offer(struct nearest *nearest, const char *name, size_t length);

#endif
