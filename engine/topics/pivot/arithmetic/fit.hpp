#pragma once

// What one of a student's tableaux was meant to be: the run's tableau again, or the result of a pivot.

#include "topics/pivot/arithmetic/habit.hpp"

namespace pivot_tutor {

// How much has to be assumed to explain a tableau. A slip that would fit any multiplier says less than one
// that has no such freedom. A pivot's grade counts 0, 1 or 2, which is less than any slip.
constexpr std::size_t doubtOfSlip = 4;
constexpr std::size_t doubtOfAnyMultiple = 6;

struct Fit {
  Grid wanted;
  Grid typed;               // With what is omitted, or stands for the wanted value, taken from `wanted`.
  std::vector<Cell> boxes;  // Where they differ.
  std::optional<Cell> pivot;
  std::size_t doubts = 0;   // Of its slips: each wrong entry is one, unless a known slip explains it.
  bool isCredible = false;  // The student's numbers show this pivot, or slips explain nearly all of them.

  bool hasAtMostOneSlip() const { return doubts <= doubtOfAnyMultiple; }
};

// The tableau itself. With `mayBeUnpriced`, perhaps before its objective rows are priced out.
Fit fitOfTableau(const Setting& setting, const Tableau& tableau, const Written& written, bool mayBeUnpriced);
// The tableau with constraint rows multiplied through, where that makes them more like the student's.
Fit fitOfRescaling(const Setting& setting, const Tableau& tableau, const Written& written);
// The pivot that needs the fewest slips to give the student's tableau, and of several the one that the
// method likes best. It has no `pivot` if the run has none to make.
Fit fitOfPivot(const Habit& habit, const Run& run, const Written& written, std::size_t mostTried);

}  // namespace pivot_tutor
