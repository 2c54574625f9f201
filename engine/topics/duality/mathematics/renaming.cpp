#include "topics/duality/mathematics/renaming.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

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

// Which factors are tried besides 1 and −1.
enum class Factors { none, guessed, derived };

class RenamingSearch {
 public:
  RenamingSearch(const Problem& given, const Problem& wanted)
      : given_(&given), wanted_(&wanted), mine_(given), theirs_(wanted), places_(given.variables.size()) {}

  // The best with fewer faults than `limit`.
  std::optional<Renaming> run(std::size_t limit, Factors factors) {
    limit_ = limit;
    exact_ = limit == 1;
    factors_ = factors;
    order_.resize(places_.size());
    std::iota(order_.begin(), order_.end(), 0);
    if (factors == Factors::derived) orderByScale();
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
  // A cost fixes the scale of its variable, and a bound that of its half-space. A non-zero entry passes a
  // scale on from either to the other. So a variable waits until one reaches it, if any does.
  void orderByScale() {
    std::vector<bool> isFixed;
    for (const Rational& bound : theirs_.bounds) isFixed.push_back(!bound.isZero());
    const auto isReached = [&](std::size_t i) {
      for (std::size_t w = 0; w < isFixed.size(); ++w) {
        if (isFixed[w] && !theirs_.entries[i][w].isZero()) return true;
      }
      return !wanted_->variables[i].cost.isZero();
    };
    for (auto next = order_.begin(); next != order_.end(); ++next) {
      if (const auto found = std::find_if(next, order_.end(), isReached); found != order_.end())
        std::rotate(next, found, found + 1);
      for (std::size_t w = 0; w < isFixed.size(); ++w) {
        if (!theirs_.entries[*next][w].isZero()) isFixed[w] = true;
      }
    }
  }

  // The factors that keep some link's ratio.
  Values factorsIn(const std::vector<Link>& links, std::size_t j, std::size_t i) const {
    Values factors;
    for (const Link& link : links) {
      const Rational& given = mine_.entries[j][link.given];
      const Rational& wanted = theirs_.entries[i][link.wanted];
      if (link.ratio.sign() <= 0 || given.isZero() || wanted.isZero()) continue;
      const Rational factor = link.ratio * wanted / given;
      if (std::find(factors.begin(), factors.end(), factor) == factors.end()) factors.push_back(factor);
    }
    return factors;
  }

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
    return std::accumulate(each.begin(), each.end(), std::size_t{0});
  }

  Values factorsFor(const std::vector<Link>& links, std::size_t j, std::size_t i) const {
    const Rational& cost = given_->variables[j].cost;
    const Rational& wanted = wanted_->variables[i].cost;
    if (factors_ != Factors::none && !cost.isZero() && !wanted.isZero()) return {wanted / cost};
    if (factors_ == Factors::derived && cost == wanted) {
      if (Values derived = factorsIn(links, j, i); !derived.empty()) return derived;
    }
    const Rational first = cost.sign() * wanted.sign() < 0 ? -1 : 1;
    Values factors{first, -first};
    // With no cost to go by, the factor shows in the rows, unless they are multiplied through as well.
    if (factors_ == Factors::guessed && !mine_.largest[j].isZero() && !theirs_.largest[i].isZero() &&
        mine_.largest[j] != theirs_.largest[i]) {
      factors.push_back(theirs_.largest[i] / mine_.largest[j]);
      factors.push_back(-factors.back());
    }
    return factors;
  }

  // The first `paired` of the wanted variables have their partners. Faults only grow from here on.
  void extend(std::size_t paired, const std::vector<Link>& links, std::size_t costFaults) {
    const std::size_t faults = costFaults + faultsOf(links);
    const std::size_t count = places_.size();
    if (faults >= limit_) return;
    if (paired == count) {
      best_ = {places_, faults};
      limit_ = faults;
      return;
    }
    const std::size_t i = order_[paired];
    bool triedOne = false;
    for (std::size_t offset = 0; offset < count; ++offset) {
      const std::size_t j = (i + offset) % count;
      if (!places_[j].coefficient.isZero() || (exact_ && mine_.nonZero[j] != theirs_.nonZero[i])) continue;
      for (const Rational& factor : factorsFor(links, j, i)) {
        if (faults >= limit_ || (triedOne && work_ > (exact_ ? workForExact : workForClosest))) return;
        const bool sameCost = given_->variables[j].cost * factor == wanted_->variables[i].cost;
        if (exact_ && !sameCost) continue;
        triedOne = true;
        places_[j] = {i, factor};
        extend(paired + 1, narrowed(links, mine_.entries[j], factor, theirs_.entries[i]),
               costFaults + (sameCost ? 0 : 2));
        places_[j] = {};
      }
    }
  }

  const Problem* given_;
  const Problem* wanted_;
  Columns mine_;
  Columns theirs_;
  std::vector<Term> places_;        // A factor of 0 marks a variable with no partner yet.
  std::vector<std::size_t> order_;  // Of the wanted variables.
  std::optional<Renaming> best_;
  std::size_t limit_ = 0;
  std::size_t work_ = 0;
  bool exact_ = false;
  Factors factors_ = Factors::none;
};

std::optional<Renaming> faultlessRenaming(const Problem& given, const Problem& wanted, Factors factors) {
  RenamingSearch search(given, wanted);
  auto found = search.run(1, Factors::none);
  return found ? found : search.run(1, factors);
}

}  // namespace

std::optional<Renaming> scaledRenaming(const Problem& given, const Problem& wanted) {
  return faultlessRenaming(given, wanted, Factors::derived);
}

std::optional<Renaming> exactRenaming(const Problem& given, const Problem& wanted) {
  return faultlessRenaming(given, wanted, Factors::guessed);
}

Renaming closestRenaming(const Problem& given, const Problem& wanted) {
  RenamingSearch search(given, wanted);
  // A low limit prunes hard, so a near miss is found even among many variables.
  for (std::size_t limit = 3; limit < 40; limit = 2 * limit - 1) {
    if (auto found = search.run(limit, Factors::none)) return *found;
  }
  return search.run(std::numeric_limits<std::size_t>::max(), Factors::none).value();
}

}  // namespace pivot_tutor::equivalence
