#include "core/linux/own_command_line.hpp"

#include <fstream>
#include <string>
#include <vector>

namespace mfasp {

std::vector<std::string> own_command_line() {
  std::ifstream file("/proc/self/cmdline");
  std::vector<std::string> words;
  for (std::string word; std::getline(file, word, '\0');) words.push_back(word);
  return words;
}

}  // namespace mfasp
