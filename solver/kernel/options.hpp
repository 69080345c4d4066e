// The options of one non-trivial component K: the independent sets I that could have y = 0.
//
// Every single vertex is an option. Larger sets are too many to list, so they are grouped by their
// first vertex, the root, into bundles. A bundle is offered to the kernel at its least surplus,
// needing only what all its sets need. That is a relaxation. Where the set that attains the surplus
// needs a further variable, the bundle is split into the sets that need it and those that do not.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/exposure.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

/// What the options of all components are computed from.
struct OptionContext {
  Quotient quotient;
  ExposureFinder finder;
  /// For a Tutte vertex that is not yet raised, its variable; otherwise no_index.
  std::vector<Index> variable_of;
  std::vector<Amount> weight;
  /// For a vertex of a component with bundles, the weight of its own need.
  std::vector<Amount> need_weight;
  Index eager_splits;

  [[nodiscard]] Need need_of(std::span<const Vertex> vertices) const;
  [[nodiscard]] Amount weight_of(const Need& need) const;
};

class ComponentOptions {
 public:
  ComponentOptions(OptionContext& context, Index component, const Stop& stop);

  /// No true option is cheaper or needs less than all of these.
  [[nodiscard]] ById<OptionId, Option> relaxed() const;
  /// Whether each of relaxed() can be realised as it stands.
  [[nodiscard]] bool exact() const;
  /// Splits bundles until the relaxed price for S can be realised.
  void refine(OptionContext& context, const Choice& choice, const Stop& stop);

  /// A way to expose the component, priced with the part of its need outside S paid for.
  struct Offer {
    Amount price = unreachable;
    Vertex root = no_vertex;
    Need need;
    bool single = true;
  };
  [[nodiscard]] Offer best_offer(const OptionContext& context, const Choice& choice) const;

 private:
  struct Bundle {
    Vertex root = no_vertex;
    Option option;
    /// Variables that no set of the bundle needs.
    Need banned;
    /// What the cheapest set needs, beyond option.need.
    Need missing;
    /// The single vertex at the root does as well as any set that costs this much.
    Amount limit = 0;
  };

  void list_singles(const OptionContext& context, std::span<const Vertex> vertices);
  void drop_needier_singles();
  void split_eagerly(OptionContext& context, const Stop& stop);
  void add_bundle(OptionContext& context, Bundle bundle);
  void split_bundle(OptionContext& context, Index bundle, VariableId variable);

  std::vector<std::pair<Option, Vertex>> singles_;
  std::vector<Bundle> bundles_;
  /// The least cost of a realisable option with its need paid in full.
  Amount least_full_ = unreachable;
  /// False if time ran out before every root was looked at.
  bool complete_ = true;
};

}  // namespace mfasp
