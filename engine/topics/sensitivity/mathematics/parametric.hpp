#pragma once

// The optimal value as a function of one parameter. It is piecewise linear, and is traced outwards from an
// optimal tableau: to the end of the range, one pivot, and on.

#include "topics/sensitivity/mathematics/ranging.hpp"

namespace pivot_tutor::sensitivity {

struct Breakpoint {
  Rational at;  // The parameter's value.
  Rational objective;
};

struct Piece {
  Rational slope;
  std::optional<Breakpoint> end;  // The outer one; absent if the piece goes on for ever.
};

// The function on one side of the parameter's present value. Past the last end, or at once if there is no
// piece, a right-hand side makes the problem infeasible and a cost makes it unbounded.
struct Branch {
  std::vector<Piece> pieces;  // Outwards. Each has some length, and a slope other than its neighbour's.
  bool isCut = false;         // More pieces follow than were asked for.
};

// There can be exponentially many.
constexpr std::size_t mostPieces = 100;

// `side` is −1 or +1, and `most` at least 1.
Branch branchOf(Start optimum, const Parameter& parameter, int side, std::size_t most = mostPieces);

}  // namespace pivot_tutor::sensitivity
