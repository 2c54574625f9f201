#include "read/typed/families.hpp"

#include <algorithm>
#include <cstdlib>

#include "model/lists.hpp"
#include "model/names.hpp"
#include "model/unicode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

constexpr long noEnd = 1'000'000'000;

struct IndexRun {
  long first = 0;
  long last = noEnd;
};

// What stands before the subscript: x of x12, x_A and x1_2.
std::string familyName(std::string_view name) {
  return lowerCase(name.substr(0, name.find_first_of("0123456789_")));
}

// The family that x_i, xj or x_{i,j} stands for.
std::optional<std::string> indexedFamily(const Token& item) {
  if (item.kind != Kind::name) return std::nullopt;
  const std::size_t underscore = item.text.find('_');
  const std::size_t cut = underscore == std::string::npos ? 1 : underscore;
  if (cut >= item.text.size() || item.text.find_first_not_of("_ijk", cut) != std::string::npos)
    return std::nullopt;
  return lowerCase(item.text.substr(0, cut));
}

std::optional<long> wholeIndex(std::string_view digits) {
  if (!isDigits(digits) || digits.size() > 8) return std::nullopt;
  return std::strtol(std::string(digits).c_str(), nullptr, 10);
}

std::optional<long> indexOf(const Token& name) {
  return wholeIndex(std::string_view(keyOf(name.text))
                        .substr(std::min(familyName(name.text).size(), keyOf(name.text).size())));
}

[[noreturn]] void refuseRange(Place place) { refuse("unclear-range", place, say("read.sign.unclear-range")); }

// i = 1, 2, 5 or i = 1, …, n or 1 <= i <= 4. No runs means every index.
std::vector<IndexRun> readIndexRuns(Tokens range) {
  std::vector<IndexRun> runs;
  bool reaching = false;
  std::size_t letters = 0;
  for (const Token& token : range) {
    if (token.kind == Kind::number) {
      for (std::size_t start = 0, end = 0; start < token.text.size(); start = end + 1) {
        end = std::min(token.text.find(',', start), token.text.size());
        const auto index = wholeIndex(token.text.substr(start, end - start));
        if (!index) refuseRange(token.place());
        if (reaching)
          runs.back().last = *index;
        else
          runs.push_back({*index, *index});
        reaching = false;
      }
    } else if (token.kind == Kind::ellipsis || token.isWord("to") ||
               (token.kind == Kind::atMost && token.text != "<")) {
      // 1, 3, …, 9 goes in steps.
      if (runs.empty() || (runs.size() > 1 && runs[runs.size() - 2].last + 1 != runs.back().first))
        refuseRange(token.place());
      runs.back().last = noEnd;
      reaching = true;
    } else if (token.isWord("i j k")) {
      ++letters;
    } else if (token.kind != Kind::comma && token.kind != Kind::open && token.kind != Kind::close &&
               token.kind != Kind::equal && !token.isWord("for forall all each every in ∈ n m")) {
      refuseRange(token.place());
    }
  }
  if ((letters > 1 && !runs.empty()) || runs.size() > mostColumns) refuseRange(range.front().place());
  return runs;
}

bool comparesWithZero(const Declaration::Bound& bound) {
  return bound.value.size() == 1 && bound.value[0].text == "0";
}

// Then the exact range changes nothing, since variables are non-negative anyway.
bool onlyRestatesDefault(const Declaration& declaration) {
  if (declaration.bounds.empty()) return declaration.sign == Sign::nonNegative && !declaration.binary;
  return declaration.bounds.size() == 1 && !declaration.hasWord() &&
         comparesWithZero(declaration.bounds[0]) && declaration.bounds[0].relation == Relation::atLeast;
}

}  // namespace

void Families::add(const Token& name) {
  if (!spellings_.insert(name.text).second || !keys_.insert(keyOf(name.text)).second || isKeyword(name))
    return;
  all_.push_back(&name);
  checkTableauSize(0, all_.size(), name.place());
  const std::string family = familyName(name.text);
  if (family.size() < name.text.size()) byStem_[family].push_back(&name);
}

