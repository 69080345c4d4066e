// SHIM
#include "solver/search/covering/covering_portfolio.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/covering/row_weighting.hpp"
#include "solver/search/race.hpp"
