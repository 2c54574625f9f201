#pragma once

// Courses write the same tableau in many ways. A habit is one of them, kept through a phase.

#include "topics/pivot/arithmetic/pasted_run.hpp"

namespace pivot_tutor {

// One of the student's tableaux, as the layout would show it.
struct Written {
  Grid grid;
  std::vector<Cell>
      omitted;  // Many leave the objective's value blank, and strike out an artificial that has left.
  std::vector<std::vector<std::size_t>> digits;  // Of each entry. Without them, only its exact value will do.
  std::vector<std::size_t> places;               // In `grid`, of each row as it was written.
  std::vector<std::size_t> newlyBasic;  // The columns that its labels name, and that were not basic before.

  std::vector<std::size_t> guessed;  // The places of the rows that no unit column puts anywhere.

  Written inWrittenOrder() const;
  // With those rows where they are most like wanted's.
  Written inOrderOf(const Grid& wanted) const;
  // With what is omitted, or stands for the wanted value, taken from `wanted`.
  Grid filledFrom(const Grid& wanted) const;
  bool is(const Grid& wanted) const { return filledFrom(wanted) == wanted; }
};

struct Habit {
  Setting setting;
  std::size_t skipped = 0;  // Columns before the variables, such as one for z.
  std::size_t gap = 0;      // Columns between the variables and the constants: z, or dropped artificials.
  bool carriesZ = true;     // Through the first phase.
  unsigned flipped = 0;     // Bit 0: row 0 has the opposite signs. Bit 1: the second objective row has.
  bool flipsValue = false;  // The constants of the objective rows have.
  std::size_t misses = 0;   // The wrong entries that it finds in the first tableau of its phase.

  // The run as the student sees it: a row 0 that is not carried along is all zeros.
  Run seen(const Run& run) const;
  std::size_t height(const Tableau& shape) const;
  // The student's tableau `number`, which starts at `row`, with its rows in the order of `shape`. Throws
  // InputError.
  Written read(const PastedRun& pasted, std::size_t row, const Tableau& shape, std::size_t number) const;
};

// The habits under which the tableau at `row` is most like the run's, or has one wrong entry more. The
// plainest come first. Without artificials that tableau is the start, which a habit may change.
std::vector<Habit> habitsAt(const PastedRun& pasted, std::size_t row, const Habit& before, const Run& run);
// The first of them with the fewest wrong entries.
Habit habitAt(const PastedRun& pasted, std::size_t row, const Habit& before, const Run& run);

// The tableau before its objective rows are priced out, when they have typed's costs for the basic variables.
Grid unpricedLike(const Setting& setting, const Tableau& tableau, const Grid& typed);
// Whether this is the tableau itself, perhaps before its objective rows are priced out.
bool restates(const Setting& setting, const Tableau& tableau, const Grid& typed);
// Whether it is the tableau with some constraint rows multiplied through, as on the way to a pivot.
bool onlyRescales(const Setting& setting, const Tableau& tableau, const Grid& typed);
// Whether two or more variables have entered.
bool skipsTableau(const Setting& setting, const Tableau& tableau, const Grid& typed);
// A pivot leaves a unit column. These are the pivots by how many entries of their column are at odds with
// that.
std::vector<std::vector<Cell>> pivotsByFlaws(const Setting& setting, const Tableau& tableau,
                                             const Grid& typed);
// The pivot that the first rules took the student to have made. Today fitOfPivot decides.
std::optional<Cell> likeliestPivot(const Setting& setting, const Run& run, const Grid& typed);

}  // namespace pivot_tutor
