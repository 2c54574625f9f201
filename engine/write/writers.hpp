#pragma once

#include <string>

#include "model/problem.hpp"

namespace pivot_tutor::writer {

std::string writeCplexLp(const Problem& problem);
std::string writeMps(const Problem& problem);

}  // namespace pivot_tutor::writer
