// The tuned constants of the searches. None can make an answer wrong; each trades time.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp::tuning {

// The race. A step is about one memory access.

/// Between two looks at the clock.
inline constexpr std::size_t steps_per_look = 50'000;
/// What a local search with a worker of its own does between two of them.
inline constexpr std::size_t steps_per_spell = 4 * steps_per_look;
/// Until this age a race stays on the calling thread, so that easy problems start no other.
inline constexpr double quiet_seconds = 0.03;
/// Longer turns keep caches warm, and delay the other workers.
inline constexpr double turn_seconds = 0.02;

// Workers that wait for a core get time in proportion to these shares.

/// A search that is likely to finish, one that has the best bound, and one that has neither.
inline constexpr double hopeful_share = 16;
inline constexpr double leading_share = 2;
inline constexpr double faint_share = 0.4;
/// A search that has done this part of its tree is sure of its end, and all others become faint.
inline constexpr double sure_part = 0.01;
/// Until then it has steady_share, if its pace would take it through the tree in so many seconds.
inline constexpr double patient_seconds = 1000;
/// A search that makes progress but cannot tell how far it is from its end.
inline constexpr double steady_share = 8;
inline constexpr double cbc_share = 1;
inline constexpr double local_search_share = 1.5;
/// Where the next better solution would meet the bound, local search can end the race.
inline constexpr double deciding_share = 6;
/// Under a time limit the answer is what local search finds, so it gets a spare core to itself. A
/// second one joins once a proof has become unlikely.
inline constexpr double own_core_share = 1000;
inline constexpr double second_local_search_seconds = 1;

// Head starts, in seconds. CBC costs a process, so the tree goes first.

inline constexpr double cbc_after = 0.01;
inline constexpr double cbc_after_counting = 2;
inline constexpr double cbc_after_covering = 0.3;
inline constexpr double cbc_after_each_entry = 5e-6;
/// The other searches of a general kernel wait for about as long as a narrow one would take.
inline constexpr double wide_after_each_entry = 5e-6;
/// On a covering or a counting problem, the searches made for it go first. Those for any kernel
/// wait so long that they cost them a few percent, and then get little time.
inline constexpr double general_after_special = 0.3;
inline constexpr double general_after_each_entry = 5e-5;
inline constexpr double general_share = 0.1;

// Branch and bound for coverings.

/// Each level keeps its own rows. Past so many entries or levels, the search gives up.
inline constexpr std::size_t most_tree_entries = 100'000'000;
inline constexpr Index most_tree_levels = 5000;
/// The steps of the volume algorithm at the root, and at each other node.
inline constexpr Index root_multiplier_steps = 2000;
inline constexpr Index node_multiplier_steps = 30;
/// Where the root's bound is a smaller part of the best cover, multipliers do not repay their cost.
inline constexpr double least_lagrangian_part = 0.75;
/// The tree is hopeful with so few variables. With its root so few variables from the best cover it
/// is hopeful at first, half as much after hope_seconds, a third after twice that, and so on.
inline constexpr std::size_t few_variables = 120;
inline constexpr Amount small_root_gap = 3;
inline constexpr double hope_seconds = 1;
/// Without multipliers, a variable scores 1 for each row, and this much more for each shortest row.
/// If those are longer than short_row, only the first of them counts.
inline constexpr Index short_row_score = 4;
inline constexpr std::size_t short_row = 3;

// Symmetry.

/// nauty cannot be stopped within a node of its own tree, whose time grows with the entries.
inline constexpr std::size_t most_symmetric_entries = 500'000;
inline constexpr Index most_nauty_nodes = 2000;
/// Smaller orbits at the root do not repay a second tree.
inline constexpr std::size_t least_orbit = 3;
/// For so long, that tree is hopeful whatever its size and its bound.
inline constexpr double orbit_seconds = 0.5;

// Dense covers.

