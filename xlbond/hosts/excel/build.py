"""Building xlbond.xlam for one interpreter."""

import re
import tempfile
from importlib.resources import files
from pathlib import Path

from lxml import etree
from pyopenvba import ExcelFile

from xlbond import catalogue
from xlbond.framework.quantities.systems import SI, SYSTEMS
from xlbond.hosts.excel.xlwings_vba import hardened_module
from xlbond.outputs.vba.project import add_modules
from xlbond.outputs.vba.wrappers import ADDIN_NAME, module_text, wizard_help, wrappers
from xlbond.xlsx.package import Package

_RIBBON = "http://schemas.microsoft.com/office/2006/01/customui"
_RIBBON_RELATION = "http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"
_BUTTONS = {
    "run": ("Run", "MacroPlay", "Run this workbook's analysis and fill its sheets"),
    "check": ("Check", "ReviewAcceptChange", "Calculate afresh, and list whatever is wrong"),
    "report": ("Report", "FilePrintPreview", "Write the calculation report beside the workbook"),
    "dxf": ("Strips to DXF", "ShapeRectangle", "Draw the slab's strips beside the workbook"),
    "upgrade": ("Upgrade", "Refresh", "Carry the inputs into the latest revision, as a new file"),
    "explain": ("Explain this error", "TraceError", "Why the selected cell shows an error"),
    "help": ("Function help", "Help", "The functions in the selected cell, or all of them"),
}


def modules(interpreter: str) -> dict[str, str]:
    folder = files("xlbond.hosts.excel") / "vba"
    own = sorted(file.name[:-4] for file in folder.iterdir() if file.name.endswith(".bas"))
    return {
        "xlwings": hardened_module(interpreter),
        "xlbond_functions": wrappers("xlbond_Call"),
        "xlbond_help": wizard_help(),
        "xlbond_wire": module_text("xlbond_wire"),
    } | {name: (folder / f"{name}.bas").read_text("ascii") for name in own}


def build(interpreter: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, ADDIN_NAME)
        with ExcelFile.create_new(path) as file:
            project = file.vba_project()
            if "Module1" in project.module_names():
                project.delete_module("Module1")
            add_modules(project, modules(interpreter))
            file.save()
        package = Package(path.read_bytes())
    for author in package.edit("docProps/core.xml").iter("{*}creator", "{*}lastModifiedBy"):
        author.text = "xlbond"
    package.add("customUI/customUI.xml", _ribbon(), "application/xml", "", _RIBBON_RELATION)
    return package.to_bytes()


def _ribbon() -> bytes:
    def add(parent: etree._Element, element: str, **attributes: str) -> etree._Element:
        return etree.SubElement(parent, f"{{{_RIBBON}}}{element}", attributes)

    def button(parent: etree._Element, action: str, **look: str) -> None:
        name = "xlbond_" + re.sub(r"\W", "_", action)
        add(parent, "button", id=name, tag=action, onAction="xlbond_Ribbon", **look)

    root = etree.Element(f"{{{_RIBBON}}}customUI", nsmap={None: _RIBBON})
    tab = add(add(add(root, "ribbon"), "tabs"), "tab", id="xlbond_tab", label="xlbond")
    group = add(tab, "group", id="xlbond_group", label="Bonded repairs")
    menu = add(
        group, "menu", id="xlbond_new", label="New workbook", imageMso="FileNew", size="large"
    )
    for kind in catalogue.kinds():
        button(menu, f"new {kind}", label=kind.capitalize())
    for units in (each for each in SYSTEMS.values() if each is not SI):
        inner = add(menu, "menu", id=f"xlbond_new_in_{units.name}", label=units.title)
        for kind in catalogue.kinds():
            button(inner, f"new {kind}.{units.name}", label=kind.capitalize())
    tip = "Convert the inputs to another system of units, as a new file"
    menu = add(
        group,
        "menu",
        id="xlbond_units",
        label="Units",
        supertip=tip,
        size="large",
        imageMso="FunctionWizard",
    )
    for units in SYSTEMS.values():
        button(menu, f"units_{units.name}", label=units.title)
    for action, (label, image, tip) in _BUTTONS.items():
        button(group, action, label=label, imageMso=image, supertip=tip, size="large")
    return etree.tostring(root, encoding="UTF-8", standalone=True)
