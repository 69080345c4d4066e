#include "io/name_table.hpp"

#include "core/random.hpp"

namespace mfasp {
namespace {

constexpr std::size_t short_name = 7;

}  // namespace

NameTable::NameTable(const Names& names, Index count) {
  for (Index at = 0; at < count; ++at) add(names[at]);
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

Index NameTable::add(std::string_view name) {
  const std::uint64_t key = key_of(name);
  Slot& slot = slots_[slot_of(name, key)];
  if (slot.index != no_index) return slot.index;
  slot = {key, size()};
  names_.emplace_back(name);
  if (2 * names_.size() > slots_.size()) {
    slots_.assign(2 * slots_.size(), Slot());
    for (Index at = 0; at < size(); ++at) {
      const std::uint64_t own = key_of(names_[at]);
      slots_[slot_of(names_[at], own)] = {own, at};
    }
  }
  return size() - 1;
}

}  // namespace mfasp
