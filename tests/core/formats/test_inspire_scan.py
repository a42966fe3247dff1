import tracemalloc

from sebeke.core.base.progress import SILENT
from sebeke.core.formats.inspire.scan import Scanner
from support.gml import document


def test_reading_streams(tmp_path):
    path = document(tmp_path, *[f"<Building id='b'><note>{'x' * 2000}</note></Building>"] * 5000)
    tracemalloc.start()
    count = sum(1 for _feature in Scanner(path, SILENT))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 5000 and peak < path.stat().st_size / 4
