#include "methods/float_tableau.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/lists.hpp"

namespace pivot_tutor {
namespace {

// What is left when nearly all of a number cancels is rounding error. Making it 0 keeps the rows sparse.
constexpr double cancellation = 1e-11;

// The sizes of the non-zero entries of one row or column.
struct Spread {
  double least = std::numeric_limits<double>::infinity();
  double most = 0;

  void add(double entry) {
    least = std::min(least, std::abs(entry));
    most = std::max(most, std::abs(entry));
  }

  // The power of two that brings the middle of the spread nearest to 1. It causes no rounding.
  double factor() const {
    if (least == 0 || most == 0 || !std::isfinite(most)) return 1;
    return std::ldexp(1.0, -(std::ilogb(least) + std::ilogb(most)) / 2);
  }
};

}  // namespace

FloatTableau::FloatTableau(const StandardForm& form)
    : width_(form.columns.size() + 1),
      entries_((form.equations.size() + 1) * width_),
      basis_(form.equations.size() + 1),
      columnScales_(width_, 1) {
  std::vector<std::size_t> nonZeros;
  const auto set = [&](std::size_t at, const Rational& value) {
    if (value.isZero()) return;
    entries_[at] = value.toDouble();
    nonZeros.push_back(at);
  };
  for (std::size_t k = 1; k < width_; ++k) set(k, form.columns[k - 1].cost);
  for (std::size_t r = 1; r <= lastRow(); ++r) {
    set(r * width_, form.equations[r - 1].rhs);
    for (const Term& term : form.equations[r - 1].terms)
      set(r * width_ + term.variable + 1, term.coefficient);
  }
  rescale(nonZeros);
}

// Geometric scaling: rows and columns in turn. Costs and constants follow, but have no say in the body.
void FloatTableau::rescale(const std::vector<std::size_t>& nonZeros) {
  for (int pass = 0; pass < 8; ++pass) {
    const bool byRow = pass % 2 == 0;
    const auto line = [&](std::size_t at) { return byRow ? at / width_ : at % width_; };
    std::vector<Spread> spreads(byRow ? basis_.size() : width_);
    for (const std::size_t at : nonZeros) {
      if (byRow ? at % width_ != 0 : at >= width_) spreads[line(at)].add(entries_[at]);
    }
    std::vector<double> factors(spreads.size());
    std::transform(spreads.begin(), spreads.end(), factors.begin(),
                   [](const Spread& each) { return each.factor(); });
    for (const std::size_t at : nonZeros) entries_[at] *= factors[line(at)];
    for (std::size_t k = 0; !byRow && k < width_; ++k) columnScales_[k] *= factors[k];
  }
}

bool FloatTableau::isFinite() const {
  return allOf(entries_, [](double entry) { return std::isfinite(entry); }) &&
         allOf(columnScales_, [](double each) { return std::isnormal(each); });
}

void FloatTableau::pivot(std::size_t pivotRow, std::size_t column) {
  double* source = &entries_[pivotRow * width_];
  const double entry = source[column];
  std::vector<std::size_t> support;
  support.reserve(width_);
  for (std::size_t k = 0; k < width_; ++k) {
    if (source[k] == 0) continue;
    source[k] /= entry;
    support.push_back(k);
  }
  for (std::size_t r = 0; r <= lastRow(); ++r) {
    double* target = &entries_[r * width_];
    const double multiple = target[column];
    if (r == pivotRow || multiple == 0) continue;
    for (const std::size_t k : support) {
      const double rest = target[k] - multiple * source[k];
      target[k] = std::abs(rest) > cancellation * std::abs(target[k]) ? rest : 0;
    }
  }
  basis_[pivotRow] = column;
}

}  // namespace pivot_tutor
