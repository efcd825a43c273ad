/* The sections of a file. A record is a group 0, which names it, and the groups up to the next. */
#include "formats/dxf/model.h"

typedef enum section { NO_SECTION, TABLES, BLOCKS, ENTITIES, OTHER_SECTION } section;

typedef struct parser {
    cw_dxf_groups *groups;
    cw_dxf_model *model;
    section section;
    bool had_entities;
    bool in_polyline; /* a VERTEX now belongs to the last entity */
    size_t block;     /* the name of the block being defined, or 0 */
} parser;

/* Calls `take`, unless it is NULL, with each group that is left of the record. */
static cw_status read_record(parser *p, cw_status (*take)(parser *, void *), void *record)
{
    for (;;) {
        CW_TRY(cw_dxf_next(p->groups));
        if (p->groups->ended || p->groups->code == 0)
            return CW_OK;
        if (take)
            CW_TRY(take(p, record));
    }
}

/* The header's variables are groups of its SECTION record. */
static cw_status take_of_section(parser *p, void *record)
{
    cw_dxf_text *variable = record;
    const cw_dxf_text text = p->groups->text;
    const int code = p->groups->code;
    if (code == 2 && p->section == NO_SECTION) {
        p->section = cw_dxf_is(text, "TABLES")     ? TABLES
                     : cw_dxf_is(text, "BLOCKS")   ? BLOCKS
                     : cw_dxf_is(text, "ENTITIES") ? ENTITIES
                                                   : OTHER_SECTION;
        p->had_entities |= p->section == ENTITIES;
    } else if (code == 9) {
        *variable = text;
    } else {
        return cw_dxf_set_variable(p->model, *variable, p->groups);
    }
    return CW_OK;
}

typedef struct layer_record {
    cw_dxf_text name;
    size_t linetype;
    double flags, colour;
} layer_record;

static cw_status take_of_layer(parser *p, void *record)
{
    layer_record *layer = record;
    switch (p->groups->code) {
    case 2:
        layer->name = p->groups->text;
        return CW_OK;
    case 6:
        return cw_dxf_find_name(p->model, CW_DXF_LINETYPES, p->groups->text, &layer->linetype);
    case 62:
        return cw_dxf_number(p->groups, &layer->colour);
    case 70:
        return cw_dxf_number(p->groups, &layer->flags);
    default:
        return CW_OK;
    }
}

static cw_status read_layer(parser *p)
{
    layer_record record = {.name = {"", 0}, .linetype = CW_DXF_BY_LAYER};
    size_t place = 0;
    CW_TRY(read_record(p, take_of_layer, &record));
    CW_TRY(cw_dxf_find_name(p->model, CW_DXF_LAYERS, record.name, &place));
    cw_dxf_name *layer = &p->model->names.items[place];
    layer->linetype = record.linetype;
    layer->frozen = cw_dxf_bits(record.flags) & 1;
    layer->off = record.colour < 0;
    return CW_OK;
}

static cw_status keep_value(parser *p, cw_dxf_value value)
{
    cw_dxf_model *model = p->model;
    if (model->values.count == CW_DXF_MOST_VALUES)
        return cw_dxf_too_many(model->log, p->groups->where, CW_DXF_MOST_VALUES, "numbers");
    return CW_PUSH(&model->values, value) ? CW_OK : cw_no_memory(model->log);
}

static cw_status take_number(parser *p, void *record)
{
    (void)record;
    cw_dxf_value value = {.code = p->groups->code};
    if (!(value.code >= 10 && value.code <= 79) && !(value.code >= 210 && value.code <= 230))
        return CW_OK;
    CW_TRY(cw_dxf_number(p->groups, &value.number));
    return keep_value(p, value);
}

static cw_status take_of_entity(parser *p, void *record)
{
    cw_dxf_entity *entity = record;
    const cw_dxf_text text = p->groups->text;
    switch (text.size ? p->groups->code : 0) {
    case 2:
        return cw_dxf_find_name(p->model, CW_DXF_BLOCKS, text, &entity->block);
    case 6:
        return cw_dxf_find_name(p->model, CW_DXF_LINETYPES, text, &entity->linetype);
    case 8:
        return cw_dxf_find_name(p->model, CW_DXF_LAYERS, text, &entity->layer);
    default:
        return take_number(p, NULL);
    }
}

static cw_status read_entity(parser *p, cw_dxf_type type)
{
    cw_dxf_model *model = p->model;
    if (model->entities.count == CW_DXF_MOST_ENTITIES)
        return cw_dxf_too_many(model->log, p->groups->where, CW_DXF_MOST_ENTITIES, "entities");
    cw_dxf_entity entity = {type,
                            p->groups->where.line,
                            p->section == ENTITIES,
                            CW_DXF_LAYER_ZERO,
                            CW_DXF_BY_LAYER,
                            .first = model->values.count};
    CW_TRY(read_record(p, take_of_entity, &entity));
    entity.count = model->values.count - entity.first;
    p->in_polyline = type == CW_ENTITY_POLYLINE;
    if (type == CW_ENTITY_BLOCK)
        p->block = entity.block;
    if (p->block) {
        cw_dxf_name *block = &model->names.items[p->block];
        if (type == CW_ENTITY_BLOCK)
            block->first = model->entities.count;
        block->defined = true;
        block->count = model->entities.count - block->first;
    }
    return CW_PUSH(&model->entities, entity) ? CW_OK : cw_no_memory(model->log);
}

