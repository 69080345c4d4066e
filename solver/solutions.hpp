// SHIM
#include "solver/normalize.hpp"
#include "solver/stability.hpp"
