#include "topics/transport/tables.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

Json tableRead(const std::string& text) { return answerQuery("transport-table", {{"problem", text}}); }

// "costs supplies demands" without quotation marks, or the refusal.
std::string numbersRead(const std::string& text) {
  try {
    const Json table = tableRead(text);
    std::string numbers = table["cost"].dump();
    if (table["assignment"] == false) numbers += " " + table["supply"].dump() + " " + table["demand"].dump();
    std::erase(numbers, '"');
    return numbers;
  } catch (const InputError& error) {
    return std::to_string(error.place().line) + ":" + std::to_string(error.place().column) + " " +
           error.what();
  }
}

std::string squareOfOnes(int side) {
  std::string row;
  for (int column = 0; column < side; ++column) row += "1,";
  std::string text;
  for (int line = 0; line < side; ++line) text += row + "\n";
  return text;
}

}  // namespace

TEST_CASE("a table reads the same however it was saved or typed", "[transport]") {
  for (const char* text : {
           ",Leeds,York,Hull,supply\nNorth,2.5,4,3,20\nSouth,1,M,2,30\ndemand,10,15,25,\n",
           "2.5,4,3,20\n1,x,2,30\n10,15,25",
           "2.5 4 3 20\n1 - 2 30\n10 15 25",
           "2,5\t4\t3\t20\r\n1\tM\t2\t30\r\n10\t15\t25\t\r\n",
           "Week 3 of "
           "2024;;;;\n;;;;\n;Leeds;York;Hull;Angebot\nNorth;2,5;4;3;20\n;;;;\nSouth;1;M;2;30\nBedarf;10;15;"
           "25;50",
           "\xEF\xBB\xBF\"From\",\"Leeds, "
           "UK\",\"York\",\"Hull\",\"Supply\"\n\"N\",\"2,5\",4,3,20\n\"S\",1,\"-\",2,30\n\"Demand\",10,15,"
           "25,",
           "| | A | B | C | Supply |\n|---|---|---|---|---|\n| N | 5/2 | 4 | 3 | 20 |\n| S | 1 | M | 2 | 30 "
           "|\n| Demand | 10 | 15 | 25 | |",
           ",,,,,\n,,1,2,3,supply\n,1,2.5,4,3,20\n,2,1,M,2,30\n,demand,10,15,25,\nSource: a survey",
           "        Leeds York Hull supply\nNew York  2.5    4    3     20\nSouth       1    M    2     "
           "30\ndemand     10   15   25",
       }) {
    INFO(text);
    CHECK(numbersRead(text) == "[[5/2,4,3],[1,null,2]] [20,30] [10,15,25]");
  }
}

TEST_CASE("without supplies and demands a table is an assignment", "[transport]") {
  for (const char* text : {"4,2,8\n4,M,1", ",A,B,C\nAnn,4,2,8\nBo,4,-,1",
                           "Hours\n\nA B C\nAnn 4 2 8\nBo 4 x 1", ",1,2,3\n1,4,2,8\n2,4,M,1"}) {
    INFO(text);
    CHECK(numbersRead(text) == "[[4,2,8],[4,null,1]]");
  }
}

TEST_CASE("a corner that totals its row and its column marks amounts only where they can be", "[transport]") {
  const std::string totalled = "2,4,6\n4,8,12\n6,12,18";
  CHECK(numbersRead(totalled) == "[[2,4],[4,8]] [6,12] [6,12]");
  CHECK(tableRead(totalled)["notes"][0]["code"] == "corner-total");
  for (const std::string& text :
       {"A,B,C\n" + totalled, std::string("3,1\n1,1"), std::string("1,2,-1\n3,4,6\n2,3,5")})
    CHECK(tableRead(text)["assignment"] == true);
  CHECK(boardOf(sessionOf(totalled, {{"task", "hungarian"}}))["costs"].size() == 3);
}

