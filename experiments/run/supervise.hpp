// SHIM
#include "core/linux/descendants.hpp"
#include "core/linux/reaper.hpp"
