#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "read/text/numbers.hpp"
#include "read/typed/declaration.hpp"

namespace pivot_tutor::reader {

// Works out which variables "x_i", "x1, …, x4" and "all variables" stand for.
class Families {
 public:
  struct Member {
    const Token* name = nullptr;
    bool listed = false;  // Named itself, and not through its family.
  };

  explicit Families(NumberReader& numbers) : numbers_(numbers) {}

  // Show it every name in the objective and the constraints first.
  void add(const Token& name);
  std::size_t count() const { return all_.size(); }
  bool knows(const Token& name) const;
  // Whether the item is no variable itself but stands for x1, x2, ….
  bool isGeneral(const Token& item, const Declaration& declaration) const;
  std::vector<Member> membersOf(const Declaration& declaration);

 private:
  const std::vector<const Token*>& familyOf(const std::string& stem, Place place);
  void addRange(const Declaration& declaration, std::size_t ellipsis, std::vector<Member>& members);

  NumberReader& numbers_;
  std::unordered_set<std::string> spellings_;  // Spares most names the making of a key.
  std::unordered_set<std::string> keys_;
  std::vector<const Token*> all_;
  std::unordered_map<std::string, std::vector<const Token*>> byStem_;
};

}  // namespace pivot_tutor::reader
