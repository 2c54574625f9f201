#include "read/text/latex.hpp"

#include <algorithm>

#include "model/unicode.hpp"

namespace pivot_tutor::reader {
namespace {

struct Command {
  std::string_view names;
  Kind kind;
  const char* text;
};

constexpr Command commands[] = {
    {"le leq leqslant leqq", Kind::atMost, "<="},
    {"ge geq geqslant geqq", Kind::atLeast, ">="},
    {"lt", Kind::atMost, "<"},
    {"gt", Kind::atLeast, ">"},
    {"cdot times ast", Kind::times, "*"},
    {"div", Kind::divide, "/"},
    {"frac dfrac tfrac cfrac nicefrac sfrac", Kind::fraction, "\\frac"},
    {"dots ldots cdots dotsc dotsb", Kind::ellipsis, "..."},
    {"to rightarrow longrightarrow Rightarrow", Kind::arrow, "->"},
    {"infty", Kind::infinity, "∞"},
    {"colon", Kind::colon, ":"},
    {"cr newline par item", Kind::lineEnd, "\n"},
    {"land wedge", Kind::name, "and"},
    {"forall", Kind::name, "forall"},
    {"in", Kind::name, "∈"},
    {"max", Kind::name, "max"},
    {"min", Kind::name, "min"},
    {"maximize maximise", Kind::name, "maximize"},
    {"minimize minimise", Kind::name, "minimize"},
    {"st", Kind::name, "st"},
};

// In the order of Unicode, from α.
constexpr std::string_view greekLetters[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

constexpr std::string_view fontSwitches = "rm bf it sf tt displaystyle textstyle small large Large";

}  // namespace

bool isFontCommand(std::string_view name) {
  return isOneOf(
      name,
      "text textrm textbf textit textsf texttt textup textnormal mbox hbox emph mathrm mathbf mathit "
      "mathsf mathtt mathbb mathop operatorname boldsymbol bm boxed fbox vec");
}

std::string takeCommandName(Scanner& in) {
  std::string name;
  in.skip();
  while (in.peek() < 0x80 && isLetter(in.peek())) in.takeInto(name);
  return name;
}

std::string takeBraced(Scanner& in) {
  std::string text;
  if (!in.take("{")) return text;
  for (std::size_t depth = 1; !in.atEnd() && in.peek() != '\n'; in.takeInto(text)) {
    if (in.peek() == '{') ++depth;
    if (in.peek() == '}' && --depth == 0) break;
  }
  in.take("}");
  return text;
}

void LatexScanner::command() {
  const std::string name = takeCommandName(in_);
  if (name.empty()) return symbolCommand();
  for (const Command& known : commands) {
    if (!isOneOf(name, known.names)) continue;
    in_.emit(known.kind, known.text);
    // \frac12 is a half.
    in_.skipSpaces();
    for (int part = 0; known.kind == Kind::fraction && part < 2 && isDigit(in_.peek()); ++part) {
      std::string digit;
      in_.takeInto(digit);
      in_.emit(Kind::open, "{");
      in_.emit(Kind::number, digit);
      in_.emit(Kind::close, "}");
      if (part == 0) afterNumerator_ = in_.tokens.size();
    }
    if (known.kind != Kind::fraction) in_.widenGap();
    return;
  }
  const auto* greek = std::find(std::begin(greekLetters), std::end(greekLetters), name);
  if (greek != std::end(greekLetters)) {
    std::string letter;
    appendUtf8(letter, U'α' + static_cast<char32_t>(greek - std::begin(greekLetters)));
    in_.emit(Kind::name, letter);
  } else if (isFontCommand(name)) {
    in_.take("*");
    in_.skipSpaces();
    if (name.starts_with("text") || name == "mbox") in_.widenGap();
    if (in_.take("{")) openHidden();
  } else if (name == "begin" || name == "end") {
    environment(name == "begin");
  } else if (isOneOf(name,
                     "label tag hspace vspace phantom hphantom color textcolor documentclass usepackage")) {
    in_.take("*");
    takeBraced(in_);
    in_.widenGap(Gap::wide);
    if (name == "textcolor" && in_.take("{")) openHidden();
  } else if (isOneOf(name, "left right big Big bigl bigr Bigl Bigr bigg Bigg")) {
    in_.take(".");
  } else if (isOneOf(name, "quad qquad enspace hfill")) {
    in_.widenGap(Gap::wide);
  } else if (name == "lbrace") {
    openBrace();
  } else if (name == "rbrace") {
    closeBrace();
  } else if (!isOneOf(name, fontSwitches) &&
             !isOneOf(name, "nonumber notag limits nolimits hline noindent centering allowdisplaybreaks")) {
    in_.emit(Kind::other, "\\" + name);
  }
}

void LatexScanner::symbolCommand() {
  const char32_t symbol = in_.peek();
  if (in_.take("\\")) {
    in_.take("*");
    // \\[2pt] asks for extra space.
    if (in_.peek() == '[' && (isDigit(in_.peek(1)) || in_.peek(1) == '.' || in_.peek(1) == '-')) {
      std::size_t length = 2;
      while (length < 12 && in_.peek(length) != ']') ++length;
      if (in_.peek(length) == ']' && isLetter(in_.peek(length - 1)) && isLetter(in_.peek(length - 2)))
        in_.skip(length + 1);
    }
    in_.emit(Kind::lineEnd, "\n");
  } else if (in_.take("[") || in_.take("]")) {
    in_.emit(Kind::lineEnd, "\n");
  } else if (in_.take("{")) {
    openBrace();
  } else if (in_.take("}")) {
    closeBrace();
  } else if (contains(U" ,;:!()$&", symbol)) {
    in_.skip();
    in_.widenGap();
  } else if (symbol != '\n') {
    std::string text = "\\";
    if (!in_.atEnd()) in_.takeInto(text);
    in_.emit(Kind::other, text);
  }
}

void LatexScanner::environment(bool begins) {
  const std::string name = takeBraced(in_);
  if (begins && isOneOf(name, "array tabular alignat alignat* alignedat")) {
    if (in_.peek() == '[' && in_.peek(2) == ']') in_.skip(3);
    in_.skipSpaces();
    takeBraced(in_);
  }
  in_.emit(Kind::lineEnd, "\n");
}

void LatexScanner::openHidden() { braces_.push_back({}); }

void LatexScanner::openBrace() {
  if (in_.take("}")) return;
  const bool ofFraction =
      in_.follows(Kind::fraction) || (afterNumerator_ != 0 && afterNumerator_ == in_.tokens.size());
  const bool afterFactor = ofFraction || in_.follows(Kind::minus) || in_.follows(Kind::times) ||
                           in_.follows(Kind::divide) || (in_.follows(Kind::number) && in_.gap() == Gap::none);
  braces_.push_back({in_.tokens.size(), true, ofFraction, afterFactor});
  in_.emit(Kind::open, "{");
}

void LatexScanner::closeBrace() {
  if (braces_.empty()) return;
  const Brace brace = braces_.back();
  braces_.pop_back();
  settled_ = std::min(settled_, braces_.size());
  if (!brace.shown) return;
  std::vector<Token>& tokens = in_.tokens;
  // Equation editors put braces around every name and sign: {{x}_{1}}{+}.
  if (!brace.ofFraction && tokens.size() == brace.token + 2 && tokens.back().kind != Kind::number) {
    tokens.back().gap = tokens[brace.token].gap;
    tokens.erase(tokens.end() - 2);
    return;
  }
  in_.emit(Kind::close, "}");
  if (brace.token > 0 && tokens[brace.token - 1].kind == Kind::fraction) afterNumerator_ = tokens.size();
}

void LatexScanner::hideOpenBraces() {
  for (; settled_ < braces_.size(); ++settled_) {
    Brace& brace = braces_[settled_];
    if (brace.afterFactor) continue;
    if (brace.shown) hidden_.push_back(brace.token);
    brace.shown = false;
  }
}

void LatexScanner::finish() {
  for (const std::size_t token : hidden_) in_.tokens[token].text.clear();
  std::erase_if(in_.tokens,
                [](const Token& token) { return token.kind == Kind::open && token.text.empty(); });
}

}  // namespace pivot_tutor::reader
