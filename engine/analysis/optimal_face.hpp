#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "methods/run.hpp"
#include "model/certificate.hpp"
#include "model/standard_form.hpp"
#include "tableau/elimination.hpp"

namespace pivot_tutor {

// The optimal solutions besides the certificate's x, in the problem's own variables.
struct OtherOptima {
  std::vector<std::vector<Rational>> vertices;
  // Directions in which one can go for ever from an optimum and stay optimal.
  std::vector<std::vector<Rational>> rays;
  // The optima hold a whole line, so they have no true vertex; `vertices` are then just optimal points.
  bool holdsLine = false;
  // There can be exponentially many, so the lists may be cut short. unique() is exact even then.
  bool complete = true;

  bool unique() const { return vertices.empty() && rays.empty(); }
};

// `optimum` must have passed its check.
class OptimaSearch {
 public:
  OptimaSearch(const Problem& problem, const Check& optimum);

  // Does about one pivot's work. True once result() is ready.
  bool advance();
  const OtherOptima& result() const { return found_; }

 private:
  using Point = std::vector<Rational>;

  void setFreeRowsAside();
  void moveOff();
  void explore(std::deque<Tableau> waiting);
  void note(const Tableau& tableau);
  void noteRay(const Point& byColumn);
  void list(std::vector<Point>& listed, const Point& point);
  Point inOwnVariables(Point byColumn, bool withConstants) const;

  Point known_;
  StandardForm form_;
  std::vector<std::size_t> free_;     // The free columns that are not yet basic.
  std::vector<std::size_t> movable_;  // The other columns that may be positive on the face.
  std::vector<std::pair<std::size_t, Row>> freeRows_;
  std::optional<Elimination> elimination_;
  std::optional<Run> run_;  // To a vertex, and then off it.
  std::optional<Tableau> vertex_;
  OtherOptima found_;
};

// The whole search at once.
OtherOptima otherOptima(const Problem& problem, const Check& optimum);

}  // namespace pivot_tutor
