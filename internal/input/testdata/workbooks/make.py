"""Write the made-up workbooks in this folder. Needs openpyxl and XlsxWriter."""
import datetime
from pathlib import Path
from typing import Any

import openpyxl
import xlsxwriter

FOLDER = Path(__file__).parent
DAY = datetime.datetime(2030, 5, 6)

SHEETS: dict[str, list[list[Any]]] = {
    "formulas": [["shaft", "bore"], [2, "=A2*1.5"], [4, "=B2+A3"], [7, "=ABS(A4-SUM(A2:A3)-1)"]],
    "lookup": [["shaft", "bore"], [2, 3], [4, "=VLOOKUP(A2,A2:B2,2,FALSE)"]],
    "unused": [["shaft", "bore", "check"], [2, 3, "=RAND()"]],
    "text": [["shaft", "bore"], [1.375, "2,5"], [2.125, 3.625]],
    "labels": [["day", "Ito", "Roy"], [DAY.date(), 6, 1], [DAY.date().replace(day=7), 2, 8]],
    "times": [["shaft", "bore"], [DAY, DAY.replace(hour=1, second=2, microsecond=250000)]],
    "clock": [["shaft", "bore"], [datetime.time(8, 15), datetime.time(8, 16, 30)]],
    "truth": [[1, True], [0, 5]],
    "merged": [["Made-up parts"], ["g", "x"], ["pin", 1], [None, 2], ["hole", 3], [None, 4]],
    "hidden": [["shaft", "bore", "spare"], [1, 2, 0], [3, 4, 0]],
}
MERGED = ["A1:B1", "A3:A4", "A5:A6"]


def with_openpyxl() -> None:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in SHEETS.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    for cells in MERGED:
        book["merged"].merge_cells(cells)
    book["hidden"].row_dimensions[3].hidden = True
    book["hidden"].column_dimensions["C"].hidden = True
    book.save(FOLDER / "openpyxl.xlsx")


def with_xlsxwriter() -> None:
    with xlsxwriter.Workbook(FOLDER / "xlsxwriter.xlsx", {"default_date_format": "dd/mm/yy hh:mm"}) as book:
        for name, rows in SHEETS.items():
            sheet = book.add_worksheet(name)
            for cells in MERGED if name == "merged" else []:
                sheet.merge_range(cells, "")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        book.get_worksheet_by_name("hidden").set_row(2, options={"hidden": True})
        book.get_worksheet_by_name("hidden").set_column("C:C", options={"hidden": True})


if __name__ == "__main__":
    with_openpyxl()
    with_xlsxwriter()
