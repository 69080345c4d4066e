#include "experiments/corpus/parameter_list.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/spec.hpp"

namespace mfasp {

std::vector<ListedParameter> parameter_list(const std::string& parameters) {
  std::vector<ListedParameter> list;
  for (const std::string& word : split(parameters, ' ')) {
    const std::size_t equals = word.find('=');
    if (equals != std::string::npos) {
      list.push_back({word.substr(0, equals), word.substr(equals + 1)});
    } else if (!list.empty()) {
      list.back().value += ' ' + word;
    }
  }
  return list;
}

std::optional<std::string> source_file_in(const std::string& parameters) {
  const std::vector<ListedParameter> list = parameter_list(parameters);
  if (list.empty() || list[0].key != file_family) return std::nullopt;
  return list[0].value;
}

}  // namespace mfasp
