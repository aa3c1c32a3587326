"""xlbond install"""

from argparse import Namespace

from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine


def main(options: Namespace) -> int:
    installation = Installation(Machine.this(), options.to)
    for path in installation.install():
        print(f"Wrote {path}")
    if options.to:
        print("They point at this Python. No program looks there until you open the add-in in it.")
    elif installation.addin:
        print("Start Excel again, and look for the xlbond tab. `xlbond doctor` finds faults.")
    else:
        print("The design workbooks now calculate in LibreOffice, if you allow their macros.")
    return 0
