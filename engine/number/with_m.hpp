#pragma once

#include <compare>
#include <string>
#include <utility>

#include "number/rational.hpp"

namespace pivot_tutor {

// p + qM, where M stands for a number larger than any other. So q is compared first.
struct WithM {
  Rational p;
  Rational q;

  WithM() = default;
  WithM(Rational plain, Rational timesM = 0) : p(std::move(plain)), q(std::move(timesM)) {}
  WithM(int plain) : p(plain) {}

  int sign() const { return q.isZero() ? p.sign() : q.sign(); }
  bool isZero() const { return sign() == 0; }
  // "4", "M", "-7/3M" or "2-3/2M": the fraction is M's coefficient.
  std::string toString() const;

  WithM operator-() const { return {-p, -q}; }
  bool operator==(const WithM&) const = default;
  friend WithM operator+(const WithM& left, const WithM& right);
  friend WithM operator-(const WithM& left, const WithM& right);
  friend WithM operator*(const WithM& left, const Rational& right);
  friend std::strong_ordering operator<=>(const WithM& left, const WithM& right);
};

}  // namespace pivot_tutor
