"""Each job, declared once for Processing, the API and the reference."""
