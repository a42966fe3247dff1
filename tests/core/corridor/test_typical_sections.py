from sebeke.core.corridor.typical_sections import built_in


def test_the_twelve_sections_keep_the_rules_for_pipes_of_400_mm():
    assert sorted(template.width for template in built_in()) == [
        7,
        *[10, 10, 12, 12, 15, 15, 20, 20],
        25,
        25,
        25,
    ]
    for template in built_in():
        assert len(template.of("DB")) == (2 if template.width >= 20 else 1)
        for water in template.of("DB") + template.of("İS"):
            for utility, least in (("AS", 3.4), ("YS", 0.55), ("ELK", 0.7), ("TLK", 0.5)):
                assert min(abs(water.offset - slot.offset) for slot in template.of(utility)) >= least
