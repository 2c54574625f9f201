#pragma once

// Writing a problem so that it reads back the same. The formats are in write/; this asks the reader how
// much must be spelled out, which keeps the rules on names and order in one place.

#include <string>

#include "model/problem.hpp"
#include "write/algebra.hpp"

namespace pivot_tutor {

enum class OutputFormat { text, lp, mps, latex };

// Text that readProblem reads back as the same problem, which must have a variable. Throws InputError for a
// number too long to be read back.
std::string writeProblem(const Problem& problem, OutputFormat format);

namespace writer {

// Whether the typed form takes the name as it stands.
bool isPlainName(const std::string& name);
// The plainest text that reads back as the problem.
std::string writeAlgebra(const Problem& problem, const Notation& notation,
                         std::string (*arrange)(const Algebra&));
std::string writeTypedForm(const Problem& problem);
std::string writeLatex(const Problem& problem);

}  // namespace writer
}  // namespace pivot_tutor
