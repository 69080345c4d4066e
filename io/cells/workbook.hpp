// Excel workbooks (.xlsx). A sheet becomes text, so that every shape of table reads the same there.
#pragma once

#include "io/bytes/archive.hpp"
#include "io/bytes/input.hpp"

namespace mfasp {

[[nodiscard]] bool is_workbook(const Archive& archive);

/// The sheet with this name or number, or else the only one that holds anything. Its line numbers
/// are the sheet's row numbers.
[[nodiscard]] Input open_sheet(const Archive& workbook, const std::string& name,
                               const std::string& sheet);

}  // namespace mfasp
