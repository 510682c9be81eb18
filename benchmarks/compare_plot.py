"""The picture of `compare`: error against steps above, and against seconds below."""

import json

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter


def plot(cache):
    """Of every problem that has been timed, now or earlier."""
    found = {path.parent.name: json.loads(path.read_text()) for path in sorted(cache.glob("*/table.json"))}
    tables = {name: table["methods"] for name, table in found.items()}
    figure = Figure(figsize=(4 * len(tables), 7), layout="constrained")
    panels = figure.subplots(2, len(tables), squeeze=False)
    methods, lines = list(dict.fromkeys(method for table in tables.values() for method in table)), {}
    for (by_steps, by_seconds), (name, table) in zip(panels.T, tables.items()):
        for method, row in table.items():
            style = {"color": f"C{methods.index(method)}", "lw": 2.5 if method == methods[0] else 1, "marker": "."}
            lines[method] = by_steps.errorbar(row["marks"], row["errors"], row["spreads"], **style)
            if method != "gromacs_awh":  # which is not timed
                seconds = np.array(row["marks"]) * row["seconds_per_step"]
                by_seconds.errorbar(seconds, row["errors"], row["spreads"], **style)
        by_steps.set_title(name.replace("_", " "))
        for ax, label in ((by_steps, "MD steps"), (by_seconds, "seconds")):
            ax.set(xscale="log", yscale="log", xlabel=label, ylabel=f"RMS error ({found[name]['unit']})")
            for axis, text in ((ax.xaxis, "{x:,.10g}"), (ax.yaxis, "{x:g}")):
                axis.set_major_locator(LogLocator(subs=(1, 3) if axis is by_steps.xaxis else (1, 2, 5)))
                axis.set_major_formatter(StrMethodFormatter(text))
                axis.set_minor_formatter(NullFormatter())
    figure.legend(lines.values(), lines, loc="outside lower center", ncols=2 * len(tables) - 1, frameon=False)
    figure.savefig(cache / "compare.png", dpi=100)
