#include "read/text/limits.hpp"

#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

bool isLimit(const InputError& error) { return error.code().find("too-") != std::string::npos; }

void checkFileSize(std::size_t bytes) {
  if (bytes <= mostBytes) return;
  refuse("file-too-large", {1, 1}, say("read.limit.bytes"));
}

void checkBracketDepth(std::size_t depth, Place place) {
  if (depth <= deepestBrackets) return;
  refuse("brackets-too-deep", place, say("read.limit.brackets"));
}

void checkTableauSize(std::size_t rows, std::size_t columns, Place place) {
  if (rows > mostRows) {
    refuse("too-many-rows", place, say("read.limit.rows"));
  }
  if (columns > mostColumns) {
    refuse("too-many-columns", place, say("read.limit.columns"));
  }
  if (rows * columns > mostCells) {
    refuse("too-many-cells", place, say("read.limit.cells"));
  }
}

}  // namespace pivot_tutor::reader
