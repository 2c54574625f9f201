#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

const std::string spareStock = "5,8,4,40\n7,3,6,35\n15,30,20";

}  // namespace

TEST_CASE("profits become costs, and the total is reported as a profit", "[transport]") {
  Session session = tableAt("9,8,5\n7,2,5\n4,6", "maximise", {{"direction", "max"}});
  checkVerdicts(session, {{R"({"way": "negate"})", "correct"},
                          {R"({"way": "keep"})", "wrong profits-as-costs"},
                          {R"({"way": "invert"})", "wrong profits-as-costs"}});
  CHECK(answerTo(session, R"({"way": "subtract"})") == "allowed taken-from-largest");
  CHECK(boardOf(session)["costs"].dump() == R"([["0","1"],["2","7"]])");
  checkVerdicts(playUpTo(session, "conclude"),
                {{R"({"status": "optimal", "amount": 70, "unique": true})", "correct"},
                 {R"({"status": "optimal", "amount": -70, "unique": true})", "wrong cost-miscomputed"}});
}

TEST_CASE("the dummy is judged by its side, size, costs and place", "[transport]") {
  Session session = tableAt(spareStock, "balance");
  checkVerdicts(
      session, {{R"({"dummy": "column", "amount": 10, "costs": [0, 0]})", "correct"},
                {R"({"dummy": "column", "amount": 10, "costs": [0, 0], "at": 1})", "allowed dummy-elsewhere"},
                {R"({"dummy": "none"})", "wrong dummy-missing"},
                {R"({"dummy": "row", "amount": 10, "costs": [0, 0, 0]})", "wrong dummy-wrong-side"},
                {R"({"dummy": "column", "amount": 15, "costs": [0, 0]})", "wrong dummy-wrong-amount"},
                {R"({"dummy": "column", "amount": 10, "costs": [0, 1]})", "wrong dummy-unequal-costs"},
                {R"({"dummy": "column", "amount": 10, "costs": [0]})", "refused bad-move"}});
  checkVerdicts(tableAt(tiedTable, "balance"),
                {{R"({"dummy": "none"})", "correct"}, {R"({"dummy": "row"})", "wrong dummy-not-needed"}});

  // The optimum is 15·5 + 20·4 + 30·3, and the dummy's 10·9 is no part of it.
  CHECK(answerTo(session, R"({"dummy": "column", "amount": 10, "costs": [9, 9], "at": 2})") ==
        "allowed dummy-has-cost");
  checkVerdicts(playUpTo(session, "conclude"),
                {{R"({"status": "optimal", "amount": 245, "unique": true})", "correct"},
                 {R"({"status": "optimal", "amount": 335, "unique": true})", "wrong cost-miscomputed"},
                 {R"({"status": "optimal", "amount": 245, "unique": true,
                      "plan": [[15, "", "", 20], ["", "", 30, ""]]})",
                  "correct"},
                 {R"({"status": "optimal", "amount": 245, "unique": true,
                      "plan": [[15, 5, "", 20], ["", 5, 30, ""]]})",
                  "allowed dummy-left-in"}});
}

TEST_CASE("forbidden links, and only they, cost M", "[transport]") {
  checkVerdicts(tableAt("1,-,5\nx,2,5\n5,5", "forbid"),
                {{R"({"cells": [[2, 1], [1, 2]], "amount": "M"})", "correct"},
                 {R"({"cells": [[1, 2]], "amount": "M"})", "wrong forbidden-not-marked"},
                 {R"({"cells": [[1, 2], [2, 1]], "amount": "-M"})", "wrong forbidden-not-marked"},
                 {R"({"cells": [[1, 1], [1, 2], [2, 1]], "amount": "M"})", "wrong open-link-marked"},
                 {R"({"cells": [[1, 2], [2, 1]], "amount": 1000000})", "wrong finite-big-cost"}});
}

