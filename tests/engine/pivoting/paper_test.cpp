#include "model/input_error.hpp"
#include "pivoting/play.hpp"
#include "write/write.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const std::string jugs = "max 4x + 3y\n2x + y <= 10\nx + 2y <= 8";
const std::string jugsStart = "0 -4 -3 0 0\n10 2 1 1 0\n8 1 2 0 1\n";
const std::string jugsSecond = "20 0 -1 2 0\n5 1 1/2 1/2 0\n3 0 3/2 -1/2 1\n";
const std::string jugsLast = "22 0 0 5/3 2/3\n4 1 0 2/3 -1/3\n2 0 1 -1/3 2/3\n";
const std::string covering = "min 3x + y\n2x + 2y >= 4\n2y <= 6";

Json checked(const std::string& problem, const std::string& run, const char* method = "standard") {
  return sessionOf(problem, {{"task", "paper"}, {"method", method}}).play(answering(run));
}

}  // namespace

TEST_CASE("a right run on paper is right however it is laid out") {
  const std::string run =
      GENERATE(as<std::string>(), jugsStart + "\n" + jugsSecond + "\n" + jugsLast, jugsSecond + jugsLast,
               // A column for z, labels, and ratios with their working.
               "Basis z x y s1 s2 RHS Ratio\nz 1 -4 -3 0 0 0\ns1 0 2 1 1 0 10 10/2=5\ns2 0 1 2 0 1 8 8\n"
               "z 1 0 -1 2 0 20\nx 0 1 0.5 0.5 0 5 10\ns2 0 0 1.5 -0.5 1 3 2\n"
               "z 1 0 0 5/3 2/3 22\nx 0 1 0 2/3 -1/3 4\ny 0 0 1 -1/3 2/3 2",
               // The objective last, and its column after the slacks.
               "2 1 1 0 0 | 10\r\n1 2 0 1 0 | 8\r\n-4 -3 0 0 1 | 0\r\n\r\n1 1/2 1/2 0 0 | 5\r\n0 3/2 -1/2 1 "
               "0 | 3\r\n0 -1 2 0 1 | 20\r\n"
               "1 0 2/3 -1/3 0 | 4\r\n0 1 -1/3 2/3 0 | 2\r\n0 0 5/3 2/3 1 | 22",
               // Profits as they are, on top.
               "4 3 0 0 0\n2 1 1 0 10\n1 2 0 1 8\n0 1 -2 0 -20\n1 1/2 1/2 0 5\n0 3/2 -1/2 1 3\n"
               "0 0 -5/3 -2/3 -22\n1 0 2/3 -1/3 4\n0 1 -1/3 2/3 2",
               "s1 = 10 - 2x - y\ns2 = 8 - x - 2y\nz = 4x + 3y\n\nx = 5 - 1/2 y - 1/2 s1\ns2 = 3 - 3/2 y + "
               "1/2 s1\nz = 20 + y - 2s1\n\n"
               "y = 2 + 1/3 s1 - 2/3 s2\nx = 4 - 2/3 s1 + 1/3 s2\nz = 22 - 5/3 s1 - 2/3 s2");
  const Json feedback = checked(jugs, run);
  INFO(run << feedback["message"]);
  CHECK(feedback["code"] == "ok");
}

TEST_CASE("the other sign for the objective's value gets a remark") {
  CHECK(checked(jugs, jugsStart + "-" + jugsSecond + "-" + jugsLast)["code"] == "value-sign");
  CHECK(checked(jugs, jugsStart + jugsSecond + "-" + jugsLast)["verdict"] == "wrong");
}

TEST_CASE("a first phase on paper may leave out z, start unpriced, and keep its artificial") {
  const std::string first =
      "0 0 0 0 -1 0\n2 2 -1 0 1 4\n0 2 0 1 0 6\n"
      "2 2 -1 0 0 4\n2 2 -1 0 1 4\n0 2 0 1 0 6\n"
      "0 0 0 0 -1 0\n1 1 -1/2 0 1/2 2\n-2 0 1 1 -1 2\n";
  const std::string unpriced = "-3 -1 0 0 0\n1 1 -1/2 0 2\n-2 0 1 1 2\n";
  CHECK(checked(covering, first + unpriced + "-2 0 -1/2 0 2\n1 1 -1/2 0 2\n-2 0 1 1 2",
                "two-phase")["code"] == "ok");
  CHECK(checked(covering, first + "-2 0 -1/2 0 1/2 2\n1 1 -1/2 0 1/2 2\n-2 0 1 1 -1 2",
                "two-phase")["code"] == "ok");
  CHECK(checked(covering, first + unpriced + "-4 0 1/2 0 -2\n1 1 -1/2 0 2\n-2 0 1 1 2",
                "two-phase")["code"] == "first-tableau-differs");
}

TEST_CASE("the first place where a run on paper goes wrong is shown") {
  const Json slip = checked(jugs, jugsStart + jugsSecond + "22 0 0 5/3 2/3\n6 1 1 1/3 1/3\n2 0 1 -1/3 2/3");
  CHECK(slip["code"] == "multiple-added");
  CHECK_THAT(slip["message"], Catch::Contains("right up to tableau 2"));
  CHECK(checked(jugs, jugsStart + "32 0 5 0 4\n-6 0 -3 1 -2\n8 1 2 0 1")["code"] == "ratio-not-minimal");
  CHECK(checked(jugs, "0 -4 -3 0 0\n10 2 1 -1 0\n8 1 2 0 1")["code"] == "first-tableau-differs");
  CHECK(checked(jugs, jugsStart + jugsSecond)["code"] == "unfinished");
}

TEST_CASE("a run that cannot be followed is refused, and is not called wrong") {
  const auto [run, words] = GENERATE(table<std::string, std::string>(
      {{"0 -4 -3 0 0\n8 1 2 1 0\n10 2 1 0 1", "cannot be matched"},
       {jugsStart + "20 0 -1 2 0\n5 1 1/2 1/2\n3 0 3/2 -1/2 1", "has 4 numbers"},
       {jugsStart + "20 0 -1 2 0", "only 1 of its 3 rows"},
       {"I forgot", "no tableau"}}));
  CHECK_THROWS_WITH(checked(jugs, run), Catch::Contains(words));
}

TEST_CASE("the tutor's own run passes on paper, for any method and layout") {
  Random random(47);
  const Json methods = {"standard", "two-phase", "big-m", "single-artificial"};
  const Json layouts = {"standard", "textbook", "bottom", "extended", "dictionary"};
  for (std::size_t round = 0; round < 80; ++round) {
    const std::string problem = writeProblem(randomProblem(random), OutputFormat::text);
    Session session = sessionOf(problem, {{"task", "paper"},
                                          {"method", methods[round % 4]},
                                          {"layout", layouts[round % 5]},
                                          {"mRow", round % 3 == 0}});
    const Json move = session.now().correctMove();
    INFO(problem << methods[round % 4] << layouts[round % 5] << "\n" << move["answer"].get<std::string>());
    CHECK(ruling(session, move) == "correct ok");
  }
}
