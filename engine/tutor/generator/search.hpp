#pragma once

// The generator's search: draw a problem, play it by the tutor's own rules, and change a number or two at
// a time until it is what was asked for and pleasant on paper.
//
// The same request gives the same problem in every release. So every draw, weight and limit in this folder
// is part of the public interface, and no two draws may be arguments of one call, whose order is not fixed.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/certificate.hpp"
#include "tutor/task.hpp"

namespace pivot_tutor::generator {

// SplitMix64. The standard distributions differ between libraries.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  // From `low` to `high`, both included.
  int between(int low, int high);
  bool oneIn(int cases) { return between(1, cases) == 1; }
  // `count` flags, of which `chosen` are 1.
  std::vector<int> choose(int chosen, int count);

 private:
  std::uint64_t state_;
};

// What every kind of problem can be asked for.
struct Request {
  std::uint64_t seed = 0;
  int rows = 0;
  int columns = 0;
  Status ending = Status::optimal;
  std::optional<int> pivots;
  bool tie = false;
  bool degenerate = false;
};

// These throw InputError.
Request requestFrom(const Json& fields);
std::optional<int> countOf(const Json& fields, const char* field, int least, int most);
[[noreturn]] void refuseRequest(const char* phrase);

// A problem's numbers, row by row.
using Draft = std::vector<int>;

// How a draft played.
struct Trial {
  std::optional<Status> ending;  // None if it was cut short.
  int pivots = 0;
  int ties = 0;
  int degenerateSteps = 0;
  bool fits = true;  // It begins as it must.
  int flaws = 0;     // What makes it less pleasant, other than the above.
  int work = 0;      // Beyond what a tableau of this size would have taken.
};

// One kind of problem.
class Family {
 public:
  virtual ~Family() = default;

  // The pivots to aim at when none are asked for.
  virtual int usualPivots() const = 0;
  // Later attempts are bolder.
  virtual Draft draw(Dice& dice, int pivots, int attempt) = 0;
  virtual void vary(Draft& draft, Dice& dice) const = 0;
  virtual Trial play(const Draft& draft, int mostPivots) const = 0;
  virtual std::string text(const Draft& draft) const = 0;
};

// Throws InputError when a fixed amount of work finds nothing.
std::string search(const Request& request, Family& family);

// How often `comfortable` must be doubled to reach `size`.
int doublings(const Rational& size, int comfortable);

std::string generateProgram(const Json& fields);

}  // namespace pivot_tutor::generator
