"""Reading reports as a browser or a spreadsheet would, and a small network with awkward ids."""

import lxml.html
import openpyxl

from .places import line, point

AWKWARD = ["=1+1", '<b>&"', "Çeşme'nin", "[% 1+1 %]", "$x^2$ 5%"]


def square(size=160):
    """A loop of four pipes under a trunk. Pipes and nodes share the awkward ids."""
    corners = [(0, 600), (0, 300), (300, 300), (300, 0), (0, 0)]
    pipes = [
        {"id": name, "wkt": line(corners[a], corners[b]), "dn_mm": size}
        for name, (a, b) in zip(AWKWARD, [(0, 1), (1, 2), (3, 2), (4, 3), (1, 4)], strict=True)
    ]
    nodes = [
        {"id": name, "wkt": point(*at), "elev_m": 100.0 - place, "level_m": None, "kind": "junction"}
        for place, (name, at) in enumerate(zip(AWKWARD, corners, strict=True))
    ]
    nodes[0] |= {"kind": "reservoir", "level_m": 145.0}
    return {"PIPES": pipes, "NODES": nodes}


def sewer_line():
    """Two sewers at 1/100 under the square's west side."""
    places = [(-20, 100), (-20, 50), (-20, 0)]
    manholes = [
        {"id": name, "wkt": point(*at), "ground_m": 99 - place / 2, "inflow_ls": 10.0, "kind": kind}
        for place, (name, at, kind) in enumerate(
            zip(AWKWARD[:3], places, ["manhole", "manhole", "outfall"], strict=True)
        )
    ]
    sewers = [
        {
            "id": f"K{n}",
            "wkt": line(places[n], places[n + 1]),
            "dn_mm": 300,
            "inv_from_m": 96 - n / 2,
            "inv_to_m": 95.5 - n / 2,
        }
        for n in range(2)
    ]
    return {"SEWERS": sewers, "MANHOLES": manholes}


class Page:
    def __init__(self, path):
        self.root = lxml.html.fromstring(path.read_bytes())
        for script in self.root.findall(".//script"):
            script.drop_tree()
        self.text = self.root.body.text_content()
        self.tables = {}
        for table in self.root.iter("table"):
            names = [cell.text_content() for cell in table.iter("th")]
            self.tables[table.get("aria-label")] = [
                dict(zip(names, (cell.text_content() for cell in row), strict=True))
                for row in table.find("tbody")
            ]

    @property
    def verdicts(self):
        return {row["Verdict"] for rows in self.tables.values() for row in rows if "Verdict" in row}

    @property
    def headline(self):
        return self.root.find_class("notice")[0].text_content()


def sheets(path):
    """Each worksheet's rows by their headings."""
    found = {}
    for sheet in openpyxl.load_workbook(path):
        names, *rows = sheet.values
        found[sheet.title] = [dict(zip(names, row, strict=True)) for row in rows]
    return found
