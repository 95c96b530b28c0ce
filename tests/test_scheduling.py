from itertools import chain
from pathlib import Path

from tests.scheduling import EARLY, TOGETHER

ROOT = Path(__file__).parents[1]


def test_each_scheduled_path_still_names_a_file():
    starts = chain(*TOGETHER, EARLY)
    assert [start for start in starts if not any(ROOT.glob(f"{start}*"))] == []
