#include "import/record.h"

#include "base/buffer.h"
#include "base/text.h"

#include <string.h>

void cw_read_record(const char *text, cw_import_options *options, cw_tracing *tracing)
{
    static const char code[] = "999", opening[] = "camwright development:";
    text += strspn(text, " ");
    if (!cw_starts_with(text, code))
        return;
    text += strlen(code);
    text += strspn(text, " \r\n");
    if (!cw_starts_with(text, opening))
        return;
    char line[100];
    cw_snprintf(line, sizeof line, "%.*s", (int)strcspn(text, "\r\n"), text);
    tracing->sense_source = CW_SENSE_STATED;
    tracing->sense = strstr(line, "sense=cw") ? CW_CLOCKWISE : CW_COUNTER_CLOCKWISE;
    const cw_kind *kind = &cw_kinds[strstr(line, "type=barrel") ? CW_BARREL_CAM : CW_FACE_CAM];
    if (options->kind && options->kind != kind)
        return;
    tracing->has_of = true;
    options->kind = kind;
    tracing->of = strstr(line, "of=follower") ? CW_OF_FOLLOWER : CW_OF_SURFACE;
}
