/* A drawing as its file states it, before any block is put in place. */
#ifndef CW_FORMATS_DXF_MODEL_H
#define CW_FORMATS_DXF_MODEL_H

#include "formats/dxf/dxf.h"
#include "formats/dxf/groups.h"

typedef enum cw_dxf_table { CW_DXF_LAYERS, CW_DXF_LINETYPES, CW_DXF_BLOCKS } cw_dxf_table;

/* The first names of every model. */
enum { CW_DXF_LAYER_ZERO, CW_DXF_BY_LAYER, CW_DXF_BY_BLOCK };

typedef struct cw_dxf_name {
    cw_dxf_table table;
    cw_dxf_text spelling;
    const char *text;  /* UTF-8, owned by the drawing */
    bool construction; /* by the name alone */
    bool frozen, off;  /* a layer's */
    size_t linetype;
    bool defined; /* a block's: its BLOCK is entity `first`, and `count` more follow */
    size_t first, count;
} cw_dxf_name;

typedef enum cw_dxf_type {
    CW_ENTITY_LINE,
    CW_ENTITY_ARC,
    CW_ENTITY_CIRCLE,
    CW_ENTITY_ELLIPSE,
    CW_ENTITY_LWPOLYLINE,
    CW_ENTITY_POLYLINE,
    CW_ENTITY_SPLINE,
    CW_ENTITY_INSERT,
    CW_ENTITY_BLOCK
} cw_dxf_type;

typedef struct cw_dxf_value {
    int code;
    double number;
} cw_dxf_value;

typedef struct cw_dxf_entity {
    cw_dxf_type type;
    int line;
    bool in_model_space;
    size_t layer, linetype, block; /* among the names */
    /* Among the values. Those of a POLYLINE go on with each of its vertices, after a code 0. */
    size_t first, count;
} cw_dxf_entity;

typedef struct cw_dxf_model {
    cw_dxf *drawing;
    cw_log *log;
    CW_ARRAY(cw_dxf_entity) entities;
    CW_ARRAY(cw_dxf_value) values;
    CW_ARRAY(cw_dxf_name) names;
    size_t *slots, slot_count; /* a hash table of the names' places, each plus one */
    char code_page[16];        /* as iconv calls it */
} cw_dxf_model;

/* The model's names point into the bytes of `groups`. */
cw_status cw_dxf_parse(cw_dxf_groups *groups, cw_dxf_model *model);

cw_status cw_dxf_set_variable(cw_dxf_model *model, cw_dxf_text name, const cw_dxf_groups *value);

/* Finds a name whatever its case, or adds it. */
cw_status cw_dxf_find_name(cw_dxf_model *model, cw_dxf_table table, cw_dxf_text spelling,
                           size_t *place);

/* Fills the model's drawing with curves. */
cw_status cw_dxf_place(const cw_dxf_model *model);

/* A group of flags, which some writers give a sign. */
static inline unsigned cw_dxf_bits(double number)
{
    return number > -1e15 && number < 1e15 ? (unsigned)(long long)number : 0;
}

#define cw_dxf_too_many(log, where, most, things)                                                  \
    cw_error(log, where, "the drawing has more than %d %s; export the cam's outline alone", most,  \
             things)

#endif
