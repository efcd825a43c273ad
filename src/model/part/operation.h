/* What a program has to do: one cutter, at one job on one track. */
#ifndef CW_MODEL_PART_OPERATION_H
#define CW_MODEL_PART_OPERATION_H

#include "model/part/cam.h"

typedef enum cw_operation_kind { CW_ROUGHING, CW_FINISHING } cw_operation_kind;

typedef struct cw_operation {
    cw_operation_kind kind;
    const cw_track *track; /* NULL for no operation */
    int line;              /* of the element that asks for it */
    const cw_cutter *cutter;
    double spindle;   /* rpm */
    double allowance; /* all that it leaves on the faces */
    double tolerance; /* of its path */
} cw_operation;

cw_operation cw_operation_on(const cw_track *track, cw_operation_kind kind);

/* In the order of cutting: all roughing comes first. Past the last there is no operation. */
cw_operation cw_operation_at(const cw_cam *cam, size_t index);

/* The first of a kind that this cutter does, if any. */
cw_operation cw_operation_with(const cw_cam *cam, int number, cw_operation_kind kind);

/* A number that the cam does not know is taken for its first finishing cutter. */
const cw_cutter *cw_cutter_numbered(const cw_cam *cam, int number);

bool cw_changes_cutter(const cw_cam *cam);

#endif
