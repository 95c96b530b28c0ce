"""Data as a script, which is the one kind of file that a page opened from a disk may load."""

import json
import zlib
from base64 import b64encode
from pathlib import Path
from typing import Any


def write_packed(path: Path, data: Any) -> None:
    """Write `data` for `load` in static/loading.js. It is compressed, since a server may not."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    packed = b64encode(zlib.compress(text.encode(), level=9)).decode()
    path.write_text(f'document.currentScript.dataset.packed = "{packed}";\n', encoding="ascii")
