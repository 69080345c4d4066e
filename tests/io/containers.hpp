// Archives and workbooks, made in memory.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace mfasp {

using Cells = std::vector<std::vector<std::string>>;
using Files = std::vector<std::pair<std::string, std::string>>;

std::string zip_of(const Files& files);
std::string tar_gz_of(const Files& files);
std::string workbook_of(const std::vector<std::pair<std::string, Cells>>& sheets);

}  // namespace mfasp
