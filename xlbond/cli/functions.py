"""xlbond functions"""

from argparse import Namespace

from xlbond import catalogue
from xlbond.outputs import reference


def main(options: Namespace) -> int:
    if options.name:
        print(reference.help_text(catalogue.find_function(options.name)))
    else:
        print(reference.listing())
    return 0
