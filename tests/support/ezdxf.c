#include "support/ezdxf.h"

#include "base/file.h"
#include "formats/dxf/dxf.h"
#include "support/testing.h"

#include <glob.h>

typedef struct chord {
    cw_dxf_point from, to;
} chord;

typedef CW_ARRAY(chord) chords;

static void add_curve(chords *list, const cw_dxf_curve *curve)
{
    const bool round = curve->shape == CW_DXF_ARC || curve->shape == CW_DXF_CIRCLE;
    const size_t steps = round ? 2 + (size_t)(400 * fabs(curve->sweep)) : curve->count - 1;
    cw_dxf_point from = curve->points[0];
    for (size_t i = 1; i <= steps; i++) {
        const double angle = curve->start + curve->sweep * (double)i / (double)steps;
        const cw_dxf_point to = round && i < steps
                                    ? (cw_dxf_point){curve->centre.x + curve->radius * cos(angle),
                                                     curve->centre.y + curve->radius * sin(angle)}
                                    : curve->points[round ? 1 : i];
        require(CW_PUSH(list, (chord){from, to}));
        from = to;
    }
}

static chords our_reading(const char *path)
{
    cw_log *log = cw_log_new();
    cw_buffer bytes = {0};
    cw_dxf drawing;
    chords list = {0};
    assert_status(cw_read_file(path, CW_DXF_MOST_BYTES, &bytes, log), CW_OK, log);
    assert_true(cw_looks_like_dxf(bytes.data, bytes.size));
    assert_status(cw_dxf_read(path, bytes.data, bytes.size, &drawing, log), CW_OK, log);
    for (size_t i = 0; i < drawing.curves.count; i++)
        add_curve(&list, &drawing.curves.items[i]);
    cw_dxf_free(&drawing);
    cw_buffer_free(&bytes);
    cw_log_free(log);
    return list;
}

/* Reads one file's part of what ezdxf_read.py printed, and steps over it. */
static chords their_reading(char **text)
{
    chords list = {0};
    require(strncmp(*text, "file\n", 5) == 0);
    for (*text += 5; strncmp(*text, "curve\n", 6) == 0;) {
        *text += 6;
        cw_dxf_point from = {0, 0}, to;
        for (int i = 0; **text == '-' || (**text >= '0' && **text <= '9'); i++, ++*text) {
            to.x = strtod(*text, text);
            to.y = strtod(*text, text);
            require(i == 0 || CW_PUSH(&list, (chord){from, to}));
            from = to;
        }
    }
    return list;
}

static double square_distance(cw_dxf_point point, chord line)
{
    const double dx = line.to.x - line.from.x, dy = line.to.y - line.from.y;
    const double x = point.x - line.from.x, y = point.y - line.from.y, square = dx * dx + dy * dy;
    const double share = square > 0 ? cw_clamp((x * dx + y * dy) / square, 0, 1) : 0;
    return (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
}

/* The search spreads from the last match, and stops once a point cannot be the furthest. */
static double furthest_from(chords these, chords those)
{
    double furthest = 0;
    size_t last = 0;
    for (size_t i = 0; i < 3 * these.count; i++) {
        const chord own = these.items[i / 3];
        const double share = (double)(i % 3) / 2;
        const cw_dxf_point point = {own.from.x + share * (own.to.x - own.from.x),
                                    own.from.y + share * (own.to.y - own.from.y)};
        double nearest = INFINITY;
        for (size_t j = 0, start = last; j < those.count && nearest > furthest; j++) {
            const size_t at =
                (j % 2 ? start + (j + 1) / 2 : start + those.count - j / 2) % those.count;
            const double square = square_distance(point, those.items[at]);
            if (square < nearest) {
                nearest = square;
                last = at;
            }
        }
        furthest = fmax(furthest, nearest);
    }
    return sqrt(furthest);
}

static double size_of(chords list)
{
    cw_dxf_point least = {INFINITY, INFINITY}, most = {-INFINITY, -INFINITY};
    for (size_t i = 0; i < 2 * list.count; i++) {
        const cw_dxf_point point = i % 2 ? list.items[i / 2].to : list.items[i / 2].from;
        least = (cw_dxf_point){fmin(least.x, point.x), fmin(least.y, point.y)};
        most = (cw_dxf_point){fmax(most.x, point.x), fmax(most.y, point.y)};
    }
    return fmax(most.x - least.x, most.y - least.y);
}

size_t assert_ezdxf_agrees(const char *pattern, double share)
{
    glob_t files;
    require(glob(pattern, 0, NULL, &files) == 0);
    cw_buffer paths = {0};
    const size_t count = files.gl_pathc;
    for (size_t i = 0; i < count; i++)
        cw_buffer_printf(&paths, " '%s'", files.gl_pathv[i]);
    shell_result result = shell("/usr/bin/python3 tests/support/ezdxf_read.py%s", keep(&paths));
    if (result.status != 0)
        fail_msg("ezdxf failed: %s", result.err);
    double worst = 0;
    for (size_t i = 0; i < count; i++) {
        const chords ours = our_reading(files.gl_pathv[i]), theirs = their_reading(&result.out);
        require(ours.count > 0 && theirs.count > 0);
        const double apart = fmax(furthest_from(ours, theirs), furthest_from(theirs, ours));
        print_message("%s: %.2g apart in %.4g\n", files.gl_pathv[i], apart, size_of(theirs));
        worst = fmax(worst, apart / size_of(theirs));
        free(ours.items);
        free(theirs.items);
    }
    globfree(&files);
    assert_between(worst, 0, share);
    return count;
}
