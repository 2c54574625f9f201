#include "topics/pivot/shown_run.hpp"
#include "tutor/judgement.hpp"
#include "tutor/plain_data.hpp"
#include "tutor/question.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

constexpr int problemsForEachWay = 1;
constexpr int slipsForEachRun = 2;

// The other sign, 0, another number, or another multiple of M.
WithM slipped(const WithM& value, bool mayHaveM, Random& random) {
  const int kind = random.between(0, mayHaveM ? 5 : 3);
  if (kind < 2 && !value.isZero()) return kind == 0 ? -value : WithM();
  const int change = random.between(1, 3) * (random.between(0, 1) == 0 ? 1 : -1);
  return value + (kind > 3 ? WithM(0, change) : WithM(change));
}

Grid pivotedAt(const Grid& before, Cell box) {
  Grid grid = before;
  for (std::size_t j = 0; j < grid.front().size(); ++j) {
    const Rational scaled = before[box.row][j].p / before[box.row][box.column].p;
    for (std::size_t i = 0; i < grid.size(); ++i)
      grid[i][j] = i == box.row ? WithM(scaled) : before[i][j] - before[i][box.column] * scaled;
  }
  return grid;
}

// The same pivots on the student's own numbers, as far as they can be made.
void carryOn(ShownRun& run, std::size_t from) {
  for (std::size_t t = from + 1; t < run.size(); ++t) {
    Grid grid = run[t - 1].grid;
    if (run[t].pivot) {
      const Cell box = run[t - 1].boxOf(*run[t].pivot);
      if (grid[box.row][box.column].isZero()) {
        run.erase(run.begin() + static_cast<std::ptrdiff_t>(t), run.end());
        return;
      }
      grid = pivotedAt(grid, box);
    }
    for (std::size_t i = 0; i < run[t].grid.size(); ++i) {
      for (std::size_t j = 0; j < run[t].grid[i].size(); ++j) {
        const Cell old = run[t - 1].boxOf(run[t].cellAt({i, j}));
        run[t].grid[i][j] = grid[old.row][old.column];
      }
    }
  }
}

bool isSomePivotOf(const ShownTableau& before, const Grid& grid) {
  for (std::size_t i = 0; i < grid.size(); ++i) {
    for (std::size_t j = 0; j < grid[i].size(); ++j) {
      const bool isInBody =
          !before.arrangement.isObjective(before.arrangement.rows()[i]) && before.cellAt({i, j}).column > 0;
      if (isInBody && !before.grid[i][j].isZero() && pivotedAt(before.grid, {i, j}) == grid) return true;
    }
  }
  return false;
}

std::vector<Cell> markedIn(const Json& block) {
  std::vector<Cell> cells;
  for (const Json& mark : block["content"]["marks"]) cells.push_back(cellFrom(mark["cell"]));
  return cells;
}

bool blames(const Json& feedback, const ShownRun& run, std::size_t t, Cell box) {
  if (feedback["verdict"] != "wrong" || !feedback.contains("blocks")) return false;
  const std::string number = std::to_string(t + 1);
  const std::string words =
      !run[t].isFirstOfPhase ? "tableau " + number + " goes wrong" : "Tableau " + number + " is not";
  return feedback["message"].get<std::string>().find(words) != std::string::npos &&
         markedIn(feedback["blocks"].back()) == std::vector{run[t].cellAt(box)} &&
         (run[t].isFirstOfPhase || markedIn(feedback["blocks"].front()) == std::vector{*run[t].pivot});
}

