#include "io/cells/name_table.hpp"

#include <charconv>
#include <cmath>

#include "core/random.hpp"
#include "io/cells/words.hpp"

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

void note_suspect_names(Input& input, const NameTable& names) {
  const auto note_pair = [&](const std::string& one, const std::string& other) {
    input.note(
        concat("kept ", in_quotes(one), " and ", in_quotes(other), " apart, since names are text"));
  };
  NameTable folded;
  std::vector<Index> first_with;
  for (Index at = 0; at < names.size(); ++at) {
    const std::string& name = names[at];
    if (is_digits(name) && (name[0] != '0' || name.size() == 1)) continue;
    const std::string plain = lower_case(trim(name));
    if (double value = -1; is_number(plain)) {
      std::from_chars(plain.data(), plain.data() + plain.size(), value);
      if (value < 0 || value > 1e15 || value != std::floor(value)) continue;
      if (names.find(fixed(value, 0)) != no_index) return note_pair(name, fixed(value, 0));
    } else if (const Index group = folded.add(plain); group < first_with.size()) {
      return note_pair(name, names[first_with[group]]);
    } else {
      first_with.push_back(at);
    }
  }
  if (!first_with.empty() && 4 * first_with.size() < names.size()) {
    input.note("took " + in_quotes(names[first_with[0]]) +
               " for a name, though most names are numbers");
  }
}

}  // namespace mfasp
