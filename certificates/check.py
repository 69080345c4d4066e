"""Checks a certificate: python3 -I check.py [FOLDER]. By default FOLDER is the one with this file.

An optimum is proved by two bounds that meet. The upper bound is the value of solution.json. The
lower bound is about an integer program, the model, which this file builds from the instance. Each
.vipr file proves a bound for a part of the model. README.md proves that the model is right, and
defines the letters that are used here.

If all holds, the exit status is 0 and the last word printed is the optimum. Otherwise the status
is 1, and a message says what fails. It needs Python 3.9, and uses no floating point.

Start reading at `check`, in the last part. A certificate needs only some of the parts:

    Part 1  a graph, its stabilizer and its decomposition     every certificate of a graph
    Part 2  the argument "components"
    Part 3  the argument "prices"
    Part 4  the argument "structural"
    Part 5  the argument "source"                             a certificate of a record
    Part 6  proofs in the VIPR format                         every certificate
    Part 7  the folder as a whole                             every certificate
"""
import os  # Python has loaded these two before it starts this file.
import sys

if __name__ == "__main__" and not sys.flags.isolated:
    # No file of a certificate may stand in for a module of the standard library. So do as -I does:
    # import neither from this file's folder, which is the first entry, nor from PYTHONPATH.
    listed = {os.path.realpath(path) for path in os.getenv("PYTHONPATH", "").split(os.pathsep)}
    sys.path[:] = [path for path in sys.path[1:] if os.path.realpath(path) not in listed]

import hashlib
import json
import re
from collections import Counter, defaultdict
from contextlib import contextmanager
from fractions import Fraction
from itertools import chain
from math import ceil, floor, gcd, lcm
from pathlib import Path
from typing import Any, Iterator, NamedTuple, Union

Number = Union[int, Fraction]
Terms = dict[str, Number]  # The coefficients that are not 0, by the name of their variable.
Graph = dict[int, set[int]]  # The neighbours of each vertex. Vertices are numbered from 1.
AT_MOST, EQUAL, AT_LEAST = "<=", "=", ">="


class Rejected(Exception):
    """The certificate does not prove its claim."""


def require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise Rejected(otherwise)


@contextmanager
def within(place: str) -> Iterator[None]:
    """Adds the place to a rejection. Any other error means that a file is malformed."""
    try:
        yield
    except Rejected as reason:
        raise Rejected(f"{place}: {reason}") from None
    except Exception as error:
        detail = str(error) or "it ends too soon"
        raise Rejected(f"{place}: missing, cut short or malformed ({detail:.200})") from None


class Model:
    """Minimise constant + unit * (the cost of the variables). Each variable is 0 or 1."""

    def __init__(self, constant: int, cost: dict[str, int], unit: int = 1) -> None:
        self.constant = constant
        self.cost = cost
        self.unit = unit
        self.rows: set[tuple[frozenset[tuple[str, Number]], str, Number]] = set()
        for name in cost:
            self.add({name: 1}, AT_LEAST, 0)
            self.add({name: 1}, AT_MOST, 1)

    def add(self, terms: dict[str, int], sense: str, side: int) -> None:
        self.rows.add((frozenset(terms.items()), sense, side))


# Part 1. A graph, its stabilizer, and its Gallai-Edmonds decomposition.

def read_graph(path: Path, size: int) -> Graph:
    """Reads the line 'p edge VERTICES EDGES', then 'e U V' for each edge, and nothing else."""
    header, *lines = path.read_text(encoding="ascii").splitlines()
    expected = f"p edge {size} {len(lines)}"
    require(header == expected, f"line 1 does not fit the edges and y, which give '{expected}'")

    graph: Graph = {v: set() for v in range(1, size + 1)}
    edge = re.compile(r"e (\d+) (\d+)")
    for at, line in enumerate(lines, 2):
        ends = edge.fullmatch(line)
        if ends is None:
            raise Rejected(f"line {at} is not an edge")
        u, v = int(ends[1]), int(ends[2])
        if u == v or u not in graph or v not in graph:
            raise Rejected(f"line {at} does not join two vertices of the graph")
        graph[u].add(v)
        graph[v].add(u)
    return graph


def halves(value: Any) -> int:
    """Some cheapest stabilizer needs no other values than these."""
    require(value in (0, "0.5", 1), f"y and c must be written as 0, 0.5 or 1, and not as {value}")
    return 1 if value == "0.5" else 2 * int(value)


