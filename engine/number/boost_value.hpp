#pragma once

// The only header that includes Boost. It is slow to compile: include it from .cpp files alone.

#define BOOST_DISABLE_ASSERTS  // Boost.Rational would repeat a gcd after every operation.
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

#include "number/rational.hpp"

namespace pivot_tutor {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

struct Rational::Value : boost::rational<Integer> {};

// numerator / denominator, reduced. The denominator may be negative.
Rational quotient(const Integer& numerator, const Integer& denominator);

}  // namespace pivot_tutor
