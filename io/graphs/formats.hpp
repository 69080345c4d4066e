// SHIM
#include "io/cells/words.hpp"
#include "io/graphs/dimacs.hpp"