def check_stabilizer(graph: Graph, solution: Any) -> tuple[int, dict[int, int]]:
    """Returns twice the cost of the subsidies c, and the partner of each matched vertex.

    With weights 1 + c, no fractional matching is worth more than a fractional vertex cover y. So
    the graph is stable if some matching is worth as much as y. Here c and y count halves.
    """
    y = {v: halves(solution["y"][str(v)]) for v in graph}
    c = {frozenset((int(u), int(v))): halves(value) for u, v, value in solution["c"]}
    require(len(c) == len(solution["c"]), "an edge has two subsidies")

    for u in graph:
        for v in graph[u]:
            if y[u] + y[v] < 2:
                raise Rejected(f"y does not cover edge {u}-{v}")
    for (u, v), subsidy in c.items():
        require(v in graph[u], "a subsidy is not on an edge of the graph")
        require(y[u] + y[v] >= 2 + subsidy, f"y does not cover edge {u}-{v} with its subsidy")

    mate: dict[int, int] = {}
    for ends in solution["matching"]:
        u, v = map(int, ends)
        require(v in graph[u], f"the matching has {u}-{v}, which is not an edge")
        require(u not in mate and v not in mate, f"the matching has two edges at {u} or {v}")
        mate[u] = v
        mate[v] = u
    worth = sum(2 + c.get(frozenset((u, v)), 0) for u, v in mate.items() if u < v)
    require(worth == sum(y.values()), "the matching is not worth as much as the cover y")
    return sum(c.values()), mate


class Decomposition(NamedTuple):
    components: list[set[int]]  # Of G[X].
    tutte: set[int]  # Y.
    r: int  # How many vertices a maximum matching exposes.


def decompose(graph: Graph, mate: dict[int, int]) -> Decomposition:
    """Edmonds' search, from all exposed vertices at once. It also shows the matching maximum.

    The search grows a tree from each exposed vertex. A vertex in a tree is even or odd, and the
    even ones are grouped into blossoms. After each edge has been looked at, this is true:

    1. Each blossom is factor-critical, and all its vertices but one, its base, are matched inside.
    2. A base is exposed, and then its blossom has depth 0. Or it is matched to an odd vertex, which
       has a neighbour in a blossom of smaller depth: the parent. No other vertex is odd.
    3. So an alternating path of even length leads from an exposed vertex to each even vertex.
    4. Each edge that has been looked at from an even vertex ends at an odd vertex, or inside the
       same blossom.

    At the end, by 4, each blossom is an odd component of G less the odd vertices. By 2 there are r
    more blossoms than odd vertices, where r vertices are exposed. So the matching is maximum, and
    each maximum matching covers all vertices outside the blossoms. By 3, each even vertex is
    exposed by some maximum matching. So the blossoms are the components, and Y is the odd vertices.
    """
    exposed = [v for v in graph if v not in mate]
    even = set(exposed)
    odd: dict[int, int] = {}  # For each odd vertex, its neighbour in the parent.
    depth = dict.fromkeys(exposed, 0)  # Of a blossom, by its base.
    towards_base = {v: v for v in graph}

    def base(v: int) -> int:
        while towards_base[v] != v:
            towards_base[v] = towards_base[towards_base[v]]  # A shortcut for the next time.
            v = towards_base[v]
        return v

    queue = list(exposed)
    for v in queue:  # The list grows while it is read.
        for w in graph[v]:
            if w in odd:
                continue
            if w not in even:  # The tree grows by w, and by its partner as a new blossom.
                odd[w] = v
                even.add(mate[w])
                depth[mate[w]] = depth[base(v)] + 1
                queue.append(mate[w])
                continue

            # An edge between two blossoms closes an odd cycle, which becomes one blossom. The
            # deeper of the two is no ancestor of the other, so its parent is on that cycle too.
            while base(v) != base(w):
                deeper = max(base(v), base(w), key=depth.__getitem__)
                # Otherwise the edge joins two trees, and gives an augmenting path.
                require(deeper in mate, "the matching is not maximum, as an optimal one must be")
                link = mate[deeper]
                parent = base(odd.pop(link))
                towards_base[deeper] = parent
                towards_base[link] = parent
                even.add(link)
                queue.append(link)

    blossoms: dict[int, set[int]] = defaultdict(set)
    for v in queue:
        blossoms[base(v)].add(v)
    return Decomposition(list(blossoms.values()), set(odd), len(exposed))


# Part 2. The argument "components": r components are exposed, and each has its price.

