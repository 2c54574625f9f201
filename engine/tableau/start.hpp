#pragma once

#include <string>
#include <vector>

#include "model/standard_form.hpp"
#include "tableau/tableau.hpp"

namespace pivot_tutor {

Matrix matrixOf(const StandardForm& form);

// A problem's first tableau, and the way back from it to the problem's own terms.
struct Start {
  StandardForm form;
  Tableau tableau;
  // tableau = origin · matrixOf(form). It is the identity unless a starting basis was asked for.
  Matrix origin;

  const std::string& nameOf(std::size_t column) const { return form.columns[column - 1].name; }
};

// `preferred` names the variables to take as basic where a row has several unit columns.
Start startOf(StandardForm form, const std::vector<std::string>& preferred = {});

// The same problem with the named variables pivoted in. Throws InputError unless they are a basis.
Start withBasis(Start start, const std::vector<std::string>& names);

}  // namespace pivot_tutor
