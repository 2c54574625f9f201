#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace pivot_tutor {

// Lines and columns count from 1, in characters. Line 0 means the fault has no one place.
struct Place {
  std::size_t line = 0;
  std::size_t column = 0;
};

// Something the user gave cannot be used. what() names the cause and, where there is one, the cure.
class InputError : public std::runtime_error {
 public:
  InputError(std::string code, const std::string& message, Place place = {})
      : std::runtime_error(message), code_(std::move(code)), place_(place) {}

  // The same error, with the field of the exercise that is at fault.
  InputError about(std::string field) const {
    InputError error = *this;
    error.field_ = std::move(field);
    return error;
  }

  const std::string& code() const { return code_; }
  Place place() const { return place_; }
  // Empty if it is about no one field.
  const std::string& field() const { return field_; }

 private:
  std::string code_;
  Place place_;
  std::string field_;
};

}  // namespace pivot_tutor
