// One instance of a corpus in memory: its source, generated or read, and how that is reduced.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "experiments/corpus/spec.hpp"
#include "generators/families/family.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

class Item {
 public:
  /// Throws InputError, with the entry's place, if it cannot be made.
  Item(const Entry& entry, std::uint64_t max_edges);

  [[nodiscard]] const Entry& entry() const { return entry_; }
  /// Its parameters and settings, as in a spec.
  [[nodiscard]] const std::string& description() const { return description_; }
  /// What the names of its files start with. It is derived from all that determines the instance,
  /// and tells nothing of it.
  [[nodiscard]] const std::string& stem() const { return stem_; }
  /// The seed that numbers its vertices.
  [[nodiscard]] std::uint64_t shuffle() const { return shuffle_; }

  /// Without a recipe the source is the instance.
  [[nodiscard]] const Generated& source() const { return source_; }
  /// Empty if the instance is no reduction.
  [[nodiscard]] const std::optional<Recipe>& recipe() const { return recipe_; }
  /// Those of the recipe.
  [[nodiscard]] const Maps& maps() const { return maps_; }
  /// The least cost of a stabilizer, if the family or the spec fixes it.
  [[nodiscard]] std::optional<Half> known_cost() const;

  [[nodiscard]] ExactSize size() const;
  /// The instance is blocks() in block form, and else stream().
  [[nodiscard]] Form form() const { return form_; }
  [[nodiscard]] BlockGraph blocks() const;
  [[nodiscard]] EdgeStream stream() const;

  /// What the reader of its file has to say.
  [[nodiscard]] const std::vector<std::string>& notices() const { return notices_; }
  /// The weights and costs that the reader left out, a sentence each.
  [[nodiscard]] const std::vector<std::string>& ignored() const { return ignored_; }

 private:
  void make(std::uint64_t max_edges);
  void generate_source(const std::string& problem);
  /// Returns the names of a graph's vertices.
  Names read_source(const std::string& problem);
  void reduce(Recipe recipe, std::uint64_t max_edges);
  void take_stated_optimum(const Fraction& stated);

  Entry entry_;
  std::string description_;
  std::string stem_;
  std::uint64_t shuffle_ = 0;
  Generated source_;
  std::optional<Recipe> recipe_;
  Maps maps_;
  Form form_ = Form::listed;
  std::vector<std::string> notices_;
  std::vector<std::string> ignored_;
};

}  // namespace mfasp
