#include "read/outcome.hpp"

using namespace pivot_tutor::test;

namespace {

void checkSigns(const std::string& outcome, std::initializer_list<const char*> lines) {
  for (const char* line : lines) checkAllGive(outcome, {std::string("min x1 + x2 + x3\n") + line});
}

}  // namespace

TEST_CASE("stating that variables are non-negative adds no row") {
  checkSigns("min 1 x1, 1 x2, 1 x3", {"x1, x2, x3 >= 0",
                                      "x1,x2,x3≥0",
                                      "x1 >= 0, x2 >= 0",
                                      "x1 >= 0 x2 >= 0",
                                      "x1; x2 >= 0",
                                      "x1, x2, and x3 >= 0",
                                      "all variables >= 0",
                                      "All variables are non-negative.",
                                      "x_i >= 0",
                                      "xj >= 0, j = 1,2,3",
                                      "x_i >= 0 for all i",
                                      "x_j >= 0 (j = 1, ..., n)",
                                      "x_i >= 0\ni = 1..3",
                                      "x1,...,x3 >= 0",
                                      "x_1, \\ldots, x_n \\ge 0",
                                      "x >= 0",
                                      "0 <= x1, x2",
                                      "(x1, x2) >= 0",
                                      "x1, x2 nonnegative",
                                      "Non-negativity: x1, x2 >= 0",
                                      "x \\in \\mathbb{R}^3_+",
                                      "x1 <= inf",
                                      "x1 >= 0.0"});
}

TEST_CASE("a variable can be free or non-positive") {
  checkSigns("min 1 x1, 1 x2, 1 x3 free",
             {"free x3", "x3 free", "x3 urs", "x3 unrestricted", "x3 is unrestricted in sign", "x3 (free)",
              "x3 ∈ ℝ", "x3 >= -inf", "x1, x2 >= 0, x3 free", "all variables >= 0\nfree x3",
              "x_i free for i = 3", "x ∈ R^3\nx1, x2 >= 0"});
  checkSigns("min 1 x1, 1 x2 free, 1 x3 free", {"free x2, x3", "free x2 x3", "free: x2, x3", "x2 and x3 free",
                                                "x1 >= 0\nall other variables free"});
  checkSigns("min 1 x1, 1 x2, 1 x3 negative", {"x3 <= 0", "0 >= x3", "x3 non-positive", "x_i >= 0\nx3 <= 0"});
}

TEST_CASE("any other line about one variable is a row") {
  checkExamples({{"min x\nx <= 4", "min 1 x | r1: 1 x <= 4"},
                 {"min x\nx = 0", "min 1 x | r1: 1 x = 0"},
                 {"min x\n0 <= x <= 4", "min 1 x | r1: 1 x <= 4"},
                 {"min x\nx >= -5", "min 1 x free | r1: 1 x >= -5", "sign-freed"},
                 {"min x\nx >= -5\nx >= 0", "min 1 x | r1: 1 x >= -5"},
                 {"min x\n-5 <= x <= 0", "min 1 x negative | r1: 1 x >= -5"},
                 {"min x\nx <= 0\nx >= 0", "min 1 x | r1: 1 x <= 0"},
                 {"min x\nx <= -3", "min 1 x | r1: 1 x <= -3", "sign-kept"},
                 {"min x\nr1: x >= -5", "min 1 x | r1: 1 x >= -5", "sign-kept"},
                 {"min x\nc: x <= 0", "min 1 x | c: 1 x <= 0"},
                 {"min x + y\nx, y <= 4", "min 1 x, 1 y | r1: 1 x <= 4 | r2: 1 y <= 4"}});
  checkSigns("min 1 x1, 1 x2, 1 x3 | r1: 1 x1 <= 4 | r2: 1 x2 <= 4",
             {"x_i <= 4, i = 1, 2", "0 <= x_j <= 4 for 1 <= j <= 2"});
}

TEST_CASE("signs that are unclear are noted or refused") {
  checkExamples({{"free x\nmin x", "min 1 x free"},
                 {"min x + y\nx >= 0", "min 1 x, 1 y", "sign-assumed"},
                 {"min x\nfree x\nx >= 0", "ambiguous-sign 3:1"},
                 {"min x\nx >= inf", "bad-bound 2:6"},
                 {"min x1 + x5\nx1, x3, ..., x9 free", "unclear-range 2:9"},
                 {"min x1 + x2\nx_i free for i in S", "unclear-range 2:19"}});
}

TEST_CASE("integer variables are relaxed with a note") {
  checkExamples({{"min x + y\nx, y >= 0 and integer", "min 1 x, 1 y", "integer-relaxed"},
                 {"min x\nx ∈ {0, 1}", "min 1 x | r1: 1 x <= 1", "integer-relaxed"}});
}
