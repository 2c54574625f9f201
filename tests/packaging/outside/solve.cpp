// A program of somebody else's, which knows the engine only as it is installed.

#include <cstdio>

#include "tutor/plain_data.hpp"
#include "tutor/solver.hpp"

int main(int count, char** words) try {
  using namespace pivot_tutor;
  Solver solver({.problem = count > 1 ? words[1] : ""});
  while (!solver.advance()) continue;
  std::puts(toJson(solver.reading(), solver.answer()).dump().c_str());
} catch (const std::exception& error) {
  std::puts(error.what());
  return 2;
}
