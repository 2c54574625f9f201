#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string lpEndingIn(const std::string& sections) {
  return "Minimize\n x\nSubject To\n" + sections + "\nEnd\n";
}

}  // namespace

TEST_CASE("an LP file is read by its own rules") {
  checkExamples({{"\\* shop *\\\nmax\n gain:\n +2 a(1,b)\n + 1.5e+00 B[2] + b\ns.t.\n wood: a(1,b)\n - "
                  "B[2]\n >= + 5 \\ note\n b <= 0\nend",
                  "max 2 a(1,b), 3/2 B[2], 1 b | wood: 1 a(1,b), -1 B[2] >= 5 | r2: 1 b <= 0"},
                 {"Minimize\n x2 + x1 + 3\nEnd", "min 1 x2, 1 x1 + 3", "objective-constant"},
                 {lpEndingIn("x + x =< 4"), "min 1 x | r1: 2 x <= 4", "repeated-variable"},
                 {lpEndingIn("c: -1 <= x <= 4"), "min 1 x | c_range: 1 x >= -1 | c: 1 x <= 4"},
                 {lpEndingIn("end: x +\nbin >= 1"), "min 1 x, 0 bin | end: 1 x, 1 bin >= 1"},
                 {"Minimize\n x\nSubject To\n x >= 1", "min 1 x | r1: 1 x >= 1", "end-missing"}},
                {.format = Format::lp});
}

TEST_CASE("the bounds of an LP file become signs and rows") {
  checkExamples(
      {{lpEndingIn("Bounds\n x free"), "min 1 x free"},
       {lpEndingIn("Bounds\n -inf <= x"), "min 1 x free"},
       {lpEndingIn("Bounds\n x >= -Infinity"), "min 1 x free"},
       {lpEndingIn("Bounds\n 0 <= x <= +inf"), "min 1 x"},
       {lpEndingIn("Bounds\n -inf <= x <= 0"), "min 1 x negative"},
       {lpEndingIn("Bounds\n x <= 0"), "min 1 x | x_fixed: 1 x = 0"},
       {lpEndingIn("Bounds\n x = -2"), "min 1 x negative | x_fixed: 1 x = -2"},
       {lpEndingIn("Bounds\n -2 <= x <= 3"), "min 1 x free | x_lower: 1 x >= -2 | x_upper: 1 x <= 3"},
       {lpEndingIn("Bounds\n x <= -1"), "min 1 x | x_upper: 1 x <= -1", "negative-upper-bound"},
       {lpEndingIn("Bounds\n x <= 1e30"), "min 1 x | x_upper: 1 x <= 1" + std::string(30, '0'),
        "large-bound"},
       {lpEndingIn("Bounds\n x <= 2\n x <= 5"), "min 1 x | x_upper: 1 x <= 5", "bound-replaced"},
       {lpEndingIn("Generals\n x"), "min 1 x", "integer-relaxed"},
       {lpEndingIn("Binary\n x"), "min 1 x | x_upper: 1 x <= 1", "integer-relaxed"},
       {lpEndingIn("Bounds\n 2 <= x <= 3\nSemi-Continuous\n x"), "min 1 x | x_upper: 1 x <= 3",
        "semicontinuous-relaxed"}},
      {.format = Format::lp});
}

TEST_CASE("a faulty LP file is refused") {
  checkExamples({{"x + y", "no-objective 1:1"},
                 {"Minimize\n x + [ x ^ 2 ] / 2\nEnd", "not-linear 2:6"},
                 {lpEndingIn("x <= 2 y"), "unexpected-symbol 4:8"},
                 {lpEndingIn("x + y"), "missing-relation 4:6"},
                 {lpEndingIn("SOS\n s1: S1:: x:1"), "unsupported-section 4:1"},
                 {lpEndingIn("Bounds\n x >= inf"), "bad-bound 5:2"},
                 {"\\ pivot-tutor: row c times 3\n" + lpEndingIn("d: x >= 1"), "bad-comment 1:20"}},
                {.format = Format::lp});
}
