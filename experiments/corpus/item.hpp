// One instance of a corpus, from its entry in the spec to its files.
#pragma once

#include "core/any_stabilizer.hpp"
#include "experiments/corpus/spec.hpp"
#include "experiments/files.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

inline constexpr std::uint64_t corpus_version = 1;

class Item {
 public:
  /// Generates or reads the source. Throws InputError, with the entry's place, if it cannot be
  /// made.
  Item(const Entry& entry, std::uint64_t max_edges);

  /// Derived from all that determines the instance, and telling nothing of it.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Empty if the instance is no reduction.
  [[nodiscard]] const std::optional<Recipe>& recipe() const { return recipe_; }
  [[nodiscard]] const Generated& source() const { return source_; }
  /// Its parameters and settings, as in a spec.
  [[nodiscard]] const std::string& description() const { return description_; }
  /// The least cost of a stabilizer, if the family fixes it.
  [[nodiscard]] std::optional<Half> known_cost() const;
  [[nodiscard]] ExactSize size() const;
  /// The instance is blocks() if so, and else stream().
  [[nodiscard]] bool in_blocks() const { return in_blocks_; }
  [[nodiscard]] BlockGraph blocks() const;
  [[nodiscard]] EdgeStream stream() const;
  /// What the reader of its file has to say.
  [[nodiscard]] const std::vector<std::string>& notices() const { return notices_; }
  /// The weights and costs that the reader left out, a sentence each.
  [[nodiscard]] const std::vector<std::string>& ignored() const { return ignored_; }
  /// Sets the columns that come from the spec and the reader, and take no search.
  void label(Row& row) const;
  /// An estimate for all its files.
  [[nodiscard]] std::uint64_t bytes() const;
  /// Writes the instance and its answers into the corpus, and returns its row of the manifest,
  /// without the hash.
  [[nodiscard]] Row write(const std::string& folder) const;

 private:
  void prepare(std::uint64_t max_edges);
  void reduce(const std::string& problem, const Names& names, std::uint64_t max_edges);
  void take_published(const std::string& text);
  /// Throws InputError if the spec's optimum is not between these bounds, which we found.
  void check_published(const Fraction& lower, const Fraction& upper) const;
  void write_reference(const std::string& folder, Amount tutte_set, const AnyStabilizer& stabilizer,
                       Row& row) const;
  void answer_direct(const std::string& folder, Row& row) const;
  void answer_reduced(const std::string& folder, const Recipe& recipe, Row& row) const;

  Entry entry_;
  std::string description_;
  std::string name_;
  std::vector<std::string> notices_;
  std::vector<std::string> ignored_;
  std::uint64_t shuffle_ = 0;
  bool in_blocks_ = false;
  Generated source_;
  /// Without a recipe the source is the instance.
  std::optional<Recipe> recipe_;
  Maps maps_;
};

}  // namespace mfasp
