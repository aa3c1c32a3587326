"""xlbond functions"""

from argparse import Namespace

from xlbond import catalogue as registry
from xlbond.outputs import reference


def main(options: Namespace) -> int:
    print(reference.help_text(registry.find(options.name)) if options.name else reference.listing())
    return 0
