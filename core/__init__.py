"""The engineering. Works in SI and never imports QGIS or Qt."""
