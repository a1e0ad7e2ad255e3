/* SPDX-License-Identifier: GPL-2.0-only */
/* The project's modules, without the cost of starting modprobe or its loss of the errno. */
#ifndef LIB_MODULE_H
#define LIB_MODULE_H

#include "util.h"

/* Both return 0 or a negative errno. Dependencies must be loaded already. */
int module_load(const char *name, const char *parameters);
int module_unload(const char *name);

#endif
