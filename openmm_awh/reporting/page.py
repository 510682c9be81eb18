"""One self-contained HTML page about a run."""

import base64
import io
from collections.abc import Callable
from html import escape
from typing import Any

from matplotlib.figure import Figure

from ..results.analysis import Analysis
from ..results.cycle import CycleAnalysis
from . import diagnostics
from .plots import plot_profile
from .summary import as_text

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 1240px; margin: 2em auto; padding: 0 1em; color: #1c2430 }
pre { background: #f3f5f8; padding: 1em; overflow-x: auto }
.verdict { padding: .5em 1em; font-weight: 600; color: white; background: #b3402a }
.verdict.good { background: #2a7a45 }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(380px, 100%), 1fr)); gap: 1.5em }
figure { margin: 0 } img { width: 100% } figcaption { color: #4a5566 }
td { padding: .1em 1.5em .1em 0; vertical-align: top; overflow-wrap: anywhere; white-space: pre-wrap }
"""

# Each with whether it needs the samples themselves.
_PICTURES: list[tuple[str, Callable[[Analysis], Figure], bool]] = [
    (
        "λ against time. Dashed lines are the coverings; the last one ends the initial stage.",
        diagnostics.path_in_time,
        True,
    ),
    ("The sampled distribution against the target.", diagnostics.distribution, False),
    ("The estimate against time.", diagnostics.estimate_in_time, False),
    ("The overlap of states.", diagnostics.state_overlap, True),
    (
        "The diffusion constant from the friction metric. Errors are made where it is low.",
        diagnostics.diffusion,
        False,
    ),
]


def page(analysis: Analysis | CycleAnalysis, title: str) -> str:
    legs = analysis.legs if isinstance(analysis, CycleAnalysis) else {"": analysis}
    verdict = '<p class="verdict good">Converged</p>' if analysis.converged else '<p class="verdict">Not converged</p>'
    sections = "".join(
        (f"<h2>The {escape(name)} leg</h2>" if name else "") + _section(leg) for name, leg in legs.items()
    )
    return (
        f'<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>{escape(title)}</title>'
        f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head>\n'
        f"<body><h1>{escape(title)}</h1>{verdict}<pre>{escape(as_text(analysis))}</pre>\n{sections}</body></html>\n"
    )


def notebook_view(analysis: Analysis) -> str:
    return f"<pre>{escape(as_text(analysis))}</pre>{_profile(analysis)}"


def _section(analysis: Analysis) -> str:
    has_samples = analysis.run_data.has_records
    pictures = [_profile(analysis)]
    for caption, draw, needs_samples in _PICTURES:
        if has_samples or not needs_samples:
            image = io.BytesIO()
            draw(analysis).savefig(image, format="png", dpi=110)
            pictures.append(_figure(image, caption))
    rows = "".join(
        f"<tr><td>{escape(key)}</td><td>{escape(str(value))}</td></tr>" for key, value in _settings(analysis).items()
    )
    return f'<div class="figures">{"".join(pictures)}</div>\n<h3>Settings and versions</h3><table>{rows}</table>\n'


def _settings(analysis: Analysis) -> dict[str, Any]:
    settings = analysis.info.setup | analysis.info.settings
    for axis in analysis.run_data.rules.grid.axes:
        settings |= {f"states: {key}": " ".join(f"{v:g}" for v in values) for key, values in axis.components.items()}
    return settings | {"steps": analysis.info.steps, "walkers": analysis.info.walkers}


def _profile(analysis: Analysis) -> str:
    profile, image = (
        analysis.main_profile(analysis.usual_unit),
        io.BytesIO(),
    )
    plot_profile(profile, image, None)
    note = (
        "Errors are relative to the mean over the profile." if profile.values.ndim == 1 else "White was never sampled."
    )
    return _figure(image, f"The {profile.quantity}. {note}")


def _figure(image: io.BytesIO, caption: str) -> str:
    source = f"data:image/png;base64,{base64.b64encode(image.getvalue()).decode()}"
    return f'<figure><img src="{source}" alt="{escape(caption)}"><figcaption>{escape(caption)}</figcaption></figure>\n'
