#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

// Reduced, it is 0 0 0 / 0 2 4 / 0 4 8. The optimum is the other diagonal, 6 + 8 + 6.
Session productsAt(const char* step) {
  return tableAt("2,4,6\n4,8,12\n6,12,18", step, {{"task", "hungarian"}});
}

}  // namespace

TEST_CASE("a reduction takes one constant from each line, and leaves nothing negative", "[transport]") {
  Session session = productsAt("reduce");
  checkVerdicts(session,
                {{R"({"table": [[0, 2, 4], [0, 4, 8], [0, 6, 12]]})", "correct"},
                 {R"({"table": [[0, 0, 0], [0, 2, 4], [0, 4, 8]]})", "correct"},
                 {R"({"table": [[1, 3, 5], [0, 4, 8], [0, 6, 12]]})", "allowed other-constants"},
                 {R"({"table": [[0, 2, 4], [0, 4, 8], [0, 6, 11]]})", "wrong reduce-uneven"},
                 {R"({"table": [[-2, 0, 2], [0, 4, 8], [0, 6, 12]]})", "wrong reduce-negative-entry"}});
  CHECK(answerTo(session, R"({"table": [[0, 0, 0], [2, 4, 6], [4, 8, 12]]})") == "allowed columns-first");
  CHECK(answerTo(session, R"({"table": [[0, 0, 0], [0, 2, 4], [0, 4, 8]]})") == "correct");
  CHECK(session.now().stepKind() == std::string("cover"));
}

TEST_CASE("a cover holds every zero, with as few lines as will do", "[transport]") {
  checkVerdicts(productsAt("cover"), {{R"({"rows": [1], "columns": [1]})", "correct"},
                                      {R"({"rows": [1], "columns": []})", "wrong zero-uncovered"},
                                      {R"({"rows": [1, 2, 3], "columns": []})", "wrong cover-not-minimal"},
                                      {R"({"rows": [4], "columns": []})", "refused bad-move"}});
  checkVerdicts(tableAt("1,2,3,4\n2,4,6,8\n3,6,9,12\n4,8,12,16", "cover", {{"task", "hungarian"}}),
                {{R"({"rows": [1, 2], "columns": [1]})", "allowed larger-cover"}});
}

TEST_CASE("an adjustment is judged by its amount, its crossings and its sums", "[transport]") {
  checkVerdicts(
      productsAt("adjust"),
      {{R"({"amount": 2, "table": [[2, 0, 0], [0, 0, 2], [0, 2, 6]]})", "correct"},
       {R"({"amount": 1, "table": [[1, 0, 0], [0, 1, 3], [0, 3, 7]]})", "allowed smaller-amount"},
       {R"({"amount": 0})", "wrong adjust-not-positive"},
       {R"({"amount": 4})", "wrong adjust-too-large"},
       {R"({"amount": 2, "table": [[0, 0, 0], [0, 0, 2], [0, 2, 6]]})", "wrong crossing-not-raised"},
       {R"({"amount": 2, "table": [[2, 0, 0], [0, 0, 2], [0, 2, 8]]})", "wrong adjust-miscomputed"},
       {R"({"cells": [[1, 2], [2, 1], [3, 3]]})", "wrong assign-not-optimal"}});
}

TEST_CASE("an assignment uses each line once, and may be found early", "[transport]") {
  checkVerdicts(productsAt("assign"),
                {{R"({"cells": [[3, 1], [1, 3], [2, 2]]})", "correct"},
                 {R"({"amount": 2})", "wrong adjust-not-needed"},
                 {R"({"cells": [[1, 3], [2, 1], [3, 1]]})", "wrong assign-line-reused"},
                 {R"({"cells": [[1, 3], [2, 1]]})", "wrong assign-incomplete"},
                 {R"({"cells": [[1, 2], [2, 3], [3, 1]]})", "wrong assign-not-optimal"}});
  Session session = productsAt("cover");
  CHECK(answerTo(session, R"({"cells": [[1, 3], [2, 2], [3, 1]]})") == "allowed assigned-early");
  CHECK(answerTo(session, R"({"status": "optimal", "amount": 20, "unique": true})") == "correct");
}

TEST_CASE("an oblong assignment is padded, and a table with other amounts is refused", "[transport]") {
  Session session = tableAt("4,2,8,7\n4,3,1,9", "balance", {{"task", "hungarian"}});
  CHECK(answerTo(session, R"({"dummy": "row", "amount": 2, "costs": [0, 0, 0, 0]})") == "correct");
  // The two dummies can trade places, but that is no other plan.
  checkVerdicts(playUpTo(session, "conclude"),
                {{R"({"status": "optimal", "amount": 3, "unique": true})", "correct"}});
  CHECK_THROWS_WITH(sessionOf("1,2,3\n4,5,6\n4,5", {{"task", "hungarian"}}), Catch::Contains("to be 1"));
}
