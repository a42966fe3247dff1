"""HTML, XLSX, DXF and plots, without engineering."""
