"""What Transmission main calls right, Check compliance accepts."""

from sebeke.core.supply.transmission.design import MainOptions, transmission_main
from support.places import line
from support.tables import SUPPLY, do, national, table
from support.works import checked, row


def main(profile, **options):
    route = table([{"wkt": line(*((x, 0, z) for x, z in profile))}])
    return do(transmission_main, route, None, national(), SUPPLY, ..., MainOptions(flow=25, **options))


def test_the_surge_of_a_pumped_main_stays_unchecked():
    done = checked(main([(0, 98), (2000, 158)], start_level=100, end_level=162).layers)
    assert row(done, "surge").status == "unchecked" and "START" in str(row(done, "surge").message)


def test_a_gravity_main_passes_with_a_population():
    designed = main([(0, 195), (1500, 150), (3000, 148)], start_level=200, end_level=150, closure_time=900)
    assert designed["verdict"] == "pass"
    done = checked(designed.layers)
    assert {row(done, name).status for name in ("between_nodes", "max_velocity", "pipe_class")} == {"passed"}
