"""Small sewer networks, and the outputs of the sewer algorithms."""

from .layers import by_id, line, point


def chain(grounds, length=50, **first):
    """Lines in a row from manhole A, with the outfall last. `first` goes to A."""
    names = [chr(ord("A") + i) for i in range(len(grounds))]
    manholes = [
        {"id": name, "ground_m": float(ground), "kind": "manhole", "wkt": point(i * length, 0)}
        for i, (name, ground) in enumerate(zip(names, grounds, strict=True))
    ]
    manholes[-1]["kind"] = "outfall"
    manholes[0] |= first
    sewers = [
        {"id": names[i] + names[i + 1], "wkt": line((i * length, 0), ((i + 1) * length, 0))}
        for i in range(len(names) - 1)
    ]
    return {"SEWERS": sewers, "MANHOLES": manholes}


def laid(inverts, depth=3.2, flow=20.0, length=50, **fields):
    """A chain of existing 300 mm sewers."""
    layers = chain([invert + depth for invert in inverts], length, inflow_ls=flow)
    for i, sewer in enumerate(layers["SEWERS"]):
        sewer |= {"dn_mm": 300, "inv_from_m": float(inverts[i]), "inv_to_m": float(inverts[i + 1])} | fields
    return layers


def sewers_of(result):
    return by_id(result["OUTPUT_SEWERS"])


def manholes_of(result):
    return by_id(result["OUTPUT_MANHOLES"])


def layers_of(result):
    return {"SEWERS": result["OUTPUT_SEWERS"], "MANHOLES": result["OUTPUT_MANHOLES"]}


def flags(feature):
    return set((feature["flags"] or "").split(",")) - {""}
