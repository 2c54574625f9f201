#pragma once

#include <initializer_list>
#include <nlohmann/json.hpp>
#include <string>

#include "support/random.hpp"
#include "tutor/exercise.hpp"
#include "tutor/session.hpp"

namespace pivot_tutor::test {

// The array in tests/cases/NAME.json, or its one case with this id.
Json cases(const std::string& name);
Json caseOf(const std::string& name, const std::string& id);

Matrix matrixFrom(const Json& rows);
Cell cellFrom(const Json& pair);
Tableau tableauOf(std::initializer_list<std::vector<Rational>> rows);
Tableau startOfText(const std::string& text);

// Small whole numbers with many zeros, so that ties, degenerate steps and every ending are common.
Problem randomProblem(Random& random);
// A tableau as the text that the reader takes.
std::string textOf(const Matrix& rows);

Session sessionOf(const std::string& problem, Json options = Json::object());
Json pivotMove(std::size_t row, std::size_t column);

inline const std::string brewery =
    "max 6x1 + 5x2 + 3x3 + 7x4\n"
    "x1 + x2 + 3x4 <= 50\n"
    "2x1 + x2 + 2x3 + x4 <= 150\n"
    "x1 + x2 + x3 + 4x4 <= 80";

}  // namespace pivot_tutor::test
