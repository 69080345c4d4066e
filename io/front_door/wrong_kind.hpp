// Refusals of a file that is another kind of thing than was asked for. `format` may be empty.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"

namespace mfasp {

/// Throws NotAGraph. `otherwise` says how to read the file as a graph after all.
[[noreturn]] void refuse_as_set_system(const Input& input, std::size_t line,
                                       std::string_view format = {},
                                       const std::string& otherwise = {});
[[noreturn]] void refuse_as_graph(const Input& input, std::size_t line,
                                  std::string_view format = {}, const std::string& advice = {});
/// For a table whose header names the other kind.
[[noreturn]] void refuse_table_of(InstanceKind found, const Input& input, std::size_t line);

/// Fails if the user has said something about a table, though the file is in this format.
void refuse_table_options(const Input& input, std::string_view format);

}  // namespace mfasp
