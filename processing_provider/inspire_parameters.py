"""What the import and the export of INSPIRE files share."""

from __future__ import annotations

from ..core.formats.inspire.profile import PROFILES, Profile, load_profile
from . import parameters as p
from .compat import tr
from .given import Given


def profile_parameters() -> list[p.Parameter]:
    return [
        p.choice("PROFILE", tr("Attribute names"), [tr("Şebeke's"), tr("Turkish profile")]),
        p.explained(
            p.file("PROFILE_FILE", tr("Your own attribute profile"), tr("Profiles (*.json)"), optional=True),
            tr("An edited copy of resources/inspire/turkish_profile.json in the plugin's folder."),
        ),
    ]


def given_profile(given: Given) -> Profile:
    return load_profile(given.choice("PROFILE", PROFILES), given.file("PROFILE_FILE"))
