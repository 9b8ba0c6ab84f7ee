"""From one XSD: a typed Python package, field guides, samples and a site.

The command line is the public interface. The modules here may change in any release.
"""

from .runtime.interrupts import guard_command

guard_command(__name__)
