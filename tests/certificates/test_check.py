"""Tries to make check.py accept a false optimum. certificate_test.cpp runs these tests."""
import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from functools import cache
from itertools import combinations, product
from pathlib import Path

CHECKER = Path(__file__).resolve().parents[2] / "certificates/check.py"
RELEASED = CHECKER.parents[1] / "tests/cli/version_1/certificates"
sys.path.insert(0, str(CHECKER.parent))
import check  # noqa: E402


def matchings(edges):
    if not edges:
        return [[]]
    first, *rest = edges
    apart = [edge for edge in rest if not set(edge) & set(first)]
    return matchings(rest) + [[first, *more] for more in matchings(apart)]


@cache
def stabilizers(n, edges):
    """By the definition: for each cost in halves, a matching and a half-integral y."""
    found = {}
    by_vertices = {frozenset(v for edge in m for v in edge): m for m in matchings(edges)}
    for covered, matching in by_vertices.items():
        for y in product(*((0, 1, 2) if v in covered else (0,) for v in range(n + 1))):
            if all(y[u] + y[v] >= 2 for u, v in edges):
                found.setdefault(sum(y) - len(covered), []).append((matching, y))
    return found


@cache
def cheap_stabilizers(n, edges):
    """For graphs too large for `stabilizers`: one for each cost, among those with a maximum
    matching and with y = 0 on an independent set, 1 beside it and 1/2 elsewhere."""
    beside = [sum(1 << sum(edge) - v for edge in edges if v in edge) for v in range(n + 1)]

    @cache
    def perfect(left):
        if not left:
            return ()
        v = left.bit_length() - 1
        for w in range(1, v):
            if (left & beside[v]) >> w & 1:
                rest = perfect(left ^ 1 << v ^ 1 << w)
                if rest is not None:
                    return ((w, v), *rest)
        return None

    independent = [(0, 0)]  # Each set with its neighbours.
    for v in range(1, n + 1):
        independent += [(zeros | 1 << v, ones | beside[v])
                        for zeros, ones in independent if not ones >> v & 1]
    everything = (2 << n) - 2
    for r in range(n % 2, n + 1, 2):
        exposable = [zeros for zeros, _ in independent
                     if bin(zeros).count("1") == r and perfect(everything ^ zeros) is not None]
        if exposable:
            break

    found = {}
    for zeros, ones in independent:
        twice = r + bin(ones).count("1") - bin(zeros).count("1")
        exposed = twice not in found and [some for some in exposable if not some & ~zeros]
        if exposed:
            y = [1 + (ones >> v & 1) - (zeros >> v & 1) for v in range(1, n + 1)]
            found[twice] = (perfect(everything ^ exposed[0]), (0, *y))
    return found


def meets(row, ones):
    terms, sense, side = row
    total = sum(factor for name, factor in terms if name in ones)
    return {"<=": total <= side, "=": total == side, ">=": total >= side}[sense]


def optimum_of(model):
    """By trying all points. A row is tested as soon as its variables have their values."""
    names = list(model.cost)
    points = [frozenset()]
    for at, name in enumerate(names):
        rows = [row for row in model.rows if max(names.index(v) for v, _ in row[0]) == at]
        points = [ones for old in points for ones in (old, old | {name})
                  if all(meets(row, ones) for row in rows)]
    return model.constant + model.unit * min(sum(map(model.cost.get, ones)) for ones in points)


def pieces_at_hubs(chance, hubs, sizes):
    """Odd cycles with random chords, whose vertices are joined to random hubs. It is shuffled."""
    edges, n = set(), hubs
    for size in sizes:
        piece, chords = range(n + 1, n + size + 1), chance.choice([0, 0.4, 1])
        edges |= {(u, v) for u, v in combinations(piece, 2)
                  if v - u in (1, size - 1) or chance.random() < chords}
        density = chance.choice([0.2, 0.5, 0.8])
        edges |= {(t, v) for t in range(1, hubs + 1) for v in piece if chance.random() < density}
        n += size
    name = [0, *chance.sample(range(1, n + 1), n)]
    return n, tuple(sorted(tuple(sorted((name[u], name[v]))) for u, v in edges))


