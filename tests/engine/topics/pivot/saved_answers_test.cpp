// Each move was played in the first release, and is expected to leave the run where it stood there.

#include "topics/pivot/play.hpp"
#include "tutor/rules.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

void expectRefusedThenAndRightToday(Session session, const Json& move) {
  const std::size_t steps = session.steps();
  CHECK(session.replay(move, Rules::first)["code"] == "wrongly-refused");
  CHECK(session.steps() == steps);
  CHECK(session.mistakes() == 0);
  CHECK(session.play(move)["verdict"] == "correct");
  CHECK(session.steps() == steps + 1);
}

Session standingAt(const char* kind, const std::string& problem, const Json& options) {
  Session session = sessionOf(problem, options);
  playUpTo(session, kind);
  return session;
}

}  // namespace

TEST_CASE("saved decimals and rows of M that were refused stay refused, and are no mistake") {
  const std::string thirds = "max x\n3x <= 1";
  expectRefusedThenAndRightToday(sessionOf(thirds, {{"task", "paper"}}),
                                 answering("0 -1 0\n1 3 1\n1/3 0 1/3\n1/3 1 0.333333"));
  expectRefusedThenAndRightToday(standingAt("arithmetic", thirds, {{"arithmetic", "operations"}}),
                                 typing("1; 0.333333"));
  expectRefusedThenAndRightToday(standingAt("step", thirds, {{"method", "revised"}}), typing("0.333333"));
  Json rowOfM = typing("-12M -3M -4M 1M 0");
  rowOfM["mRow"] = true;
  expectRefusedThenAndRightToday(standingAt("pricing", "min 2x + 3y\n3x + 4y >= 12", {{"method", "big-m"}}),
                                 rowOfM);
}

TEST_CASE("a saved run on paper that was right still finishes, and a wrong one is still a mistake") {
  Session session = sessionOf("max x\n3x <= 1", {{"task", "paper"}});
  CHECK(session.replay(answering("0 -1 0\n1 3 1\n1/3 0 1/3\n1/3 1 1"), Rules::first)["verdict"] == "wrong");
  session.replay(answering("0 -1 0\n1 3 1\n-1/3 0 1/3\n1/3 1 1/3"), Rules::first);
  CHECK(session.now().finished());
  CHECK(session.mistakes() == 1);
}
