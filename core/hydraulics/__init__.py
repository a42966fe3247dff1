"""Head loss and the methods that solve a network."""