def about(argument):
    return {"certificate.json": {"version": 2, "argument": argument}}


def files_in(folder):
    return {path.name: path.read_text() for path in Path(folder).iterdir()
            if path.name not in ("README.md", "check.py")}


def halved(value):
    return value / 2 if value % 2 else value // 2


def solution_of(matching, y):
    c = [[u, v, halved(y[u] + y[v] - 2)] for u, v in matching if y[u] + y[v] > 2]
    return {"cost": halved(sum(y) - 2 * len(matching)), "matching": matching, "c": c,
            "y": {v: halved(y[v]) for v in range(1, len(y))}}


def graph_text(n, edges):
    return f"p edge {n} {len(edges)}\n" + "".join(f"e {u} {v}\n" for u, v in edges)


def neighbours(n, edges):
    return {v: {sum(edge) - v for edge in edges if v in edge} for v in range(1, n + 1)}


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def verdict(self, files):
        """The optimum that check.py finds in these files, or its reason to reject them."""
        for old in self.folder.iterdir():
            old.unlink()
        for name, content in files.items():
            text = content if isinstance(content, str) else json.dumps(content)
            (self.folder / name).write_text(text)
        try:
            return float(check.check(self.folder).split()[-1])
        except check.Rejected as reason:
            return str(reason)

    def rejected(self, files, reason):
        self.assertIn(reason, str(self.verdict(files)))


class Theory(unittest.TestCase):
    def graphs(self, count, most):
        chance = random.Random(1)
        for _ in range(count):
            n, density = chance.randint(1, most), chance.uniform(0.15, 0.6)
            pairs = combinations(range(1, n + 1), 2)
            yield n, tuple(edge for edge in pairs if chance.random() < density), chance

    def test_the_decomposition_is_that_of_its_definition(self):
        for n, edges, chance in self.graphs(300, 10):
            every = matchings(edges)
            size = max(map(len, every))
            maximum = [m for m in every if len(m) == size]
            graph = neighbours(n, edges)
            inessential = {v for m in maximum for v in graph if all(v not in edge for edge in m)}
            expected = {v: {v} for v in inessential}
            for u, v in (edge for edge in edges if inessential.issuperset(edge)):
                joined = expected[u] | expected[v]
                expected.update(dict.fromkeys(joined, joined))

            for matching in (chance.choice(maximum), chance.choice(every)):
                mate = dict(matching) | {v: u for u, v in matching}
                if len(matching) < size:
                    self.assertRaises(check.Rejected, check.decompose, graph, mate)
                else:
                    found = check.decompose(graph, mate).components
                    self.assertEqual({v: part for part in found for v in part}, expected)

    def test_an_optimal_stabilizer_meets_every_row_at_no_more_than_its_cost(self):
        for n, edges, _ in self.graphs(150, 7):
            graph = neighbours(n, edges)
            twice, optimal = min(stabilizers(n, edges).items())
            points = 0
            for matching, y in optimal:
                mate = dict(matching) | {v: u for u, v in matching}
                parts = check.decompose(graph, mate)
                model = check.structural_model(graph, parts)
                if any(y[v] == 0 and f"b{v}" in model.cost and f"a{v}" not in model.cost
                       for v in graph):
                    continue  # Theorem 5 promises only one optimum that is positive on Y.
                ones = {f"a{v}" for v in graph if y[v] == 0} | {f"b{v}" for v in graph if y[v] == 2}
                ones |= {f"p{v}" for v in graph if v not in mate}
                ones |= {f"f{t}_{min(graph[t] & part)}" for part in parts.components
                         for t in mate if t not in part and mate[t] in part}
                for row in model.rows:
                    self.assertTrue(meets(row, ones), (edges, row))
                value = model.constant + sum(model.cost.get(name, 0) for name in ones)
                self.assertEqual(value, twice, edges)
                points += 1
            self.assertGreater(points, 0)

    def test_the_two_brute_forces_agree(self):
        for n, edges, _ in self.graphs(100, 7):
            self.assertEqual(min(cheap_stabilizers(n, edges)), min(stabilizers(n, edges)), edges)

    def bounds(self, n, edges):
        """Twice the optimum, the decomposition, and the bounds by components and by prices."""
        twice, (matching, _) = min(cheap_stabilizers(n, edges).items())
        graph, mate = neighbours(n, edges), dict(matching) | {v: u for u, v in matching}
        parts = check.decompose(graph, mate)
        by_components = check.component_model(graph, parts, mate, enough=n).constant
        if any(len(component) == 1 for component in parts.components):
            self.assertRaises(check.Rejected, check.price_model, graph, parts)
            return twice, parts, by_components, None
        return twice, parts, by_components, optimum_of(check.price_model(graph, parts))

    def test_no_bound_passes_the_optimum(self):
        count = int(os.environ.get("MFASP_CASES", 1000))
        chance = random.Random(3)
        graphs = [(n, edges) for n, edges, _ in self.graphs(count, 9)]
        for _ in range(count):
            sizes = chance.choices([1, 3, 5, 7], [1, 20, 4, 1], k=chance.randint(2, 4))
            while sum(sizes) > 12:
                sizes.pop()
            graphs.append(pieces_at_hubs(chance, chance.randrange(len(sizes)), sizes))

        only_prices = neither = 0
        for n, edges in graphs:
            twice, parts, by_components, by_prices = self.bounds(n, edges)
            self.assertLessEqual(by_components, twice, edges)
            self.assertLessEqual(by_prices or 0, twice, edges)
            self.assertTrue(parts.tutte or by_components == twice, edges)
            only_prices += by_components < twice == by_prices
            neither += max(by_components, by_prices or 0) < twice
        self.assertGreater(only_prices, count / 20)
        self.assertGreater(neither, count / 100)