def augment(graph: Graph, rest: set[int], tail_of: dict[int, int], idle: set[int]) -> bool:
    """Makes a set of arcs larger by one, if it can.

    An arc is an edge inside `rest` with a direction, from tail_of[head] to head. No two arcs share
    a head, and no two share a tail. `idle` has the vertices of `rest` that are the tail of no arc.
    This is the search for an augmenting path in the bipartite graph of tails and heads.
    """
    wanted_by: dict[int, int] = {}  # For each head that was reached, the tail that reached it.
    holds: dict[int, int] = {}  # For each tail that was reached and is not idle, its head.
    queue = list(idle)
    for tail in queue:  # The list grows while it is read.
        for head in graph[tail]:
            if head in wanted_by or head not in rest:
                continue
            wanted_by[head] = tail
            if head in tail_of:
                holds[tail_of[head]] = head
                queue.append(tail_of[head])
                continue

            # This head is free. Each tail on the way here takes the head that it has reached.
            tail_of[head] = tail
            while tail not in idle:
                head = holds[tail]
                tail = wanted_by[head]
                tail_of[head] = tail
            idle.remove(tail)
            return True
    return False


def least_price(graph: Graph, component: set[int], mate: dict[int, int], enough: int) -> int:
    """A lower bound on the price of each vertex of a component, by (A) and (B) of README.md.

    It spends no work on showing more than `enough`. That can only lower the bound.
    """
    if len(component) == 1:
        return 0

    # The matching's edges inside the component, each as two arcs.
    arcs = {v: mate[v] for v in component if mate.get(v) in component}
    unmatched = component - arcs.keys()

    least = enough
    # An exposed vertex is likely to be the cheapest, and then the others need less work.
    for v in chain(unmatched, arcs):
        if least <= 2:
            break  # (A) gives every vertex that much.
        neighbours = graph[v] & component
        rest = component - neighbours - {v}
        tail_of = arcs.copy()
        idle = unmatched & rest
        for gone in (neighbours | {v}) - unmatched:
            tail_of.pop(gone, None)
            tail_of.pop(mate[gone], None)
            if mate[gone] in rest:
                idle.add(mate[gone])

        while len(neighbours) - len(idle) < least and augment(graph, rest, tail_of, idle):
            pass
        least = min(least, max(2, len(neighbours) - len(idle)))
    return least


def component_model(graph: Graph, parts: Decomposition, mate: dict[int, int], enough: int) -> Model:
    """A model without variables, whose constant is at most twice the least cost."""
    always: list[int] = []  # The prices of the components that have no neighbour in Y.
    others: list[int] = []
    for component in parts.components:
        price = least_price(graph, component, mate, enough)
        if any(graph[v] & parts.tutte for v in component):
            others.append(price)
        else:
            always.append(price)
    return Model(sum(always) + sum(sorted(others)[:parts.r - len(always)]), {})


# Part 3. The argument "prices": choose r vertices to expose, and pay for their neighbours in Y.

class Root(NamedTuple):
    """A vertex of X, as one that a matching might expose."""
    vertex: int
    component: int  # Its position in the list of components.
    price: int
    outside: frozenset[int]  # Its neighbours in Y.

    def beats(self, other: "Root") -> bool:
        return self.price + len(self.outside - other.outside) <= other.price

    def rank(self) -> tuple[int, int]:
        """Roots are looked at in this order. Any order would be sound."""
        return self.price + len(self.outside), self.vertex


def kept_roots(graph: Graph, parts: Decomposition) -> list[Root]:
    """The roots that the two rounds of README.md keep. No root is dropped once it is kept."""
    survivors: list[Root] = []
    for at, component in enumerate(parts.components):
        require(len(component) > 1, "this argument needs components of more than one vertex")
        roots = []
        for v in component:
            price = max(2, 2 * len(graph[v] & component) - len(component) + 1)  # (A) and (B).
            roots.append(Root(v, at, price, frozenset(graph[v] & parts.tutte)))

        own: list[Root] = []
        for root in sorted(roots, key=Root.rank):
            if not any(other.beats(root) for other in own):
                own.append(root)
        survivors += own

    kept: list[Root] = []
    kept_components: set[int] = set()
    beaten: set[tuple[int, frozenset[int]]] = set()  # What beats a root beats all that are like it.
    for root in sorted(survivors, key=Root.rank):
        if (root.price, root.outside) in beaten:
            continue
        elsewhere = len(kept_components) - (1 if root.component in kept_components else 0)
        if elsewhere >= parts.r:  # This only saves time.
            if len({other.component for other in kept if other.beats(root)}) >= parts.r:
                beaten.add((root.price, root.outside))
                continue
        kept.append(root)
        kept_components.add(root.component)
    return kept


