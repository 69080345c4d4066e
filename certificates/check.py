"""Checks a certificate: python3 check.py [FOLDER]. By default FOLDER is the one with this file.

An optimum is proved by two bounds that meet. The upper bound is the value of solution.json. The
lower bound is about an integer program, the model, which this file builds from the instance. Each
.vipr file proves a bound for a part of the model. README.md proves that the model is right.

If all holds, the exit status is 0 and the last word printed is the optimum. Otherwise the status
is 1, and a message says what fails. It needs Python 3.9, and uses no floating point.
"""
import sys

if __name__ == "__main__" and not sys.flags.isolated:
    del sys.path[0]  # No file in this folder may stand in for a module of the standard library.

import json
import re
from collections import Counter, defaultdict
from contextlib import contextmanager
from fractions import Fraction
from itertools import chain
from math import ceil, floor, lcm
from pathlib import Path
from typing import Any, Iterator, NamedTuple, Union

Number = Union[int, Fraction]
Terms = dict[str, Number]  # The coefficients that are not 0, by the name of their variable.
Graph = dict[int, set[int]]  # The neighbours of each vertex. Vertices are numbered from 1.
AT_MOST, EQUAL, AT_LEAST = -1, 0, 1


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
    """Minimise the constant plus the cost of the variables. Each variable is 0 or 1."""
    def __init__(self, constant: int, cost: dict[str, int]) -> None:
        self.constant, self.cost = constant, cost
        self.rows: set[tuple[frozenset[tuple[str, Number]], int, Number]] = set()
        for name in cost:
            self.add({name: 1}, AT_LEAST, 0)
            self.add({name: 1}, AT_MOST, 1)

    def add(self, terms: dict[str, int], sense: int, side: int) -> None:
        self.rows.add((frozenset(terms.items()), sense, side))


# Part 1. A graph: its stabilizer, its Gallai-Edmonds decomposition, and its structural model.
def read_graph(path: Path, size: int) -> Graph:
    """Reads the line 'p edge VERTICES EDGES', then 'e U V' for each edge, and nothing else."""
    header, *edges = path.read_text(encoding="ascii").splitlines()
    require(header == f"p edge {size} {len(edges)}", "line 1 does not fit the edges and y")
    graph: Graph = {v: set() for v in range(1, size + 1)}
    for at, line in enumerate(edges, 2):
        u, v = map(int, line.split()[1:]) if re.fullmatch(r"e \d+ \d+", line) else (0, 0)
        require(u != v and u in graph and v in graph, f"line {at} is not an edge")
        graph[u].add(v)
        graph[v].add(u)
    return graph


def check_stabilizer(graph: Graph, solution: Any) -> tuple[int, dict[int, int]]:
    """Returns twice the cost of the subsidies c, and the partner of each matched vertex.

    With weights 1 + c, no fractional matching is worth more than a fractional vertex cover y. So
    the graph is stable if some matching is worth as much as y. Here c and y count halves.
    """
    halves = {0: 0, "0.5": 1, 1: 2}  # By Theorem 5, no other values are needed.
    y = {v: halves[solution["y"][str(v)]] for v in graph}
    c = {frozenset((int(u), int(v))): halves[value] for u, v, value in solution["c"]}
    require(len(c) == len(solution["c"]), "an edge has two subsidies")
    require(all(v in graph[u] for u, v in c), "a subsidy is not on an edge of the graph")
    for u, v in ((u, v) for u in graph for v in graph[u] if u < v):
        require(y[u] + y[v] >= 2 + c.get(frozenset((u, v)), 0), f"y does not cover edge {u}-{v}")

    mate: dict[int, int] = {}
    for u, v in ((int(u), int(v)) for u, v in solution["matching"]):
        require(v in graph[u], f"the matching has {u}-{v}, which is not an edge")
        require(u not in mate and v not in mate, f"the matching has two edges at {u} or {v}")
        mate[u], mate[v] = v, u
    worth = sum(2 + c.get(frozenset((u, v)), 0) for u, v in mate.items() if u < v)
    require(worth == sum(y.values()), "the matching is not worth as much as the cover y")
    return sum(c.values()), mate


