#include "tests/io/containers.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/text/markup.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

std::string archive_of(const Files& files, bool zip) {
  std::string bytes;
  archive* const writer = archive_write_new();
  if (zip) {
    archive_write_set_format_zip(writer);
  } else {
    archive_write_set_format_ustar(writer);
    archive_write_add_filter_gzip(writer);
  }
  archive_write_set_bytes_in_last_block(writer, 1);
  archive_write_open(
      writer, &bytes, nullptr,
      [](archive*, void* out, const void* more, std::size_t size) {
        static_cast<std::string*>(out)->append(static_cast<const char*>(more), size);
        return static_cast<la_ssize_t>(size);
      },
      nullptr);
  for (const auto& [path, text] : files) {
    archive_entry* const entry = archive_entry_new();
    archive_entry_set_pathname(entry, path.c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(text));
    archive_write_header(writer, entry);
    archive_write_data(writer, text.data(), text.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return bytes;
}

}  // namespace

std::string zip_of(const Files& files) { return archive_of(files, true); }
std::string tar_gz_of(const Files& files) { return archive_of(files, false); }

std::string workbook_of(const std::vector<std::pair<std::string, Cells>>& sheets) {
  Files files;
  std::string list;
  std::string relations = "<Relationship Id='s' Type='x/sharedStrings' Target='/xl/strings.xml'/>";
  std::string strings;
  std::size_t string_count = 0;
  for (const auto& [name, rows] : sheets) {
    const std::string id = concat(files.size());
    list += concat("<sheet name='", name, "' r:id='", id, "'/>");
    relations += concat("<Relationship Id='", id, "' Type='x/worksheet' Target='", id, ".xml'/>");
    std::string xml;
    for (const auto& row : rows) {
      xml += "<row>";
      for (const std::string& cell : row) {
        const bool text = !cell.empty() && !is_number(cell);
        if (text) strings += "<si><t>" + xml_escaped(cell) + "</t></si>";
        xml += text ? concat("<c t='s'><v>", string_count++, "</v></c>")
                    : "<c><v>" + cell + "</v></c>";
      }
      xml += "</row>";
    }
    files.emplace_back("xl/" + id + ".xml",
                       "<worksheet><sheetData>" + xml + "</sheetData></worksheet>");
  }
  files.emplace_back("xl/workbook.xml", "<workbook><sheets>" + list + "</sheets></workbook>");
  files.emplace_back("xl/_rels/workbook.xml.rels",
                     "<Relationships>" + relations + "</Relationships>");
  files.emplace_back("xl/strings.xml", "<sst>" + strings + "</sst>");
  return zip_of(files);
}

}  // namespace mfasp
