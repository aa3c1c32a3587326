"""xlbond doctor"""

from argparse import Namespace
from collections.abc import Iterator

from xlbond import catalogue
from xlbond.errors import XlbondError
from xlbond.hosts.excel.doctor import examine_installation
from xlbond.hosts.excel.doctor.diagnosis import Diagnosis
from xlbond.hosts.excel.doctor.workbook import examine_workbook
from xlbond.hosts.excel.installation import Installation
from xlbond.hosts.excel.machine import WINDOWS, Machine
from xlbond.hosts.excel.selftest.session import examine_excel


def main(options: Namespace) -> int:
    installation = Installation(Machine.this(), options.to)
    if options.excel and installation.machine.platform != WINDOWS:
        raise XlbondError("--excel needs Excel on Windows; here, run `xlbond doctor` without it")
    problems = 0
    for diagnosis in _diagnoses(installation, options):
        print(diagnosis, flush=True)
        problems += bool(diagnosis.remedy)
    if options.excel:
        result = f"FAILED, with {problems} problem(s)" if problems else "PASSED"
        print(f"Result: {result}. To send it in, copy everything above.")
    return int(bool(problems))


def _diagnoses(installation: Installation, options: Namespace) -> Iterator[Diagnosis]:
    yield from examine_installation(installation)
    for path in options.books:
        yield from examine_workbook(path, installation.addin)
    if options.excel and installation.addin and installation.addin.is_file():
        functions = list(catalogue.functions().values())
        yield from examine_excel(installation.addin, functions, catalogue.designs())
