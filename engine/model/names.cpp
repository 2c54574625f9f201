#include "model/names.hpp"

#include "model/unicode.hpp"

namespace pivot_tutor::reader {

std::string keyOf(std::string_view name) {
  std::string key;
  for (std::size_t at = 0; at < name.size(); ++at) {
    // x1_11 is not x11_1.
    const bool parts = at > 0 && at + 1 < name.size() && isDigit(name[at - 1]) && isDigit(name[at + 1]);
    if (name[at] != '_' || parts) key += name[at];
  }
  return lowerCase(key);
}

std::string_view stemOf(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

bool isSymbol(std::string_view name) {
  return countCharacters(name.substr(0, name.find_first_of("0123456789_'+-"))) == 1;
}

bool isObjectiveName(std::string_view name) { return isOneOf(name, "z ζ w p f obj objective profit cost"); }

}  // namespace pivot_tutor::reader
