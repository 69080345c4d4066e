#include "io/bytes/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>

#include <algorithm>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/codec.hpp"
#include "io/bytes/unpack.hpp"
#include "io/limits.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// libarchive gives names in the thread's locale, and none at all where that is plain C.
/// The former locale comes back when the result is destroyed.
[[nodiscard]] std::shared_ptr<void> use_utf8_locale() {
  static const locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return {uselocale(utf8), uselocale};
}

/// How much of each member is kept to tell what it is.
constexpr std::size_t head_bytes = 1024;

/// The source, as long as it has not grown past the limit from `packed` bytes.
ByteSource limited(ByteSource source, std::uint64_t packed) {
  return
      [inner = std::move(source), packed, written = std::uint64_t{0}](std::string& text) mutable {
        const std::size_t before = text.size();
        const bool more = inner(text);
        written += text.size() - before;
        check_expansion(packed, written);
        return more;
      };
}

/// One pass over the members.
class Pass {
 public:
  explicit Pass(std::shared_ptr<const std::string> stored) : stored_(std::move(stored)) {
    if (!archive_) throw std::bad_alloc();
    const auto locale = use_utf8_locale();
    archive_read_support_format_tar(archive_.get());
    if (codec_of_content(*stored_) == nullptr) {
      // This way needs the directory at the end, so a zip that is cut short is noticed.
      archive_read_support_format_zip_seekable(archive_.get());
      check(archive_read_open_memory(archive_.get(), stored_->data(), stored_->size()));
      return;
    }
    archive_read_support_format_zip_streamable(archive_.get());
    unpacked_ = unpacked(memory_source(*stored_));
    check(archive_read_open(archive_.get(), this, nullptr, feed, nullptr));
  }

  /// The path of the next regular file.
  std::optional<std::string> next() {
    const auto locale = use_utf8_locale();
    for (archive_entry* entry = nullptr;;) {
      if (check(archive_read_next_header(archive_.get(), &entry)) == ARCHIVE_EOF) return {};
      ++entries_;
      if (entries_ > limits::archive_members) {
        throw InputError(
            concat("the archive has more than the limit of ", limits::archive_members, " members"),
            "unpack it first");
      }
      if (archive_entry_filetype(entry) != AE_IFREG) continue;
      const char* const name = archive_entry_pathname(entry);
      const std::string path = name != nullptr ? name : concat("member-", entries_);
      return path.substr(path.starts_with("./") ? 2 : 0);
    }
  }

  bool read(std::string& text, std::size_t most) {
    std::string bytes(most, '\0');
    const la_ssize_t got = archive_read_data(archive_.get(), bytes.data(), most);
    check(got < 0 ? ARCHIVE_FATAL : ARCHIVE_OK);
    text.append(bytes, 0, static_cast<std::size_t>(got));
    return got > 0;
  }

  /// The checksum of a compressed tar comes after its last member.
  void finish() {
    for (std::string rest; unpacked_ && unpacked_(rest);) rest.clear();
  }

 private:
  /// An exception must not pass through libarchive's C frames.
  static la_ssize_t feed(archive* /*reader*/, void* self, const void** bytes) {
    Pass& pass = *static_cast<Pass*>(self);
    pass.chunk_.clear();
    try {
      pass.unpacked_(pass.chunk_);
    } catch (...) {
      pass.failure_ = std::current_exception();
      return -1;
    }
    *bytes = pass.chunk_.data();
    return std::ssize(pass.chunk_);
  }

  int check(int status) {
    if (failure_) std::rethrow_exception(failure_);
    if (status >= ARCHIVE_WARN && status != ARCHIVE_RETRY) return status;
    const char* const cause = archive_error_string(archive_.get());
    throw InputError(concat("the archive is damaged, truncated or encrypted: ",
                            in_quotes(cause != nullptr ? cause : "no cause is known")));
  }

  std::shared_ptr<const std::string> stored_;
  ByteSource unpacked_;
  std::string chunk_;
  std::exception_ptr failure_;
  std::size_t entries_ = 0;
  std::unique_ptr<archive, decltype(&archive_read_free)> archive_{archive_read_new(),
                                                                  archive_read_free};
};

}  // namespace

Archive::Archive(std::string stored, std::uint64_t outermost)
    : stored_(std::make_shared<const std::string>(std::move(stored))),
      outermost_(outermost > 0 ? outermost : stored_->size()) {
  Pass pass(stored_);
  while (const auto path = pass.next()) {
    members_.push_back({*path, ""});
    pass.read(members_.back().head, head_bytes);
  }
  pass.finish();
}

bool Archive::has(std::string_view path) const {
  return std::ranges::find(members_, path, &Member::path) != members_.end();
}

ByteSource Archive::open(std::string_view path) const {
  const auto count = std::ranges::count(members_, path, &Member::path);
  if (count != 1) {
    throw InputError(
        concat("the archive holds ", in_quotes(path), count == 0 ? " nowhere" : " twice"));
  }
  const auto pass = std::make_shared<Pass>(stored_);
  for (auto at = pass->next(); at && *at != path;) at = pass->next();
  const ByteSource stored = [pass](std::string& text) { return pass->read(text, chunk_bytes); };
  const ByteSource member = limited(unpacked(limited(stored, outermost_)), outermost_);
  return [member, started = false](std::string& text) mutable {
    const std::size_t before = text.size();
    const bool more = member(text);
    if (!std::exchange(started, true) &&
        codec_of_content(text.substr(before, magic_bytes)) != nullptr) {
      throw InputError("the member is compressed twice", "unpack it first");
    }
    return more;
  };
}

}  // namespace mfasp