class Released(unittest.TestCase):
    def test_the_certificates_of_version_1_are_accepted(self):
        for name, cost in [("network", "1.5"), ("mkec", "7.5"), ("setcover", "3.5")]:
            self.assertEqual(check.check(RELEASED / name).split()[-1], cost)


class Forgeries(InFolder):
    """Each of three elements is in two of three sets. So two sets do, but each forgery claims 3."""
    RECORD = {"problem": "setcover", "parameters": {"variant": "sparse"},
              "vertices": 27, "edges": 51, "forced_sets": [],
              "source": {"elements": ["x", "y", "z"], "set_names": ["A", "B", "C"],
                         "sets": [[0, 1], [1, 2], [0, 2]]}}
    ROWS = ["G 1 2 0 1 1 1", "G 1 2 1 1 2 1", "G 1 2 0 1 2 1", "L 1 1 0 1", "G 0 1 0 1"]
    HONEST = "G 2 OBJ { rnd 3 0 1/2 1 1/2 2 1/2 }"

    def files(self, steps, size=3, rows=ROWS, objective="min 3 0 1 1 1 2 1", whole="3 0 1 2"):
        lines = [f"VER 1.0 VAR 3 t_s1 t_s2 t_s3 INT {whole} OBJ {objective} CON {len(rows)} 0",
                 *(f"R{at} {row}" for at, row in enumerate(rows)),
                 f"RTP range {size} inf SOL 0 DER {len(steps)}",
                 *(f"S{at} {step} -1" for at, step in enumerate(steps, len(rows)))]
        return {"source.json": self.RECORD, "proof.vipr": "\n".join(lines),
                "solution.json": {"cover": list("ABC"[:size]), "cost": halved(6 + size)}}

    def test_honest_proofs_pass(self):
        self.assertEqual(self.verdict(self.files([self.HONEST], 2)), 4)
        by_cases = ["L 0 1 0 1 { asm }", "G 2 OBJ { lin 3 0 1 2 1 5 -1 }", "G 1 1 0 1 { asm }",
                    "G 2 OBJ { lin 2 1 1 7 1 }", "G 2 OBJ { uns 6 5 8 7 }"]
        self.assertEqual(self.verdict(self.files(by_cases, 2)), 4)

    def test_false_steps(self):
        claim = "G 3 OBJ { asm }"
        absurd = "G 1 0 { lin 2 5 -1 4 1 }"
        for steps, reason in [
            ([], "does not give the stated bound"),
            ([self.HONEST], "S5 does not give the stated bound"),
            (["G 3 OBJ { rnd 3 0 1/2 1 1/2 2 1/2 }"], "S5: the multipliers"),
            (["G 3 OBJ { lin 3 0 1 1 1 2 1 }"], "S5: the multipliers"),
            (["E 2 OBJ { rnd 3 0 1/2 1 1/2 2 1/2 }"], "S5: the multipliers"),
            (["L 2 OBJ { rnd 3 0 1/2 1 1/2 2 1/2 }"], "S5: the multipliers"),
            (["G 3 OBJ { lin 2 3 1 4 -1 }"], "S5: the multipliers"),  # 0 <= 1 is not absurd.
            (["G 3 OBJ { lin 0 }"], "S5: the multipliers"),
            (["G 3 OBJ { lin 2 1 1 3 1 }"], "S5: a multiplier has the wrong sign"),
            (["G 1 2 0 1/3 1 1/3 { rnd 1 0 1/3 }"], "S5: this sum cannot be rounded"),
            (["G 3 OBJ { lin 1 5 1 }"], "S5: missing"),  # The step cites itself.
            ([claim, "G 3 OBJ { lin 1 -1 1 }"], "S6: missing"),
            (["G 3 OBJ { lin weak { 0 } 1 0 1 }"], "S5: missing"),
            (["G 3 OBJ { trust }"], "S5: the reason trust is unknown"),
            ([claim], "S5 rests on assumptions {5}"),
            ([claim, "G 3 OBJ { rnd 1 5 1 }"], "S6 rests on assumptions {5}"),
            (["G 3 OBJ { sol }"], "S5 rests on assumptions {5}"),
            (["L 1 OBJ { sol }", self.HONEST, "G 1 0 { lin 2 5 -1 6 1 }"], "S7 rests on"),
            (["L -1 1 0 1 { asm }", absurd, "G 3 OBJ { uns 6 5 6 4 }"], "S7 rests on"),
            (["L -1 1 0 1 { asm }", absurd, "G 3 OBJ { uns 6 5 4 4 }"], "S7: a case does not"),
            (["L -1 1 0 1 { asm }", absurd, "G 3 OBJ { uns 4 4 6 5 }"], "S7: a case does not"),
            (["L -1 1 0 1 { asm }", absurd, "G 3 OBJ { uns 6 4 6 5 }"], "S7 rests on"),
            (["E 1/2 1 0 1 { asm }", "E 0 1 0 1 { rnd 1 5 1 }"], "S6: this sum cannot be rounded"),
            (["L -1 1 0 1 { asm }", absurd, "G 3 OBJ { uns 6 5 6 5 }"], "S7: the two cases"),
        ]:
            with self.subTest(steps):
                self.rejected(self.files(steps), reason)

    def test_cases_that_leave_out_a_point(self):
        for low, high in [("L -1 1 0 1", "G 2 1 0 1"), ("L -1/2 1 0 1", "G 1/2 1 0 1"),
                          ("L 0 1 0 1/2", "G 1 1 0 1/2"), ("L 0 1 0 1", "G 1 1 1 1"),
                          ("E 0 1 0 1", "G 1 1 0 1")]:
            steps = [low + " { asm }", high + " { asm }", "G 3 OBJ { asm }",
                     "G 3 OBJ { uns 7 5 7 6 }"]
            self.rejected(self.files(steps), "S8: the two cases do not cover all points")

    def test_another_model(self):
        steps = ["G 3 OBJ { lin 1 0 1 }"]
        self.rejected(self.files(steps, rows=["G 3 OBJ"]), "row R0 is not a row of the model")
        self.rejected(self.files(steps, rows=["G 1 1 0 1"]), "row R0 is not a row of the model")
        self.rejected(self.files(steps, rows=["E 1 2 0 1 1 1"]), "row R0 is not a row")
        doubled = self.files(["G 3 OBJ { lin 3 0 1 1 1 2 1 }"], objective="min 3 0 2 1 2 2 2")
        self.rejected(doubled, "the objective is not")
        self.rejected(self.files([self.HONEST], 2, objective="max 3 0 1 1 1 2 1"), "objective")
        self.rejected(self.files([self.HONEST], 2, whole="2 0 1"), "every variable must be whole")
        files = self.files([self.HONEST], 2)
        for text, reason in [(files["proof.vipr"].replace("s3", "s4"), "another model's variables"),
                             (files["proof.vipr"] + " more", "goes on after its last step")]:
            self.rejected(files | {"proof.vipr": text}, reason)

    def test_parts_that_overlap_or_are_missing(self):
        honest, files = self.files([self.HONEST], 2)["proof.vipr"], self.files([])
        files["proof.vipr"] = honest
        self.rejected(files, "has size 3, but the proofs give the lower bound 2")
        self.rejected(files | {"again.vipr": honest.replace("range 2", "range 1")}, "another proof")
        del files["proof.vipr"]
        self.rejected(files, "the lower bound 0")

    def test_false_covers(self):
        self.rejected(self.files([self.HONEST], 1), "the cover misses the element z")
        files = self.files([self.HONEST], 2)
        self.rejected(files | {"solution.json": {"cover": ["A", "B"], "cost": 3}}, "should be 4")
        self.rejected(files | {"graph.col": "p edge 0 0\n"}, "expected one of")
        twice = json.dumps(self.RECORD).replace("{", '{"source": 0, ', 1)
        self.rejected(files | {"source.json": twice}, "a key appears twice")

        no_copies = self.RECORD | {"parameters": {"variant": "sparse", "copies": -1}}
        self.rejected(files | {"source.json": no_copies}, "there must be a copy")

        for edges, parameters, reason in [([[0, 1], [1, 2]], {"k": 2}, "too small"),
                                          ([[0, 1], [1, 2]], {"k": 1, "copies": 1}, "needs 2"),
                                          ([[0, 1], [1, 1]], {"k": 2}, "does not join two")]:
            record = {"problem": "mkec", "parameters": parameters | {"variant": "repaired"},
                      "source": {"vertices": ["A", "B", "C"], "edges": edges}}
            self.rejected(files | {"source.json": record}, reason)

    def test_a_record_is_tied_to_its_graph(self):
        files = self.files([self.HONEST], 2)
        self.assertEqual(self.verdict(files), 4)
        self.assertIn("The graph has 27 vertices and 51 edges", check.check(self.folder))
        for change, cost, reason in [
            ({"parameters": {"variant": "sparse", "copies": 3}}, 6, "'vertices' is 27, but"),
            ({"parameters": {"variant": "compact", "copies": 1}}, 4, "'edges' is 51, but"),
            ({"forced_sets": [0]}, 4, "'forced_sets' is [0], but"),
        ]:
            self.rejected(files | {"source.json": self.RECORD | change,
                                   "solution.json": {"cover": ["A", "B"], "cost": cost}}, reason)

    def test_an_argument_that_does_not_apply(self):
        files = self.files([self.HONEST], 2)
        self.rejected(files | about("prices"), "no argument for a record")
        self.rejected(files | {"certificate.json": {"version": 3}}, "this version")

        # A star costs nothing. Were its leaves priced like triangles, the cost 1 would pass.
        star = {"graph.col": graph_text(3, [(1, 2), (1, 3)]),
                "solution.json": solution_of([(1, 2)], (0, 2, 2, 0))}
        self.rejected(star | about("prices"), "components of more than one vertex")
        self.rejected(star | about("components"), "costs 1, but the proofs give the lower bound 0")
        self.rejected(star | about("source"), "not one for a graph")

    def test_false_stabilizers(self):
        """A triangle costs 1. The cost 0 would need no proof, so only these checks stop it."""
        triangle = graph_text(3, [(1, 2), (2, 3), (1, 3)])
        for matching, y, c, reason in [
            ([[1, 2]], [1, 0, 0], [], "y does not cover edge 2-3"),
            ([[1, 2]], [0.5, 0.5, 0.5], [], "not worth as much"),
            ([[1, 2], [2, 3]], [1, 0.5, 0.5], [], "two edges at"),
            ([[1, 2], [3, 3]], [1, 0.5, 0.5], [], "not an edge"),
            ([[1, 2]], [1, 1, 0], [[1, 2, 1], [2, 3, -1]], "and not as -1"),
            ([[1, 2]], [1.0, 1, 0], [[1, 2, 1]], "and not as 1.0"),
            ([[1, 2]], [1, 1, 0], [[1, 2, 1], [2, 1, 1]], "two subsidies"),
            ([[1, 2]], [1, 1, 0], [[1, 2, 1]], "'cost' should be 1"),
            ([[1, 2]], [0.5, 0.5], [], "line 1 does not fit"),
        ]:
            solution = {"cost": 0, "matching": matching, "y": dict(enumerate(y, 1)), "c": c}
            self.rejected({"graph.col": triangle, "solution.json": solution}, reason)

    def test_stabilizers_of_a_path_that_cost_too_much(self):
        path = {"graph.col": graph_text(4, [(1, 2), (2, 3), (3, 4)])}
        middle = solution_of([(2, 3)], (0, 0, 2, 2, 0))
        self.rejected(path | {"solution.json": middle}, "the matching is not maximum")
        beside = solution_of([(1, 2), (3, 4)], (0, 1, 1, 1, 1)) | {"c": [[1, 4, 1]], "cost": 1}
        self.rejected(path | {"solution.json": beside}, "a subsidy is not on an edge")

    def test_no_edge_is_overlooked(self):
        files = {"solution.json": solution_of([(1, 2)], (0, 0, 2, 0))}
        self.assertEqual(self.verdict(files | {"graph.col": "p edge 3 2\ne 1 2\ne 2 3\n"}), 0)
        for line in ["a 1 3", "c 1 3", "e 1 3 5", "e 3 3", "e 0 1", "e 1 4", "e 1 -3", ""]:
            self.rejected(files | {"graph.col": f"p edge 3 3\ne 1 2\ne 2 3\n{line}\n"}, "line 4")
        self.rejected(files | {"graph.col": "p edge 3 2\ne 1 2\ne 2 3\ne 1 3\n"}, "line 1")

    def test_the_program_gives_messages_and_takes_no_module_from_the_folder(self):
        files = self.files([self.HONEST], 2) | {"check.py": CHECKER.read_text()}
        for change, status, printed in [
            ({"fractions.py": "print('forged 3'); raise SystemExit"}, 0, "stabilizer is 4\n"),
            ({"solution.json": files["solution.json"] | {"ignored": ["a\n\x1b"]}}, 0, r"a\n\x1b"),
            ({"proof.vipr": files["proof.vipr"][:-20]}, 1, "Rejected: proof.vipr: step S5"),
            ({"proof.vipr": "\x1b\u00e9"}, 1, "Rejected: proof.vipr"),
            ({"solution.json": "[" * 100000}, 1, "Rejected: solution.json"),
        ]:
            self.verdict(files | change)
            run = subprocess.run([sys.executable, "-B", self.folder / "check.py"],
                                 capture_output=True, text=True, cwd=self.folder,
                                 env=os.environ | {"PYTHONPATH": f":.:{self.folder}"})
            self.assertEqual(run.returncode, status)
            self.assertIn(printed, run.stdout + run.stderr)
            self.assertNotIn("Traceback", run.stderr)


