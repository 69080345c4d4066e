// SHIM
#include "io/front_door/read_either.hpp"
