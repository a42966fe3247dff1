"""The jobs that make the documents and records."""
