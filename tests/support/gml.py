"""Writing INSPIRE documents by hand."""


def document(folder, *features, encoding="UTF-8"):
    """A terse foreign file. The reader goes by local names, so one namespace serves."""
    members = "".join(f"<member>{feature}</member>" for feature in features)
    text = f'<?xml version="1.0" encoding="{encoding}"?><Collection xmlns="urn:test">{members}</Collection>'
    (folder / "foreign.gml").write_bytes(text.encode(encoding))
    return folder / "foreign.gml"
