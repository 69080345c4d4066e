// SHIM
#include "core/basics.hpp"
#include "io/text/name_table.hpp"
