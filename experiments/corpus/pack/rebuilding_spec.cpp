#include "experiments/corpus/pack/rebuilding_spec.hpp"

#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/corpus/receipt.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/tables/values.hpp"
#include "io/text/markup.hpp"

namespace mfasp {
namespace {

/// Outside quotes, a spec takes a no-break space for a blank.
std::string spec_word(const std::string& value) {
  std::string word = word_quoted(value);
  if (word != value || value.find("\u00A0") == std::string::npos) return word;
  return concat('"', replace_all(value, "\\", "\\\\"), '"');
}

std::string spec_line(const std::string& corpus, const CorpusInstance& instance) {
  const Receipt receipt = read_receipt(corpus, instance.stem()).value_or(Receipt());
  std::vector<ListedParameter> settings = parameter_list(instance.parameters);
  settings.push_back({"seed", tables::text_of(instance.seed)});
  settings.push_back({"name", instance.name});
  settings.push_back({"credit", instance.credit});
  settings.push_back({"optimum", tables::text_of(instance.stated_optimum)});
  settings.push_back({"prove", tables::text_of(receipt.prove_seconds)});

  std::vector<std::string> words{instance.family};
  for (const auto& [key, value] : settings) {
    if (value.empty()) continue;
    const std::string quoted = spec_word(value);
    words.push_back(key == file_family ? quoted : concat(key, '=', quoted));
  }
  return join(words, " ");
}

}  // namespace

std::string rebuilding_spec(const std::string& corpus,
                            const std::vector<CorpusInstance>& manifest) {
  std::string spec = "version 1\n";
  for (const CorpusInstance& instance : manifest) spec += spec_line(corpus, instance) + '\n';
  return spec;
}

}  // namespace mfasp
