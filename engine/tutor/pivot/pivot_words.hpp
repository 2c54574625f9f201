#pragma once

#include "tutor/exercise.hpp"

namespace pivot_tutor {

// "50/2 = 25", or "50/3 ÷ 1/3 = 50" where a slash would be unclear.
Sentence ratioInWords(const Tableau& tableau, const Ratio& ratio);

// Says a phrase about a pivot in the body of the tableau. The phrase may use {row}, {entry}, {entering},
// {leaving}, {cost}, {constant}, {change} and {ratio}, and the same of the rival: {rival}, {rivalRow} and so
// on.
Sentence sayOfPivot(std::string_view key, const Setting& setting, const Run& run, Cell pivot,
                    std::optional<Cell> rival = std::nullopt);

// The pivot as row operations: "R1 ← 1/3 × R1", "R0 ← R0 + 7 × R1", in the order in which they are done.
std::vector<Sentence> rowOperations(const Tableau& before, Cell pivot);

}  // namespace pivot_tutor
