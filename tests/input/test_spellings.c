/* The same cam, saved as editors and other programs save it. */
#include "reading.h"

#include "formats/xml/xml.h"

#include <pthread.h>

static void check_is_lock_cam(const char *name)
{
    require(cam);
    assert_string_equal(cam->name, name);
    assert_near(cam->tracks->development.heights.most, 37.299159, 1e-6);
    assert_near(cam->tracks->cut.tolerance, 0.002, 0);
    assert_int_equal(cam->tracks->cut.line, 13);
}

/* The lock cam with a Cyrillic name, through a shell pipeline. */
static void check_saved_by(const char *pipeline)
{
    write_text(scratch_path("clean.xml"), replace_once(lock_text(), "Lock cam", "Кулачок"));
    assert_int_equal(shell("cat $T/clean.xml | %s >$T/saved.xml", pipeline).status, 0);
    cw_cam_free(cam);
    assert_status(cw_cam_load(scratch_path("saved.xml"), NULL, &cam, messages), CW_OK, messages);
    check_is_lock_cam("Кулачок");
}

TEST(any_marked_or_declared_encoding_gives_the_same_cam)
{
    check_saved_by("{ printf '\\357\\273\\277'; cat; }");
    check_saved_by("{ printf '\\357\\273\\277'; sed s/UTF-8/windows-1251/; }");
    check_saved_by("iconv -f UTF-8 -t UTF-16");
    check_saved_by("iconv -f UTF-8 -t UTF-16BE");
    check_saved_by("iconv -f UTF-8 -t UTF-32");
    check_saved_by("sed s/UTF-8/utf-16/");
    check_saved_by("sed s/UTF-8/ISO-8859-1/");
    check_saved_by("sed '1y/xmlversioncdg/XMLVERSIONCDG/'");
    check_saved_by("{ printf '\\357\\273\\277\\357\\273\\277'; cat; }");
    check_saved_by("sed s/UTF-8/windows-1251/ | iconv -f UTF-8 -t CP1251");
    check_saved_by("sed s/UTF-8/KOI8-R/ | iconv -f UTF-8 -t KOI8-R | gzip");
}

TEST(any_line_ending_gives_the_same_lines)
{
    check_saved_by("awk '{ printf \"%s\\r\\n\", $0 }'");
    check_saved_by("tr '\\n' '\\r'");
}