def decompose(graph: Graph, mate: dict[int, int]) -> list[set[int]]:
    """Returns the components of G[X], by Edmonds' search from all exposed vertices at once.

    The search grows alternating trees, and shrinks each odd cycle into a blossom. If no two trees
    meet, the matching is maximum, X is the set of even vertices, and each blossom is a component.
    """
    even = [v for v in graph if v not in mate]
    depth = dict.fromkeys(even, 0)  # For even vertices. It grows from a blossom to its children.
    reached_from: dict[int, int] = {}  # For vertices that were odd when they were first reached.
    shrunk_into = {v: v for v in graph}

    def base(v: int) -> int:
        while shrunk_into[v] != v:
            shrunk_into[v] = shrunk_into[shrunk_into[v]]
            v = shrunk_into[v]
        return v

    for v in even:  # The list grows while it is read.
        for w in graph[v]:
            if w not in depth and w not in reached_from:
                reached_from[w] = v
                depth[mate[w]] = depth[base(v)] + 1
                even.append(mate[w])
            while w in depth and base(v) != base(w):  # Shrink the deeper end into its parent.
                deeper = max(base(v), base(w), key=depth.__getitem__)
                require(deeper in mate, "the matching is not maximum, as an optimal one must be")
                odd = mate[deeper]
                shrunk_into[deeper] = shrunk_into[odd] = base(reached_from[odd])
                depth[odd] = depth[deeper]
                even.append(odd)

    blossoms: dict[int, set[int]] = defaultdict(set)
    for v in even:
        blossoms[base(v)].add(v)
    return list(blossoms.values())


def structural_model(graph: Graph, components: list[set[int]]) -> Model:
    """The variables and the rows (1) to (5) of README.md. The optimum is twice the least cost."""
    inessential = set(chain.from_iterable(components))
    tutte = {w for v in inessential for w in graph[v]} - inessential
    # The variables f of each component. Each is named after t and t's least neighbour in it.
    entries = [{t: f"f{t}_{v}" for v in sorted(component, reverse=True) for t in graph[v] & tutte}
               for component in components]
    cost = {f"a{v}": -1 for v in inessential} | {f"b{v}": 1 for v in inessential | tutte}
    cost |= {f"p{v}": 0 for v in inessential} | {f: 0 for into in entries for f in into.values()}
    model = Model(len(components) - len(tutte), cost)

    for v in inessential:
        for w in graph[v]:
            model.add({f"a{v}": 1, f"b{w}": -1}, AT_MOST, 0)  # (1)
        model.add({f"a{v}": 1, f"b{v}": 1}, AT_MOST, 1)  # (1)
        model.add({f"p{v}": 1, f"a{v}": -1}, AT_MOST, 0)  # (1)
    for t in tutte:
        model.add({f"f{t}_{v}": 1 for v in graph[t] if f"f{t}_{v}" in cost}, AT_MOST, 1)  # (3)
    for component, into in zip(components, entries):
        entered = dict.fromkeys(into.values(), 1)
        model.add(entered | {f"p{v}": 1 for v in component}, AT_LEAST, 1)  # (2)
        if len(component) > 1:
            surplus = {f"b{v}": 1 for v in component} | {f"a{v}": -1 for v in component}
            model.add(entered | surplus, AT_LEAST, 1)  # (4)
            for w in {w for v in component for w in graph[v]}:  # (5)
                model.add({f"p{v}": 1 for v in graph[w] & component} | {f"b{w}": -1}, AT_MOST, 0)
    return model


# Part 2. A record: the source of a reduction. Each function checks that `chosen` is a cover. It
# returns the source's model, and twice the reduced graph's optimum if that cover is a least one.
def edge_coverage(source: Any, parameters: Any, chosen: set[int]) -> tuple[Model, int]:
    """Minimum k-Edge Coverage: the fewest vertices v that span k edges z."""
    n, k, variant = len(source["vertices"]), parameters["k"], parameters["variant"]
    edges = sorted({(min(u, v), max(u, v)) for u, v in source["edges"]})
    require(all(0 <= u < v < n for u, v in edges), "an edge does not join two of the vertices")
    require(sum(u in chosen and v in chosen for u, v in edges) >= k > 0, "the cover is too small")

    spanned = {f"z{at + 1}": edge for at, edge in enumerate(edges)}
    model = Model(0, {f"v{v + 1}": 1 for v in range(n)} | dict.fromkeys(spanned, 0))
    for name, edge in spanned.items():
        for v in edge:
            model.add({name: 1, f"v{v + 1}": -1}, AT_MOST, 0)
    model.add(dict.fromkeys(spanned, 1), AT_LEAST, k)

    needed = 1 if variant == "sparse" else max(k, *Counter(chain.from_iterable(edges)).values())
    copies = parameters.get("copies", needed)
    require(copies >= needed, f"the reduction's theorem needs {needed} copies of each vertex")
    padding = {"paper": max(0, len(edges) - n - k), "repaired": 0, "sparse": 0}[variant]
    return model, 2 * k + copies * (len(chosen) + padding)


