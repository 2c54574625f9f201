#include "read/outcome.hpp"

using namespace pivot_tutor::test;

namespace {

// Minimises x, with a row c of the given type on 2x.
std::string mpsWith(const std::string& type, const std::string& sections) {
  return "NAME shop\nROWS\n N cost\n " + type + " c\nCOLUMNS\n x cost 1 c 2\n" + sections + "\nENDATA\n";
}

std::string mpsBounded(const std::string& bounds) {
  return "ROWS\n N cost\nCOLUMNS\n x cost 1\nBOUNDS\n" + bounds + "\nENDATA";
}

}  // namespace

TEST_CASE("fixed MPS may have spaces in names and leave names out") {
  checkAllGive("min 3/2 MY COL | MY ROW: 2 MY COL >= 4 | MY COL_upper: 1 MY COL <= 9",
               {"* a comment\nNAME          SHOP\nROWS\n N  COST\n G  MY ROW\n\nCOLUMNS\n    MY COL    COST  "
                "             1.5\n"
                "              MY ROW              2.\nRHS\n              MY ROW             4.0\nBOUNDS\n "
                "UP           MY COL               9\nENDATA"});
  checkAllGive("min 1 x | c: 2 x <= 40", {mpsWith("L", "RHS\n c 40"), mpsWith("l", "rhs\nb\tc\t4D1")});
}

TEST_CASE("a range gives a row its other side") {
  const std::string up = "min 1 x | c: 2 x >= 10 | c_range: 2 x <= 13";
  const std::string down = "min 1 x | c: 2 x <= 10 | c_range: 2 x >= 7";
  const auto ranged = [](const char* type, const std::string& range) {
    return mpsWith(type, "RHS\n b c 10\nRANGES\n r c " + range);
  };
  checkAllGive(up, {ranged("G", "3"), ranged("G", "-3"), ranged("E", "3")});
  checkAllGive(down, {ranged("L", "3"), ranged("L", "-3"), ranged("E", "-3")});
  checkAllGive("min 1 x | c: 2 x = 10", {ranged("L", "0")});
}

TEST_CASE("each type of MPS bound is read") {
  checkExamples({{mpsBounded(" MI b x"), "min 1 x free"},
                 {mpsBounded(" FR x"), "min 1 x free"},
                 {mpsBounded(" PL b x"), "min 1 x"},
                 {mpsBounded(" UP b x 4\n MI b x"), "min 1 x free | x_upper: 1 x <= 4"},
                 {mpsBounded(" FX b x 4"), "min 1 x | x_fixed: 1 x = 4"},
                 {mpsBounded(" BV b x"), "min 1 x | x_upper: 1 x <= 1", "integer-relaxed"},
                 {mpsBounded(" LI b x 2\n UI b x 5"), "min 1 x | x_lower: 1 x >= 2 | x_upper: 1 x <= 5",
                  "integer-relaxed"},
                 {mpsBounded(" UP b x -1"), "min 1 x | x_upper: 1 x <= -1", "negative-upper-bound"},
                 {mpsBounded(" UP b x 4\n PL b x"), "min 1 x", "bound-replaced"},
                 {mpsBounded(" UP b x 1e30"), "min 1 x", "large-bound"}});
}

TEST_CASE("where solvers disagree on MPS, a note says what was chosen") {
  const std::string marked =
      "ROWS\n N cost\nCOLUMNS\n m 'MARKER' 'INTORG'\n x cost 1\n m 'MARKER' 'INTEND'\n y cost 1\n";
  checkExamples(
      {{mpsWith("L", "RHS\n b cost 10"), "min 1 x + 10 | c: 2 x <= 0", "objective-constant"},
       {mpsWith("N", ""), "min 1 x", "free-row-dropped"},
       {mpsWith("L", "RHS\n b c 1\n other c 2"), "min 1 x | c: 2 x <= 1", "set-ignored"},
       {marked + "ENDATA", "min 1 x, 1 y | x_upper: 1 x <= 1", "marker-bounds"},
       {marked + "BOUNDS\n LO b x 2\nENDATA", "min 1 x, 1 y | x_lower: 1 x >= 2", "integer-relaxed"}});
  for (const char* start : {"OBJSENSE\n MAX\nNAME a\n", "NAME a\nOBJSENSE\n    MAXIMIZE\n", "OBJSENSE MAX\n",
                            "*SENSE:Maximize\nNAME a\n"}) {
    checkExamples({{start + mpsBounded(""), "max 1 x", "objective-sense"}});
  }
}

TEST_CASE("a faulty MPS file is refused") {
  checkExamples({{mpsWith("Q", ""), "bad-record 4:2"},
                 {mpsWith("L", " y d 1"), "unknown-name 7:4"},
                 {mpsWith("L", " y c one"), "bad-number 7:6"},
                 {mpsWith("L", "RHS\n b c 1 c 2"), "duplicate-value 8:8"},
                 {mpsWith("L", "QUADOBJ\n x x 1"), "unsupported-section 7:1"},
                 {mpsBounded(" UP b y 1"), "unknown-name 6:7"},
                 {"ROWS\n N a\n L a\nCOLUMNS", "duplicate-name 3:4"}});
}
