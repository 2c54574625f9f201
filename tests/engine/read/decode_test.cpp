#include "read/outcome.hpp"

using namespace pivot_tutor;
using namespace pivot_tutor::test;

namespace {

std::string utf16Bytes(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
  }
  return bytes;
}

}  // namespace

TEST_CASE("a file is decoded from each encoding") {
  const std::string text = "max 𝑥 – größe\n";
  CHECK(decodeFile(text) == text);
  CHECK(decodeFile("\xEF\xBB\xBF" + text) == text);
  for (const bool bigEndian : {false, true}) {
    CHECK(decodeFile(utf16Bytes(u"max 𝑥 – größe\n", bigEndian)) == text);
    CHECK(decodeFile(utf16Bytes(u"\uFEFFmax 𝑥 – größe\r\n", bigEndian)) == text);
  }
  CHECK(decodeFile("max x \x96 gr\xF6\xDF\x65\r") == "max x – größe\n");
}

TEST_CASE("the reader copes with text that was not decoded") {
  checkAllGive("max 1/2 ö | r1: 1 ö <= 1",
               {"\xEF\xBB\xBFmax ½ö\rö <= 1", "max \xBD\xF6\r\n\xF6 <= 1", "max ½ö\vö <= 1"});
}

TEST_CASE("a file that is not text is refused") {
  CHECK_THROWS_AS(decodeFile(std::string("PK\3\4\0\0rest of a zip file", 24)), InputError);
  CHECK_THROWS_AS(decodeFile("\xFF\xFEm"), InputError);
}
