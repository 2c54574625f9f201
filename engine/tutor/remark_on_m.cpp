#include "tutor/remark_on_m.hpp"

#include <array>

namespace pivot_tutor {

std::optional<Feedback> remarkOnM(const Setting& setting, const Tableau& tableau, Status read, Status truth) {
  if (!tableau.isPriced(Pricing::numeric)) return std::nullopt;
  const bool unsettled = read == Status::unbounded && tableau.w().sign() > 0;
  if (unsettled && truth != Status::optimal) {
    return Feedback{Grade::allowed, "not-proved",
                    say(truth == Status::unbounded ? "m.not-proved.unbounded" : "m.not-proved.infeasible")};
  }
  if (read == truth) return std::nullopt;
  // In the order of Status.
  constexpr std::array readKeys{"m.misread.optimal", "m.misread.unbounded", "m.misread.infeasible"};
  constexpr std::array truthKeys{"m.truth.optimal", "m.truth.unbounded", "m.truth.infeasible"};
  return Feedback{Grade::allowed, "m-too-small",
                  say(readKeys[static_cast<std::size_t>(read)], {{"m", setting.penalty.m}})
                      .then(say(truthKeys[static_cast<std::size_t>(truth)]))};
}

}  // namespace pivot_tutor
