"""What `carbonxml.cbam` offers beyond reading, writing and validating."""

from ._annual import combine_quarters
from .completing import complete
from .spreadsheet import rows

__all__ = ["combine_quarters", "complete", "rows"]
