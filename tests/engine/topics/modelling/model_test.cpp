#include <catch2/catch.hpp>

#include "model/input_error.hpp"
#include "support/respelling.hpp"
#include "tutor/topics.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

Json compared(const std::string& first, const std::string& second) {
  return answerQuery("compare", {{"problem", first}, {"other", {{"problem", second}}}});
}

const std::string joinery = "max 70 tables + 40 chairs\nwood: 5 tables + 2 chairs <= 40\nchairs <= 12";

Session joinerySession(const char* story = R"({"objective": "the profit",
    "variables": {"tables": ["table", "tables"], "chairs": "chairs"},
    "breaches": {"wood": "needs more wood than there is"}})") {
  return sessionOf(joinery, {{"task", "model"}, {"story", Json::parse(story)}});
}

}  // namespace

TEST_CASE("compare goes by meaning", "[modelling]") {
  const std::vector<std::array<const char*, 3>> table{
      {"max x + 2y\nx + y = 4", "max Y + 4\n4 - X = Y", ""},
      {"max x\nx <= 1\nx >= 2", "min 5x\nx <= -1", ""},
      {"max x + y\nx + y = 4", "min x + y\nx + y = 4", ""},
      {"max x", "max x\n2x >= -1", ""},
      {"max x\nx + y <= 4", "max x\nx + y <= 4\ny <= 3", "only-first"},
      {"max x\nx <= -1", "max x\nx <= 1", "only-second"},
      {"max x\nx <= 4", "max x\nx <= 4\nw <= 1", "only-first"},
      {"max x\nx <= 4", "max 2x\nx <= 4", "objective"},
      {"max x\nx <= 4", "max x + 1\nx <= 4", "objective"},
      {"max x\nx <= 4", "min x\nx <= 4", "direction"},
      {"max x\n1e30 x <= 1e60", "max x\n1e30 x <= 1e60 + 1", "only-second"}};
  for (const auto& [first, second, code] : table) {
    INFO(first << "\n" << second);
    CHECK(compared(first, second).value("code", "") == code);
  }
  CHECK(
      compared("max x\nx <= 4", "max x\nx + w <= 4")["notes"][0].get<std::string>().starts_with("Only one"));
  CHECK_THROWS_WITH(compared("max x", "max x\nx <="), Catch::StartsWith("In the second problem"));
}

TEST_CASE("a model is judged by meaning, and answered in the story's words", "[modelling]") {
  const std::string aim = "max 70 tables + 40 chairs\n";
  const std::string rows = "\n5 tables + 2 chairs <= 40\nchairs <= 12";
  const std::vector<std::array<std::string, 3>> table{
      {"Maximise profit = 40 Chairs + 70 Tables\n12 >= Chairs\nTables <= 8 - 0.4 Chairs\nTables <= 99", "ok",
       "704"},
      {"min -70 tables - 40 chairs" + rows, "ok", ""},
      {aim + "5 tables + 2 chairs + spare = 40\nchairs <= 12", "ok", ""},
      {"max P\nP = 70 tables + 40 chairs" + rows, "ok", ""},
      {aim + rows + "\nchairs integer", "read-loosely", "not quite as you wrote it"},
      {aim + "5 tables + 2 chairs + spare = 45\nchairs <= 12", "model-allows",
       "more wood than there is. spare is"},
      {aim + "chairs <= 12", "model-allows",
       "allows 9 tables and no chairs, which needs more wood than there is."},
      {aim + "5 tables + 2 chairs <= 40", "model-allows", "which the story does not allow"},
      {aim + rows + "\nfree chairs", "model-allows", "which breaks chairs ≥ 0"},
      {aim + rows + "\ntables <= 7", "model-forbids",
       "8 tables and no chairs. In your model that breaks tables ≤ 7"},
      {aim + rows + "\nchairs >= 13", "model-forbids", "No plan at all"},
      {"max 7 tables + 4 chairs" + rows, "model-objective", "the profit is more than that"},
      {"min 7 tables + 4 chairs" + rows, "model-objective", "minus the profit"},
      {"min 70 tables + 40 chairs" + rows, "model-direction", "does not ask for its minimum"}};
  for (const auto& [answer, code, words] : table) {
    const Json feedback = joinerySession().play(answerMove(answer));
    INFO(answer);
    CHECK(feedback["code"] == code);
    CHECK_THAT(feedback["message"].get<std::string>(), Catch::Contains(words));
  }
}

TEST_CASE("a slip in a name is no mistake, and nothing shows the reference", "[modelling]") {
  Session session = joinerySession();
  CHECK_THROWS_WITH(session.play(answerMove("max 70 tabels + 40 chairs")),
                    Catch::StartsWith("tabels is not"));
  CHECK_THROWS_WITH(session.play(answerMove("max tables\ntables + chair = 3")),
                    Catch::StartsWith("chair is not"));
  CHECK_THROWS_WITH(session.play(answerMove("max 70 tables\ntables <= 8")),
                    Catch::Contains("not use chairs"));
  CHECK_THROWS_WITH(session.play(answerMove("max 70 tables + 40 chairs\n5 tabels + 2 chairs = 40")),
                    Catch::StartsWith("tabels is not"));
  CHECK(session.mistakes() == 0);
  std::string shown = session.now().setup().dump() + session.now().state().dump();
  shown += session.play(answerMove("max tables + chairs")).dump();
  for (int level = 0; level < 3; ++level) shown += session.play({{"hint", true}}).dump();
  for (const char* secret : {"40", "70 ", "\"70\""}) CHECK_THAT(shown, !Catch::Contains(secret));
}

TEST_CASE("a story that makes no sense is refused", "[modelling]") {
  CHECK_THROWS_WITH(joinerySession(R"({"variables": {"desks": "desks"}})"),
                    Catch::Contains("variable desks"));
  CHECK_THROWS_WITH(joinerySession(R"({"breaches": {"oak": "needs oak"}})"),
                    Catch::Contains("constraint oak"));
  CHECK_THROWS_AS(joinerySession(R"({"variables": {"tables": 3}})"), InputError);
  CHECK_THROWS_AS(joinerySession(R"({"variables": ["tables"]})"), InputError);
  CHECK_THROWS_WITH(sessionOf("max x\nx <= -1", {{"task", "model"}}), Catch::Contains("no feasible point"));
}

TEST_CASE("a named objective has no sign unless one is stated", "[modelling]") {
  const auto codeOf = [](const std::string& start) {
    const std::string rows = "\n5 tables - overtime <= 40\novertime <= 10";
    return sessionOf("max 70 tables - 40 overtime" + rows, {{"task", "model"}})
        .play({{"answer", start + rows}})["code"];
  };
  CHECK(codeOf("max profit\nsubject to\nprofit = 70 tables - 40 overtime") == "ok");
  CHECK(codeOf("max net + 10 tables\nsubject to\nnet = 60 tables - 40 overtime") == "ok");
  CHECK(codeOf("max profit\nsubject to\nprofit = 70 tables - 30 overtime") == "model-objective");
  CHECK(codeOf("max profit\nsubject to\nprofit = 70 tables - 40 overtime\nprofit >= 0") == "model-forbids");
}
