// Taking apart the `parameters` of a manifest or of results, such as "file=my net.col k=3".
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace mfasp {

struct ListedParameter {
  std::string key;
  std::string value;
};

/// For an instance that was read from a file, the first has the key `file_family`.
[[nodiscard]] std::vector<ListedParameter> parameter_list(const std::string& parameters);

/// The name of the file that the instance was read from. Nothing if a family generated it.
[[nodiscard]] std::optional<std::string> source_file_in(const std::string& parameters);

}  // namespace mfasp
