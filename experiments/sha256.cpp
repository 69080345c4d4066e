#include "experiments/sha256.hpp"

#include <openssl/evp.h>
#include <openssl/sha.h>
#include <openssl/types.h>

#include <array>
#include <memory>
#include <string>
#include <string_view>

#include "core/ensure.hpp"
#include "io/bytes/byte_source.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

std::string digest(const ByteSource& source) {
  using Context = std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)>;
  const Context context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
  const bool started = context && EVP_DigestInit_ex(context.get(), EVP_sha256(), nullptr) == 1;
  ensure(started, "OpenSSL has SHA-256");

  for (std::string chunk; source(chunk); chunk.clear()) {
    EVP_DigestUpdate(context.get(), chunk.data(), chunk.size());
  }
  std::array<unsigned char, SHA256_DIGEST_LENGTH> bytes{};
  EVP_DigestFinal_ex(context.get(), bytes.data(), nullptr);

  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex;
  for (const unsigned char byte : bytes) {
    hex += digits[byte / digits.size()];
    hex += digits[byte % digits.size()];
  }
  return hex;
}

}  // namespace

std::string sha256(std::string_view bytes) { return digest(memory_source(bytes)); }

std::string sha256_of_file(const std::string& path) {
  try {
    return digest(file_source(path));
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace mfasp
