"""xlbond uninstall"""

from argparse import Namespace

from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine


def main(options: Namespace) -> int:
    removed = Installation(Machine.this(), options.to).uninstall()
    print("\n".join(f"Removed {path}" for path in removed) or "Nothing was installed.")
    return 0
