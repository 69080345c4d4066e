// The solution files of the MILP solvers. Each reader says what its solver writes.
#pragma once

#include "models/answers/listing.hpp"

namespace mfasp {

/// "STATUS - objective value V", then number, name, value and reduced cost. Stars mark a value out
/// of bounds. With printingOptions=all, the rows come first.
void read_cbc(Listing& listing);

/// CBC's gsolu, which has no names: "ROWS COLUMNS", "STATUS OBJECTIVE", and then the value of each
/// row and of each column. The statuses are GLPK's numbers, and a relaxation has two.
void read_cbc_numbers(Listing& listing);

/// A status, and sections under lines with #. A negative count of columns means that only so many
/// are listed, those that are not 0.
void read_highs(Listing& listing);

/// "solution status: ...", which the library's own writer leaves out, "objective value: V", and
/// then name, value and cost.
void read_scip(Listing& listing);

/// glpsol --write: "s mip ROWS COLUMNS STATUS OBJECTIVE", "j COLUMN VALUE", and "e o f".
void read_glpk(Listing& listing);

/// glpsol --output: a report. A star marks an integer column, and a long name has its own line.
void read_glpk_report(Listing& listing);

/// Names and values. Gurobi lists every column, and the objective in a comment. MIPLIB starts with
/// "=obj= V", and leaves out zeros. Neither gives a status.
void read_names_and_values(Listing& listing);

/// XML with a header and the variables, of which those at 0 may be left out. In a pool of
/// solutions, the first counts.
void read_cplex(Listing& listing);

}  // namespace mfasp
