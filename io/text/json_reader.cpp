#include "io/text/json_reader.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/json.hpp"

namespace mfasp {

void JsonReader::check_format(std::string_view format, std::uint64_t newest, bool required) const {
  const Json* stated = find(root_, "format");
  const std::string expected = concat("expected \"format\": \"", format, '"');
  if (stated == nullptr && required) fail(root_, expected);
  if (stated != nullptr && text(*stated, "\"format\"") != format) {
    fail(*stated, expected + ", found " + in_quotes(stated->text));
  }

  const Json* version = required ? &member(root_, "version") : find(root_, "version");
  if (version != nullptr && whole(*version, "\"version\"") - 1 >= newest) {
    fail(*version, concat("this is version ", version->text, " of ", format,
                          ", and this mfasp reads up to version ", newest));
  }
}

const Json* JsonReader::find(const Json& object, std::string_view key) const {
  if (object.kind != Json::Kind::object) {
    fail(object, concat("expected an object with \"", key, '"'));
  }
  const Json* found = nullptr;
  for (const Json& item : object.items) {
    if (item.key != key) continue;
    if (found != nullptr) fail(item, concat('"', key, "\" appears twice"));
    found = &item;
  }
  return found != nullptr && found->kind != Json::Kind::null ? found : nullptr;
}

const Json& JsonReader::member(const Json& object, std::string_view key) const {
  const Json* found = find(object, key);
  if (found == nullptr) fail(object, concat("the field \"", key, "\" is missing"));
  return *found;
}

const std::vector<Json>& JsonReader::list(const Json& value, std::string_view what,
                                          std::optional<std::size_t> size) const {
  if (value.kind != Json::Kind::array || (size && value.items.size() != *size)) {
    fail(value, concat(what, " must be a list", size ? concat(" of ", *size, " values") : ""));
  }
  return value.items;
}

const std::string& JsonReader::text(const Json& value, std::string_view what) const {
  if (value.kind != Json::Kind::string && value.kind != Json::Kind::number) {
    fail(value, concat(what, " must be a string or a number"));
  }
  return value.text;
}

std::uint64_t JsonReader::whole(const Json& value, std::string_view what,
                                std::uint64_t most) const {
  const std::string& digits = text(value, what);
  // Some JSON writers give every number a point.
  const auto number =
      parse_unsigned(digits.ends_with(".0") ? digits.substr(0, digits.size() - 2) : digits);
  if (!number || *number > most) {
    fail(value, concat(what, " must be a whole number from 0 to ", most));
  }
  return *number;
}

}  // namespace mfasp
