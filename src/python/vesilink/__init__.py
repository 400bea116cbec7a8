"""VesiLink from Python. Every number comes from the Java program inside this package, which one process keeps running.

    link = vesilink.Link(bufferMolarity="5 mM")
    rows = link.set(distance=3e-6).ber()

Bad input raises ValueError, and the program's warnings are of the class VesiLinkWarning.
"""

from ._calls import VesiLinkWarning, run
from ._link import Figure, Link

__all__ = ["Figure", "Link", "VesiLinkWarning", "run"]
