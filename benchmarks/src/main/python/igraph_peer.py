"""igraph as a contender: igraph_peer.py TASK EDGES FOLDER

Writes a row for each vertex that has an edge, and prints the seconds that computing took. igraph
also has a vertex for every unused number below the largest id.

The task "modularity" instead prints the modularity of the communities that are in the folder.
"""

import os
import random
import sys
import time

import igraph


def pagerank(graph: igraph.Graph, degrees: list[int]) -> list[float]:
    """PRPACK solves to convergence. Unused numbers only scale the other ranks, which is undone."""
    ranks = graph.pagerank(damping=0.85)
    total = sum(rank for rank, degree in zip(ranks, degrees) if degree)
    return [rank / total for rank in ranks]


def components(graph: igraph.Graph, _: list[int]) -> list[int]:
    return graph.connected_components(mode="weak").membership


def triangles(graph: igraph.Graph, degrees: list[int]) -> list[int]:
    """From Python, igraph gives a vertex's triangles only as its clustering."""
    clustering = graph.transitivity_local_undirected(mode="zero")
    return [round(share * d * (d - 1) / 2) for share, d in zip(clustering, degrees)]


def cores(graph: igraph.Graph, _: list[int]) -> list[int]:
    return graph.coreness()


def strong(graph: igraph.Graph, _: list[int]) -> list[int]:
    return graph.connected_components(mode="strong").membership


def communities(graph: igraph.Graph, _: list[int]) -> list[int]:
    """Leiden, with igraph's default of two iterations. It draws from Python's generator."""
    random.seed(1)
    return graph.community_leiden(objective_function="modularity").membership


def modularity(graph: igraph.Graph, folder: str) -> float:
    """Of the labels in the second column of graphmine's table, or of this program's."""
    membership = [0] * graph.vcount()
    numbers: dict[str, int] = {}
    table = "part-0" if os.path.exists(f"{folder}/part-0") else "vertices.tsv"
    with open(f"{folder}/{table}", encoding="ascii") as rows:
        for vertex, label, *_ in map(str.split, rows):
            if vertex != "vertex":
                membership[int(vertex)] = numbers.setdefault(label, len(numbers))
    return graph.modularity(membership)


def main(task: str, edges: str, folder: str) -> None:
    graph = igraph.Graph.Read_Edgelist(edges, directed=task in ("pagerank", "strong"))
    if task in ("triangles", "cores", "communities", "modularity"):
        graph.simplify()
    if task == "modularity":
        print(modularity(graph, folder))
        return
    analyses = (pagerank, components, triangles, cores, strong, communities)
    analysis = {each.__name__: each for each in analyses}[task]
    degrees = graph.degree()
    start = time.perf_counter()
    values = analysis(graph, degrees)
    print(f"compute seconds: {time.perf_counter() - start}")
    os.mkdir(folder)
    with open(f"{folder}/part-0", "w", encoding="ascii") as out:
        out.writelines(f"{v}\t{value}\n" for v, value in enumerate(values) if degrees[v])


if __name__ == "__main__":
    main(*sys.argv[1:])
