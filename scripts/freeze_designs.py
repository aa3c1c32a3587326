"""Describe today's revision of each design, so that its workbooks outlive the next change to it.

Run it once for a release, before any template changes again.
"""

from pathlib import Path

from xlbond import catalogue
from xlbond.framework.quantities.systems import SYSTEMS
from xlbond.framework.sheets import frozen
from xlbond.framework.sheets.edition import Edition
from xlbond.hosts.file import imprint

for design in catalogue.designs():
    parts = {"layout": frozen.dumps(design.layout)}
    for units in SYSTEMS.values():
        edition = Edition(design, design.revision, units)
        parts[imprint.part_name(units)] = imprint.dumps(imprint.imprint_of(edition))
    for part, text in parts.items():
        path = Path(str(design.frozen_file(design.revision, part)))
        if not path.exists():
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8", newline="\n")
            print(f"Wrote {path}")
