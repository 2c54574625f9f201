#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace pivot_tutor::reader {

// Valid UTF-8 with \n between lines and no byte-order mark. Stray bytes are taken as Windows-1252.
std::string cleanText(std::string_view text);

// Hands out the lines of clean text one by one.
class Lines {
 public:
  explicit Lines(std::string_view text) : rest_(text) {}

  bool next();
  std::string_view text() const { return line_; }
  std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

}  // namespace pivot_tutor::reader
