"""NetworKit as a contender: networkit_peer.py TASK EDGES FOLDER

Writes a row for each vertex that has an edge, and prints the seconds that computing took.
"""

import os
import sys
import time

import networkit as nk
import numpy as np


def pagerank(graph: nk.Graph) -> list[float]:
    sinks = nk.centrality.SinkHandling.DistributeSinks
    ranks = nk.centrality.PageRank(graph, damp=0.85, tol=0, distributeSinks=sinks)
    ranks.maxIterations = 20
    return ranks.run().scores()


def components(graph: nk.Graph) -> list[int]:
    return nk.components.ConnectedComponents(graph).run().getPartition().getVector()


def triangles(graph: nk.Graph) -> list[int]:
    """NetworKit gives a vertex's triangles only as its clustering."""
    clustering = nk.centrality.LocalClusteringCoefficient(graph, turbo=True).run().scores()
    degrees = np.array(nk.centrality.DegreeCentrality(graph).run().scores())
    return np.rint(degrees * (degrees - 1) / 2 * clustering).astype(np.int64).tolist()


def read(task: str, edges: str) -> tuple[nk.Graph, list[int]]:
    """The graph without unused ids, and the id of each vertex.

    NumPy parses, since NetworKit's own readers search the graph for each edge that they add.
    """
    arcs = np.loadtxt(edges, dtype=np.int32, delimiter="\t", comments=None, ndmin=2)
    used = np.zeros(int(arcs.max()) + 1, dtype=bool)
    used[arcs] = True
    numbers = (np.cumsum(used) - 1).astype(np.uint64)
    sources, targets = numbers[arcs[:, 0]], numbers[arcs[:, 1]]
    del arcs
    if task == "triangles":
        pairs = np.minimum(sources, targets) << 32 | np.maximum(sources, targets)
        pairs.sort()
        pairs = pairs[np.append(True, pairs[1:] != pairs[:-1])]
        sources, targets = pairs >> 32, pairs & 0xFFFFFFFF
    ids = np.flatnonzero(used).tolist()
    return nk.GraphFromCoo((sources, targets), n=len(ids), directed=task == "pagerank"), ids


def main(task: str, edges: str, folder: str) -> None:
    analysis = {each.__name__: each for each in (pagerank, components, triangles)}[task]
    graph, ids = read(task, edges)
    start = time.perf_counter()
    values = analysis(graph)
    print(f"compute seconds: {time.perf_counter() - start}")
    os.mkdir(folder)
    with open(f"{folder}/part-0", "w", encoding="ascii") as out:
        out.writelines(f"{v}\t{value}\n" for v, value in zip(ids, values))


if __name__ == "__main__":
    main(*sys.argv[1:])
