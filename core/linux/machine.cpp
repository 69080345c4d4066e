#include "core/linux/machine.hpp"

#include <unistd.h>

#include <array>
#include <climits>
#include <fstream>
#include <string>

#include "core/text.hpp"

namespace mfasp {

std::string this_machine() {
  std::array<char, HOST_NAME_MAX + 1> host{};
  gethostname(host.data(), host.size());

  std::ifstream processors("/proc/cpuinfo");
  for (std::string line; std::getline(processors, line);) {
    if (line.starts_with("model name")) {
      return concat(host.data(), ", ", trim(split(line, ':').back()));
    }
  }
  return host.data();
}

}  // namespace mfasp
