from hypothesis import given
from hypothesis import strategies as st

from sebeke.core.base.text import number_readings


@given(
    st.integers(-(10**9), 10**9), st.sampled_from([("", "."), ("", ","), (".", ","), (",", "."), (" ", ",")])
)
def test_a_number_in_any_local_form_is_read_as_itself(hundredths, marks):
    text = f"{hundredths / 100:_.2f}".replace(".", "|").replace("_", marks[0]).replace("|", marks[1])
    assert set(number_readings(text).values()) == {hundredths / 100}
