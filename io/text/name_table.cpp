#include "io/text/name_table.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>

#include "core/index.hpp"
#include "core/random.hpp"
#include "io/text/name_forms.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// A name of so many bytes fits into a key, below the bit that marks a hash.
constexpr std::size_t short_name = 7;

}  // namespace

NameTable::NameTable(const Names& names, Index count) {
  for (Index at = 0; at < count; ++at) add_exactly(names[at]);
}

std::uint64_t NameTable::key_of(std::string_view name) {
  if (name.size() > short_name) return std::hash<std::string_view>()(name) | std::uint64_t{1} << 63;
  std::uint64_t key = 1;
  for (const char c : name) key = key << 8 | static_cast<unsigned char>(c);
  return key;
}

std::size_t NameTable::slot_of(std::string_view name, std::uint64_t key) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = scramble(key) & mask;; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.index == no_index) return at;
    if (slot.key == key && (name.size() <= short_name || names_[slot.index] == name)) return at;
  }
}

Index NameTable::find_equivalent(std::string_view name) const {
  const Index index = slots_[slot_of(name, key_of(name))].index;
  if (index != no_index) return index;

  if (const auto form = composed(name)) return find_equivalent(*form);
  const auto other = decomposed_.find(name);
  return other == decomposed_.end() ? no_index : other->second;
}

Index NameTable::find(std::string_view name) const {
  const Index index = find_equivalent(name);
  if (index != no_index) return index;

  if (const auto form = with_plain_blanks(name)) return find(*form);
  const auto other = unbroken_.find(name);
  return other == unbroken_.end() ? no_index : other->second;
}

Index NameTable::add(std::string_view name, bool exactly) {
  const std::uint64_t key = key_of(name);
  Slot& slot = slots_[slot_of(name, key)];
  if (slot.index != no_index) return slot.index;

  const auto form = composed(name);
  if (!exactly && (form || !decomposed_.empty())) {
    if (const Index known = find_equivalent(name); known != no_index) return known;
  }

  if (form) decomposed_.emplace(*form, size());
  if (const auto plain = with_plain_blanks(name)) unbroken_.emplace(*plain, size());
  slot = {key, size()};
  names_.emplace_back(name);
  if (2 * names_.size() > slots_.size()) grow();
  return size() - 1;
}

void NameTable::grow() {
  slots_.assign(2 * slots_.size(), Slot());
  for (Index at = 0; at < size(); ++at) {
    const std::uint64_t key = key_of(names_[at]);
    slots_[slot_of(names_[at], key)] = {key, at};
  }
}

}  // namespace mfasp
