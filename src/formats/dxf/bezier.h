/* Flattening a rational Bezier curve. */
#ifndef CW_FORMATS_DXF_BEZIER_H
#define CW_FORMATS_DXF_BEZIER_H

#include "formats/dxf/pen.h"

typedef struct cw_dxf_bezier {
    int degree;
    cw_vector points[CW_DXF_MOST_DEGREE + 1]; /* x w, y w and the weight w, which is positive */
} cw_dxf_bezier;

static inline cw_vector cw_dxf_blend(cw_vector a, cw_vector b, double share)
{
    return cw_vector_plus(cw_vector_plus((cw_vector){0, 0, 0}, 1 - share, a), share, b);
}

/* Goes on from the pending points, if there are any. */
cw_status cw_dxf_draw_bezier(cw_dxf_pen *pen, const cw_dxf_bezier *curve, double accuracy);

#endif
