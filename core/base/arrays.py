"""The array types that the core passes around."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

# The element types are loose because numpy's own annotations differ between supported versions.
Floats: TypeAlias = NDArray[Any]
Ints: TypeAlias = NDArray[Any]
Bools: TypeAlias = NDArray[Any]
Objects: TypeAlias = NDArray[Any]


def or_none(values: Objects, kept: Bools) -> Objects:
    """The values as objects, with None where they are not kept."""
    cells = values.astype(object)
    cells[~kept] = None
    return cells
