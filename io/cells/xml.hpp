// SHIM
#include "io/bytes/input.hpp"
#include "io/text/xml.hpp"
