#include "io/sets/format_list.hpp"

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/sets/cnf.hpp"
#include "io/sets/element_lines.hpp"
#include "io/sets/named_lines.hpp"
#include "io/sets/orlib.hpp"

namespace mfasp {
namespace {

constexpr SetFormat formats[]{
    {.name = "hgr", .extension = "hgr", .read = read_hgr, .write = write_hgr},
    {.name = "orlib", .extension = "scp", .read = read_orlib, .write = write_orlib},
    {.name = "rail", .read = read_rail},
    {.name = "steiner", .read = read_steiner},
    {.name = "hmetis", .read = read_hmetis},
    {.name = "cost-first", .read = read_cost_first},
    {.name = "cnf", .extension = "cnf", .read = read_cnf, .write = write_cnf, .holds_names = true},
    {.name = "sets", .extension = "sets", .write = write_plain_sets, .holds_names = true},
    {.name = "json"},
    {.name = "csv", .extension = "csv", .write = write_set_table, .holds_names = true},
    {.name = "tsv"},
    {.name = "pairs"},
    {.name = "rows"},
    {.name = "lines"},
    {.name = "cells"},
    {.name = "gmt"},
    {.name = "incidence"},
    {.name = "incidence-t"},
};

}  // namespace

std::span<const SetFormat> all_set_formats() { return formats; }

std::vector<std::string> set_format_names() { return names_of(all_set_formats()); }

const SetFormat& set_format(std::string_view name) {
  return formats[choose("set system format", name, set_format_names())];
}

}  // namespace mfasp
