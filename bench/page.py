"""Measures again the blocks of docs/performance.md that are named, or all, and draws its chart."""
import os
import pathlib
import platform
import re
import subprocess
import sys

import chart
from measure import BACKENDS, measure, runs_here

PAGE = pathlib.Path("docs/performance.md")
BLOCK = re.compile(r"<!-- begin (\w+) -->\n(.*?)<!-- end -->", re.DOTALL)


def hardware() -> str:
    models = re.findall(r"model name\s*: (.*)", pathlib.Path("/proc/cpuinfo").read_text())
    compiler = measure(os.environ.get("CXX", "c++"), "--version").output.splitlines()[0]
    return (f"*{models[0] if models else platform.machine()}, {len(os.sched_getaffinity(0))} cores,"
            f" back end `{next(filter(runs_here, BACKENDS))}`, {compiler}.*")


def measured(name: str) -> str:
    """A missed target is a result too, and shows in the table."""
    run = subprocess.run(["bench/run", name], stdout=subprocess.PIPE, text=True)
    if run.returncode != 0 and "MISSED" not in run.stdout:
        sys.exit(f"bench/run {name} failed, so its block is left as it was")
    return f"{run.stdout}\n{hardware()}\n"


def curves(blocks: dict[str, str]) -> chart.Series:
    def rows(name: str) -> list[list[str]]:
        return [row.replace(",", "").strip("| ").split(" | ")
                for row in blocks[name].splitlines() if row.startswith("|")]

    series: chart.Series = {}
    for field, n, seconds, *_ in rows("growth")[2:]:
        series.setdefault(field, []).append((float(n), float(seconds)))
    return series


def replace(file: pathlib.Path, content: str) -> None:
    draft = file.with_suffix(".draft")
    draft.write_text(content)
    draft.replace(file)


def main() -> int:
    blocks = dict(BLOCK.findall(PAGE.read_text()))
    if unknown := set(sys.argv[1:]) - set(blocks):
        sys.exit(f"no block {', '.join(unknown)}: there are {', '.join(blocks)}")
    for name in sys.argv[1:] or list(blocks):
        blocks[name] = measured(name)
        print(blocks[name], flush=True)
        page = BLOCK.sub(lambda old: f"<!-- begin {old[1]} -->\n{blocks[old[1]]}<!-- end -->",
                         PAGE.read_text())
        replace(PAGE, page)
    replace(PAGE.with_name("growth.svg"), chart.draw(curves(blocks)))
    return int("MISSED" in "".join(blocks.values()))


if __name__ == "__main__":
    sys.exit(main())
