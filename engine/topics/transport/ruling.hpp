#pragma once

// A verdict or a hint as data: a phrase's key, the numbers involved and the cells to light up.

#include "topics/transport/mathematics/network.hpp"
#include "tutor/feedback.hpp"
#include "tutor/judgement.hpp"

namespace pivot_tutor::transport {

// The phrase's slots: {cell}, {other} and {cells} for the first, the second and all of the cells; {line} and
// {lines} likewise; {a} to {d} for the numbers in turn, and {numbers} for all of them.
class Ruling {
 public:
  // The key, up to its first full stop, is also the code of a step that is not correct.
  Ruling(std::optional<Grade> grade, const char* key);
  Ruling(Ruling&& other) noexcept;
  ~Ruling();

  Ruling&& at(std::size_t cell) &&;
  Ruling&& at(const Indices& cells) &&;
  Ruling&& on(std::size_t line) &&;
  Ruling&& on(const Indices& lines) &&;
  Ruling&& with(const WithM& number) &&;
  Ruling&& with(const Rational& number) &&;
  Ruling&& with(const Costs& numbers) &&;
  Ruling&& counting(std::size_t count) &&;
  // One more phrase, with the same slots. Null adds none.
  Ruling&& then(const char* key) &&;
  Ruling&& scoredAs(Worth worth) &&;

  std::optional<Grade> grade() const { return grade_; }
  Worth worth() const { return worth_; }
  bool isAbout(std::string_view key) const { return key == keys_[0]; }
  // A mark counts from 1, and one in row 0 or column 0 stands for a whole line.
  Feedback worded(const Network& network) const;

 private:
  std::optional<Grade> grade_;
  Worth worth_ = Worth::counts;
  std::vector<const char*> keys_;
  Indices cells_;
  Indices lines_;
  Costs numbers_;
};

Ruling isCorrect(const char* key);
Ruling isAllowed(const char* key);
Ruling isWrong(const char* key);
Ruling remark(const char* key);

// The topic's phrase for a key without slots.
Sentence phrase(std::string_view key);
// From 1.
Cell placeOf(const Network& network, std::size_t cell);
Sentence cellName(const Network& network, std::size_t cell);
Sentence lineName(const Network& network, std::size_t line);

}  // namespace pivot_tutor::transport
