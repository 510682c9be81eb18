"""Trees of plain data, arrays and a fixed set of dataclasses, as one checksummed zip file. No pickle."""

import dataclasses
import json
import os
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from ..core.grid import Grid
from ..errors import RunError

FORMAT_VERSION = 1


class Damaged(Exception):
    """A file is not as it was written."""


def write_archive(path: Path, tree: Any) -> None:
    blob = bytearray()
    text = json.dumps({"format": FORMAT_VERSION, "content": _encode(tree, blob)})
    with open(path, "wb") as file:
        with zipfile.ZipFile(file, "w") as archive:
            archive.writestr("content.json", text)
            archive.writestr("arrays.bin", bytes(blob))
        file.flush()
        os.fsync(file.fileno())


def read_archive(path: Path, classes: list[type]) -> Any:
    with open(path, "rb") as file:
        try:
            with zipfile.ZipFile(file) as archive:
                header, blob = json.loads(archive.read("content.json")), archive.read("arrays.bin")
        except (
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            KeyError,
            ValueError,
            OSError,
            RuntimeError,
        ) as error:
            raise Damaged(f"{path.name} is damaged ({error})") from None
    if header["format"] > FORMAT_VERSION:
        raise RunError(
            f"{path} has format {header['format']}, and this version reads up to {FORMAT_VERSION}. Upgrade openmm_awh."
        )
    return _decode(header["content"], blob, {cls.__name__: cls for cls in classes})


def _encode(item: Any, blob: bytearray) -> Any:
    """Everything but a number, a text, a flag, null or a list becomes {kind: content}."""
    if isinstance(item, np.ndarray):
        start = len(blob)
        blob += item.astype("<f8").tobytes()
        return {"array": [start, item.shape]}
    if isinstance(item, bytes):
        blob += item
        return {"bytes": [len(blob) - len(item), len(item)]}
    if isinstance(item, np.random.Generator):
        return {"generator": item.bit_generator.state}
    if isinstance(item, Grid):
        return {"grid": _encode(item.axes, blob)}
    if dataclasses.is_dataclass(item):
        fields = {f.name: _encode(getattr(item, f.name), blob) for f in dataclasses.fields(item)}
        return {type(item).__name__: fields}
    if isinstance(item, dict):
        return {"dict": {key: _encode(value, blob) for key, value in item.items()}}
    if isinstance(item, list | tuple):
        items = [_encode(value, blob) for value in item]
        return items if isinstance(item, list) else {"tuple": items}
    return item.item() if isinstance(item, np.generic) else item


def _decode(item: Any, blob: bytes, classes: dict[str, type]) -> Any:
    if isinstance(item, list):
        return [_decode(value, blob, classes) for value in item]
    if not isinstance(item, dict):
        return item
    ((kind, content),) = item.items()
    if kind == "array":
        return np.frombuffer(blob, "<f8", int(np.prod(content[1])), content[0]).reshape(content[1]).copy()
    if kind == "bytes":
        return blob[content[0] : content[0] + content[1]]
    if kind == "generator":
        generator = np.random.Generator(np.random.PCG64())
        generator.bit_generator.state = content
        return generator
    if kind in ("grid", "tuple"):
        return (Grid if kind == "grid" else tuple)(_decode(content, blob, classes))
    fields = {key: _decode(value, blob, classes) for key, value in content.items()}
    return fields if kind == "dict" else classes[kind](**fields)
