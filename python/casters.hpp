// Our plain values as Python's: large counts as int, fractions as Fraction, and records as tuples.
// pybind11 finds these by their types, so a file that converts values keeps this header included
// though it names nothing from it.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <any>
#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <tuple>
#include <type_traits>
#include <utility>

#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/mfasp.hpp"
#include "mfasp/stability.hpp"
#include "mfasp/stabilizer.hpp"
#include "python/dropped_references.hpp"

namespace mfasp::python {

/// What __reduce__ returns for an object that its constructor makes of these arguments.
template <typename Own, typename... Arguments>
pybind11::tuple pickled(const Arguments&... arguments) {
  return pybind11::make_tuple(pybind11::type::of<Own>(), pybind11::make_tuple(arguments...));
}

}  // namespace mfasp::python

namespace pybind11::detail {

template <>
struct type_caster<mfasp::Count> {
  PYBIND11_TYPE_CASTER(mfasp::Count, const_name("int"));

  bool load(handle given, bool /*convert*/) {
    if (!isinstance<int_>(given)) return false;

    constexpr int most_bits = 126;
    if (given.attr("bit_length")().cast<int>() > most_bits) {
      throw mfasp::InputError("a value is too fine or too large for exact 128-bit arithmetic");
    }
    const auto high = (given >> int_(64)).cast<std::int64_t>();
    const auto low = PyLong_AsUnsignedLongLongMask(given.ptr());
    value = high * (mfasp::Count{1} << 64) + low;
    return true;
  }
  static handle cast(mfasp::Count own, return_value_policy /*policy*/, handle /*parent*/) {
    return PyLong_FromString(mfasp::to_string(own).c_str(), nullptr, 10);
  }
};

template <>
struct type_caster<mfasp::Fraction> {
  PYBIND11_TYPE_CASTER(mfasp::Fraction, const_name("Fraction"));

  bool load(handle given, bool /*convert*/) {
    if (!hasattr(given, "denominator")) return false;
    value = {given.attr("numerator").cast<mfasp::Count>(),
             given.attr("denominator").cast<mfasp::Count>()};
    return true;
  }
  static handle cast(const mfasp::Fraction& own, return_value_policy /*policy*/,
                     handle /*parent*/) {
    // Never freed, since the interpreter may be gone by then.
    static handle fraction;
    if (!fraction) fraction = object(module_::import("fractions").attr("Fraction")).release();
    return fraction(own.numerator(), own.denominator()).release();
  }
};

/// A Fraction, or math.inf or -math.inf.
template <>
struct type_caster<mfasp::Extended> {
  PYBIND11_TYPE_CASTER(mfasp::Extended, const_name("Fraction | float"));

  bool load(handle given, bool /*convert*/) {
    if (!isinstance<float_>(given)) {
      value = given.cast<mfasp::Fraction>();
      return true;
    }

    const auto number = given.cast<double>();
    if (!std::isinf(number)) return false;
    value = number > 0 ? mfasp::Extended::infinity() : mfasp::Extended::minus_infinity();
    return true;
  }
  static handle cast(const mfasp::Extended& own, return_value_policy /*policy*/,
                     handle /*parent*/) {
    if (const auto finite = own.finite()) return pybind11::cast(*finite).release();

    constexpr double infinity = std::numeric_limits<double>::infinity();
    return float_(own == mfasp::Extended::infinity() ? infinity : -infinity).release();
  }
};

/// Its name, or None if there is no proof. It only ever goes to Python.
template <>
struct type_caster<mfasp::Proof> {
  static constexpr auto name = const_name("str | None");

  static handle cast(mfasp::Proof own, return_value_policy /*policy*/, handle /*parent*/) {
    if (own == mfasp::Proof::none) return none().release();
    return str(own == mfasp::Proof::exact ? "exact" : "floating-point").release();
  }
};

/// A number of halves.
template <>
struct type_caster<mfasp::Half> {
  PYBIND11_TYPE_CASTER(mfasp::Half, const_name("int"));

  bool load(handle given, bool /*convert*/) {
    value.halves = given.cast<std::int64_t>();
    return true;
  }
  static handle cast(mfasp::Half own, return_value_policy /*policy*/, handle /*parent*/) {
    return int_(own.halves).release();
  }
};

/// Any object but None, in a form that threads without the GIL can copy and destroy.
template <>
struct type_caster<std::any> {
  PYBIND11_TYPE_CASTER(std::any, const_name("object"));
  using Kept = std::shared_ptr<PyObject>;