/// The dense search takes a covering with at most so many rows, variables and pairs of both.
inline constexpr Index most_dense_side = 30'000;
inline constexpr std::size_t most_dense_cells = 8'000'000;
/// Of those pairs, this part must be entries. Sparser rows need too many variables.
inline constexpr double least_density = 0.03;
/// How often a node moves its multipliers, by the variables in its knapsack. A large subtree repays
/// more.
constexpr std::size_t dense_moves(std::size_t picks) {
  return std::min<std::size_t>(2 * picks * picks, 60);
}
/// The first move as a part of the mean multiplier, and each later one as a part of the one before.
inline constexpr float dense_pace = 0.18F;
inline constexpr float dense_slowing = 0.92F;
/// The workers share the top of the tree, down to nodes that are about this part of the whole.
inline constexpr double largest_task = 1e-3;

// Row weighting.

/// From this size of a kernel on, it pays to set the search up for a first solution.
inline constexpr std::size_t least_weighting_size = 2000;
inline constexpr std::size_t first_cover_passes = 10;
/// Of a larger cover, only a sample is searched for the variable to drop.
inline constexpr std::size_t most_scanned = 2000;
inline constexpr std::size_t sample_size = 100;
/// A variable is not moved back within the next step, nor if it moved this few moves before.
inline constexpr std::uint64_t rest_moves = 2;

// Cores.

/// Longer rows make cores too large to count in, and more entries take too much memory.
inline constexpr std::size_t longest_mean_row = 50;
inline constexpr std::size_t most_core_entries = 5'000'000;
/// The largest clique of rows that becomes a first core.
inline constexpr std::size_t largest_seed_clique = 32;
/// How often each row tries to join the packing that gives the other first cores.
inline constexpr std::size_t packing_passes = 1000;
inline constexpr std::size_t most_packing_tries = 3'000'000;
/// A row replaces a shorter one once in so many tries: short cores matter more than many.
inline constexpr std::uint64_t longer_row_odds = 30;
/// The distances from so many variables say where the others lie.
inline constexpr std::size_t landmarks = 6;
/// A core above this size is sought again with the assumptions shuffled, so many times.
inline constexpr std::size_t small_core = 3;
inline constexpr int core_tries = 8;
inline constexpr int try_conflicts = 300;
/// Limits on the question whether a core can do without one literal. The limit on decisions saves
/// completing a model where it cannot.
inline constexpr int shrink_conflicts = 30;
inline constexpr int shrink_decisions = 300;
inline constexpr int shrink_decisions_per_literal = 4;
/// With so many variables, a question of so many conflicts starts the search again, in
/// neighbourhoods.
inline constexpr std::size_t least_for_neighbourhoods = 1000;
inline constexpr int easy_conflicts = 5000;
/// The variables of the first neighbourhoods, and by how much each sweep widens them.
inline constexpr Index first_neighbourhood = 50;
inline constexpr Index widening_percent = 40;
/// One in so many of a neighbourhood's variables are its middle, which needs no neighbourhood of
/// its own.
inline constexpr Index neighbourhood_overlap = 3;
inline constexpr int neighbourhood_conflicts = 20'000;
/// A neighbourhood gets a SAT solver of its own below this size, or below one in so many of all
/// variables. That is quicker to ask, but what it learns is lost.
inline constexpr Index small_neighbourhood = 200;
inline constexpr Index small_neighbourhood_odds = 30;
/// The search is hopeful while so few cores are missing, or they would take so long at its pace.
inline constexpr Amount few_cores = 2;
inline constexpr double hopeful_seconds = 15;

// Cliques.

/// Variables become twins if they weigh at most this much on average.
inline constexpr Amount most_mean_twins = 2;
/// Funnels are sought at vertices up to this degree.
inline constexpr Index funnel_degree = 3;
/// With more candidates than this, a clique grows by degree alone.
inline constexpr Index most_weighed_candidates = 12;
/// Past this share of all pairs as edges, a node branches on all that its bound leaves over.
inline constexpr double dense_part = 0.2;

// The linear relaxation.

