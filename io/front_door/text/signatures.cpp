#include "io/front_door/text/signatures.hpp"

#include <algorithm>
#include <string_view>

namespace mfasp {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view unpack = "unpack it first";

constexpr std::string_view as_csv = "save it as CSV";

constexpr std::string_view as_edges = "write its edges to a text file";

constexpr Signature signatures[]{
    {"PK\3\4", "a zip archive or a workbook", unpack, true},
    {"PK\5\6", "an empty zip archive", "", true},
    {"ustar\0"sv, "a tar archive", unpack, true, 257},
    {"ustar  \0"sv, "a tar archive", unpack, true, 257},
    {"7z\xBC\xAF\x27\x1C", "a 7-Zip archive", unpack},
    {"Rar!\x1A", "a RAR archive", unpack},
    {"\x04\x22\x4D\x18", "compressed with LZ4", unpack},
    {"\x1F\x9D", "compressed with compress(1)", unpack},
    {"\xD0\xCF\x11\xE0", "an old or encrypted Office file, such as .xls",
     "save it as .xlsx or CSV, without a password"},
    {"%PDF-", "a PDF document"},
    {"{\\rtf", "an RTF document", "save it as plain text"},
    {"\x89PNG", "a PNG picture"},
    {"\xFF\xD8\xFF", "a JPEG picture"},
    {"\177ELF", "a program"},
    {"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
    {"\x80\x02}", "a Python pickle", as_edges},
    {"\x80\x02\x63", "a Python pickle", as_edges},
    {"\x80\x03", "a Python pickle", as_edges},
    {"\x80\x04\x95", "a Python pickle", as_edges},
    {"\x80\x05\x95", "a Python pickle", as_edges},
    {"MATLAB 5.0 MAT", "a MATLAB file", as_edges},
    {"MATLAB 7.3 MAT", "a MATLAB file", as_edges},
    {"\x89HDF", "an HDF5 file", as_edges},
    {"X\n\0\0\0"sv, "an R object", as_csv},
    {"RDX2\n", "an R workspace", as_csv},
    {"RDX3\n", "an R workspace", as_csv},
    {"PAR1\x15", "a Parquet table", as_csv},
    {"ARROW1\0"sv, "an Arrow table", as_csv},
    {"SQLite format 3\0"sv, "an SQLite database", "export its table as CSV"},
    {"\0\5\x16\7"sv, "the attributes that macOS keeps beside a file"}};

}  // namespace

const Signature* signature_of(std::string_view head) {
  for (const Signature& signature : signatures) {
    const std::string_view rest = head.substr(std::min(signature.offset, head.size()));
    if (rest.starts_with(signature.magic)) return &signature;
  }
  return nullptr;
}

}  // namespace mfasp
