// SHIM
#include "io/bytes/input.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
