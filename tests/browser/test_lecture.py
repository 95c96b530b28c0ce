import pytest

from colbook.book import CHAPTERS
from colbook.demos import demos_of
from tests.browser import driver

DEMOS = [demo for chapter in CHAPTERS for demo in demos_of(chapter)]
RESIZED = "height => document.querySelector('.colbook-lecture').offsetHeight === height"
LAYOUT = """() => {
    const image = document.querySelector('.colbook-picture');
    const box = image.getBoundingClientRect();
    const labels = [...document.querySelectorAll('.colbook-controls .widget-label')];
    return {
        scale: Math.min(box.width / image.naturalWidth, box.height / image.naturalHeight),
        bottom: document.querySelector('[role=status]').getBoundingClientRect().bottom,
        cut: labels.filter(x => x.scrollWidth > x.clientWidth).map(x => x.textContent),
    };
}"""


@pytest.fixture(scope="module")
def page(browser, from_wheel, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("lecture")
    with driver.lecture(scratch, "2", PYTHONPATH=str(from_wheel)) as url:
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        page.set_default_timeout(driver.PATIENCE)
        page.goto(url)
        yield page
        page.close()


def showing(page, kind):
    demo = page.locator(".colbook-demo", has=page.get_by_text(kind.title, exact=True))
    demo.locator(".noUi-handle:focus").wait_for()
    return demo


def to_first_demo(page):
    page.keyboard.press("i")
    page.locator(".colbook-entry:focus").wait_for()
    page.keyboard.press("Enter")


def test_it_opens_at_the_chapter_and_works_from_the_keyboard(page):
    demo = showing(page, demos_of(CHAPTERS[2])[0])
    assert "import" not in page.locator("body").inner_text()
    start = driver.pixels(demo)
    page.keyboard.press("ArrowRight")
    driver.wait_until(page, lambda: driver.pixels(demo) != start, "the picture changes")
    page.keyboard.press("r")
    driver.wait_until(page, lambda: driver.pixels(demo) == start, "it resets")
    page.keyboard.press("PageUp")
    showing(page, demos_of(CHAPTERS[1])[-1])
    page.keyboard.press("i")
    page.locator(".colbook-entry:focus").wait_for()
    entries = page.locator(".colbook-entry")
    assert [text.strip() for text in entries.all_inner_texts()] == [kind.title for kind in DEMOS]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    showing(page, DEMOS[1])


def test_shortcuts_leave_typing_alone(page):
    page.locator(".colbook-to-index").click()
    page.get_by_role("button", name="A column curve from a test").click()
    page.get_by_text("Specimen, columns and units").click()
    field = page.get_by_label("gauge_length")
    field.press_sequentially("2 in")
    assert field.input_value() == "2 in"
    field.blur()


def test_every_demo_fills_one_screen_legibly(page):
    page.locator(".colbook-lecture").wait_for()
    to_first_demo(page)
    faults = []
    for kind in DEMOS:
        driver.pixels(showing(page, kind))
        for width, height in ((1920, 1080), (1280, 720)):
            page.set_viewport_size({"width": width, "height": height})
            page.wait_for_function(RESIZED, arg=height)
            layout = page.evaluate(LAYOUT)
            text_height = 13 / 72 * 192 * layout["scale"]  # the figures' 13 pt, in screen pixels
            if layout["scale"] > 1 or text_height < height / 48 or layout["bottom"] > height:
                faults.append((kind.title, height, layout))
            faults += layout["cut"]
        page.keyboard.press("PageDown")
    assert faults == []
