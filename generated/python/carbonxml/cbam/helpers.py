"""What `carbonxml.cbam` offers beyond reading, writing and validating."""

from .completing import complete
from .spreadsheet import rows

__all__ = ["complete", "rows"]
