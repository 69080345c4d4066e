#include "experiments/corpus/pack/names.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp {
namespace {

/// "n9" for n=9, but "sparse" for variant=sparse.
std::string word_for(const ListedParameter& parameter) {
  if (parameter.key == file_family) return std::filesystem::path(parameter.value).stem();
  if (among(parameter.key, {"variant", "reduction", "form"})) return parameter.value;
  return parameter.key + parameter.value;
}

std::string name_with_parameters(const CorpusInstance& instance) {
  std::vector<std::string> words;
  if (!instance.name.empty()) {
    words.push_back(instance.name);
  } else if (instance.family != file_family) {
    words.push_back(instance.family);
  }
  for (const ListedParameter& parameter : parameter_list(instance.parameters)) {
    words.push_back(word_for(parameter));
  }
  words.push_back("seed" + tables::text_of(instance.seed));
  return join(words, "_");
}

bool is_unsafe(unsigned char c) { return std::isalnum(c) == 0 && c != '_' && c != '.'; }

}  // namespace

std::vector<std::string> telling_names(const std::vector<CorpusInstance>& manifest) {
  std::map<std::string, std::size_t> times_given;
  for (const CorpusInstance& instance : manifest) ++times_given[instance.name];

  std::vector<std::string> names;
  std::set<std::string> taken;
  for (const CorpusInstance& instance : manifest) {
    const bool has_own_name = !instance.name.empty() && times_given[instance.name] == 1;
    std::string name = has_own_name ? instance.name : name_with_parameters(instance);
    std::ranges::replace_if(name, is_unsafe, '-');
    if (taken.contains(name)) name += '_' + instance.stem();

    taken.insert(name);
    names.push_back(name);
  }
  return names;
}

}  // namespace mfasp
