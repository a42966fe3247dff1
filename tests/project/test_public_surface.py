"""What a release offered is offered still."""

import json

from sebeke.scripts.public_surface import RECORD, public_surface


def test_what_was_offered_is_still_offered():
    assert json.loads(RECORD.read_text(encoding="utf-8")) == public_surface()
