"""Draws graphs of kinds that no reduction of ours makes, for the benchmark's table `kinds`.

usage: kinds.py FOLDER

Each file is an edge list with its vertices in random order. Most natural networks leave the solver
little to do, so about half of the kinds are built around a Tutte set, which is called the hubs.
"""

from __future__ import annotations

import itertools
import math
import random
import sys
from pathlib import Path
from typing import Callable, Iterable, Sequence

import networkx as nx  # type: ignore[import]
from scipy.spatial import Delaunay, cKDTree  # type: ignore[import]


def points(count: int, dimension: int, draw: random.Random) -> list[list[float]]:
    return [[draw.random() for _ in range(dimension)] for _ in range(count)]


def attach(graph: nx.Graph, hubs_of: Sequence[Iterable[int]], clique: bool = False) -> None:
    """Adds a cycle or a clique with a vertex for each entry, and joins that vertex to its hubs."""
    new = list(range(len(graph), len(graph) + len(hubs_of)))
    graph.add_nodes_from(new)
    if len(new) > 1:
        graph.add_edges_from(
            itertools.combinations(new, 2) if clique else zip(new, new[1:] + new[:1])
        )
    for vertex, hubs in zip(new, hubs_of):
        graph.add_edges_from((vertex, hub) for hub in hubs)


def attach_odd_cycle(graph: nx.Graph, hubs: Sequence[int], draw: random.Random) -> None:
    size = draw.choice([1, 3, 3, 5, 7])
    least = 2 if size == 1 else 1
    attach(graph, [draw.sample(hubs, draw.randint(least, least + 1)) for _ in range(size)])


def coauthors(count: int, draw: random.Random) -> nx.Graph:
    """Each paper is a clique of new authors, and of old ones drawn by their number of papers."""
    graph = nx.complete_graph(3)
    credits = [0, 1, 2]
    while len(graph) < count:
        team = set()
        for _ in range(draw.choice([2, 3, 3, 4, 4, 5, 6])):
            author = len(graph) if draw.random() < 0.6 else draw.choice(credits)
            graph.add_node(author)
            team.add(author)
        graph.add_edges_from(itertools.combinations(team, 2))
        credits += team
    return graph


def forest_fire(count: int, draw: random.Random) -> nx.Graph:
    """Each new vertex joins all that a fire from a random old one reaches."""
    graph = nx.path_graph(2)
    for vertex in range(2, count):
        burnt = [draw.randrange(vertex)]
        for burning in burnt:
            near = [other for other in graph[burning] if other not in burnt]
            draw.shuffle(near)
            while near and draw.random() < 0.45:
                burnt.append(near.pop())
        graph.add_edges_from((vertex, other) for other in burnt)
    return graph


