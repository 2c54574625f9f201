#include "topics/pivot/moves.hpp"

#include "model/input_error.hpp"
#include "tutor/fields.hpp"
#include "tutor/options.hpp"
#include "tutor/plain_data.hpp"

namespace pivot_tutor {
namespace {

const char* pointerField(Status status) { return status == Status::unbounded ? "column" : "row"; }

}  // namespace

Cell pivotFrom(const Json& move) {
  const auto pivot = move.find("pivot");
  if (pivot == move.end()) throw InputError("bad-move", say("pivot.move.unknown").plain());
  if (!pivot->is_array() || pivot->size() != 2)
    throw InputError("bad-move", say("pivot.move.not-a-cell").plain());
  return {indexFrom(pivot->front()), indexFrom(pivot->back())};
}

Claim claimFrom(const Json& move) {
  Json declared = move["declare"];
  // The two infeasible forms say the same of the problem.
  if (declared == "infeasible-1" || declared == "infeasible-2") declared = "infeasible";
  for (const Status status : {Status::optimal, Status::unbounded, Status::infeasible}) {
    if (declared != nameOf(status)) continue;
    const auto line = move.find(pointerField(status));
    if (status == Status::optimal || line == move.end()) return {status};
    return {status, indexFrom(*line)};
  }
  throw InputError("bad-move", say("pivot.move.not-an-ending").plain());
}

Json moveOf(const Claim& claim) {
  Json move = object({{"declare", nameOf(claim.status)}});
  if (claim.line) move[pointerField(claim.status)] = *claim.line;
  return move;
}

}  // namespace pivot_tutor