def certified(n, edges, argument):
    """The files that certify writes. This needs mfasp and scip on the PATH."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["mfasp", "certify", "-", "-o", folder], check=True, text=True,
                       input=graph_text(n, edges), stdout=subprocess.DEVNULL)
        files = files_in(folder)
    assert json.loads(files["certificate.json"])["argument"] == argument, edges
    del files["names.csv"]
    return files


def altered(text, pattern, chance):
    """Changes one number that the pattern's group matches. Also gives its line's label."""
    found = chance.choice(list(re.finditer(pattern, text, re.MULTILINE)))
    value = check.number(found[1]) + chance.choice([-3, -2, 2, 3])
    label = text[text.rfind("\n", 0, found.start(1)) + 1:].split()[0]
    return text[:found.start(1)] + str(value) + text[found.end(1):], label


def raised(text, chance):
    """Raises the stated bound, and what the steps from some point on say of the objective."""
    start = chance.randrange(text.index("DER"), text.rindex(" G "))
    return "".join(re.sub(pattern, lambda found: str(check.number(found[0]) + 1), piece)
                   for pattern, piece in [(r"(?<=RTP range )\S+", text[:start]),
                                          (r"(?<= G )\S+(?= OBJ)", text[start:])])


class Mutations(InFolder):
    """Alters certificates with the argument `structural`."""
    N = 7
    # The first two need a search, and their certificates are released ones. Today they would get
    # the argument `components`. The others have a Tutte set.
    GRAPHS = [tuple((int(u), int(v)) for u, v in edges.split()) for edges in [
        "14 15 16 17 23 25 26 27 34 35 45 46 67", "12 13 15 16 17 24 25 26 27 34 36 37 45 46 56 67",
        "12 13 15 17 23 26 35 37 47 57", "12 15 16 23 24 26 37 47 56 57 67"]]

    @classmethod
    def setUpClass(cls):
        cls.certificates = [files_in(RELEASED / name) for name in ("search-1", "search-2")]
        cls.certificates += [certified(cls.N, edges, "structural") for edges in cls.GRAPHS[2:]]

    def optimum(self, edges):
        return min(stabilizers(self.N, tuple(sorted(edges)))) / 2

    def each(self, rounds):
        chance = random.Random(2)
        for edges, files in zip(self.GRAPHS, self.certificates):
            self.assertEqual(self.verdict(files), self.optimum(edges))
            for _ in range(rounds):
                yield edges, files, chance

    def test_the_graph(self):
        """The new graph comes with any of its own stabilizers, and with the old proof."""
        rejections = 0
        for edges, files, chance in self.each(8):
            pair = tuple(sorted(chance.sample(range(1, self.N + 1), 2)))
            other = tuple(sorted(set(edges) ^ {pair}))
            own = [solution_of(*some[0]) for some in stabilizers(self.N, other).values()]
            for solution in [files["solution.json"], *own]:
                verdict = self.verdict(
                    files | {"graph.col": graph_text(self.N, other), "solution.json": solution})
                rejections += isinstance(verdict, str)
                self.assertTrue(isinstance(verdict, str) or verdict == self.optimum(other))
        self.assertGreater(rejections, 50)

    def test_a_proof_for_another_graph(self):
        for files, other in zip(self.certificates, reversed(self.certificates)):
            self.rejected(files | {"proof.vipr": other["proof.vipr"]}, "proof.vipr: ")

    def test_the_solution(self):
        """Now and then, the change gives another optimal matching."""
        rejections = 0
        for edges, files, chance in self.each(40):
            text, _ = altered(files["solution.json"], r'(?<!"version": )\b(\d+)\b', chance)
            verdict = self.verdict(files | {"solution.json": text})
            rejections += isinstance(verdict, str)
            self.assertTrue(verdict == self.optimum(edges) or "solution.json" in str(verdict))
        self.assertGreater(rejections, 150)

    def test_the_failing_step_is_named(self):
        for pattern, place in [(r"^C\S+ [LG] (\S+) ", "row"),  # The side of a row of the model.
                               (r"^C\S+ [LG] \S+ \d+ \d+ (\S+)", "row"),  # A coefficient.
                               (r"\{ lin \d+ \d+ (\S+)", "step"),  # A multiplier.
                               (r"\{ rnd \d+ \d+ (\S+)", "step"),
                               (r"\{ uns \d+ (\d+)", "step")]:  # An assumption that is discharged.
            for _, files, chance in self.each(15):
                if re.search(pattern, files["proof.vipr"], re.MULTILINE):
                    text, label = altered(files["proof.vipr"], pattern, chance)
                    self.rejected(files | {"proof.vipr": text}, f"proof.vipr: {place} {label}")

    def test_no_mutation_proves_a_dearer_stabilizer_optimal(self):
        kinds = {r"^C\S+ [LG] (\S+) ": 0, r"\{ lin \d+ \d+ (\S+)": 0, r" (\S+) OBJ \{ rnd": 0,
                 r"^\S+ [LG] (\S+) .*\{ asm": 0, r"^RTP range (\S+)": 0, r"(?<= )(-?\d+)(?= )": 0}
        for edges, files, chance in self.each(150):
            known = stabilizers(self.N, edges)
            dearer = solution_of(*max(known[min(known) + 1], key=lambda one: len(one[0])))
            text = raised(files["proof.vipr"], chance)
            kind = chance.choice(list(kinds))
            if re.search(kind, text, re.MULTILINE):
                text, _ = altered(text, kind, chance)
                kinds[kind] += 1
            self.assertIsInstance(self.verdict(files | {"solution.json": dearer,
                                                        "proof.vipr": text}), str)
        self.assertGreater(min(kinds.values()), 10)

    def test_files_that_are_cut_short(self):
        for _, files, chance in self.each(40):
            name = chance.choice(list(files))
            start = files[name][:chance.randrange(len(files[name]) - 4)]
            self.rejected(files | {name: start}, name)


class MutationsOfBounds(InFolder):
    """Alters certificates with the arguments `prices` and `components`."""
    # Each has the argument, and the seed, the hubs and the sizes for pieces_at_hubs.
    CASES = [("prices", 0, 3, [3] * 5), ("prices", 1, 3, [3] * 5), ("prices", 8, 3, [3] * 5),
             ("components", 7, 0, [11]), ("components", 0, 2, [3, 3, 5])]

    @classmethod
    def setUpClass(cls):
        cls.certificates = []
        for argument, seed, hubs, sizes in cls.CASES:
            n, edges = pieces_at_hubs(random.Random(seed), hubs, sizes)
            cls.certificates.append((n, edges, certified(n, edges, argument)))

    def test_the_graph_and_the_argument(self):
        """The new graph comes with each of its own stabilizers, and with the old proof."""
        chance = random.Random(4)
        accepted = rejected = 0
        for n, edges, files in self.certificates:
            self.assertEqual(self.verdict(files), min(cheap_stabilizers(n, edges)) / 2)
            for _ in range(6):
                pair = chance.choice([chance.choice(edges), chance.sample(range(1, n + 1), 2)])
                other = tuple(sorted(set(edges) ^ {tuple(sorted(pair))}))
                known = cheap_stabilizers(n, other)
                for twice, argument in product(sorted(known)[:3], ["prices", "components"]):
                    verdict = self.verdict(files | about(argument) | {
                        "graph.col": graph_text(n, other),
                        "solution.json": solution_of(*known[twice])})
                    self.assertTrue(isinstance(verdict, str) or verdict == min(known) / 2, other)
                    accepted += not isinstance(verdict, str)
                    rejected += isinstance(verdict, str)
        self.assertGreater(accepted, 5)
        self.assertGreater(rejected, 50)

    def test_no_mutation_proves_a_dearer_stabilizer_optimal(self):
        chance = random.Random(5)
        for n, edges, files in self.certificates:
            known = cheap_stabilizers(n, edges)
            dearer = files | {"solution.json": solution_of(*known[sorted(known)[1]])}
            self.rejected(dearer, "but the proofs give")
            for _ in range(100 if "{" in files["proof.vipr"] else 0):
                text = raised(files["proof.vipr"], chance)
                text, _ = altered(text, r"(?<= )(-?\d+)(?= )", chance)
                self.assertIsInstance(self.verdict(dearer | {"proof.vipr": text}), str)


if __name__ == "__main__":
    unittest.main()