bool Families::knows(const Token& name) const { return keys_.contains(keyOf(name.text)); }

bool Families::isGeneral(const Token& item, const Declaration& declaration) const {
  if (item.kind != Kind::name || keys_.contains(keyOf(item.text))) return false;
  if (const auto family = indexedFamily(item)) {
    return byStem_.contains(*family) || contains(item.text, '_') || !declaration.indexRange.empty();
  }
  // A bare x is the vector of x1, x2, …, but only where signs are stated.
  return byStem_.contains(lowerCase(item.text)) && allOf(declaration.bounds, comparesWithZero);
}

const std::vector<const Token*>& Families::familyOf(const std::string& stem, Place place) {
  const auto found = byStem_.find(stem);
  if (found == byStem_.end()) refuseRange(place);
  numbers_.charge(8 * found->second.size(), place);
  return found->second;
}

void Families::addRange(const Declaration& declaration, std::size_t ellipsis, std::vector<Member>& members) {
  const std::vector<const Token*>& items = declaration.items;
  const Place place = items[ellipsis]->place();
  if (ellipsis == 0) refuseRange(place);
  const std::string family = familyName(items[ellipsis - 1]->text);
  const auto first = indexOf(*items[ellipsis - 1]);
  if (!first) refuseRange(place);
  if (ellipsis > 1 && familyName(items[ellipsis - 2]->text) == family &&
      indexOf(*items[ellipsis - 2]) != *first - 1) {
    refuseRange(place);
  }
  long last = noEnd;
  if (ellipsis + 1 < items.size() &&
      !isOneOf(keyOf(items[ellipsis + 1]->text), family + "n " + family + "m")) {
    last = indexOf(*items[ellipsis + 1]).value_or(0);
    if (familyName(items[ellipsis + 1]->text) != family || last <= *first) refuseRange(place);
  }
  for (const Token* name : familyOf(family, place)) {
    if (const auto index = indexOf(*name); index && *index > *first && *index < last)
      members.push_back({name, true});
  }
}

std::vector<Families::Member> Families::membersOf(const Declaration& declaration) {
  std::vector<Member> members;
  const bool harmless = onlyRestatesDefault(declaration);
  const std::vector<IndexRun> runs =
      harmless ? std::vector<IndexRun>() : readIndexRuns(declaration.indexRange);
  const auto addAll = [&](const std::vector<const Token*>& names) {
    numbers_.charge(names.size() * (8 + runs.size()), declaration.place);
    for (const Token* name : names) {
      const long index = runs.empty() ? 0 : indexOf(*name).value_or(-1);
      if (index < 0) refuseRange(declaration.place);
      const auto covers = [&](const IndexRun& run) { return index >= run.first && index <= run.last; };
      if (runs.empty() || anyOf(runs, covers)) members.push_back({name, false});
    }
  };
  if (declaration.items.empty()) addAll(all_);
  for (std::size_t at = 0; at < declaration.items.size(); ++at) {
    const Token& item = *declaration.items[at];
    const bool closesRange = at > 0 && declaration.items[at - 1]->kind == Kind::ellipsis;
    if (item.kind == Kind::ellipsis) {
      addRange(declaration, at, members);
    } else if (closesRange && !indexOf(item)) {
      continue;  // The xn of x1, …, xn.
    } else if (isGeneral(item, declaration)) {
      const std::string family = indexedFamily(item).value_or(lowerCase(item.text));
      addAll(harmless && !byStem_.contains(family) ? all_ : familyOf(family, item.place()));
    } else if (declaration.indexRange.empty()) {
      members.push_back({&item, true});
    } else {
      refuseRange(declaration.indexRange.front().place());
    }
  }
  return members;
}

}  // namespace pivot_tutor::reader
