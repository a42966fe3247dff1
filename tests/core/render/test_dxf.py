from sebeke.core.render.dxf import cad_text


def test_cad_codes_in_an_id_are_not_run():
    assert cad_text("5%%d ^J \\P Δş") == "5%%%%%%d ^ J \\U+005CP \\U+0394ş"
