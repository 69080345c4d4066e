// Numbers names in the order of their first appearance. Names that differ only in Unicode
// composition are one name, which keeps its first spelling.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

class NameTable {
 public:
  NameTable() = default;
  NameTable(const Names& names, Index count);

  /// The name's number; a new name gets the next.
  Index add(std::string_view name) { return add(name, false); }
  /// The same for stored names, where each spelling is a name of its own.
  Index add_exactly(std::string_view name) { return add(name, true); }
  /// The name's number, or no_index. If no name is spelled so, one will do that differs only in
  /// having blanks for no-break spaces, since a graph and its solution need not agree on those.
  [[nodiscard]] Index find(std::string_view name) const;

  [[nodiscard]] Index size() const { return count_of(names_); }
  [[nodiscard]] const std::string& operator[](Index index) const { return names_[index]; }
  [[nodiscard]] Names take() && { return Names(std::move(names_)); }

 private:
  // Open addressing. A short name is its own key, so most lookups never touch the strings.
  struct Slot {
    std::uint64_t key = 0;
    Index index = no_index;
  };
  Index add(std::string_view name, bool exactly);
  /// The number of this name in any composition, or no_index.
  [[nodiscard]] Index find_equivalent(std::string_view name) const;
  void grow();
  [[nodiscard]] static std::uint64_t key_of(std::string_view name);
  [[nodiscard]] std::size_t slot_of(std::string_view name, std::uint64_t key) const;

  std::vector<Slot> slots_{16};
  std::vector<std::string> names_;
  /// The names that are not in composed form (NFC), by that form.
  std::map<std::string, Index, std::less<>> decomposed_;
  /// The names that have no-break spaces, by their form with blanks.
  std::map<std::string, Index, std::less<>> unbroken_;
};

}  // namespace mfasp
