// What every file of ours may take for granted: the common standard headers, the integer types,
// the making of messages, and assertions. It is plain C++17, for the files that use LEMON.
#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <variant>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
