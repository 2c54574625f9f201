#include "read/text/limits.hpp"

#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {

bool isLimit(const InputError& error) { return error.code().find("too-") != std::string::npos; }

void checkFileSize(std::size_t bytes) {
  if (bytes <= mostBytes) return;
  refuse("file-too-large", {1, 1}, {"The text is larger than the limit of 5 MB. Use a smaller problem."});
}

void checkBracketDepth(std::size_t depth, Place place) {
  if (depth <= deepestBrackets) return;
  refuse("brackets-too-deep", place, {"The brackets pass the limit of 64 deep. Multiply some out."});
}

void checkTableauSize(std::size_t rows, std::size_t columns, Place place) {
  if (rows > mostRows) {
    refuse("too-many-rows", place,
           {"The tableau would pass the limit of 1,000 rows (a bound is a row too). Use a smaller problem."});
  }
  if (columns > mostColumns) {
    refuse("too-many-columns", place,
           {"The tableau would pass the limit of 4,000 columns (a slack takes one, a free variable two). "
            "Use a smaller problem."});
  }
  if (rows * columns > mostCells) {
    refuse("too-many-cells", place,
           {"The tableau would pass the limit of 2,000,000 cells (rows times columns, slacks included). "
            "Use a smaller problem."});
  }
}

}  // namespace pivot_tutor::reader
