#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/problem.hpp"

namespace pivot_tutor {

enum class Format { text, tableau, lp, lpsolve, mps };

// A choice that the reader made and the user should know of.
struct Note {
  std::string code;
  std::string message;
};

// What a text was understood to say. A tableau comes as the problem, all equations, whose standard
// form is that tableau.
struct Reading {
  Problem problem;
  Format format = Format::text;
  std::string title;
  std::string objectiveName = "z";  // Never a variable's name too.
  std::vector<std::string> basis;   // Each row's basic variable, where a tableau names them.
  std::vector<Note> notes;
};

struct ReadOptions {
  std::optional<Format> format;        // Found from the content when absent.
  std::string fileName;                // Its ending decides between two grammars that both fit.
  std::optional<Direction> direction;  // For a tableau whose signs depend on it and that does not say.
  bool hasParts = false;               // In the typed form x+, x- and x" are names, as in a standard form.
};

// A file's bytes as UTF-8. Throws InputError.
std::string decodeFile(std::string_view bytes);

// Reads UTF-8 text in any of the formats. Throws InputError.
Reading readProblem(std::string_view text, const ReadOptions& options = {});

}  // namespace pivot_tutor
