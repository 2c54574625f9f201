#include "tutor/plain_data.hpp"

#include <array>

#include "tutor/options.hpp"

namespace pivot_tutor {
namespace {

Json pointsByName(const Problem& problem, const std::vector<std::vector<Rational>>& points) {
  Json list = Json::array();
  for (const auto& point : points) list.push_back(byName(problem.variables, point));
  return list;
}

Json constraintData(const Constraint& constraint) {
  constexpr std::array relations{"<=", "=", ">="};
  Json terms = Json::array();
  for (const Term& term : constraint.terms)
    terms.push_back(Json::array({term.variable, term.coefficient.toString()}));
  return object({{"name", constraint.name},
                 {"terms", std::move(terms)},
                 {"relation", relations[static_cast<std::size_t>(constraint.relation)]},
                 {"rhs", constraint.rhs}});
}

}  // namespace

Json object(std::initializer_list<Member> members) {
  Json::object_t all;
  all.reserve(members.size());
  for (const Member& member : members) all.emplace_back(member.name_, std::move(member.value_));
  return all;
}

Json toJson(const Rational& number) { return number.toString(); }
Json toJson(const WithM& number) { return number.toString(); }
Json toJson(Cell cell) { return Json::array({cell.row, cell.column}); }

Json toJson(const Row& row) { return toJson(row.values()); }

Json toJson(const Basis& basis) {
  Json columns = Json::array();
  for (std::size_t r = 1; r < basis.size(); ++r) columns.push_back(basis[r] ? Json(*basis[r]) : Json());
  return columns;
}

Json toJson(const Sentence& sentence) {
  Json parts = Json::array();
  for (const auto& [kind, text] : sentence.pieces()) {
    parts.push_back(kind == Sentence::Kind::words
                        ? Json(text)
                        : Json{{kind == Sentence::Kind::name ? "name" : "number", text}});
  }
  return object({{"message", sentence.plain()}, {"parts", std::move(parts)}});
}

Json toJson(const Mark& mark) {
  constexpr std::array roles{"chosen", "better", "evidence", "damage"};
  return object({{"cell", toJson(mark.cell)}, {"role", roles[static_cast<std::size_t>(mark.role)]}});
}

Json toJson(const Ratio& ratio) {
  return object(
      {{"entry", toJson(ratio.entry)}, {"dividend", toJson(ratio.dividend)}, {"value", ratio.value}});
}

Json toJson(const Note& note) { return object({{"code", note.code}, {"message", note.message}}); }

Json toJson(const Feedback& feedback) {
  Json data = toJson(feedback.message);
  if (feedback.grade) data["verdict"] = nameOf(*feedback.grade);
  data["code"] = feedback.code;
  data["marks"] = toJson(feedback.marks);
  data["ratios"] = toJson(feedback.ratios);
  data["boxes"] = toJson(feedback.boxes);
  return data;
}

Json toJson(const Reading& reading) {
  constexpr std::array signs{"non-negative", "non-positive", "free"};
  const Problem& problem = reading.problem;
  Json variables = Json::array();
  for (const Variable& variable : problem.variables) {
    variables.push_back({{"name", variable.name},
                         {"sign", signs[static_cast<std::size_t>(variable.sign)]},
                         {"cost", variable.cost.toString()}});
  }
  Json constraints = Json::array();
  for (const Constraint& constraint : problem.constraints) constraints.push_back(constraintData(constraint));
  return object({{"format", nameOf(reading.format)},
                 {"title", reading.title},
                 {"direction", nameOf(problem.direction)},
                 {"objectiveName", reading.objectiveName},
                 {"constant", problem.constant},
                 {"variables", std::move(variables)},
                 {"constraints", std::move(constraints)},
                 {"notes", toJson(reading.notes)}});
}

Json notesInWords(const Reading& reading) {
  Json notes = Json::array();
  for (const Note& note : reading.notes) notes.push_back(note.message);
  return notes;
}

Json toJson(const Reading& reading, const Answer& answer) {
  const Problem& problem = reading.problem;
  const auto& [status, x, ray, y] = answer.check.certificate();
  Json data{{"status", nameOf(status)}, {"notes", notesInWords(reading)}};
  for (const Sentence& remark : answer.remarks) data["notes"].push_back(remark.plain());
  if (status == Status::optimal) data["objective"] = answer.check.objective().toString();
  if (status != Status::infeasible) data["x"] = byName(problem.variables, x);
  if (status == Status::unbounded) data["ray"] = byName(problem.variables, ray);
  if (status == Status::infeasible) data["farkas"] = byName(problem.constraints, y);
  if (status == Status::optimal) {
    data["unique"] = answer.others.unique();
    data["duals"] = byName(problem.constraints, y);
    data["otherOptima"] = {{"vertices", pointsByName(problem, answer.others.vertices)},
                           {"rays", pointsByName(problem, answer.others.rays)},
                           {"complete", answer.others.complete}};
  }
  data["words"] = {{"summary", toJson(answer.summary)},
                   {"proof", toJson(answer.proof)},
                   {"optima", toJson(answer.optima)}};
  return data;
}

}  // namespace pivot_tutor
