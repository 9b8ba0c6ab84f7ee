"""A document as a spreadsheet workbook (.xlsx), whose sheets are its tables."""
