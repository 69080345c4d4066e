// The two ways a call into the library fails.
#pragma once

#include <stdexcept>
#include <string>

namespace mfasp {

/// Bad input, a bad parameter or a stated limit. what() reads "place: cause; advice".
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& cause, const std::string& advice = {});

  /// Where the fault is, as in "stn27.txt:14". Empty if that is not known.
  [[nodiscard]] const std::string& place() const { return place_; }
  /// What is wrong.
  [[nodiscard]] const std::string& cause() const { return cause_; }
  /// What the user can do about it. It may be empty.
  [[nodiscard]] const std::string& advice() const { return advice_; }

  /// The same error at this place, unless it knows its place already.
  [[nodiscard]] InputError at(const std::string& place) const;
  /// The same error with a wider place before its own, such as the line that names its file.
  [[nodiscard]] InputError within(const std::string& outer) const;
  /// The same error with other advice.
  [[nodiscard]] InputError advising(const std::string& advice) const;

 private:
  InputError(const std::string& place, const std::string& cause, const std::string& advice);

  std::string place_;
  std::string cause_;
  std::string advice_;
};

/// One of the library's checks on its own work failed: a fault in mfasp or in a dependency.
class InternalError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

}  // namespace mfasp