def price_model(graph: Graph, parts: Decomposition) -> Model:
    """The rows (P1) to (P4) of README.md. The optimum is at most twice the least cost."""
    roots = kept_roots(graph, parts)
    least = min((root.price for root in roots), default=0)
    by_component: dict[int, list[Root]] = defaultdict(list)
    beside: dict[int, list[int]] = defaultdict(list)  # For each vertex of Y, its kept neighbours.
    for root in roots:
        by_component[root.component].append(root)
        for t in root.outside:
            beside[t].append(root.vertex)

    # Each class of twins has one variable b, which is named after its least vertex.
    twins: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for t in sorted(beside):
        twins[tuple(beside[t])].append(t)
    cost = {f"b{members[0]}": len(members) for members in twins.values()}
    needs = {root.vertex: [f"b{t}" for t in root.outside if f"b{t}" in cost] for root in roots}

    # The variable that stands for choosing each root. A plain root has none of its own.
    all_chosen = len(by_component) == parts.r
    choice: dict[int, str] = {}
    for root in roots:
        if all_chosen and root.price == least and len(needs[root.vertex]) == 1:
            choice[root.vertex] = needs.pop(root.vertex)[0]
        else:
            choice[root.vertex] = f"p{root.vertex}"
            cost[f"p{root.vertex}"] = root.price - least

    unit = gcd(*cost.values()) or 1
    model = Model(parts.r * least, {name: value // unit for name, value in cost.items()}, unit)
    for own in by_component.values():
        needing: dict[str, dict[str, int]] = defaultdict(dict)
        for root in own:
            for b in needs.get(root.vertex, []):
                needing[b][choice[root.vertex]] = 1
        for b, terms in needing.items():
            model.add(terms | {b: -1}, AT_MOST, 0)  # (P1)

        chosen = {choice[root.vertex]: 1 for root in own}
        if all_chosen:
            model.add(chosen, AT_LEAST, 1)  # (P4)
        else:
            model.add(chosen, AT_MOST, 1)  # (P2)
    if not all_chosen:
        model.add(dict.fromkeys(choice.values(), 1), AT_LEAST, parts.r)  # (P3)
    return model


# Part 4. The argument "structural": a model of the matching and of y, for any graph.

def structural_model(graph: Graph, parts: Decomposition) -> Model:
    """The variables and the rows (1) to (5) of README.md. The optimum is twice the least cost."""
    inessential = set(chain.from_iterable(parts.components))
    cost = {f"a{v}": -1 for v in inessential}
    cost |= {f"b{v}": 1 for v in inessential | parts.tutte}
    cost |= {f"p{v}": 0 for v in inessential}

    # The variables f(t, K), by K and by t. Each is named after t and t's least neighbour in K.
    into: list[dict[str, int]] = []
    out_of: dict[int, dict[str, int]] = defaultdict(dict)
    for component in parts.components:
        first_neighbour: dict[int, int] = {}
        for v in sorted(component):
            for t in graph[v] & parts.tutte:
                first_neighbour.setdefault(t, v)
        into.append({})
        for t, v in first_neighbour.items():
            name = f"f{t}_{v}"
            cost[name] = 0
            into[-1][name] = 1
            out_of[t][name] = 1

    model = Model(parts.r, cost)
    for v in inessential:
        for w in graph[v]:
            model.add({f"a{v}": 1, f"b{w}": -1}, AT_MOST, 0)  # (1)
        model.add({f"a{v}": 1, f"b{v}": 1}, AT_MOST, 1)  # (1)
        model.add({f"p{v}": 1, f"a{v}": -1}, AT_MOST, 0)  # (1)
    for t in parts.tutte:
        model.add(out_of[t], AT_MOST, 1)  # (3)
    for component, entered in zip(parts.components, into):
        model.add(entered | {f"p{v}": 1 for v in component}, AT_LEAST, 1)  # (2)
        if len(component) > 1:
            excess = {f"b{v}": 1 for v in component} | {f"a{v}": -1 for v in component}
            model.add(entered | excess, AT_LEAST, 1)  # (4)
            for w in {w for v in component for w in graph[v]}:
                exposed_beside = {f"p{v}": 1 for v in graph[w] & component}
                model.add(exposed_beside | {f"b{w}": -1}, AT_MOST, 0)  # (5)
    return model


# Part 5. The argument "source": a record describes a graph by the instance that it is built from.

class Reduced(NamedTuple):
    """What follows from a record and a cover of its source, by the formulas of README.md."""
    model: Model  # Its optimum is the size of a least cover.
    twice: int  # Twice the graph's least cost, if the cover is a least one.
    vertices: int
    edges: int
    forced: list[int]
    construction: str  # In words.
    formula: str  # For `twice`, where the cover has x members.


def edge_coverage(source: Any, parameters: Any, cover: set[int]) -> Reduced:
    """Minimum k-Edge Coverage: the fewest vertices v that span k edges z."""
    edges = sorted({(min(u, v), max(u, v)) for u, v in source["edges"]})
    n, m, k, variant = len(source["vertices"]), len(edges), parameters["k"], parameters["variant"]
    require(all(0 <= u < v < n for u, v in edges), "an edge does not join two of the vertices")
    require(k >= 1, "k must be at least 1")
    require(sum(u in cover and v in cover for u, v in edges) >= k, "the cover is too small")

    spanned = {f"z{at + 1}": edge for at, edge in enumerate(edges)}
    model = Model(0, {f"v{v + 1}": 1 for v in range(n)} | dict.fromkeys(spanned, 0))
    for name, edge in spanned.items():
        for v in edge:
            model.add({name: 1, f"v{v + 1}": -1}, AT_MOST, 0)
    model.add(dict.fromkeys(spanned, 1), AT_LEAST, k)

    highest_degree = max(Counter(chain.from_iterable(edges)).values())
    needed = 1 if variant == "sparse" else max(k, highest_degree)
    t = parameters.get("copies", needed)
    require(t >= needed, f"the reduction's theorem needs {needed} copies of each vertex")
    p = {"paper": max(0, m - n - k), "repaired": 0, "sparse": 0}[variant]

    copies = t * (n + p)
    if variant == "sparse":
        clique = 2 * t + 5
        vertex_count = copies + 3 * m + (m - k) + copies * clique
        edge_count = m * (3 + 6 * t) + (m - k) * (k + 1) + copies * (1 + pairs_in(clique))
    else:
        universal = copies + k - m
        vertex_count = copies + 3 * m + 3 * universal
        edge_count = m * (3 + 3 * t * (2 + p)) + universal * (3 + 3 * copies)
    twice = 2 * k + t * (len(cover) + p)
    words = (f"mkec, variant {variant}, with n = {n} vertices, m = {m} edges, k = {k}, "
             f"t = {t} copies and a padding of p = {p}")
    return Reduced(model, twice, vertex_count, edge_count, [], words, "2k + t(x + p)")


def set_cover(source: Any, parameters: Any, cover: set[int]) -> Reduced:
    """Set Cover: the fewest sets s that hold all elements."""
    holders: dict[int, set[int]] = {element: set() for element in range(len(source["elements"]))}
    for at, elements in enumerate(source["sets"]):
        for element in elements:
            holders[element].add(at)
    model = Model(0, {f"s{at + 1}": 1 for at in range(len(source["sets"]))})
    for name, sets in zip(source["elements"], holders.values()):
        require(bool(sets & cover), f"the cover misses the element {name}")
        model.add({f"s{at + 1}": 1 for at in sets}, AT_LEAST, 1)

    # The reduction first takes out each set that alone holds some element, with all its elements.
    forced = {min(sets) for sets in holders.values() if len(sets) == 1}
    left = [sets for sets in holders.values() if not sets & forced]
    n, m, variant = len(left), len(set(chain.from_iterable(left))), parameters["variant"]

    t = parameters.get("copies")
    require(t is None or variant != "paper", "the variant paper fixes the number of copies")
    if t is None:
        t = {"paper": max(n, 1), "compact": max(n, 1), "sparse": 1}[variant]
    require(t >= 1, "there must be a copy of each set")
    half = {"paper": (n * m) ** 2 + 1, "compact": t // 2 + 2, "sparse": t // 2 + 2}[variant]

    copies, clique = t * m, 2 * half + 1
    memberships = sum(len(sets) for sets in left)
    dummies = sum(len(sets) % 2 == 0 for sets in left)
    beside_dummy = t if variant == "sparse" else copies
    vertex_count = copies + memberships + dummies + copies * clique
    edge_count = (memberships * (1 + t) + dummies * (1 + beside_dummy)
                  + copies * (1 + pairs_in(clique)))
    twice = 2 * n + t * (len(cover) - len(forced))
    words = (f"setcover, variant {variant}, with t = {t} copies, and with n = {n} elements and "
             f"m = {m} sets left after q = {len(forced)} forced sets")
    return Reduced(model, twice, vertex_count, edge_count, sorted(forced), words, "2n + t(x - q)")


def pairs_in(size: int) -> int:
    return size * (size - 1) // 2


def check_record(record: Any, cover_names: list[str]) -> tuple[Reduced, int]:
    """Also returns the size of the cover."""
    reduction, members = {"mkec": (edge_coverage, "vertices"),
                          "setcover": (set_cover, "set_names")}[record["problem"]]
    position = {name: at for at, name in enumerate(record["source"][members])}
    cover = {position[name] for name in cover_names}
    reduced = reduction(record["source"], record["parameters"], cover)

    for key, value in [("vertices", reduced.vertices), ("edges", reduced.edges),
                       ("forced_sets", reduced.forced)]:
        require(record[key] == value, f"'{key}' is {record[key]}, but its source and its "
                                      f"parameters give {value}")
    return reduced, len(cover)


# Part 6. A proof in the VIPR format of Cheung, Gleixner and Steffy (2017). It lists some rows of
# the model, and then derives further rows from them, one in each step. README.md shows the format.

class Row(NamedTuple):
    """Says 'terms SENSE side' of every 0-1 point of the model that meets the assumptions."""
    terms: Terms
    sense: str
    side: Number
    assumptions: frozenset[int] = frozenset()  # The numbers of the rows that were assumed.

    def holds_at(self, value: Number) -> bool:
        """Whether the row is true where its terms add up to this value."""
        if self.sense == AT_MOST:
            return value <= self.side
        if self.sense == AT_LEAST:
            return value >= self.side
        return value == self.side

    def implies(self, other: "Row") -> bool:
        if not self.terms and not self.holds_at(0):
            return True  # No point meets a row such as 0 >= 1, so it implies everything.
        if self.terms != other.terms:
            return False
        # An equation implies what is true at its side. So does an inequality, of one like itself.
        return self.sense in (EQUAL, other.sense) and other.holds_at(self.side)

    def whole(self) -> bool:
        """Whether its terms add up to a whole number at every 0-1 point."""
        return all(value.denominator == 1 for value in self.terms.values())

    def rounded(self) -> "Row":
        require(self.whole() and self.sense != EQUAL, "this sum cannot be rounded")
        if self.sense == AT_LEAST:
            return self._replace(side=ceil(self.side))
        return self._replace(side=floor(self.side))


def number(word: str) -> Number:
    top, slash, bottom = word.partition("/")
    return Fraction(int(top), int(bottom)) if slash else int(top)


def sense_of_sum(used: list[tuple[Row, Number]]) -> str:
    """A negative multiplier turns an inequality round. Then all must point the same way."""
    turned = {AT_MOST: AT_LEAST, AT_LEAST: AT_MOST, EQUAL: EQUAL}
    senses = {row.sense if multiplier > 0 else turned[row.sense] for row, multiplier in used}
    require(not {AT_MOST, AT_LEAST} <= senses, "a multiplier has the wrong sign")
    if AT_MOST in senses:
        return AT_MOST
    if AT_LEAST in senses:
        return AT_LEAST
    return EQUAL


def sum_of(used: list[tuple[Row, Number]]) -> Row:
    """The sum of these rows, each times its multiplier, which is not 0."""
    # Integers over a common denominator add up much faster than fractions.
    denominator = lcm(*(multiplier.denominator for _, multiplier in used))
    total: Terms = defaultdict(int)
    side: Number = 0
    for row, multiplier in used:
        factor = multiplier.numerator * (denominator // multiplier.denominator)
        side += factor * row.side
        for name, value in row.terms.items():
            total[name] += factor * value

    def divided(value: Number) -> Number:
        return value // denominator if value % denominator == 0 else Fraction(value, denominator)

    terms = {name: divided(value) for name, value in total.items() if value != 0}
    assumed = frozenset(chain.from_iterable(row.assumptions for row, _ in used))
    return Row(terms, sense_of_sum(used), divided(side), assumed)


def cover_all_points(low: Row, high: Row) -> bool:
    """Whether they read 'terms <= d' and 'terms >= d + 1', where the terms and d are whole."""
    opposite = low.sense == AT_MOST and high.sense == AT_LEAST and low.terms == high.terms
    return opposite and low.whole() and low.side.denominator == 1 and high.side == low.side + 1


def least_cost(costs: dict[str, int]) -> int:
    """Without any row, the variables of negative cost are 1, and the others 0."""
    return sum(cost for cost in costs.values() if cost < 0)


class Proof:
    """Reading the file checks that its objective and its first rows are those of the model."""

    def __init__(self, lines: Iterator[str], model: Model) -> None:
        # SCIP puts the remark 'global' after some steps.
        self.words = (word for line in lines for word in line.split() if word != "global")
        require(self.after("VER") in ("1.0", "1.1"), "this version of the format is unknown")

        # Variables and rows are cited by their numbers from 0. A dict takes no negative index.
        written = self.take(int(self.after("VAR")))
        self.names = dict(enumerate(name[2:] for name in written))  # SCIP puts t_ before each.
        require(model.cost.keys() >= set(self.names.values()), "it has another model's variables")
        whole = set(map(int, self.take(int(self.after("INT")))))
        require(whole == set(self.names), "every variable must be whole, as it is in the model")

        self.costs = {name: model.cost[name] for name in self.names.values()}
        self.objective: Terms = {name: cost for name, cost in self.costs.items() if cost != 0}
        require(self.after("OBJ") == "min" and self.terms() == self.objective,
                "the objective is not that of the model")

        self.rows: dict[int, Row] = {}
        count = int(self.after("CON"))
        next(self.words)  # How many of the rows are bounds of a variable.
        for at in range(count):
            label = next(self.words)
            row = self.row()
            require((frozenset(row.terms.items()), row.sense, row.side) in model.rows,
                    f"row {label} is not a row of the model")
            self.rows[at] = row

    def take(self, count: int) -> list[str]:
        return [next(self.words) for _ in range(count)]

    def after(self, keyword: str) -> str:
        require(next(self.words) == keyword, f"expected {keyword}")
        return next(self.words)

    def pairs(self, count: str) -> Iterator[tuple[int, Number]]:
        taken = self.take(2 * int(count))
        return zip(map(int, taken[::2]), map(number, taken[1::2]))

    def terms(self) -> Terms:
        count = next(self.words)
        if count == "OBJ":
            return self.objective
        return {self.names[at]: value for at, value in self.pairs(count) if value != 0}

    def row(self) -> Row:
        letter, side = self.take(2)
        return Row(self.terms(), {"L": AT_MOST, "E": EQUAL, "G": AT_LEAST}[letter], number(side))

    def by_cases(self, claim: Row) -> frozenset[int]:
        """The claim holds in two cases, and every 0-1 point is in one of them."""
        first, first_case, second, second_case = map(int, self.take(4))
        one, other = self.rows[first_case], self.rows[second_case]
        require(cover_all_points(one, other) or cover_all_points(other, one),
                "the two cases do not cover all points")
        require(self.rows[first].implies(claim) and self.rows[second].implies(claim),
                "a case does not give the claim")
        return ((self.rows[first].assumptions - {first_case})
                | (self.rows[second].assumptions - {second_case}))

    def step(self, claim: Row, reason: str) -> frozenset[int]:
        """Checks that the reason gives the claim, and returns the assumptions that it needs."""
        if reason in ("asm", "sol"):  # A cutoff, 'sol', is not trusted: it is an assumption.
            return frozenset([len(self.rows)])  # The claim rests on itself.
        if reason == "uns":
            return self.by_cases(claim)

        require(reason in ("lin", "rnd"), f"the reason {reason} is unknown")
        multipliers = self.pairs(next(self.words))
        total = sum_of([(self.rows[at], by) for at, by in multipliers if by != 0])
        if reason == "rnd":
            total = total.rounded()
        require(total.implies(claim), "the multipliers do not give the claim")
        return total.assumptions

    def bound(self) -> int:
        """Checks all steps. Returns a lower bound on the cost of this proof's variables."""
        require(self.after("RTP") == "range", "the proof must be about a range of values")
        lowest, _ = self.take(2)
        stated = Row(self.objective, AT_LEAST, number(lowest))
        for _ in range(int(self.after("SOL"))):  # The solver's own solutions play no part here.
            next(self.words)
            self.terms()

        label = "0"
        last = Row(self.objective, AT_LEAST, least_cost(self.costs))  # Known without any step.
        for _ in range(int(self.after("DER"))):
            label = next(self.words)
            with within(f"step {label}"):
                claim = self.row()
                last = claim._replace(assumptions=self.step(claim, self.after("{")))
                self.after("}")  # The word after it says when a checker may forget the row.
                self.rows[len(self.rows)] = last

        require(next(self.words, None) is None, f"the file goes on after its last step, {label}")
        require(last.implies(stated), f"step {label} does not give the stated bound {stated.side}")
        require(not last.assumptions, f"step {label} rests on assumptions {set(last.assumptions)}")
        return ceil(stated.side)  # The cost is whole.


# Part 7. The folder as a whole.

def proved_cost(folder: Path, model: Model) -> int:
    """A lower bound on the cost of all variables. No two proofs may share a variable."""
    bound = 0
    unseen = set(model.cost)
    for path in sorted(folder.glob("*.vipr")):
        with within(path.name), path.open(encoding="ascii") as lines:
            proof = Proof(lines, model)
            require(unseen.issuperset(proof.costs), "another proof has its variables too")
            unseen.difference_update(proof.costs)
            bound += proof.bound()
    return bound + least_cost({name: model.cost[name] for name in unseen})


def each_key_once(members: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(members)) == len(members), "a key appears twice")
    return dict(members)


def read_json(path: Path) -> Any:
    """A number that is not whole stays text."""
    with within(path.name):
        return json.loads(path.read_text(encoding="utf-8"), parse_float=str, parse_constant=str,
                          object_pairs_hook=each_key_once)


def argument_of(folder: Path) -> str:
    """Each argument is sound for every instance, so the folder may choose."""
    if not (folder / "certificate.json").exists():  # As in version 1.
        return "structural" if (folder / "graph.col").exists() else "source"
    stated = read_json(folder / "certificate.json")
    with within("certificate.json"):
        require(stated["version"] == 2, "this version needs the check.py that came with it")
        return str(stated["argument"])


def half_of(twice: int) -> str:
    return f"{twice // 2}.5" if twice % 2 else str(twice // 2)


def require_cost(solution: Any, twice: int) -> None:
    stated = solution.get("cost")
    require(str(stated) == half_of(twice), f"'cost' should be {half_of(twice)}, not {stated}")


def fingerprint(path: Path) -> str:
    return f"The SHA-256 of {path.name} is {hashlib.sha256(path.read_bytes()).hexdigest()}."


def check_graph(folder: Path, solution: Any, argument: str) -> tuple[int, list[str]]:
    """Returns twice the least cost, and the lines of the verdict."""
    with within("graph.col with solution.json"):
        graph = read_graph(folder / "graph.col", len(solution["y"]))
        twice, mate = check_stabilizer(graph, solution)
        require_cost(solution, twice)
        parts = decompose(graph, mate)

    with within("certificate.json"):
        if argument == "components":
            model = component_model(graph, parts, mate, enough=twice)
        elif argument == "prices":
            model = price_model(graph, parts)
        else:
            require(argument == "structural", f"the argument {argument} is not one for a graph")
            model = structural_model(graph, parts)

    proved = proved_cost(folder, model)
    total = model.constant + model.unit * proved
    bound = max(0, total)  # No cost is negative.
    require(bound == twice, f"solution.json costs {half_of(twice)}, but the proofs give the lower "
                            f"bound {half_of(bound)}")

    reason = f"Without any model, it shows that twice the cost is at least {bound}."
    if model.cost:
        reason = (f"Its model has {len(model.cost)} variables, which cost at least {proved} by the "
                  f"proofs.\nSo twice the cost is at least {model.constant} + {model.unit} * "
                  f"{proved} = {total}, by the model's constant and its unit of cost.")
    edges = sum(map(len, graph.values())) // 2
    return twice, [
        f"The graph is graph.col, with {len(graph)} vertices and {edges} edges of weight 1.",
        fingerprint(folder / "graph.col"),
        f"Its Tutte set Y has size {len(parts.tutte)}. The number of components of X is "
        f"{len(parts.components)}, and a maximum matching exposes r = {parts.r} of them.",
        f"The argument is \"{argument}\". {reason}",
        "Checked: solution.json is a stabilizer of graph.col, and none is cheaper."]


def check_source(folder: Path, solution: Any, argument: str) -> tuple[int, list[str]]:
    """The same for a record."""
    require(argument == "source", f"certificate.json: {argument} is no argument for a record")
    record = read_json(folder / "source.json")
    with within("source.json with solution.json"):
        reduced, size = check_record(record, solution["cover"])
        require_cost(solution, reduced.twice)

    bound = max(0, proved_cost(folder, reduced.model))  # No size is negative.
    require(bound == size, f"the cover has size {size}, but the proofs give the lower "
                           f"bound {bound}")
    return reduced.twice, [
        f"The graph has {reduced.vertices} vertices and {reduced.edges} edges of weight 1.",
        f"It is what source.json describes: {reduced.construction}.",
        fingerprint(folder / "source.json"),
        f"Checked: a least cover of the source in source.json has size {size}.",
        "Cited and not checked: the reduction's theorem, whose proof is in README.md.",
        f"By that, twice the least cost is {reduced.formula} = {reduced.twice}, where x = {size}."]


def check(folder: Path) -> str:
    """Returns what the folder proves."""
    has_graph = (folder / "graph.col").exists()
    has_record = (folder / "source.json").exists()
    require(has_graph != has_record, "expected one of graph.col, source.json")
    solution = read_json(folder / "solution.json")
    if has_graph:
        twice, verdict = check_graph(folder, solution, argument_of(folder))
    else:
        twice, verdict = check_source(folder, solution, argument_of(folder))

    with within("solution.json"):
        dropped = [f"Weights were dropped from the original file: \"{printable(sentence)}\"."
                   for sentence in solution.get("ignored", [])]
    return "\n".join([*dropped, *verdict, f"The least cost of a stabilizer is {half_of(twice)}"])


def printable(text: str) -> str:
    """A file must not be able to start a new line, or to send commands to the terminal."""
    return text.encode("unicode_escape").decode()


if __name__ == "__main__":
    try:
        with within("Rejected"):
            print(check(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent))
    except Rejected as rejection:
        sys.exit(printable(str(rejection)))
