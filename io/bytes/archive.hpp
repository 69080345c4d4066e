// A zip or tar archive in memory, read through libarchive. Nothing is ever unpacked to disk.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// Failures are InputErrors with a cause but no place.
class Archive {
 public:
  struct Member {
    std::string path;
    /// Its first bytes.
    std::string head;
  };

  /// From the file as it is stored, compressed or not. `outermost` is the size of the archive that
  /// holds it, if any, since the limit on expansion is for all layers together.
  Archive(std::string stored, std::uint64_t outermost);
  [[nodiscard]] std::uint64_t outermost() const { return outermost_; }

  /// The regular files.
  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] bool has(std::string_view path) const;
  /// Unpacked, if the member is compressed itself. The source may outlive the archive.
  [[nodiscard]] ByteSource open(std::string_view path) const;

 private:
  std::shared_ptr<const std::string> stored_;
  std::uint64_t outermost_;
  std::vector<Member> members_;
};

}  // namespace mfasp
