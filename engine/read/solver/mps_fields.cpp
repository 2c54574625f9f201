#include "read/solver/mps_fields.hpp"

#include <algorithm>

#include "model/unicode.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

Place MpsRecord::placeOf(std::size_t field) const {
  const auto offset =
      fields[field].empty() ? line.size() : static_cast<std::size_t>(fields[field].data() - line.data());
  return {number, countCharacters(line.substr(0, offset)) + 1};
}

std::vector<std::string_view> wordsOf(std::string_view line, std::size_t most) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < line.size() && words.size() < most;) {
    const std::size_t start = at;
    std::size_t end = at;
    while (at < line.size() && plainCharacter(takeCharacter(line, at)) != ' ') end = at;
    if (end > start) words.push_back(line.substr(start, end - start));
  }
  return words;
}

bool boundTakesValue(std::string_view type) { return !isOneOf(type, "fr mi pl bv", Case::any); }

MpsRecord fixedRecord(std::string_view line, std::size_t number) {
  constexpr std::size_t starts[] = {1, 4, 14, 24, 39, 49};
  constexpr std::size_t ends[] = {3, 12, 22, 36, 47, 61};
  constexpr std::size_t cardNumbers = 72;
  MpsRecord record{line, number};
  std::size_t at = 0;
  std::size_t column = 0;
  const auto upTo = [&](std::size_t end) {
    const std::size_t start = at;
    for (; column < end && at < line.size(); ++column) takeCharacter(line, at);
    return withoutSpaces(line.substr(start, at - start));
  };
  for (std::size_t field = 0; field <= 6; ++field) {
    if (!upTo(field < 6 ? starts[field] : cardNumbers).empty()) {
      refuse("bad-record", {number, column}, say("read.mps.bad-fields"));
    }
    if (field == 6) break;
    const std::string_view text = upTo(ends[field]);
    if ((field == 2 || field == 4) && text.starts_with('$')) break;  // A comment.
    record.fields[field] = text;
  }
  return record;
}

MpsRecord freeRecord(std::string_view line, std::size_t number, MpsSection section) {
  std::vector<std::string_view> words = wordsOf(line, 7);
  const std::size_t least = section == MpsSection::rows ? 2 : 3;
  for (std::size_t at = least; at < words.size(); ++at) {
    if (words[at] == "$") words.resize(at);  // A comment.
  }
  std::size_t first = 0;
  if (section == MpsSection::bounds) {
    const bool hasSet = words.size() >= (boundTakesValue(words[0]) ? 4 : 3);
    if (!hasSet) words.insert(words.begin() + 1, std::string_view());
  } else if (words.size() == 3 && words[1] == "'MARKER'") {
    words.insert(words.begin() + 2, std::string_view());
    first = 1;
  } else if (section != MpsSection::rows) {
    first = words.size() % 2 == 0 ? 2 : 1;
  }
  MpsRecord record{line, number};
  if (first + words.size() > record.fields.size()) {
    record.fields[0] = words.back();
    refuse("bad-record", record.placeOf(0), say("read.mps.too-many-fields"));
  }
  std::copy(words.begin(), words.end(), record.fields.begin() + static_cast<std::ptrdiff_t>(first));
  return record;
}

}  // namespace pivot_tutor::reader
