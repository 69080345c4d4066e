// SHIM
#include "solver/search/counting/counting_portfolio.hpp"
#include "solver/search/race.hpp"
