#include "read/read_back.hpp"
#include "topics/pivot/play.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// x is basic in row 1 from the start, and s3 in row 3. Only row 2 needs a pivot.
const std::string oneRowLacking = "min 0x + y - u\nx + y + u = 6\ny + 2u = 4\ny + 3u <= 9";
const Json rowByRow = {{"phase0", "row-by-row"}};

}  // namespace

TEST_CASE("row by row, each row's first non-zero entry is the correct pivot, basic or not") {
  Session session = sessionOf(oneRowLacking, rowByRow);
  CHECK(ruling(session, {{"enter", 1}}) == "correct ok");
  CHECK(ruling(session, pivotMove(1, 1)) == "correct ok");
  CHECK(ruling(session, pivotMove(1, 1)) == "wrong already-basic");
  CHECK_THAT(session.play({{"hint", true}})["message"].get<std::string>(),
             Catch::Contains("every row in turn"));
  CHECK(session.play({{"hint", true}})["message"] == "It is the turn of row 2.");
  CHECK(ruling(session, pivotMove(2, 2)) == "correct ok");
  CHECK(session.now().state()["stage"] == "phase-0");
  CHECK(ruling(session, pivotMove(3, 3)) == "correct ok");
  CHECK(session.now().state()["stage"] == "dual-simplex");

  Session astray = sessionOf(oneRowLacking, rowByRow);
  CHECK(ruling(astray, pivotMove(2, 2)) == "allowed not-the-rule");
  CHECK(ruling(astray, pivotMove(2, 3)) == "allowed row-has-basis");
  CHECK(astray.now().correctMove() == pivotMove(1, 1));

  Session usual = sessionOf(oneRowLacking);
  const auto refusal = [&](const Json& move) {
    const Json feedback = usual.play(move);
    CHECK(feedback["verdict"] == "wrong");
    return feedback["message"].get<std::string>();
  };
  CHECK_THAT(refusal(pivotMove(1, 1)), Catch::Contains("row by row"));
  CHECK_THAT(refusal({{"enter", 1}}), Catch::Contains("row by row"));
  CHECK_THAT(refusal(pivotMove(3, 4)), !Catch::Contains("row by row"));
  usual.play(pivotMove(2, 2));
  CHECK_THAT(refusal(pivotMove(3, 3)), Catch::Contains("row by row"));
}

TEST_CASE("a start that has a basis has no Phase 0, row by row or not") {
  CHECK(sessionOf(brewery, rowByRow).now().state() == sessionOf(brewery).now().state());
  CHECK_THROWS_WITH(sessionOf(brewery, {{"phase0", "rows"}}), Catch::Contains("row-by-row"));
}

TEST_CASE("an ending may be declared before every row has had its turn") {
  Session session = sessionOf("min x + 3y\nx + y = 2\nx + 2y <= 5", rowByRow);
  session.play(pivotMove(1, 1));
  CHECK(session.now().correctMove() == pivotMove(2, 2));
  CHECK(ruling(session, {{"declare", "optimal"}}) == "correct ok");
  CHECK(session.score() == 1);
}

TEST_CASE("row by row, the tutor takes the rows in turn, ends as usual, and passes on paper") {
  Random random(62);
  int begun = 0;
  for (int round = 0; round < 60; ++round) {
    Problem problem = randomProblem(random);
    problem.constraints[static_cast<std::size_t>(round) % problem.constraints.size()].relation =
        Relation::equal;
    const std::string text = writeProblem(problem, OutputFormat::text);
    INFO(text);
    Session session = sessionOf(text, {{"phase0", "row-by-row"}, {"strict", true}});
    if (session.now().state()["stage"] != "phase-0") continue;
    ++begun;
    for (std::size_t r = 1; r <= problem.constraints.size(); ++r) {
      const Json row = session.now().state()["tableau"][r];
      std::size_t first = 1;
      while (first < row.size() && row[first] == "0") ++first;
      if (first == row.size() && row[0] != "0") break;
      if (first == row.size()) continue;
      REQUIRE(session.now().correctMove() == pivotMove(r, first));
      REQUIRE(ruling(session, pivotMove(r, first)) == "correct ok");
    }
    while (!session.now().finished()) REQUIRE(ruling(session, session.now().correctMove()) == "correct ok");
    CHECK(session.score() == 1);

    Session usual = sessionOf(text);
    while (!usual.now().finished()) usual.play({{"auto", true}});
    for (const char* field : {"status", "objective"})
      CHECK(session.now().state()["answer"][field] == usual.now().state()["answer"][field]);

    Session paper = sessionOf(text, {{"phase0", "row-by-row"}, {"task", "paper"}});
    CHECK(ruling(paper, paper.now().correctMove()) == "correct ok");
  }
  CHECK(begun > 40);
}

TEST_CASE("on paper, a turn that changes nothing may be written out or left out") {
  const std::string problem = "min 0x + y + 3u\nx + y + u = 6\ny + 2u = 4\ny + 4u <= 4";
  const std::string start = "0 0 1 3 0\n6 1 1 1 0\n4 0 1 2 0\n4 0 1 4 1\n\n";
  const std::string second = "-4 0 0 1 0\n2 1 0 -1 0\n4 0 1 2 0\n0 0 0 2 1\n\n";
  const std::string third = "-4 0 0 0 -1/2\n2 1 0 0 1/2\n4 0 1 0 -1\n0 0 0 1 1/2\n\n";
  const std::string whole = start + second + third + second;
  for (const std::string& run : {whole, start + whole, start + second}) {
    INFO(run);
    Session session = sessionOf(problem, {{"phase0", "row-by-row"}, {"task", "paper"}});
    CHECK(ruling(session, answering(run)) == "correct ok");
  }
  Session usual = sessionOf(problem, {{"task", "paper"}});
  CHECK(ruling(usual, answering(start + second + third + second)) == "wrong cost-not-negative");
}
