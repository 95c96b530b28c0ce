"""The marks for the notebook and the site, and the book's prose as each of them shows it."""

import pytest

from tools.site.prose import for_the_site


@pytest.mark.parametrize(
    ("marked", "expected"),
    [
        ("No marks.  \n\n\n<!-- sites vary -->\n", "No marks.  \n\n\n<!-- sites vary -->\n"),
        ("Read.<!--notebook--> Run it.<!--/notebook--> Think.", "Read. Think."),
        ("A <!--notebook-->cell<!--/notebook--><!--site *page* -->.", "A *page*."),
        (r"So <!--site $\lambda_c$ = 1 -->.", r"So $\lambda_c$ = 1."),
        ("One.\n\n<!--site\nTwo.\n\n- Three.\n-->\n\nFour.", "One.\n\nTwo.\n\n- Three.\n\nFour."),
        ("One.\n\n<!--notebook-->\nTwo.\n\nThree.\n<!--/notebook-->", "One."),
        ("- a\n<!--notebook-->\n- b\n<!--/notebook-->\n- c", "- a\n- c"),
        ("a<!--notebook-->b<!--/notebook-->c<!--notebook-->d<!--/notebook-->\ne", "ac\ne"),
        ("<!--notebook-->\nAll of it.\n<!--/notebook-->", ""),
    ],
)
def test_it_applies_the_marks(marked, expected):
    assert for_the_site(marked) == expected


@pytest.mark.parametrize(
    ("marked", "cause"),
    [
        ("a <!--notebook--> b", "not closed by <!--/notebook-->"),
        ("a <!--/notebook--> b", "has no <!--notebook--> before it"),
        ("a <!--notebook--> b <!--notebook--> c <!--/notebook-->", "before the next mark"),
        ("a <!--notebook--> b <!--site c --> <!--/notebook-->", "before the next mark"),
        ("a <!--site b", "not closed by -->"),
        ("a <!--site b <!--site c -->", "not closed by -->"),
        ("a <!--site b -- c -->", "two hyphens"),
        ("a <!-- notebook --> b", "not a mark"),
        ("a <!--site--> b <!--/site-->", "not a mark"),
        ("a <!--Site b -->", "not a mark"),
    ],
)
def test_a_faulty_mark_is_refused_with_its_cause(marked, cause):
    with pytest.raises(ValueError, match=cause):
        for_the_site(marked)
