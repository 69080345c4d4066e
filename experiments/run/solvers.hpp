// SHIM
#include "experiments/run/solvers/programs.hpp"
#include "experiments/run/solvers/ready.hpp"
#include "models/model.hpp"
