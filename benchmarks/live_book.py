"""The built book beside JupyterLab and `interact`: python -m benchmarks.live_book [--peers N] [CHAPTER...]"""

import argparse
import statistics
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Locator, Page

from benchmarks.sliders import peers_in
from tools.browser import Lab, jupyter_lab
from tools.explorers import NOTEBOOKS
from tools.live_book import Server, serving, visit, wait_until_live

MOST_MB, RATE_TARGET, RATIO_TARGET = 12, 55, 9
_MOVES = 150
_MOVE_FIRST_SLIDER = """document.querySelector(".explorer [type=range]:enabled")
    ?.dispatchEvent(new Event("input", {bubbles: true}))"""

# As in sliders.py: 60 moves a second, to and fro, and a picture counts at the animation frame that can paint it.
_DRAG = """async (node, moves) => {
    const frame = () => new Promise(requestAnimationFrame);
    const positions = input => (input.max - input.min) / input.step;
    const input = [...node.querySelectorAll("[type=range]")].sort((a, b) => positions(b) - positions(a))[0];
    const stride = Math.ceil(positions(input) / 100);
    const current = () => node.querySelector(".marks > svg");
    node.querySelector(".picture").scrollIntoView({block: "center"});
    input.dispatchEvent(new Event("input", {bubbles: true}));
    while (!current()) await frame();
    let way = 1, moved = 0, pictures = 0, lastPicture = 0, lastMove, seen = current();
    const start = performance.now();
    const move = () => {
        const next = Number(input.value) + way * stride * input.step;
        if (next > Number(input.max) + 1e-9 || next < Number(input.min) - 1e-9) way = -way;
        input.stepUp(way * stride);
        input.dispatchEvent(new Event("input", {bubbles: true}));
        lastMove = performance.now();
        if (++moved < moves) setTimeout(move, start + moved * 1000 / 60 - performance.now());
    };
    move();
    while (moved < moves || performance.now() - Math.max(lastMove, lastPicture) < 150) {
        await frame();
        if (current() === seen) continue;
        [seen, lastPicture, pictures] = [current(), performance.now(), pictures + (moved < moves)];
    }
    return 1000 * pictures / (lastMove - start);
}"""


def _first_slider(page: Page, address: str) -> float:
    """Seconds from asking for the page until its first slider has drawn a picture.

    It looks at each animation frame, as for Run All. A locator would look only twice a second.
    """
    start = time.perf_counter()
    page.goto(address, wait_until="commit")
    page.wait_for_function(_MOVE_FIRST_SLIDER)
    page.wait_for_function("!!document.querySelector('.marks > svg')")
    return time.perf_counter() - start


def _run_all(lab: Lab, path: Path) -> float:
    """Seconds for Run All alone, with the notebook open and its kernel ready."""
    lab.open(path.name)
    start = time.perf_counter()
    lab.command("notebook:run-all-cells")
    seconds = time.perf_counter() - start
    lab.command("docmanager:save")
    lab.command("notebook:shutdown-kernel")
    return seconds


def _starts(lab: Lab, server: Server, path: Path) -> tuple[float, float, float, float]:
    page = lab.page.context.browser.new_page()  # type: ignore[union-attr]
    server.sent.clear()
    cold = _first_slider(page, server.page_of(path))
    page.wait_for_selector("body[data-offline]")
    size = sum(size for _, size in server.sent) / 1e6
    page.goto("about:blank")
    again = _first_slider(page, server.page_of(path))
    wait_until_live(page)
    page.close()
    return size, cold, again, _run_all(lab, path)


def _explorers(page: Page, server: Server, path: Path) -> list[Locator]:
    visit(page, server.page_of(path))
    for button in page.locator(".more button").all():
        button.click()
    page.wait_for_function("!document.querySelector('.more') && document.body.dataset.offline")
    return page.locator(".explorer:has([type=range])").all()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chapters", nargs="*", type=Path, metavar="CHAPTER", help="default: all")
    parser.add_argument(
        "--peers", type=int, metavar="N", help="time the peers of each chapter's first N explorers only"
    )
    options = parser.parse_args()
    starts, rates, ratios = [], [], []
    with tempfile.TemporaryDirectory() as scratch, jupyter_lab(Path(scratch)) as lab, serving() as server:
        for path in [path.resolve() for path in options.chapters] or sorted(NOTEBOOKS.glob("*.ipynb")):
            starts.append(_starts(lab, server, path))
            page = lab.page.context.browser.new_page(viewport=lab.page.viewport_size)  # type: ignore[union-attr]
            nodes = _explorers(page, server, path)
            ours = [node.evaluate(_DRAG, _MOVES) for node in nodes]
            page.close()
            peers = [peer.cost.rate for peer in peers_in(lab, path, options.peers)]
            rates += ours
            ratios += [mine / theirs for mine, theirs in zip(ours, peers, strict=False)]
            line = "{:24.24} {:5.1f} MB; first slider {:.1f} s, again {:.1f} s; Run All {:.1f} s"
            print(line.format(path.stem, *starts[-1]))
            print("   pictures a second:", *map(round, ours), "; interact:", *map(round, peers), flush=True)
    sizes, cold, again, run_all = zip(*starts, strict=True)
    figures = {"MB": sizes, "First visit, s": cold, "Second visit, s": again}
    figures |= {"Run All, s": run_all, "Pictures a second": tuple(rates), "Over interact": tuple(ratios)}
    for title, values in figures.items():
        print(f"{title}: {statistics.median(values):.1f} ({min(values):.1f} to {max(values):.1f}), of {len(values)}")
    is_quick = statistics.median(rates) >= RATE_TARGET and statistics.median(ratios) >= RATIO_TARGET
    return int(not (is_quick and max(sizes) <= MOST_MB and all(map(float.__lt__, again, run_all))))


if __name__ == "__main__":
    sys.exit(main())
