"""Build the live book, in build/book/html."""

import argparse
import contextlib
import os
import shutil
import subprocess
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from book import runtime, site
from pumplib._language import LANGUAGES, VARIABLE
from tools.environment import ROOT

_FOLDER = ROOT / "build" / "book"
HTML = _FOLDER / "html"
_PYODIDE = ROOT / "build" / f"pyodide-{runtime.PINS['version']}"


def _build(release: Path | None) -> None:
    runtime.fetch(_PYODIDE, release)
    print("Building the book ...", flush=True)
    scripts, live = site.live_files(ROOT, _PYODIDE)
    shutil.rmtree(_FOLDER, ignore_errors=True)  # Sphinx would not repeat a warning, or remove an old page
    editions = [
        subprocess.Popen(
            [sys.executable, "-P", "-m", "book.edition", str(HTML), scripts], env=os.environ | {VARIABLE: name}
        )
        for name in LANGUAGES
    ]
    if any([edition.wait() for edition in editions]):  # noqa: C419 (each is waited for)
        raise ValueError("Mend the faults named above, and build it again.")
    site.finish(HTML, live)
    (_FOLDER / "built.txt").touch()


def main() -> int:
    parser = argparse.ArgumentParser(prog="python start.py book", description=__doc__)
    parser.add_argument("--pyodide", type=Path, metavar="FOLDER", help="take the runtime from an official release")
    parser.add_argument("--serve", action="store_true", help="then show the book, on this computer alone")
    options = parser.parse_args()
    try:
        _build(options.pyodide)
    except ValueError as error:
        print(f"The book was not built. {error}", file=sys.stderr)
        return 1
    print(f"The book is in {HTML}. Its sliders need a web server: add --serve to try them.")
    if options.serve:
        with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=HTML)) as server:
            print(f"Open http://127.0.0.1:{server.server_port}/ and press Ctrl+C here to stop.", flush=True)
            with contextlib.suppress(KeyboardInterrupt):
                server.serve_forever()
    return 0


if __name__ == "__main__":
    sys.exit(main())
