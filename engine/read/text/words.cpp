#include "read/text/words.hpp"

#include <algorithm>
#include <cstdlib>

#include "model/unicode.hpp"
#include "read/text/latex.hpp"

namespace pivot_tutor::reader {
namespace {

constexpr std::u32string_view vulgarFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑";
constexpr std::string_view vulgarValues = "1/21/32/31/43/41/52/53/54/51/65/61/71/83/85/87/81/9";

bool seesThreeDigits(const Scanner& in, std::size_t ahead) {
  return isDigit(in.peek(ahead)) && isDigit(in.peek(ahead + 1)) && isDigit(in.peek(ahead + 2)) &&
         !isDigit(in.peek(ahead + 3));
}

// A mark between the digits of a typed number. Spaces and apostrophes can only group thousands.
bool takeSeparator(Scanner& in, std::string& text) {
  if ((in.peek() == '.' || in.peek() == ',') && isDigit(in.peek(1))) {
    in.takeInto(text);
    return true;
  }
  if (in.sees("{,}") && isDigit(in.peek(3))) {
    in.skip(3);
    text += ',';
    return true;
  }
  // At the start of a line "1 200x" may be line 1, and after a tab comes the next cell.
  const bool space =
      in.peek() == ' ' && in.peekAsWritten() != '\t' && (in.peekAsWritten() != ' ' || !in.startsLine());
  const std::size_t width = space || in.peek() == '\'' ? 1 : in.sees("\\,") ? 2 : 0;
  if (width == 0 || !seesThreeDigits(in, width)) return false;
  in.skip(width);
  text += ' ';
  return true;
}

char32_t loweredCharacter(char32_t character) {
  constexpr std::u32string_view lowered = U"₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙ";
  constexpr std::u32string_view level = U"0123456789ijkn";
  const std::size_t at = character < 0x80 ? std::u32string_view::npos : lowered.find(character);
  return at == std::u32string_view::npos ? 0 : level[at];
}

bool isNameCharacter(char32_t character) {
  return (isLetter(character) || isDigit(character)) && loweredCharacter(character) == 0;
}

// x_1 is x1, but x_A, x1_2 and depot_1 keep their underscore.
void addSubscript(std::string& name, std::string_view subscript) {
  if (subscript.empty()) return;
  if (!isDigit(subscript.front()) || name.size() > 4 || countCharacters(name) > 1) name += '_';
  name += subscript;
}

// The parts of x_{1,\text{A}} joined by underscores; nothing if it holds arithmetic, as x_{i+1} does.
std::optional<std::string> plainSubscript(std::string_view braced) {
  std::string subscript;
  for (Scanner in(braced, {}); !in.atEnd();) {
    if (isNameCharacter(in.peek())) {
      in.takeInto(subscript);
    } else if (in.take(",") || in.take("_") || in.take("\\_")) {
      subscript += '_';
    } else if (in.peek() == '\\') {
      if (!isFontCommand(takeCommandName(in))) return std::nullopt;
    } else if (!in.take(" ") && !in.take("{") && !in.take("}")) {
      return std::nullopt;
    }
  }
  return subscript;
}

// Under max stand the variables, and often that they are not negative, which they are anyway.
bool onlyListsVariables(std::string_view under) {
  for (const std::string_view condition : {"\\in", "∈", "\\le", "≤", "<"}) {
    if (contains(under, condition)) return false;
  }
  const std::size_t relation =
      std::min({under.find("\\ge"), under.find("≥"), under.find('>'), under.find('=')});
  return relation == std::string_view::npos ||
         under.find_first_of("123456789-", relation) == std::string_view::npos;
}

// The length of "[1,2]" or "(3)" straight after a name, or 0.
std::size_t bracketedIndexLength(const Scanner& in) {
  constexpr std::size_t longest = 24;
  const bool square = in.peek() == '[';
  if (!square && in.peek() != '(') return 0;
  std::size_t length = 1;
  const auto belongs = [&](char32_t next) {
    return isDigit(next) || next == ',' || (square && isNameCharacter(next));
  };
  while (length < longest && belongs(in.peek(length))) ++length;
  return length > 1 && in.peek(length) == (square ? U']' : U')') ? length + 1 : 0;
}

bool takeSubscript(Scanner& in, Token& name) {
  const bool ofDirection = name.isWord("max min maximize minimize maximise minimise");
  std::string subscript;
  if (loweredCharacter(in.peek()) != 0) {
    for (; loweredCharacter(in.peek()) != 0; in.skip()) appendUtf8(subscript, loweredCharacter(in.peek()));
  } else if (in.sees("_{")) {
    in.skip();
    const std::string braced = takeBraced(in);
    if (ofDirection && onlyListsVariables(braced)) return false;
    const auto plain = plainSubscript(braced);
    if (!plain) {
      name.kind = Kind::other;
      name.text += "_{" + braced + "}";
      return false;
    }
    subscript = *plain;
  } else if (in.take("_") || in.take("\\_")) {
    while (isNameCharacter(in.peek())) in.takeInto(subscript);
    if (ofDirection && subscript == "x" && in.peek() == ' ') return false;
    if (subscript.empty()) name.text += '_';
  } else if (const std::size_t length = ofDirection ? 0 : bracketedIndexLength(in); length != 0) {
    in.skip();
    for (std::size_t left = length - 2; left > 0; --left) in.takeInto(subscript);
    std::replace(subscript.begin(), subscript.end(), ',', '_');
    in.skip();
  } else {
    return false;
  }
  addSubscript(name.text, subscript);
  return true;
}

// x⁺ and x⁻ are the two parts of a free variable. x^-1 is a power.
char takeRaisedSign(Scanner& in) {
  if (in.peek() == U'⁺' || (in.peek() == U'⁻' && in.peek(1) != U'¹')) {
    const char sign = in.peek() == U'⁺' ? '+' : '-';
    in.skip();
    return sign;
  }
  if (in.peek() != '^') return 0;
  const bool bare = !isDigit(in.peek(2));
  if (in.take("^{+}") || (bare && in.take("^+"))) return '+';
  return in.take("^{-}") || (bare && in.take("^-")) ? '-' : 0;
}

// One character of a quoted name. Typed text escapes with \" \\ and \u{…}; LaTeX in its own ways.
void takeQuotedCharacter(Scanner& in, std::string& name) {
  if (in.peekAsWritten() != '\\') {
    appendUtf8(name, in.peekAsWritten());
    return in.skip();
  }
  const std::string command = takeCommandName(in);
  if (command.empty()) {
    if (in.peek() != '\n' && !in.atEnd()) in.takeInto(name);
    return;
  }
  const bool named = isOneOf(command, "textbackslash textasciitilde textasciicircum");
  if (!named && !(isOneOf(command, "u symbol") && in.peek() == '{')) {
    name += "\\" + command;
    return;
  }
  const std::string digits = takeBraced(in).substr(0, 7);
  const unsigned long code = std::strtoul(digits.c_str(), nullptr, command == "u" ? 16 : 10);
  if (named)
    name += command == "textbackslash" ? '\\' : command == "textasciitilde" ? '~' : '^';
  else
    appendUtf8(name, static_cast<char32_t>(code));
}

}  // namespace

bool scanNumber(Scanner& in, Dialect dialect) {
  const bool typed = dialect == Dialect::typed;
  const auto seesVulgar = [&] { return typed && in.peek() >= 0x80 && contains(vulgarFractions, in.peek()); };
  // In "s.t.2x" the full stop closes the abbreviation.
  const bool closesWord = typed && in.gap() == Gap::none && in.follows(Kind::name);
  if (!isDigit(in.peek()) && !(in.peek() == '.' && isDigit(in.peek(1)) && !closesWord) && !seesVulgar())
    return false;
  std::string text;
  do {
    while (isDigit(in.peek())) in.takeInto(text);
  } while (typed && takeSeparator(in, text));
  if (!typed && in.peek() == '.') {
    do in.takeInto(text);
    while (isDigit(in.peek()) || in.peek() == '.');
  }
  const std::size_t sign = in.peek(1) == '+' || in.peek(1) == '-' ? 1 : 0;
  if (seesVulgar()) {
    // 1½ is written 1+1/2.
    if (!text.empty()) text += '+';
    text += vulgarValues.substr(3 * vulgarFractions.find(in.peek()), 3);
    in.skip();
  } else if ((in.peek() == 'e' || in.peek() == 'E') && isDigit(in.peek(1 + sign))) {
    for (std::size_t left = 1 + sign; left > 0; --left) in.takeInto(text);
    while (isDigit(in.peek())) in.takeInto(text);
  }
  in.emit(Kind::number, std::move(text));
  return true;
}

bool scanTypedName(Scanner& in) {
  const bool starts = isLetter(in.peek()) && loweredCharacter(in.peek()) == 0;
  if (starts) {
    std::string text;
    while (isNameCharacter(in.peek())) in.takeInto(text);
    in.emit(Kind::name, std::move(text));
  }
  // A subscript may also come after a closing brace, as in \mathbf{x}_1.
  bool extended = false;
  while (in.follows(Kind::name) && (starts || in.gap() == Gap::none || in.sees("_{"))) {
    const char32_t next = in.peek();
    if (next == '\'' && !in.sees("''")) {
      in.takeInto(in.tokens.back().text);
    } else if (const char part = takeRaisedSign(in); part != 0) {
      in.tokens.back().text += part;
    } else if (next == '_' || in.sees("\\_") || loweredCharacter(next) != 0 ||
               (starts && bracketedIndexLength(in) != 0)) {
      if (!takeSubscript(in, in.tokens.back())) return true;
    } else {
      break;
    }
    extended = true;
  }
  return starts || extended;
}

bool scanSolverName(Scanner& in, Dialect dialect) {
  const std::string_view marks = dialect == Dialect::cplex ? "_!\"#$%&(),;?@'`{}|~" : "_[]{}&#$%~'@^";
  const auto belongs = [&](char32_t next, std::string_view more) {
    if (next >= 0x80) return next != U'≤' && next != U'≥' && next != U'∞';
    const auto ascii = static_cast<char>(next);
    return isLetter(next) || contains(marks, ascii) || contains(more, ascii);
  };
  if (!belongs(in.peek(), "")) return false;
  std::string text;
  while (belongs(in.peek(), "0123456789./[]") &&
         !(dialect == Dialect::lpsolve && (in.sees("//") || in.sees("/*")))) {
    appendUtf8(text, in.peekAsWritten());
    in.skip();
  }
  in.emit(Kind::name, std::move(text));
  return true;
}

bool scanQuotedName(Scanner& in) {
  const bool latex = in.take("``");
  const char32_t closing = in.peek() == U'“' ? U'”' : U'"';
  if (!latex && in.peek() != '"' && in.peek() != U'“') return false;
  if (!latex) in.skip();
  std::string name;
  while (!in.atEnd() && in.peek() != '\n') {
    if (latex ? in.peekAsWritten() == '\'' && in.take("''") : in.peekAsWritten() == closing) {
      if (!latex) in.skip();
      in.emit(Kind::quoted, std::move(name));
      return true;
    }
    takeQuotedCharacter(in, name);
  }
  in.emit(Kind::other, "\"" + name);
  return true;
}

}  // namespace pivot_tutor::reader
