/* The header's variables that matter to a cam. */
#include "base/text.h"
#include "base/units.h"
#include "formats/dxf/model.h"

static void set_unit(cw_dxf *drawing, double code)
{
    static const struct {
        int code;
        const char *name;
        double size;
    } units[] = {
        {1, "inches", CW_INCH},
        {2, "feet", 12 * CW_INCH},
        {3, "miles", 63360 * CW_INCH},
        {4, "millimetres", 1},
        {5, "centimetres", 10},
        {6, "metres", 1e3},
        {7, "kilometres", 1e6},
        {8, "microinches", 1e-6 * CW_INCH},
        {9, "mils", 1e-3 * CW_INCH},
        {10, "yards", 36 * CW_INCH},
        {11, "angstroms", 1e-7},
        {12, "nanometres", 1e-6},
        {13, "micrometres", 1e-3},
        {14, "decimetres", 1e2},
        {15, "decametres", 1e4},
        {16, "hectometres", 1e5},
        {17, "gigametres", 1e12},
        {18, "astronomical units", 1.495978707e14},
        {19, "light years", 9.4607304725808e18},
        {20, "parsecs", 3.0856775814914e19},
        {21, "US survey feet", 12e5 / 3937},
        {22, "US survey inches", 1e5 / 3937},
        {23, "US survey yards", 36e5 / 3937},
        {24, "US survey miles", 6336e6 / 3937},
    };
    for (size_t i = 0; i < CW_COUNT(units); i++)
        if (units[i].code == code) {
            drawing->unit = units[i].size;
            drawing->unit_name = units[i].name;
        }
}

/* ANSI_1251 and DOS866 are iconv's CP1251 and CP866. */
static void set_code_page(cw_dxf_model *model, cw_dxf_text text)
{
    size_t digits = 0;
    while (digits < text.size && cw_is_digit(text.bytes[text.size - 1 - digits]))
        digits++;
    if (digits == 3 || digits == 4)
        (void)cw_snprintf(model->code_page, sizeof model->code_page, "CP%.*s", (int)digits,
                          text.bytes + text.size - digits);
}

cw_status cw_dxf_set_variable(cw_dxf_model *model, cw_dxf_text name, const cw_dxf_groups *value)
{
    double number = 0;
    if (value->code == 3 && cw_dxf_is(name, "$DWGCODEPAGE")) {
        set_code_page(model, value->text);
    } else if (value->code == 70 && cw_dxf_is(name, "$INSUNITS")) {
        CW_TRY(cw_dxf_number(value, &number));
        set_unit(model->drawing, number);
    } else if (value->code == 70 && cw_dxf_is(name, "$MEASUREMENT")) {
        CW_TRY(cw_dxf_number(value, &number));
        model->drawing->measurement = number != 0;
    }
    return CW_OK;
}
