#pragma once

#include <string>

#include "model/problem.hpp"

namespace pivot_tutor {

enum class OutputFormat { text, lp, mps, latex };

// Text that readProblem reads back as the same problem, which must have a variable. Throws InputError for a
// number too long to be read back.
std::string writeProblem(const Problem& problem, OutputFormat format);

}  // namespace pivot_tutor
