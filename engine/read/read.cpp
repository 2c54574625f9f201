#include "read/read.hpp"

#include "read/decode.hpp"
#include "read/formats.hpp"
#include "read/limits.hpp"
#include "read/unicode.hpp"

namespace pivot_tutor {

Reading readProblem(std::string_view text, const ReadOptions& options) {
  reader::checkFileSize(text.size());
  const std::string clean = reader::cleanText(text);
  const std::string lower = reader::lowerCase(clean);
  const bool typed = lower.find("max") != std::string::npos || lower.find("min") != std::string::npos ||
                     lower.find('=') != std::string::npos;
  const Format format = options.format.value_or(typed ? Format::text : Format::tableau);
  return format == Format::tableau ? reader::readTableau(clean, options.direction)
                                   : reader::readTypedForm(clean);
}

}  // namespace pivot_tutor
