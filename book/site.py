"""Adds the scripts and packs to Sphinx's pages, and the service worker that keeps them for use offline."""

import hashlib
import json
from pathlib import Path

from book.packs import named, packs
from book.runtime import PINS
from pumplib.workbook.problems import EDITION

_SCRIPTS = Path(__file__).with_name("web")


def live_files(root: Path, cache: Path) -> tuple[str, dict[str, bytes]]:
    """The folder of the page's scripts, and every script and pack by its path in the site."""
    made = packs(root, cache)
    names = {name: named(name, content, "pack") for name, content in made.items()}
    about = {"packs": {name: {"file": names[name], "size": len(made[name])} for name in made}, "edition": EDITION}
    scripts = {path.name: path.read_bytes() for path in sorted(_SCRIPTS.glob("*.js")) if path.name != "offline.js"}
    scripts["build.js"] = f"export default {json.dumps(about | {'info': PINS['info']})};\n".encode()
    scripts["pyodide.js"] = (cache / "pyodide.mjs").read_bytes()  # some servers do not know .mjs as a script
    folder = f"_live/scripts-{hashlib.sha256(b''.join(scripts.values())).hexdigest()[:12]}"
    files = {f"{folder}/{name}": content for name, content in scripts.items()}
    return folder, files | {f"_live/{names[name]}": content for name, content in made.items()}


def write(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def finish(html: Path, files: dict[str, bytes]) -> None:
    write(html, files)
    for icons in html.glob("**/_static/scripts/fontawesome.js"):
        icons.write_bytes(b"")  # 1.5 MB of icons that the theme also has as a font
    (html / ".nojekyll").touch()  # or GitHub Pages would leave out the folders that begin with _
    stamp(html)


def stamp(html: Path) -> None:
    """Any change to the site changes the service worker, which is how a browser learns of a new build."""
    digest = hashlib.sha256()
    for path in sorted(html.rglob("*")):
        if path.is_file() and path.name != "offline.js":
            digest.update(path.name.encode() if "_live" in path.parts else path.read_bytes())
    build = {"name": digest.hexdigest()[:12], "packs": sorted(path.name for path in html.glob("_live/*.pack"))}
    script = (_SCRIPTS / "offline.js").read_text(encoding="utf-8")
    (html / "offline.js").write_text(f"const BUILD = {json.dumps(build)};\n{script}", encoding="utf-8")
