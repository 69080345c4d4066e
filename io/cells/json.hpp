// SHIM
#include "io/bytes/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
