#pragma once

// The only header that includes Boost. It is slow to compile: include it from .cpp files alone.

#define BOOST_DISABLE_ASSERTS  // Boost.Rational would repeat a gcd after every operation.
#include <boost/config.hpp>
#ifdef __wasm__
#undef BOOST_HAS_INT128  // Wasm only emulates 128 bits, so limbs of 32 are faster than limbs of 64.
#endif
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

#include "number/rational.hpp"

namespace pivot_tutor {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

// Boost.Rational over whole numbers of any size, and the way between it and Rational.
struct BigFraction : boost::rational<Integer> {
  static Rational wrap(boost::rational<Integer> fraction);
  static boost::rational<Integer> open(const Rational& number);
  static Integer numeratorOf(const Rational& number);
  static Integer denominatorOf(const Rational& number);
};

// numerator / denominator, reduced. The denominator may be negative.
Rational quotient(const Integer& numerator, const Integer& denominator);

}  // namespace pivot_tutor
