/* The toolpath as the check finds it in a program's text. */
#include "support/brute_force.h"
#include "support/cams.h"

/* The reference figures are of the exact path. A program may be off it by its tolerance. */
TEST(the_lock_cam_is_left_as_each_strategy_predicts)
{
    const cw_verdict *offset = posted(sample_cam("lock-cam", NULL), "sinumerik", "poly")->verdict;
    assert_between(offset->max_gouge, 0, 0.002);
    assert_near(offset->max_stock, 0.0309, 0.0025);

    const cw_cam *raised = sample_cam("lock-cam", "cut.strategy=radial", NULL);
    const cw_verdict *radial = posted(raised, "sinumerik", "poly")->verdict;
    assert_between(radial->max_gouge, 0, 0.002);
    assert_near(radial->max_stock, 0.885, 0.0025);

    const cw_cam *at_rim = sample_cam("lock-cam", "cut.strategy=radial", "cut.contact-radius=50",
                                      "cut.form-tolerance=0.8", NULL);
    const cw_verdict *paper = posted(at_rim, "sinumerik", "poly")->verdict;
    assert_near(paper->max_gouge, 0.751, 0.0025);
    assert_between(paper->max_stock, 0, 0.002);
}

TEST(a_brute_force_sweep_bears_out_each_random_cam)
{
    static const char *const targets[][2] = {
        {"sinumerik", "segmented"}, {"sinumerik", "inverse-time"}, {"sinumerik", "fpo"},
        {"sinumerik", "poly"},      {"fanuc", "segmented"},        {"fanuc", "inverse-time"}};
    uint64_t seed = 11;
    for (size_t i = 0; i < 24; i++) {
        const char *const *target = targets[i % CW_COUNT(targets)];
        posted_and_swept(cam_of(random_face_cam(&seed), NULL), target[0], target[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lock_cam_is_left_as_each_strategy_predicts),
        cmocka_unit_test(a_brute_force_sweep_bears_out_each_random_cam),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
