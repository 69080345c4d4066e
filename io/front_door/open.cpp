#include "io/front_door/open.hpp"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "core/text.hpp"
#include "io/bytes/archive.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/unpack.hpp"
#include "io/front_door/containers/archive_member.hpp"
#include "io/front_door/containers/workbook.hpp"
#include "io/front_door/text/encoding.hpp"
#include "io/front_door/text/invisibles.hpp"
#include "io/front_door/text/line_ends.hpp"
#include "io/front_door/text/signatures.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"

namespace mfasp {
namespace {

/// A file, or a member of an archive, that nothing was read from.
struct StoredFile {
  std::string name;
  ByteSource bytes;
};

/// Looks at the first bytes, unpacked, and leaves them in the file.
bool is_archive(StoredFile& file) {
  std::string taken;
  const ByteSource recorded = [&](std::string& out) {
    const std::size_t before = taken.size();
    const bool more = file.bytes(taken);
    out.append(taken, before);
    return more;
  };
  std::string head;
  read_at_least(unpacked(recorded), signature_bytes, head);
  file.bytes = resumed(std::move(taken), std::move(file.bytes));

  const Signature* signature = signature_of(head);
  return signature != nullptr && signature->archive;
}

Archive archive_in(const StoredFile& file, std::uint64_t outermost) {
  std::string stored;
  read_at_least(file.bytes, limits::archive_bytes + 1, stored);
  if (stored.size() > limits::archive_bytes) {
    throw InputError(
        concat("the archive is larger than the limit of ", limits::archive_bytes >> 30, " GiB"),
        "unpack it first");
  }
  return {std::move(stored), outermost};
}

/// Goes into archives until `file` is none, or is a workbook, which is returned.
std::optional<Archive> unwrap(StoredFile& file, std::string member) {
  std::optional<Archive> workbook;
  std::uint64_t outermost = 0;
  for (std::size_t depth = 0; is_archive(file); ++depth) {
    if (depth == limits::archive_nesting) {
      throw InputError(concat("archives nest deeper than the limit of ", limits::archive_nesting),
                       "unpack it first");
    }
    const Archive archive = archive_in(file, outermost);
    outermost = archive.outermost();
    refuse_office_file(archive);
    if (is_workbook(archive)) {
      workbook = archive;
      break;
    }

    // Around an inner archive, the wanted member is that one's.
    const bool wraps = archive.members().size() == 1 && !archive.has(member) &&
                       signature_of(archive.members()[0].head) != nullptr;
    const std::string path = choose_member(archive, wraps ? "" : member);
    if (!wraps) member.clear();
    file = StoredFile{concat(file.name, '/', path), archive.open(path)};
  }

  if (!member.empty()) throw InputError("--member is for a zip or tar archive");
  return workbook;
}

Input content_of(StoredFile& file, const FileOptions& options) {
  if (const auto workbook = unwrap(file, options.member)) {
    Input sheet = open_sheet(*workbook, file.name, options.sheet);
    if (!options.encoding.empty()) {
      sheet.note("ignored --encoding, since a workbook states its own");
    }
    return sheet;
  }
  if (!options.sheet.empty()) throw InputError("--sheet is for an .xlsx workbook");
  return as_text(Input(file.name, std::move(file.bytes)), options.encoding, Invisibles::as_seen);
}

}  // namespace

Input open_text(const std::string& path, const std::string& encoding, Invisibles invisibles) {
  return as_text(Input(path), encoding, invisibles);
}

Input as_text(Input input, const std::string& encoding, Invisibles invisibles) {
  const std::string name = input.name();
  const auto guessed = std::make_shared<bool>(false);
  ByteSource text = unpacked(std::move(input).take_stored());
  try {
    text = in_utf8(std::move(text), encoding, guessed);
  } catch (const InputError& error) {
    throw error.at(name);
  }

  if (invisibles == Invisibles::as_seen) text = with_invisibles_as_seen(std::move(text), guessed);
  return {name, with_plain_line_ends(std::move(text)), guessed};
}

Input opened(Input input, const FileOptions& options) {
  if (!options.columns.empty() && options.columns.size() != 2) {
    throw InputError("--columns takes two columns, as in 2,3 or Lender,Borrower");
  }

  std::string name = input.name();
  StoredFile file{std::move(name), std::move(input).take_stored()};
  try {
    Input content = content_of(file, options);
    static_cast<FileOptions&>(content.options) = options;
    content.blank_out(options.skip);
    return content;
  } catch (const InputError& error) {
    throw error.at(file.name);
  }
}

Input open_handed_in(const std::string& path, const std::string& encoding) {
  return open_text(path, encoding, Invisibles::as_seen);
}

}  // namespace mfasp
