// The libraries are called directly, because each tells a truncated stream from a whole one.
#include "io/bytes/codec.hpp"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <span>
#include <string_view>

#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

void require(bool fine) {
  if (!fine) throw InputError("the compressed data is damaged");
}

void require_memory(bool fine) {
  if (!fine) throw std::bad_alloc();
}

template <typename Stream, typename End>
std::shared_ptr<Stream> own_stream(End end) {
  return {new Stream{}, [end](Stream* stream) {
            end(stream);
            delete stream;
          }};
}

/// zlib, liblzma and bzip2 all name their buffers alike.
template <typename Stream, typename Call>
auto step(Stream& stream, std::string_view& in, std::span<char>& out, const Call& call) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(in.data()));
  stream.avail_in = static_cast<unsigned>(in.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(out.data());
  stream.avail_out = static_cast<unsigned>(out.size());
  const auto status = call();
  in.remove_prefix(in.size() - stream.avail_in);
  out = out.last(stream.avail_out);
  return status;
}

Coder make_gzip(bool compress) {
  const auto stream = own_stream<z_stream>(compress ? deflateEnd : inflateEnd);
  constexpr int gzip_window = 15 + 16;
  require_memory(
      (compress ? deflateInit2(stream.get(), 4, Z_DEFLATED, gzip_window, 8, Z_DEFAULT_STRATEGY)
                : inflateInit2(stream.get(), gzip_window)) == Z_OK);
  return [=](std::string_view& in, std::span<char>& out, bool last) {
    const int status = step(*stream, in, out, [&] {
      return compress ? deflate(stream.get(), last ? Z_FINISH : Z_NO_FLUSH)
                      : inflate(stream.get(), Z_NO_FLUSH);
    });
    require(status == Z_OK || status == Z_STREAM_END || status == Z_BUF_ERROR);
    return status == Z_STREAM_END;
  };
}

Coder make_xz(bool compress) {
  const auto stream = own_stream<lzma_stream>(lzma_end);
  constexpr std::uint64_t most_memory = std::uint64_t{1} << 30;
  require_memory((compress ? lzma_easy_encoder(stream.get(), 2, LZMA_CHECK_CRC64)
                           : lzma_stream_decoder(stream.get(), most_memory, 0)) == LZMA_OK);
  return [=](std::string_view& in, std::span<char>& out, bool last) {
    const lzma_ret status = step(*stream, in, out, [&] {
      return lzma_code(stream.get(), compress && last ? LZMA_FINISH : LZMA_RUN);
    });
    if (status == LZMA_MEMLIMIT_ERROR) throw InputError("the data needs over 1 GiB to unpack");
    require(status == LZMA_OK || status == LZMA_STREAM_END || status == LZMA_BUF_ERROR);
    return status == LZMA_STREAM_END;
  };
}

Coder make_bzip2(bool compress) {
  const auto stream = own_stream<bz_stream>(compress ? BZ2_bzCompressEnd : BZ2_bzDecompressEnd);
  require_memory((compress ? BZ2_bzCompressInit(stream.get(), 9, 0, 0)
                           : BZ2_bzDecompressInit(stream.get(), 0, 0)) == BZ_OK);
  return [=](std::string_view& in, std::span<char>& out, bool last) {
    const int status = step(*stream, in, out, [&] {
      return compress ? BZ2_bzCompress(stream.get(), last ? BZ_FINISH : BZ_RUN)
                      : BZ2_bzDecompress(stream.get());
    });
    require(status >= 0);
    return status == BZ_STREAM_END;
  };
}

Coder make_zstd(bool compress) {
  const std::shared_ptr<ZSTD_CCtx> packer(compress ? ZSTD_createCCtx() : nullptr, ZSTD_freeCCtx);
  const std::shared_ptr<ZSTD_DCtx> unpacker(compress ? nullptr : ZSTD_createDCtx(), ZSTD_freeDCtx);
  require_memory(packer || unpacker);
  if (compress) {
    ZSTD_CCtx_setParameter(packer.get(), ZSTD_c_checksumFlag, 1);
  } else {
    // By default the decoder refuses the large windows of "zstd --long=31".
    const int widest_window = ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound;
    ZSTD_DCtx_setParameter(unpacker.get(), ZSTD_d_windowLogMax, widest_window);
  }

  return [=](std::string_view& in, std::span<char>& out, bool last) {
    ZSTD_inBuffer from{in.data(), in.size(), 0};
    ZSTD_outBuffer to{out.data(), out.size(), 0};
    const std::size_t pending = compress ? ZSTD_compressStream2(packer.get(), &to, &from,
                                                                last ? ZSTD_e_end : ZSTD_e_continue)
                                         : ZSTD_decompressStream(unpacker.get(), &to, &from);
    require_memory(ZSTD_getErrorCode(pending) != ZSTD_error_memory_allocation);
    require(ZSTD_isError(pending) == 0);

    in.remove_prefix(from.pos);
    out = out.subspan(to.pos);
    return pending == 0 && (last || !compress);
  };
}

bool starts_gzip(std::string_view head) { return head.starts_with("\x1f\x8b"); }

bool starts_xz(std::string_view head) { return head.starts_with("\xfd\x37zXZ"); }

/// pzstd starts with a skippable frame, which has one of sixteen magic numbers.
bool starts_zstd(std::string_view head) {
  const bool skippable =
      head.size() >= 4 && (head[0] & 0xF0) == 0x50 && head.substr(1, 3) == "\x2a\x4d\x18";
  return skippable || head.starts_with("\x28\xb5\x2f\xfd");
}

/// Text can start with "BZh" too, but not with the block header that follows in bzip2.
bool starts_bzip2(std::string_view head) {
  return head.starts_with("BZh") && head.size() >= 6 &&
         (head.substr(4, 2) == "1A" || head[4] == '\x17');
}

constexpr Codec codecs[]{{"gzip", ".gz", starts_gzip, make_gzip},
                         {"xz", ".xz", starts_xz, make_xz},
                         {"zstd", ".zst", starts_zstd, make_zstd},
                         {"bzip2", ".bz2", starts_bzip2, make_bzip2}};

}  // namespace

const Codec* codec_of_content(std::string_view head) {
  for (const Codec& codec : codecs) {
    if (codec.starts(head)) return &codec;
  }
  return nullptr;
}

const Codec* codec_of_path(std::string_view path) {
  for (const Codec& codec : codecs) {
    if (lower_case(path).ends_with(codec.extension)) return &codec;
  }
  return nullptr;
}

}  // namespace mfasp
