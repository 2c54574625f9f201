#include "read/read_back.hpp"

#include "read/outcome.hpp"
#include "support/random.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::vector<std::string> awkwardNames() {
  return {"x",
          "y",
          "xy",
          "x1",
          "x2",
          "x10",
          "X1",
          "x_1",
          "x01",
          "e",
          "e1",
          "E2",
          "z",
          "s",
          "t",
          "i",
          "x_i",
          "r1",
          "R1",
          "V1",
          "V2",
          "obj",
          "RHS",
          "ROWS",
          "max",
          "st",
          "free",
          "end",
          "End",
          "inf",
          "and",
          "bounds",
          "all",
          "to",
          "größe",
          "变量",
          "𝑥",
          "α",
          "two words",
          " ",
          "",
          "1",
          "000",
          "2x",
          "x+",
          "x-",
          "a[1]",
          "f(a,b)",
          "a:b",
          "a;b",
          "a<=b",
          "#",
          "//",
          "/*",
          "$%&_{}~^",
          "\\",
          "\\end{array}",
          "\"",
          "''",
          "``",
          "“”",
          "line\nbreak",
          "\t",
          "a\u200Bb",
          "'MARKER'",
          "Roast_Beef",
          std::string(300, 'n')};
}

Rational randomNumber(Random& random) {
  switch (random.between(0, 9)) {
    case 0:
    case 1: return 0;
    case 2: return {random.between(-20, 20), random.between(1, 12)};
    case 3: return {random.between(-9999, 9999), 1000};
    case 4:
      return Rational(random.between(-9, 9), random.between(1, 3)) *
             Rational::powerOfTen(random.between(-60, 60));
    default: return random.between(-3, 3);
  }
}

Problem randomWritable(Random& random) {
  std::vector<std::string> names;
  const auto takeName = [&] {
    const auto chosen =
        names.begin() +
        random.between(0, random.between(0, 1) == 0 ? 12 : static_cast<int>(names.size()) - 1);
    std::string name = *chosen;
    names.erase(chosen);
    return name;
  };
  Problem problem{static_cast<Direction>(random.between(0, 1)), randomNumber(random)};
  names = awkwardNames();
  for (int left = random.between(1, 5); left > 0; --left) {
    problem.variables.push_back({takeName(), static_cast<Sign>(random.between(0, 2)), randomNumber(random)});
  }
  names = awkwardNames();
  for (int left = random.between(0, 3); left > 0; --left) {
    Constraint row{takeName(), {}, static_cast<Relation>(random.between(0, 2)), randomNumber(random)};
    for (std::size_t variable = 0; variable < problem.variables.size(); ++variable) {
      if (const Rational number = randomNumber(random); !number.isZero())
        row.terms.push_back({variable, number});
    }
    problem.constraints.push_back(row);
  }
  return problem;
}

void checkReadsBack(const Problem& problem) {
  for (const OutputFormat format :
       {OutputFormat::text, OutputFormat::lp, OutputFormat::mps, OutputFormat::latex}) {
    const std::string text = writeProblem(problem, format);
    INFO(text);
    REQUIRE(outcomeOf(text) == described(problem));
  }
}

Problem smallShop() {
  return {Direction::maximize,
          5,
          {{"x1", Sign::nonNegative, 3}, {"oak desks", Sign::free, {1, 2}}},
          {{"wood", {{0, {1, 3}}, {1, -1}}, Relation::atMost, 4}}};
}

}  // namespace

TEST_CASE("a random problem reads back from every format") {
  Random random(11);
  for (int round = 0; round < 120; ++round) checkReadsBack(randomWritable(random));
}

TEST_CASE("every name reads back, for a variable and for a row") {
  for (const std::string& name : awkwardNames()) {
    checkReadsBack(
        {Direction::minimize, 0, {{name, Sign::free, 2}}, {{name, {{0, 1}}, Relation::atLeast, -1}}});
  }
}

TEST_CASE("the longest numbers that can be read can be written") {
  const std::string digits(1000, '7');
  for (const std::string& number :
       {digits, digits + "e1000", "." + digits + "e-1000", std::string("1e1000"), std::string("1e-1000")}) {
    checkReadsBack(
        {Direction::minimize, 0, {{"e1", Sign::nonNegative, Rational::parse(number).value_or(0)}}, {}});
  }
  const Rational tooLong = Rational::powerOfTen(1500) + 1;
  CHECK_THROWS_AS(writeProblem({Direction::minimize, 0, {{"x", Sign::free, tooLong}}, {}}, OutputFormat::lp),
                  InputError);
}

TEST_CASE("the typed form names every row and quotes only what it must") {
  CHECK(writeProblem(smallShop(), OutputFormat::text) ==
        "max 3x1 + 0.5 \"oak desks\" + 5\nsubject to\n  wood: 1/3 x1 - \"oak desks\" <= 4\n  x1 >= 0\n  free "
        "\"oak desks\"\n");
}

TEST_CASE("solver files keep in comments what not every solver reads") {
  CHECK_THAT(
      writeProblem(smallShop(), OutputFormat::lp),
      Catch::EndsWith(
          "\nMaximize\n obj: 3 x1 + 0.5 V2\nSubject To\n wood: x1 - 3 V2 <= 12\nBounds\n V2 free\nEnd\n"));
  // Fixed MPS has its fields at columns 2, 5, 15 and 25.
  CHECK_THAT(writeProblem(smallShop(), OutputFormat::mps),
             Catch::Contains("\n    x1        obj       -3\n") && Catch::Contains("\n FR BND       V2\n") &&
                 !Catch::Contains("OBJSENSE"));
}

TEST_CASE("a name stays text in LaTeX") {
  const std::string text =
      writeProblem({Direction::minimize, 0, {{"\\input{a}$%", Sign::free, 1}}, {}}, OutputFormat::latex);
  CHECK_THAT(text, Catch::Contains("\\textbackslash{}input\\{a\\}\\$\\%") && !Catch::Contains("\\input"));
}
