"""Speed and quality measurements, and the synthetic networks they use."""
