"""xlbond doctor"""

from argparse import Namespace

from xlbond.hosts.excel.doctor import examine_installation, examine_workbook
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import Machine


def main(options: Namespace) -> int:
    installation = Installation(Machine.this(), options.to)
    diagnoses = list(examine_installation(installation))
    for path in options.books:
        diagnoses += examine_workbook(path, installation.addin)
    print(*diagnoses, sep="\n")
    return int(any(diagnosis.remedy for diagnosis in diagnoses))
