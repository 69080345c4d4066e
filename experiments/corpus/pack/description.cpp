#include "experiments/corpus/pack/description.hpp"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "core/version.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/pack/listing.hpp"
#include "experiments/corpus/pack/reduction_text.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "io/text/markdown.hpp"

namespace mfasp {
namespace {

constexpr const char* problem = R"(# Additive stabilizer benchmarks

A weighted graph is *stable* if a maximum matching weighs as much as a minimum fractional vertex
cover y. Exactly then do its vertices, bargaining over the edges, have a stable outcome. Given a
graph whose edges weigh 1, we ask for the least total weight to add that makes it stable. This
*cost* is NP-hard to find. A *reduced* graph is built from a *source*, an instance of Set Cover or
of Minimum k-Edge Coverage (MkEC), so that its cost tells the source's optimum.
)";

constexpr const char* structural = R"(
X is the set of vertices that some maximum matching leaves exposed, Y the set of their other
neighbours, and r the number that each maximum matching exposes. K is any component of the graph on
X. All variables are binary: a(v) says that y(v) = 0, b(v) that y(v) = 1, p(v) that v is exposed,
and f(t, K) that t in Y is matched into K. The optimum is twice the cost.

    minimise   r + sum of b - sum of a
    a(v) <= b(w)                                     v in X, w a neighbour of v
    a(v) + b(v) <= 1,  p(v) <= a(v)                  v in X
    sum of p over K + sum of f(., K) >= 1            each K
    sum of f(t, .) <= 1                              t in Y
    sum of (b - a) over K + sum of f(., K) >= 1      each K of several vertices (not in WCNF)
    sum of p over w's neighbours in K <= b(w)        each K, w with several neighbours in it
)";

constexpr const char* roots = R"(
X is the set of vertices that some maximum matching leaves exposed, Y the set of their other
neighbours, and r the number that each maximum matching exposes. K is any component of the graph on
X. If K is a cycle or a clique, d(K) is the degree within it. Its *roots* are the vertices whose
neighbours in Y include those of no other, with one for each such set. All variables are binary:
u(K) says that K has an exposed vertex, p(v) that this is v, b(t) that y(t) = 1, and f(t, K) that t
in Y is matched into K. If all K are cycles or cliques, as in a reduced graph, and s is the least
d(K), this is the model. Its optimum is twice the cost.

    minimise   r s + sum of (d(K) - s) u(K) + sum of b
    u(K) + sum of f(., K) >= 1                       each K
    u(K) = sum of p over the roots of K              each K
    sum of p over t's neighbours in K <= b(t)        each K, t in Y
    sum of f(t, .) = 1                               t in Y
    sum of u >= r                                    (not in a large WCNF)

Otherwise s is 1, and the last row is left out. Each other K has a(v) for y(v) = 0, which costs -1,
b(v) for y(v) = 1, which costs 1, and p(v), for all its vertices v. Its rows are:

    a(v) <= b(w),  a(v) + b(v) <= 1,  p(v) <= a(v)   v in K, w a neighbour of v
    sum of p over K + sum of f(., K) >= 1
    sum of (b - a) over K + sum of f(., K) >= 1      if K has several vertices (not in WCNF)
    sum of p over w's neighbours in K <= b(w)        w with several neighbours in K
)";

constexpr const char* source = R"(
All variables are binary. Set Cover chooses sets s, and MkEC chooses vertices v that span k edges z.

    Set Cover: minimise the sum of s;  the sum of s over the sets that hold an element is >= 1
    MkEC:      minimise the sum of v;  z <= v at both ends of each edge;  the sum of z is >= k
)";

constexpr const char* plain = R"(
The binary x is a matching, and y is a fractional vertex cover. The optimum is the cost.

    minimise   sum of y - sum of x
    y(u) + y(v) >= 1                                 each edge uv
    0 <= y(v) <= sum of x at v <= 1                  each vertex v
)";

const std::map<std::string, const char*> constraints{
    {"structural", structural}, {"roots", roots}, {"source", source}, {"plain", plain}};

constexpr const char* encoding_note = R"(
The last column of a model is fixed at 1, and carries the objective's constant. WCNF encodes
counting constraints with further variables, by sequential counters and totalizers.
)";

constexpr const char* files = R"(
## Files

- `instances/` has the models. Their names give the family, its parameters and the seed.
- `solutions/` has a feasible solution of each: in MIPLIB's form for LP and MPS, and else as the
  competitions' `v` line. Its objective is the `solution_value` in `instances.csv`.
- `instances.csv` gives each model's `rows` and `columns` (for WCNF, clauses and variables), and its
  `optimum` if that is known. `known_by` says where it comes from: `published` is the literature.
  `proof` is `exact` for a theorem or a search in whole numbers, `floating-point` if it may rest on
  the solver CBC, and `published` if we did not prove that value again.
- `mfasp corpus build corpus.spec -o corpus` makes the graphs again, under the names in the column
  `graph`. Any file that the spec names must lie beside it.
- `sha256sum -c SHA256SUMS` checks this folder.

## Where the instances come from

)";

constexpr const char* credits = R"(, whose authors have no part in the paper
that gives the problem and the reductions: K. Chandrasekaran, C. Gottschalk, J. Könemann, B. Peis,
D. Schmand and A. Wierz, *Additive Stabilizers for Unstable Graphs*, arXiv:1608.06797.

They may be used and passed on under the MIT licence (SPDX: MIT), copyright the mfasp authors. An
instance that is made from a file is also subject to the terms of that file's publisher.
)";

/// An item of the list of where the instances come from.
std::string origin_of(const CorpusInstance& instance) {
  std::string origin;
  if (const std::optional<std::string> file = source_file_in(instance.parameters)) {
    // Only a backtick or a line break could end a code span.
    const bool fits_span = file->find_first_of("`\n\r") == std::string::npos;
    origin = concat("- The file ", fits_span ? '`' + *file + '`' : markdown_escaped(*file), '.');
  } else {
    const Family& family = family_named(instance.family);
    origin = concat("- `", family.name, "`: ", family.definition,
                    " What the family alone tells of the optimum: ", family.known);
  }

  if (!instance.ignored.empty()) {
    origin += concat(" **Weights or costs were dropped** (", markdown_escaped(instance.ignored),
                     "), so its optima are not those of the weighted original.");
  }
  if (!instance.reduction.empty() && instance.reduction != no_reduction) {
    origin += concat(" The graph is made from it by the reduction ",
                     markdown_escaped(instance.reduction), '.');
  }
  if (!instance.credit.empty()) origin += " Credit: " + markdown_escaped(instance.credit);
  return origin;
}

}  // namespace

std::string describe_pack(const std::vector<PackedModel>& models,
                          const std::vector<std::string>& names, const std::string& times) {
  std::string text = problem + describe_reductions(models);
  for (const std::string& name : names) {
    text += concat("\n## The ", name, " model\n", constraints.at(name));
  }
  text += concat(encoding_note, describe_hardness(models), times, files);

  std::set<std::string> told;
  for (const PackedModel& model : models) {
    const std::string origin = origin_of(model.instance);
    const bool is_new = told.insert(origin).second;
    if (is_new) text += origin + '\n';
  }
  return concat(text, "\n## Credits and licence\n\nThese ", counted(models.size(), "model"),
                " were made by mfasp ", program_version(), credits);
}

}  // namespace mfasp
