#include "io/text/xml.hpp"

#include <expat.h>

#include <algorithm>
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
#include "io/limits.hpp"
#include "io/text/characters.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

/// Under an external DTD, which we never fetch, expat would drop an unknown entity unseen. Such a
/// DOCTYPE gives way to one that declares HTML's letters, so any other entity is an error.
std::optional<std::string> with_own_doctype(std::string_view text) {
  const std::size_t start = text.find("<!DOCTYPE");
  const std::size_t end = text.find_first_of("[>", start);
  if (end == std::string_view::npos || text[end] == '[') return std::nullopt;
  std::string own = concat(text.substr(0, start), "<!DOCTYPE d [");
  std::uint32_t code = first_latin_1_entity;
  for (const std::string_view name : words_of(latin_1_entities)) {
    own += concat("<!ENTITY ", name, " '&#", code++, ";'>");
  }
  for (const char c : text.substr(start, end - start)) own += c == '\n' ? "\n" : "";
  return concat(own, ']', text.substr(end));
}

}  // namespace

/// An exception must not pass through expat's C frames.
template <typename Work>
void XmlReader::guarded(void* self, const Work& work) {
  XmlReader& reader = *static_cast<XmlReader*>(self);
  try {
    if (!reader.failure_) work(reader);
  } catch (...) {
    reader.failure_ = std::current_exception();
    XML_StopParser(reader.parser_, XML_FALSE);
  }
}

void XmlReader::run() {
  // The text has been decoded already, whatever its declaration says.
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate("UTF-8"), XML_ParserFree);
  parser_ = parser.get();
  if (parser_ == nullptr) throw std::bad_alloc();

  XML_SetUserData(parser_, this);
  XML_SetElementHandler(
      parser_,
      [](void* self, const char* name, const char** attributes) {
        guarded(self, [&](XmlReader& reader) { reader.open(name, attributes); });
      },
      [](void* self, const char*) { guarded(self, [](XmlReader& reader) { reader.close(); }); });
  if (on_text) {
    XML_SetCharacterDataHandler(parser_, [](void* self, const char* text, int size) {
      guarded(self, [&](XmlReader& reader) { reader.on_text({text, text + size}); });
    });
  }
  XML_SetEntityDeclHandler(
      parser_, [](void* self, const char* name, int, const char*, int size, auto...) {
        guarded(self, [&](XmlReader& reader) {
          if (size != 2 || std::ranges::count(words_of(latin_1_entities), name) == 0) {
            reader.fail("entity declarations are not read");
          }
        });
      });
  XML_SetNotStandaloneHandler(parser_, [](void*) { return 0; });

  // XML allows nothing before its declaration, but editors leave blank lines there.
  std::string_view chunk;
  while (input_.peek(1).starts_with('\n') && input_.next_line(chunk)) ++skipped_;
  for (bool first = true; first || !chunk.empty(); first = false) {
    chunk = input_.next_chunk();
    while (first && chunk.size() > 1 && (chunk[0] == ' ' || chunk[0] == '\t')) {
      chunk.remove_prefix(1);
    }
    const auto own = first ? with_own_doctype(chunk) : std::nullopt;
    parse(own ? std::string_view(*own) : chunk);
  }
}

void XmlReader::parse(std::string_view chunk) {
  const auto status =
      XML_Parse(parser_, chunk.data(), static_cast<int>(chunk.size()), chunk.empty() ? 1 : 0);
  if (failure_) std::rethrow_exception(failure_);
  if (status != XML_STATUS_OK) {
    fail(concat("not valid XML: ", XML_ErrorString(XML_GetErrorCode(parser_))),
         chunk.empty() ? "is it truncated?" : "");
  }

  since_element_ += chunk.size();
  if (since_element_ > limits::line_bytes) {
    fail(concat("an element is longer than the limit of ", limits::line_bytes >> 20, " MiB"));
  }
}

void XmlReader::open(const char* name, const char** attributes) {
  since_element_ = 0;
  input_.check_nesting(line(), open_.size() + 1);
  attributes_ = attributes;
  const std::string_view bare = without_prefix(name);
  on_open(bare);
  open_.emplace_back(bare);
}

void XmlReader::close() {
  const std::string name = std::move(open_.back());
  open_.pop_back();
  if (on_close) on_close(name);
}

std::string_view XmlReader::attribute(std::string_view key) const {
  std::string_view prefixed;
  for (const char** at = attributes_; *at != nullptr; at += 2) {
    if (key == at[0]) return at[1];
    if (key == without_prefix(at[0])) prefixed = at[1];
  }
  return prefixed;
}

std::string_view XmlReader::required(std::string_view element, std::string_view key) const {
  const std::string_view value = attribute(key);
  if (value.empty()) fail(concat('<', element, "> lacks its attribute ", key));
  return value;
}

std::size_t XmlReader::line() const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
  return XML_GetCurrentLineNumber64(parser_) + skipped_;
#else
  return XML_GetCurrentLineNumber(parser_) + skipped_;
#endif
}

}  // namespace mfasp