static cw_status read_vertex(parser *p)
{
    CW_TRY(keep_value(p, (cw_dxf_value){0, 0}));
    CW_TRY(read_record(p, take_number, NULL));
    cw_dxf_entity *polyline = &p->model->entities.items[p->model->entities.count - 1];
    polyline->count = p->model->values.count - polyline->first;
    return CW_OK;
}

static cw_status take_space(parser *p, void *on_paper)
{
    return p->groups->code == 67 ? cw_dxf_number(p->groups, on_paper) : CW_OK;
}

static cw_status ignore_entity(parser *p, cw_dxf_text type)
{
    static const char *const opaque[] = {"REGION", "3DSOLID", "BODY", "ACAD_PROXY_ENTITY"};
    double on_paper = 0;
    CW_TRY(read_record(p, take_space, &on_paper));
    if (p->section != ENTITIES || on_paper != 0 || cw_dxf_is(type, "SEQEND"))
        return CW_OK;
    p->model->drawing->ignored++;
    for (size_t i = 0; i < CW_COUNT(opaque); i++)
        if (cw_dxf_is(type, opaque[i]))
            cw_warn(p->model->log, ((cw_where){p->groups->where.file, 0}),
                    "%s entities are not read; if the cam is one, explode it into lines and arcs",
                    opaque[i]);
    return CW_OK;
}

static cw_status read_any_record(parser *p)
{
    static const char *const types[] = {
        [CW_ENTITY_LINE] = "LINE",
        [CW_ENTITY_ARC] = "ARC",
        [CW_ENTITY_CIRCLE] = "CIRCLE",
        [CW_ENTITY_ELLIPSE] = "ELLIPSE",
        [CW_ENTITY_LWPOLYLINE] = "LWPOLYLINE",
        [CW_ENTITY_POLYLINE] = "POLYLINE",
        [CW_ENTITY_SPLINE] = "SPLINE",
        [CW_ENTITY_INSERT] = "INSERT",
        [CW_ENTITY_BLOCK] = "BLOCK",
    };
    const cw_dxf_text type = p->groups->text;
    if (p->in_polyline && cw_dxf_is(type, "VERTEX"))
        return read_vertex(p);
    p->in_polyline = false;
    const bool opens = cw_dxf_is(type, "SECTION"), closes = cw_dxf_is(type, "ENDSEC");
    if (opens || closes)
        p->section = NO_SECTION;
    if (opens || closes || cw_dxf_is(type, "ENDBLK"))
        p->block = 0;
    if (opens)
        return read_record(p, take_of_section, &(cw_dxf_text){"", 0});
    if (p->section == TABLES && cw_dxf_is(type, "LAYER"))
        return read_layer(p);
    if (p->section != BLOCKS && p->section != ENTITIES)
        return read_record(p, NULL, NULL);
    for (size_t i = 0; i < CW_COUNT(types); i++)
        if (cw_dxf_is(type, types[i]) && (i != CW_ENTITY_BLOCK || p->section == BLOCKS))
            return read_entity(p, (cw_dxf_type)i);
    return ignore_entity(p, type);
}

static cw_status add_first_names(cw_dxf_model *model)
{
    size_t place = 0;
    CW_TRY(cw_dxf_find_name(model, CW_DXF_LAYERS, (cw_dxf_text){"0", 1}, &place));
    CW_TRY(cw_dxf_find_name(model, CW_DXF_LINETYPES, (cw_dxf_text){"BYLAYER", 7}, &place));
    return cw_dxf_find_name(model, CW_DXF_LINETYPES, (cw_dxf_text){"BYBLOCK", 7}, &place);
}

cw_status cw_dxf_parse(cw_dxf_groups *groups, cw_dxf_model *model)
{
    parser p = {.groups = groups, .model = model};
    CW_TRY(add_first_names(model));
    CW_TRY(cw_dxf_next(groups));
    if (!groups->ended && (groups->code != 0 || !cw_dxf_is(groups->text, "SECTION")))
        return cw_error(model->log, groups->where,
                        "this is not a DXF file, which starts with 0 and SECTION; save the "
                        "drawing as DXF");
    while (!groups->ended && !cw_dxf_is(groups->text, "EOF"))
        CW_TRY(read_any_record(&p));
    if (groups->ended && (p.section != NO_SECTION || !p.had_entities))
        return cw_error(model->log, groups->where,
                        "the file is cut off before the drawing ends; copy or export it again");
    if (groups->ended)
        cw_warn(model->log, groups->where,
                "the file has no EOF and may be cut off, but its entities are whole");
    return CW_OK;
}
