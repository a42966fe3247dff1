"""What every sewer design must keep."""


def assert_sound(result, cover=2.7):
    """What must hold of any design, worked out from its levels alone."""
    sewers, ground = result.sewers, result.manholes.set_index("id").ground_m
    assert sewers.from_node.is_unique
    crown_from, crown_to = (sewers[end] + sewers.dn_mm / 1000 for end in ("inv_from_m", "inv_to_m"))
    assert (ground[sewers.from_node].values - crown_from >= cover - 1e-6).all()
    assert (ground[sewers.to_node].values - crown_to >= cover - 1e-6).all()
    assert (sewers.inv_from_m > sewers.inv_to_m).all()
    pairs = sewers.assign(crown=crown_to).merge(
        sewers.assign(crown=crown_from), left_on="to_node", right_on="from_node"
    )
    pumps = result.manholes.id[result.manholes.lift_m > 0]
    assert ((pairs.crown_y <= pairs.crown_x + 1e-6) | pairs.to_node_x.isin(pumps)).all()
    assert (pairs.dn_mm_y >= pairs.dn_mm_x).all()
