import numpy as np
import pytest

from sebeke.core.render.longitudinal_profile import Line, LongitudinalProfile, chainage_figure


def test_a_long_section_is_at_the_scale_it_states():
    figure = LongitudinalProfile("A", [Line("B", np.array([0, 900.0]), np.array([10, 30.0]))]).draw(str)
    millimetres = (
        np.diff(figure.axes[0].transData.transform([(0, 10), (900, 30)]), axis=0)[0] / figure.dpi * 25.4
    )
    assert "Horizontal 1:2000, vertical 1:200" in [text.get_text() for text in figure.texts]
    assert millimetres == pytest.approx([450, 100])
    assert str(chainage_figure(1999.999)) == "2+000.00"
