// XML, streamed through expat, for GraphML, GEXF and workbooks.
#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/text/input.hpp"

struct XML_ParserStruct;

namespace mfasp {

class XmlReader {
 public:
  explicit XmlReader(Input& input) : input_(input) {}

  /// Names come without their namespace prefix.
  std::function<void(std::string_view name)> on_open;
  std::function<void(std::string_view name)> on_close;
  std::function<void(std::string_view text)> on_text;

  void run();

  /// The elements around the one that opens or closes, outermost first.
  [[nodiscard]] const std::vector<std::string>& around() const { return open_; }
  [[nodiscard]] bool inside(std::string_view name) const {
    return !open_.empty() && open_.back() == name;
  }
  /// Of the element that opens. Empty if it is absent.
  [[nodiscard]] std::string_view attribute(std::string_view key) const;
  [[nodiscard]] std::string_view required(std::string_view element, std::string_view key) const;
  [[nodiscard]] std::size_t line() const;
  [[noreturn]] void fail(const std::string& cause, const std::string& advice = {}) const {
    input_.fail_at(line(), cause, advice);
  }

 private:
  template <typename Work>
  static void guarded(void* self, const Work& work);
  void open(const char* name, const char** attributes);
  void close();
  void parse(std::string_view chunk);

  Input& input_;
  XML_ParserStruct* parser_ = nullptr;
  std::exception_ptr failure_;
  std::vector<std::string> open_;
  const char** attributes_ = nullptr;
  std::size_t skipped_ = 0;
  std::size_t since_element_ = 0;
};

}  // namespace mfasp
