// The tables of the dynamic program. A table stands for a part of the kernel, and has a row for
// each useful way in which that part can draw on the nodes that it shares with the other parts.
#pragma once

#include <cstdint>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {

/// What tables share. Each row gives it a state, and the states of several rows combine.
struct SharedNode {
  enum class Role : std::uint8_t {
    variable,  ///< state 1 says that the row needs it in S. States combine by OR
    seat,      ///< how many copies sit there. States add up, to the limit at most
    piece,     ///< how many copies sit or stand. States add up, to the limit exactly
    switched,  ///< a long need, as `used` or `broken`. States combine by OR, and may not be both
  };
  static constexpr Index used = 1;
  static constexpr Index broken = 2;

  Role role = Role::variable;
  /// The largest state.
  Index limit = 1;
  /// A variable's weight. For a seat or a piece, what each unit of its state adds to a row's cost.
  Amount price = 0;
  /// How many tables have it. It is closed when those have all been joined.
  Index tables = 0;

  [[nodiscard]] bool counts() const { return role == Role::seat || role == Role::piece; }
  /// How many bits of a key it takes. A count above 1 has a spare bit, which catches an overflow.
  [[nodiscard]] unsigned width() const;
};

/// The states of all nodes of a row, side by side.
__extension__ using Key = unsigned __int128;
inline constexpr unsigned key_bits = 128;

/// The place of one node in the keys of a table.
struct Field {
  Index node = 0;
  std::uint8_t shift = 0;
  std::uint8_t width = 0;
  /// The part of a variable's weight that a row of this table has in its cost, if it needs it.
  Amount share = 0;

  [[nodiscard]] Key key_of(Index state) const { return Key{state} << shift; }
  [[nodiscard]] Key mask() const { return key_of((Index{1} << width) - 1); }
  [[nodiscard]] Index state_in(Key key) const {
    return static_cast<Index>(key >> shift) & ((Index{1} << width) - 1);
  }
};

struct TableRow {
  Key key = 0;
  Amount cost = 0;
  /// The closed variables that it has in S, as a set of the Trail.
  Index chosen = no_index;
};

struct StateTable {
  std::vector<Field> fields;
  std::vector<TableRow> rows;

  /// Null if the table does not have the node.
  [[nodiscard]] const Field* field_of(Index node) const;
  /// Gives the node bits that no other field has. Returns false if there are none.
  bool add_field(Index node, unsigned width);
  /// Takes the least cost off all rows, and returns it. There must be a row.
  Amount lower_to_zero();
};

}  // namespace mfasp
