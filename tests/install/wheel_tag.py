"""wheel_tag.py WHEEL: it is tagged for every Python on this platform, and its record is true."""
import base64
import csv
import hashlib
import re
import sys
import sysconfig
import zipfile

tag = "py3-none-" + re.sub("[-.]", "_", sysconfig.get_platform())
assert sys.argv[1].endswith(f"-{tag}.whl"), sys.argv[1]

with zipfile.ZipFile(sys.argv[1]) as wheel:
    files = {name: wheel.read(name) for name in wheel.namelist()}
(record,) = (name for name in files if name.endswith(".dist-info/RECORD"))
facts = files[record.replace("RECORD", "WHEEL")].decode().splitlines()
assert [line for line in facts if line.startswith("Tag:")] == [f"Tag: {tag}"], facts
assert [name for name in files if ".so" in name] == ["codequiv/libcodequiv-c.so"], list(files)

recorded = {name: rest for name, *rest in csv.reader(files.pop(record).decode().splitlines())}
for name, content in files.items():
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    assert recorded[name] == [f"sha256={digest}", str(len(content))], name