/// Building its model cannot be stopped, so a kernel with more entries does without.
inline constexpr std::size_t most_relaxed_size = 500'000;
/// The steps of its first round, and of each half of a dive's round.
inline constexpr std::size_t relaxation_steps = 40;
/// A round stalls if it closes less than one part in so many of the gap. So many in a row end it.
inline constexpr Amount least_gain_odds = 500;
inline constexpr std::size_t most_stalls = 3;
/// Dives keep the balance that the relaxation had after so many rounds.
inline constexpr std::size_t early_rounds = 3;
/// A dive's round fixes one in so many fractional variables, by their value plus up to this noise.
inline constexpr std::size_t fixing_odds = 10;
inline constexpr double diving_noise = 0.2;
inline constexpr double nearly_whole = 0.05;
/// A dive has between a half and one in so many of the variables. Longer rows make no neighbours.
inline constexpr Index smallest_dive_odds = 8;
inline constexpr std::size_t longest_local_row = 100;
/// Dives have steady_share for so long after each gain.
inline constexpr double diving_seconds = 1;
/// They end after so many without a gain, or after one for each variable.
inline constexpr std::size_t most_vain_dives = 500;

// Elimination. A width is the logarithm of the most rows that a table could have.

/// The limit on the memory for all tables and the trail. A join needs up to 300 bytes more for each
/// of the rows that a table may have.
inline constexpr std::size_t most_table_bytes = 500'000'000;
inline constexpr std::size_t most_table_rows = 1 << 20;
/// A table lists each number of copies, up to this.
inline constexpr Amount most_counted_copies = 1000;
/// Shares and prices are counted in such parts of a half.
inline constexpr Amount finest_table_scale = 1 << 16;
/// A longer need gets a node of its own. Options with more variables in all get a table each.
inline constexpr std::size_t longest_listed_need = 10;
inline constexpr std::size_t most_option_variables = 16;
/// The first pass is tried up to this width, and gives up at so many rows.
inline constexpr double narrow_width = 26;
inline constexpr std::size_t narrow_rows = 1 << 13;
/// A wider kernel first loses its nodes up to this width. If no order is found for the rest, that
/// is bounded only if at most one table in so many is left.
inline constexpr double cheap_width = 11;
inline constexpr std::size_t least_shrinking = 4;
inline constexpr std::size_t repricing_rounds = 12;
/// The passes over it start with so many rows, and have four times as many each time.
inline constexpr std::size_t first_table_rows = 1 << 8;
/// Up to these widths they are likely to finish, may finish, and are made at all.
inline constexpr double hopeful_width = 32;
inline constexpr double doubtful_width = 48;
inline constexpr double most_width = 100;
/// A join tries at most so many pairs for each row that it may keep.
inline constexpr std::size_t pairs_per_row = 300;
inline constexpr std::size_t steps_per_pair = 4;
inline constexpr std::size_t steps_per_join = 300;
/// The fill of a node with more neighbours is not counted, but taken to be the most possible. Among
/// nodes of equal fill, the narrower goes first.
inline constexpr std::size_t most_compared_neighbours = 30;
inline constexpr double width_weight = 0.01;
/// A sweep begins after the nodes up to this width. To go back one step of distance is then worth
/// so many bits to it, and distances are averaged so often.
inline constexpr double width_before_sweep = 4;
inline constexpr double sweep_pull = 4;
inline constexpr std::size_t smoothing_rounds = 20;

// Neighbourhoods.

/// The pieces of the first groups, and the rows that a group's tables may have.
inline constexpr std::size_t first_group_size = 16;
inline constexpr std::size_t neighbourhood_rows = 1 << 10;
/// A round changes the size by one part in so many. It shrinks if one group fails for so many that
/// are solved.
inline constexpr std::size_t group_change_odds = 4;
inline constexpr Index failing_group_odds = 3;
inline constexpr std::size_t most_vain_rounds = 60;

// Branch and cut.

