#include "experiments/corpus/item.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/require.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/reading_options.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/sha256.hpp"
#include "generators/block_form.hpp"
#include "generators/construction.hpp"
#include "generators/construction_stream.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/sampling.hpp"
#include "generators/recipe.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp {
namespace {

/// How many digits of an entry's hash give the stem. As many more give the shuffle.
constexpr std::size_t stem_digits = 12;
constexpr int hexadecimal = 16;

std::string description_of(const Entry& entry) {
  std::vector<std::string> words;
  if (entry.is_file()) {
    const std::string file_name = std::filesystem::path(entry.path).filename();
    words.push_back(concat(file_family, '=', file_name));
  }
  for (const Parameters* list : {&entry.parameters, &entry.reading, &entry.settings}) {
    for (const auto& [key, value] : list->values) words.push_back(concat(key, '=', value));
  }
  return join(words, " ");
}

/// The problem of which the source is an instance, or `no_reduction`.
std::string problem_of(const Entry& entry) {
  const auto& settings = entry.settings.values;
  if (settings.contains("reduction")) {
    std::vector<std::string> names = problem_names();
    names.emplace_back(no_reduction);
    return names[choose("reduction", settings.at("reduction"), names)];
  }
  if (!entry.is_file()) return std::string(family_named(entry.family).problem);
  return std::string(settings.contains("k") ? Mkec::name : no_reduction);
}

bool takes_sets(const std::string& problem) {
  return problem != no_reduction && source_sets(recipe_for(problem)) != nullptr;
}

void require_settings_fit(const Parameters& settings, const std::string& problem,
                          const Generated& source) {
  require(
      std::holds_alternative<SetSystem>(source.instance) == takes_sets(problem),
      concat("reduction=", problem, " is for ", takes_sets(problem) ? "set systems" : "graphs"));
  const bool takes_k = problem != no_reduction && k_of(recipe_for(problem));
  require(takes_k || !settings.values.contains("k"), concat("reduction=", problem, " takes no k"));
  for (const char* key : {"copies", "variant", "form"}) {
    require(problem != no_reduction || !settings.values.contains(key),
            concat(key, " needs a reduction"));
  }
}

/// What a family knows of its own k is forgotten if the spec asks for another.
Recipe recipe_with(const std::string& problem, const Parameters& settings, const Names& names,
                   Generated& source) {
  Recipe recipe = recipe_for(problem);
  if (const auto* system = std::get_if<SetSystem>(&source.instance)) {
    set_source(recipe, *system);
  } else {
    set_source(recipe, NamedGraph{std::get<Graph>(source.instance), names});
  }
  if (!k_of(recipe)) return recipe;

  const std::optional<Index> k = settings.values.contains("k") ? settings.whole("k", 1) : source.k;
  require(k.has_value(), "reduction=" + problem + " needs k=..., the number of edges to span");
  if (k != source.k) source = {source.instance};
  set_k(recipe, *k);
  return recipe;
}

}  // namespace

Item::Item(const Entry& entry, std::uint64_t max_edges)
    : entry_(entry), description_(description_of(entry)) {
  const std::string contents = entry.is_file() ? sha256_of_file(entry.path) : "";
  const std::string hash = sha256(
      concat(corpus_version, ' ', entry.family, ' ', description_, ' ', entry.seed, ' ', contents));
  stem_ = hash.substr(0, stem_digits);
  shuffle_ = std::stoull(hash.substr(stem_digits, stem_digits), nullptr, hexadecimal);

  try {
    make(max_edges);
  } catch (const InputError& error) {
    throw error.within(entry.place);
  }
}

void Item::make(std::uint64_t max_edges) {
  const std::string problem = problem_of(entry_);
  Names names;
  if (entry_.is_file()) {
    names = read_source(problem);
  } else {
    generate_source(problem);
  }
  require_settings_fit(entry_.settings, problem, source_);

  if (problem == no_reduction) {
    const Graph& graph = std::get<Graph>(source_.instance);
    source_.instance = relabelled(graph, Random(shuffle_).permutation(graph.vertex_count()));
  } else {
    reduce(recipe_with(problem, entry_.settings, names, source_), max_edges);
  }
  if (entry_.stated_optimum) take_stated_optimum(*entry_.stated_optimum);
}

void Item::generate_source(const std::string& problem) {
  const Family& family = family_named(entry_.family);
  source_ = family.generate(entry_.parameters, entry_.seed);
  // What a family knows is about its own problem.
  if (problem != family.problem) source_ = {source_.instance};
}

Names Item::read_source(const std::string& problem) {
  FileOptions options = file_options(entry_.reading);
  options.notices = &notices_;
  options.ignored = &ignored_;
  try {
    if (takes_sets(problem)) {
      source_.instance = read_set_system(entry_.path, options);
      return Names();
    }
    NamedGraph named = read_graph(entry_.path, options);
    source_.instance = std::move(named.graph);
    return std::move(named.names);
  } catch (const InputError& error) {
    throw advising_a_spec(error);
  }
}

void Item::reduce(Recipe recipe, std::uint64_t max_edges) {
  const auto& settings = entry_.settings.values;
  recipe.shuffle = shuffle_;
  if (settings.contains("copies")) set_copies(recipe, entry_.settings.whole("copies", 1));
  if (settings.contains("variant")) set_variant(recipe, settings.at("variant"));
  if (settings.contains("form")) form_ = form_named(settings.at("form"));

  maps_ = maps_of(recipe);
  if (maps_.doubt) throw InputError("a corpus needs known optima, but " + *maps_.doubt);
  if (form_ == Form::listed) {
    const std::string advice = "add form=blocks, or " + maps_.advice;
    require_buildable(size_of(maps_.construction), max_edges, advice);
  }
  recipe_ = std::move(recipe);
}

void Item::take_stated_optimum(const Fraction& stated) {
  const bool in_range = stated >= 0 && stated < no_index;
  if (recipe_ && !(in_range && stated.denominator() == 1)) {
    throw InputError("optimum is the size of a least cover, so it must be a whole number");
  }
  if (!(in_range && stated.denominator() <= 2)) {
    throw InputError("optimum is the least cost of a stabilizer, so it must be a multiple of 0.5");
  }

  if (!source_.optimum) {
    source_.optimum = stated;
    source_.published = true;
  } else if (*source_.optimum != stated) {
    throw InputError(concat("optimum=", to_string(stated), " is wrong: this family's optimum is ",
                            to_string(*source_.optimum)));
  }
}

std::optional<Half> Item::known_cost() const {
  if (!source_.optimum) return std::nullopt;
  if (recipe_) return maps_.cost_of(static_cast<std::size_t>(source_.optimum->numerator()));
  return Half{static_cast<Amount>((*source_.optimum * 2).numerator())};
}

ExactSize Item::size() const {
  return recipe_ ? size_of(maps_.construction) : size_of(std::get<Graph>(source_.instance));
}

BlockGraph Item::blocks() const { return BlockForm(maps_.construction, shuffle_).graph; }

EdgeStream Item::stream() const {
  if (recipe_) return stream_of(maps_.construction, shuffle_);
  return stream_of(std::get<Graph>(source_.instance));
}

}  // namespace mfasp
