/* SPDX-License-Identifier: GPL-2.0-only */
/* What a bug report needs: a JSON object of sections, each an array of lines. */
#ifndef REPORT_H
#define REPORT_H

#include "patient.h"

void report_machine(json_object *report);
void report_patient(json_object *report, const struct patient *patient);
void report_log(json_object *report);
void report_print(json_object *report);

#endif
