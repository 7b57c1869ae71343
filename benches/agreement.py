"""How well Peelcut's flat clusters find known classes, and whether it sees groups in noise.

usage: agreement.py PEELCUT [classes] [noise]

It prints two Markdown tables. It fails if Peelcut's adjusted Rand index or silhouette is not
scikit-learn's.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.cluster.hierarchy import fcluster, linkage
from sklearn import datasets, metrics  # type: ignore[import-untyped]

Rows = NDArray[np.float64]
Classes = NDArray[np.int64]

NOISE_SEEDS = 5


def standardised(rows: Rows) -> Rows:
    scaled: Rows = (rows - rows.mean(axis=0)) / rows.std(axis=0, ddof=1)
    return scaled


def bundled() -> Iterator[tuple[str, Rows, Classes]]:
    for name in ["iris", "wine", "breast_cancer"]:
        rows, classes = getattr(datasets, f"load_{name}")(return_X_y=True)
        yield name.replace("_", " "), standardised(rows), classes
    # Pixels share one unit already.
    rows, classes = datasets.load_digits(return_X_y=True)
    yield "digits", rows, classes
    yield "digits 0 to 4", rows[classes < 5], classes[classes < 5]


def generated() -> Iterator[tuple[str, Rows, Classes]]:
    random = np.random.default_rng(1)

    def blobs(sizes: list[int], width: int, spread: float | list[float]) -> tuple[Rows, Classes]:
        seed = int(random.integers(1000))
        rows, classes = datasets.make_blobs(sizes, width, cluster_std=spread, random_state=seed)
        return rows, classes

    yield "overlapping blobs", *blobs([100] * 5, 4, 3.0)
    yield "twelve blobs", *blobs([50] * 12, 8, 3.0)
    yield "unequal sizes", *blobs([300, 60, 20, 10], 5, 2.0)
    yield "unequal spreads", *blobs([150] * 3, 3, [1.0, 4.0, 0.5])
    yield "100 features", *blobs([75] * 4, 100, 16.0)

    rows, classes = blobs([150] * 3, 4, 2.0)
    yield "sheared blobs", rows @ random.normal(size=(4, 4)), classes
    rows, classes = blobs([120] * 4, 6, 0.0)
    yield "heavy tails", rows + 1.5 * random.standard_t(3, rows.shape), classes

    for count, useful in [(2, 3), (3, 5), (5, 8)]:
        rows, classes = datasets.make_classification(
            500,
            20,
            n_informative=useful,
            n_classes=count,
            n_clusters_per_class=1,
            class_sep=2.0,
            random_state=count,
        )
        yield f"classification, {count} classes", standardised(rows), classes
    rows, classes = datasets.make_moons(400, noise=0.07, random_state=1)
    yield "moons", rows, classes
    rows, classes = datasets.make_circles(400, noise=0.05, factor=0.5, random_state=1)
    yield "circles", rows, classes


def peelcut(*arguments: object) -> dict[str, Any]:
    command = [sys.argv[1], *map(str, arguments), "--json"]
    report: dict[str, Any] = json.loads(subprocess.check_output(command))
    return report


def save(path: Path, rows: Rows, classes: Classes | None = None) -> None:
    names = [f"x{index}" for index in range(rows.shape[1])]
    cells = rows if classes is None else np.column_stack([rows, classes])
    header = ",".join(names if classes is None else [*names, "class"])
    np.savetxt(path, cells, fmt="%.17g", delimiter=",", header=header, comments="")


def checked_index(report: dict[str, Any], rows: Rows, classes: Classes) -> float:
    index = float(metrics.adjusted_rand_score(classes, report["clusters"]))
    silhouette = metrics.silhouette_score(rows, report["clusters"])
    if abs(report["agreement"] - index) > 1e-12 or abs(report["silhouette"] - silhouette) > 1e-7:
        sys.exit(f"Peelcut's scores differ from scikit-learn's {index} and {silhouette}")
    return index


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def compare_with_classes(folder: Path) -> None:
    table = folder / "table.csv"
    tree = folder / "tree.json"
    reading = ["--format", "features", "--class", "class"]
    cuts = [["--cut-by", "distance"], ["--cut-by", "gain"], [], ["--consolidate"]]
    titles = ["By distance", "By gain", "Default", "Consolidated", "Ward"]
    print_row("Table", "Rows", "Classes", "Suggested", "Groups seen", *titles)
    print_row("---", *["--:"] * (4 + len(titles)))

    indices = []
    for name, rows, classes in [*bundled(), *generated()]:
        count = len(set(classes))
        save(table, rows, classes)
        survey = peelcut("cluster", table, *reading, "-k", "auto", "-o", tree)
        reports = [peelcut("score", table, tree, *reading, "-k", count, *cut) for cut in cuts]
        own = [checked_index(report, rows, classes) for report in reports]
        ward = fcluster(linkage(rows, "ward"), count, "maxclust")
        indices.append([*own, metrics.adjusted_rand_score(classes, ward)])
        seen = "yes" if survey["shows_groups"] else "no"
        figures = (f"{index:.2f}" for index in indices[-1])
        print_row(name, len(rows), count, max(survey["clusters"]), seen, *figures)

    means = np.mean(indices, axis=0)
    print_row("Mean", "", "", "", "", *(f"{mean:.3f}" for mean in means))
    default, consolidated, by_ward = means[2:]
    print(f"\nThe default leads Ward by {default - by_ward:+.3f}. Its target is -0.03 or more.")
    print(f"Consolidated, it leads by {consolidated - by_ward:+.3f}. Its target is above 0.")


def look_at_noise(folder: Path) -> None:
    table = folder / "noise.csv"
    random = np.random.default_rng(1)
    widths = [1, 2, 5, 20, 100]
    kinds: dict[str, Callable[[tuple[int, int]], Rows]] = {
        "uniform": random.random,
        "Gaussian": random.standard_normal,
        "exponential": random.standard_exponential,
    }

    def is_fooled(rows: Rows) -> bool:
        save(table, rows)
        report = peelcut("cluster", table, "--format", "features", "-m", "ward", "-k", 2)
        return bool(report["shows_groups"])

    print(f"\nTables of noise, out of {NOISE_SEEDS}, that pass for groups:\n")
    print_row("Noise", "Rows", *(f"{width} wide" for width in widths))
    print_row("---", *["--:"] * (1 + len(widths)))
    for name, draw in kinds.items():
        for n in [20, 60, 200, 1000]:
            fooled = (sum(is_fooled(draw((n, w))) for _ in range(NOISE_SEEDS)) for w in widths)
            print_row(name, n, *fooled)


def main() -> None:
    parts = {"classes": compare_with_classes, "noise": look_at_noise}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