// Whether the numbers alone cannot tell this slip from a habit, or from another slip.
bool allowsOtherReading(const ShownRun& right, const ShownRun& run, std::size_t t, Cell box) {
  const Cell cell = run[t].cellAt(box);
  const bool isObjective = run[t].arrangement.isObjective(run[t].arrangement.rows()[box.row]);
  // A row may be written with the other signs, and two entries cannot outvote each other.
  std::size_t first = t;
  while (!right[first].isFirstOfPhase) --first;
  const auto& row = right[first].grid[box.row];
  const auto nonZeros =
      std::count_if(row.begin(), row.end(), [](const WithM& each) { return !each.isZero(); });
  if ((isObjective || t == 0) && nonZeros <= 2) return true;
  // The value may have the other sign in every tableau.
  bool flipsEveryValue = isObjective && cell.column == 0;
  for (std::size_t each = 0; each < run.size(); ++each) {
    for (const Arrangement::Line& line : run[each].arrangement.rows()) {
      const auto [i, j] = run[each].boxOf({line.index, 0});
      if (run[each].arrangement.isObjective(line))
        flipsEveryValue &= run[each].grid[i][j] == -right[each].grid[i][j];
    }
  }
  if (flipsEveryValue || right[t].isFirstOfPhase || cell.column != right[t].pivot->column)
    return flipsEveryValue;
  // Another variable with the same column may have entered.
  for (std::size_t j = 0; j < row.size(); ++j) {
    const auto isTwin = [&](const auto& values) { return values[j] == values[box.column]; };
    if (j != box.column && std::all_of(right[t].grid.begin(), right[t].grid.end(), isTwin)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("Check my run accepts the automatic run, and blames a planted slip at its cell") {
  Random random(15);
  for (const Json& way : waysToPivot()) {
    for (int round = 0; round < problemsForEachWay; ++round) {
      Json exercise = withSeededProblem(way, random);
      exercise["task"] = "paper";
      const ShownRun right = shownRunOf(exercise);
      INFO(exercise << "\nright:\n" << textOfRun(right));
      CHECK(Session(exerciseFrom(exercise)).play({{"auto", true}})["code"] == "ok");
      const bool mergesM = textOfRun(right).find('M') != std::string::npos;
      for (int count = 0; count < slipsForEachRun; ++count) {
        ShownRun run = right;
        const std::size_t t = anyIndex(random, run.size());
        const Cell box{anyIndex(random, run[t].grid.size()), anyIndex(random, run[t].grid.front().size())};
        WithM& value = run[t].grid[box.row][box.column];
        value = slipped(value, mergesM && run[t].cellAt(box).row == 0, random);
        if (count % 2 == 1) carryOn(run, t);
        if (allowsOtherReading(right, run, t, box)) continue;
        const Json feedback = checkOnPaper(exercise, textOfRun(run));
        INFO("slip " << count << " in tableau " << t + 1 << " at " << toJson(box) << " pivot "
                     << (run[t].pivot ? toJson(*run[t].pivot) : Json()) << ":\n"
                     << textOfRun(run) << feedback["message"]);
        CHECK(blames(feedback, run, t, box));
      }
    }
  }
}

TEST_CASE("Check my run names the pivot that was made, whatever went wrong in its row operations") {
  Random random(17);
  for (const Json& way : waysToPivot(4)) {
    for (int round = 0; round < problemsForEachWay; ++round) {
      const Json exercise = withSeededProblem(way, random);
      const ShownRun right = shownRunOf(exercise);
      const auto t = static_cast<std::size_t>(random.between(1, static_cast<int>(right.size()) - 1));
      if (right[t].isFirstOfPhase) continue;
      const Grid& before = right[t - 1].grid;
      const auto [r, k] = right[t].boxOf(*right[t].pivot);
      // The pivot row is used as it is; it is used scaled but not written so; the multiples are added.
      for (int slip = 0; slip < 3; ++slip) {
        ShownRun run(right.begin(), right.begin() + static_cast<std::ptrdiff_t>(t) + 1);
        Grid& grid = run[t].grid;
        if (slip < 2) grid[r] = before[r];
        for (std::size_t i = 0; i < grid.size() && slip != 1; ++i) {
          for (std::size_t j = 0; j < grid[i].size() && i != r; ++j)
            grid[i][j] = before[i][j] + before[i][k] * (slip == 0 ? -grid[r][j].p : grid[r][j].p);
        }
        if (grid == right[t].grid || grid == before || isSomePivotOf(right[t - 1], grid)) continue;
        const Json feedback = checkOnPaper(exercise, textOfRun(run));
        INFO(exercise << "\nnamed " << slip << " pivot " << toJson(*right[t].pivot) << "\n"
                      << textOfRun(run) << feedback["message"]);
        CHECK((feedback.contains("blocks") &&
               markedIn(feedback["blocks"].front()) == std::vector{*right[t].pivot}));
      }
    }
  }
}

TEST_CASE("typed arithmetic accepts the next tableau, and blames a planted slip at its box") {
  Random random(16);
  std::size_t turn = 0;
  for (const Json& way : waysToPivot()) {
    for (int round = 0; round < problemsForEachWay; ++round) {
      Json exercise = withSeededProblem(way, random);
      const char* kind = std::array{"tableau", "operations", "q"}[turn++ % 3];
      exercise["arithmetic"] = kind;
      INFO(exercise);
      Session session(exerciseFrom(exercise));
      while (!session.now().finished()) {
        const Json move = session.now().correctMove();
        const bool isTyped = session.now().stepKind() == std::string("arithmetic");
        for (int count = 0; isTyped && count < slipsForEachRun / 2; ++count) {
          Grid grid = gridFrom(move["answer"]);
          const Cell box{anyIndex(random, grid.size()), anyIndex(random, grid.front().size())};
          grid[box.row][box.column] = slipped(grid[box.row][box.column], true, random);
          Json wrong = move;
          wrong["answer"] = gridAnswer(grid);
          const Json feedback = session.now().judge(wrong).feedback;
          INFO(wrong << feedback["message"]);
          CHECK((feedback["verdict"] == "wrong" && feedback["boxes"] == Json::array({toJson(box)})));
        }
        REQUIRE(session.play(move)["verdict"] == "correct");
        // What was typed is what the board shows next, which is not worked out by row operations.
        if (!isTyped) continue;
        const Json shown = session.now().state()["view"].value(kind, Json());
        if (!shown.is_null() && way["layout"] != "dictionary" && shown[0].size() == move["answer"][0].size())
          CHECK(shown == move["answer"]);
      }
    }
  }
}
