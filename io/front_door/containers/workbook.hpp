// Excel workbooks (.xlsx), and which of their sheets holds the data.
#pragma once

#include <string>

#include "io/bytes/archive.hpp"
#include "io/text/input.hpp"

namespace mfasp {

[[nodiscard]] bool is_workbook(const Archive& archive);

/// Throws InputError for a document that is a zip inside, but no workbook that we read.
void refuse_office_file(const Archive& archive);

/// The sheet with this name or number, or else the only one that holds anything. Its line numbers
/// are the sheet's row numbers.
[[nodiscard]] Input open_sheet(const Archive& workbook, const std::string& name,
                               const std::string& sheet);

}  // namespace mfasp
