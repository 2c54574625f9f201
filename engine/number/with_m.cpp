#include "number/with_m.hpp"

namespace pivot_tutor {

std::string WithM::toString() const {
  if (q.isZero()) return p.toString();
  std::string text = p.isZero() ? "" : p.toString();
  if (q.sign() < 0 || !p.isZero()) text += q.sign() < 0 ? '-' : '+';
  if (abs(q) != 1) text += abs(q).toString();
  return text + 'M';
}

WithM operator+(const WithM& left, const WithM& right) { return {left.p + right.p, left.q + right.q}; }
WithM operator-(const WithM& left, const WithM& right) { return {left.p - right.p, left.q - right.q}; }
WithM operator*(const WithM& left, const Rational& right) { return {left.p * right, left.q * right}; }

std::strong_ordering operator<=>(const WithM& left, const WithM& right) {
  return left.q == right.q ? left.p <=> right.p : left.q <=> right.q;
}

}  // namespace pivot_tutor
