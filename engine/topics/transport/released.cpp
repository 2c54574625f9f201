// The released calls of Ruling, which the engine does not use.

#include "topics/transport/ruling.hpp"

namespace pivot_tutor::transport {

Ruling&& Ruling::with(const Costs& numbers) && {
  numbers_.insert(numbers_.end(), numbers.begin(), numbers.end());
  return std::move(*this);
}

Ruling&& Ruling::counting(std::size_t count) && { return std::move(*this).with(asNumber(count)); }

Sentence Ruling::releasedMessage(const Network& network) const {
  const auto cell = [&](std::size_t at) {
    return at < cells_.size() ? cellName(network, cells_[at]) : Sentence();
  };
  const auto number = [&](std::size_t at) {
    return at < numbers_.size() ? Sentence(numbers_[at]) : Sentence();
  };
  const Slots slots{{"cell", cell(0)},
                    {"other", cell(1)},
                    {"cells", cellList(network, cells_)},
                    {"line", lines_.empty() ? Sentence() : lineName(network, lines_[0])},
                    {"lines", lineList(network, lines_)},
                    {"a", number(0)},
                    {"b", number(1)},
                    {"c", number(2)},
                    {"d", number(3)},
                    {"numbers", numberList(network, numbers_)}};
  Sentence message;
  for (const char* key : releasedKeys_) message.then(say(std::string("transport.") + key, slots));
  return message;
}

}  // namespace pivot_tutor::transport
