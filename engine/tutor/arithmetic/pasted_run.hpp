#pragma once

#include <string>

#include "tutor/exercise.hpp"

namespace pivot_tutor {

// Tableaux or dictionaries, one below the other. Lines that are neither, such as headings, are passed over.
class PastedRun {
 public:
  // Throws InputError.
  PastedRun(const std::string& text, const Setting& setting);

  bool isDictionaries() const { return !equations_.empty(); }
  std::size_t rows() const { return isDictionaries() ? equations_.size() : numbers_.size(); }

  // The tableau that starts at this row, shaped like `shape` in the setting's layout. The first `skipped`
  // numbers of each row, and any after the tableau's own, are passed over: a column for z, or the ratios.
  // Throws InputError when there are too few. `number` is the tableau's, for that message.
  Grid tableauAt(std::size_t row, const Setting& setting, const Tableau& shape, std::size_t skipped,
                 std::size_t number) const;

 private:
  Grid dictionaryAt(std::size_t row, const Setting& setting, const Tableau& shape, std::size_t number) const;

  std::vector<std::size_t> lines_;  // Of each row in the text.
  Grid numbers_;
  std::vector<std::string> equations_;
};

}  // namespace pivot_tutor
