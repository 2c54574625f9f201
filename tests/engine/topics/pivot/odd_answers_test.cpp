#include "topics/pivot/shown_run.hpp"
#include "tutor/judgement.hpp"
#include "tutor/rules.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

constexpr int oddAnswersForEachStep = 8;

template <class Items>
auto oneOf(const Items& items, Random& random) {
  return items[anyIndex(random, items.size())];
}

// One word or line of the text is replaced, dropped or repeated.
std::string withOddWord(std::string text, Random& random) {
  static const std::vector<std::string> words{"",       "0",           "0",   "-1",  "1/0", "1e900",
                                              "1e-900", "M",           "-M",  "2-M", "0M",  "0.333333",
                                              "1E-16",  "99999999999", "inf", "x"};
  const auto at = static_cast<std::size_t>(random.between(0, static_cast<int>(text.size())));
  const int kind = random.between(0, 5);
  const char* gaps = kind < 2 ? "\n" : " \t\n";
  const std::size_t first = at == 0 ? 0 : text.find_last_of(gaps, at - 1) + 1;
  const std::size_t size = std::min(text.find_first_of(gaps, at), text.size()) - first;
  if (kind == 0) return text.insert(first, text.substr(first, size) + '\n');
  return text.replace(first, size, kind == 1 ? "" : oneOf(words, random));
}

void makeOdd(Json& value, Random& random) {
  static const Json odd =
      Json::parse(R"([null, true, 0, -1, 1, 2, 99, 2.5, 1e300, 4294967296, "", "M", [], [[]], {}])");
  const int kind = random.between(0, 11);
  if (kind == 0 || value.empty() || (value.is_primitive() && !value.is_string())) {
    value = oneOf(odd, random);
  } else if (value.is_string()) {
    value = withOddWord(value.get<std::string>(), random);
  } else if (kind == 1) {
    for (Json& part : value) makeOdd(part, random);
  } else if (kind == 2 && value.is_array()) {
    value.push_back(oneOf(value, random));
  } else {
    const auto part = std::next(value.begin(), random.between(0, static_cast<int>(value.size()) - 1));
    kind == 3 ? void(value.erase(part)) : makeOdd(*part, random);
  }
}

// Anything but InputError would reach the student as a fault of the tutor's own.
void judgeOddAnswers(const Json& exercise, Random& random) {
  Session session(exerciseFrom(exercise));
  for (int steps = 0; steps < 30 && !session.now().finished(); ++steps) {
    const Json right = session.now().correctMove();
    for (int count = 0; count < oddAnswersForEachStep; ++count) {
      Json move = right;
      for (int changes = random.between(1, 3); changes > 0; --changes) makeOdd(move.front(), random);
      std::string fault;
      try {
        const Judgement judgement = judgeUnder(Rules::current, session.now(), move).judgement;
        if (judgement.next) judgement.next->state();
      } catch (const InputError&) {
        continue;
      } catch (const std::exception& error) {
        fault = error.what();
      }
      INFO(exercise << "\n" << move << "\n" << fault);
      CHECK(fault.empty());
    }
    session.play(right);
  }
}

}  // namespace

TEST_CASE("a damaged right answer is judged or refused, under every method and layout") {
  Random random(20);
  const Json tasks = Json::parse(R"([{"task": "paper"}, {"arithmetic": "tableau"}, {"task": "paper"},
                                     {"arithmetic": "operations"}, {"task": "paper"}, {"arithmetic": "q"}])");
  for (Json way : waysToPivot(4)) {
    way.update(oneOf(tasks, random));
    judgeOddAnswers(withSeededProblem(way, random), random);
  }
}

TEST_CASE("a damaged right answer is judged or refused in every other task") {
  Random random(21);
  const Json exercises = Json::parse(R"([
    {"task": "primal-dual"}, {"task": "standard-form"}, {"task": "graphical"}, {"task": "dual"},
    {"task": "dual-solution"}, {"task": "sensitivity"}, {"task": "model"},
    {"task": "what-if", "change": {"rhs": {"r1": 8}}},
    {"task": "transport", "problem": ",A,B,C,supply\nP,5,1,2,3\nQ,1,5,4,6\ndemand,4,2,1,"},
    {"task": "hungarian", "problem": "1,2,3\n2,4,6\n3,6,9"}])");
  for (Json exercise : exercises) {
    exercise.emplace("problem", "max 3x + 2y\nx + y <= 4\nx + 3y <= 6");
    judgeOddAnswers(exercise, random);
  }
}