def set_cover(source: Any, parameters: Any, chosen: set[int]) -> tuple[Model, int]:
    """Set Cover: the fewest sets s that hold all elements."""
    holders: dict[int, set[int]] = {element: set() for element in range(len(source["elements"]))}
    for at, elements in enumerate(source["sets"]):
        for element in elements:
            holders[element].add(at)
    model = Model(0, {f"s{at + 1}": 1 for at in range(len(source["sets"]))})
    for name, sets in zip(source["elements"], holders.values()):
        require(bool(sets & chosen), f"the cover misses the element {name}")
        model.add({f"s{at + 1}": 1 for at in sets}, AT_LEAST, 1)

    # The reduction first takes out each set that alone holds some element, with all its elements.
    forced = {min(sets) for sets in holders.values() if len(sets) == 1}
    left = sum(not sets & forced for sets in holders.values())
    given = parameters.get("copies")
    require(given is None or given >= 1, "there must be a copy of each set")
    copies = {"paper": left, "compact": given or left, "sparse": given or 1}[parameters["variant"]]
    return model, 2 * left + copies * (len(chosen) - len(forced))


# Part 3. A proof in the VIPR format of Cheung, Gleixner and Steffy (2017). It lists some rows of
# the model, and then derives further rows from them, one in each step.
class Row(NamedTuple):
    """Says 'terms SENSE side' of every 0-1 point of the model that meets the assumptions."""
    terms: Terms
    sense: int
    side: Number
    assumptions: frozenset[int] = frozenset()  # The numbers of the rows that were assumed.

    def implies(self, other: "Row") -> bool:
        absurd = not self.terms and self.side != 0 and self.sense * self.side >= 0
        alike = self.terms == other.terms and self.sense in (other.sense, EQUAL)
        as_tight = self.side == other.side or other.sense * (self.side - other.side) > 0
        return absurd or (alike and as_tight)

    def whole(self) -> bool:
        return all(value.denominator == 1 for value in self.terms.values())


def number(word: str) -> Number:
    top, slash, bottom = word.partition("/")
    return Fraction(int(top), int(bottom)) if slash else int(top)