TEST_CASE("Vogel's penalties count only open cells, and every tied line may be served", "[transport]") {
  const Json vogel{{"start", "vogel"}};
  Session session = tableAt(tiedTable, "penalties", vogel);
  checkVerdicts(session, {{R"({"rows": [1, 1, 0], "columns": [0, 3, 1]})", "correct"},
                          {R"({"rows": [1, 1, 5], "columns": [0, 3, 1]})", "wrong penalty-miscomputed"}});
  checkVerdicts(playUpTo(session, "cell"),
                {{R"({"cell": [3, 2]})", "correct"}, {R"({"cell": [3, 1]})", "allowed not-the-rule"}});
  checkVerdicts(playUpTo(session, "penalties"),
                {{R"({"rows": [1, 1, ""], "columns": [1, 1, 1]})", "correct"},
                 {R"({"rows": [1, 1, ""], "columns": [1, 3, 1]})", "wrong penalty-uses-closed-cell"}});
  checkVerdicts(playUpTo(session, "cell"), {{R"({"cell": [1, 1]})", "correct"},
                                            {R"({"cell": [1, 2]})", "correct"},
                                            {R"({"cell": [2, 3]})", "correct"},
                                            {R"({"cell": [1, 3]})", "allowed not-the-rule"}});

  checkVerdicts(tableAt("3,M,5\n1,2,5\n4,6", "penalties", vogel),
                {{R"({"rows": ["M - 3", 1], "columns": [2, "-2+M"]})", "correct"},
                 {R"({"rows": ["M", 1], "columns": [2, "M"]})", "refused bad-move"},
                 {R"({"rows": ["M + 3", 1], "columns": [2, "M-2"]})", "wrong penalty-miscomputed"}});
}

TEST_CASE("a start is judged cell by cell, basic zeros included", "[transport]") {
  checkVerdicts(tableAt(tiedTable, "cell", {{"start", "smallest-cost"}}),
                {{R"({"cell": [2, 1]})", "correct"},
                 {R"({"cell": [3, 2]})", "correct"},
                 {R"({"cell": [1, 1]})", "allowed not-the-rule"}});
  Session session = tableAt(tiedTable, "amount");
  checkVerdicts(session, {{R"({"amount": "10"})", "correct"},
                          {R"({"amount": -1})", "wrong negative-flow"},
                          {R"({"amount": 21})", "wrong exceeds-supply"},
                          {R"({"amount": 20})", "wrong exceeds-demand"},
                          {R"({"amount": "19/2"})", "wrong ships-too-little"}});
  checkVerdicts(playUpTo(session, "cell"), {{R"({"cell": [1, 2]})", "correct"},
                                            {R"({"cell": [3, 3]})", "allowed not-the-rule"},
                                            {R"({"cell": [4, 1]})", "wrong cell-outside-table"},
                                            {R"({"cell": [0, 1]})", "wrong cell-outside-table"},
                                            {R"({"cell": [2, 1]})", "wrong line-closed"},
                                            {R"({"zero": [2, 1]})", "wrong zero-not-needed"}});
  for (int shipment = 0; shipment < 2; ++shipment) playUpTo(playUpTo(session, "amount"), "cell");
  checkVerdicts(session, {{R"({"zero": [2, 3]})", "correct"},
                          {R"({"cell": [2, 3]})", "correct"},
                          {R"({"zero": [3, 2]})", "allowed not-the-rule"},
                          {R"({"cell": [3, 1]})", "allowed not-the-rule"},
                          {R"({"cell": [3, 3]})", "correct"},
                          {R"({"zero": [1, 2]})", "wrong cell-already-basic"},
                          {R"({"zero": [2, 1]})", "wrong zero-closes-loop"},
                          {R"({"zero": [3, 3]})", "wrong zero-closes-loop"}});
}

TEST_CASE("a whole start is judged as a basis, and then against the rule", "[transport]") {
  checkVerdicts(tableAt(tiedTable, "cell"),
                {{R"({"plan": [[10, 10, ""], ["", 20, 0], ["", "", 20]]})", "correct"},
                 {R"({"plan": [[10, 10, 0], ["", 20, ""], ["", "", 20]]})", "allowed not-the-rule"},
                 {R"({"plan": [[30, -10, ""], ["", 20, 0], ["", "", 20]]})", "wrong negative-flow"},
                 {R"({"plan": [[10, 15, ""], ["", 20, 0], ["", "", 20]]})", "wrong row-sum-wrong"},
                 {R"({"plan": [[5, 15, ""], ["", 20, 0], ["", "", 20]]})", "wrong column-sum-wrong"},
                 {R"({"plan": [[10, 10, ""], ["", 20, ""], ["", "", 20]]})", "wrong too-few-basic"},
                 {R"({"plan": [[10, 10, 0], ["", 20, 0], ["", "", 20]]})", "wrong too-many-basic"},
                 {R"({"plan": [[5, 15, ""], [5, 15, ""], ["", "", 20]]})", "wrong basis-has-loop"}});
  // The tutor would begin in (2, 1), but (3, 1) is as cheap.
  checkVerdicts(tableAt(tiedTable, "cell", {{"start", "smallest-cost"}}),
                {{R"({"plan": [["", 20, 0], ["", "", 20], [10, 10, ""]]})", "correct"}});
}
