#include "number/rational.hpp"

#include <algorithm>
#include <cmath>
#include <ostream>
#include <stdexcept>

#include "number/boost_value.hpp"

namespace pivot_tutor {
namespace {

using Fraction = boost::rational<Integer>;

Rational wrap(Fraction fraction) { return Rational(Rational::Value{std::move(fraction)}); }

const Fraction& open(const Rational& number) { return number.value(); }

bool allDigits(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

// Boost's own reader would take a leading zero for octal.
Integer wholeFromDigits(std::string_view digits) {
  constexpr std::size_t chunkLength = 9;
  Integer whole = 0;
  for (std::size_t at = 0; at < digits.size(); at += chunkLength) {
    std::uint32_t chunk = 0;
    std::uint32_t scale = 1;
    for (const char digit : digits.substr(at, chunkLength)) {
      chunk = chunk * 10 + static_cast<std::uint32_t>(digit - '0');
      scale *= 10;
    }
    whole *= scale;
    whole += chunk;
  }
  return whole;
}

Integer tenTo(std::size_t exponent) { return pow(Integer(10), static_cast<unsigned>(exponent)); }

// Removes a leading sign and says whether it was a minus.
bool takeMinus(std::string_view& text) {
  if (text.empty() || (text.front() != '-' && text.front() != '+')) return false;
  const bool minus = text.front() == '-';
  text.remove_prefix(1);
  return minus;
}

std::optional<Rational> parseDecimal(std::string_view text) {
  const bool negative = takeMinus(text);
  int exponent = 0;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view digits = text.substr(mark + 1);
    const bool small = takeMinus(digits);
    if (digits.empty() || !allDigits(digits)) return std::nullopt;
    for (const char digit : digits) {
      exponent = exponent * 10 + (digit - '0');
      if (exponent > 9999) return std::nullopt;
    }
    if (small) exponent = -exponent;
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const auto point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<int>(digits.size() - point);
  }
  if (digits.empty() || !allDigits(digits)) return std::nullopt;
  const Integer whole = negative ? -wholeFromDigits(digits) : wholeFromDigits(digits);
  if (exponent < 0) return quotient(whole, tenTo(-exponent));
  return wrap(Fraction(whole * tenTo(exponent)));
}

// The leading bits of |whole| as a double, and how many bits were cut off.
std::pair<double, int> leadingBits(const Integer& whole) {
  const Integer size = abs(whole);
  const int cut = std::max(0, static_cast<int>(msb(size)) - 62);
  return {static_cast<double>(static_cast<std::uint64_t>(size >> cut)), cut};
}

}  // namespace

Rational quotient(const Integer& numerator, const Integer& denominator) {
  if (denominator.is_zero()) throw std::domain_error("division by zero");
  if (denominator == 1) return wrap(Fraction(numerator));
  // Boost.Rational refuses a negative denominator of unbounded size.
  return wrap(denominator.sign() < 0 ? Fraction(-numerator, -denominator) : Fraction(numerator, denominator));
}

Rational::Rational(Value value) {
  if (!value.numerator().is_zero()) value_ = std::make_shared<const Value>(std::move(value));
}

Rational::Rational(std::int64_t whole) {
  if (whole != 0) *this = wrap(Fraction(Integer(whole)));
}

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : Rational(quotient(numerator, denominator)) {}

const Rational::Value& Rational::value() const {
  static const Value zero;
  return value_ ? *value_ : zero;
}

std::optional<Rational> Rational::parse(std::string_view text) {
  const auto slash = text.find('/');
  if (slash == std::string_view::npos) return parseDecimal(text);
  const auto above = parseDecimal(text.substr(0, slash));
  const auto below = parseDecimal(text.substr(slash + 1));
  if (!above || !below || below->isZero()) return std::nullopt;
  return *above / *below;
}

Rational Rational::powerOfTen(int exponent) {
  return exponent < 0 ? quotient(1, tenTo(-exponent)) : quotient(tenTo(exponent), 1);
}

int Rational::sign() const { return value_ ? value_->numerator().sign() : 0; }
bool Rational::isWhole() const { return value().denominator() == 1; }
Rational Rational::numerator() const { return quotient(value().numerator(), 1); }
Rational Rational::denominator() const { return quotient(value().denominator(), 1); }

std::string Rational::toString() const {
  if (isZero()) return "0";
  std::string text = value_->numerator().str();
  if (!isWhole()) text.append("/").append(value_->denominator().str());
  return text;
}

std::optional<std::string> Rational::toExactDecimal() const {
  if (isWhole()) return toString();
  // The decimal ends when the denominator is 2^a·5^b, after max(a, b) places.
  const std::size_t twos = lsb(value_->denominator());
  std::size_t fives = 0;
  Integer rest = value_->denominator() >> twos;
  for (; rest % 5 == 0; rest /= 5) ++fives;
  if (rest != 1) return std::nullopt;
  const std::size_t places = std::max(twos, fives);
  std::string digits = (abs(value_->numerator()) * tenTo(places) / value_->denominator()).str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  return sign() < 0 ? "-" + digits : digits;
}

double Rational::toDouble() const {
  if (isZero()) return 0;
  const auto [above, cutAbove] = leadingBits(value_->numerator());
  const auto [below, cutBelow] = leadingBits(value_->denominator());
  return sign() * std::ldexp(above / below, cutAbove - cutBelow);
}

Rational Rational::operator-() const {
  if (isZero()) return {};
  // Unary minus would reduce the fraction again.
  Fraction negated = *value_;
  negated *= Integer(-1);
  return wrap(std::move(negated));
}

Rational operator+(const Rational& left, const Rational& right) {
  if (left.isZero()) return right;
  return right.isZero() ? left : wrap(open(left) + open(right));
}

Rational operator-(const Rational& left, const Rational& right) {
  return right.isZero() ? left : wrap(open(left) - open(right));
}

Rational operator*(const Rational& left, const Rational& right) {
  return left.isZero() || right.isZero() ? Rational() : wrap(open(left) * open(right));
}

Rational operator/(const Rational& left, const Rational& right) {
  if (right.isZero()) throw std::domain_error("division by zero");
  return left.isZero() ? left : wrap(open(left) / open(right));
}

bool operator==(const Rational& left, const Rational& right) { return open(left) == open(right); }

std::strong_ordering operator<=>(const Rational& left, const Rational& right) {
  if (left.sign() != right.sign() || left.isZero()) return left.sign() <=> right.sign();
  // Two products are cheaper than the continued fractions of Boost's operator<.
  const Integer leftScaled = open(left).numerator() * open(right).denominator();
  return leftScaled.compare(open(right).numerator() * open(left).denominator()) <=> 0;
}

Rational abs(const Rational& number) { return number.sign() < 0 ? -number : number; }

std::ostream& operator<<(std::ostream& out, const Rational& number) { return out << number.toString(); }

}  // namespace pivot_tutor
