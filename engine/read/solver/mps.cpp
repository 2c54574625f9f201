#include <unordered_map>

#include "model/unicode.hpp"
#include "read/formats.hpp"
#include "read/solver/bounds.hpp"
#include "read/solver/mps_fields.hpp"
#include "read/solver/restore.hpp"
#include "read/text/decode.hpp"
#include "read/text/keywords.hpp"
#include "read/text/limits.hpp"
#include "read/text/remarks.hpp"

namespace pivot_tutor::reader {
namespace {

struct MpsRow {
  std::string name;
  std::optional<Relation> relation;  // None for an N row.
  Place place;
  Expression left;
  std::optional<Rational> rhs;
  std::optional<Rational> range;
};

class MpsReader {
 public:
  explicit MpsReader(bool fixed) : fixed_(fixed) {}
  Reading read(std::string_view text);

 private:
  bool readHeading(std::string_view line, std::size_t number);
  void readSetting(std::string_view word, Place place);
  void readRow(const MpsRecord& record);
  void readValues(const MpsRecord& record);
  void readBound(const MpsRecord& record);
  bool inFirstSet(const MpsRecord& record);
  Rational valueOf(const MpsRecord& record, std::size_t field);
  void addRows(const MpsRow& row);

  bool fixed_;
  Draft draft_{Format::mps};
  BoundTable bounds_;
  MpsSection section_ = MpsSection::none;
  std::vector<MpsRow> rows_;
  std::unordered_map<std::string, std::size_t> rowsByName_;
  std::size_t constraints_ = 0;
  std::optional<std::string> objective_;
  std::optional<std::size_t> column_;
  std::string_view set_;  // The first right-hand side, range or bound set of this section.
  bool inLaterSet_ = false;
  bool betweenMarkers_ = false;
  std::vector<std::size_t> marked_;
};

void MpsReader::readSetting(std::string_view word, Place place) {
  if (section_ == MpsSection::objectiveName) {
    objective_ = word;
    return;
  }
  const auto direction = directionOf({Kind::name, Gap::none, 1, 1, std::string(word)});
  if (!direction) refuse("bad-record", place, say("read.mps.bad-direction", {{"text", cited(word)}}));
  draft_.reading.problem.direction = *direction;
  if (direction == Direction::maximize) draft_.note("objective-sense", "read.mps.maximum");
}

// Free MPS need not indent its data, so only a known word makes a heading.
bool MpsReader::readHeading(std::string_view line, std::size_t number) {
  const std::vector<std::string_view> words = wordsOf(line, 3);
  const auto is = [&](std::string_view names) { return isOneOf(words[0], names, Case::any); };
  const bool early = rows_.empty();
  if (early && is("name")) {
    draft_.reading.title = trimmed(line.substr(static_cast<std::size_t>(words[0].data() - line.data()) + 4));
    section_ = MpsSection::none;
  } else if (is("objsense objsens objname") && words.size() <= 2 &&
             (early || words[0].data() == line.data())) {
    section_ = is("objname") ? MpsSection::objectiveName : MpsSection::sense;
    if (words.size() == 2) readSetting(words[1], {number, 1});
  } else if (is("sos quadobj qmatrix qsection qcmatrix csection indicators") &&
             words[0].data() == line.data() && words.size() < 3) {
    refuse("unsupported-section", {number, 1},
           say("read.solver.unsupported-section", {{"section", cited(words[0])}}));
  } else if (words.size() == 1 && is("rows columns rhs ranges bounds")) {
    section_ = is("rows")      ? MpsSection::rows
               : is("columns") ? MpsSection::columns
               : is("rhs")     ? MpsSection::rhs
               : is("ranges")  ? MpsSection::ranges
                               : MpsSection::bounds;
    set_ = {};
    inLaterSet_ = false;
  } else if (words.size() == 1 && section_ >= MpsSection::rows) {
    refuse("bad-record", {number, 1}, say("read.mps.bad-section", {{"text", cited(words[0])}}));
  } else if (section_ == MpsSection::sense || section_ == MpsSection::objectiveName) {
    readSetting(words[0], {number, 1});
  } else if (section_ == MpsSection::none) {
    refuse("bad-record", {number, 1}, say("read.mps.before-rows"));
  } else {
    return false;
  }
  return true;
}

void MpsReader::readRow(const MpsRecord& record) {
  const std::string_view type = record.fields[0];
  const std::string_view name = record.fields[1];
  if (!isOneOf(type, "n l g e", Case::any) || name.empty() || !record.fields[2].empty()) {
    refuse("bad-record", record.placeOf(0), say("read.mps.bad-row"));
  }
  if (!rowsByName_.try_emplace(std::string(name), rows_.size()).second) {
    refuse("duplicate-name", record.placeOf(1), say("read.mps.row-twice", {{"name", cited(name)}}));
  }
  MpsRow& row = rows_.emplace_back(MpsRow{std::string(name), std::nullopt, record.placeOf(1)});
  if (isOneOf(type, "N n")) {
    if (!objective_) objective_ = name;
    return;
  }
  row.relation = isOneOf(type, "L l")   ? Relation::atMost
                 : isOneOf(type, "G g") ? Relation::atLeast
                                        : Relation::equal;
  checkTableauSize(++constraints_, 0, row.place);
}

Rational MpsReader::valueOf(const MpsRecord& record, std::size_t field) {
  if (record.fields[field].empty()) refuse("incomplete", record.placeOf(field), say("read.mps.no-number"));
  std::string written;
  for (std::size_t at = 0; at < record.fields[field].size();) {
    const char32_t character = plainCharacter(takeCharacter(record.fields[field], at));
    appendUtf8(written, (character == 'D' || character == 'd') && !written.empty() && !isLetter(written[0])
                            ? U'e'
                            : character);  // Fortran's 1D3.
  }
  return draft_.numbers.plainValue(written, record.placeOf(field));
}

bool MpsReader::inFirstSet(const MpsRecord& record) {
  if (set_.empty()) set_ = record.fields[1];
  if (record.fields[1].empty() ? !inLaterSet_ : record.fields[1] == set_) {
    inLaterSet_ = false;
    return true;
  }
  inLaterSet_ = true;
  draft_.note("set-ignored", [&] {
    return say("read.mps.set-ignored", {{"name", cited(record.fields[1])}});
  });
  return false;
}

void MpsReader::readValues(const MpsRecord& record) {
  if (!record.fields[0].empty()) refuse("bad-record", record.placeOf(0), say("read.mps.not-indented"));
  if (section_ != MpsSection::columns) {
    if (!inFirstSet(record)) return;
  } else if (record.fields[2] == "'MARKER'" || record.fields[3] == "'MARKER'") {
    betweenMarkers_ = contains(record.line, "'INTORG'");
    if (betweenMarkers_ || contains(record.line, "'INTEND'")) return;
    refuse("unsupported-section", record.placeOf(2), say("read.mps.bad-marker"));
  } else if (!record.fields[1].empty()) {
    column_ = draft_.variable(std::string(record.fields[1]), record.placeOf(1));
    if (betweenMarkers_) marked_.push_back(*column_);
  }
  for (const std::size_t field : {2, 4}) {
    if (field == 4 && record.fields[4].empty() && record.fields[5].empty()) break;
    const auto found = rowsByName_.find(std::string(record.fields[field]));
    if (found == rowsByName_.end()) {
      refuse("unknown-name", record.placeOf(field),
             say("read.mps.unknown-row", {{"name", cited(record.fields[field])}}));
    }
    MpsRow& row = rows_[found->second];
    const Rational value = valueOf(record, field + 1);
    if (section_ != MpsSection::columns) {
      std::optional<Rational>& slot = section_ == MpsSection::rhs ? row.rhs : row.range;
      if (slot && slot != value)
        refuse("duplicate-value", record.placeOf(field),
               say("read.mps.value-twice", {{"name", cited(row.name)}}));
      slot = value;
      continue;
    }
    if (!column_) refuse("bad-record", record.placeOf(2), say("read.mps.no-column"));
    if (!row.left.terms.empty() && row.left.terms.back().variable == *column_) {
      draft_.note("repeated-variable", [&] {
        return say("read.mps.entries-added", {{"name", cited(row.name)}});
      });
    }
    row.left.terms.push_back({*column_, value});
  }
}

void MpsReader::readBound(const MpsRecord& record) {
  const auto is = [&](std::string_view types) { return isOneOf(record.fields[0], types, Case::any); };
  if (!is("up lo fx fr mi pl bv ui li sc") || !record.fields[4].empty()) {
    refuse("bad-record", record.placeOf(0), say("read.mps.bad-bound"));
  }
  const auto variable = draft_.findVariable(std::string(record.fields[2]));
  if (!variable) {
    refuse("unknown-name", record.placeOf(2),
           say("read.mps.unknown-column", {{"name", cited(record.fields[2])}}));
  }
  if (!inFirstSet(record)) return;
  Bounds& bounds = bounds_.of(*variable, record.placeOf(0));
  const bool lowers = is("lo li fx fr mi bv");
  const bool uppers = is("up ui fx fr pl bv sc");
  const std::size_t line = record.number;
  if ((lowers && bounds.lowerGiven) || (uppers && bounds.upperGiven)) {
    draft_.note("bound-replaced", [&] { return say("read.solver.bound-replaced", {{"line", line}}); });
  }
  if (is("bv")) return bounds.makeBinary();
  std::optional<Rational> value;
  if (boundTakesValue(record.fields[0]) &&
      !(!is("fx") &&
        isOneOf(record.fields[3], lowers ? "-inf -infinity" : "inf +inf infinity +infinity", Case::any))) {
    value = valueOf(record, 3);
    if (!is("fx") && isSolverInfinity(*value) && (value->sign() < 0) == lowers) {
      draft_.note("large-bound", [&] { return say("read.mps.large-bound", {{"line", line}}); });
      value.reset();
    }
  }
  if (lowers) bounds.setLower(value);
  if (uppers) bounds.setUpper(value);
  bounds.integer |= is("ui li");
  bounds.mayBeZero |= is("sc");
}

void MpsReader::addRows(const MpsRow& row) {
  const Rational rhs = row.rhs.value_or(Rational());
  if (!row.relation) {
    if (row.name != objective_)
      return draft_.note("free-row-dropped", [&] {
        return say("read.mps.free-row", {{"name", cited(row.name)}});
      });
    draft_.reading.objectiveName = row.name;
    draft_.setObjective({row.left.terms, rhs}, row.place);
    if (rhs.isZero()) return;
    return draft_.note("objective-constant", [&] {
      return say("read.mps.objective-constant", {{"constant", rhs.toString()}});
    });
  }
  if (!row.range || row.range->isZero()) {
    return draft_.addRow(row.name, row.left, row.range ? Relation::equal : *row.relation, {{}, rhs},
                         row.place);
  }
  const bool reachesUp =
      row.relation == Relation::equal ? row.range->sign() > 0 : row.relation == Relation::atLeast;
  const Relation near = reachesUp ? Relation::atLeast : Relation::atMost;
  const Rational far = draft_.numbers.sum(rhs, reachesUp ? abs(*row.range) : -abs(*row.range), row.place);
  draft_.addRow(row.name, row.left, near, {{}, rhs}, row.place);
  draft_.addDerivedRow(row.name + "_range", row.left, mirrored(near), {{}, far}, row.place);
}

Reading MpsReader::read(std::string_view text) {
  bool ended = false;
  for (Lines lines(text); !ended && lines.next();) {
    const std::string_view line = lines.text();
    // PuLP records the direction nowhere else.
    if (trimmed(line) == "*SENSE:Maximize" && rows_.empty()) {
      section_ = MpsSection::sense;
      readSetting("MAX", {lines.number(), 1});
    }
    if (line.starts_with('*') || wordsOf(line, 1).empty()) continue;
    ended = isOneOf(trimmed(line), "endata enddata", Case::any);
    if (ended || readHeading(line, lines.number())) continue;
    const MpsRecord record =
        fixed_ ? fixedRecord(line, lines.number()) : freeRecord(line, lines.number(), section_);
    if (section_ == MpsSection::rows)
      readRow(record);
    else if (section_ == MpsSection::bounds)
      readBound(record);
    else
      readValues(record);
  }
  if (!ended) draft_.note("end-missing", "read.mps.no-end");
  const auto objective = objective_ ? rowsByName_.find(*objective_) : rowsByName_.end();
  if (objective == rowsByName_.end() || rows_[objective->second].relation) {
    if (objective_)
      refuse("unknown-name", {1, 1}, say("read.mps.unknown-objective", {{"name", cited(*objective_)}}));
    draft_.note("empty-objective", "read.mps.no-objective");
  }
  for (const MpsRow& row : rows_) addRows(row);
  for (const std::size_t variable : marked_) {
    Bounds& bounds = bounds_.of(variable, rows_.back().place);
    bounds.integer = true;
    if (bounds.lowerGiven || bounds.upperGiven) continue;
    bounds.makeBinary();
    draft_.note("marker-bounds", [&] {
      return say("read.mps.marker-bounds", {{"name", cited(draft_.variables()[variable].name)}});
    });
  }
  bounds_.applyTo(draft_);
  Reading reading = draft_.finish();

  restoreFromComments(text, '*', reading);
  return reading;
}

}  // namespace

// Splitting at spaces reads nearly every fixed file too. Only names with spaces need the columns.
Reading readMps(std::string_view text) {
  try {
    return MpsReader(false).read(text);
  } catch (const InputError& asFree) {
    if (isLimit(asFree)) throw;
    try {
      return MpsReader(true).read(text);
    } catch (const InputError& asFixed) {
      if (asFixed.place().line > asFree.place().line || isLimit(asFixed)) throw;
    }
    throw;
  }
}

}  // namespace pivot_tutor::reader
