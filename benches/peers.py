"""Times another solver on the graph from standard input, and prints the result as JSON.

The input is a line "n m 0", then a line "i j weight" for each edge. For fastcluster it is a table, as CSV.
"""

import json
import sys
import time
from collections.abc import Callable
from functools import partial
from itertools import combinations, permutations

import cvxpy
import fastcluster  # type: ignore[import-untyped]
import numpy as np
from cvxpy.atoms.affine.binary_operators import vdot
from cvxpy.atoms.affine.diag import diag
from numpy.typing import NDArray
from scipy.cluster.hierarchy import cophenet, linkage
from scipy.optimize import linprog
from scipy.sparse import csr_matrix
from scipy.spatial.distance import pdist, squareform
from sknetwork.hierarchy import Paris  # type: ignore[import-untyped]

Matrix = NDArray[np.float64]
RUNS = 3
# A peer that takes longer than this many seconds is run once.
LONG = 10
# HiGHS is stopped after this many seconds.
PATIENCE = 60


def read_weights() -> Matrix:
    rows = np.loadtxt(sys.stdin, ndmin=2)
    n = int(rows[0, 0])
    weights = np.zeros((n, n))
    weights[rows[1:, 0].astype(int), rows[1:, 1].astype(int)] = rows[1:, 2]
    return weights + weights.T


def scs(weights: Matrix) -> tuple[float, float]:
    """The max-cut relaxation and its seconds, at SCS's default accuracy of 1e-4."""
    start = time.perf_counter()
    products = cvxpy.Variable(weights.shape, PSD=True)
    cut = (weights.sum() - vdot(weights, products)) / 4  # type: ignore[no-untyped-call]
    problem = cvxpy.Problem(cvxpy.Maximize(cut), [diag(products) == 1])
    problem.solve(solver=cvxpy.SCS)  # type: ignore[no-untyped-call]
    return float(problem.value), time.perf_counter() - start


def scipy(weights: Matrix) -> tuple[float, float]:
    """The Rev of average linkage, and the seconds for the linkage alone."""
    pairs = squareform(weights)
    start = time.perf_counter()
    merges = linkage(pairs, "average")
    seconds = time.perf_counter() - start
    return by_sizes(pairs, merges), seconds


def of_rows(method: str, rows: Matrix) -> tuple[float, float]:
    """The Rev of fastcluster's linkage on a table, and the seconds for its distances and the linkage."""
    start = time.perf_counter()
    merges = fastcluster.linkage(rows, method)
    seconds = time.perf_counter() - start
    return by_sizes(pdist(rows), merges), seconds


def paris(similarities: Matrix) -> tuple[float, float]:
    """Dasgupta's cost of scikit-network's Paris, and the seconds for the tree alone."""
    adjacency = csr_matrix(similarities)
    start = time.perf_counter()
    # Sorting by height can put a merge before its child, and changes no cost.
    merges = Paris(reorder=False).fit_predict(adjacency)
    seconds = time.perf_counter() - start
    return by_sizes(squareform(similarities), merges), seconds


def highs(costs: Matrix) -> tuple[float, float]:
    """The size of the four-point bound, and the seconds that HiGHS takes on its linear program.

    The costs are the weights for Rev, and minus the similarities for Dasgupta's cost. The bound is
    given as 0 if HiGHS has to be stopped.
    """
    n = len(costs)
    slots = [s for i, j, k in combinations(range(n), 3) for s in ((i, j, k), (i, k, j), (j, k, i))]
    number = np.zeros((n, n, n), dtype=int)
    for index, (a, b, c) in enumerate(slots):
        number[a, b, c] = number[b, a, c] = index
    prices = np.array([costs[a, b] for a, b, _ in slots])

    # y(ab|c) - y(ab|d) - y(ad|c) <= 0 for every four vertices, and each triple adds up to 1.
    p, q, r, s = np.array(list(permutations(range(n), 4))).T
    columns = np.column_stack([number[p, q, r], number[p, q, s], number[p, s, r]]).ravel()
    fours = csr_matrix((np.tile([1.0, -1.0, -1.0], len(p)), columns, 3 * np.arange(len(p) + 1)))
    count = len(slots) // 3
    threes = csr_matrix((np.ones(3 * count), np.arange(3 * count), 3 * np.arange(count + 1)))

    start = time.perf_counter()
    result = linprog(  # type: ignore[call-overload]
        prices, fours, np.zeros(len(p)), threes, np.ones(count), options={"time_limit": PATIENCE}
    )
    seconds = time.perf_counter() - start
    if not result.success or result.fun is None:
        return 0.0, seconds
    return abs(float(n * costs.sum() / 2 - result.fun)), seconds


def by_sizes(pairs: Matrix, merges: Matrix) -> float:
    """Each weight times the leaves under its pair's ancestor: the cophenetic distance, with sizes for heights."""
    merges[:, 2] = merges[:, 3]
    return float(pairs @ cophenet(merges))


def main() -> None:
    peers: dict[str, Callable[[Matrix], tuple[float, float]]] = {
        "scs": scs,
        "scipy": scipy,
        "paris": paris,
        "fastcluster-average": partial(of_rows, "average"),
        "fastcluster-ward": partial(of_rows, "ward"),
        "highs": highs,
        "highs-alike": lambda similarities: highs(-similarities),
    }
    name = sys.argv[1]
    is_of_table = name.startswith("fastcluster")
    given = np.loadtxt(sys.stdin, delimiter=",", skiprows=1) if is_of_table else read_weights()
    runs = [peers[name](given)]
    if runs[0][1] < LONG:
        runs += [peers[name](given) for _ in range(RUNS - 1)]
    print(json.dumps({"value": runs[0][0], "times": [1e3 * seconds for _, seconds in runs]}))


if __name__ == "__main__":
    main()
