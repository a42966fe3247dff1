"""What the single jobs say of a finished project. Each must agree with it, and find nothing to add."""

import warnings

import pytest

from sebeke import api


def violations(result):
    found = result.findings
    return set(map(tuple, found.loc[found["severity"] == "violation", ["code", "feature_id"]].to_numpy()))


def disagreements(project, roads, dem, population, **settings):
    """In words, so that a failure reads well. `settings` are those of the design that the checks share."""
    layers, own, said = (project.pipes, project.nodes), violations(project), []
    people = {"dem": dem, "population": population} | settings
    whole = people | {"roads": roads, "losses": 20}
    checked = api.check_compliance(*layers, **whole)
    if violations(checked) != own or checked.verdict != project.verdict:
        said.append(f"check_compliance: {checked.verdict}, {sorted(violations(checked) ^ own)[:5]}")
    statuses = [
        dict(zip(run.checks["check"], run.checks["status"], strict=True)) for run in (checked, project)
    ]
    said += [f"{name}: {status}" for name, status in statuses[0].items() if statuses[1][name] != status]
    reported = api.report(*layers, **whole).checks
    said += [
        f"report: {name} {status}"
        for name, status in zip(reported["check"], reported["status"], strict=True)
        if statuses[1].get(name, "passed") != status
    ]
    results = {
        "check_corridor": api.check_corridor(project.pipes, roads, dem=dem),
        "fire_flow": api.fire_flow(*layers, available=False, **people),
    }
    tanks = project.nodes[project.nodes["kind"] == "tank"].set_index("id")
    for name in tanks.index:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sized = results[f"size_tank {name}"] = api.size_tank(*layers, tank=name, **people)
        after = sized.nodes.set_index("id").loc[name]
        for field in ("min_lvl_m", "max_lvl_m", "area_m2"):
            if after[field] != pytest.approx(tanks.loc[name].get(field), abs=0.011):
                said.append(
                    f"size_tank changes {field} of {name}: {tanks.loc[name].get(field)} to {after[field]}"
                )
    said += [f"{job}: {sorted(new)[:5]}" for job, run in results.items() if (new := violations(run) - own)]
    fitted = api.place_fittings(*layers, dem=dem)
    if added := sorted(set(fitted.nodes["id"]) - set(project.nodes["id"])):
        said.append(f"place_fittings adds {added[:5]}")
    said += [f"place_fittings: a gap in {name}" for name in fitted.gaps["pipe_id"][:3]]
    bill = api.quantities(*layers, dem=dem)
    if bill.cost != pytest.approx(project.total_cost, abs=1) or bill.unpriced:
        said.append(f"quantities: {bill.cost} against {project.total_cost}, {bill.unpriced} unpriced")
    return said
