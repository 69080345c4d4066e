#include "experiments/corpus/item.hpp"

#include "core/blocks/expand_graph.hpp"
#include "core/require.hpp"
#include "core/size.hpp"
#include "generators/families/family_list.hpp"
#include "generators/families/sampling.hpp"
#include "generators/recipe.hpp"
#include "io/graphs/formats.hpp"
#include "io/stored/block_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/save_solution.hpp"
#include "reductions/instance.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

FileOptions with_reading(FileOptions options, const Parameters& reading) {
  for (const auto& [key, value] : reading.values) {
    if (key == "format") options.format = value;
    if (key == "columns") options.columns = split(value, ',');
    if (key == "header") options.header = choose("header", value, {"no", "yes"}) == 1;
    if (key == "missing") options.missing = choose(key, value, {"no", "yes"}) == 1;
    if (key == "hash-names") options.hash_names = choose(key, value, {"no", "yes"}) == 1;
    if (key == "skip") options.skip = reading.whole(key, 0);
    if (key == "sheet") options.sheet = value;
    if (key == "member") options.member = value;
  }
  return options;
}

/// CBC may win the race for a proof in one build and lose it in the next. So where it has won, the
/// exact searches get the rest of the time, and the manifest does not depend on who was first.
template <typename Search, typename ProofOf>
auto exact_if_in_time(double seconds, const Search& search, const ProofOf& proof) {
  const Stop stop(seconds);
  auto found = search(stop, false);
  if (std::invoke(proof, found) != Proof::floating_point) return found;
  auto again = search(stop, true);
  return std::invoke(proof, again) == Proof::exact ? again : found;
}

void state_bounds(Row& row, Half lower, Half upper, const char* known_by, const char* proof) {
  ensure(lower <= upper, "a known optimum lies between the bounds that were found");
  row.set("lower_bound", to_string(lower));
  row.set("upper_bound", to_string(upper));
  row.set("optimum", lower == upper ? to_string(lower) : "");
  row.set("known_by", lower == upper ? known_by : "bounds only");
  row.set("proof", proof);
}

}  // namespace

Item::Item(const Entry& entry, std::uint64_t max_edges) : entry_(entry) {
  try {
    prepare(max_edges);
    if (entry.labels.values.contains("optimum")) take_published(entry.labels.values.at("optimum"));
  } catch (const InputError& error) {
    // The readers advise one who types a command.
    std::string cause =
        replace_all(error.what(), "'mfasp roundtrip setcover' takes it", "add reduction=setcover");
    if (entry.family == "file" && cause.find("--") != std::string::npos)
      cause += "\nIn a spec, a reading option such as --format NAME is written format=NAME.";
    throw InputError(entry.place + ": " + cause);
  }
}

void Item::prepare(std::uint64_t max_edges) {
  const bool from_file = entry_.family == "file";
  std::vector<std::string> words;
  if (from_file) words.push_back("file=" + fs::path(entry_.path).filename().string());
  for (const Parameters* list : {&entry_.parameters, &entry_.reading, &entry_.settings}) {
    for (const auto& [key, value] : list->values) words.push_back(concat(key, '=', value));
  }
  description_ = join(words, " ");
  const std::string hash =
      sha256(concat(corpus_version, ' ', entry_.family, ' ', description_, ' ', entry_.seed, ' ',
                    from_file ? sha256_of_file(entry_.path) : ""));
  name_ = hash.substr(0, 12);
  shuffle_ = std::stoull(hash.substr(12, 12), nullptr, 16);

  const std::vector<std::string> problems{"mkec", "setcover", "none"};
  auto& settings = entry_.settings.values;
  const char* const for_file = settings.contains("k") ? "mkec" : "none";
  settings.emplace("reduction",
                   from_file
                       ? for_file
                       : problems[static_cast<std::size_t>(family_named(entry_.family).purpose)]);
  const std::string problem = problems[choose("reduction", settings["reduction"], problems)];
  const FileOptions options =
      with_reading({.notices = &notices_, .ignored = &ignored_}, entry_.reading);
  Names names;
  if (!from_file) {
    source_ = family_named(entry_.family).generate(entry_.parameters, entry_.seed);
    // What a family knows is about its own problem.
    if (problem != problems[static_cast<std::size_t>(family_named(entry_.family).purpose)])
      source_ = {source_.instance};
  } else if (problem == "setcover") {
    source_.instance = read_set_system(entry_.path, options);
  } else {
    NamedGraph named = read_graph(entry_.path, options);
    source_.instance = std::move(named.graph);
    names = std::move(named.names);
  }
  require(std::holds_alternative<SetSystem>(source_.instance) == (problem == "setcover"),
          "reduction=setcover is for set systems, and the others are for graphs");
  require(!settings.contains("k") || problem == "mkec", "k is for reduction=mkec");
  require(!settings.contains("copies") || problem != "none", "copies needs a reduction");
  require(!settings.contains("variant") || problem != "none", "variant needs a reduction");
  require(!settings.contains("form") || problem != "none", "form needs a reduction");
  in_blocks_ =
      settings.contains("form") && choose("form", settings["form"], {"explicit", "blocks"}) == 1;
  if (problem != "none") return reduce(problem, names, max_edges);
  const Graph& graph = std::get<Graph>(source_.instance);
  source_.instance = relabelled(graph, Random(shuffle_).permutation(graph.vertex_count()));
}

