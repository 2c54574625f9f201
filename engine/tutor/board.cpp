#include "tutor/board.hpp"

#include "tutor/plain_data.hpp"

namespace pivot_tutor {

Json boardOf(const Setting& setting, const Tableau& tableau, const Matrix* q) {
  Json names = Json::array();
  for (const StandardColumn& column : setting.start.form.columns) names.push_back(column.name);
  return object({{"names", std::move(names)},
                 {"tableau", toJson(tableau.rows())},
                 {"basis", toJson(tableau.basis())},
                 {"q", q ? toJson(*q) : Json()}});
}

}  // namespace pivot_tutor
