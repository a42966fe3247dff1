"""Names for the array types that the core passes around."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

# The element types are loose because numpy's own annotations differ between supported versions.
Floats: TypeAlias = NDArray[Any]
Ints: TypeAlias = NDArray[Any]
Bools: TypeAlias = NDArray[Any]
Objects: TypeAlias = NDArray[Any]
