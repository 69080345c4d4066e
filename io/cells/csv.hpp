// SHIM
#include "io/bytes/input.hpp"
#include "io/front_door/cells/separated.hpp"
#include "io/text/csv_line.hpp"