TEST(case_spaces_commas_and_namespaces_change_nothing)
{
    static const char *const edits[][2] = {
        {"<blank r-max", "<BLANK R-Max"},
        {"\"face\"", "' Face '"},
        {"0.002", "0,002"},
        {"0.002", "2E-3"},
        {"-40", "\xe2\x88\x92"
                "40"},
        {"<cam ", "<cam xmlns='urn:cams' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                  "xsi:noNamespaceSchemaLocation='cam.xsd' "},
        {"<cam ", "<cam xmlns='cams' "},
        {"<radius r=\"20\"/>", "<radius r='20'> <!-- crest --> <?editor fold?> </radius>"},
    };
    for (size_t i = 0; i < CW_COUNT(edits); i++) {
        accept_cam(replace_once(lock_text(), edits[i][0], edits[i][1]), NULL);
        check_is_lock_cam("Lock cam");
    }
}

TEST(a_point_that_may_part_the_thousands_is_refused_in_a_speed)
{
    refuse_cam(lock_text(), SETTINGS("cut.spindle=3.000"), "two ways; write 3000 or 3");
    refuse_cam(lock_text(), SETTINGS("cut.axial-feed=1.250"), "two ways; write 1250 or 1.25");
    accept_cam(lock_text(), SETTINGS("cut.axial-feed=100.000", "cutter.diameter=10.000",
                                     "cut.spindle=3000.000"));
    accept_cam(lock_text(), SETTINGS("cut.axial-feed=12.345"));
    accept_cam(read_text("samples/inch-cam.xml"), SETTINGS("cut.feed=4.000"));
}

TEST(escapes_in_a_name_are_read_once)
{
    accept_cam(replace_once(lock_text(), "Lock cam", "&lt;A&amp;B&gt; &#38;amp; &#x41;&#38;"),
               NULL);
    check_is_lock_cam("<A&B> &amp; A&");
}

TEST(lines_are_counted_before_the_declaration_and_past_65535)
{
    accept_cam(text_of("\n\n  %s", lock_text()), NULL);
    assert_int_equal(cam->tracks->cut.line, 15);
    cw_buffer lines = {0};
    for (int i = 0; i < 70000; i++)
        cw_buffer_putc(&lines, '\n');
    cw_buffer_puts(&lines, "<cut\nbad='1'\n");
    refuse_cam(replace_once(lock_text(), "<cut ", keep(&lines)), NULL, "cam.xml:70014: error");
}

TEST(empty_binary_and_oversized_files_are_refused)
{
    refuse_cam(" \n", NULL, "the file is empty");
    assert_int_equal(read_bytes(NULL, 0, NULL), CW_ERROR);
    assert_int_equal(read_bytes("<cam>\n\0\0</cam>", 14, NULL), CW_ERROR);
    assert_logged(messages, "cam.xml:2: error: the file holds a zero byte");
    const char *lock = lock_text();
    const int room = (int)(CW_XML_LIMIT - strlen(lock));
    accept_cam(text_of("%s%*s", lock, room, ""), NULL);
    refuse_cam(text_of("%s%*s", lock, room + 1, ""), NULL, "the limit is 1 MB");
}

TEST(a_file_cut_off_anywhere_is_refused)
{
    const char *text = lock_text();
    const size_t whole = (size_t)(strrchr(text, '>') - text) + 1;
    for (size_t size = 0; size < whole; size++) {
        assert_int_equal(read_bytes(text, size, NULL), CW_ERROR);
        assert_int_equal(cw_log_count(messages), 1);
        assert_lacks(log_text(messages), "out of memory");
    }
}

TEST(a_damaged_file_is_read_or_refused_with_a_reason)
{
    uint64_t seed = 2;
    const char *clean = read_text("samples/placed-radii.xml");
    const size_t size = strlen(clean);
    for (int i = 0; i < 1500; i++) {
        char *text = text_of("%s", clean);
        text[random_below(&seed, (int)size)] = (char)random_below(&seed, i % 2 ? 256 : 64);
        const cw_status status = read_bytes(text, size, NULL);
        assert_int_equal(count_of(log_text(messages), " error: ") > 0, status != CW_OK);
        assert_lacks(log_text(messages), "out of memory");
    }
}

static void *read_often(void *text)
{
    bool same = true;
    for (int i = 0; i < 50; i++) {
        cw_cam *own = NULL;
        same &= cw_cam_parse("cam.xml", text, strlen(text), NULL, &own, NULL) == CW_OK &&
                own->tracks->cut.line == 13;
        cw_cam_free(own);
    }
    return same ? text : NULL;
}

TEST(threads_may_read_at_once)
{
    pthread_t threads[4];
    char *text = lock_text();
    for (size_t i = 0; i < CW_COUNT(threads); i++)
        require(pthread_create(&threads[i], NULL, read_often, text) == 0);
    for (size_t i = 0; i < CW_COUNT(threads); i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        assert_non_null(result);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_marked_or_declared_encoding_gives_the_same_cam),
        cmocka_unit_test(any_line_ending_gives_the_same_lines),
        cmocka_unit_test(case_spaces_commas_and_namespaces_change_nothing),
        cmocka_unit_test(a_point_that_may_part_the_thousands_is_refused_in_a_speed),
        cmocka_unit_test(escapes_in_a_name_are_read_once),
        cmocka_unit_test(lines_are_counted_before_the_declaration_and_past_65535),
        cmocka_unit_test(empty_binary_and_oversized_files_are_refused),
        cmocka_unit_test(a_file_cut_off_anywhere_is_refused),
        cmocka_unit_test(a_damaged_file_is_read_or_refused_with_a_reason),
        cmocka_unit_test(threads_may_read_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
