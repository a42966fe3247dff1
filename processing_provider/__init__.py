"""The Processing algorithms, and the only place where layers become tables and tables layers."""
