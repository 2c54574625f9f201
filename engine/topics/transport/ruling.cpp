#include "topics/transport/ruling.hpp"

namespace pivot_tutor::transport {
namespace {

std::string fullKey(std::string_view key) { return std::string("transport.").append(key); }

}  // namespace

Ruling::Ruling(std::optional<Grade> grade, const char* key) : grade_(grade), keys_{key} {}
Ruling::Ruling(Ruling&& other) noexcept = default;
Ruling::~Ruling() = default;

Ruling&& Ruling::at(std::size_t cell) && {
  cells_.push_back(cell);
  return std::move(*this);
}

Ruling&& Ruling::at(const Indices& cells) && {
  for (const std::size_t cell : cells) cells_.push_back(cell);
  return std::move(*this);
}

Ruling&& Ruling::on(std::size_t line) && {
  lines_.push_back(line);
  return std::move(*this);
}

Ruling&& Ruling::on(const Indices& lines) && {
  for (const std::size_t line : lines) lines_.push_back(line);
  return std::move(*this);
}

Ruling&& Ruling::with(const WithM& number) && {
  numbers_.push_back(number);
  return std::move(*this);
}

Ruling&& Ruling::with(const Rational& number) && { return std::move(*this).with(WithM(number)); }

Ruling&& Ruling::with(const Costs& numbers) && {
  for (const WithM& number : numbers) numbers_.push_back(number);
  return std::move(*this);
}

Ruling&& Ruling::counting(std::size_t count) && {
  return std::move(*this).with(Rational(static_cast<std::int64_t>(count)));
}

Ruling&& Ruling::then(const char* key) && {
  if (key) keys_.push_back(key);
  return std::move(*this);
}

Ruling&& Ruling::scoredAs(Worth worth) && {
  worth_ = worth;
  return std::move(*this);
}

Feedback Ruling::worded(const Network& network) const {
  const std::string_view key = keys_[0];
  Feedback feedback{grade_, !grade_                    ? "hint"
                            : grade_ == Grade::correct ? "ok"
                                                       : std::string(key.substr(0, key.find('.')))};
  const Mark::Role role = grade_ == Grade::wrong ? Mark::Role::chosen : Mark::Role::better;
  std::vector<Sentence> cells;
  std::vector<Sentence> lines;
  for (const std::size_t cell : cells_) {
    cells.push_back(cellName(network, cell));
    feedback.marks.push_back({placeOf(network, cell), role});
  }
  for (const std::size_t line : lines_) {
    lines.push_back(lineName(network, line));
    feedback.marks.push_back(
        {line < network.rows ? Cell{line + 1, 0} : Cell{0, line - network.rows + 1}, role});
  }
  std::vector<Sentence> numbers;
  Sentence allNumbers;
  for (const WithM& number : numbers_) {
    // A whole table is given row by row.
    const bool newRow = numbers_.size() == network.cells() && numbers.size() % network.columns == 0;
    if (!numbers.empty()) allNumbers += newRow ? "; " : ", ";
    allNumbers += numbers.emplace_back(number);
  }
  const Sentence allCells = listOf(cells);
  const Sentence allLines = listOf(lines);
  for (std::vector<Sentence>* list : {&cells, &lines, &numbers}) {
    while (list->size() < 4) list->push_back({});
  }
  const Slots slots{{"cell", cells[0]},  {"other", cells[1]},    {"cells", allCells}, {"line", lines[0]},
                    {"lines", allLines}, {"a", numbers[0]},      {"b", numbers[1]},   {"c", numbers[2]},
                    {"d", numbers[3]},   {"numbers", allNumbers}};
  for (const char* each : keys_) feedback.message.then(say(fullKey(each), slots));
  return feedback;
}

Ruling isCorrect(const char* key) { return {Grade::correct, key}; }
Ruling isAllowed(const char* key) { return {Grade::allowed, key}; }
Ruling isWrong(const char* key) { return {Grade::wrong, key}; }
Ruling remark(const char* key) { return {std::nullopt, key}; }

Sentence phrase(std::string_view key) { return say(fullKey(key)); }

Cell placeOf(const Network& network, std::size_t cell) {
  return {cell / network.columns + 1, cell % network.columns + 1};
}

Sentence cellName(const Network& network, std::size_t cell) {
  const Cell place = placeOf(network, cell);
  return say("transport.cell", {{"row", place.row}, {"column", place.column}});
}

Sentence lineName(const Network& network, std::size_t line) {
  const bool isRow = line < network.rows;
  return say(isRow ? "transport.row" : "transport.column",
             {{"number", line + 1 - (isRow ? 0 : network.rows)}});
}

}  // namespace pivot_tutor::transport
