#include "number/rational.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <ostream>
#include <stdexcept>

#include "number/boost_value.hpp"

namespace pivot_tutor {
namespace {

using Fraction = boost::rational<Integer>;

// Two products of small parts, and their sum, fit in 64 bits.
constexpr std::int64_t largestSmall = std::numeric_limits<std::int32_t>::max();

bool isSmall(const Integer& whole) {
  return whole.backend().size() == 1 && *whole.backend().limbs() <= largestSmall;
}
Rational wrap(Fraction fraction) { return BigFraction::wrap(std::move(fraction)); }
Fraction open(const Rational& number) { return BigFraction::open(number); }
Integer above(const Rational& number) { return BigFraction::numeratorOf(number); }
Integer below(const Rational& number) { return BigFraction::denominatorOf(number); }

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
  return quotient(exponent == 0 ? whole : whole * tenTo(exponent), 1);
}

// The leading bits of |whole| as a double, and how many bits were cut off.
std::pair<double, int> leadingBits(const Integer& whole) {
  const Integer size = abs(whole);
  const int cut = std::max(0, static_cast<int>(msb(size)) - 62);
  return {static_cast<double>(static_cast<std::uint64_t>(size >> cut)), cut};
}

}  // namespace

Rational BigFraction::wrap(Fraction fraction) {
  Rational number;
  if (isSmall(fraction.numerator()) && isSmall(fraction.denominator())) {
    number.numerator_ = static_cast<std::int32_t>(fraction.numerator());
    number.denominator_ = static_cast<std::int32_t>(fraction.denominator());
  } else {
    number.numerator_ = fraction.numerator().sign();
    number.big_ = std::make_shared<const BigFraction>(BigFraction{std::move(fraction)});
  }
  return number;
}

Fraction BigFraction::open(const Rational& number) {
  if (number.big_) return *number.big_;
  return number.denominator_ == 1 ? Fraction(Integer(number.numerator_))
                                  : Fraction(Integer(number.numerator_), Integer(number.denominator_));
}

Integer BigFraction::numeratorOf(const Rational& number) {
  return number.big_ ? number.big_->numerator() : Integer(number.numerator_);
}

Integer BigFraction::denominatorOf(const Rational& number) {
  return number.big_ ? number.big_->denominator() : Integer(number.denominator_);
}

Rational quotient(const Integer& numerator, const Integer& denominator) {
  if (isSmall(numerator) && isSmall(denominator)) {
    return {static_cast<std::int32_t>(numerator), static_cast<std::int32_t>(denominator)};
  }
  if (denominator.is_zero()) throw std::domain_error("division by zero");
  if (denominator == 1) return wrap(Fraction(numerator));
  // Boost.Rational refuses a negative denominator of unbounded size.
  return wrap(denominator.sign() < 0 ? Fraction(-numerator, -denominator) : Fraction(numerator, denominator));
}

Rational::Rational(std::int64_t whole) : numerator_(static_cast<std::int32_t>(whole)) {
  if (whole < -largestSmall || whole > largestSmall) *this = wrap(Fraction(Integer(whole)));
}

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
  if (denominator == 0) throw std::domain_error("division by zero");
  constexpr std::int64_t unnegatable = std::numeric_limits<std::int64_t>::min();
  if (denominator != 1 && numerator != unnegatable && denominator != unnegatable) {
    const boost::rational<std::int64_t> reduced(numerator, denominator);
    numerator = reduced.numerator();
    denominator = reduced.denominator();
  }
  if (numerator < -largestSmall || numerator > largestSmall || denominator < 0 ||
      denominator > largestSmall) {
    *this = quotient(numerator, denominator);
  } else {
    numerator_ = static_cast<std::int32_t>(numerator);
    denominator_ = static_cast<std::int32_t>(denominator);
  }
}

std::optional<Rational> Rational::parse(std::string_view text) {
  const auto slash = text.find('/');
  if (slash == std::string_view::npos) return parseDecimal(text);
  const auto top = parseDecimal(text.substr(0, slash));
  const auto bottom = parseDecimal(text.substr(slash + 1));
  if (!top || !bottom || bottom->isZero()) return std::nullopt;
  return *top / *bottom;
}

Rational Rational::powerOfTen(int exponent) {
  return exponent < 0 ? quotient(1, tenTo(-exponent)) : quotient(tenTo(exponent), 1);
}

bool Rational::isWhole() const { return big_ ? big_->denominator() == 1 : denominator_ == 1; }
Rational Rational::numerator() const { return isWhole() ? *this : quotient(above(*this), 1); }
Rational Rational::denominator() const { return big_ ? quotient(below(*this), 1) : Rational(denominator_); }

