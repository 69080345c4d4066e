// The hardness panel. Each member has one core, and attacks the instance in its easiest form.
#pragma once

#include <string>
#include <vector>

namespace mfasp::benchmark {

void hardness(const std::string& spec, double seconds, const std::vector<std::string>& members);

}  // namespace mfasp::benchmark
