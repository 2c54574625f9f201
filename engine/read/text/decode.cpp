#include "read/text/decode.hpp"

#include <algorithm>

#include "model/unicode.hpp"
#include "read/read.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor {
namespace reader {
namespace {

char32_t fromWindows1252(unsigned char byte) {
  constexpr std::u16string_view unlikeLatin1 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? unlikeLatin1[byte - 0x80] : byte;
}

// Which byte of each pair is the high one, if the bytes are UTF-16.
std::optional<std::size_t> highByteOfUtf16(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return 1;
  if (bytes.starts_with("\xFE\xFF")) return 0;
  // Any problem is full of digits, signs and line ends, whose high byte is zero.
  std::size_t zeros[2] = {0, 0};
  for (std::size_t at = 0; at < bytes.size(); ++at) zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
  const std::size_t high = zeros[1] > zeros[0] ? 1 : 0;
  if (zeros[high] * 8 > bytes.size() && zeros[high] > 4 * zeros[1 - high]) return high;
  return std::nullopt;
}

std::string fromUtf16(std::string_view bytes, std::size_t high) {
  if (bytes.size() % 2 != 0) {
    refuse("not-text", {1, 1}, say("read.text.cut-utf-16"));
  }
  const auto unit = [&](std::size_t at) -> char32_t {
    return static_cast<unsigned char>(bytes[at + high]) * 256U +
           static_cast<unsigned char>(bytes[at + 1 - high]);
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t character = unit(at);
    if (character >> 10U == 0x36 && at + 2 < bytes.size() && unit(at + 2) >> 10U == 0x37) {
      at += 2;
      character = 0x10000 + ((character & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
    }
    appendUtf8(text, character);
  }
  return text;
}

}  // namespace

std::string cleanText(std::string_view text) {
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  if (text.ends_with('\x1A')) text.remove_suffix(1);  // DOS marks the end of a file so.
  std::string clean;
  clean.reserve(text.size());
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] >= ' ' && (text[at] & 0x80) == 0) {
      clean += text[at++];
      continue;
    }
    const auto valid = takeUtf8(text, at);
    const char32_t character = valid ? *valid : fromWindows1252(text[at++]);
    if (character == 0) {
      refuse("not-text", {1, 1}, say("read.text.not-text"));
    }
    if (character == '\r' && at < text.size() && text[at] == '\n') continue;
    // Slides break lines with a vertical tab, and PDFs pages with a form feed.
    const bool endsLine = (character >= '\n' && character <= '\r') || character == 0x85 ||
                          character == 0x2028 || character == 0x2029;
    appendUtf8(clean, endsLine ? U'\n' : character);
  }
  return clean;
}

bool Lines::next() {
  if (rest_.empty()) return false;
  line_ = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(rest_.size(), line_.size() + 1));
  ++number_;
  return true;
}

}  // namespace reader

std::string decodeFile(std::string_view bytes) {
  reader::checkFileSize(bytes.size());
  const auto high = reader::highByteOfUtf16(bytes);
  return high ? reader::cleanText(reader::fromUtf16(bytes, *high)) : reader::cleanText(bytes);
}

}  // namespace pivot_tutor
