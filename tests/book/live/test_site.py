"""The built book as a whole: on a phone, offline, rebuilt, and with its runtime out of reach."""

import gzip
import re
import shutil

import nbformat
from playwright.sync_api import expect

from book.site import stamp
from tools.explorers import NOTEBOOKS
from tools.live_book import HTML, go_to, serving, visit, wait_until_live

CHAPTER = NOTEBOOKS / "05-pumps-in-systems.ipynb"
TOO_WIDE = """() => [...document.querySelectorAll("article :is(p, li, h1, h2, h3, img, form, .controls *, .note)")]
    .filter(node => !node.closest("table") && node.getBoundingClientRect().right > innerWidth + 0.5)
    .map(node => node.outerHTML.slice(0, 120))"""


def assert_shown(picture):
    picture.scroll_into_view_if_needed()
    expect(picture).not_to_have_js_property("naturalWidth", 0)


def test_no_page_scrolls_sideways_on_a_phone_and_its_figures_can_be_read(browser, server):
    context = browser.new_context(viewport={"width": 390, "height": 800}, service_workers="block")
    context.route("**/*.pack", lambda route: route.abort())
    page = context.new_page()
    for path in sorted(HTML.rglob("*.html")):
        if "_static" not in path.parts:
            page.goto(server.address + path.relative_to(HTML).as_posix())
            page.evaluate("window.MathJax?.startup?.promise")
            assert page.evaluate("document.documentElement.scrollWidth") <= 390, path.name
            assert page.evaluate(TOO_WIDE) == [], path.name
            pictures = (
                "sources => sources.map(source => [source.srcset, source.nextSibling.offsetWidth / source.width])"
            )
            for address, scale in page.locator("picture source").evaluate_all(pictures):
                sizes = re.findall(r'font-size="([\d.]+)"', (path.parent / address).read_text(encoding="utf-8"))
                assert min(map(float, sizes), default=99) * scale >= 11, (path.name, address)
            assert page.locator("mjx-merror").count() == 0, path.name


def test_without_the_runtime_the_text_and_pictures_stay_with_a_sentence(browser, server):
    page = browser.new_page()
    server.refused = (".pack",)
    try:
        page.goto(server.page_of(CHAPTER))
        expect(page.get_by_role("status").filter(has_text="could not be loaded")).to_be_visible()
    finally:
        server.refused = ()
    assert_shown(page.locator(".explorer img").first)
    page.goto((HTML / "notebooks" / CHAPTER.with_suffix(".html").name).as_uri())
    expect(page.locator("#live-status")).to_contain_text("could not be loaded")


def test_a_first_visit_is_small_works_again_offline_and_gives_way_to_a_new_build(browser, tmp_path):
    site = shutil.copytree(HTML, tmp_path / "site")
    page = browser.new_page()
    with serving(site) as server:
        address = server.page_of(CHAPTER)
        go_to(page, address)
        first = page.locator(".explorer").first
        stored = first.locator("source").evaluate("source => new URL(source.srcset, location).href")
        first.locator("[type=range]:enabled").first.dispatch_event("input")
        wait_until_live(page)
        page.wait_for_selector("body[data-offline]")
        assert sum(size for _, size in server.sent) <= 12e6
        assert page.evaluate("async address => Boolean(await caches.match(address))", stored)

        server.refused = ("",)
        visit(page, address)
        explorer = page.locator(".explorer").last
        assert_shown(explorer.locator("img"))
        explorer.get_by_role("slider").first.press("End")
        expect(explorer.locator(".marks > svg")).to_be_visible()
        expect(page.locator("mjx-container").nth(10)).to_be_attached()  # Python may be ready before the maths

        server.refused, old_caches = (), set(page.evaluate("caches.keys()"))
        changed = site / address.removeprefix(server.address)
        changed.write_bytes(changed.read_bytes().replace(b"</h1>", b" again</h1>"))
        stamp(site)
        server.sent.clear()
        visit(page, address)
        expect(page.locator("article h1")).to_contain_text("again")
        for _ in range(200):
            if old_caches - set(page.evaluate("caches.keys()")):
                break
            page.wait_for_timeout(100)
        assert len(old_caches - set(page.evaluate("caches.keys()"))) == 1
        assert not any(name.endswith(".pack") for name, _ in server.sent)


def test_a_damaged_download_is_reported_and_not_kept(browser, tmp_path):
    site = shutil.copytree(HTML, tmp_path / "site")
    (pack,) = site.glob("_live/workbook-en-*.pack")
    whole = pack.read_bytes()
    pack.write_bytes(whole[: len(whole) // 2])
    page = browser.new_page()
    with serving(site) as server:
        go_to(page, server.page_of(CHAPTER))
        expect(page.locator("#live-status")).to_contain_text("could not be loaded")
        page.wait_for_selector("body[data-offline]")
        pack.write_bytes(whole)
        visit(page, server.page_of(CHAPTER))
    page.close()


def test_the_search_box_leads_to_results_and_only_their_page_loads_the_index(page, server):
    server.sent.clear()
    visit(page, server.page_of(CHAPTER))
    assert not [name for name, _ in server.sent if "searchindex" in name]
    page.get_by_role("button", name="Search").first.click()
    page.get_by_role("searchbox").fill("cavitation")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results a[href^='notebooks/04-']").first).to_be_visible()


SNAPSHOT = """async spoil => {
    const cache = await caches.open((await caches.keys()).find(name => name.startsWith("pumplib-snapshot")));
    const [key] = await cache.keys();
    if (spoil) await cache.put(key, new Response("spoilt"));
    const bytes = await (await cache.match(key)).arrayBuffer();
    return [bytes.byteLength, [...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes))]];
}"""


def test_a_later_visit_starts_from_the_snapshot_and_a_spoilt_one_is_made_again(browser, server):
    page = browser.new_page()

    def visited():
        visit(page, server.page_of(CHAPTER))
        page.wait_for_selector("body[data-offline]")
        explorer = page.locator(".explorer").last
        explorer.get_by_role("slider").first.press("End")
        return explorer.locator(".marks > svg").inner_html(), page.evaluate(SNAPSHOT, False)

    picture, snapshot = visited()
    assert visited() == (picture, snapshot)
    page.evaluate(SNAPSHOT, True)
    again, remade = visited()
    assert again == picture
    assert remade[0] > 1e7
    assert remade != snapshot


def test_the_worked_solutions_are_not_in_the_site(browser):
    (pack,) = HTML.glob("_live/workbook-en-*.pack")
    code = gzip.decompress(pack.read_bytes())
    assert b"workbook/problems/ch05.py" in code
    assert b"workbook/solutions" not in code
    assert b"Solution(" not in code
    assert not [path for path in HTML.rglob("*") if "solutions" in path.name]


def test_the_downloaded_sheet_is_a_valid_notebook(page, server):
    visit(page, server.page_of(NOTEBOOKS / "homework" / "00-start-here.ipynb"))
    page.get_by_role("button", name="Download the file").click()
    expect(page.locator(".handed")).to_contain_text("no ID")
    page.get_by_label("Student ID").fill("7")
    with page.expect_download() as coming:
        page.get_by_role("button", name="Download the file").click()
    assert coming.value.suggested_filename == "00-start-here-7.ipynb"
    nbformat.validate(nbformat.read(coming.value.path(), as_version=4))