TEST_CASE("units, totals and remarks are passed over, and a doubtful reading has a note", "[transport]") {
  for (const auto& [text, numbers, note] : std::initializer_list<std::array<const char*, 3>>{
           {"Who,A,B\n,(h),(h)\nN,3,1\nS,1,2", "[[3,1],[1,2]]", "text-ignored"},
           {"Who,A,B\nN,3,1\nS,1,2\nTotal,4,3", "[[3,1],[1,2]]", "text-ignored"},
           {",A,B,supply\nN,3,1,4\nS,1,2,5\ndemand,4,5,\nTotal,8,8,9", "[[3,1],[1,2]] [4,5] [4,5]",
            "text-ignored"},
           {",A,B,supply,Remarks\nN,3,1,4,ok\nS,1,2,5,\ndemand,4,5,,", "[[3,1],[1,2]] [4,5] [4,5]",
            "text-ignored"},
           {"Who,1,2\nN,3,1\nS,1,2", "[[3,1],[1,2]]", "numbered-row"},
           {"N,1,2\nS,3,1", "[[1,2],[3,1]]", "numbered-row"},
           {"3,1,4\n4,5,0", "[[3,1,4],[4,5,0]]", "read-as-assignment"}}) {
    INFO(text);
    REQUIRE(numbersRead(text) == numbers);
    CHECK(tableRead(text)["notes"].at(0)["code"] == note);
  }
  CHECK(tableRead("Who,A,B\n,-,-\nN,3,1\nS,1,2")["destinations"] == Json::array({"A", "B"}));
  CHECK(numbersRead(",A,B,Total\nN,3,1,4\nS,1,2,5\nTotal,4,5,9") == "[[3,1],[1,2]] [4,5] [4,5]");
}

TEST_CASE("names, the title and the direction are kept", "[transport]") {
  const Json table =
      tableRead("Maximise the catch\n,Köln,\"A, \"\"B\"\"\",supply\nGull,1,2,3\n,4,5,6\ndemand,4,5");
  CHECK(table["title"] == "Maximise the catch");
  CHECK(table["direction"] == "max");
  CHECK(table["sources"] == Json::array({"Gull", "S2"}));
  CHECK(table["destinations"] == Json::array({"Köln", "A, \"B\""}));
}

TEST_CASE("a faulty table is refused with the cell and the cause", "[transport]") {
  const auto faultWith = [](const std::string& south, const std::string& demand = "10,15,25") {
    return numbersRead(",Leeds,York,Hull,supply\nNorth,2,4,3,20\nSouth," + south + "\ndemand," + demand);
  };
  using Catch::Contains;
  using Catch::StartsWith;
  CHECK_THAT(faultWith("1,five,2,30"),
             StartsWith("3:9 The cell in row 2 (“South”), column 2 (“York”) is “five”"));
  CHECK_THAT(faultWith("1,,2,30"), StartsWith("3:9 ") && Contains("York") && Contains("is empty"));
  CHECK_THAT(faultWith("1,2,30"), Contains("South") && Contains("has 3 entries and needs 4"));
  CHECK_THAT(faultWith("1,5,2,30,7"), Contains("South") && Contains("one too many"));
  CHECK_THAT(faultWith("1,5,2,-30"), StartsWith("3:13 The supply of row 2") && Contains("must be positive"));
  CHECK_THAT(faultWith("1,5,2,30", "10,0,25"), StartsWith("4:11 The demand of column 2"));
  CHECK_THAT(faultWith("1,5,2,30", "10,15"), Contains("The demand of column 3") && Contains("missing"));
  CHECK_THAT(faultWith("1,\"1,500\",2,30"), Contains("York") && Contains("1500"));
  CHECK_THAT(numbersRead(",A,B,supply\nN,1,2,3\nS,4,5,6"), Contains("supplies but no demands"));
  CHECK_THAT(numbersRead(" \n"), Contains("no table"));
}

TEST_CASE("tables are played up to 12 by 12, and refused past 200 by 200", "[transport]") {
  CHECK_FALSE(sessionOf(squareOfOnes(12), {{"task", "hungarian"}}).now().finished());
  CHECK(sessionOf(squareOfOnes(13), {{"task", "hungarian"}}).now().state()["answer"]["objective"] == "13");
  CHECK_THAT(numbersRead(squareOfOnes(201)), Catch::Contains("limit of 200 × 200"));
}
