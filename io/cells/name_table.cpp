#include "io/cells/name_table.hpp"

#include <utf8proc.h>

#include <charconv>
#include <cmath>

#include "core/random.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

constexpr std::size_t short_name = 7;

std::string mapped(std::string_view name, int options) {
  utf8proc_uint8_t* made = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()), std::ssize(name), &made,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
  if (size < 0) return std::string(name);
  std::string text(made, made + size);
  std::free(made);
  return text;
}

bool all_below(std::string_view name, unsigned char bound) {
  return std::ranges::all_of(name, [&](unsigned char c) { return c < bound; });
}

/// The composed form, if it differs. Everything below U+0300 is composed already.
std::optional<std::string> composed(std::string_view name) {
  if (all_below(name, 0xCC)) return std::nullopt;
  std::string text = mapped(name, 0);
  return text == name ? std::nullopt : std::optional(std::move(text));
}

/// What is left of a name without its case, its width and a closing stop or comma.
std::string look_of(std::string_view name) {
  name = trim(name);
  if (name.size() > 1 && (name.ends_with('.') || name.ends_with(','))) name.remove_suffix(1);
  return all_below(name, 0x80)
             ? lower_case(name)
             : mapped(name, UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
}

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

Index NameTable::find(std::string_view name) const {
  const Index index = slots_[slot_of(name, key_of(name))].index;
  if (index != no_index) return index;
  if (const auto form = composed(name)) return find(*form);
  const auto other = decomposed_.find(name);
  return other == decomposed_.end() ? no_index : other->second;
}

Index NameTable::add(std::string_view name, bool exactly) {
  const std::uint64_t key = key_of(name);
  Slot& slot = slots_[slot_of(name, key)];
  if (slot.index != no_index) return slot.index;
  const auto form = composed(name);
  if (!exactly && (form || !decomposed_.empty()) && find(name) != no_index) return find(name);
  if (form) decomposed_.emplace(*form, size());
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
  // The looks of those names that differ from theirs, which most names do not.
  NameTable folded;
  std::vector<Index> first_with;
  Index words = 0;
  Index a_word = 0;
  for (Index at = 0; at < names.size(); ++at) {
    const std::string& name = names[at];
    if (is_digits(name) && (name[0] != '0' || name.size() == 1)) continue;
    const std::string plain = look_of(name);
    if (double value = -1; is_number(plain)) {
      std::from_chars(plain.data(), plain.data() + plain.size(), value);
      if (value < 0 || value > 1e15 || value != std::floor(value)) continue;
      if (names.find(fixed(value, 0)) != no_index) return note_pair(name, fixed(value, 0));
      continue;
    }
    if (words++ == 0) a_word = at;
    if (plain == name) continue;
    if (const Index twin = names.find(plain); twin != no_index && twin != at)
      return note_pair(names[std::max(at, twin)], names[std::min(at, twin)]);
    if (const Index group = folded.add(plain); group < first_with.size())
      return note_pair(name, names[first_with[group]]);
    first_with.push_back(at);
  }
  if (words > 0 && 4 * std::size_t{words} < names.size())
    input.note("took " + in_quotes(names[a_word]) + " for a name, though most names are numbers");
}

}  // namespace mfasp