void Item::reduce(const std::string& problem, const Names& names, std::uint64_t max_edges) {
  const Parameters& settings = entry_.settings;
  Recipe recipe{Mkec(), shuffle_};
  if (problem == "mkec") {
    require(settings.values.contains("k") || source_.k,
            "MkEC needs k=..., the number of edges to span");
    const Index k = settings.values.contains("k") ? settings.whole("k", 1) : source_.k.value_or(0);
    if (k != source_.k) source_ = {source_.instance};
    recipe.problem = Mkec{{std::get<Graph>(source_.instance), names}, k};
  } else {
    recipe.problem = SetCover{std::get<SetSystem>(source_.instance)};
  }
  if (settings.values.contains("copies")) set_copies(recipe, settings.whole("copies", 1));
  if (settings.values.contains("variant")) set_variant(recipe, settings.values.at("variant"));
  maps_ = maps_of(recipe);
  if (maps_.doubt) throw InputError("a corpus needs known optima, but " + *maps_.doubt);
  if (!in_blocks_)
    require_buildable(size_of(maps_.construction), max_edges,
                      "add form=blocks, or " + maps_.advice);
  recipe_ = std::move(recipe);
}

void Item::take_published(const std::string& text) {
  const Fraction stated = parse_fraction(text);
  require(stated >= 0 && stated < no_index && (stated * (recipe_ ? 1 : 2)).denominator() == 1,
          recipe_ ? "optimum is the size of a least cover, so it must be a whole number"
                  : "optimum is the least cost of a stabilizer, so it must be a multiple of 0.5");
  if (!source_.optimum) source_.published = true;
  source_.optimum = source_.optimum.value_or(stated);
  require(source_.optimum == stated,
          concat("optimum=", text, " is wrong: this family's optimum is ",
                 to_string(*source_.optimum)));
}

void Item::check_published(const Fraction& lower, const Fraction& upper) const {
  const Fraction stated = source_.optimum.value_or(lower);
  require(!source_.published || (lower <= stated && stated <= upper),
          concat(entry_.place, ": optimum=", to_string(stated),
                 " is wrong for this instance, whose optimum is ",
                 stated < lower ? "at least " + to_string(lower) : "at most " + to_string(upper),
                 recipe_ ? "; it must count the members of a cover, and not their costs" : ""));
}

void Item::label(Row& row) const {
  auto labels = entry_.labels.values;
  row.set("name", labels["name"]);
  row.set("credit", labels["credit"]);
  row.set("stated_optimum",
          labels["optimum"].empty() ? "" : to_string(parse_fraction(labels["optimum"])));
  row.set("ignored", join(ignored_, "; "));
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
  return recipe_ ? stream_of(maps_.construction, shuffle_)
                 : stream_of(std::get<Graph>(source_.instance));
}

std::uint64_t Item::bytes() const {
  if (in_blocks_ && recipe_) {
    // About what a class takes in the graph and the solution, and a join in the graph.
    const BlockGraph graph = blocks();
    return 60 * graph.classes().size() + 19 * (graph.pairs().edge_count() + graph.runs().size()) +
           record_text({*recipe_}).size();
  }
  const EdgeStream edges = stream();
  const std::uint64_t n = std::max<std::uint64_t>(edges.vertex_count, 1);
  std::uint64_t digits = 0;
  for (std::uint64_t power = 1; power <= n; power *= 10) digits += n - power + 1;
  // After a shuffle every vertex is as likely as any other to end an edge.
  const auto graph = static_cast<std::uint64_t>(Wide{edges.edge_count} * (4 * n + 2 * digits) / n);
  return graph + 14 * n + 2 * digits + (recipe_ ? record_text({*recipe_}).size() : 0) + 1000;
}

