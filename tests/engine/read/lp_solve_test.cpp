#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

// The expected problems are those that lp_solve 5.5.2.5 writes back with -wlp.

TEST_CASE("an lp_solve file is read by its own rules") {
  checkExamples(
      {{"3x + 2y; x + y <= 4;", "max 3 x, 2 y | r1: 1 x, 1 y <= 4", "objective-maximized"},
       {"/* a; b */ min: 3x 2y + 4 + 5; // c\nc: 3 x y >= 2 x + 4;", "min 3 x, 2 y + 9 | c: 1 x, 1 y >= 4"},
       {"min: ; x + X - -y < 3;", "min 0 x, 0 X, 0 y | r1: 1 x, 1 X, 1 y <= 3"},
       {"min: x; -5 <= x + y + 2 <= 4;", "min 1 x, 0 y | r1: 1 x, 1 y >= -7 | r2: 1 x, 1 y <= 2"},
       {"min: x; c: 2x <= 4; c: >= 1;", "min 1 x | c: 2 x <= 4 | c_range: 2 x >= 1"},
       {"min: x; c: x <= 4; c: 2x <= 3;", "min 1 x | c: 1 x <= 4 | c_2: 2 x <= 3", "row-renamed"},
       {"min: x; c: x <= 1e30;", "min 1 x", "free-row-dropped"}},
      {.format = Format::lpsolve});
}

TEST_CASE("in lp_solve an unnamed line with one term is a bound") {
  checkExamples(
      {{"min: x; x <= 4;", "min 1 x | x_upper: 1 x <= 4"},
       {"min: x; x = 3;", "min 1 x | x_fixed: 1 x = 3"},
       {"min: x; 3 x >= 2;", "min 1 x | x_lower: 1 x >= 2/3"},
       {"min: x; -x >= -8;", "min 1 x | x_upper: 1 x <= 8"},
       {"min: x; c: x <= 4;", "min 1 x | c: 1 x <= 4"},
       {"min: x; x + x <= 4;", "min 1 x | r1: 2 x <= 4"},
       {"min: x; x <= 3; x <= 5; x >= -5; x >= -8;", "min 1 x free | x_lower: 1 x >= -5 | x_upper: 1 x <= 3"},
       {"min: x; x >= -1e30; x <= 1e30;", "min 1 x free"},
       {"min: x; x >= -Inf;", "min 1 x free"},
       {"min: x; x >= 1e30;", "min 1 x | x_fixed: 1 x = 1" + std::string(30, '0')}},
      {.format = Format::lpsolve});
}

TEST_CASE("lp_solve's declarations change the bounds") {
  checkExamples({{"min: x;\nint x;", "min 1 x", "integer-relaxed"},
                 {"min: x; x <= 7;\nbin x;", "min 1 x | x_upper: 1 x <= 1", "bound-replaced"},
                 {"min: x + y; x <= 7;\nfree x, y;", "min 1 x free, 1 y free", "bound-replaced"},
                 {"min: x; 1 <= x <= 2;\nsec x;", "min 1 x | x_upper: 1 x <= 2", "semicontinuous-relaxed"},
                 {"min: x;\nint q;", "min 1 x", "unknown-variable"}},
                {.format = Format::lpsolve});
}

TEST_CASE("a faulty lp_solve file is refused") {
  checkExamples({{"min: x; x <= 4", "incomplete 1:15"},
                 {"max 3x; x <= 4;", "no-objective 1:1"},
                 {"min: x;\nc: x <= 4\nd: x >= 1;", "unexpected-symbol 3:1"},
                 {"min: x; x <= y <= 3;", "mixed-chain 1:9"},
                 {"min: x; /* open", "unclosed-comment 1:9"},
                 {"min: x;\nsos2\ns: x:1;", "unsupported-section 2:1"}},
                {.format = Format::lpsolve});
}
