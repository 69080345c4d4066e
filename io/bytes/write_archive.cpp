#include "io/bytes/write_archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <cstddef>
#include <exception>
#include <filesystem>
#include <fstream>
#include <ios>
#include <memory>
#include <set>
#include <string>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/codec.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Noon of 1 January 2000. A zip file has no date before 1980.
constexpr long fixed_time = 946'728'000;

/// Where libarchive's bytes go. An exception must not pass through that library.
struct Sink {
  Output& output;
  std::exception_ptr failure{};
};

la_ssize_t pass_on(archive* /*writer*/, void* data, const void* bytes, std::size_t count) {
  auto* const sink = static_cast<Sink*>(data);
  try {
    sink->output.write({static_cast<const char*>(bytes), count});
  } catch (...) {
    sink->failure = std::current_exception();
    return -1;
  }
  return static_cast<la_ssize_t>(count);
}

/// Returns whether it succeeded.
bool add_file(archive* writer, const fs::path& path, const std::string& name) {
  const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(),
                                                                            archive_entry_free);
  archive_entry_set_pathname(entry.get(), name.c_str());
  archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(fs::file_size(path)));
  archive_entry_set_mtime(entry.get(), fixed_time, 0);
  if (archive_write_header(writer, entry.get()) < ARCHIVE_WARN) return false;

  std::ifstream file(path, std::ios::binary);
  std::string chunk(chunk_bytes, '\0');
  while (file.read(chunk.data(), chunk_bytes).gcount() > 0) {
    const auto count = static_cast<std::size_t>(file.gcount());
    if (archive_write_data(writer, chunk.data(), count) < 0) return false;
  }
  return file.eof();
}

}  // namespace

std::string archive_stem(const std::string& path) {
  fs::path name = fs::path(path).filename();
  if (lower_case(name.extension().string()) == ".zip") return name.stem();
  if (codec_of_path(path) != nullptr) name = name.stem();
  return lower_case(name.extension().string()) == ".tar" ? name.stem() : fs::path();
}

void write_archive(Output& output, const std::string& folder) {
  Sink sink{output};
  const std::unique_ptr<archive, decltype(&archive_write_free)> writer(archive_write_new(),
                                                                       archive_write_free);
  const auto check = [&](bool succeeded) {
    if (sink.failure) std::rethrow_exception(sink.failure);
    if (succeeded) return;
    const char* const why = archive_error_string(writer.get());
    throw InputError(concat("cannot write: ", why != nullptr ? why : "a file cannot be read"))
        .at(output.path());
  };

  if (lower_case(output.path()).ends_with(".zip")) {
    archive_write_set_format_zip(writer.get());
    archive_write_set_bytes_in_last_block(writer.get(), 1);
  } else {
    archive_write_set_format_gnutar(writer.get());
  }
  check(archive_write_open(writer.get(), &sink, nullptr, pass_on, nullptr) == ARCHIVE_OK);

  const fs::path top = archive_stem(output.path());
  const std::set<fs::path> paths(fs::recursive_directory_iterator(folder), {});
  for (const fs::path& path : paths) {
    if (!fs::is_regular_file(path)) continue;
    check(add_file(writer.get(), path, top / path.lexically_relative(folder)));
  }
  check(archive_write_close(writer.get()) == ARCHIVE_OK);
  output.commit();
}

}  // namespace mfasp
