"""Where a button's file goes. A workbook on SharePoint or OneDrive has an address, not a folder."""

from pathlib import Path
from typing import Any

from xlbond.errors import XlbondError
from xlbond.hosts.atomic import unused_path


class PlaceNeeded(Exception):
    """The workbook has no folder, so the user has to choose one for a file of this name."""

    def __init__(self, name: str) -> None:
        self.name = name

    @property
    def file_filter(self) -> str:
        """As Excel's Save As dialog takes it."""
        suffix = Path(self.name).suffix
        return f"{suffix[1:].upper()} file (*{suffix}), *{suffix}"


def is_on_windows(book: Any) -> bool:
    return hasattr(book.api, "SaveCopyAs")


def local_file(book: Any) -> Path | None:
    """Never xlwings' `fullname`, which takes any synced file of that name for an address."""
    name = book.api.FullName if is_on_windows(book) else book.api.full_name.get()
    return Path(name) if "://" not in name and Path(name).is_absolute() else None


def place_for(book: Any, ending: str, chosen: str) -> Path:
    """Beside the workbook, or as chosen. Never over a file, which someone may have signed."""
    name = Path(book.name).stem + ending
    if chosen:
        path, suffix = chosen_file(chosen), Path(name).suffix
        has_suffix = path.suffix.lower() == suffix
        return unused_path(path if has_suffix else path.with_name(path.name + suffix))
    if original := local_file(book):
        return unused_path(original.with_name(name))
    raise PlaceNeeded(name)


def chosen_file(chosen: str) -> Path:
    if "://" in chosen:
        raise XlbondError(
            f"xlbond cannot save to the web address {chosen}. Choose a folder on this computer, "
            "and move the file from there in File Explorer."
        )
    return Path(chosen)
