#include "nc/read/variables.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define NAMED (UINT64_C(1) << 63)

cw_key cw_key_of_number(double whole_number)
{
    return fabs(whole_number) < 1e15 ? ((cw_key)(int64_t)whole_number * 2 + 1) & ~NAMED : 2;
}

/* FNV-1a. */
cw_key cw_key_of_text(cw_scan text)
{
    cw_key key = UINT64_C(0xcbf29ce484222325);
    for (; text.at < text.end; text.at++)
        if (*text.at != ' ' && *text.at != '\t')
            key = (key ^ (unsigned char)cw_upper(*text.at)) * UINT64_C(0x100000001b3);
    return key | NAMED;
}

cw_key cw_key_of_name(const char *name)
{
    return cw_key_of_text((cw_scan){name, name + strlen(name)});
}

/* The key's slot, or the free one where it belongs. A table is never more than half full. */
static cw_variable *slot_for(const cw_variables *table, cw_key key)
{
    const size_t mask = table->capacity - 1;
    size_t i = (size_t)(key * UINT64_C(0x9e3779b97f4a7c15) >> 32) & mask;
    while (table->slots[i].key != key && table->slots[i].key != 0)
        i = (i + 1) & mask;
    return &table->slots[i];
}

cw_variable *cw_variables_find(const cw_variables *table, cw_key key)
{
    cw_variable *slot = table->slots ? slot_for(table, key) : NULL;
    return slot && slot->key == key ? slot : NULL;
}

static bool grow(cw_variables *table)
{
    cw_variables larger = {NULL, table->count, table->slots ? table->capacity * 2 : 16};
    larger.slots = calloc(larger.capacity, sizeof *larger.slots);
    if (!larger.slots)
        return false;
    for (size_t i = 0; table->slots && i < table->capacity; i++)
        if (table->slots[i].key != 0)
            *slot_for(&larger, table->slots[i].key) = table->slots[i];
    free(table->slots);
    *table = larger;
    return true;
}

cw_variable *cw_variables_add(cw_variables *table, cw_key key)
{
    if ((!table->slots || table->count * 2 >= table->capacity) && !grow(table))
        return NULL;
    cw_variable *slot = slot_for(table, key);
    table->count += slot->key == 0;
    slot->key = key;
    return slot;
}

void cw_variables_free(cw_variables *table)
{
    free(table->slots);
    *table = (cw_variables){0};
}
