#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pivot_tutor {

// An exact fraction of any size, in lowest terms. Copies share one immutable value.
class Rational {
 public:
  Rational() = default;
  Rational(std::int64_t whole);
  Rational(std::int64_t numerator, std::int64_t denominator);

  // Reads "-7", "7/3", "0.25", ".5" or "1e-3" and nothing more. Exponents stop at ±9999.
  static std::optional<Rational> parse(std::string_view text);
  static Rational powerOfTen(int exponent);

  int sign() const;
  bool isZero() const { return value_ == nullptr; }
  bool isWhole() const;
  Rational numerator() const;
  Rational denominator() const;

  // "4" or "-7/3".
  std::string toString() const;
  // "-0.125", or nothing when the decimal would not end.
  std::optional<std::string> toExactDecimal() const;
  // For drawing and for guesses that are then proved; never for a verdict.
  double toDouble() const;

  Rational operator-() const;
  friend Rational operator+(const Rational& left, const Rational& right);
  friend Rational operator-(const Rational& left, const Rational& right);
  friend Rational operator*(const Rational& left, const Rational& right);
  // Throws std::domain_error when `right` is zero.
  friend Rational operator/(const Rational& left, const Rational& right);
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  Rational& operator/=(const Rational& other) { return *this = *this / other; }

  friend bool operator==(const Rational& left, const Rational& right);
  friend std::strong_ordering operator<=>(const Rational& left, const Rational& right);

  // The Boost number inside; only number/boost_value.hpp can open it.
  struct Value;
  explicit Rational(Value value);
  const Value& value() const;

 private:
  std::shared_ptr<const Value> value_;  // Null is zero.
};

Rational abs(const Rational& number);
std::ostream& operator<<(std::ostream& out, const Rational& number);

}  // namespace pivot_tutor
