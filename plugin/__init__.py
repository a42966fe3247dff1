"""What the desktop shows: toolbar and styles."""
