"""CSV and XLSX files as grids of cells, in and out. Nothing here knows what the cells mean."""
