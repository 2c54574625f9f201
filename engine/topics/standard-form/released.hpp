#pragma once

// Released names that the engine does not use. Only the forwarding headers include this.

#include "topics/standard-form/conversion.hpp"

namespace pivot_tutor::conversion {

inline Marking slip(const char* code, Slots slots = {}) {
  return slip(code, say(std::string("convert.") + code, slots));
}
inline Marking remark(const char* code, Slots slots = {}) { return remark(code, slip(code, slots).message); }
inline Marking slipIn(const Conversion& conversion, const Row& sum, const Row& model, const Sentence&) {
  return slipInSum(conversion, sum, model, std::nullopt);
}

}  // namespace pivot_tutor::conversion
