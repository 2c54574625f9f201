#include "read/typed/signs.hpp"

#include "model/unicode.hpp"
#include "read/algebra/expression.hpp"
#include "read/text/keywords.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

// Nothing for an infinite bound.
std::optional<Rational> valueOfBound(const Declaration::Bound& bound, NumberReader& numbers) {
  ExpressionReader in(bound.value, Dialect::typed, numbers, [](const Token& name) -> std::size_t {
    refuse("bad-bound", name.place(), say("read.sign.infinity-in-sum"));
  });
  if (bound.value.size() > 2 || !isInfinity(bound.value.back())) return in.whole().constant;
  if (bound.relation != (in.takeSigns() ? Relation::atLeast : Relation::atMost) || in.rest().size() != 1) {
    refuse("bad-bound", in.place(), say("read.sign.impossible-bound"));
  }
  return std::nullopt;
}

}  // namespace

SignConflict::SignConflict(const std::string& name, Place place)
    : InputError("ambiguous-sign", say("read.sign.conflict", {{"name", cited(name)}}).plain(), place),
      variable(name) {}

SignTable::Said& SignTable::saidOf(std::size_t variable) {
  if (variable >= said_.size()) said_.resize(variable + 1);
  return said_[variable];
}

void SignTable::addBoundRow(std::size_t variable, Relation relation, const Rational& value, Place place) {
  draft_.addRow(std::nullopt, {{{variable, 1}}}, relation, {{}, value}, place);
  observeRow(draft_.reading.problem.constraints.back());
}

void SignTable::observeRow(const Constraint& row) {
  if (row.terms.size() != 1) return;
  if (row.terms[0].coefficient.sign() > 0 && row.rhs.sign() < 0)
    saidOf(row.terms[0].variable).negativeInRow = true;
}

void SignTable::declare(const Declaration& declaration, const std::vector<Families::Member>& members) {
  const Place place = declaration.place;
  std::vector<std::optional<Rational>> values;
  values.reserve(declaration.bounds.size());
  for (const Declaration::Bound& bound : declaration.bounds)
    values.push_back(valueOfBound(bound, draft_.numbers));
  for (const Families::Member& member : members) {
    const std::size_t variable = names_.variable(*member.name);
    Said& said = saidOf(variable);
    if (declaration.onlyOthers && (said.byName.any() || said.byFamily.any())) continue;
    Claims& claims = member.listed ? said.byName : said.byFamily;
    claims.place = place;
    claims.nonNegative |= declaration.sign == Sign::nonNegative || declaration.binary;
    claims.nonPositive |= declaration.sign == Sign::nonPositive;
    claims.free |= declaration.sign == Sign::free;
    said.mayBeNegative |= declaration.real;
    for (std::size_t at = 0; at < values.size(); ++at) {
      const Relation relation = declaration.bounds[at].relation;
      const std::optional<Rational>& value = values[at];
      if (relation == Relation::atLeast && (!value || value->sign() < 0)) said.mayBeNegative = true;
      if (!value) continue;
      if (value->isZero() && relation != Relation::equal) {
        (relation == Relation::atLeast ? claims.nonNegative : claims.nonPositive) = true;
      } else {
        addBoundRow(variable, relation, *value, place);
      }
    }
    if (declaration.binary) addBoundRow(variable, Relation::atMost, 1, place);
    if (declaration.integer || declaration.binary) draft_.noteRelaxation(member.name->text);
  }
}

void SignTable::settleOne(std::size_t variable) {
  const Said said = saidOf(variable);
  // "all variables >= 0" makes way for "free x3".
  const Claims& claims = said.byName.any() ? said.byName : said.byFamily;
  const std::string& name = draft_.variables()[variable].name;
  Sign& sign = draft_.variables()[variable].sign;
  if (claims.free && (claims.nonNegative || claims.nonPositive)) throw SignConflict(name, claims.place);
  if (claims.nonNegative) {
    if (claims.nonPositive) addBoundRow(variable, Relation::atMost, 0, claims.place);
  } else if (claims.nonPositive) {
    sign = Sign::nonPositive;
  } else if (claims.free || said.mayBeNegative) {
    sign = Sign::free;
    if (!claims.free) {
      draft_.note("sign-freed", [&] { return say("read.sign.freed", {{"name", cited(name)}}); });
    }
  } else if (said.negativeInRow) {
    draft_.note("sign-kept", [&] { return say("read.sign.kept", {{"name", cited(name)}}); });
  }
  if (said.byName.any() && said.byFamily.any() &&
      (said.byName.nonNegative != said.byFamily.nonNegative || said.byName.free != said.byFamily.free)) {
    draft_.note("sign-overridden", [&] { return say("read.sign.overridden", {{"name", cited(name)}}); });
  }
}

void SignTable::settle() {
  bool someStated = false;
  std::optional<std::size_t> unstated;
  for (std::size_t variable = 0; variable < draft_.variables().size(); ++variable) {
    settleOne(variable);
    const Said& said = said_[variable];
    someStated |= said.byName.nonNegative;
    if (!unstated && !said.byName.any() && !said.byFamily.any() && !said.mayBeNegative) unstated = variable;
  }
  // Where a book lists the non-negative variables, it means the rest to be free.
  if (someStated && unstated) {
    draft_.note("sign-assumed", [&] {
      return say("read.sign.assumed", {{"name", cited(draft_.variables()[*unstated].name)}});
    });
  }
}

}  // namespace pivot_tutor::reader
