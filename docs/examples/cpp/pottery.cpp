#include <iostream>
#include <pivot_tutor.hpp>

using namespace pivot_tutor;

const char* const pottery = R"(
  max 4x1 + 3x2
  wheel: 2x1 + x2 <= 10
  kiln: x1 + 2x2 <= 8
)";

int main() try {
  Reading reading = readProblem(pottery);
  const Solution solution = solve(reading);
  std::cout << nameOf(solution.status) << '\n';     // optimal
  std::cout << solution.x.at("x1") << '\n';         // 4
  std::cout << solution.duals.at("wheel") << '\n';  // 5/3

  // One more hour at the wheel raises the objective from 22 by that shadow price.
  reading.problem.constraints[0].rhs += 1;
  if (const auto objective = solve(reading).objective) std::cout << *objective << '\n';  // 71/3

  Session session = openSession({{"problem", pottery}, {"method", "simplex"}});
  std::cout << session.play({{"pivot", {2, 1}}})["code"] << '\n';     // "ratio-not-minimal"
  std::cout << session.play({{"pivot", {1, 1}}})["verdict"] << '\n';  // "correct"
  while (!session.hasFinished()) session.play({{"auto", true}});
  std::cout << session.mistakes() << '\n';  // 1
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