class Proof:
    """Reading the file checks that its objective and its first rows are those of the model."""
    def __init__(self, lines: Iterator[str], model: Model) -> None:
        # SCIP puts t_ before each name, and the remark 'global' after some steps.
        self.words = (word for line in lines for word in line.split() if word != "global")
        require(self.after("VER") in ("1.0", "1.1"), "this version of the format is unknown")
        self.names = dict(enumerate(name[2:] for name in self.take(int(self.after("VAR")))))
        require(model.cost.keys() >= set(self.names.values()), "it has another model's variables")
        whole = set(map(int, self.take(int(self.after("INT")))))
        require(whole == set(self.names), "every variable must be whole, as it is in the model")

        self.objective: Terms = {v: model.cost[v] for v in self.names.values() if model.cost[v]}
        require(self.after("OBJ") == "min" and self.terms() == self.objective,
                "the objective is not that of the model")
        self.rows: dict[int, Row] = {}  # Unlike a list, this takes no negative index.
        count, _ = int(self.after("CON")), next(self.words)
        for at in range(count):
            label, row = next(self.words), self.row()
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
        if (count := next(self.words)) == "OBJ":
            return self.objective
        return {self.names[at]: value for at, value in self.pairs(count) if value}

    def row(self) -> Row:
        sense, side = self.take(2)
        return Row(self.terms(), {"L": AT_MOST, "E": EQUAL, "G": AT_LEAST}[sense], number(side))

    def combination(self) -> Row:
        """Reads multipliers, and returns the sum of those multiples of earlier rows."""
        used = [(self.rows[at], by) for at, by in self.pairs(next(self.words)) if by]
        senses = {row.sense if by > 0 else -row.sense for row, by in used} - {EQUAL}
        require(len(senses) <= 1, "a multiplier has the wrong sign")

        # Integers over a common denominator add up much faster than fractions.
        unit = lcm(*(by.denominator for _, by in used))
        total: Terms = defaultdict(int)
        for row, by in used:
            factor = by.numerator * (unit // by.denominator)
            for name, value in row.terms.items():
                total[name] += factor * value
        terms: Terms = {name: Fraction(value, unit) for name, value in total.items() if value}
        side = sum(by * row.side for row, by in used if row.side)
        assumed = frozenset(chain.from_iterable(row.assumptions for row, _ in used))
        return Row(terms, senses.pop() if senses else EQUAL, side, assumed)

    def step(self, claim: Row, reason: str) -> frozenset[int]:
        """Checks that the reason gives the claim, and returns the assumptions that it needs."""
        if reason in ("asm", "sol"):  # A cutoff, 'sol', is not trusted: it is an assumption.
            return frozenset([len(self.rows)])

        if reason == "uns":  # The claim holds in two cases, and every 0-1 point is in one of them.
            first, case, second, other_case = map(int, self.take(4))
            low, high = sorted((self.rows[case], self.rows[other_case]), key=lambda row: row.sense)
            opposite = (low.sense, high.sense) == (AT_MOST, AT_LEAST) and low.terms == high.terms
            adjacent = low.whole() and low.side.denominator == 1 and high.side == low.side + 1
            require(opposite and adjacent, "the two cases do not cover all points")
            one, other = self.rows[first], self.rows[second]
            require(one.implies(claim) and other.implies(claim), "a case does not give the claim")
            return (one.assumptions - {case}) | (other.assumptions - {other_case})

        require(reason in ("lin", "rnd"), f"the reason {reason} is unknown")
        total = self.combination()
        if reason == "rnd":
            require(total.whole() and total.sense != EQUAL, "this sum cannot be rounded")
            total = total._replace(side=(ceil if total.sense == AT_LEAST else floor)(total.side))
        require(total.implies(claim), "the multipliers do not give the claim")
        return total.assumptions

    def bound(self) -> int:
        """Checks all steps. Returns a lower bound on the cost of this proof's variables."""
        require(self.after("RTP") == "range", "the proof must be about a range of values")
        stated = Row(self.objective, AT_LEAST, number(self.take(2)[0]))
        for _ in range(int(self.after("SOL"))):  # The solver's own solutions play no part here.
            next(self.words), self.terms()

        # With no steps, all that is known is that each variable lies between 0 and 1.
        label, last = "0", stated._replace(side=sum(min(0, c) for c in self.objective.values()))
        for _ in range(int(self.after("DER"))):
            label = next(self.words)
            with within(f"step {label}"):
                claim = self.row()
                last = claim._replace(assumptions=self.step(claim, self.after("{")))
                self.after("}")
                self.rows[len(self.rows)] = last
        require(next(self.words, None) is None, f"the file goes on after its last step, {label}")
        require(last.implies(stated), f"step {label} does not give the stated bound {stated.side}")
        require(not last.assumptions, f"step {label} rests on assumptions {set(last.assumptions)}")
        return ceil(stated.side)  # The cost is whole.


def lower_bound(folder: Path, model: Model) -> int:
    """Adds up the bounds of the proofs, no two of which may share a variable."""
    bound, unseen = model.constant, set(model.cost)
    for path in sorted(folder.glob("*.vipr")):
        with within(path.name), path.open(encoding="ascii") as lines:
            proof = Proof(lines, model)
            require(unseen.issuperset(proof.names.values()), "another proof has its variables too")
            unseen.difference_update(proof.names.values())
            bound += proof.bound()
    # A variable that is in no proof takes its cheaper value, and no optimum is negative.
    return max(0, bound + sum(min(0, model.cost[name]) for name in unseen))


def each_key_once(members: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(dict(members)) == len(members), "a key appears twice")
    return dict(members)


def check(folder: Path) -> str:
    """Returns what the folder proves."""
    graph_file, record_file = folder / "graph.col", folder / "source.json"
    require(graph_file.exists() != record_file.exists(), "expected one of graph.col, source.json")
    # A number that is not whole stays text.
    decoder = json.JSONDecoder(parse_float=str, parse_constant=str, object_pairs_hook=each_key_once)
    with within("solution.json"):
        solution = decoder.decode((folder / "solution.json").read_text(encoding="utf-8"))
    if graph_file.exists():
        with within("graph.col with solution.json"):
            graph = read_graph(graph_file, len(solution["y"]))
            twice, mate = check_stabilizer(graph, solution)
            model, value = structural_model(graph, decompose(graph, mate)), twice
        report = "Checked: solution.json is a stabilizer of graph.col, and none is cheaper."
    else:
        with within("source.json with solution.json"):
            record = decoder.decode(record_file.read_text(encoding="utf-8"))
            kind, members = {"mkec": (edge_coverage, "vertices"),
                             "setcover": (set_cover, "set_names")}[record["problem"]]
            position = {name: at for at, name in enumerate(record["source"][members])}
            chosen = {position[name] for name in solution["cover"]}
            model, twice = kind(record["source"], record["parameters"], chosen)
        value = len(chosen)
        report = (f"Checked: a least cover of the source in source.json has size {value}.\n"
                  "Cited and not checked: the reduction's theorem, which gives the next line.")

    cost = f"{twice // 2}.5" if twice % 2 else str(twice // 2)
    require(str(solution.get("cost")) == cost, f"solution.json: 'cost' should be {cost}")
    bound = lower_bound(folder, model)
    require(bound == value, f"solution.json has the value {value}, but the proofs give {bound}")
    return f"{report}\nThe least cost of a stabilizer is {cost}"


if __name__ == "__main__":
    try:
        with within("Rejected"):
            print(check(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent))
    except Rejected as rejection:  # A file must not be able to send commands to the terminal.
        sys.exit(str(rejection).encode("unicode_escape").decode())
