// What a table means. The first rule that accounts for it chooses its shape, and then every check
// must let that reading pass. docs/tables.md prints the sentences of both.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {

/// A shape that a graph, or a set system, can have.
struct Candidate {
  TableShape shape;
  /// As in "an adjacency matrix".
  std::string_view what;
  /// Moves a layout that knows only the header to where the data would stand. May be null.
  void (*place)(const Table&, Layout&);
  /// Whether the table could be meant so. Every rule needs this, and a refusal offers such shapes.
  bool (*possible)(const View&);
};

struct Rule {
  std::string_view name;
  /// The shape that a rule chooses, or that a check is for. A check without one is for all.
  std::optional<TableShape> shape;
  std::string_view sentence;
  bool (*holds)(const View&) = [](const View&) { return true; };
  /// Whether it counts only if no other shape is possible.
  bool alone = false;
};

struct Rulebook {
  std::span<const Candidate> candidates;
  std::span<const Rule> rules;
};

[[nodiscard]] const Rulebook& rulebook_of(InstanceKind subject);

}  // namespace mfasp
