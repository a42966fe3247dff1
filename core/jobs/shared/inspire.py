"""What the import and the export of INSPIRE files share."""

from __future__ import annotations

from ...base.messages import translatable as _
from ...formats.inspire.profile import PROFILES, Profile, load_profile
from ..arguments import Arguments
from ..parameters import Choice, File, labelled

PROFILE = [
    Choice("PROFILE", _("Attribute names"), options=labelled(PROFILES, _("Şebeke's"), _("Turkish profile"))),
    File(
        "PROFILE_FILE",
        _("Your own attribute profile"),
        file_filter=_("Profiles (*.json)"),
        help=_("An edited copy of resources/inspire/turkish_profile.json in the plugin's folder."),
    ),
]


def profile(given: Arguments) -> Profile:
    return load_profile(given["PROFILE"], given["PROFILE_FILE"])
