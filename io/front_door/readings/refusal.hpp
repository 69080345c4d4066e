// Refusing a table: its first rows, and the options that choose each reading that it may have.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"

namespace mfasp {

/// Appends a sentence, with its options in brackets, for each way to read the table in this view.
void add_offers(const View& view, std::vector<std::string>& offers);
[[noreturn]] void refuse(const Table& table, const std::string& cause,
                         const std::vector<std::string>& offers);
/// The same at the cell that spoils a matrix.
[[noreturn]] void refuse_stray_cell(const Table& table, const StrayCell& stray,
                                    const std::string& cause, std::vector<std::string> offers);
/// The same as a NotAGraph, for a table that a rule would take for a set system.
[[noreturn]] void refuse_as_likely_sets(const Table& table, const std::string& cause,
                                        const std::vector<std::string>& offers);
/// As in "columns 1 and 2 as edges". Of `width` columns, it names those that are left out.
[[nodiscard]] std::string in_words(const Layout& layout, std::size_t width);

}  // namespace mfasp
