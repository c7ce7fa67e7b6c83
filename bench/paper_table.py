"""Table 1 of the paper, measured by paper_bench.cpp, beside the paper's own figures."""
import json

from measure import Table, measure

# For each length, the paper's seconds for a projector and for the graphs.
PUBLISHED = {1000: (0.06, 0.01), 5000: (1.6, 0.11), 10_000: (6.5, 0.5), 20_000: (31.1, 1.8),
             30_000: (81.1, 4.1), 40_000: (153, 7.5), 50_000: (283, 11.9)}


def main() -> None:
    report = measure("build/bench/codequiv_bench", "--benchmark_filter=paper",
                     "--benchmark_format=json").output
    seconds = {run["name"]: run["real_time"] / 1000 for run in json.loads(report)["benchmarks"]}
    table = Table("n", "Projector", "Graph", "Paper's projector", "Paper's graph")
    for n, published in PUBLISHED.items():
        ours = [seconds[f"paper_{step}/n:{n}/real_time"] for step in ("projector", "graph")]
        table.row(n, *ours, *published)


if __name__ == "__main__":
    main()
