"""A small report."""

import math

from sebeke.core.base.messages import Message
from sebeke.core.render.document import Column, DataTable, Plot, Section
from sebeke.core.render.html import report_file
from sebeke.core.render.plots import new_figure


def other_report(path):
    def draw(_translate):
        figure = new_figure()
        figure.add_subplot().plot([1, 2])
        return figure

    table = DataTable("Census", [Column("Id"), Column("N", 1)], [["</script>", 1.25], [None, math.nan]])
    path.write_text(
        report_file("t", [Section(Message("T", "Demand"), [table, Plot("p", draw)])])(".html", str), "utf-8"
    )
    return path
