/* What a table's headings and titles say of the cam, beyond the names and units of its columns. */
#include "base/text.h"
#include "base/words.h"
#include "import/table_trace.h"

#include <string.h>

#define EITHER_SENSE (CW_MARK_CW | CW_MARK_CCW)

static void apply_sense(const cw_table_job *job)
{
    const unsigned marks = job->layout.columns[0]->heading.marks;
    if ((marks & EITHER_SENSE) && !(marks & CW_MARK_TURNING)) {
        job->tracing->sense_source = CW_SENSE_STATED;
        job->tracing->sense = marks & CW_MARK_CCW ? CW_COUNTER_CLOCKWISE : CW_CLOCKWISE;
    } else if ((marks | job->grid->title.marks) & EITHER_SENSE) {
        cw_warn(job->log, job->file,
                "the text above the rows names a sense, which is not used, for a cam that turns "
                "clockwise has its angles counter-clockwise; head the column \"Angle CW\" or "
                "\"Angle CCW\", or check development.sense");
    }
}

/* Depths that are written below zero are heights already. */
static void depths_to_heights(const cw_table_job *job, const cw_grid_column *column)
{
    cw_tracing *tracing = job->tracing;
    const cw_range range = cw_range_of(column);
    const bool negative = range.least < 0 && range.most <= 0;
    double deepest = -INFINITY;
    for (size_t i = 0; i < tracing->rows.count; i++)
        deepest = fmax(deepest, tracing->rows.items[i].height);
    for (size_t i = 0; !negative && i < tracing->rows.count; i++)
        tracing->rows.items[i].height = deepest - tracing->rows.items[i].height;
    cw_warn(job->log, job->file,
            "took column %d, \"%s\", as measured downward, so the cam is lowest at %s; if it is "
            "not, give heights under the heading \"Height\"",
            column->place + 1, cw_excerpt(column->name.text).text,
            cw_trimmed(negative ? range.least : range.most, 6).text);
}

void cw_apply_headings(const cw_table_job *job)
{
    const cw_grid_column *value = job->layout.columns[1];
    const unsigned marks = value->heading.marks;
    if (((marks | job->grid->title.marks) & CW_MARK_PITCH) && !(marks & CW_MARK_CONTACT)) {
        job->tracing->has_of = true;
        job->tracing->of = CW_OF_FOLLOWER;
        if (!(marks & CW_MARK_PITCH) && !job->options->has_of)
            cw_warn(job->log, job->file,
                    "a title speaks of a pitch curve or the roller's centre, so the rows are taken "
                    "as its path; confirm that with --of follower, or use --of surface");
    }
    if (job->layout.form == CW_X_Y)
        return;
    apply_sense(job);
    if ((marks & CW_MARK_DOWNWARD) && job->tracing->base_radius == 0)
        depths_to_heights(job, value);
}

static const cw_kind *kind_so_far(const cw_table_job *job)
{
    return job->tracing->kind ? job->tracing->kind : job->options->kind;
}

static void apply_kind(const cw_table_job *job)
{
    static const unsigned marks[] = {[CW_FACE_CAM] = CW_MARK_FACE,
                                     [CW_BARREL_CAM] = CW_MARK_BARREL,
                                     [CW_DISC_CAM] = CW_MARK_DISC};
    for (size_t i = 0; i < CW_COUNT(marks); i++) {
        if (!(job->grid->title.marks & marks[i]))
            continue;
        if (!kind_so_far(job)) {
            job->tracing->kind = &cw_kinds[i];
            cw_note(job->log, job->file,
                    "taken as a %s cam, as the title says; --kind says otherwise",
                    cw_kinds[i].name);
        } else if (kind_so_far(job) != &cw_kinds[i]) {
            cw_warn(job->log, job->file,
                    "the title names a %s cam, and the table is taken as another kind; check "
                    "--kind, --columns and the template",
                    cw_kinds[i].name);
        }
    }
}

/* The number in a line that has just one; otherwise 0. */
static double lone_number(const char *text)
{
    static const char digits[] = "0123456789";
    text += strcspn(text, digits);
    size_t size = strspn(text, digits);
    if ((text[size] == '.' || text[size] == ',') && cw_is_digit(text[size + 1]))
        size += 1 + strspn(text + size + 1, digits);
    char number[32];
    cw_snprintf(number, sizeof number, "%.*s", (int)size, text);
    const cw_input_cell cell = cw_read_cell(number);
    return cell.kind == CW_CELL_NUMBER && !strpbrk(text + size, digits) &&
                   !(cell.doubtful && cell.mark == ',')
               ? cell.value
               : 0;
}

/* A disc's base circle is used if its line is plain. Any other size is pointed out. */
static void apply_size(const cw_table_job *job, cw_table_line line)
{
    cw_column_heading says = {0};
    cw_read_heading(line.text, &says);
    const bool base = says.marks & CW_MARK_BASE, round = says.role == CW_ROLE_RADIUS;
    if (!(base || round) || !strpbrk(line.text, "0123456789"))
        return;
    cw_tracing *tracing = job->tracing;
    const cw_where where = {job->file.file, line.number};
    const bool disc = !kind_so_far(job) || kind_so_far(job)->plate;
    const double radius = base && round && disc
                              ? lone_number(line.text) * says.length_unit / (says.diameter ? 2 : 1)
                              : 0;
    const double other =
        tracing->base_radius > 0 ? tracing->base_radius : job->options->base_radius;
    if (radius > 0 && other == 0) {
        tracing->titled_base_radius = radius;
        cw_note(job->log, where,
                "took the base radius as %s, as this line says; --base-radius says otherwise",
                cw_say_length(radius, tracing->units).text);
    } else if (radius == 0 || fabs(radius - other) > 0.001) {
        cw_warn(job->log, where,
                "the size in \"%s\" is not used; see that the cam file agrees, or give it with "
                "--base-radius, --r-max or --set",
                cw_excerpt(line.text).text);
    }
}

void cw_apply_titles(const cw_table_job *job)
{
    apply_kind(job);
    for (size_t i = job->grid->titles.count; i > 0; i--)
        apply_size(job, job->grid->titles.items[i - 1]);
}
