#pragma once

#include <string>

#include "methods/ties.hpp"
#include "tutor/exercise.hpp"
#include "tutor/rules.hpp"

namespace pivot_tutor {

// Tableaux or dictionaries, one below the other. Lines that are neither, such as headings, are passed over.
class PastedRun {
 public:
  // Throws InputError.
  PastedRun(const std::string& text, const Setting& setting, Rules rules = Rules::current);

  Rules rules() const { return rules_; }
  bool isDictionaries() const { return !equations_.empty(); }
  std::size_t rows() const { return isDictionaries() ? equations_.size() : numbers_.size(); }

  // Whether there are `height` rows from this one on, each of `width` numbers or more.
  bool holds(std::size_t row, std::size_t height, std::size_t width) const;
  // These two throw InputError, which names the tableau by its `number`.
  Grid numbersAt(std::size_t row, std::size_t height, std::size_t width, std::size_t number) const;
  // As a tableau like `shape`, in the setting's layout.
  Grid dictionaryAt(std::size_t row, const Setting& setting, const Tableau& shape, std::size_t number) const;
  bool isBlank(Cell cell) const { return isAmong(blanks_, cell); }
  // The significant digits of a tableau's number, as digitsIn counts them.
  std::size_t digitsAt(Cell cell) const { return digits_[cell.row][cell.column]; }
  // The variable whose name stands before a tableau's row.
  std::optional<std::size_t> labelAt(std::size_t row) const { return labels_[row]; }
  // Throws InputError if the tableau before stands in a block of its own, and this one's block ends early.
  void requireUnbroken(std::size_t row, std::size_t height, std::size_t number) const;
  [[noreturn]] void refuseAt(std::size_t row, const char* key, Slots slots = {}) const;
  [[noreturn]] void refuseWith(std::size_t row, const Sentence& message) const;

 private:
  void requireRows(std::size_t row, std::size_t height, std::size_t number) const;

  Rules rules_;
  std::vector<std::size_t> lines_;  // Of each row in the text.
  Grid numbers_;
  std::vector<std::vector<std::size_t>> digits_;
  std::vector<std::optional<std::size_t>> labels_;
  std::vector<Cell> blanks_;  // Empty cells of a spreadsheet, which count as 0.
  std::vector<std::string> equations_;
};

}  // namespace pivot_tutor
