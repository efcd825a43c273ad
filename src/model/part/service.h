/* How a cam is run, and what it is made of. */
#ifndef CW_MODEL_PART_SERVICE_H
#define CW_MODEL_PART_SERVICE_H

/* In the order of CW_MATERIAL_NAMES. */
typedef enum cw_material_name {
    CW_STEEL,
    CW_STAINLESS_STEEL,
    CW_GREY_IRON,
    CW_DUCTILE_IRON,
    CW_BRONZE,
    CW_ALUMINIUM,
    CW_ACETAL
} cw_material_name;

#define CW_MATERIAL_NAMES "steel|stainless-steel|grey-iron|ductile-iron|bronze|aluminium|acetal"

typedef struct cw_material {
    cw_material_name name;   /* cam-material, follower-material; steel by default */
    double modulus, poisson; /* cam-modulus (MPa | psi), cam-poisson (0 to 0.5), and the same for
                                follower-; where given, each overrides the named material's */
} cw_material;

/* <service>: how the cam is run. But for the speed, its numbers are kept as written, in the unit
 * that is given first for a file in millimetres, and in the second for one in inches. */
typedef struct cw_service {
    int line;           /* 0 if the file has none */
    double speed;       /* speed: rpm, held as radians a second; required */
    double mass;        /* mass (kg | lb) of all that moves, taken at the roller; required */
    double spring_rate; /* spring-rate (N/mm | lbf/in), at the roller; 0 by default */
    double preload;     /* preload (N | lbf) of the spring at the lowest point; 0 by default */
    double load; /* load (N | lbf), steady, against the rise, or below 0 with it; 0 by default */
    double allowable; /* allowable-stress (MPa | psi); optional */
    cw_material cam, follower;
} cw_service;

#endif
