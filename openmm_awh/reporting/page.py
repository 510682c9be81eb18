"""One self-contained HTML page about a run."""

import base64
import io
from collections.abc import Callable
from html import escape
from typing import Any

from matplotlib.figure import Figure

from ..results.analysis import Analysis
from ..results.answers import Answers
from ..results.cycle import CycleAnalysis
from ..units import per_kt
from . import diagnostics
from .basin_plot import basin_figure
from .plots import plot_profile
from .summary import as_text, headline

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; max-width: 1240px; margin: 2em auto; padding: 0 1em; color: #1c2430 }
pre { background: #f3f5f8; padding: 1em; white-space: pre-wrap }
.verdict { padding: .5em 1em; font-weight: 600; color: white; background: #b3402a }
.verdict.good { background: #2a7a45 }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(380px, 100%), 1fr)); gap: 1.5em }
figure { margin: 0 } img { width: 100% } figcaption { color: #4a5566 }
td { padding: .1em 1.5em .1em 0; vertical-align: top; overflow-wrap: anywhere; white-space: pre-wrap }
"""

# Each with whether it needs the samples themselves.
_PICTURES: list[tuple[str, Callable[[Analysis], Figure], bool]] = [
    (
        "Where the run has been. It should cross the whole range many times. Each dashed line marks a covering of the "
        "range, after which the bias changes more gently; it has settled at the last one.",
        diagnostics.path_in_time,
        True,
    ),
    ("Where the samples fell, and where they were meant to. The two should be close.", diagnostics.distribution, False),
    (
        "How the estimate changed as the run went on, to first order. It should level off well before the end.",
        diagnostics.estimate_in_time,
        False,
    ),
    ("How much neighbouring states overlap. The run stalls where it is near zero.", diagnostics.state_overlap, True),
    (
        "How fast the run diffuses along each coordinate. Most of the error arises where it is slow.",
        diagnostics.diffusion,
        False,
    ),
]


def page(analysis: Analysis | CycleAnalysis, title: str) -> str:
    legs = analysis.legs if isinstance(analysis, CycleAnalysis) else {"": analysis}
    sections = "".join(
        (f"<h2>The {escape(name)} leg</h2>" if name else "") + _section(leg) for name, leg in legs.items()
    )
    return document(
        title, headline(analysis), analysis.converged, f"<pre>{escape(as_text(analysis))}</pre>\n{sections}"
    )


def document(title: str, verdict: str, is_good: bool, body: str) -> str:
    """Only `body` is HTML."""
    banner = f'<p class="verdict{" good" if is_good else ""}">{escape(verdict)}</p>'
    return (
        f'<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>{escape(title)}</title>'
        f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head>\n'
        f"<body><h1>{escape(title)}</h1>{banner}{body}</body></html>\n"
    )


def notebook_view(analysis: Analysis) -> str:
    return f"<pre>{escape(as_text(analysis))}</pre>{_profile(analysis)}"


def _section(analysis: Analysis) -> str:
    has_samples = analysis.run_data.has_records
    pictures, answers = [_profile(analysis)], Answers(analysis)
    if answers.basins.barriers and len(analysis.grid.axes) <= 2:
        image = io.BytesIO()
        basin_figure(answers).savefig(image, format="png", dpi=110)
        path = ", and the line is the lowest path from 1 to 2" if answers.basins.path else ""
        pictures.append(_figure(image, f"The basins by number. Crosses are barriers{path}."))
    for caption, draw, needs_samples in _PICTURES:
        if has_samples or not needs_samples:
            image = io.BytesIO()
            draw(analysis).savefig(image, format="png", dpi=110)
            pictures.append(_figure(image, caption))
    rows = "".join(
        f"<tr><td>{escape(key)}</td><td>{escape(str(value))}</td></tr>" for key, value in _settings(analysis).items()
    )
    figures = f'{_drawing(analysis)}<div class="figures">{"".join(pictures)}</div>'
    return f"{figures}\n<h3>Settings and versions</h3><table>{rows}</table>\n"


def svg_image(svg: str, description: str) -> str:
    """As an image, in which a browser runs no script."""
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
    return f'<img src="{source}" alt="{escape(description)}">' if svg else ""


def _drawing(analysis: Analysis) -> str:
    if not (analysis.info.leg and analysis.info.leg.drawing):
        return ""
    image = svg_image(analysis.info.leg.drawing, "The map")
    caption = "The map. Orange atoms are one ligand's own. All others are shared, and blue ones change their element."
    return f"<figure>{image}<figcaption>{escape(caption)}</figcaption></figure>\n"


def _settings(analysis: Analysis) -> dict[str, Any]:
    settings = analysis.info.setup | analysis.info.settings
    for axis in analysis.grid.axes:
        settings |= {f"states: {key}": " ".join(f"{v:g}" for v in values) for key, values in axis.components.items()}
    for axis in analysis.grid.umbrellas:
        stiffness = axis.stiffness * per_kt(analysis.usual_unit, analysis.info.temperature)
        settings[f"force constant of {axis.name}"] = f"{stiffness:.6g} {analysis.usual_unit}/{axis.unit or 'unit'}^2"
    return settings | {"steps": analysis.info.steps, "walkers": analysis.info.walkers}


def _profile(analysis: Analysis) -> str:
    profile, image = analysis.main_profile(analysis.usual_unit), io.BytesIO()
    plot_profile(profile, image, None)
    if profile.values.ndim == 1:
        note = "The band is the error of each value relative to the mean of the profile."
    else:
        note = "Grey is high ground, on which the run spends little time. White was never sampled."
    return _figure(image, f"The {profile.quantity}. {note}")


def _figure(image: io.BytesIO, caption: str) -> str:
    source = f"data:image/png;base64,{base64.b64encode(image.getvalue()).decode()}"
    return f'<figure><img src="{source}" alt="{escape(caption)}"><figcaption>{escape(caption)}</figcaption></figure>\n'
