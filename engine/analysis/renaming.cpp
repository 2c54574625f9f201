#include "analysis/renaming.hpp"

#include <algorithm>
#include <limits>

#include "analysis/half_space.hpp"

namespace pivot_tutor::equivalence {
namespace {

// Counted in links looked at.
constexpr std::size_t workForExact = 3'000'000;
constexpr std::size_t workForClosest = 100'000;

struct Columns {
  Region region;
  std::vector<Values> entries;  // By variable, then by half-space.
  Values bounds;
  Values largest;                    // In size, of each variable's coefficients as they were written.
  std::vector<std::size_t> nonZero;  // Of each variable's entries.

  explicit Columns(const Problem& problem)
      : region(regionOf(problem)),
        entries(problem.variables.size(), Values(region.size())),
        largest(entries.size()),
        nonZero(entries.size()) {
    for (const HalfSpace& half : region) {
      for (const Term& term : half.terms) {
        entries[term.variable][bounds.size()] = term.coefficient;
        ++nonZero[term.variable];
      }
      bounds.push_back(half.bound);
    }
    for (const Constraint& row : problem.constraints) {
      for (const Term& term : row.terms)
        largest[term.variable] = std::max(largest[term.variable], abs(term.coefficient));
    }
  }
};

// Two half-spaces that are proportional in the columns paired so far. The ratio is 0 until one is non-zero.
struct Link {
  std::size_t given;
  std::size_t wanted;
  Rational ratio;
};

class RenamingSearch {
 public:
  RenamingSearch(const Problem& given, const Problem& wanted)
      : given_(&given), wanted_(&wanted), mine_(given), theirs_(wanted), places_(given.variables.size()) {}

  // The best with fewer faults than `limit`.
  std::optional<Renaming> run(std::size_t limit, bool anyFactor) {
    limit_ = limit;
    exact_ = limit == 1;
    anyFactor_ = anyFactor;
    work_ = 0;
    best_.reset();
    std::vector<Link> links;
    for (std::size_t g = 0; g < mine_.region.size(); ++g) {
      for (std::size_t w = 0; w < theirs_.region.size(); ++w) {
        if (!exact_ || mine_.region[g].terms.size() == theirs_.region[w].terms.size())
          links.push_back({g, w});
      }
    }
    extend(0, narrowed(links, mine_.bounds, 1, theirs_.bounds), 0);
    return best_;
  }

 private:
  std::vector<Link> narrowed(const std::vector<Link>& links, const Values& given, const Rational& factor,
                             const Values& wanted) {
    work_ += links.size() + 1;
    std::vector<Link> kept;
    for (const Link& link : links) {
      if (given[link.given].isZero() != wanted[link.wanted].isZero()) continue;
      const Rational ratio =
          wanted[link.wanted].isZero() ? link.ratio : given[link.given] * factor / wanted[link.wanted];
      if (link.ratio.isZero() || ratio == link.ratio) kept.push_back({link.given, link.wanted, ratio});
    }
    return kept;
  }

  std::size_t faultsOf(const std::vector<Link>& links) const {
    std::vector<std::size_t> each(mine_.region.size() + theirs_.region.size(), 2);
    for (const Link& link : links) {
      for (const std::size_t half : {link.given, mine_.region.size() + link.wanted})
        each[half] = std::min<std::size_t>(each[half], link.ratio.sign() < 0 ? 1 : 0);
    }
    std::size_t faults = 0;
    for (const std::size_t count : each) faults += count;
    return faults;
  }

  Values factorsFor(std::size_t j, std::size_t i) const {
    const Rational& cost = given_->variables[j].cost;
    const Rational& wanted = wanted_->variables[i].cost;
    if (anyFactor_ && !cost.isZero() && !wanted.isZero()) return {wanted / cost};
    const Rational first = cost.sign() * wanted.sign() < 0 ? -1 : 1;
    Values factors{first, -first};
    // With no cost to go by, the factor shows in the rows, unless they are multiplied through as well.
    if (anyFactor_ && !mine_.largest[j].isZero() && !theirs_.largest[i].isZero() &&
        mine_.largest[j] != theirs_.largest[i]) {
      factors.push_back(theirs_.largest[i] / mine_.largest[j]);
      factors.push_back(-factors.back());
    }
    return factors;
  }

  // The wanted variables before `i` have their partners. Faults only grow from here on.
  void extend(std::size_t i, const std::vector<Link>& links, std::size_t costFaults) {
    const std::size_t faults = costFaults + faultsOf(links);
    const std::size_t count = places_.size();
    if (faults >= limit_) return;
    if (i == count) {
      best_ = {places_, faults};
      limit_ = faults;
      return;
    }
    bool triedOne = false;
    for (std::size_t offset = 0; offset < count; ++offset) {
      const std::size_t j = (i + offset) % count;
      if (!places_[j].coefficient.isZero() || (exact_ && mine_.nonZero[j] != theirs_.nonZero[i])) continue;
      for (const Rational& factor : factorsFor(j, i)) {
        if (faults >= limit_ || (triedOne && work_ > (exact_ ? workForExact : workForClosest))) return;
        const bool sameCost = given_->variables[j].cost * factor == wanted_->variables[i].cost;
        if (exact_ && !sameCost) continue;
        triedOne = true;
        places_[j] = {i, factor};
        extend(i + 1, narrowed(links, mine_.entries[j], factor, theirs_.entries[i]),
               costFaults + (sameCost ? 0 : 2));
        places_[j] = {};
      }
    }
  }

  const Problem* given_;
  const Problem* wanted_;
  Columns mine_;
  Columns theirs_;
  std::vector<Term> places_;  // A factor of 0 marks a variable with no partner yet.
  std::optional<Renaming> best_;
  std::size_t limit_ = 0;
  std::size_t work_ = 0;
  bool exact_ = false;
  bool anyFactor_ = false;
};

}  // namespace

std::optional<Renaming> exactRenaming(const Problem& given, const Problem& wanted) {
  RenamingSearch search(given, wanted);
  auto found = search.run(1, false);
  return found ? found : search.run(1, true);
}

Renaming closestRenaming(const Problem& given, const Problem& wanted) {
  RenamingSearch search(given, wanted);
  // A low limit prunes hard, so a near miss is found even among many variables.
  for (std::size_t limit = 3; limit < 40; limit = 2 * limit - 1) {
    if (auto found = search.run(limit, false)) return *found;
  }
  return search.run(std::numeric_limits<std::size_t>::max(), false).value();
}

}  // namespace pivot_tutor::equivalence
