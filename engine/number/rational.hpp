#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pivot_tutor {

struct BigFraction;

// An exact fraction of any size, in lowest terms. It is cheap to copy.
class Rational {
 public:
  Rational() = default;
  Rational(std::int64_t whole);
  Rational(std::int64_t numerator, std::int64_t denominator);

  // Reads "-7", "7/3", "0.25", ".5" or "1e-3" and nothing more. Exponents stop at ±9999.
  static std::optional<Rational> parse(std::string_view text);
  static Rational powerOfTen(int exponent);

  int sign() const { return (numerator_ > 0 ? 1 : 0) - (numerator_ < 0 ? 1 : 0); }
  bool isZero() const { return numerator_ == 0; }
  bool isWhole() const;
  Rational numerator() const;
  Rational denominator() const;
  // The largest whole number that is not above it.
  Rational floor() const;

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

 private:
  friend struct BigFraction;

  // Most numbers are small, and are kept here with no allocation. Any other is in big_, and
  // numerator_ is then its sign. No number has both forms.
  std::int32_t numerator_ = 0;
  std::int32_t denominator_ = 1;
  std::shared_ptr<const BigFraction> big_;
};

Rational abs(const Rational& number);
std::ostream& operator<<(std::ostream& out, const Rational& number);

}  // namespace pivot_tutor
