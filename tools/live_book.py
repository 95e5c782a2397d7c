"""The built book on a plain web server, under a sub-path, in a browser that can reach no other host."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO

from playwright.sync_api import Browser, Page, Playwright, expect

from tools.browser import PATIENCE, QUIET, find_browser
from tools.environment import ROOT

HTML = ROOT / "build" / "book" / "html"
_SUB_PATH = "/ders/pompa/"
_NO_OTHER_HOST = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"


@dataclass
class Server:
    """`sent` lists each file that was sent, with its size. What `refused` ends with is not sent."""

    address: str = ""
    sent: list[tuple[str, int]] = field(default_factory=list)
    refused: tuple[str, ...] = ()

    def page_of(self, notebook: Path) -> str:
        return f"{self.address}{notebook.relative_to(ROOT).with_suffix('.html').as_posix()}"


@contextmanager
def serving(folder: Path = HTML) -> Iterator[Server]:
    """It compresses nothing, and sets no header of its own."""
    about = Server()

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path: str) -> str:
            self.directory = str(folder)
            return super().translate_path(path.removeprefix(_SUB_PATH) if path.startswith(_SUB_PATH) else "/nothing")

        def do_GET(self) -> None:
            if not self.path.partition("?")[0].endswith(about.refused):
                super().do_GET()

        def copyfile(self, source: BinaryIO, outputfile: BinaryIO) -> None:  # type: ignore[override]
            about.sent.append((self.path, len(content := source.read())))
            outputfile.write(content)

        def log_message(self, *_: Any) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        about.address = f"http://127.0.0.1:{server.server_port}{_SUB_PATH}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield about
        finally:
            server.shutdown()


def launch(playwright: Playwright) -> Browser:
    expect.set_options(timeout=PATIENCE)
    return playwright.chromium.launch(executable_path=find_browser(), args=[*QUIET, _NO_OTHER_HOST])


def go_to(page: Page, address: str) -> None:
    page.set_default_timeout(PATIENCE)
    page.goto(address)


def visit(page: Page, address: str) -> None:
    go_to(page, address)
    wait_until_live(page)


def wait_until_live(page: Page) -> None:
    state = page.wait_for_selector("body[data-live]").get_attribute("data-live")  # type: ignore[union-attr]
    if state != "ready":
        raise AssertionError(page.locator("#live-status").inner_text())
