/* SPDX-License-Identifier: GPL-2.0-only */
/* A symptom, everything that could cause it, and each cause's cure. */
#ifndef FINDING_H
#define FINDING_H

#include "diagnose/checks.h"
#include "ui/output.h"

#define MAX_FINDINGS	48
#define MAX_CAUSES	16
#define DETAIL_SIZE	512

struct cause {
	const struct cause_kind *kind;
	int line[2];
	char detail[DETAIL_SIZE];
};

struct finding {
	enum severity severity;
	const char *id;
	char device[NAME_SIZE];		/* empty if it concerns the whole machine */
	struct text symptom;
	struct setup setup;		/* without a protocol in that case */
	struct cause cause[MAX_CAUSES];
	int causes;
	struct text file;		/* with the line, if it concerns config.txt */
	int line;
	struct text corrected;
};

struct findings {
	/* Findings beyond the limit are written to the extra entry, and not counted. */
	struct finding each[MAX_FINDINGS + 1];
	int count;
};

#define for_each_finding(f, findings) \
	for (__typeof__(&(findings)->each[0]) f = (findings)->each; \
	     f < (findings)->each + (findings)->count; f++)

/* The kinds of cause that any protocol can have. It ends with an empty entry. */
extern const struct cause_kind common_causes[];
/* Those of a line of config.txt. */
extern const struct cause_kind boot_causes[];

/* Adds a fault. @setup is NULL if it concerns the whole machine. */
__printf(5, 6) struct finding *finding_add(struct findings *findings, const char *device,
					   const struct setup *setup, const char *id,
					   const char *fmt, ...);
/* Adds a cause, unless it is there already. Its lines may be NO_LINE. */
void cause_add(struct finding *finding, const char *id, int first, int second, const char *detail);
/* These add one that concerns no line: after the others, or ahead of them. */
void cause_add_detail(struct finding *finding, const char *id, const char *detail);
void cause_add_first(struct finding *finding, const char *id, const char *detail);
/* Adds a list of causes, as in checks.h, but none whose line is not wired. */
void causes_add(struct finding *finding, const char *list, const int *port_lines);
/* Adds every output as a possible cause, for when nothing points at one line. */
void blame_any_output(struct finding *finding);
/* Its first cause and cure, in a few sentences. */
struct text finding_advice(const struct finding *finding);

void findings_append(struct findings *to, const struct findings *from);
int findings_faults(const struct findings *findings);
bool findings_have(const struct findings *findings, const char *id);
bool findings_are_only(const struct findings *findings, const char *id);
/* These ask for a fault other than a controller or a tap being absent. */
bool finding_blames_wires(const struct finding *finding);
bool findings_blame_wires(const struct findings *findings);
void findings_print(const struct findings *findings);
void findings_put(struct json_object *array, const struct findings *findings);

#endif
