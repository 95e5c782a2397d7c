"""Builds the pages of one language, that of this process: python -m book.edition SITE SCRIPTS."""

import subprocess
import sys
from pathlib import Path

from book import site
from book.pages import pages
from pumplib._language import spoken
from tools.environment import ROOT


def main(html: Path, scripts: str) -> int:
    """English is at the top of the site. Another language has a folder in it, and shares its scripts and storage."""
    try:
        files, pictures = pages(ROOT)
    except ValueError as error:
        print(error, file=sys.stderr)
        return 1
    source = html.with_name(f"source-{spoken()}")
    site.write(source, files)
    site.write(html, pictures)
    folder, scripts = (html, scripts) if spoken() == "en" else (html / spoken(), f"../{scripts}")
    options = ["--quiet", "--fail-on-warning", f"--conf-dir={Path(__file__).parent}", f"--doctree-dir={source}-cache"]
    options.append(f"--html-define=live_scripts={scripts}")
    return subprocess.call([sys.executable, "-P", "-m", "sphinx", *options, str(source), str(folder)])


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2]))
