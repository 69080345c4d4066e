#include "experiments/corpus/pack/reduction_text.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/pack/listing.hpp"

namespace mfasp {
namespace {

constexpr const char* mkec = R"(
**`mkec`.** The source is a graph and a number k, and asks for the fewest vertices that span k
edges. Each vertex becomes t copies, and each edge a triangle that is joined to all copies of both
its ends. A maximum matching must expose k triangles. That costs 1 for each, and 1/2 for each copy
beside them. So if x vertices are needed, the cost is k + tx/2. The parameter `copies` is t.
)";

constexpr const char* set_cover = R"(
**`setcover`.** The source asks for the fewest sets that hold all elements. Sets that every cover
needs are first taken out, with their elements. Each other set becomes t copies, and each copy is
tied to a clique of its own. Each of the n elements left becomes an odd cycle, with one vertex for
each of its sets, joined to that set's copies. An even cycle gets a dummy vertex. A cheapest
solution exposes one vertex of each cycle, and so chooses a set for it. If x sets are needed, the
cost is n + tx/2. The parameter `copies` is t.
)";

const std::map<std::string, const char*> problems{{"mkec", mkec}, {"setcover", set_cover}};

const std::map<std::string, const char*> variants{
    {"mkec repaired",
     "further triangles, joined to all copies, take up the copies that are left over. By default t "
     "is the larger of k and the highest degree."},
    {"mkec paper",
     "further triangles, joined to all copies, take up the copies that are left over. A source "
     "with "
     "n vertices and m > n + k edges is first padded with p = m - n - k vertices, which adds tp/2 "
     "to the cost. By default t is the larger of k and the highest degree."},
    {"mkec sparse",
     "each copy is tied to a clique of its own, and one further vertex for all edges but k takes "
     "the triangles that are not exposed. By default t = 1."},
    {"setcover compact",
     "the cliques have about t + 5 vertices, and a dummy is joined to all copies. By default t = "
     "n."},
    {"setcover paper",
     "for m sets the cliques have 2(nm)^2 + 3 vertices, a dummy is joined to all copies, and t = "
     "n."},
    {"setcover sparse",
     "the cliques have about t + 5 vertices, and a dummy is joined to the copies of one set. By "
     "default t = 1."}};

constexpr const char* three_models = R"(
A reduced graph is only as hard as its source. Whatever a solver needs beyond its time on the
`source` model is due to the encoding, and not to the problem.
)";

const std::map<std::string, const char*> hardness{{"structural", R"(
**Most of the hardness of a reduced graph's `structural` model is the encoding's.** It spends
variables on the inside of cycles and cliques, which weakens its relaxation. For a solver that
learns clauses, it also hides a pigeonhole principle: Y cannot be matched into every component. On
the twelve small sources of mfasp's preset `model-ladder`, HiGHS needed over ten times as long for
this model as for the source, and clasp proved only four in a minute, against eleven sources.
)"},
                                                  {"roots", R"(
The `roots` model removes much of that. On mfasp's preset `model-ladder` its relaxation has the bound
of the source's. It still holds the matching of Y, which the source lacks. There HiGHS needed from 2
to 30 times as long for it as for the source.
)"},
                                                  {"source", R"(
The `source` model is the textbook model of the source, so its hardness is the source's own.
)"},
                                                  {"plain", R"(
**The hardness of the `plain` model is mostly the encoding's.** It is the bare definition, and its
relaxation has the bound 0 on every graph.
)"}};

constexpr const char* no_source = R"(
A graph that no reduction made has no source to compare with. A solver that uses the graph's
structure, as `mfasp solve` does, may be far quicker on it than any solver on these models.
)";

bool is_reduced(const PackedModel& model) { return variants.contains(model.instance.reduction); }

}  // namespace

std::string describe_reductions(const std::vector<PackedModel>& models) {
  // The variants that occur, by their problem.
  std::map<std::string, std::set<std::string>> used;
  for (const PackedModel& model : models) {
    const std::string& reduction = model.instance.reduction;
    if (is_reduced(model)) used[split(reduction, ' ')[0]].insert(reduction);
  }
  if (used.empty()) return {};

  std::string text = "\n## The reductions\n";
  for (const auto& [problem, reductions] : used) {
    text += concat(problems.at(problem), '\n');
    for (const std::string& reduction : reductions) {
      text += concat("- In `", reduction, "`, ", variants.at(reduction), '\n');
    }
  }
  return text;
}

std::string describe_hardness(const std::vector<PackedModel>& models) {
  std::set<std::string> names;
  for (const PackedModel& model : models) {
    if (is_reduced(model) || model.model == "plain") names.insert(model.model);
  }

  std::string text = "\n## How much of the hardness is the encoding's\n";
  if (std::ranges::any_of(models, is_reduced)) text += three_models;
  for (const std::string& name : names) text += hardness.at(name);
  if (!std::ranges::all_of(models, is_reduced)) text += no_source;
  return text;
}

}  // namespace mfasp
