// InputError of mfasp/error.hpp.
#include "mfasp/error.hpp"

#include <stdexcept>
#include <string>

namespace mfasp {
namespace {

std::string message(const std::string& place, const std::string& cause, const std::string& advice) {
  std::string text = place.empty() ? cause : place + ": " + cause;
  if (!advice.empty()) text += "; " + advice;
  return text;
}

}  // namespace

InputError::InputError(const std::string& cause, const std::string& advice)
    : InputError("", cause, advice) {}

InputError::InputError(const std::string& place, const std::string& cause,
                       const std::string& advice)
    : std::runtime_error(message(place, cause, advice)),
      place_(place),
      cause_(cause),
      advice_(advice) {}

InputError InputError::at(const std::string& place) const {
  return {place_.empty() ? place : place_, cause_, advice_};
}

InputError InputError::within(const std::string& outer) const {
  return {place_.empty() ? outer : outer + ": " + place_, cause_, advice_};
}

InputError InputError::advising(const std::string& advice) const {
  return {place_, cause_, advice};
}

}  // namespace mfasp