  bool load(handle given, bool /*convert*/) {
    if (!given.is_none()) value = Kept(given.inc_ref().ptr(), mfasp::python::drop_later);
    return true;
  }
  static handle cast(const std::any& own, return_value_policy /*policy*/, handle /*parent*/) {
    return handle(own.has_value() ? std::any_cast<const Kept&>(own).get() : Py_None).inc_ref();
  }
};

/// These members of a record, as a tuple. Its other members keep their defaults.
template <typename Record, auto... members>
struct as_tuple {
  PYBIND11_TYPE_CASTER(Record, const_name("tuple"));
  using Tuple = std::tuple<std::decay_t<decltype(std::declval<Record>().*members)>...>;

  bool load(handle given, bool convert) {
    make_caster<Tuple> parts;
    if (!parts.load(given, convert)) return false;
    std::tie(value.*members...) = cast_op<Tuple>(std::move(parts));
    return true;
  }
  static handle cast(const Record& own, return_value_policy /*policy*/, handle /*parent*/) {
    return pybind11::make_tuple(own.*members...).release();
  }
};

#define MFASP_AS_TUPLE(Record, ...) \
  template <>                       \
  struct type_caster<mfasp::Record> : as_tuple<mfasp::Record, __VA_ARGS__> {}

using mfasp::BlockClass, mfasp::BlockJoin, mfasp::BlockLink, mfasp::BlockPart, mfasp::Source;
using mfasp::FamilyMember, mfasp::FileOptions, mfasp::GallaiEdmonds, mfasp::NamedGraph;
using mfasp::TargetSolution, mfasp::ValidateOptions;

MFASP_AS_TUPLE(Edge, &mfasp::Edge::u, &mfasp::Edge::v);
MFASP_AS_TUPLE(Range, &mfasp::Range::first, &mfasp::Range::size);
MFASP_AS_TUPLE(Subsidy, &mfasp::Subsidy::edge, &mfasp::Subsidy::amount);
MFASP_AS_TUPLE(EdgeWeight, &mfasp::EdgeWeight::edge, &mfasp::EdgeWeight::weight);
MFASP_AS_TUPLE(Cover, &mfasp::Cover::members, &mfasp::Cover::edges);
MFASP_AS_TUPLE(ExtendedRange, &mfasp::ExtendedRange::low, &mfasp::ExtendedRange::high);
MFASP_AS_TUPLE(ExactSize, &mfasp::ExactSize::vertices, &mfasp::ExactSize::edges);
MFASP_AS_TUPLE(Verdict, &mfasp::Verdict::violation, &mfasp::Verdict::cost);
MFASP_AS_TUPLE(NamedGraph, &NamedGraph::graph, &NamedGraph::names);
MFASP_AS_TUPLE(BlockClass, &BlockClass::copies, &BlockClass::size, &BlockClass::pendant);
MFASP_AS_TUPLE(BlockJoin, &BlockJoin::one, &BlockJoin::first, &BlockJoin::last);
MFASP_AS_TUPLE(BlockLink, &BlockLink::a, &BlockLink::b, &BlockLink::edges, &BlockLink::c);
MFASP_AS_TUPLE(BlockPart, &BlockPart::of_class, &BlockPart::cliques, &BlockPart::size,
               &BlockPart::y, &BlockPart::host);
MFASP_AS_TUPLE(Source, &Source::n, &Source::edges, &Source::sets, &Source::k, &Source::clauses,
               &Source::own, &Source::text);
MFASP_AS_TUPLE(GallaiEdmonds, &GallaiEdmonds::inessential, &GallaiEdmonds::tutte_set,
               &GallaiEdmonds::rest, &GallaiEdmonds::components, &GallaiEdmonds::matching);
MFASP_AS_TUPLE(FamilyMember, &FamilyMember::instance, &FamilyMember::optimum, &FamilyMember::k,
               &FamilyMember::planted);
MFASP_AS_TUPLE(FileOptions, &FileOptions::format, &FileOptions::columns, &FileOptions::header,
               &FileOptions::sheet, &FileOptions::member, &FileOptions::missing,
               &FileOptions::hash_names, &FileOptions::skip, &FileOptions::encoding);
MFASP_AS_TUPLE(ValidateOptions, &ValidateOptions::seconds, &ValidateOptions::up_to,
               &ValidateOptions::larger, &ValidateOptions::case_seconds, &ValidateOptions::seed,
               &ValidateOptions::threads, &ValidateOptions::only, &ValidateOptions::degenerate);
MFASP_AS_TUPLE(TargetSolution, &TargetSolution::value, &TargetSolution::back,
               &TargetSolution::solution);

}  // namespace pybind11::detail