Rational Rational::floor() const {
  if (isWhole()) return *this;
  const Rational towardsZero = quotient(above(*this) / below(*this), 1);
  return sign() < 0 ? towardsZero - 1 : towardsZero;
}

std::string Rational::toString() const {
  std::string text = big_ ? big_->numerator().str() : std::to_string(numerator_);
  if (!isWhole()) text.append("/").append(big_ ? big_->denominator().str() : std::to_string(denominator_));
  return text;
}

std::optional<std::string> Rational::toExactDecimal() const {
  if (isWhole()) return toString();
  // The decimal ends when the denominator is 2^a·5^b, after max(a, b) places.
  const std::size_t twos = lsb(below(*this));
  std::size_t fives = 0;
  Integer rest = below(*this) >> twos;
  for (; rest % 5 == 0; rest /= 5) ++fives;
  if (rest != 1) return std::nullopt;
  const std::size_t places = std::max(twos, fives);
  std::string digits = (abs(above(*this)) * tenTo(places) / below(*this)).str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  return sign() < 0 ? "-" + digits : digits;
}

double Rational::toDouble() const {
  if (!big_) return static_cast<double>(numerator_) / denominator_;
  const auto [top, cutFromTop] = leadingBits(big_->numerator());
  const auto [bottom, cutFromBottom] = leadingBits(big_->denominator());
  return sign() * std::ldexp(top / bottom, cutFromTop - cutFromBottom);
}

Rational Rational::operator-() const {
  if (!big_) {
    Rational negated = *this;
    negated.numerator_ = -numerator_;
    return negated;
  }
  // Unary minus would reduce the fraction again.
  Fraction negated = *big_;
  negated *= Integer(-1);
  return wrap(std::move(negated));
}

Rational operator+(const Rational& left, const Rational& right) {
  if (left.isZero() || right.isZero()) return left.isZero() ? right : left;
  if (!left.big_ && !right.big_) {
    return {std::int64_t{left.numerator_} * right.denominator_ +
                std::int64_t{right.numerator_} * left.denominator_,
            std::int64_t{left.denominator_} * right.denominator_};
  }
  Fraction sum = open(left);
  if (right.isWhole()) {
    sum += above(right);
  } else {
    sum += open(right);
  }
  return wrap(std::move(sum));
}

Rational operator-(const Rational& left, const Rational& right) { return left + -right; }

Rational operator*(const Rational& left, const Rational& right) {
  if (left.isZero() || right.isZero()) return {};
  if (!left.big_ && !right.big_) {
    return {std::int64_t{left.numerator_} * right.numerator_,
            std::int64_t{left.denominator_} * right.denominator_};
  }
  if (left.isWhole() && right.isWhole()) return quotient(above(left) * above(right), 1);
  Fraction product = open(left);
  product *= open(right);
  return wrap(std::move(product));
}

Rational operator/(const Rational& left, const Rational& right) {
  if (right.isZero()) throw std::domain_error("division by zero");
  if (left.isZero()) return {};
  if (!left.big_ && !right.big_) {
    return {std::int64_t{left.numerator_} * right.denominator_,
            std::int64_t{left.denominator_} * right.numerator_};
  }
  Fraction ratio = open(left);
  ratio /= open(right);
  return wrap(std::move(ratio));
}

bool operator==(const Rational& left, const Rational& right) {
  if (left.big_ && right.big_) return *left.big_ == *right.big_;
  return !left.big_ && !right.big_ && left.numerator_ == right.numerator_ &&
         left.denominator_ == right.denominator_;
}

// Two products are cheaper than the continued fractions of Boost's operator<.
std::strong_ordering operator<=>(const Rational& left, const Rational& right) {
  if (left.sign() != right.sign()) return left.sign() <=> right.sign();
  if (!left.big_ && !right.big_) {
    return std::int64_t{left.numerator_} * right.denominator_ <=>
           std::int64_t{right.numerator_} * left.denominator_;
  }
  if (left.big_ && right.big_ && left.big_->denominator() == right.big_->denominator()) {
    return left.big_->numerator().compare(right.big_->numerator()) <=> 0;
  }
  return (above(left) * below(right)).compare(above(right) * below(left)) <=> 0;
}

Rational abs(const Rational& number) { return number.sign() < 0 ? -number : number; }

std::ostream& operator<<(std::ostream& out, const Rational& number) { return out << number.toString(); }

}  // namespace pivot_tutor