void Item::write_reference(const std::string& folder, Amount tutte_set,
                           const AnyStabilizer& stabilizer, Row& row) const {
  save_solution(folder + '/' + row["solution"], stabilizer, Names(), {}, ignored_);
  row.set("reference_cost", to_string(cost_of(stabilizer)));
  row.set("tutte_set", std::to_string(tutte_set));
}

void Item::answer_direct(const std::string& folder, Row& row) const {
  const Graph& graph = std::get<Graph>(source_.instance);
  const auto search = [&](const Stop& stop, bool exact) {
    return solve(graph, {.time_limit = std::max(stop.seconds_left().value(), 0.0), .exact = exact});
  };
  const SolveResult result = exact_if_in_time(entry_.prove_seconds, search, &SolveResult::proof);
  write_reference(folder, count_of(decompose(graph).tutte_set), result.stabilizer, row);
  check_published(result.lower_bound, result.cost);
  const std::optional<Half> known = known_cost();
  // An unfinished search does not say whose bound it gives, so that may be CBC's.
  const char* const proof = result.proof == Proof::exact ? "exact" : "floating-point";
  if (!known) return state_bounds(row, result.lower_bound, result.cost, "solved", proof);
  state_bounds(row, std::max(*known, result.lower_bound), std::min(*known, result.cost),
               source_.published ? "published" : "construction",
               source_.published && result.proof != Proof::exact ? "published" : "exact");
}

void Item::answer_reduced(const std::string& folder, const Recipe& recipe, Row& row) const {
  const auto known = static_cast<Index>(source_.optimum.value_or(0).numerator());
  SourceOptimum found{source_.planted, known};
  if (source_.planted.empty() || !source_.optimum || source_.published) {
    const auto search = [&](const Stop& stop, bool exact) {
      return maps_.solve_source({.stop = stop, .engine = exact ? nullptr : run_cbc});
    };
    found = exact_if_in_time(entry_.prove_seconds, search, &SourceOptimum::proof);
    if (!source_.planted.empty() && source_.planted.size() < found.members.size())
      found.members = source_.planted;
  }
  check_published(found.lower_bound, found.members.size());
  if (in_blocks_) {
    const BlockInstance instance(maps_, shuffle_);
    write_reference(folder, instance.decomposition.counts().tutte_set,
                    map_forward(instance, found.members), row);
  } else {
    const Instance instance(maps_, shuffle_, ~std::uint64_t{0});
    write_reference(folder, count_of(instance.decomposition.tutte_set),
                    map_forward(instance, found.members), row);
  }
  const Index lower = std::max({known, found.lower_bound, count_of(maps_.forced)});
  const Index upper =
      source_.optimum ? std::min(known, count_of(found.members)) : count_of(found.members);
  const char* const given_by = source_.published ? "published" : "construction";
  const char* const own_proof = found.exact ? "exact" : "floating-point";
  const char* const given_proof =
      source_.published && !(found.exact && found.lower_bound == known) ? "published" : "exact";
  state_bounds(row, maps_.cost_of(lower), maps_.cost_of(upper),
               source_.optimum ? given_by : "source solved",
               source_.optimum ? given_proof : own_proof);
  if (lower == upper) row.set("source_optimum", std::to_string(lower));
  row.set("reduction", problem_name(recipe) + ' ' + variant_name(recipe));
  row.set("record", "answers/" + name_ + ".reduction.json");
  write_file(folder + '/' + row["record"],
             record_text({recipe, entry_.family, 1, size(), maps_.forced,
                          in_blocks_ ? Form::blocks : Form::listed, ignored_}));
}

Row Item::write(const std::string& folder) const {
  const ExactSize whole = size();
  Row row{{{"file", "instances/" + name_ + (in_blocks_ ? ".blocks" : ".col")},
           {"family", entry_.family},
           {"parameters", description_},
           {"seed", std::to_string(entry_.seed)},
           {"reduction", "none"},
           {"vertices", whole.vertices},
           {"edges", whole.edges},
           {"solution", "answers/" + name_ + ".solution.json"},
           {"version", std::to_string(corpus_version)}}};
  if (recipe_) {
    answer_reduced(folder, *recipe_, row);
  } else {
    answer_direct(folder, row);
  }
  Output output(folder + '/' + row["file"]);
  in_blocks_ ? write_blocks(output, blocks()) : write_dimacs(output, stream(), Names());
  output.commit();
  return row;
}

}  // namespace mfasp
