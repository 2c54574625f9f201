#include "write/write.hpp"

#include "write/writers.hpp"

namespace pivot_tutor {

std::string writeProblem(const Problem& problem, OutputFormat format) {
  switch (format) {
    case OutputFormat::text: return writer::writeTypedForm(problem);
    case OutputFormat::lp: return writer::writeCplexLp(problem);
    case OutputFormat::mps: return writer::writeMps(problem);
    case OutputFormat::latex: break;
  }
  return writer::writeLatex(problem);
}

}  // namespace pivot_tutor
