// SHIM
#include "core/basics.hpp"
#include "io/text/markup.hpp"
