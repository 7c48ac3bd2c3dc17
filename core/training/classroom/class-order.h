/* The order in which a class takes its lessons: order.txt, with a name on each line. */
#pragma once

#include "core/training/classroom/class-item.h"

#define CLASS_ORDER_FILE "order.txt"
#define CLASS_ORDER_MAX_NAMES 200

/* Moves the items that the decoded `text` names to the front of `items`, and adds the built-in ones
 * that it names. `problems` gets a message for each line that cannot be followed. */
void class_order_apply(const char *text, GPtrArray *items, GPtrArray *problems);

/* Of ClassItem: the built-in lessons and scenarios, which an order may add. */
GPtrArray *class_order_built_in(void);

/* The text that puts these ClassItems first, in their order. */
char *class_order_format(const GPtrArray *items);
