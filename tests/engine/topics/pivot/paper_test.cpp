#include "model/input_error.hpp"
#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"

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
  const std::string run = GENERATE(
      as<std::string>(), jugsStart + "\n" + jugsSecond + "\n" + jugsLast, jugsSecond + jugsLast,
      // The rows in another order; the pivot row scaled as a step of its own.
      jugsStart +
          "20 0 -1 2 0\n3 0 3/2 -1/2 1\n5 1 1/2 1/2 0\n22 0 0 5/3 2/3\n2 0 1 -1/3 2/3\n4 1 0 2/3 -1/3",
      jugsStart + "0 -4 -3 0 0\n5 1 1/2 1/2 0\n8 1 2 0 1\n" + jugsSecond + jugsLast,
      // From a spreadsheet, with no value in the criterion row.
      "2\t1\t1\t0\t10\n1\t2\t0\t1\t8\n4\t3\t0\t0\t\n1\t1/2\t1/2\t0\t5\n0\t3/2\t-1/2\t1\t3\n0\t1\t-2\t0\t\n"
      "1\t0\t2/3\t-1/3\t4\n0\t1\t-1/3\t2/3\t2\n0\t0\t-5/3\t-2/3\t\n",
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

TEST_CASE("rows with a surplus may be negated on the way to Dual Simplex") {
  CHECK(checked(covering,
                "0 3 1 0 0\n4 2 2 -1 0\n6 0 2 0 1\n0 3 1 0 0\n-4 -2 -2 1 0\n6 0 2 0 1\n"
                "-2 2 0 1/2 0\n2 1 1 -1/2 0\n2 -2 0 1 1")["code"] == "ok");
}

TEST_CASE("the column of an artificial that has left may be struck out") {
  CHECK(checked(covering,
                "-4M\t3-2M\t1-2M\tM\t0\t0\n4\t2\t2\t-1\t0\t1\n6\t0\t2\t0\t1\t0\n"
                "-2\t2\t0\t1/2\t0\t\n2\t1\t1\t-1/2\t0\t\n2\t-2\t0\t1\t1\t\n",
                "big-m")["code"] == "ok");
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
       {jugsStart + "20 0 -1 2 0\n5 1 1/2 1/2\n3 0 3/2 -1/2 1", "after 4 of its 5"},
       {jugsStart + "20 0 -1 2 0", "only 1 of its 3 rows"},
       {jugsStart + jugsLast, "more than one pivot"},
       {"0 -4-M -3 0 0\n10 2 1 1 0\n8 1 2 0 1", "Choose the Big-M method"},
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
