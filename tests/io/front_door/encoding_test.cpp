// From bytes to text: what is promised without --encoding, and any encoding with it.
#include <gtest/gtest.h>

#include <array>
#include <cstddef>
#include <string>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/text/signatures.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "tests/basics.hpp"
#include "tests/io/containers.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using namespace std::string_literals;

/// A path on Yan, Lev, Oleg and Yana, of whom the last is the first with the byte 0xA0 added.
const std::string cp866_path =
    "Source,Target\n\x9F\xAD,\x8B\xA5\xA2\n\x8B\xA5\xA2,\x8E\xAB\xA5\xA3\n\x8E\xAB\xA5\xA3,"
    "\x9F\xAD\xA0\n";
const std::string russian_path = "Лев-Олег Лев-Ян Олег-Яна";

std::string graph_or_error(const std::string& bytes, const std::string& encoding = {}) {
  try {
    Input input = opened(Input("in", bytes), {.encoding = encoding});
    return describe(read_one_graph(input));
  } catch (const InputError& error) {
    return error.what();
  }
}

/// The bytes come one at a time, so that a chunk ends within every character and every line end.
std::string text_of(const std::string& bytes, const std::string& encoding = {},
                    Invisibles invisibles = Invisibles::kept) {
  const ByteSource slowly = [&, at = std::size_t{0}](std::string& out) mutable {
    if (at == bytes.size()) return false;
    out += bytes[at++];
    return true;
  };
  Input input = as_text(Input("in", slowly), encoding, invisibles);
  return std::string(input.peek_all());
}

/// More than is read at once to find the encoding.
const std::string padding(2 * signature_bytes, '\n');

using Encodings = Scratch;

TEST_F(Encodings, ALetterIsNeverTakenForABlank) {
  write("path.csv", cp866_path);
  refused("mfasp solve path.csv", "--encoding");
  EXPECT_EQ(json("solve path.csv --encoding CP866")["cost"], "0");
  EXPECT_EQ(describe(read_graph(path("path.csv"), {.encoding = "cp866"})), russian_path);
}

TEST(GuessedEncoding, MergesNoTwoNames) {
  int read = 0;
  int tried = 0;
  for (int byte = 0x80; byte <= 0xFF; ++byte) {
    const std::string letter(1, static_cast<char>(byte));
    for (const std::string& twin : {"x" + letter, letter + "x", "x" + letter + letter, letter}) {
      const std::string separator(1, ",;\t |"[tried % 5]);
      const std::string line_end =
          std::array{"\n", "\r\n", "\r"}[static_cast<std::size_t>(tried % 3)];
      const std::string text = replace_all(
          replace_all(concat("Source,Target\nx,p\np,q\nq,", twin, '\n'), ",", separator), "\n",
          line_end);
      ++tried;
      if (byte == 0xA0) {
        EXPECT_TRUE(contains(graph_or_error(text), "a no-break space or a letter"));
        continue;
      }
      EXPECT_EQ(graph_from(text).graph.vertex_count(), 4U) << byte;
      ++read;
    }
  }
  EXPECT_EQ(read, tried - 4);
}

TEST(GuessedEncoding, GivesEachByteItsOwnCharacter) {
  std::string star;
  for (int byte = 0x80; byte <= 0xFF; ++byte) {
    star += concat("hub,x", static_cast<char>(byte), "y\n");
  }
  EXPECT_EQ(graph_from(star).graph.vertex_count(), 129U);
  EXPECT_EQ(sets_from("set,element\n" + star).element_count, 128U);
}

TEST(GuessedEncoding, AsksOnlyWhereANoBreakSpaceMatters) {
  EXPECT_EQ(graph_or_error("from,to,sum\nSan\xA0Jose,Z\xFCrich,1\xA0"
                           "200\n"),
            "San\xC2\xA0Jose-Zürich");
  for (const char* text : {"San\xA0Jose,b\nb,San Jose\n", "a b\nb c\nc a\xA0x\n"}) {
    EXPECT_TRUE(contains(graph_or_error(text), "--encoding windows-1252")) << text;
  }
  EXPECT_TRUE(contains(error_of([] { sets_from("set,element\ns,a\nt,a\xA0\n"); }), "--encoding"));
  EXPECT_EQ(graph_or_error("a,b\nb,c\nc,a\xA0\n", "windows-1252"), "a-b a-c b-c");
}

