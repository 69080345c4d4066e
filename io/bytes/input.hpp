// SHIM
#include "core/basics.hpp"
#include "io/bytes/extension.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
