/* A table's unit of length: from the flag, a heading or a title, or else from the cam's size. */
#include "import/table_trace.h"

#include "base/words.h"

#define LARGEST_SIZE 5000 /* that a cam file takes, in millimetres */

/* The first row that fits is taken. No cam is 0.1 mm in radius, and few are 3 mm. */
static const struct guess {
    double radius_below, lift_below, unit;
    cw_severity severity;
    const char *taken, *otherwise;
} guesses[] = {
    {0.25, 0.05, 1000, CW_SEVERITY_NOTE, "metres", "--length-unit"},
    {4, 0, CW_INCH, CW_SEVERITY_WARNING, "inches", "--length-unit mm or cm"},
    {0, 1, 1, CW_SEVERITY_WARNING, "millimetres", "--length-unit inch or m"},
    {INFINITY, INFINITY, 1, CW_SEVERITY_NOTE, "millimetres", "--length-unit"},
};

static double guess_unit(const cw_table_job *job, double size, bool radial)
{
    const struct guess *guess = guesses;
    while (size >= (radial ? guess->radius_below : guess->lift_below) ||
           (size == 0 && guess->unit != 1))
        guess++;
    cw_log_add(job->log, guess->severity, job->file,
               "the table names no unit, and its %s is %s; took that as %s, so use %s if it is not",
               radial ? "radius" : "lift", cw_trimmed(size, 6).text, guess->taken,
               guess->otherwise);
    return guess->unit;
}

/* `heading` is the one that gives the unit: the column's own, or the title. */
static cw_status check_scale(const cw_table_job *job, const cw_grid_column *column,
                             const cw_column_heading *heading)
{
    const bool unknown = (column->heading.marks & CW_MARK_SCALED) ||
                         (column->heading.scale > 0 && heading != &column->heading) ||
                         (heading->scale > 0 && heading->length_unit == 0);
    if (job->options->length_unit > 0 && (unknown || heading->scale > 0))
        cw_warn(job->log, job->file,
                "the text above column %d scales its numbers, and --length-unit overrules that; "
                "check the cam's size",
                column->place + 1);
    else if (unknown)
        return cw_error(job->log, job->file,
                        "column %d, \"%s\", holds percentages or scaled numbers, which do not give "
                        "the cam's size; write them as lengths, under a heading such as \"Lift "
                        "(mm)\" or \"Lift (1/100 mm)\"",
                        column->place + 1, cw_excerpt(column->name.text).text);
    return CW_OK;
}

static void warn_of_odd_size(const cw_table_job *job, double size, bool radial)
{
    const cw_range likely = radial ? (cw_range){1.5, 750} : (cw_range){0.05, 300};
    if (size > 0 && (size < likely.least || size > likely.most))
        cw_warn(job->log, job->file,
                "the cam's %s comes to %s, which is unlikely; if the unit is wrong, give it with "
                "--length-unit",
                radial ? "radius" : "lift", cw_say_length(size, CW_MILLIMETRES).text);
}

cw_status cw_find_length_unit(const cw_table_job *job, const cw_grid_column *column, double size,
                              bool radial, double *unit)
{
    const cw_column_heading *heading =
        column->heading.length_unit > 0 || column->heading.mixed_units ? &column->heading
                                                                       : &job->grid->title;
    *unit = job->options->length_unit;
    if (*unit == 0 && heading->mixed_units)
        return cw_error(job->log, job->file,
                        "the text above the rows names two units of length; say which is the "
                        "table's with --length-unit");
    CW_TRY(check_scale(job, column, heading));
    const double named = *unit > 0 ? *unit : heading->length_unit;
    if (*unit == 0 && heading->length_unit > 0) {
        *unit = heading->length_unit * (heading->scale > 0 ? heading->scale : 1);
        cw_note(job->log, job->file, "took one unit of length as %s mm, as the %s says",
                cw_trimmed(*unit, 6).text, heading == &column->heading ? "column" : "title");
    }
    if (*unit == 0)
        *unit = guess_unit(job, size, radial);
    if (size * *unit > LARGEST_SIZE)
        return cw_error(job->log, job->file,
                        "the cam's %s would be %s, which is over %d mm; look for a mistyped row, "
                        "or give the unit with --length-unit",
                        radial ? "radius" : "lift",
                        cw_say_length(size * *unit, CW_MILLIMETRES).text, LARGEST_SIZE);
    warn_of_odd_size(job, size * *unit, radial);
    job->tracing->units = named == CW_INCH || *unit == CW_INCH || *unit == CW_INCH / 1000
                              ? CW_INCHES
                              : CW_MILLIMETRES;
    job->tracing->tolerance = cw_column_rounding(column) * *unit;
    return CW_OK;
}