TEST(GuessedEncoding, IsOneForTheWholeFile) {
  EXPECT_TRUE(contains(graph_or_error("a,caf\xC3\xA9\r" + padding + "b,caf\xE9\n"),
                       concat("in:", padding.size() + 1, ": this line is not UTF-8")));
  EXPECT_TRUE(contains(graph_or_error("a,caf\xE9\rb,c\rb,caf\xC3\xA9\r"),
                       "in:3: this line seems to be UTF-8"));
  EXPECT_EQ(text_of(padding + "\xE9\xC3\xA9 \x80"), padding + "éÃ© €");
  EXPECT_EQ(text_of(padding + "€é €"), padding + "€é €");
}

TEST(GuessedEncoding, IsToldOnce) {
  Input input = opened(Input("in", "a M\xFCller\n"));
  (void)read_one_graph(input);
  EXPECT_TRUE(contains(input.take_notices().at(0), "read as Windows-1252"));
  EXPECT_TRUE(input.take_notices().empty());
}

TEST(Text, KeepsEveryCharacterButTheLineEnds) {
  const std::string bytes =
      "\xEF\xBB\xBF" + padding + "a\xC2\xA0z\r\n\xEF\xBB\xBFy\r\r\n\r\rx\x1A\r\x1A";
  EXPECT_EQ(text_of(bytes), padding + "a\xC2\xA0z\n\xEF\xBB\xBFy\n\n\nx\x1A\n");
  EXPECT_EQ(text_of(bytes, "", Invisibles::as_seen), padding + "a z\ny\n\n\nx\x1A\n");
}

TEST(Text, MayBeUnicodeOfAnyWidth) {
  for (const std::string& bytes :
       {"\xFF\xFE\0\0a\0\0\0\xE9\0\0\0"s, "\0\0\xFE\xFF\0\0\0a\0\0\0\xE9"s, "\xFE\xFF\0a\0\xE9"s,
        "\0a\0\xE9"s, "a\0\xE9\0"s}) {
    EXPECT_EQ(text_of(bytes), "aé");
  }
  EXPECT_TRUE(contains(graph_or_error("\xFF\xFEx\0\n\0y"s),
                       "in:2: the UTF-16LE text is damaged or truncated"));
}

TEST(NamedEncoding, KeepsItsStateAndIsFlushed) {
  EXPECT_EQ(text_of(padding + "\x1B$BEl5~\x1B(B x", "ISO-2022-JP"), padding + "東京 x");
  // The converter holds each letter back, in case an accent follows.
  EXPECT_EQ(text_of(padding + "Hue", "CP1258"), padding + "Hue");
  // The second byte of this letter is a bar.
  EXPECT_EQ(graph_or_error("from|to\n\x83\x7C|b\n", "shift_jis"), "b-ポ");
}

TEST(NamedEncoding, MustBeKnownAndFit) {
  EXPECT_TRUE(contains(graph_or_error("a b\n", "klingon"),
                       "in: this system knows no encoding 'klingon'; give --encoding"));
  EXPECT_EQ(graph_or_error("a b\r\nb c\r\nc \xE9\r\n", "UTF-8"),
            "in:3: this line has bytes that are not UTF-8; name the file's encoding with "
            "--encoding, or save it as UTF-8");
}

TEST(NamedEncoding, YieldsToAMarkButNotToADeclaration) {
  EXPECT_EQ(graph_or_error("\xEF\xBB\xBFx é\n", "cp866"), "x-é");
  EXPECT_EQ(graph_or_error("\xFF\xFEx\0 \0\xE9\0"s, "cp866"), "x-é");
  EXPECT_EQ(graph_or_error("<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node "
                           "id='\x9F\xAD'/></graph></graphml>",
                           "cp866"),
            " | Ян");
}

TEST(NamedEncoding, ReachesIntoArchivesButNotWorkbooks) {
  const Files files{{"README", "Please cite us."}, {"path.csv", cp866_path}};
  EXPECT_EQ(graph_or_error(zip_of(files), "cp866"), russian_path);
  EXPECT_EQ(graph_or_error(tar_gz_of(files), "cp866"), russian_path);

  const std::string workbook = workbook_of({{"Data", {{"x", "é"}}}});
  Input input = opened(Input("in", workbook), {.encoding = "cp866"});
  EXPECT_EQ(describe(read_one_graph(input)), "x-é");
  EXPECT_TRUE(contains(input.take_notices().at(0), "ignored --encoding"));
}

TEST_F(Encodings, ReachThroughCompression) {
  write_file(path("path.csv.xz"), cp866_path);
  EXPECT_EQ(describe(read_graph(path("path.csv.xz"), {.encoding = "cp866"})), russian_path);
  Input text = open_text(path("path.csv.xz"), "cp866");
  EXPECT_TRUE(text.peek_all().ends_with("Олег,Яна\n"));
}

}  // namespace

}  // namespace mfasp
