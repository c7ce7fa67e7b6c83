"""The build backend of the wheel: meson-python, with the tag py3-none-PLATFORM.

meson-python takes any native file in a package for an extension module, and so tags the wheel for
one CPython. Ours is loaded by ctypes and suits them all. No setting of its version 0.12 says so.
"""
import base64
import hashlib
import importlib
import pathlib
import re
import zipfile
from typing import Any, Dict, Optional

_mesonpy = importlib.import_module("mesonpy")


def __getattr__(hook: str) -> Any:
    """All other hooks are those that the installed meson-python has."""
    return getattr(_mesonpy, hook)


def build_wheel(wheel_directory: str, config_settings: Optional[Dict[str, Any]] = None,
                metadata_directory: Optional[str] = None) -> str:
    name = _mesonpy.build_wheel(wheel_directory, config_settings, metadata_directory)
    return _retagged(pathlib.Path(wheel_directory, name)).name


def _retagged(wheel: pathlib.Path) -> pathlib.Path:
    release, _, _, platform = wheel.stem.rsplit("-", 3)
    tag = f"py3-none-{platform}"
    with zipfile.ZipFile(wheel) as archive:
        members = archive.infolist()
        contents = {member.filename: archive.read(member) for member in members}
    _set_tag(contents, f"{release}.dist-info", tag)
    wheel.unlink()
    renamed = wheel.with_name(f"{release}-{tag}.whl")
    with zipfile.ZipFile(renamed, "w") as archive:
        for member in members:
            archive.writestr(member, contents[member.filename], zipfile.ZIP_DEFLATED)
    return renamed


def _set_tag(contents: Dict[str, bytes], folder: str, tag: str) -> None:
    """In the file WHEEL, whose digest and size RECORD holds."""
    path, record = f"{folder}/WHEEL", f"{folder}/RECORD"
    contents[path] = re.sub(rb"(?m)^Tag: .*$", f"Tag: {tag}".encode(), contents[path])
    digest = base64.urlsafe_b64encode(hashlib.sha256(contents[path]).digest()).rstrip(b"=")
    line = f"{path},sha256={digest.decode()},{len(contents[path])}"
    lines = [line if old.startswith(path + ",") else old
             for old in contents[record].decode().splitlines()]
    contents[record] = "\n".join(lines + [""]).encode()