def stacked(count: int, shortcuts: int, draw: random.Random) -> nx.Graph:
    """An Apollonian network, with further edges from random vertices to the first tenth."""
    graph = nx.complete_graph(3)
    faces = [(0, 1, 2)]
    for vertex in range(3, count):
        a, b, c = faces.pop(draw.randrange(len(faces)))
        graph.add_edges_from([(vertex, a), (vertex, b), (vertex, c)])
        faces += [(a, b, vertex), (a, c, vertex), (b, c, vertex)]
    for _ in range(shortcuts):
        graph.add_edge(draw.randrange(count // 10, count), draw.randrange(count // 10))
    return graph


def percolation(side: int, draw: random.Random) -> nx.Graph:
    graph = nx.triangular_lattice_graph(side, 2 * side)
    graph.remove_edges_from([edge for edge in graph.edges if draw.random() > 0.45])
    return graph


def villages(hubs: int, dimension: int, reach: int, draw: random.Random) -> nx.Graph:
    """Odd cycles at random places, each joined to some of its nearest hubs."""
    nearest = cKDTree(points(hubs, dimension, draw))
    graph = nx.empty_graph(hubs)
    for place in points(hubs * 8 // 5, dimension, draw):
        attach_odd_cycle(graph, nearest.query(place, reach)[1].tolist(), draw)
    return graph


def scattered(hubs: int, draw: random.Random) -> nx.Graph:
    """Odd cycles, each joined to hubs anywhere."""
    graph = nx.empty_graph(hubs)
    for _ in range(2 * hubs):
        attach_odd_cycle(graph, range(hubs), draw)
    return graph


def faces(hubs: int, triangles: float, draw: random.Random) -> nx.Graph:
    """A Delaunay triangulation with a triangle or a vertex in most of its faces."""
    graph = nx.empty_graph(hubs)
    for face in Delaunay(points(hubs, 2, draw)).simplices.tolist():
        sides = list(itertools.combinations(face, 2))
        graph.add_edges_from(sides)
        if draw.random() < 0.8:
            attach(graph, sides if draw.random() < triangles else [face])
    return graph


def families(hubs: int, draw: random.Random) -> nx.Graph:
    """Cliques whose members know one or two hubs, of which some are popular."""
    graph = nx.empty_graph(hubs)
    fame = [1 / math.sqrt(hub + 1) for hub in range(hubs)]
    for _ in range(3 * hubs):
        size = draw.choice([1, 2, 2, 3, 3, 4, 5])
        known = [draw.choices(range(hubs), fame, k=draw.choice([1, 2, 2])) for _ in range(size)]
        attach(graph, known, clique=True)
    return graph


def hitting_gadgets(hubs: int, sets: Iterable[list[int]]) -> nx.Graph:
    """Two odd cycles for each set, with a vertex for each of its members."""
    graph = nx.empty_graph(hubs)
    for members in sets:
        odd = members if len(members) % 2 == 1 else members + members[:1]
        for _ in range(2):
            attach(graph, [[member] for member in odd])
    return graph


def domination_gadgets(rows: int, columns: int) -> nx.Graph:
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(rows, columns))
    return hitting_gadgets(len(grid), ([vertex, *grid[vertex]] for vertex in grid))


def sat_gadgets(variables: int, draw: random.Random) -> nx.Graph:
    pairs = [[2 * variable, 2 * variable + 1] for variable in range(variables)]
    clauses = [
        [2 * variable + draw.randrange(2) for variable in draw.sample(range(variables), 3)]
        for _ in range(variables * 21 // 5)
    ]
    return hitting_gadgets(2 * variables, 2 * pairs + clauses)


def cover_gadgets(count: int) -> nx.Graph:
    """A triangle for each edge of a random cubic graph."""
    graph = nx.empty_graph(count)
    for u, v in nx.random_regular_graph(3, count, seed=1).edges:
        attach(graph, [[u], [v], [u, v]])
    return graph


def matching_gadgets(count: int, draw: random.Random) -> nx.Graph:
    """A triangle for each triple of a random three-dimensional matching problem."""
    graph = nx.empty_graph(3 * count)
    for _ in range(4 * count):
        triple = [side * count + draw.randrange(count) for side in range(3)]
        attach(graph, list(itertools.combinations(triple, 2)))
    return graph


KINDS: dict[str, Callable[[random.Random], nx.Graph]] = {
    "clustered": lambda _: nx.powerlaw_cluster_graph(30_001, 3, 0.8, seed=1),
    "coauthors": lambda draw: coauthors(20_000, draw),
    "forest-fire": lambda draw: forest_fire(20_000, draw),
    "geometric": lambda _: nx.random_geometric_graph(20_000, 0.0085, seed=1),
    "percolation": lambda draw: percolation(140, draw),
    "shortcuts": lambda draw: stacked(10_001, 500, draw),
    "street": lambda draw: villages(1000, 1, 8, draw),
    "villages": lambda draw: villages(1000, 2, 5, draw),
    "villages-3d": lambda draw: villages(500, 3, 5, draw),
    "faces-small": lambda draw: faces(150, 0.8, draw),
    "faces": lambda draw: faces(600, 0.6, draw),
    "families": lambda draw: families(400, draw),
    "scattered": lambda draw: scattered(300, draw),
    "gadgets-cover": lambda _: cover_gadgets(120),
    "gadgets-sat": lambda draw: sat_gadgets(50, draw),
    "gadgets-matching": lambda draw: matching_gadgets(25, draw),
    "gadgets-domination": lambda _: domination_gadgets(6, 30),
}


def main(folder: Path) -> None:
    for name, make in KINDS.items():
        draw = random.Random(1)
        graph = make(draw)
        number = dict(zip(graph, draw.sample(range(len(graph)), len(graph))))
        edges = sorted((number[u], number[v]) for u, v in graph.edges)
        (folder / f"{name}.edges").write_text("".join(f"{u} {v}\n" for u, v in edges))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