/// With its root so few steps from the best solution, it gets so many times its first share.
inline constexpr Amount hopeful_cut_gap = 6;
inline constexpr double hopeful_cut_factor = 4;
/// A round of cuts stalls if it closes less than this part of the gap, or of small_root_gap steps.
inline constexpr double least_cut_gain = 0.01;
inline constexpr std::size_t most_cut_stalls = 4;
inline constexpr std::size_t most_cut_rounds = 60;
/// A round that has fewer seating cuts tries so many Gomory cuts, and takes at most so many.
inline constexpr std::size_t few_seating_cuts = 10;
inline constexpr std::size_t most_tried_cuts = 300;
inline constexpr std::size_t most_cuts_per_round = 100;
/// How far a cut must lie from the point, and the cosine of the least angle between two.
inline constexpr double least_seating_depth = 3e-3;
inline constexpr double least_gomory_depth = 1e-4;
inline constexpr double most_cut_cosine = 0.6;
/// The most terms of a Gomory cut, and the least factor that it keeps, in its coarse units.
inline constexpr std::size_t longest_cut = 1000;
inline constexpr Amount least_cut_factor = 4;
/// A pseudocost is trusted after so many moves. A node probes so many variables, for so many steps.
inline constexpr Index reliable_moves = 2;
inline constexpr Index most_probes = 10;
inline constexpr int probe_iterations = 50;
/// A variable above this value is put into S first, and one below it is left out first.
inline constexpr double least_raised_first = 0.3;
/// Each node tries as S the variables above each of these values.
inline constexpr std::array rounding_thresholds{0.5, 0.01};

// Counting.

/// The tree recurses once for each node that it takes.
inline constexpr Amount most_counted = 2000;
/// For a bound alone, it stops at sets of this size.
inline constexpr Amount most_counted_for_bound = 4;
/// The bound by half arcs reads all open nodes. It is tried only if they are at most so many times
/// those with a gain, and so many more.
inline constexpr Index open_per_near = 4;
inline constexpr Index spare_open = 64;

/// A node that the tabu search has moved stays for the least, plus a random number below the
/// spread.
struct Tenure {
  Index least;
  Index spread;
};
inline constexpr Tenure dropped_tenure{4, 12};
inline constexpr Tenure added_tenure{2, 6};
/// The steps without a record after which it starts anew. Later starts get two for each node and so
/// many more, doubled up to so many times.
inline constexpr std::uint64_t first_patience = 100;
inline constexpr Amount spare_patience = 8;
inline constexpr int most_doublings = 10;

// Ruin and repair.

/// From this size of a kernel on, a first solution gets a single greedy pass.
inline constexpr std::size_t least_hasty_size = 20'000;
/// Otherwise it gets so many rounds, and so many for each variable, up to an amount of work.
inline constexpr std::size_t first_rounds = 4;
inline constexpr std::size_t rounds_per_variable = 8;
constexpr std::size_t most_first_work(std::size_t size) { return 30 * size + 400'000; }
/// A ruin takes up to so many variables out of S.
inline constexpr Index most_ruined = 4;
/// One in so many adds a variable instead, and clears an S of fewer than so many variables first.
inline constexpr std::uint64_t fresh_start_odds = 16;
inline constexpr std::size_t small_choice = 32;
/// A pass of the repair serves one in so many of the waiting pieces, by the size of the kernel.
constexpr std::size_t serving_odds(std::size_t size) { return size < 100'000 ? 16 : 3; }

// The search on masks.

/// It takes a kernel with at most so many needs, each counted once for every cost of its piece.
inline constexpr std::size_t most_mask_needs = 4000;
/// A cost is the usual one if this part of the step to the next cost would pay for enough copies.
inline constexpr double serving_part = 0.67;
/// How far apart the mixes are that a node tries.
inline constexpr std::int32_t mix_spacing = 2;
/// The part of a node's tree that lies below its first child, as a guess.
inline constexpr double first_child_part = 0.7;
/// After so many nodes, a worker shares what is left of its branch.
inline constexpr std::size_t walk_nodes = 10'000;
/// A round before the last aims lower by the mean weight of at least so many variables. Each
/// variable makes it about three times shorter.
inline constexpr Amount early_round_variables = 3;
/// The search is faint while the seats spoil a set more often than once in so many nodes.
inline constexpr std::size_t nodes_per_spoilt_set = 1000;
/// For the variables that its tabu search has moved.
inline constexpr Tenure mask_dropped_tenure{3, 20};
inline constexpr Tenure mask_added_tenure{2, 10};

}  // namespace mfasp::tuning
