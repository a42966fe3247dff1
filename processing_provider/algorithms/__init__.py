"""One algorithm a file. The provider offers every class here."""
