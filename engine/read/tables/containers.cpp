#include "read/tables/containers.hpp"

#include <algorithm>
#include <utility>

#include "model/unicode.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"

namespace pivot_tutor::reader {
namespace {

// Takes {…} off the front, nested braces included, and gives what was inside.
std::string_view takeGroup(std::string_view& rest) {
  if (!rest.starts_with('{')) return {};
  std::size_t end = 0;
  for (std::size_t depth = 0; end < rest.size() && (end == 0 || depth > 0); ++end) {
    if (rest[end] == '{') ++depth;
    if (rest[end] == '}') --depth;
  }
  const std::string_view inside = rest.substr(1, end < 2 ? 0 : end - 2);
  rest.remove_prefix(end);
  return inside;
}

std::optional<std::size_t> innerBar(std::string_view columns) {
  std::size_t count = 0;
  std::size_t bars = 0;
  std::optional<std::size_t> bar;
  for (std::size_t at = 0; at < columns.size(); ++at) {
    if (!isLetter(columns[at])) continue;
    if (count > 0 && columns[at - 1] == '|') {
      bar = count;
      ++bars;
    }
    ++count;
  }
  // Bars everywhere set nothing off.
  return (bars + 1 == count && count > 2) || contains(columns, '{') ? std::nullopt : bar;
}

class Unwrapper {
 public:
  Container unwrap(std::string_view text);

 private:
  void add(std::string_view text);
  void addParts(std::string_view line, std::string_view marks);
  void addLatexLine(std::string_view line);
  bool dropDressing(std::string_view& rest);

  Container result_;
  std::size_t line_ = 0;
  bool rule_ = false;
};

void Unwrapper::add(std::string_view text) {
  if (text.find_first_not_of(' ') == std::string_view::npos) return;
  result_.rows.push_back({text, line_, std::exchange(rule_, false)});
  // Rule lines and a spreadsheet's empty rows are among them, so this is only a first, loose check.
  if (result_.rows.size() > 20 * mostRows) checkTableauSize(result_.rows.size(), 0, {line_, 1});
}

void Unwrapper::addParts(std::string_view line, std::string_view marks) {
  for (std::size_t start = 0, end = 0; start < line.size(); start = end + 1) {
    end = std::min(line.find_first_of(marks, start), line.size());
    add(line.substr(start, end - start));
  }
}

// Takes one command or sign that holds no cell off the front.
bool Unwrapper::dropDressing(std::string_view& rest) {
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t"), rest.size()));
  for (const std::string_view sign : {"$$", "\\[", "\\]", "$\\begin", "$\\left"}) {
    if (!rest.starts_with(sign)) continue;
    rest.remove_prefix(sign.size() == 2 ? 2 : 1);
    return true;
  }
  if (!rest.starts_with('\\')) return false;
  std::size_t end = 1;
  while (end < rest.size() && isLetter(rest[end])) ++end;
  const std::string_view name = rest.substr(1, end - 1);
  const bool rules = isOneOf(name, "hline cline midrule toprule bottomrule hdashline");
  if (!rules && !isOneOf(name, "begin end left right centering label")) return false;
  rule_ |= rules;
  rest.remove_prefix(std::min(end + (name == "left" || name == "right" ? 1 : 0), rest.size()));
  const std::string_view environment = takeGroup(rest);
  if (name != "begin" && rest.starts_with('$') && !rules) rest.remove_prefix(1);
  if (name != "begin") return true;
  if (rest.starts_with('[') && rest.substr(0, 8).find(']') != std::string_view::npos)
    rest.remove_prefix(rest.find(']') + 1);
  if (isOneOf(environment, "array tabular")) result_.bar = innerBar(takeGroup(rest));
  return true;
}

void Unwrapper::addLatexLine(std::string_view line) {
  line = line.substr(0, line.find('%'));
  while (!line.empty()) {
    while (dropDressing(line)) {
    }
    std::size_t end = 0;
    while (end < line.size() &&
           !(line[end] == '\\' &&
             (line.substr(end).starts_with("\\\\") || line.substr(end).starts_with("\\end{") ||
              (end > 0 && line.substr(end).starts_with("\\begin{"))))) {
      ++end;
    }
    add(line.substr(0, end));
    line.remove_prefix(end);
    if (!line.starts_with("\\\\")) continue;
    line.remove_prefix(2);
    const std::size_t close = line.substr(0, 10).find(']');
    if (line.starts_with('[') && close != std::string_view::npos && isLetter(line[close - 1]))
      line.remove_prefix(close + 1);
  }
}

// A spreadsheet's #DIV/0! and #### are faulty cells, not comments.
bool isHashComment(std::string_view line) {
  const std::size_t next = line.find_first_not_of('#');
  return next > 0 &&
         (next == std::string_view::npos || line[next] == ' ' || (line[next] >= 'a' && line[next] <= 'z')) &&
         !line.empty();
}

// Whether a matrix opens on this line: [ first, or after = or (.
std::size_t matrixStart(std::string_view line) {
  const std::size_t open = line.find('[');
  if (open == std::string_view::npos) return open;
  const std::string_view before = trimmed(line.substr(0, open));
  return before.empty() || before.ends_with('=') || before.ends_with('(') ? open : std::string_view::npos;
}

Container Unwrapper::unwrap(std::string_view text) {
  const bool latex = contains(text, "\\begin{") || contains(text, "\\\\");
  const bool oneLine = !contains(trimmed(text), '\n');
  for (Lines lines(text); lines.next();) {
    line_ = lines.number();
    std::string_view line = lines.text();
    const std::string_view bare = trimmed(line);
    if (isHashComment(bare) || bare.starts_with("//") || bare.starts_with('%') || bare.starts_with("```") ||
        bare.starts_with("sep=")) {
      continue;
    }
    if (latex) {
      addLatexLine(line);
      continue;
    }
    if (const std::size_t open = result_.bracketed ? std::string_view::npos : matrixStart(line);
        open != std::string_view::npos) {
      result_.bracketed = true;
      line.remove_prefix(open);
    }
    if (result_.bracketed) {
      line = line.substr(0, std::min({line.find('%'), line.find('#'), line.find("])")}));
      addParts(line, "[];");
    } else if (oneLine && contains(bare, ';') &&
               bare.substr(0, bare.find(';')).find_first_of(" ,") != std::string_view::npos) {
      addParts(line, ";");
    } else {
      // A semicolon that only closes the row.
      add(bare.find(';') + 1 == bare.size() && !bare.empty() ? line.substr(0, line.find(';')) : line);
    }
  }
  return std::move(result_);
}

}  // namespace

Container unwrapContainer(std::string_view text) { return Unwrapper().unwrap(text); }

std::string undoubled(std::string_view cell) {
  std::string text;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    text += cell[at];
    if (cell.substr(at).starts_with("\"\"")) ++at;
  }
  return text;
}

}  // namespace pivot_tutor::reader
