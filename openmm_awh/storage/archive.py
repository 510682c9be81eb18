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
from .format import FORMAT_VERSION, STORED_CLASSES, migrate

_BY_NAME = {stored.name: stored for stored in STORED_CLASSES}
_BY_CLASS = {stored.kind: stored for stored in STORED_CLASSES}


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


def read_archive(path: Path) -> Any:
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
    return _decode(header["content"], blob, header["format"])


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
        stored = _BY_CLASS[type(item)]
        in_file = {in_code: name for name, in_code in stored.renamed.items()}
        names = [each.name for each in dataclasses.fields(item)]
        return {stored.name: {in_file.get(name, name): _encode(getattr(item, name), blob) for name in names}}
    if isinstance(item, dict):
        return {"dict": {key: _encode(value, blob) for key, value in item.items()}}
    if isinstance(item, list | tuple):
        items = [_encode(value, blob) for value in item]
        return items if isinstance(item, list) else {"tuple": items}
    return item.item() if isinstance(item, np.generic) else item


def _decode(item: Any, blob: bytes, version: int) -> Any:
    if isinstance(item, list):
        return [_decode(value, blob, version) for value in item]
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
        return (Grid if kind == "grid" else tuple)(_decode(content, blob, version))
    fields = {key: _decode(value, blob, version) for key, value in content.items()}
    if kind == "dict":
        return fields
    migrate(kind, fields, version)
    stored = _BY_NAME[kind]
    return stored.kind(**{stored.renamed.get(name, name): value for name, value in fields.items()})
